/* Packed beds, gas-solid transfer and bubbles in a liquid. */
#include "support.h"

#define WATER "column --rho-l 998 --mu-l 1cP --sigma 72mN/m --rho-g 1.2 --digits 17 "
#define PACKING "packed --dp 3mm --eps 0.42 --u0 0.9 --rho-g 1.2 --mu 1.8e-5 --H 2.5 --dt 1 "

TEST(a_packed_bed_at_u_mf_carries_its_weight) {
    for (int i = 0; i < 50; i++) {
        char powder[200];
        (void)snprintf(powder, sizeof powder, "--dp %g --sphericity %g --rho-s 2500 --rho-g 1.2 --mu 2e-5 --digits 17",
                       log_uniform(1e-6, 0.02), uniform(0.5, 1));
        const double u_mf = printed_number(run("particle %s --eps-mf 0.45 --get umf", powder));
        const outcome o = run("packed %s --eps 0.45 --H 0.5 --u0 %.17g --get pressure_drop", powder, u_mf);
        assert_close(printed_number(o), 0.5 * 0.55 * 2498.8 * 9.80665, 1e-13);
        assert_string_equal(o.err, "");
        assert_has(run("packed %s --eps 0.45 --H 0.5 --u0 %.17g", powder, u_mf * 1.001).err, "[fluidized]");
    }
}

static double length_per_pressure(double pressure, void *context) {
    const double *outlet_gradient = context;
    return pressure / 101325 / *outlet_gradient;
}

TEST(compressible_flow_integrates_the_local_gradient) {
    outcome o = run(PACKING "--get pressure_drop --digits 17");
    double gradient = printed_number(o) / 2.5;
    assert_has(o.err, "[compressible]");
    o = run(PACKING "--compressible --get inlet_pressure --digits 17");
    assert_close(simpson((fbr_function){length_per_pressure, &gradient}, 101325, printed_number(o), 10), 2.5, 1e-12);
    assert_string_equal(o.err, "");
    assert_string_equal(run(PACKING "--u0 0.01,0.5,9 --H 1cm --get law").out,
                        "u_0,law,status\n0.01,kozeny-carman,ok\n0.5,ergun,ok\n9,burke-plummer,ok\n");
}

TEST(heat_and_mass_transfer_are_analogous) {
    /* With D = conductivity/(rho_g cp_g) the two are one problem. */
    const char *json =
        run("transfer --u0 0.3 --umf 0.1 --eps-mf 0.5 --db 5mm --dp 360um --rho-g 1.25 --mu 1.8e-5 --ut 0.86 "
            "--conductivity 0.025 --cp-g 1000 --D 2e-5 --format json")
            .out;
    assert_close(json_number(json, "Nu_bed"), json_number(json, "Sh_bed"), 1e-14);
    assert_close(json_number(json, "h_transfer"), 1250 * json_number(json, "k_transfer"), 1e-14);
}

TEST(a_bubble_meets_its_limits) {
    const double w = 996.8 * 9.80665;
    assert_close(printed_number(run(WATER "--d-orifice 2mm --orifice-flow 1e-18 --get db")),
                 cbrt(6 * 0.002 * 0.072 / w), 1e-9);
    assert_close(printed_number(run(WATER "--db 1um --get u_rise")), w * 1e-12 / 0.018, 1e-4);
    assert_close(printed_number(run(WATER "--db 10cm --get u_rise")), 0.711 * sqrt(0.980665), 0.01);
    assert_has(run(WATER "--d-orifice 1mm --orifice-flow 20cm3/s").err, "[jetting]");
    assert_has(run(WATER "--db 5cm --mu-l 2 --get shape").out, "ellipsoidal-cap");
}

TEST(impossible_inputs_are_clear_errors) {
    static const char *const cases[][2] = {{WATER "--db 1mm --rho-l 1", "denser"},
                                           {WATER "--d-orifice 1mm", "--orifice-flow"},
                                           {PACKING "--eps 1", "below 1"},
                                           {PACKING "--rho-s 1", "denser"},
                                           {PACKING "--pressure-drop 1barg", "gauge"},
                                           {PACKING "--blower-efficiency 70", "70%"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        const outcome o = run("%s", cases[i][0]);
        assert_has(o.err, cases[i][1]);
        assert_int_equal(o.status, 2);
    }
}

TEST(solve_and_batch_work_on_each) {
    assert_close(printed_number(run(WATER "--solve db --target u_cap=0.711 --get db")), 1 / 9.80665, 1e-12);
    assert_close(printed_number(run(PACKING "--solve dp --target Re_p=600 --get dp")), 0.01, 1e-12);
    const outcome o =
        run("transfer --u0 0.3 --db 2cm --rho-s 1500 --gas air --T 20C --solve D --target Sc=1 --batch %s --get Sc",
            WRITE_TEXT("sizes.csv", "dp [um]\n200\n300\n"));
    assert_int_equal(count_of(o.out, ",1,ok\n"), 2);
}

/* For an ideal gas at one temperature, P_in^2 - P_out^2 is the same from whichever end the flow is stated. */
TEST(a_packed_bed_gives_one_drop_from_either_end) {
    const char *const bed = "packed --dp 6mm --eps 0.45 --H 18 --gas air --T 500 --dt 1 --flow 7kg/s --format json";
    const char *json = run("%s --inlet-pressure 10atm", bed).out;
    const double outlet = json_number(json, "pressure");
    const double power = json_number(json, "power");
    assert_true(outlet < 0.7 * 10 * FBR_ATMOSPHERE);
    json = run("%s --compressible --P %.17g", bed, outlet).out;
    assert_close(json_number(json, "inlet_pressure"), 10 * FBR_ATMOSPHERE, 1e-12);
    assert_close(json_number(json, "power"), power, 1e-12);
    assert_unsolvable(run("%s --inlet-pressure 5atm", bed), "cannot drive");
    assert_has(run("%s --P 10atm", bed).err, "--inlet-pressure");
}

TEST(a_slow_bubble_stays_round) {
    assert_string_equal(
        run("column --rho-l 1260 --mu-l 1.4 --sigma 63mN/m --rho-g 1.2 --db 10mm --get aspect,shape").out,
        "1 spherical\n");
}

RUN_TESTS(CASE(a_packed_bed_at_u_mf_carries_its_weight), CASE(compressible_flow_integrates_the_local_gradient),
          CASE(heat_and_mass_transfer_are_analogous), CASE(a_bubble_meets_its_limits),
          CASE(impossible_inputs_are_clear_errors), CASE(solve_and_batch_work_on_each),
          CASE(a_packed_bed_gives_one_drop_from_either_end), CASE(a_slow_bubble_stays_round))
