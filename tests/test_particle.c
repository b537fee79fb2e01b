/* From measured properties: gases, powders, sieves and growing bubbles. */
#include "support.h"

#define AIR "--rho-s 2600 --gas air --T 20C "

TEST(ergun_u_mf_carries_the_weight_of_the_bed) {
    for (int i = 0; i <= 200; i++) {
        fbr_particle_input in = fbr_particle_defaults();
        in.powder.d_p = 1e-6 * pow(2e4, i / 200.0);
        in.powder.rho_s = uniform(500, 8000);
        const double e = in.powder.eps_mf = uniform(0.35, 0.7);
        const double d = in.powder.d_p * (in.powder.sphericity = uniform(0.5, 1));
        in.gas.rho_g = log_uniform(0.1, 30);
        in.gas.mu = 2e-5;
        fbr_particle_result r;
        assert_int_equal(fbr_particle_solve(&in, &r), FBR_OK);
        const double u = r.powder.u_mf;
        const double gradient = 150 * 2e-5 * u * (1 - e) * (1 - e) / (d * d * e * e * e) +
                                1.75 * in.gas.rho_g * u * u * (1 - e) / (d * e * e * e);
        assert_close(gradient, (1 - e) * (in.powder.rho_s - in.gas.rho_g) * 9.80665, 1e-13);
    }
}

TEST(fine_powder_keeps_its_digits_and_settles_as_stokes_says) {
    const char *json = run("particle --dp 0.1um --rho-s 1500 --rho-g 1.2 --mu 1.8e-5 --format json").out;
    const double weight = 1e-14 * 1498.8 * 9.80665 / 1.8e-5;
    assert_close(json_number(json, "u_mf"), 0.0408 / (2 * 33.7) * weight, 1e-11);
    assert_close(json_number(json, "u_t"), weight / 18, 1e-4);
}

TEST(groups_and_regimes) {
    assert_string_equal(run("particle " AIR "--dp 15,60,200,900um --get geldart").out,
                        "d_p,geldart,status\n1.5e-05,C,ok\n6e-05,A,ok\n0.0002,B,ok\n0.0009,D,ok\n");
    assert_string_equal(run("particle " AIR "--dp 900um --u0 0.1,1,4 --get regime").out,
                        "u_0,regime,status\n0.1,fixed,ok\n1,bubbling,ok\n4,turbulent,ok\n");
}

TEST(gas_properties_match_handbook_values) {
    fbr_gas_input in = fbr_gas_defaults();
    in.mixture =
        (fbr_mixture){(fbr_gas_part[]){{fbr_species_named("nitrogen"), 0.79}, {fbr_species_named("o2"), 0.21}}, 2};
    in.temperature = 300;
    in.reactant = fbr_species_named("H2O");
    fbr_gas_result r;
    assert_int_equal(fbr_gas_solve(&in, &r), FBR_OK);
    /* Air at 300 K and 1 atm, and water vapour in it (Incropera and DeWitt, tables A.4 and A.8). */
    assert_close(r.gas.mu, 1.846e-5, 0.01);
    assert_close(r.gas.diffusivity, 2.6e-5, 0.05);
    assert_close(r.gas.rho_g, 101325 * (0.79 * 0.028014 + 0.21 * 0.031999) / (8.314462618 * 300), 1e-9);
    assert_null(fbr_species_named("unobtainium"));
}

TEST(a_reactant_diffuses_through_the_other_gases_alone) {
    const double in_nitrogen =
        printed_number(run("particle " AIR "--dp 200um --gas N2 --reactant CH4 --get D --digits 17"));
    assert_close(
        printed_number(run("particle " AIR "--dp 200um --gas N2:0.3+CH4:0.7 --reactant CH4 --get D --digits 17")),
        in_nitrogen, 1e-14);
    assert_close(printed_number(run("particle " AIR "--dp 200um --gas N2 --reactant CH4 --P 2atm --get D --digits 17")),
                 in_nitrogen / 2, 1e-14);
}

TEST(a_standard_flow_is_converted_to_bed_conditions) {
    const char *const bed = "--umf 0.03 --eps-mf 0.5 --D 2e-5 --db 0.3 --k 1 --H 2 --area 1 --get u0 --digits 17";
    assert_close(printed_number(run("%s --flow 720Nm3/h --T 546.3 --P 4atm", bed)), 0.1, 1e-14);
    assert_close(printed_number(run("%s --flow 6000SLM --T 0C", bed)), 0.1, 1e-14);
    assert_has(run("%s --flow 720Nm3/h", bed).err, "--temperature");
}

