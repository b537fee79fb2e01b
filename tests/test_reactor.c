/* The first-order bubbling bed, through the library. */
#include "support.h"

#include "numeric/linear.h"

TEST(conversion_survives_a_round_trip_through_each_size) {
    for (int i = 0; i < 2000; i++) {
        fbr_reactor_input in = random_bed();
        in.book = (fbr_book)pick(3);
        in.eps_m = 0.38;
        const double conversion = in.size.conversion = pick(2) ? log_uniform(1e-12, 1) : 1 - log_uniform(1e-9, 1);
        const fbr_reactor_size size = solved_bed(in).size;
        in.size = fbr_reactor_defaults().size;
        double *const inputs[] = {&in.size.weight, &in.size.height, &in.size.height_mf, &in.size.height_settled};
        *inputs[i % 4] = (double[]){size.weight, size.height, size.height_mf, size.height_settled}[i % 4];
        assert_close(solved_bed(in).size.conversion, conversion, 1e-12);
    }
}

TEST(fractions_and_shares_add_up) {
    for (int i = 0; i < 1000; i++) {
        fbr_reactor_input in = random_bed();
        in.bed.bubble.delta_form = (fbr_delta_form)pick(7);
        in.size.height = 2;
        const fbr_reactor_result r = solved_bed(in);
        assert_close(r.f_b + r.f_c + r.f_e, r.bed.bubble.f_total, 1e-14);
        assert_close(r.share_bubble + r.share_cloud + r.share_emulsion, 1, 1e-14);
        assert_close(r.resistance_reaction + r.resistance_bc + r.resistance_ce, 1, 1e-14);
        in.kinetics.k *= 1 + 1e-6;
        assert_close(log(solved_bed(in).K_f / r.K_f) / 1e-6, r.resistance_reaction, 1e-5);
    }
}

TEST(nested_fraction_solves_the_three_balances) {
    for (int i = 0; i < 1000; i++) {
        fbr_reactor_input in = random_bed();
        in.size.height = 2;
        const fbr_reactor_result r = solved_bed(in);
        const double k = in.kinetics.k;
        double c[2] = {r.K_bc, 0};
        assert_true(fbr_linear_solve(
            (fbr_matrix){2, {{r.K_bc + r.K_ce + k * r.gamma_c, -r.K_ce}, {-r.K_ce, r.K_ce + k * r.gamma_e}}}, c));
        assert_close(r.K_R, r.gamma_b + r.gamma_c * c[0] + r.gamma_e * c[1], 1e-12);
    }
}

TEST(default_convention_never_beats_plug_flow) {
    for (int i = 0; i < 2000; i++) {
        fbr_reactor_input in = random_bed();
        in.kinetics.k = log_uniform(1e-14, 1e4);
        in.size.height = log_uniform(0.01, 100);
        const fbr_reactor_result r = solved_bed(in);
        assert_true(r.size.conversion <= r.conversion_plug * (1 + 1e-14));
        assert_false(r.diagnosis.warnings & FBR_WARN_BEATS_PLUG_FLOW);
    }
}

TEST(both_ends_keep_their_digits) {
    fbr_reactor_input in = example_bed();
    in.size.height = 1e-11;
    fbr_reactor_result r = solved_bed(in);
    assert_close(r.size.conversion, r.K_f * 1e-11 / r.bed.bubble.u_b, 1e-11);
    in.size.height = 500;
    r = solved_bed(in);
    assert_close(log(r.unconverted), -r.K_f * 500 / r.bed.bubble.u_b, 1e-14);
}

TEST(pinned_values_replace_computed_ones) {
    fbr_reactor_input in = example_bed();
    in.size.height = 3;
    in.bed.gas.diffusivity = FBR_UNSET;
    in.bed.bubble.u_b = 2;
    in.K_bc = in.K_ce = 1;
    const fbr_reactor_result r = solved_bed(in);
    assert_close(r.bed.bubble.delta, 0.15, 1e-15);
    assert_close(r.K_be, 0.5, 1e-15);
}

#define CHANGED(change) (in = example_bed(), in.size.weight = 7000, (change), fbr_reactor_solve(&in, &out))

TEST(library_names_each_refusal) {
    fbr_reactor_input in;
    fbr_reactor_result out;
    assert_int_equal(CHANGED(in.bed.vessel.u_0 = 0.03), FBR_NOT_FLUIDIZED);
    assert_int_equal(CHANGED(in.bed.bubble.d_b = 5e-4), FBR_NO_EMULSION);
    assert_int_equal(CHANGED(in.bed.vessel.u_0 = 5), FBR_NO_EMULSION);
    assert_int_equal(CHANGED(in.bed.bubble.u_b = 0.2), FBR_BUBBLE_FRACTION);
    assert_int_equal(CHANGED(in.size.height = 1), FBR_CONFLICT);
    assert_int_equal(CHANGED(in.gamma_b = 0.002), FBR_CONFLICT);
    assert_int_equal(CHANGED(in.bed.vessel.d_t = FBR_UNSET), FBR_MISSING_INPUT);
    assert_int_equal(CHANGED(in.model = (fbr_model)99), FBR_BAD_INPUT);
    assert_int_equal(CHANGED(in.kinetics.k = INFINITY), FBR_BAD_INPUT);
    assert_string_equal(out.diagnosis.about, "k");
    assert_int_equal(CHANGED((in.size.weight = FBR_UNSET, in.size.conversion = 0.5, in.kinetics.k = 0)),
                     FBR_UNREACHABLE);
    assert_string_equal(fbr_status_code(out.diagnosis.status), "unreachable");
}

TEST(library_gives_each_warning) {
    fbr_reactor_input in;
    fbr_reactor_result out;
#define WARNINGS(change) (CHANGED(change) == FBR_OK ? out.diagnosis.warnings : ~0U)
    assert_int_equal(WARNINGS(in.bed.vessel.u_0 = 0.09), 0);
    assert_int_equal(WARNINGS(in.bed.vessel.u_0 = 0.089), FBR_WARN_LOW_VELOCITY);
    assert_int_equal(WARNINGS((in.bed.bubble.u_b = 0.29, in.bed.bubble.delta = 0.1, in.kinetics.k = 50)),
                     FBR_WARN_THICK_CLOUD);
    assert_int_equal(WARNINGS(in.bed.vessel.d_t = 0.5), FBR_WARN_SLUGGING | FBR_WARN_DEEP_BED);
    assert_int_equal(WARNINGS(in.bed.powder.u_t = 0.29), FBR_WARN_CARRYOVER);
    assert_int_equal(WARNINGS((in.book = FBR_BOOK_KL1968, in.kinetics.k = 0.001)), FBR_WARN_BEATS_PLUG_FLOW);
}

RUN_TESTS(CASE(conversion_survives_a_round_trip_through_each_size), CASE(fractions_and_shares_add_up),
          CASE(nested_fraction_solves_the_three_balances), CASE(default_convention_never_beats_plug_flow),
          CASE(both_ends_keep_their_digits), CASE(pinned_values_replace_computed_ones),
          CASE(library_names_each_refusal), CASE(library_gives_each_warning))
