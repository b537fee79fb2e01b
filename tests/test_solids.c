/* Conversion, residence times and movement of solids. */
#include "support.h"
#include <string.h>

static fbr_solids_result solved_solids(fbr_solids_input in) {
    fbr_solids_result out;
    assert_int_equal(fbr_solids_solve(&in, &out), FBR_OK);
    return out;
}

/* r is tau over the residence time. */
static fbr_solids_input controlled(fbr_control control, double r) {
    fbr_solids_input in = fbr_solids_defaults();
    in.control = control;
    in.tau = r;
    in.holdup.residence_time = 1;
    return in;
}

/* Levenspiel's series and closed forms for one mixed bed (1999, chapter 26). */
TEST(the_integral_keeps_seven_digits_over_fifteen_decades) {
    for (int i = -36; i <= 24; i++) {
        const double r = pow(10, i / 4.0);
        const fbr_solids_result film = solved_solids(controlled(FBR_CONTROL_FILM, r));
        const fbr_solids_result ash = solved_solids(controlled(FBR_CONTROL_ASH, r));
        const fbr_solids_result reaction = solved_solids(controlled(FBR_CONTROL_REACTION, r));
        assert_close(film.conversion, -expm1(-r) / r, 1e-9);
        if (r < 0.02) {
            assert_close(film.unconverted, r / 2 - r * r / 6 + r * r * r / 24, 1e-7);
            assert_close(ash.unconverted, r / 5 - 19 * r * r / 420 + 41 * r * r * r / 4620, 1e-7);
            assert_close(reaction.unconverted, r / 4 - r * r / 20 + r * r * r / 120, 1e-7);
        } else {
            assert_close(reaction.conversion, 3 / r - 6 / (r * r) - 6 * expm1(-r) / (r * r * r), 1e-9);
        }
    }
    /* Only a thin shell reacts, whose expansion in 1/sqrt(r) starts so. */
    assert_close(solved_solids(controlled(FBR_CONTROL_ASH, 1e6)).conversion, sqrt(3 * FBR_PI) / 2e3 - 2 / 3e6, 1e-6);
}

TEST(many_stages_approach_plug_flow) {
    for (fbr_control control = FBR_CONTROL_FILM; control <= FBR_CONTROL_REACTION; control++) {
        fbr_solids_input in = controlled(control, 2);
        in.contacting = FBR_CONTACTING_PLUG;
        const double plug = solved_solids(in).conversion;
        assert_close(plug, control == FBR_CONTROL_FILM ? 0.5 : 0.875, 1e-14);
        in.contacting = FBR_CONTACTING_MIXED;
        for (int stages = 1; stages <= 1000; stages *= 10) {
            in.stages = stages;
            assert_within(solved_solids(in).conversion, plug, 0.5 / stages);
        }
    }
}

TEST(any_two_givens_find_the_third) {
    static const fbr_size_class classes[] = {{1e-4, 0.3}, {2e-4, 0.4}, {4e-4, 0.3}};
    for (int i = 0; i < 200; i++) {
        fbr_solids_input in = controlled((fbr_control)(1 + pick(3)), log_uniform(1.5, 1e4));
        in.contacting = (fbr_contacting)pick(2);
        in.stages = (double)(1 + pick(5));
        in.d_p = 2e-4;
        in.sizes = (fbr_sizes){classes, 3 * pick(2), false, NULL};
        const double tau = in.tau;
        in.conversion = solved_solids(in).conversion;
        in.tau = FBR_UNSET;
        assert_close(solved_solids(in).tau, tau, 1e-8);
        in.tau = tau;
        in.holdup.residence_time = FBR_UNSET;
        assert_close(solved_solids(in).holdup.residence_time, 1, 1e-8);
    }
}

TEST(vessels_hold_the_settled_solids) {
    const char *const flags =
        "solids --control film --tau 60 --feed-rate 1 --residence-time 3000 --rho-s 2500 --eps-m 0.4 --format json";
    const char *json = run("%s --stages 2", flags).out;
    assert_close(FBR_PI / 4 * pow(json_number(json, "d_t"), 2) * json_number(json, "height_settled"), 1, 1e-14);
    assert_close(json_number(run("%s --contacting plug", flags).out, "kiln_volume"), 20, 1e-14);
    assert_has(run("%s --height-ratio 3", flags).err, "[tall-bed]");
}