TEST(common_slips_are_flagged) {
    static const char *const slips[][2] = {{"--dp 160", "160um?"},
                                           {"--mu 0.018", "0.018cP?"},
                                           {"--rho-s 2.6", "2.6g/cm3?"},
                                           {"--T 25", "25C?"},
                                           {"--P 2", "2bar?"},
                                           {"--rho-g 41.6", "molar mass"},
                                           {"--rho-g 0.0012", "0.0012g/cm3?"},
                                           {"--g 981", "981cm/s2?"},
                                           {"--T 2500", "[out-of-range]"},
                                           {"--sphericity 0.4", "Haider"},
                                           {"--dp 2mm --eps-mf 0.4 --umf-method laminar", "Re_mf below 20"}};
    assert_string_equal(run("particle " AIR "--dp 160um").err, "");
    for (size_t i = 0; i < COUNT(slips); i++) {
        assert_has(run("particle " AIR "--dp 160um %s", slips[i][0]).err, slips[i][1]);
    }
    assert_int_equal(run("particle " AIR "--dp 160um --gas N2:0.5+O2:0.2").status, 2);
}

static outcome sieve(const char *text, const char *flags) {
    return run("particle " AIR "--get dp --digits 17 --sieve %s %s", write_file("sieve.csv", text, strlen(text)),
               flags);
}

TEST(a_sieve_gives_one_mean_in_each_layout) {
    static const char *const layouts[] = {
        "aperture [um],mass retained [g]\n400,0\n200,10\n100,30\npan,10\n",
        "Sample 7\n\nsize (mm);retained (%)\n0;20\n0,1;60\n0,2;20\n0,4;0\nTotal;100\n",
        "mass\tsieve\nkg\tum\n0.01\t200\n0\t400\n0.01\tPan\n0.03\t100\n",
        "size (mm),cumulative passing (%)\n0.1,20\n0.2,80\n0.4,100\n",
        "aperture,fraction passing\n400um,1\n200um,0.8\n100um,0.2\npan,\n",
        "Sieve No.,opening [um],cumulative retained [%]\n40,400,0\n70,200,20\n140,100,80\n,pan,100\n",
        "aperture [um],mass fraction\n400,0\n200,0.2\n100,0.6\n0,0.2\n"};
    for (size_t i = 0; i < COUNT(layouts); i++) {
        const outcome o = sieve(layouts[i], "");
        assert_true(!*o.err || strstr(o.err, "sums up others"));
        assert_close(printed_number(o), 1 / (0.2 / 300e-6 + 0.6 / 150e-6 + 0.2 / 50e-6), 1e-13);
    }
    const outcome o = sieve("aperture [um],mass [g]\n200,5\npan,0\n", "");
    assert_close(printed_number(o), 100e-6 * (1 + sqrt(2)), 1e-14);
    assert_has(o.err, "[open-top]");
}

TEST(a_doubtful_sieve_is_refused) {
    static const char *const files[][2] = {
        {"sieve [um],with tray [g],sand [g]\n200,200,0\n100,230,30\n", "--sieve-column"},
        {"sieve [um],gross [g]\n200,200\n100,230\n", "tray"},
        {"aperture,mass\n200,0\n100,30\n", "aperture [um]"},
        {"mesh,mass\n71,0\n140,30\n", "no US sieve number 71"},
        {"aperture [um],retained [%]\n200,0\n100,160\n", "160%"},
        {"aperture [um],passing [%]\n400,100\n200,20\n100,60\n", "wrong way"},
        {"aperture [um],mass\n200,0\n200,1\n", "twice"},
        {"aperture [um],mass\n200,0\n#DIV/0!,1\n100,5\n", "line 3, column 1"},
        {"aperture [um],mass\n200,0\n100,-5\n", "line 3, column 2"}};
    for (size_t i = 0; i < COUNT(files); i++) {
        const outcome o = sieve(files[i][0], "");
        assert_int_equal(o.status, 2);
        assert_has(o.err, files[i][1]);
    }
    assert_close(printed_number(sieve(files[0][0], "--sieve-column Sand")), 150e-6, 1e-14);
    assert_has(sieve(files[1][0], "--sieve-column gross").err, "[implausible]");
}

