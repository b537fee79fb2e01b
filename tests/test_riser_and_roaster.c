/* The circulating bed, and gas and solids converted together. */
#include "support.h"

#define FAST "riser --vessel-height 10 --rho-s 1000 --eps-mf 0.5 --u0 4 --f-dense 0.16 "
#define ORE \
    "roaster --molar-mass-b 97.44g/mol --rho-s 4130 --b 2/3 --ya0 21%% --T 1173 --u0 0.6 --umf 0.025 --eps-mf 0.5 " \
    "--D 2.3e-4 --dt 6 --dp 150um "

static fbr_riser_result solved_riser(const fbr_riser_input *in) {
    fbr_riser_result out;
    (void)fbr_riser_solve(in, &out);
    assert_string_equal(out.diagnosis.reason, "");
    return out;
}

/* With a flux that leaves this part of the vessel lean. */
static fbr_riser_input random_riser(double lean_part) {
    fbr_riser_input in = fbr_riser_defaults();
    in.bed.vessel.u_0 = uniform(3, 10);
    in.bed.vessel.d_t = log_uniform(0.1, 3);
    in.bed.powder.rho_s = uniform(900, 3000);
    in.bed.powder.eps_mf = uniform(0.4, 0.55);
    in.vessel_height = uniform(3, 12);
    in.f_dense = uniform(0.06, 0.4);
    in.f_star = uniform(0, 0.02);
    in.decay = uniform(1, 3);
    in.k = log_uniform(1e-3, 1e3);
    in.size.solids_flux =
        in.bed.powder.rho_s * in.bed.vessel.u_0 *
        (in.f_star + (in.f_dense - in.f_star) * exp(-in.decay * lean_part * in.vessel_height / in.bed.vessel.u_0));
    return in;
}

TEST(each_size_of_a_riser_returns_the_others) {
    for (int i = 0; i < 600; i++) {
        const double lean_part = i < 20 ? i % 2 : (i % 3 ? uniform(0, 1) : log_uniform(1e-4, 1));
        fbr_riser_input in = random_riser(lean_part);
        const fbr_riser_result first = solved_riser(&in);
        assert_within(first.height_lean, lean_part * in.vessel_height, 1e-9);
        in.size = (fbr_riser_size){FBR_UNSET, i % 4 < 2 ? first.size.weight : FBR_UNSET,
                                   i % 4 < 2 ? FBR_UNSET : first.size.height_mf};
        const fbr_riser_result back = solved_riser(&in);
        assert_close(back.size.solids_flux, first.size.solids_flux, lean_part > 0 ? 1e-9 : 1e-7);
        assert_close(back.size.weight, first.size.weight, 1e-13);
        assert_close(back.size.height_mf, first.size.height_mf, 1e-13);
        assert_true(first.conversion <= first.conversion_plug * (1 + 1e-14));
    }
}

typedef struct {
    fbr_riser_input in;
    fbr_riser_result out;
} riser;

static double reacting_solids(double z, void *context) {
    const riser *r = context;
    return fbr_riser_at(&r->in, &r->out, r->out.height_dense + z).f * (1 - (1 - r->out.efficiency) * exp(-6.62 * z));
}

TEST(a_risers_conversion_is_the_integral_of_its_profile) {
    for (int i = 0; i < 50; i++) {
        riser r = {.in = random_riser(uniform(0, 1))};
        r.in.k = log_uniform(0.1, 20);
        r.out = solved_riser(&r.in);
        const double contact = r.out.efficiency * r.in.f_dense * r.out.height_dense +
                               simpson((fbr_function){reacting_solids, &r}, 0, r.out.height_lean, 4000);
        assert_close(r.out.unconverted, exp(-r.in.k * contact / r.in.bed.vessel.u_0), 1e-9);
        assert_close(fbr_riser_at(&r.in, &r.out, r.in.vessel_height).conversion, r.out.conversion, 1e-13);
        assert_close(fbr_riser_at(&r.in, &r.out, 0).f, r.in.f_dense, 1e-15);
    }
    assert_close(printed_number(run(FAST "--height-mf 2 --k 2 --efficiency 1" EXACT "conversion")), 1 - exp(-0.5),
                 1e-14);
}

