/* Other kinetics and other models, against limits and against plain integration of their balances. */
#include "support.h"

static fbr_reactor_input bed_of(fbr_model model, double order, double height) {
    fbr_reactor_input in = random_bed();
    in.model = model;
    in.kinetics.order = order;
    in.kinetics.c_a0 = 1;
    in.size.height = height;
    return in;
}

static double conversion_of(fbr_reactor_input in) {
    return solved_bed(in).size.conversion;
}

TEST(first_order_by_the_numerical_path_equals_the_closed_form) {
    for (int i = 0; i < 120; i++) {
        const fbr_model model = i % 3 == 0 ? FBR_MODEL_BACKMIX : FBR_MODEL_KL;
        fbr_reactor_input in = bed_of(model, 1, log_uniform(0.01, 10));
        const fbr_reactor_result exact = solved_bed(in);
        in.kinetics.order = 1 + 1e-13;
        const fbr_reactor_result numerical = solved_bed(in);
        assert_close(numerical.size.conversion, exact.size.conversion, model == FBR_MODEL_KL ? 1e-9 : 1e-5);
        assert_close(numerical.unconverted, exact.unconverted, model == FBR_MODEL_KL ? 1e-8 : 1e-5);
    }
}

TEST(very_fast_exchange_gives_plug_flow_of_that_order) {
    const double orders[] = {0, 0.3, 0.5, 1, 2, 4};
    for (size_t i = 0; i < 4 * COUNT(orders); i++) {
        const double n = orders[i % COUNT(orders)];
        fbr_reactor_input in = bed_of(i % 4 < 2 ? FBR_MODEL_KL : FBR_MODEL_BACKMIX, n, 1);
        in.K_bc = in.K_ce = 1e10;
        in.kinetics.k = in.bed.vessel.u_0 * uniform(0.1, 1.5);
        const fbr_reactor_result r = solved_bed(in);
        const double Da = in.kinetics.k * r.bed.bubble.f_total / in.bed.vessel.u_0;
        const double plug = n == 1 ? 1 - exp(-Da) : 1 - pow(1 + (n - 1) * Da, 1 / (1 - n));
        assert_close(r.size.conversion, plug, in.model == FBR_MODEL_KL ? 1e-7 : 1e-5);
        assert_close(r.conversion_plug, plug, 1e-13);
        assert_close(r.conversion_mixed, Da * pow(1 - r.conversion_mixed, n), 1e-13);
    }
}

/* dz/d(ln C_e), from the explicit concentrations. */
typedef struct {
    fbr_reactor_result r;
    double k, n;
} balances;

static double bubble_from_emulsion(const balances *b, double log_c_e, double *rate) {
    const double in_emulsion = b->r.gamma_e * b->k * exp(b->n * log_c_e);
    const double c_c = exp(log_c_e) + in_emulsion / b->r.K_ce;
    const double flux = in_emulsion + b->r.gamma_c * b->k * pow(c_c, b->n);
    const double c_b = c_c + flux / b->r.K_bc;
    *rate = flux + b->r.gamma_b * b->k * pow(c_b, b->n);
    return c_b;
}

static double emulsion_at(const balances *b, double c_b) {
    double low = -700;
    double high = 0;
    double rate = 0;
    for (int i = 0; i < 70; i++) {
        *(bubble_from_emulsion(b, (low + high) / 2, &rate) < c_b ? &low : &high) = (low + high) / 2;
    }
    return low;
}

static double height_per_concentration(double c_b, void *context) {
    const balances *b = context;
    double rate = 0;
    (void)bubble_from_emulsion(b, emulsion_at(b, c_b), &rate);
    return b->r.bed.bubble.u_b / rate;
}

TEST(any_order_agrees_with_simpsons_rule_in_both_directions) {
    for (int i = 0; i < 20; i++) {
        fbr_reactor_input in = bed_of(FBR_MODEL_KL, uniform(0.3, 4), FBR_UNSET);
        const double conversion = in.size.conversion = uniform(0.1, 0.9);
        balances b = {solved_bed(in), in.kinetics.k, in.kinetics.order};
        in.size.height = simpson((fbr_function){height_per_concentration, &b}, 1 - conversion, 1, 500);
        assert_close(b.r.size.height, in.size.height, 1e-7);
        assert_true(isnan(b.r.K_R));
        in.size.conversion = FBR_UNSET;
        assert_close(conversion_of(in), conversion, 1e-7);
    }
}