static fbr_reactor_input growing_bed(void) {
    fbr_reactor_input in = random_bed();
    in.bed.vessel.u_0 = in.bed.powder.u_mf * uniform(4, 12);
    in.bed.vessel.d_t = log_uniform(0.3, 3);
    in.bed.bubble.d_b = FBR_UNSET;
    in.bed.bubble.growth = (fbr_growth)(1 + pick(3));
    in.bed.bubble.orifice_density = in.bed.bubble.growth == FBR_GROWTH_DARTON ? 1000 : FBR_UNSET;
    return in;
}

/* The conversion can peak and fall as the bubbles grow, and a peak short of the target is no root. */
TEST(height_and_bubble_agree_in_every_direction) {
    int beds = 0;
    for (int i = 0; i < 600; i++) {
        fbr_reactor_input in = growing_bed();
        in.model = (fbr_model)pick(6);
        in.size.height = log_uniform(0.1, 20);
        fbr_reactor_result r;
        if (fbr_reactor_solve(&in, &r) != FBR_OK || r.unconverted < 1e-6) {
            continue;
        }
        in.size = (fbr_reactor_size){NAN, NAN, r.size.weight, NAN, NAN};
        assert_close(solved_bed(in).size.height, r.size.height, 1e-10);
        in.size = (fbr_reactor_size){r.size.conversion, NAN, NAN, NAN, NAN};
        const fbr_reactor_result back = solved_bed(in);
        assert_close(2 * back.bed.bubble.z_bubble, back.size.height, 1e-7);
        beds++;
    }
    assert_true(beds > 300);
    /* Here every valid bed that is shorter converts more. */
    const char *const falling =
        "--umf 0.046 --u0 0.41 --eps-mf 0.55 --D 3e-5 --gamma-b 0 --growth werther --k 32 --digits 17";
    const double conversion = printed_number(run("%s --H 4 --get X", falling));
    assert_close(printed_number(run("%s --X %.17g --get H", falling, conversion)), 4, 1e-9);
    assert_has(run(FLOW "--k 0.8 --growth werther --conversion 0.99 --fb 0").err, "no height");
    assert_has(run(FLOW "--k 0.8 --growth werther --conversion 0.99").err, "bubbles up to 2 m");
}

TEST(axial_integration_agrees_with_thin_slices) {
    for (int i = 0; i < 12; i++) {
        fbr_reactor_input in = growing_bed();
        in.bed.bubble.growth = FBR_GROWTH_DARTON;
        in.bed.bubble.orifice_density = 30;
        in.kinetics.order = (double[]){1, 2, 0.5}[i % 3];
        in.kinetics.c_a0 = 1;
        in.size.height = 1;
        in.axial = true;
        const fbr_reactor_result whole = solved_bed(in);
        fbr_reactor_input slice = in;
        slice.axial = false;
        slice.bed.bubble.growth = FBR_GROWTH_NONE;
        slice.size.height = 1.0 / 500;
        double weight = 0;
        for (int n = 0; n < 500; n++) {
            slice.bed.bubble.d_b = 0.54 * pow(in.bed.vessel.u_0 - in.bed.powder.u_mf, 0.4) *
                                   pow((n + 0.5) / 500 + 4 / sqrt(30), 0.8) / pow(9.80665, 0.2);
            const fbr_reactor_result part = solved_bed(slice);
            slice.kinetics.c_a0 *= part.unconverted;
            weight += part.size.weight;
        }
        assert_close(whole.size.weight, weight, 1e-6);
        assert_close(whole.size.conversion, 1 - slice.kinetics.c_a0, 1e-5);
        in.size = (fbr_reactor_size){whole.size.conversion, NAN, NAN, NAN, NAN};
        assert_close(solved_bed(in).size.height, 1, 1e-7);
    }
    assert_has(run(FLOW "--k 0.8 --growth mori-wen --axial --H 2.5").err, "[clouds-overlap]");
}

RUN_TESTS(CASE(ergun_u_mf_carries_the_weight_of_the_bed), CASE(fine_powder_keeps_its_digits_and_settles_as_stokes_says),
          CASE(groups_and_regimes), CASE(gas_properties_match_handbook_values),
          CASE(a_reactant_diffuses_through_the_other_gases_alone), CASE(a_standard_flow_is_converted_to_bed_conditions),
          CASE(common_slips_are_flagged), CASE(a_sieve_gives_one_mean_in_each_layout),
          CASE(a_doubtful_sieve_is_refused), CASE(height_and_bubble_agree_in_every_direction),
          CASE(axial_integration_agrees_with_thin_slices))
