/* Bubbles that grow, split and start at the distributor; and values that are pinned instead. */
#include "support.h"

#define TALL "--dt 1.5 --u0 0.25 --rho-s 1800 --umf 0.02 --eps-mf 0.48 --k 1.2 --D 3e-5 "

static fbr_reactor_input commercial_bed(void) {
    fbr_reactor_input in = fbr_reactor_defaults();
    in.bed.gas.rho_g = uniform(0.5, 3);
    in.bed.gas.mu = uniform(2e-5, 4e-5);
    in.bed.gas.diffusivity = log_uniform(1e-5, 1e-4);
    in.bed.powder.d_p = log_uniform(50e-6, 160e-6);
    in.bed.powder.rho_s = uniform(1000, 2000);
    in.bed.vessel.d_t = uniform(2, 10);
    in.bed.vessel.u_0 = uniform(0.15, 0.5);
    in.bed.bubble.growth = (fbr_growth)(1 + pick(3));
    in.bed.bubble.pitch = pick(2) ? uniform(0.05, 0.3) : FBR_UNSET;
    in.kinetics.k = log_uniform(0.2, 20);
    return in;
}

TEST(no_bubble_passes_the_largest_and_more_catalyst_converts_more_or_warns) {
    int falls = 0;
    int limited = 0;
    for (int i = 0; i < 150; i++) {
        fbr_reactor_input in = commercial_bed();
        double best = 0;
        for (int step = 0; step < 30; step++) {
            in.size.weight = 100 * in.bed.vessel.d_t * in.bed.vessel.d_t * pow(1.2, step);
            fbr_reactor_result r;
            if (fbr_reactor_solve(&in, &r) != FBR_OK) {
                continue;
            }
            assert_true(r.bed.bubble.d_b <= r.bed.bubble.d_b_max && r.bed.bubble.d_b_max >= 0.08);
            assert_true(r.size.conversion >= best * (1 - 1e-6) || (r.diagnosis.warnings & FBR_WARN_PAST_PEAK));
            falls += r.size.conversion < best;
            limited += r.bed.bubble.d_b == r.bed.bubble.d_b_max;
            best = fmax(best, r.size.conversion);
        }
    }
    assert_true(falls > 20 && limited > 500);
}

TEST(a_bed_whose_bubbles_are_all_at_the_limit_is_one_of_that_size) {
    const double fixed = printed_number(run(TALL "--db 2cm --W 4t" EXACT "X"));
    assert_close(printed_number(run(TALL "--growth mori-wen --pitch 0.3 --db-max 2cm --W 4t" EXACT "X")), fixed, 1e-12);
    assert_close(printed_number(run(TALL "--growth mori-wen --pitch 0.3 --db-max 2cm --W 4t --axial" EXACT "X")), fixed,
                 1e-8);
    assert_has(run(TALL "--growth mori-wen --db-max 5cm --W 4t").out, "stops at d_b_max");
    assert_string_equal(run(TALL "--growth mori-wen --db-max 5cm --W 4t").err, "");
}

TEST(werthers_curve_starts_at_the_distributors_bubble) {
    const char *json =
        run(TALL "--growth werther --pitch 0.1 --layout square --H 1e-9 --model davidson-plug --format json").out;
    assert_close(json_number(json, "d_b"), 1.30 * pow(0.23 / 100, 0.4) / pow(9.80665, 0.2), 1e-7);
}

TEST(dartons_bubble_grows_from_a_porous_plate) {
    assert_close(printed_number(run(TALL "--growth darton --H 2" EXACT "db")),
                 0.54 * pow(0.23, 0.4) / pow(9.80665, 0.2), 1e-14);
    assert_close(printed_number(run(TALL "--growth darton --H 2 --axial" EXACT "X")),
                 printed_number(run(TALL "--growth darton --H 2 --axial --pitch 0.6mm" EXACT "X")), 0.01);
}

TEST(a_bed_past_its_peak_is_warned_of) {
    assert_has(run(TALL "--growth werther --W 4t").err, "[past-peak]");
    assert_lacks(run(TALL "--growth werther --W 0.3t").err, "[past-peak]");
    assert_lacks(run(TALL "--growth werther --W 4t --axial").err, "[past-peak]");
}

TEST(no_height_beats_the_best_yield) {
    for (int i = 0; i < 40; i++) {
        fbr_reactor_input in = commercial_bed();
        in.kinetics.k2 = in.kinetics.k * log_uniform(0.01, 1);
        in.axial = i % 8 == 0;
        for (int step = 0; step < 25; step++) {
            fbr_reactor_result r;
            in.size.height = 0.2 * pow(1.4, step);
            assert_true(fbr_reactor_solve(&in, &r) != FBR_OK || !(r.yield > r.yield_best * (1 + 1e-8)));
        }
    }
}