TEST(below_first_order_the_gas_runs_dry_at_a_finite_height) {
    /* With the cloud dry from the start, u_b dC/dz = -gamma_b k - K_bc C. */
    fbr_reactor_input in = example_bed();
    in.kinetics = (fbr_kinetics){10, NAN, 0, 1, NAN, NAN, NAN, NAN, NAN, NAN};
    in.size.conversion = 1;
    const fbr_reactor_result r = solved_bed(in);
    assert_close(r.size.height, r.bed.bubble.u_b / r.K_bc * log1p(r.K_bc / (r.gamma_b * 10)), 1e-9);
    in.size.conversion = FBR_UNSET;
    in.size.height = 1.001 * r.size.height;
    assert_true(solved_bed(in).unconverted == 0);
    in.size.height = 0.999 * r.size.height;
    assert_true(solved_bed(in).unconverted > 1e-5);
    in.size = (fbr_reactor_size){1, NAN, NAN, NAN, NAN};
    in.f_b = 0;
    fbr_reactor_result out;
    assert_int_equal(fbr_reactor_solve(&in, &out), FBR_UNREACHABLE);
}

TEST(no_reaction_gives_no_conversion) {
    for (int i = 0; i < 120; i++) {
        fbr_reactor_input in = bed_of((fbr_model)(i % 6), 1, 3);
        in.kinetics.k = 0;
        assert_true(conversion_of(in) == 0);
        in.kinetics.k = 1e-14;
        const fbr_reactor_result r = solved_bed(in);
        if (in.model != FBR_MODEL_SLOW) {
            assert_close(r.size.conversion, r.damkohler, 1e-8);
        }
    }
}

TEST(every_model_inverts_and_survives_a_fast_reaction) {
    for (int i = 0; i < 300; i++) {
        fbr_reactor_input in = bed_of((fbr_model)(i % 6), 1, log_uniform(0.1, 5));
        in.kinetics.k = log_uniform(1e-3, 1e9);
        const fbr_reactor_result r = solved_bed(in);
        assert_true(r.size.conversion > 0 && r.size.conversion <= 1);
        if (r.unconverted > 1e-6 && in.kinetics.k < 1e3) {
            in.size = (fbr_reactor_size){r.size.conversion, NAN, NAN, NAN, NAN};
            assert_close(solved_bed(in).size.height, r.size.height, 1e-8);
        }
    }
}

/* Three streams that flow up, by the midpoint rule; a stream with no flow is left out. */
static double march(const double q[3], const double sink[3], const double exchange[2], double order, double height) {
    const int steps = 40000;
    double c[3] = {1, 1, 1};
    for (int step = 0; step < steps; step++) {
        double at[3] = {c[0], c[1], c[2]};
        for (int half = 1; half <= 2; half++) {
            const double first = exchange[0] * (at[0] - at[1]);
            const double second = exchange[1] * (at[1] - at[2]);
            const double gain[3] = {-first, first - second, second};
            for (int i = 0; i < 3; i++) {
                at[i] =
                    q[i] > 0 ? c[i] + half * height / (2 * steps) * (gain[i] - sink[i] * pow(at[i], order)) / q[i] : 0;
            }
        }
        memcpy(c, at, sizeof c);
    }
    return q[0] * c[0] + q[1] * c[1] + q[2] * c[2];
}

