/* The search for an optimum: alone, and as --minimize and --maximize. */
#include "support.h"

#include "numeric/optimum.h"

static fbr_trial found(fbr_merit (*at)(const double *, void *), size_t size, double *context) {
    static const size_t points[] = {1025, 4225, 9261, 14641};
    fbr_trial best;
    assert_true(fbr_optimum_find(&(fbr_optimum_problem){at, context, size, points[size - 1], 12, 1e-10}, &best));
    return best;
}

/* context: the number of inputs, and then the place of the deepest of many dips. */
static fbr_merit rastrigin(const double *x, void *context) {
    const double *shape = context;
    double cost = 1;
    for (size_t i = 0; i < (size_t)shape[0]; i++) {
        const double y = 3 * (x[i] - shape[i + 1]);
        cost += 4 * y * y + 2 * (1 - cos(2 * FBR_PI * y));
    }
    return (fbr_merit){cost, 0};
}

TEST(the_deepest_of_many_dips_is_found) {
    for (int trial = 0; trial < 40; trial++) {
        const size_t size = 1 + (size_t)trial % 4;
        double shape[] = {(double)size, uniform(0, 1), uniform(0, 1), uniform(0, 1), uniform(0, 1)};
        const fbr_trial best = found(rastrigin, size, shape);
        assert_close(best.merit.cost, 1, 1e-10);
        assert_within(best.x[size - 1], shape[size], 1e-6);
        assert_within(found(rastrigin, size, shape).x[0], best.x[0], 0);
    }
}

/* A narrow dip that is a little deeper than a broad one, beside a hole. */
static fbr_merit needle(const double *x, void *context) {
    const double *place = context;
    const double y = (x[0] - *place) / 1e-3;
    return (fbr_merit){x[0] > 0.45 && x[0] < 0.55 ? NAN : fmin((x[0] - 0.2) * (x[0] - 0.2), y * y - 0.01), 0};
}

TEST(a_narrow_dip_beats_a_broad_one) {
    for (int trial = 0; trial < 30; trial++) {
        double place = uniform(0.7, 0.99);
        assert_within(found(needle, 1, &place).x[0], place, 1e-9);
    }
}

/* The most of a weighted sum within the unit ball, which is the length of the weights. */
static fbr_merit on_a_ball(const double *x, void *context) {
    const double *shape = context;
    fbr_merit merit = {0, -1};
    for (size_t i = 0; i < (size_t)shape[0]; i++) {
        merit.cost -= shape[i + 1] * x[i];
        merit.violation += x[i] * x[i];
    }
    return (fbr_merit){merit.cost, fmax(merit.violation, 0)};
}

static fbr_merit beside_a_hole(const double *x, void *context) {
    const fbr_merit merit = on_a_ball(x, context);
    return (fbr_merit){merit.violation > 0 ? NAN : merit.cost, 0};
}

TEST(the_best_point_may_lie_on_a_curved_bound_or_a_face) {
    for (int trial = 0; trial < 60; trial++) {
        const size_t size = 2 + (size_t)trial % 3;
        double shape[] = {(double)size, uniform(0.1, 1), trial % 5 ? uniform(0.1, 1) : -1, uniform(0.1, 1),
                          uniform(0.1, 1)};
        double squares = 0;
        for (size_t i = 1; i <= size; i++) {
            squares += pow(fmax(shape[i], 0), 2);
        }
        const fbr_trial best = found(trial % 2 ? on_a_ball : beside_a_hole, size, shape);
        assert_true(best.merit.violation == 0 && (shape[2] > 0 || best.x[1] == 0));
        assert_close(best.merit.cost, -sqrt(squares), 1e-9);
    }
}

static fbr_merit rosenbrock(const double *x, void *context) {
    const double *size = context;
    double cost = 1;
    for (size_t i = 0; i + 1 < (size_t)*size; i++) {
        const double y = 4 * x[i] - 2;
        cost += 100 * pow(4 * x[i + 1] - 2 - y * y, 2) + pow(1 - y, 2) + pow(0.02 * (x[i] - 0.75), 2);
    }
    return (fbr_merit){cost, 0};
}

/* Only a sliver is allowed, and no point of the grid lies in it. */
static fbr_merit sliver(const double *x, void *context) {
    const double *width = context;
    return (fbr_merit){x[0] * x[0] + x[1] * x[1], fmax(fabs(x[0] + 2 * x[1] - 1.0001) - *width, 0)};
}

