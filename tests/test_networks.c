/* The library's networks: random ones against their invariants, and simple ones against the other models. */
#include "support.h"

#include <string.h>

/* Species i is a chain of units[i] like units, so any reaction that keeps the units keeps the atoms. */
typedef struct {
    fbr_network network;
    fbr_species gases[FBR_MAX_SPECIES];
    const fbr_species *list[FBR_MAX_SPECIES];
    fbr_gas_part feed[FBR_MAX_SPECIES];
    int units[FBR_MAX_SPECIES];
    fbr_reaction reactions[FBR_MAX_REACTIONS];
    struct {
        size_t from[2], to;
        double k, orders[2], back, inhibition;
    } laws[FBR_MAX_REACTIONS];
} power_laws;

static void rates(const fbr_rate_setting *at, const double *y, double *r) {
    const power_laws *p = at->network->context;
    for (size_t j = 0; j < p->network.reaction_count; j++) {
        const double first = y[p->laws[j].from[0]];
        const double forward = pow(first, p->laws[j].orders[0]) * pow(y[p->laws[j].from[1]], p->laws[j].orders[1]);
        const double sites = 1 + p->laws[j].inhibition * first;
        r[j] = p->laws[j].k * (forward - p->laws[j].back * y[p->laws[j].to]) / (sites * sites);
    }
}

static void begin(power_laws *p, size_t species, size_t reactions) {
    memset(p, 0, sizeof *p);
    p->network = (fbr_network){species, reactions, p->list, p->reactions, 0,   1, FBR_RATE_PER_VOLUME, rates,
                               NULL,    0,         p,       false,        NULL};
    for (size_t i = 0; i < species; i++) {
        p->units[i] = 1;
        p->gases[i] = (fbr_species){.name = "lump", .molar_mass = 0.02};
        p->list[i] = &p->gases[i];
        p->feed[i] = (fbr_gas_part){p->list[i], i == 0};
    }
}

static double random_order(void) {
    return pick(3) == 0 ? uniform(0, 2) : 0.5 * (double)pick(5);
}

static void draw_reaction(power_laws *p, size_t j) {
    const size_t count = p->network.species_count;
    const size_t from = j == 0 ? 0 : pick(count);
    const size_t to = j == 0 ? 1 : (from + 1 + pick(count - 1)) % count;
    const size_t other = pick(count);
    const bool has_other = other != from && other != to && pick(2) == 0;
    p->reactions[j].heat = 0;
    p->reactions[j].coefficients[from] = -1;
    p->reactions[j].coefficients[other] -= has_other;
    p->reactions[j].coefficients[to] = (double)(p->units[from] + has_other * p->units[other]) / p->units[to];
    p->laws[j].from[0] = from;
    p->laws[j].from[1] = other;
    p->laws[j].to = to;
    p->laws[j].k = log_uniform(1e-2, 1e6);
    p->laws[j].orders[0] = random_order();
    p->laws[j].orders[1] = has_other ? random_order() : 0;
    p->laws[j].back = pick(3) == 0 ? log_uniform(1e-2, 1e2) : 0;
    p->laws[j].inhibition = pick(5) == 0 ? log_uniform(1, 100) : 0;
}

static void draw_network(power_laws *p, size_t species, size_t reactions) {
    double total = 0;
    begin(p, species, reactions);
    for (size_t i = 0; i < species; i++) {
        p->units[i] = 1 + (int)pick(3);
        p->gases[i].molar_mass *= p->units[i];
        p->feed[i].fraction = i == 0 || pick(3) == 0 ? log_uniform(0.01, 1) : 0;
        total += p->feed[i].fraction;
    }
    for (size_t i = 0; i < species; i++) {
        p->feed[i].fraction /= total;
    }
    for (size_t j = 0; j < reactions; j++) {
        draw_reaction(p, j);
    }
}

static fbr_reactor_input with_network(fbr_reactor_input in, const power_laws *p) {
    in.kinetics = fbr_reactor_defaults().kinetics;
    in.network = &p->network;
    in.bed.gas.mixture = (fbr_mixture){p->feed, p->network.species_count};
    in.bed.gas.temperature = 600;
    return in;
}

static const double CONCENTRATION = FBR_ATMOSPHERE / (FBR_GAS_CONSTANT * 600);

static void check_invariants(const power_laws *p, const fbr_reactor_result *out) {
    double fed = 0;
    double left = 0;
    for (size_t i = 0; i < p->network.species_count; i++) {
        const fbr_species_result *s = &out->network.species[i];
        fed += p->units[i] * p->feed[i].fraction * out->network.molar_feed;
        left += fbr_is_set(s->y_feed) ? p->units[i] * s->flow : 0;
        assert_true(!fbr_is_set(s->y_feed) || s->flow >= 0);
    }
    assert_close(left, fed, 1e-9);
}