TEST(upward_streams_agree_with_marching) {
    fbr_reactor_input in = example_bed();
    in.bed.vessel.u_0 = 0.1;
    in.size.height = 2.7;
    in.model = FBR_MODEL_DAVIDSON_PLUG;
    fbr_reactor_result r = solved_bed(in);
    double delta = r.bed.bubble.delta;
    assert_close(r.unconverted,
                 march((double[]){0.07, 0.03, 0}, (double[]){0, 0.8 * r.bed.bubble.f_total, 0},
                       (double[]){delta * r.K_bc, 0}, 1, 2.7) /
                     0.1,
                 1e-7);
    in.model = FBR_MODEL_BACKMIX;
    in.kinetics.c_a0 = 1;
    for (int order = 1; order <= 2; order++) {
        in.kinetics.order = order;
        r = solved_bed(in);
        delta = r.bed.bubble.delta;
        assert_true(r.u_emulsion > 0);
        assert_close(r.unconverted,
                     march((double[]){r.q_b, r.q_c, r.u_emulsion}, (double[]){0.8 * r.f_b, 0.8 * r.f_c, 0.8 * r.f_e},
                           (double[]){delta * r.K_bc, delta * r.K_ce}, order, 2.7) /
                         0.1,
                     order == 1 ? 1e-7 : 1e-5);
    }
}

TEST(back_mixing_is_continuous_as_the_emulsion_flow_reverses) {
    for (int i = 0; i < 3; i++) {
        fbr_reactor_input in = example_bed();
        in.model = FBR_MODEL_BACKMIX;
        in.size.height = 2.7;
        in.kinetics.order = (double[]){1, 0.5, 2}[i];
        in.kinetics.c_a0 = 1;
        const double cloud = solved_bed(in).cloud;
        const double reversal = 0.03 + 0.03 / (0.5 * cloud);
        in.bed.vessel.u_0 = reversal;
        const double at_zero = conversion_of(in);
        for (int digits = 4; digits <= 16; digits += 3) {
            for (int side = -1; side <= 1; side += 2) {
                in.bed.vessel.u_0 = reversal * (1 + side * pow(10, -digits));
                assert_close(conversion_of(in), at_zero, 2 * pow(10, -digits) + (i == 0 ? 1e-12 : 1e-5));
            }
        }
    }
}

/* The rate at which the bed makes S at height z, from a direct solve of R's cloud and emulsion balances. */
static double making_s(double z, void *context) {
    fbr_reactor_input in = *(const fbr_reactor_input *)context;
    in.size.height = z;
    const fbr_reactor_result r = solved_bed(in);
    const double k2 = in.kinetics.k2;
    const double made_c = in.kinetics.k * r.gamma_c * r.ratio_cloud * r.unconverted + r.K_bc * r.yield;
    const double made_e = in.kinetics.k * r.gamma_e * r.ratio_emulsion * r.unconverted;
    const double loss_c = r.K_bc + r.K_ce + k2 * r.gamma_c;
    const double loss_e = r.K_ce + k2 * r.gamma_e;
    const double r_c = (made_c * loss_e + r.K_ce * made_e) / (loss_c * loss_e - r.K_ce * r.K_ce);
    const double r_e = (made_e + r.K_ce * r_c) / loss_e;
    return k2 * (r.gamma_b * r.yield + r.gamma_c * r_c + r.gamma_e * r_e) / r.bed.bubble.u_b;
}

TEST(a_r_s_and_t_sum_to_the_feed_and_the_yield_peaks) {
    for (int i = 0; i < 30; i++) {
        fbr_reactor_input in = bed_of(FBR_MODEL_KL, 1, uniform(0.5, 4));
        in.kinetics.k_side = i % 3 == 0 ? 0 : log_uniform(0.01, 2);
        in.kinetics.k2 = i % 2 == 0 ? in.kinetics.k + in.kinetics.k_side : log_uniform(0.01, 5);
        const fbr_reactor_result r = solved_bed(in);
        const double t = r.size.conversion * in.kinetics.k_side / (in.kinetics.k + in.kinetics.k_side);
        const double s = simpson((fbr_function){making_s, &in}, 0, in.size.height, 400);
        assert_close(r.unconverted + r.yield + s + t, 1, 1e-8);
        for (int side = -1; side <= 1; side++) {
            in.size.height = r.height_best * (1 + side * 1e-3);
            assert_true(side == 0 ? solved_bed(in).yield == r.yield_best : solved_bed(in).yield < r.yield_best);
        }
    }
}

