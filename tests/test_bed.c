/* A bed without a reaction, in gas or liquid. */
#include "support.h"

#define SAND "--dp 200um --rho-s 2600 --gas air --T 20C "

static fbr_fluidization_result solved(fbr_fluidization_input in) {
    fbr_fluidization_result out;
    (void)fbr_fluidization_solve(&in, &out);
    assert_string_equal(out.diagnosis.reason, "");
    return out;
}

static fbr_fluidization_input random_powder(bool in_liquid) {
    fbr_fluidization_input in = fbr_fluidization_defaults();
    in.bed.gas.rho_g = in_liquid ? uniform(800, 1200) : uniform(0.5, 5);
    in.bed.gas.mu = in_liquid ? log_uniform(3e-4, 1e-2) : uniform(1.5e-5, 4e-5);
    in.bed.powder.d_p = log_uniform(8e-5, 2e-3);
    in.bed.powder.rho_s = uniform(1500, 4000);
    in.bed.powder.sphericity = uniform(0.6, 1);
    in.bed.powder.eps_mf = uniform(0.38, 0.5);
    in.bed.vessel.d_t = log_uniform(0.1, 3);
    in.eps_m = 0.36;
    in.size.height_mf = log_uniform(0.1, 3);
    return in;
}

TEST(a_bubbling_bed_is_the_reactors) {
    for (int i = 0; i < 200; i++) {
        fbr_fluidization_input in = random_powder(false);
        in.bed.vessel.u_0 = solved(in).bed.powder.u_mf + uniform(0.02, 0.3);
        in.bed.bubble.growth = (fbr_growth)(1 + pick(3));
        in.bed.gas.diffusivity = 2e-5;
        fbr_reactor_input reactor = fbr_reactor_defaults();
        reactor.bed = in.bed;
        reactor.model = FBR_MODEL_DAVIDSON_PLUG;
        reactor.kinetics.k = 1;
        reactor.size.height_mf = in.size.height_mf;
        const fbr_reactor_result r = solved_bed(reactor);
        assert_close(solved(in).size.height, r.size.height, 1e-12);
        assert_close(solved(in).pressure_drop, r.pressure_drop, 1e-14);
    }
}

TEST(a_fixed_bed_is_erguns) {
    for (int i = 0; i < 200; i++) {
        fbr_fluidization_input in = random_powder(i % 2);
        in.bed.vessel.u_0 = solved(in).bed.powder.u_mf * uniform(0.001, 1);
        fbr_packed_input packed = fbr_packed_defaults();
        fbr_packed_result r;
        packed.gas = in.bed.gas;
        packed.vessel = in.bed.vessel;
        packed.d_p = in.bed.powder.d_p;
        packed.sphericity = in.bed.powder.sphericity;
        packed.eps = in.bed.powder.eps_mf;
        packed.height = in.size.height_mf;
        assert_int_equal(fbr_packed_solve(&packed, &r), FBR_OK);
        assert_close(solved(in).pressure_drop, r.pressure_drop, 1e-12);
        assert_close(solved(in).size.height, in.size.height_mf, 0);
    }
}

TEST(each_size_returns_the_others) {
    for (int i = 0; i < 300; i++) {
        fbr_fluidization_input in = random_powder(i % 2);
        in.expansion = i % 3 == 0 ? FBR_EXPANSION_ERGUN : FBR_EXPANSION_DEFAULT;
        in.bed.vessel.u_0 = solved(in).bed.powder.u_mf * uniform(0, 2);
        const fbr_fluidization_result r = solved(in);
        const fbr_inventory sizes[] = {
            {r.size.weight, NAN, NAN, NAN}, {NAN, NAN, r.size.height_settled, NAN}, {NAN, NAN, NAN, r.size.height}};
        for (size_t n = 0; n < COUNT(sizes); n++) {
            in.size = sizes[n];
            assert_close(solved(in).size.height_mf, r.size.height_mf, 1e-10);
            assert_close(solved(in).size.height, r.size.height, 1e-10);
        }
    }
}

/* Two standard errors should hold about 95% of the fits. */
TEST(a_noisy_curve_gives_u_mf_within_its_stated_error) {
    int inside = 0;
    for (int trial = 0; trial < 40; trial++) {
        const bool is_coarse = trial % 2;
        const double u_mf = is_coarse ? 0.9 : 0.004;
        const double c = is_coarse ? 1.75 * 1.2 * 2e-3 / (150 * 1.8e-5 * 0.6) : 0;
        message table;
        message_clear(&table);
        say(&table, "u0 [cm/s],pressure_drop [mmH2O]\n0,0\n");
        for (int i = 1; i <= 30; i++) {
            const double u = u_mf * i / 14.5;
            say(&table, "%g,%g\n", 100 * u, 120 * fmin(u * (1 + c * u) / (u_mf * (1 + c * u_mf)), 1) + gaussian());
        }
        const outcome o = run("bed %s --batch %s --fit umf,bed_drop --to pressure_drop --format json",
                              is_coarse ? "--dp 2mm --rho-g 1.2 --mu 1.8e-5 --eps-mf 0.4" : "",
                              write_file("curve.csv", table.text, table.length));
        assert_close(json_number(o.out, "u_mf_stderr"), 0.005 * u_mf, 0.7);
        assert_within(json_number(o.out, "u_mf"), u_mf, 4 * json_number(o.out, "u_mf_stderr"));
        inside += fabs(json_number(o.out, "u_mf") - u_mf) < 2 * json_number(o.out, "u_mf_stderr");
    }
    assert_in_range(inside, 34, 40);
}