#define THIN "riser --vessel-height 6 --u0 6 --rho-s 1400 --f-dense 0.15 --dt 1 "

TEST(a_riser_with_too_few_solids_has_no_dense_zone) {
    const double f_bottom = 0.01 + (110 / (1400.0 * 6) - 0.01) * exp(3);
    const double solids = 0.06 + (f_bottom - 0.01) * 2 * (1 - exp(-3));
    const double weight = 1400 * FBR_PI / 4 * solids;
    assert_close(printed_number(run(THIN "--solids-flux 110" EXACT "f_bottom")), f_bottom, 1e-13);
    assert_close(printed_number(run(THIN "--solids-flux 110" EXACT "weight")), weight, 1e-13);
    assert_close(printed_number(run(THIN "--weight %.17g" EXACT "solids_flux", weight)), 110, 1e-12);
    assert_has(run(THIN "--solids-flux 110").err, "[no-dense-zone]");
    /* Below f_star it is plug flow over an even suspension. */
    assert_close(printed_number(run(THIN "--solids-flux 42 --k-mass 0.01" EXACT "conversion")), -expm1(-14 * 0.005),
                 1e-13);
}

TEST(a_risers_conversion_is_continuous_where_its_zones_change) {
    const double fluxes[] = {1400 * 6 * 0.01, 1400 * 6 * (0.01 + 0.14 * exp(-3))};
    for (size_t i = 0; i < COUNT(fluxes); i++) {
        const double below =
            printed_number(run(THIN "--k 5 --solids-flux %.17g" EXACT "conversion", fluxes[i] * (1 - 1e-9)));
        assert_close(printed_number(run(THIN "--k 5 --solids-flux %.17g" EXACT "conversion", fluxes[i] * (1 + 1e-9))),
                     below, 1e-7);
    }
}

TEST(a_riser_warns_when_its_solids_would_slip) {
    assert_has(run(THIN "--solids-flux 200 --ut 3.1").err, "u_t/u_0 = 0.5167");
    assert_string_equal(run(THIN "--solids-flux 200 --ut 2.9").err, "");
}
TEST(a_riser_says_what_would_do_and_what_is_unchecked) {
    assert_unsolvable(run(FAST "--solids-flux 700"), "solids_flux_high = 640");
    assert_unsolvable(run(FAST "--height-mf 4"), "height_mf_high = 3.2");
    assert_refused(run(FAST "--height-mf 2 --f-star 0.2"), "raise f_dense");
    assert_has(run(FAST "--height-mf 2 --k 1").out, "published");
    assert_has(run(FAST "--height-mf 2 --profile 3").out, "z,f\n0,0.16\n");
    assert_has(run(FAST "--height-mf 2 --dp 60um --gas air --T 300 --u0 0.5").err, "[out-of-range]");
    assert_string_equal(run(FAST "--height-mf 2 --dp 60um --gas air --T 300").err, "");
}

TEST(a_reactor_with_a_fast_gas_points_to_the_riser) {
    const char *const fine = "--dp 60um --rho-s 1500 --gas air --T 300 --D 2e-5 --k 1 --H 2 --db 0.08";
    assert_unsolvable(run("%s --u0 5", fine), "fbr riser");
    assert_has(run("%s --u0 1", fine).err, "fbr riser");
    assert_unsolvable(run(BED "--H 2 --u0 8"), "fbr riser");
    assert_lacks(run(BED "--H 2 --db 0.002").err, "riser");
}