TEST(wrong_givens_are_clear_errors) {
    static const char *const cases[][2] = {
        {"solids --control film --tau 1 --residence-time 2 --X 0.5", "too many"},
        {"solids --control film --tau 1 --residence-time 2 --W 1 --feed-rate 1", "too many"},
        {"solids --control film --tau 1 --get conversion", "--residence-time"},
        {"solids --tau 1 --residence-time 1", "--control"},
        {"solids --control film --tau 1 --tau-ash 1 --residence-time 1", "not both"},
        {"solids --ks 0.02 --dp 1mm --residence-time 1", "--rho-b"},
        {"solids --control film --tau 1 --residence-time 1 --dp 1mm --sizes 1mm:30%+2mm:60%", "90%"},
        {"solids --control film --tau 1 --residence-time 1 --sizes 1mm:40%+2mm:60%", "--dp"},
        {"solids --control film --tau 1 --residence-time 1 --stages 1001", "1000"},
        {"solids --control film --tau 1 --residence-time 1 --stages 2.5", "whole"},
        {"rtd --residence-time 1 --time 1 --stages 2 --peclet 3", "only one"},
        {"tracer --H 1 --layer-from 0.8 --layer-to 1.1 --Dsv 1 --z 0 --time 1", "inside the bed"},
        {"tracer --H 1 --layer-from 0.8 --layer-to 0.9 --Dsv 1 --z 2 --time 1", "inside the bed"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        const outcome o = run("%s", cases[i][0]);
        assert_has(o.err, cases[i][1]);
        assert_int_equal(o.status, 2);
    }
}

typedef struct {
    fbr_rtd_input in;
    int power;
    fbr_rtd_result last;
} moment;

static double moment_density(double log_time, void *context) {
    moment *m = context;
    m->in.time = exp(log_time);
    assert_int_equal(fbr_rtd_solve(&m->in, &m->last), FBR_OK);
    return pow(m->in.time, m->power + 1) * m->last.E;
}

TEST(each_distribution_has_its_area_mean_and_variance) {
    for (int i = 0; i < 15; i++) {
        moment m = {.in = fbr_rtd_defaults()};
        m.in.holdup.residence_time = 1;
        m.in.peclet = i < 11 ? pow(10, i / 2.0 - 2) : FBR_UNSET;
        m.in.stages = i < 11 ? 1 : (double[]){1, 2.5, 40, 1000}[i - 11];
        double moments[3];
        for (m.power = 2; m.power >= 0; m.power--) {
            moments[m.power] = simpson((fbr_function){moment_density, &m}, -22, 4, 1200);
        }
        assert_close(moments[0], 1, 1e-8);
        assert_close(moments[1], 1, 1e-8);
        assert_close(moments[2] - 1, m.last.variance, 1e-6);
        m.power = 0;
        const double below = simpson((fbr_function){moment_density, &m}, -22, 0.02, 6000);
        (void)moment_density(0.02, &m);
        assert_close(m.last.F, below, 1e-7);
    }
}

static fbr_tracer_input marked_bed(fbr_tracer_model model) {
    fbr_tracer_input in = fbr_tracer_defaults();
    in.model = model;
    in.bed = example_bed().bed;
    in.height = 1;
    in.layer_from = 0.6;
    in.layer_to = 0.8;
    in.D_sv = model == FBR_TRACER_DISPERSION ? 0.02 : FBR_UNSET;
    return in;
}

static double tracer_at(double z, void *context) {
    fbr_tracer_input *in = context;
    fbr_tracer_result out;
    in->z = z;
    assert_int_equal(fbr_tracer_solve(in, &out), FBR_OK);
    return out.concentration;
}

TEST(tracer_is_conserved_and_ends_fully_mixed) {
    for (int i = 0; i < 12; i++) {
        fbr_tracer_input in = marked_bed((fbr_tracer_model)(i % 2));
        in.time = 0.01 * pow(3, i);
        double sum = 0;
        for (int n = 0; n < 4000; n++) {
            sum += tracer_at((n + 0.5) / 4000, &in) / 4000;
        }
        assert_close(sum, 1, i % 2 == 0 ? 1e-9 : 1e-3);
        in.time = 1e4;
        assert_close(tracer_at(0.1, &in), 1, 1e-9);
    }
}

TEST(tracer_is_right_at_very_short_times) {
    fbr_tracer_input in = marked_bed(FBR_TRACER_DISPERSION);
    in.time = 1e-10;
    assert_close(tracer_at(0.8 + 2 * sqrt(0.02 * 1e-10), &in), 2.5 * erfc(1), 1e-8);
    in = marked_bed(FBR_TRACER_COUNTERFLOW);
    in.time = 1e-6;
    fbr_tracer_result r;
    in.z = 0.8 + 1e-6;
    assert_int_equal(fbr_tracer_solve(&in, &r), FBR_OK);
    assert_close(r.concentration, 5 * r.f_u / (r.f_u + r.f_d), 1e-5); /* only the rising stream has come this far */
    assert_close(tracer_at(0.7, &in), 5, 1e-9);
    assert_within(tracer_at(0.81, &in), 0, 0);
}

enum { CELLS = 2000, SPEED_RATIO = 4 };

/* Cells that move one place a step going up, and one place in SPEED_RATIO steps going down. */
static void shift_cells(double *up, double *down, int step) {
    static double leaving_top;
    leaving_top = (step % SPEED_RATIO == 0 ? 0 : leaving_top) + up[CELLS - 1] / SPEED_RATIO;
    memmove(up + 1, up, (CELLS - 1) * sizeof *up);
    up[0] = down[0];
    if (step % SPEED_RATIO == SPEED_RATIO - 1) {
        memmove(down, down + 1, (CELLS - 1) * sizeof *down);
        down[CELLS - 1] = leaving_top;
    }
}

TEST(counterflow_agrees_with_cells_that_follow_the_streams) {
    fbr_tracer_input in = marked_bed(FBR_TRACER_COUNTERFLOW);
    in.bed.bubble.u_b = 1;
    in.bed.bubble.delta = 0.2;
    in.bed.bubble.alpha = 0.8; /* so f_u = 0.08 and f_d = 0.32 */
    in.K_s = 0.3;
    static double up[CELLS];
    static double down[CELLS];
    for (int n = 1200; n < 1600; n++) {
        up[n] = down[n] = 5;
    }
    const double kept = exp(-0.06 * (1 / 0.08 + 1 / 0.32) / CELLS);
    for (int step = 0; step < 3 * CELLS; step++) {
        shift_cells(up, down, step);
        in.time = (step + 1.0) / CELLS;
        for (int n = 0; n < CELLS; n++) {
            const double mean = 0.2 * up[n] + 0.8 * down[n];
            up[n] = mean + (up[n] - mean) * kept;
            down[n] = mean + (down[n] - mean) * kept;
            if (step % 1000 == 999 && n % 130 == 17) {
                assert_within(tracer_at((n + 0.5) / CELLS, &in), mean, 0.004);
            }
        }
    }
}

TEST(a_tall_counterflow_bed_spreads_as_mixing_says) {
    fbr_mixing_input mixing = fbr_mixing_defaults();
    fbr_tracer_input in = marked_bed(FBR_TRACER_COUNTERFLOW);
    mixing.bed = in.bed;
    fbr_mixing_result mixed;
    assert_int_equal(fbr_mixing_solve(&mixing, &mixed), FBR_OK);
    in.height = 1000;
    in.layer_from = 495;
    in.layer_to = 505;
    in.time = 2e4;
    const double counterflow = (tracer_at(470, &in) + tracer_at(530, &in)) / 2; /* which cancels the fading skew */
    in.model = FBR_TRACER_DISPERSION;
    in.D_sv = mixed.D_sv;
    assert_close(counterflow, tracer_at(530, &in), 2e-3);
}

TEST(thin_clouds_give_the_simple_horizontal_coefficient) {
    const char *json = run("mixing --u0 0.1 --umf 1e-5 --eps-mf 0.5 --db 0.3 --format json").out;
    assert_close(json_number(json, "D_sh"), json_number(json, "D_sh_fast"), 1e-9);
    assert_true(isnan(json_number(json, "turnover_time")));
    assert_has(
        run("mixing --u0 0.1 --umf 0.05 --eps-mf 0.5 --db 0.1 --dt 1 --height-mf 1 --rho-s 2000 --feed-rate 50").err,
        "[poorly-mixed]");
    assert_int_equal(run("mixing --u0 0.5 --umf 0.3 --eps-mf 0.5 --db 0.01").status, 3);
}

/* By trapezoids, these readings have a mean of 2 min and a variance of 0.5 min2. */
TEST(a_pulse_gives_its_moments) {
    WRITE_TEXT("pulse.csv", "Tracer test\ntime [min];c [mg/L]\n0;0\n1;1,5\n2;3\n3;1,5\n4;0\n");
    const char *json = run("rtd --curve pulse.csv --format json").out;
    const double peclet = json_number(json, "peclet");
    assert_close(json_number(json, "residence_time"), 120, 1e-14);
    assert_close(json_number(json, "stages"), 8, 1e-14);
    assert_close(2 / peclet - 2 * (1 - exp(-peclet)) / (peclet * peclet), 1.0 / 8, 1e-11);
    assert_has(run("rtd --curve pulse.csv --plot -").out, "measured");
    WRITE_TEXT("cut.csv", "t (s),c\n0,0\n1,100\n2,5.1\n");
    assert_has(run("rtd --curve cut.csv").err, "[out-of-range]");
    WRITE_TEXT("cut.csv", "t (s),c\n0,0\n1,100\n2,4.9\n");
    assert_string_equal(run("rtd --curve cut.csv").err, "");
    WRITE_TEXT("slip.csv", "t (s),c\nn/a,0\n1,1\n2,2\n3,0\n");
    assert_refused(run("rtd --curve slip.csv"), "line 2");
    WRITE_TEXT("back.csv", "t (s),c\n0,0\n2,1\n1,1\n");
    assert_refused(run("rtd --curve back.csv"), "line 4");
}

TEST(a_fit_ranks_the_controlling_steps) {
    WRITE_TEXT("burning.csv", "time,conversion\n10,0.271\n30,0.657\n50,0.875\n");
    const char *json =
        run("solids --batch burning.csv --control ash,reaction --fit tau --to conversion --format json").out;
    assert_true(json_number(json, "rms") > 0.01);
    assert_close(json_number(strstr(json, "reaction"), "tau"), 100, 1e-6);
}

/* Levenspiel, chapter 25: under ash control 7/8 is converted in half of tau. */
TEST(a_batch_of_solids_takes_a_time) {
    assert_close(printed_number(run("solids --control ash --X 7/8 --time 42min" EXACT "tau")), 2 * 42 * 60, 1e-9);
    assert_has(run("solids --control reaction --tau 60 --time 0:30:60 --get X").out, "0,0,ok\n30,0.875,ok\n60,1,ok");
    assert_close(printed_number(run("solids --control ash --tau 60 --X 7/8 --contacting batch" EXACT "time")), 30,
                 1e-9);
    assert_refused(run("solids --control ash --tau 60 --time 30 --contacting mixed"), "residence time");
    assert_has(run("solids --dp 2mm --rho-b 4e4 --b 1 --ca 1 --ks 0.02 --format csv").out, "tau,status\n2000,ok");
}

RUN_TESTS(CASE(the_integral_keeps_seven_digits_over_fifteen_decades), CASE(many_stages_approach_plug_flow),
          CASE(any_two_givens_find_the_third), CASE(vessels_hold_the_settled_solids),
          CASE(wrong_givens_are_clear_errors), CASE(each_distribution_has_its_area_mean_and_variance),
          CASE(tracer_is_conserved_and_ends_fully_mixed), CASE(tracer_is_right_at_very_short_times),
          CASE(counterflow_agrees_with_cells_that_follow_the_streams),
          CASE(a_tall_counterflow_bed_spreads_as_mixing_says), CASE(thin_clouds_give_the_simple_horizontal_coefficient),
          CASE(a_pulse_gives_its_moments), CASE(a_fit_ranks_the_controlling_steps),
          CASE(a_batch_of_solids_takes_a_time))