TEST(a_problem_that_gives_the_models_parameters_needs_nothing_else) {
    const outcome o =
        run("--ub 0.5 --H 3 --k 0.08 --Kbc 2.5 --Kce 1.5 --gamma-b 0.005 --gamma-c 0.2 --gamma-e 5 --format json");
    const double K_R = 0.005 + 1 / (0.08 / 2.5 + 1 / (0.2 + 1 / (0.08 / 1.5 + 1 / 5.0)));
    assert_close(json_number(o.out, "unconverted"), exp(-0.08 * K_R * 3 / 0.5), 1e-14);
    assert_lacks(o.out, "damkohler");
    assert_string_equal(o.err, "");
    assert_refused(run("--ub 0.5 --H 3 --k 0.08 --Kbc 2.5 --Kce 1.5 --gamma-c 0.2"), "--eps-mf");
}

TEST(foglers_book_takes_the_laminar_u_mf_and_its_own_first_bubble) {
    const char *json = run("--book fogler --dt 0.114 --u0 5umf --dp 105um --sphericity 0.6 --rho-s 2060 --W 4 --k "
                           "0.0858 --rho-g 0.785 "
                           "--mu 2.98e-5 --D 6e-5 --growth mori-wen --format json")
                           .out;
    const double eps = json_number(json, "eps_mf");
    const double u_mf = pow(0.6 * 105e-6, 2) / (150 * 2.98e-5) * 9.80665 * (2060 - 0.785) * pow(eps, 3) / (1 - eps);
    assert_close(json_number(json, "u_mf"), u_mf, 1e-12);
    assert_close(json_number(json, "d_b0"), 0.376 * pow(4 * u_mf, 2), 1e-12);
}

TEST(the_slow_model_warns_of_fast_bubbles) {
    assert_has(run(TALL "--db 0.2 --W 4t --model slow").err, "[fast-bubbles]");
}

TEST(the_range_is_the_least_and_greatest_of_the_single_runs) {
    static const char *const growths[] = {"mori-wen", "werther", "darton"};
    static const char *const others[] = {"", "--ub-method geldart-a --dte 1", "--db-max 0.03",
                                         "--ub-method geldart-a --dte 1 --db-max 0.03"};
    double low = INFINITY;
    double high = 0;
    for (size_t i = 0; i < COUNT(growths) * COUNT(others); i++) {
        const double needed = printed_number(
            run(COARSE_BED "--umf 0.009 --db-max 1e9 --growth %s %s" EXACT "weight", growths[i % 3], others[i / 3]));
        const double weight = fmin(
            needed, printed_number(run(FLOW "--k 0.8 --umf 0.009 --db-max 1e9 --growth %s %s --H 100" EXACT "weight",
                                       growths[i % 3], others[i / 3])));
        low = fmin(low, weight);
        high = fmax(high, weight);
    }
    const char *json = run(COARSE_BED "--umf 0.009 --growth darton --format json").out;
    assert_close(json_number(json, "weight_low"), low, 1e-9);
    assert_close(json_number(json, "weight_high"), fmax(high, json_number(json, "weight")), 1e-9);
    assert_has(run(COARSE_BED "--growth darton").out, "weight_low to weight_high: ");
    assert_lacks(run(COARSE_BED "--growth darton --ub 2 --format json").out, "weight_low");
    assert_lacks(run(COARSE_BED "--db 0.2 --format json").out, "weight_low");
}

TEST(the_range_holds_the_case_itself_and_can_be_a_target) {
    for (int i = 0; i < 200; i++) {
        fbr_reactor_input in = random_bed();
        in.bed.bubble.d_b = FBR_UNSET;
        in.bed.bubble.growth = (fbr_growth)(1 + pick(3));
        in.size.height = uniform(1, 4);
        fbr_reactor_result out;
        if (fbr_reactor_solve(&in, &out) == FBR_OK) {
            fbr_reactor_find_range(&in, &out);
            assert_true(out.low.conversion <= out.size.conversion && out.size.conversion <= out.high.conversion);
        }
    }
    assert_close(
        printed_number(run(FLOW "--H 2 --growth werther --solve k --target conversion_low=0.3" EXACT "conversion_low")),
        0.3, 1e-9);
}

RUN_TESTS(CASE(no_bubble_passes_the_largest_and_more_catalyst_converts_more_or_warns),
          CASE(a_bed_whose_bubbles_are_all_at_the_limit_is_one_of_that_size),
          CASE(werthers_curve_starts_at_the_distributors_bubble), CASE(dartons_bubble_grows_from_a_porous_plate),
          CASE(a_bed_past_its_peak_is_warned_of), CASE(no_height_beats_the_best_yield),
          CASE(a_problem_that_gives_the_models_parameters_needs_nothing_else),
          CASE(foglers_book_takes_the_laminar_u_mf_and_its_own_first_bubble),
          CASE(the_slow_model_warns_of_fast_bubbles), CASE(the_range_is_the_least_and_greatest_of_the_single_runs),
          CASE(the_range_holds_the_case_itself_and_can_be_a_target))