TEST(a_winding_valley_and_a_thin_allowed_strip_are_followed) {
    for (size_t size = 2; size <= 4; size++) {
        assert_close(found(rosenbrock, size, &(double){(double)size}).merit.cost, 1, 1e-10);
    }
    assert_close(found(sliver, 2, &(double){1e-5}).merit.cost, pow(1.0001 - 1e-5, 2) / 5, 1e-8);
}

TEST(the_best_height_for_a_yield_is_the_closed_forms) {
    const double height = printed_number(run(BED "--k2 0.1 --H 1" EXACT "height_best"));
    assert_close(printed_number(run(BED "--k2 0.1 --H 1cm..100m --maximize yield" EXACT "height")), height, 1e-6);
    assert_has(run(BED "--k2 0.1 --H 1cm..100m --maximize yield").out, "No bound holds it");
}

TEST(a_bound_that_holds_is_met_exactly_and_named) {
    const char *const asked =
        BED "--X 0.8 --db 15..50cm --u0 0.1..0.6 --maximize flow --subject-to height<=4m --subject-to weight<=1e3t";
    const double u_0 =
        printed_number(run(BED "--X 0.8 --db 15cm --solve u0 --target height=4 --within 0.1..0.6" EXACT "u0"));
    assert_close(printed_number(run("%s" EXACT "u0", asked)), u_0, 1e-8);
    assert_has(run("%s --format json", asked).out, "\"held_by\": \"height<=4m; d_b at its low end\"");
    assert_has(run("%s --format case", asked).out, "d_b = 0.15 m");
}

TEST(under_strict_only_quiet_cases_count) {
    const char *const asked = BED "--W 7t --u0 0..0.5 --maximize conversion";
    assert_close(printed_number(run("%s --strict" EXACT "u0", asked)), 0.09, 1e-8);
    assert_has(run("%s --strict", asked).out, "warning low-velocity");
    assert_has(run("%s", asked).out, "error not-fluidized");
    assert_unsolvable(run("%s --u0 0..0.05 --strict", asked), "low-velocity");
}

TEST(an_impossible_question_names_its_cause) {
    assert_unsolvable(run(BED "--X 0.8 --db 0.15..0.5 --minimize weight --subject-to weight<=1e3t,height<=0.1m"),
                      "has height<=0.1m (the nearest found is height = ");
    assert_unsolvable(run(BED "--X 0.8 --db 0.15..0.5 --minimize weight --subject-to db>=0.4,height<=10m"), "at once");
    assert_unsolvable(run(BED "--X 0.8 --u0 0.001..0.02 --minimize weight"), "not fluidized");
    assert_refused(run(BED "--X 0.8 --db 0.15..0.5"), "number of points");
    assert_refused(run(BED "--X 0.8 --minimize weight"), "inputs to vary");
    assert_refused(run(BED "--X 0.8 --db 0.15..0.5 --maximize conversion"), "is given");
    assert_refused(run(BED "--X 0.8 --db 0.15..0.5 --minimize weight --subject-to height=3"), "--solve");
    assert_refused(run(BED "--X 0.5..2 --minimize weight"), "narrow");
    assert_refused(run(BED "--X 0.1..0.8 --db 0.1..1 --k 1..2 --u0 0.1..1 --dt 1..2 --minimize weight"),
                   "at most four");
}

TEST(each_row_and_each_command_has_its_optimum) {
    assert_has(run(BED "--H 2,3.0 --db 0.15..0.5 --maximize conversion").out,
               "height,d_b,conversion,weight,held_by,status\n2,0.15,");
    assert_close(printed_number(run("cyclone --flow 2 --rho-s 1500 --rho-g 1.2 --mu 2e-5 --d-cyclone 0.5 --cyclones "
                                    "1..30 --minimize d_cut --subject-to u_inlet<=20" EXACT "cyclones")),
                 4, 0);
    assert_close(
        printed_number(run(BED "--db 0.15..0.5 --W 7t --solve k --target conversion=0.4 --minimize k" EXACT "db")),
        0.15, 0);
}

RUN_TESTS(CASE(the_deepest_of_many_dips_is_found), CASE(a_narrow_dip_beats_a_broad_one),
          CASE(the_best_point_may_lie_on_a_curved_bound_or_a_face),
          CASE(a_winding_valley_and_a_thin_allowed_strip_are_followed),
          CASE(the_best_height_for_a_yield_is_the_closed_forms), CASE(a_bound_that_holds_is_met_exactly_and_named),
          CASE(under_strict_only_quiet_cases_count), CASE(an_impossible_question_names_its_cause),
          CASE(each_row_and_each_command_has_its_optimum))