TEST(random_networks_solve_keep_their_atoms_and_stay_positive) {
    static power_laws p;
    const fbr_model models[] = {FBR_MODEL_KL, FBR_MODEL_KL, FBR_MODEL_PLUG, FBR_MODEL_MIXED};
    const int trials = 120;
    for (int trial = 0; trial < trials; trial++) {
        const bool is_large = trial % 59 == 0;
        draw_network(&p, is_large ? 32 : 2 + pick(7), is_large ? 32 : 1 + pick(8));
        fbr_reactor_input in = with_network(example_bed(), &p);
        in.model = models[trial % 4];
        in.size.weight = log_uniform(300, 30000);
        in.bed.bubble.d_b = uniform(0.08, 0.4);
        fbr_reactor_result out;
        assert_int_equal(fbr_reactor_solve(&in, &out), FBR_OK);
        assert_true(in.model != FBR_MODEL_KL || fbr_is_set(out.conversion_plug + out.conversion_mixed));
        check_invariants(&p, &out);
    }
}

/* A -> R -> S at the rates k C^order and k2 C, with no change in moles. */
static void make_series(power_laws *p, double k, double order, double k2) {
    begin(p, 3, 2);
    for (size_t j = 0; j < 2; j++) {
        p->reactions[j].coefficients[j] = -1;
        p->reactions[j].coefficients[j + 1] = 1;
        p->laws[j].from[0] = j;
        p->laws[j].orders[0] = j == 0 ? order : 1;
        p->laws[j].k = j == 0 ? k * pow(CONCENTRATION, order) : k2 * CONCENTRATION;
    }
}

/* In any direction, with one bubble, a growing one or the local one. False if the plain model has no solution. */
static bool draw_case(fbr_reactor_input *in, int trial, fbr_reactor_result *plain) {
    const fbr_model models[] = {FBR_MODEL_KL, FBR_MODEL_KL, FBR_MODEL_KL, FBR_MODEL_PLUG, FBR_MODEL_MIXED};
    in->model = models[trial % 5];
    in->bed.vessel.d_t = uniform(0.3, 3);
    in->bed.powder.rho_s = 1500;
    if (trial % 5 == 1 || trial % 5 == 2) {
        in->bed.bubble.d_b = FBR_UNSET;
        in->bed.bubble.growth = (fbr_growth)(1 + pick(3));
        in->axial = trial % 5 == 2;
    }
    if (pick(2) == 0) {
        in->size.weight = log_uniform(100, 10000);
    } else {
        in->size.conversion = uniform(0.02, 0.95);
    }
    return fbr_reactor_solve(in, plain) == FBR_OK && !(plain->size.height > 100);
}

TEST(a_series_reaction_gives_the_closed_forms) {
    static power_laws p;
    int compared = 0;
    for (int trial = 0; trial < 100; trial++) {
        fbr_reactor_input in = random_bed();
        fbr_reactor_result plain;
        in.kinetics.k2 = log_uniform(0.01, 10);
        if (draw_case(&in, trial, &plain)) {
            make_series(&p, in.kinetics.k, 1, in.kinetics.k2);
            const fbr_reactor_result out = solved_bed(with_network(in, &p));
            assert_close(out.size.conversion, plain.size.conversion, 1e-6);
            assert_close(out.size.weight, plain.size.weight, 1e-6);
            assert_within(out.yield, plain.yield, 1e-6 * plain.yield + 1e-10);
            compared++;
        }
    }
    assert_true(compared > 60);
}

TEST(any_order_gives_the_quadrature_of_the_plain_model) {
    static power_laws p;
    int compared = 0;
    for (int trial = 0; trial < 100; trial++) {
        fbr_reactor_input in = random_bed();
        fbr_reactor_result plain;
        in.kinetics.order = random_order();
        in.kinetics.c_a0 = CONCENTRATION;
        in.kinetics.k *= pow(CONCENTRATION, 1 - in.kinetics.order);
        if (draw_case(&in, trial, &plain)) {
            make_series(&p, in.kinetics.k, in.kinetics.order, 0);
            const fbr_reactor_result out = solved_bed(with_network(in, &p));
            assert_close(out.size.conversion, plain.size.conversion, 1e-6);
            assert_close(out.size.weight, plain.size.weight, 1e-6);
            compared++;
        }
    }
    assert_true(compared > 60);
}

TEST(a_reversible_reaction_stops_at_its_equilibrium) {
    static power_laws p;
    fbr_reactor_input in = example_bed();
    in.kinetics.x_eq = 0.6;
    in.size.conversion = 0.59;
    make_series(&p, 0.6 * in.kinetics.k, 1, 0);
    p.laws[0].to = 1;
    p.laws[0].back = 0.4 / 0.6;
    assert_close(solved_bed(with_network(in, &p)).size.height, solved_bed(in).size.height, 1e-6);
    in = with_network(in, &p);
    in.size.conversion = 0.61;
    fbr_reactor_result out;
    assert_int_equal(fbr_reactor_solve(&in, &out), FBR_UNREACHABLE);
    assert_close(out.network.conversion_max, 0.6, 1e-6);
}