static fbr_roaster_input random_roaster(void) {
    static const fbr_size_class classes[] = {{5e-5, 0.2}, {1.5e-4, 0.5}, {6e-4, 0.3}};
    fbr_roaster_input in = fbr_roaster_defaults();
    in.reactor = random_bed();
    in.reactor.kinetics.k = FBR_UNSET;
    in.reactor.kinetics.c_a0 = log_uniform(0.5, 20);
    in.reactor.size.height = log_uniform(0.3, 5);
    in.reactor.bed.vessel.d_t = 3;
    in.reactor.bed.powder.rho_s = 3000;
    in.reactor.bed.powder.sieve = (fbr_sizes){classes, pick(2) * COUNT(classes), false, NULL};
    in.reactor.bed.powder.d_p = in.reactor.bed.powder.sieve.count > 0 ? FBR_UNSET : log_uniform(5e-5, 1e-3);
    in.rho_b = 3e4;
    in.b = uniform(0.5, 2);
    in.k_s = log_uniform(1e-5, 1);
    in.D_e = pick(2) ? log_uniform(1e-8, 1e-4) : FBR_UNSET;
    in.k_g = pick(2) ? log_uniform(1e-2, 1) : FBR_UNSET;
    in.feed_rate = log_uniform(1e-7, 1e5);
    return in;
}

TEST(a_roaster_balances_from_an_excess_of_gas_to_one_of_solids) {
    for (int i = 0; i < 300; i++) {
        const fbr_roaster_input in = random_roaster();
        fbr_roaster_result r;
        assert_int_equal(fbr_roaster_solve(&in, &r), FBR_OK);
        fbr_reactor_input gas = in.reactor;
        gas.kinetics.k = r.reactor.k;
        const fbr_reactor_result bed = solved_bed(gas);
        fbr_solids_input solids = fbr_solids_defaults();
        fbr_solids_result own;
        solids.sizes = in.reactor.bed.powder.sieve;
        solids.d_p = bed.bed.powder.d_p;
        solids.k_g = in.k_g;
        solids.D_e = in.D_e;
        solids.k_s = in.k_s;
        solids.rho_b = in.rho_b;
        solids.b = in.b;
        solids.c_a = gas.kinetics.c_a0 * bed.c_mean;
        solids.holdup.residence_time = bed.size.weight / in.feed_rate;
        assert_int_equal(fbr_solids_solve(&solids, &own), FBR_OK);
        assert_close(in.feed_rate * 10 * own.conversion,
                     in.b * bed.bed.vessel.flow * gas.kinetics.c_a0 * bed.size.conversion, 1e-9);
        assert_close(r.solids.conversion, own.conversion, 1e-12);
        assert_close(r.share_supply + r.share_bubbles + r.share_particles, 1, 1e-12);
    }
}

/* With few of them converted, fresh particles take up gas at k = 6 k_s/d_p. */
TEST(barely_converted_solids_are_a_catalyst) {
    assert_close(printed_number(run(ORE "--db 0.2 --H 1 --ks 1e-4 --feed-rate 1e7" EXACT "k")), 6 * 1e-4 / 150e-6,
                 1e-5);
}

TEST(a_roaster_names_its_limit) {
    assert_has(run(ORE "--db 0.1 --H 3 --ks 0.015 --feed-rate 10").out, "The gas supply limits");
    assert_has(run(ORE "--db 0.8 --H 0.5 --ks 0.015 --feed-rate 2").out, "The bubbles limit");
    assert_has(run(ORE "--db 0.1 --H 1 --ks 1e-6 --feed-rate 2").out, "own kinetics limit");
    assert_refused(run(ORE "--db 0.1 --H 1 --feed-rate 2"), "--ks");
    assert_refused(run(ORE "--db 0.1 --ks 0.01 --feed-rate 2"), "--weight");
    assert_refused(run(ORE "--db 0.1 --ks 0.01 --feed-rate 2 --H 1 --stages 2"), "stages");
    assert_refused(run(ORE "--db 0.1 --ks 0.01 --feed-rate 2 --conversion 0.5"), "conversion");
}

RUN_TESTS(CASE(each_size_of_a_riser_returns_the_others), CASE(a_risers_conversion_is_the_integral_of_its_profile),
          CASE(a_riser_with_too_few_solids_has_no_dense_zone),
          CASE(a_risers_conversion_is_continuous_where_its_zones_change),
          CASE(a_riser_warns_when_its_solids_would_slip), CASE(a_riser_says_what_would_do_and_what_is_unchecked),
          CASE(a_reactor_with_a_fast_gas_points_to_the_riser),
          CASE(a_roaster_balances_from_an_excess_of_gas_to_one_of_solids), CASE(barely_converted_solids_are_a_catalyst),
          CASE(a_roaster_names_its_limit))