TEST(a_bed_answers_with_whatever_it_is_given) {
    outcome o = run("bed " SAND "--dt 0.5");
    assert_string_equal(o.err, "");
    assert_has(o.out, "flow_mf");
    assert_close(printed_number(run("bed --weight 100 --area 0.5 --rho-s 2000" EXACT "pressure_drop")), 200 * 9.80665,
                 1e-15);
    assert_close(printed_number(run("bed " SAND "--height-mf 1 --u0 0.5umf --get height")), 1, 0);
    assert_refused(run("bed " SAND "--height-mf 1 --u0 5umf --get height"), "--db");
    assert_refused(run("bed --dt 1"), "--umf");
}

/* Water at 20 C has 998.2 kg/m3 and 1.002 mPa s, and a small sphere falls by Stokes's law. */
TEST(a_liquid_is_no_gas) {
    const outcome o =
        run("bed --dp 5um --rho-s 2500 --fluid water --T 20C --eps-mf 0.4 --u0 2umf --height-mf 1 --format json");
    assert_close(json_number(o.out, "rho_g"), 998.2, 1e-4);
    assert_close(json_number(o.out, "mu"), 1.002e-3, 1e-3);
    assert_close(json_number(o.out, "u_t"), 1501.8 * 9.80665 * 25e-12 / (18 * 1.002e-3), 1e-3);
    assert_has(o.out, "\"smooth\"");
    assert_lacks(o.out, "geldart");
    assert_lacks(o.out, "u_c");
    assert_has(run("bed --dp 1mm --rho-s 2500 --fluid water --T 20C").out, "density of the liquid");
    assert_unsolvable(run("bed --dp 1mm --rho-s 2500 --fluid water --T 20C --u0 1"), "carries the bed away");
    assert_refused(run("bed --dp 1mm --rho-s 2500 --fluid water --T 450C"), "steam");
}

TEST(the_regimes_follow_in_order) {
    assert_has(
        run("particle --dp 60um --rho-s 1500 --rho-g 1.2 --mu 1.8e-5 --u0 0.001,0.004,0.3,1.13,3 --get regime").out,
        "fixed,ok\n0.004,smooth,ok\n0.3,bubbling,carryover\n1.13,turbulent,carryover\n3,fast,");
    assert_has(run("bed " SAND "--sphericity 0.7 --u0 0.2").out, "sphericity;");
    assert_close(
        printed_number(
            run("particle --sizes 30um:10%%+150um:90%% --rho-s 2000 --gas air --T 20C --u0 0.3 --get entrainable")),
        0.1, 1e-12);
}

TEST(a_bulk_density_gives_each_voidage) {
    assert_string_equal(run("bed " SAND "--bulk-density 1560 --get eps_m,eps_mf,umf_method").out, "0.4 0.4 ergun\n");
    assert_string_equal(run("packed " SAND "--rho-bulk 1560 --u0 0.01 --H 1 --get eps").out, "0.4\n");
    assert_refused(run("bed " SAND "--rho-bulk 2700"), "lighter");
}

TEST(one_case_draws_the_map_of_regimes) {
    assert_close(run("particle " SAND "--u0 0.3 --plot map.svg").status, 0, 0);
    char *map = read_file("map.svg");
    static const char *const words[] = {"u_mf",     "u_mb",       "u_t",         "u_c",    "u_se",     ">fixed<",
                                        ">smooth<", ">bubbling<", ">turbulent<", ">fast<", "this case"};
    for (size_t i = 0; i < COUNT(words); i++) {
        assert_has(map, words[i]);
    }
    free(map);
    assert_has(run("bed --dp 1mm --rho-s 2500 --fluid water --T 20C --plot -").out, "washed out");
    assert_refused(run("bed --umf 0.1 --plot map.svg"), "--dp");
}

TEST(a_measured_row_with_no_flow_is_refused) {
    WRITE_TEXT("gap.csv", "u0,pressure_drop\n0,0\n,100\n0.02,200\n0.04,300\n0.06,300\n");
    assert_refused(run("bed --batch gap.csv --fit umf,bed_drop --to pressure_drop"), "line 3");
}

TEST(two_heights_give_the_velocity) {
    const char *const beds[] = {"--dp 1mm --rho-s 2600 --fluid water --T 20C --eps-mf 0.42",
                                "--dp 200um --rho-s 2600 --gas air --T 20C --dt 1"};
    for (size_t i = 0; i < COUNT(beds); i++) {
        const double u_0 = printed_number(run("bed %s --height-mf 0.6 --height 0.8" EXACT "u_0", beds[i]));
        assert_close(printed_number(run("bed %s --height-mf 0.6 --u0 %.17g" EXACT "height", beds[i], u_0)), 0.8, 1e-9);
        assert_unsolvable(run("bed %s --height-mf 0.6 --height 0.5", beds[i]), "lower");
    }
}

RUN_TESTS(CASE(a_bubbling_bed_is_the_reactors), CASE(a_fixed_bed_is_erguns), CASE(each_size_returns_the_others),
          CASE(a_noisy_curve_gives_u_mf_within_its_stated_error), CASE(a_bed_answers_with_whatever_it_is_given),
          CASE(a_liquid_is_no_gas), CASE(the_regimes_follow_in_order), CASE(a_bulk_density_gives_each_voidage),
          CASE(one_case_draws_the_map_of_regimes), CASE(a_measured_row_with_no_flow_is_refused),
          CASE(two_heights_give_the_velocity))