/* Levenspiel's equation 5.21, for A -> 2 R at first order: k tau = (1 + e) ln(1/(1 - X)) - e X, with e = 1. */
TEST(plug_flow_counts_the_change_in_moles) {
    static power_laws p;
    fbr_reactor_input in = example_bed();
    make_series(&p, 0.8, 1, 0);
    p.reactions[0].coefficients[1] = 2;
    in = with_network(in, &p);
    in.model = FBR_MODEL_PLUG;
    in.size.conversion = 0.9;
    const fbr_reactor_result out = solved_bed(in);
    assert_close(0.8 * out.size.weight / (2000 * out.bed.vessel.flow), 2 * log(10) - 0.9, 1e-7);
    assert_close(out.network.mole_ratio, 1.9, 1e-9);
}

/* With r = k y/(1 + 50 y)^2, a mixed reactor has three states for some sizes. Each conversion still has one size. */
TEST(a_mixed_reactor_meets_a_conversion_that_it_would_jump_past) {
    static power_laws p;
    make_series(&p, 100, 1, 0);
    p.laws[0].inhibition = 50;
    fbr_reactor_input in = with_network(example_bed(), &p);
    in.model = FBR_MODEL_MIXED;
    for (int percent = 5; percent < 100; percent += 10) {
        const double y = 1 - percent / 100.0;
        in.size.conversion = 1 - y;
        const fbr_reactor_result out = solved_bed(in);
        assert_close(out.size.weight, 2000 * out.bed.vessel.flow * (1 - y) * pow(1 + 50 * y, 2) / (100 * y), 1e-9);
    }
}

/* Of the emulsion's three states, that of a bed which starts full of feed is the richest. The bubbles and clouds hold
 * no solids here, so the state solves K_be (1 - y) = gamma_e k y/(1 + 50 y)^2. */
TEST(the_emulsion_takes_the_state_that_it_reaches_from_the_feed) {
    static power_laws p;
    make_series(&p, 400, 1, 0);
    p.laws[0].inhibition = 50;
    fbr_reactor_input in = with_network(example_bed(), &p);
    in.f_b = in.gamma_c = 0;
    in.gamma_e = 1;
    in.K_bc = in.K_ce = 2;
    in.size.height = 3;
    const fbr_reactor_result out = solved_bed(in);
    fbr_profile_point points[] = {{.z = 0}, {.z = 3}};
    assert_int_equal(fbr_reactor_profile(&in, &out, points, 2), FBR_OK);
    const double y = points[0].c_e;
    assert_close(1 - y, 400 * y / pow(1 + 50 * y, 2), 1e-6);
    assert_true(y > 0.7);
    assert_true(points[1].c_e < 0.01);
    assert_close(points[1].conversion, out.size.conversion, 1e-7);
}

TEST(a_reaction_that_needs_its_own_product_does_not_start_without_it) {
    static power_laws p;
    make_series(&p, 1000, 1, 0);
    p.laws[0].from[1] = 1;
    p.laws[0].orders[1] = 1;
    fbr_reactor_input in = with_network(example_bed(), &p);
    in.size.height = 3;
    assert_within(solved_bed(in).size.conversion, 0, 1e-14);
    p.feed[1].fraction = 1e-6;
    assert_true(solved_bed(in).size.conversion > 0.5);
}

TEST(a_network_with_a_part_missing_is_refused) {
    static power_laws p;
    fbr_reactor_result out;
    make_series(&p, 1, 1, 1);
    fbr_reactor_input in = with_network(example_bed(), &p);
    in.size.height = 1;
    p.network.product = 3;
    assert_int_equal(fbr_reactor_solve(&in, &out), FBR_BAD_INPUT);
    p.network.product = 1;
    p.network.rates = NULL;
    assert_int_equal(fbr_reactor_solve(&in, &out), FBR_BAD_INPUT);
}

RUN_TESTS(CASE(random_networks_solve_keep_their_atoms_and_stay_positive),
          CASE(a_series_reaction_gives_the_closed_forms), CASE(any_order_gives_the_quadrature_of_the_plain_model),
          CASE(a_reversible_reaction_stops_at_its_equilibrium), CASE(plug_flow_counts_the_change_in_moles),
          CASE(a_mixed_reactor_meets_a_conversion_that_it_would_jump_past),
          CASE(the_emulsion_takes_the_state_that_it_reaches_from_the_feed),
          CASE(a_reaction_that_needs_its_own_product_does_not_start_without_it),
          CASE(a_network_with_a_part_missing_is_refused))
