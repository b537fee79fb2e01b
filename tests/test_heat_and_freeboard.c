/* The reactor's heat balance, its freeboard, and mixing in its emulsion. */
#include "support.h"

#define LIT BED "--W 7t --ea 120kJ/mol --t-ref 400C --rho-g 1 --cp-g 1000 --ca0 2 --heat-of-reaction -350kJ/mol "

static double heat_capacity(double T, void *context) {
    fbr_gas_input *in = context;
    fbr_gas_result out;
    in->temperature = T;
    assert_int_equal(fbr_gas_solve(in, &out), FBR_OK);
    return out.gas.cp_g;
}

TEST(the_duty_is_the_heat_of_reaction_less_what_warms_the_feed) {
    const fbr_gas_part parts[] = {{fbr_species_named("C3H6"), 0.08}, {fbr_species_named("air"), 0.92}};
    for (int model = 0; model < 6; model++) {
        fbr_reactor_input in = example_bed();
        in.model = (fbr_model)model;
        in.size.weight = 7000;
        in.bed.gas.mixture = (fbr_mixture){parts, 2};
        in.bed.gas.reactant = parts[0].species;
        in.bed.gas.temperature = 720;
        in.heat = (fbr_heat_input){-4e5, 450, 100, 500};
        const fbr_reactor_result r = solved_bed(in);
        const double moles = FBR_PI * 0.3 * FBR_ATMOSPHERE / (FBR_GAS_CONSTANT * 720);
        const double warming =
            moles * r.bed.gas.molar_mass * simpson((fbr_function){heat_capacity, &in.bed.gas}, 450, 720, 100);
        assert_close(r.heat.production, 0.08 * moles * r.size.conversion, 1e-13);
        assert_close(r.heat.duty, 4e5 * r.heat.production - warming, 1e-9);
        assert_close(r.heat.heat_surplus, r.heat.duty - 100 * 220, 1e-12);
    }
    assert_has(run(LIT "--T 700 --t-feed 650").out, "232 kW");
}

/* Reads the listed steady states, and holds each to the balance. Returns how many. */
static size_t steady_states(double t_feed, double *found) {
    char *listed = copy_of(run(LIT "--t-feed %.17g --solve T --target heat_surplus=0", t_feed).err);
    size_t count = 0;
    for (const char *at = strstr(listed, "temperature = "); at && count < 4; at = strstr(at, " K")) {
        at += strcspn(at, "0123456789;");
        if (*at == ';') {
            break;
        }
        const double T = found[count++] = strtod(at, NULL);
        const double conversion = printed_number(run(LIT "--T %.17g" EXACT "X", T));
        assert_within(350e3 * 2 * conversion / 1000, T - t_feed, 0.01);
    }
    free(listed);
    return count;
}

TEST(every_steady_state_is_found_even_two_that_lie_close) {
    double T[4] = {0};
    assert_int_equal(steady_states(450, T), 3);
    /* The two lower states meet where the heat made rises as fast as the heat removed. */
    double hottest = 0;
    double t_feed = 0;
    for (int kelvin = 500; kelvin < 640; kelvin++) {
        const double feed = kelvin - 700 * printed_number(run(LIT "--T %d" EXACT "X", kelvin));
        hottest = feed > t_feed ? kelvin : hottest;
        t_feed = fmax(t_feed, feed);
    }
    assert_int_equal(steady_states(hottest + 2 - 700 * printed_number(run(LIT "--T %g" EXACT "X", hottest + 2)), T), 3);
    assert_true(T[1] - T[0] < 5);
}

TEST(a_heat_of_reaction_of_either_sign_can_be_solved_for) {
    assert_close(
        printed_number(run(BED "--X 0.5 --ca0 2 --solve heat_of_reaction --target duty=-3e4" EXACT "heat_of_reaction")),
        3e4 / (0.3 * FBR_PI), 1e-9);
    assert_has(run(BED "--X 0.5 --ca0 2 --heat-of-reaction -350").err, "-350kJ/mol?");
}

static double reacting_solids(double z, void *context) {
    const fbr_reactor_result *r = context;
    return r->bed.bubble.f_total * exp(-r->decay * z / r->bed.vessel.u_0) * (1 - (1 - r->efficiency) * exp(-6.62 * z));
}