TEST(arrhenius_and_equilibrium) {
    fbr_reactor_input in = example_bed();
    in.size.weight = 7000;
    const double irreversible = conversion_of(in);
    in.kinetics.x_eq = 0.7;
    assert_close(conversion_of(in), 0.7 * irreversible, 1e-14);
    in.kinetics.ea = FBR_GAS_CONSTANT * 2000 * log(3);
    in.kinetics.t_ref = 400;
    in.bed.gas.temperature = 500;
    assert_close(solved_bed(in).k_bed, 2.4, 1e-14);
    assert_int_equal(run(BED "--x-eq 0.7 --conversion 0.7").status, 3);
}

TEST(undefined_combinations_are_refused_by_name) {
    static const char *const cases[][2] = {
        {"--model slow --freeboard-reaction --freeboard 1 --decay 1", "transfer-units"},
        {"--model davidson-plug --D-axial 0.1 --x-eq 0.5", "x_eq = 0.5"},
        {"--model backmix --k2 1 --get yield", "model = backmix"},
        {"--order 2 --ca0 1 --x-eq 0.5", "x_eq = 0.5"},
        {"--k-side 1 --x-eq 0.5", "k_side = 1"},
        {"--growth werther --axial --model slow", "axial"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        const outcome o = run(FLOW "--k 1 --H 2 %s %s", i + 1 < COUNT(cases) ? "--db 0.3" : "", cases[i][0]);
        assert_int_equal(o.status, 2);
        assert_has(o.err, cases[i][1]);
    }
}

TEST(a_profile_ends_at_the_reported_conversion_in_every_model) {
    for (int i = 0; i < 110; i++) {
        const int kind = i % 11;
        fbr_reactor_input in = bed_of(kind < 6 ? (fbr_model)kind : (kind == 6 ? FBR_MODEL_BACKMIX : FBR_MODEL_KL),
                                      kind == 6 || kind == 7 ? 2 : 1, uniform(0.5, 3));
        in.kinetics.x_eq = kind == 8 ? 0.8 : FBR_UNSET;
        in.kinetics.k2 = kind >= 9 ? 0.1 : FBR_UNSET;
        if (kind == 10) {
            in.axial = true;
            in.bed.bubble.d_b = FBR_UNSET;
            in.bed.bubble.growth = FBR_GROWTH_WERTHER;
        }
        const fbr_reactor_result r = solved_bed(in);
        fbr_profile_point p[3] = {{.z = 0}, {.z = r.size.height * (1 - 1e-9)}, {.z = r.size.height}};
        assert_int_equal(fbr_reactor_profile(&in, &r, p, 3), FBR_OK);
        assert_close(p[0].c_b, 1, 1e-12);
        assert_close(p[1].conversion, r.size.conversion, 1e-5);
        assert_close(p[2].conversion, r.size.conversion, 1e-9);
        assert_true(isnan(p[2].c_c) == isnan(r.gamma_c) && p[2].c_e >= 0 && p[2].c_e <= p[2].c_b * (1 + 1e-9));
        assert_true(kind < 9 ? isnan(p[2].yield) : fabs(p[2].yield / r.yield - 1) < 1e-8);
    }
}

TEST(back_mixing_at_order_zero_has_no_gaps) {
    const outcome o =
        run("--model backmix --umf 0.0127 --eps-mf 0.5 --D 3e-5 --k 8.84 --order 0 --ca0 1 --db 0.0465 --u0 0.14 "
            "--X 0.997:0.0005:0.9995 --get height");
    assert_int_equal(count_of(o.out, ",ok"), 6);
}

RUN_TESTS(CASE(first_order_by_the_numerical_path_equals_the_closed_form),
          CASE(very_fast_exchange_gives_plug_flow_of_that_order),
          CASE(any_order_agrees_with_simpsons_rule_in_both_directions),
          CASE(below_first_order_the_gas_runs_dry_at_a_finite_height), CASE(no_reaction_gives_no_conversion),
          CASE(every_model_inverts_and_survives_a_fast_reaction), CASE(upward_streams_agree_with_marching),
          CASE(back_mixing_is_continuous_as_the_emulsion_flow_reverses),
          CASE(a_r_s_and_t_sum_to_the_feed_and_the_yield_peaks), CASE(arrhenius_and_equilibrium),
          CASE(undefined_combinations_are_refused_by_name),
          CASE(a_profile_ends_at_the_reported_conversion_in_every_model), CASE(back_mixing_at_order_zero_has_no_gaps))