TEST(the_freeboard_adds_its_integral_in_either_direction) {
    for (int i = 0; i < 100; i++) {
        fbr_reactor_input in = random_bed();
        in.size.height = log_uniform(0.1, 2);
        const fbr_reactor_result dense = solved_bed(in);
        in.freeboard_reaction = true;
        in.decay = uniform(0.3, 2) * in.bed.vessel.u_0 * 5;
        in.freeboard = i == 0 ? 0 : log_uniform(0.01, 2);
        fbr_reactor_result r = solved_bed(in);
        const double above =
            in.kinetics.k / in.bed.vessel.u_0 * simpson((fbr_function){reacting_solids, &r}, 0, in.freeboard, 2000);
        assert_close(r.unconverted, dense.unconverted * exp(-above), 1e-8);
        assert_close(r.conversion_bed, dense.size.conversion, 1e-13);
        if (r.unconverted > 1e-6) {
            in.size = (fbr_reactor_size){r.size.conversion, NAN, NAN, NAN, NAN};
            assert_close(solved_bed(in).size.height, r.size.height, 1e-7);
        }
    }
    assert_unsolvable(run(BED "--X 0.01 --freeboard-reaction --freeboard 2 --decay 0.5"), "freeboard alone");
    assert_unsolvable(run(FLOW "--k 0.8 --growth mori-wen --X 0.01 --freeboard-reaction --freeboard 2 --decay 0.5"),
                      "freeboard alone");
    assert_has(run(BED "--H 0.1 --freeboard-reaction --freeboard 2 --decay 0.5").err, "freeboard holds more");
    assert_refused(run(BED "--H 1 --freeboard-reaction --freeboard 2 --decay 0.5 --model slow"), "model kl");
}

static double davidson(fbr_reactor_input in, double stages, double D_axial) {
    in.model = stages > 0 ? FBR_MODEL_DAVIDSON_MIXED : FBR_MODEL_DAVIDSON_PLUG;
    in.stages = fmax(stages, 1);
    in.D_axial = D_axial;
    return solved_bed(in).size.conversion;
}

TEST(mixing_in_the_emulsion_spans_the_two_davidson_models) {
    for (int i = 0; i < 200; i++) {
        fbr_reactor_input in = random_bed();
        in.size.height = log_uniform(0.1, 5);
        const double plug = davidson(in, 0, 0);
        const double mixed = davidson(in, 1, 0);
        assert_close(davidson(in, 0, 1e-12), plug, 1e-7);
        assert_close(davidson(in, 0, 1e8), mixed, 1e-5);
        assert_close(davidson(in, 0, 1e30), mixed, 1e-14);
        assert_close(davidson(in, 1000, 0), plug, 2e-3);
        const double between = davidson(in, 0, log_uniform(1e-6, 1e6));
        assert_true(between >= mixed * (1 - 1e-8) && between <= plug * (1 + 1e-8));
        assert_true(davidson(in, 5, 0) >= mixed * (1 - 1e-12));
    }
}

/* Central differences of the profile, in the emulsion's balance. */
TEST(the_dispersed_profile_satisfies_its_balance) {
    fbr_reactor_input in = example_bed();
    in.model = FBR_MODEL_DAVIDSON_PLUG;
    in.D_axial = 0.2;
    in.size.height = 2;
    const fbr_reactor_result r = solved_bed(in);
    const double h = 1e-3;
    fbr_profile_point p[] = {{.z = 1 - h}, {.z = 1}, {.z = 1 + h}, {.z = 2}};
    assert_int_equal(fbr_reactor_profile(&in, &r, p, COUNT(p)), FBR_OK);
    const double E = 0.2 * 0.5 * (1 - r.bed.bubble.delta);
    const double gain =
        r.bed.bubble.delta * r.K_bc * (p[1].c_b - p[1].c_e) + E * (p[0].c_e - 2 * p[1].c_e + p[2].c_e) / (h * h);
    assert_close(gain - 0.03 * (p[2].c_e - p[0].c_e) / (2 * h), r.bed.bubble.f_total * 0.8 * p[1].c_e, 1e-5);
    assert_close(p[3].conversion, r.size.conversion, 1e-12);
}

RUN_TESTS(CASE(the_duty_is_the_heat_of_reaction_less_what_warms_the_feed),
          CASE(every_steady_state_is_found_even_two_that_lie_close),
          CASE(a_heat_of_reaction_of_either_sign_can_be_solved_for),
          CASE(the_freeboard_adds_its_integral_in_either_direction),
          CASE(mixing_in_the_emulsion_spans_the_two_davidson_models), CASE(the_dispersed_profile_satisfies_its_balance))
