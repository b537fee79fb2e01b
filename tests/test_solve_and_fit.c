/* Solve, fit, uncertainty and sensitivity. */
#include "support.h"

#include "case/schema.h"
#include "commands/commands.h"

#define SIZED BED "--weight 7t "

/* Between them, these give every numeric input of the reactor. */
static const char *const beds[][2] = {
    {SIZED "--g 9.8 --alpha 0.4 --kce-constant 6.5 --ea 5e4 --t-ref 600 --T 650 --x-eq 0.9", "conversion"},
    {BED "--H 2 --ub 2 --delta 0.2 --Kbc 0.7 --Kce 0.2 --order 1.5 --ca0 3", "conversion"},
    {BED "--X 0.3 --k2 0.1 --k-side 0.2 --diffusivity-r 3e-5 --ub-method geldart-b --dte 0.5", "height_best"},
    {BED "--X 0.3", "weight"},
    {SIZED "--ya0 0.1 --T 600 --rho-g 0.6 --cp-g 1000 --heat-of-reaction -1e5 --t-feed 400 --ua 100 --t-coolant 450",
     "heat_surplus"},
    {SIZED "--freeboard-reaction --freeboard 0.3 --decay 1", "conversion"},
    {SIZED "--model davidson-plug --D-axial 0.1", "conversion"},
    {FLOW "--k 0.8 --H 2 --growth werther --pitch 0.1 --ubr 1 --gamma-c 0.2 --gamma-e 2", "conversion"},
    {FLOW "--k 0.8 --H 2 --growth werther --db-max 0.1", "conversion"},
    {BED "--height-settled 2 --eps-m 0.4 --activity 0.7", "conversion"},
    {SIZED "--k-decay 1e-3 --circulation 5 --k-regen 0.01 --weight-regen 2000", "conversion"},
    {"--umf 0.03 --eps-mf 0.5 --D 2e-5 --rho-s 2000 --dt 2 --db 0.32 --k 0.8 --X 0.5 --ca0 10 --production 5kt/yr "
     "--molar-mass-r 50g/mol --uptime 7000h",
     "flow"},
    {BED "--height-settled 2 --rho-bulk 1100", "conversion"},
    {"--umf 0.03 --eps-mf 0.5 --D 2e-5 --rho-s 2000 --db 0.32 --k 0.8 --u0 0.3 --W 7t --d-shell 2 --tube-count 40 "
     "--d-tube 0.1",
     "conversion"},
    {BED "--model transfer-units --H 2 --htu-factor 0.8", "conversion"},
    {BED "--H 2 --ca0 2 --T 700 --heat-of-reaction -1e5 --feed-rate 1 --cp-s 900 --t-solids 500 --heat-loss 1e4",
     "duty"},
    {"--kinetics flame.kin --model plug --gas CO:0.01+air:0.99 --T 1100 --flow 1 --volume 0.5", "conversion"},
    {"--kinetics flame.kin --model plug --gas CO:0.01+air:0.99 --T 1100 --flow 1 --weight 900 --rho-s 2000 --eps 0.4",
     "conversion"},
    {"--dp 200um --sphericity 0.8 --rho-s 2000 --gas air --T 500 --P 2e5 --reactant CH4 --eps-mf 0.45 --flow 0.3 "
     "--area 1 "
     "--growth darton --orifice-density 500 --k-mass 1e-3 --gamma-b 0.004 --height-mf 2",
     "conversion"},
    {"--dp 200um --rho-s 2000 --rho-g 1 --mu 2e-5 --D 2e-5 --u0 0.3 --db 0.2 --k 1 --H 2", "conversion"},
    {"--dp 200um --rho-s 2000 --rho-g 1 --mu 2e-5 --D 2e-5 --u0 0.3 --db 0.2 --k 1 --H 2 --ut 1", "u_t"}};

static bool meets_result_again(const char *bed, const char *result, const char *input) {
    const char *flag = strstr(bed, flag_of(input).text);
    const char *json = run("%s --format json", bed).out;
    const double wanted = json_number(json, result);
    if ((!flag && isnan(json_number(json, input))) || strcmp(input, result) == 0) {
        return false;
    }
    const outcome o = run("%s --solve %s --target %s=%.17g --format json", bed, input, result, wanted);
    if (o.status == 0) {
        assert_close(json_number(o.out, result), wanted, 1e-9);
    }
    return o.status == 0;
}

TEST(every_numeric_input_can_be_solved_for) {
    WRITE_TEXT("flame.kin", "rate_unit = mol/m3 s of gas\nc_unit = mol/m3\nCO + 0.5 O2 -> CO2 : r = 2*c_CO\n");
    schema s;
    schema_build(&s, &reactor_command);
    for (size_t slot = 0; slot < s.count; slot++) {
        const quantity *q = s.at[slot].q;
        /* u_t changes a warning and no number. */
        bool is_met = !is_input(q) || q->kind != NUMBER || strcmp(q->name, "u_t") == 0;
        for (size_t i = 0; i < COUNT(beds) && !is_met; i++) {
            is_met = meets_result_again(beds[i][0], beds[i][1], q->name);
        }
        if (!is_met) {
            fail_msg("%s was not solved for", q->name);
        }
    }
}

TEST(solve_finds_a_root_at_the_edge_of_fluidization) {
    assert_close(printed_number(run(SIZED "--book kl1968 --solve u0 --target delta=1e-7 --get u0 --digits 17")) - 0.03,
                 1e-7 * 0.711 * sqrt(9.80665 * 0.32), 1e-6);
}

TEST(solve_says_what_can_be_reached_and_takes_no_jump) {
    outcome o = run(SIZED "--solve db --within 20..40cm --target u_br=3");
    assert_int_equal(o.status, 3);
    assert_has(o.err, "from 0.995738 m/s to 1.40819 m/s");
    /* Where the wall effect starts, at d_t = 8 d_b, u_br steps from 1.2546 to 1.2595 m/s. */
    o = run(SIZED "--wall-effect --solve dt --target u_br=1.257");
    assert_int_equal(o.status, 3);
    assert_has(o.err, "jumps over the target at d_t = 2.56 m");
    assert_has(run(SIZED "--solve dte --target X=0.5").err, "no effect");
    assert_has(run(BED "--X 0.5 --solve db --target X=0.6").err, "both the target and a given");
}

TEST(solve_takes_no_asymptote_for_a_root_but_finds_where_a_plateau_starts) {
    assert_int_equal(run(BED "--solve H --target X=1").status, 3);
    assert_int_equal(run(SIZED "--solve rho_s --target u_f=0.06").status, 3);
    assert_close(printed_number(run("solids --control film --tau 70 --contacting plug --solve residence_time --target "
                                    "X=1 --get residence_time")),
                 70, 1e-9);
}

TEST(solve_takes_the_smallest_of_several_roots) {
    const outcome o =
        run("rtd --residence-time 1 --stages 2 --solve time --target E=%.17g --get time --digits 17", exp(-0.5));
    assert_close(printed_number(o), 0.25, 1e-12);
    assert_has(o.err, "[several-roots]");
}

TEST(solve_works_on_each_row) {
    assert_string_equal(run(SIZED "--solve db --g 1 --target u_br=0.711,1.422 --get u_f").out,
                        "u_br,d_b,u_f,status\n0.711,1,0.06,ok\n1.422,4,0.06,slugging implausible\n");
    assert_string_equal(
        run(SIZED "--solve db --g 1 --target u_br --get db --batch %s", WRITE_TEXT("aims.csv", "u_br [cm/s]\n71.1\n"))
            .out,
        "u_br,d_b,status\n0.711,1,ok\n");
}

static void write_noisy_runs(fbr_reactor_input in, int points, double noise) {
    message table;
    message_clear(&table);
    say(&table, "u0,weight,conversion\n");
    for (int i = 0; i < points; i++) {
        in.bed.vessel.u_0 = 0.1 + 0.1 * (i % 4);
        in.size.weight = 2000 + 1500 * i;
        say(&table, "%g,%g,%.17g\n", in.bed.vessel.u_0, in.size.weight,
            solved_bed(in).size.conversion + noise * gaussian());
    }
    write_file("runs.csv", table.text, table.length);
}

TEST(standard_errors_cover_the_truth_as_often_as_they_claim) {
    int covered = 0;
    for (int i = 0; i < 400; i++) {
        fbr_reactor_input in = example_bed();
        in.bed.bubble.d_b = log_uniform(0.1, 0.5);
        write_noisy_runs(in, 6, 0.01);
        const char *json = run(FLOW "--k 0.8 --fit db --to X --batch runs.csv --format json").out;
        /* Student's t for 95% and 5 degrees of freedom. */
        covered += fabs(json_number(json, "d_b") - in.bed.bubble.d_b) <= 2.571 * json_number(json, "d_b_stderr");
    }
    assert_in_range(covered, 367, 393); /* 380, give or take three standard deviations */
}

TEST(fit_finds_up_to_three_inputs_or_says_that_it_cannot) {
    for (int i = 0; i < 10; i++) {
        fbr_reactor_input in = example_bed();
        in.bed.bubble.d_b = log_uniform(0.1, 0.4);
        in.kinetics.k = log_uniform(0.1, 2);
        write_noisy_runs(in, 8, 0);
        const char *json = run(FLOW "--fit db,k%s --to X --batch runs.csv --format json", i % 2 ? ",alpha" : "").out;
        assert_close(json_number(json, "d_b"), in.bed.bubble.d_b, 1e-3);
        assert_close(json_number(json, "k"), in.kinetics.k, 1e-2);
    }
    assert_has(run(BED "--fit rho_s,dt --to X --batch runs.csv").err, "[ill-determined]");
    assert_has(run(BED "--fit db --to X --batch runs.csv").out, "residual");
    assert_has(run(BED "--fit db --to K_f --batch runs.csv").err, "no column K_f");
    assert_int_equal(run(BED "--fit db --to X --umf 0.15 --batch runs.csv").status, 3);
}

TEST(a_tracer_curve_gives_its_stages_or_peclet_number) {
    static const char *const inputs[] = {"stages", "peclet"};
    for (size_t i = 0; i < COUNT(inputs); i++) {
        const char *curve = run("rtd --residence-time 60 --%s 7.5 --time 10:10:150 --get E --digits 12", inputs[i]).out;
        write_file("curve.csv", curve, strlen(curve));
        const char *json = run("rtd --fit %s,residence_time --to E --batch curve.csv --format json", inputs[i]).out;
        assert_close(json_number(json, inputs[i]), 7.5, 1e-7);
        assert_close(json_number(json, "residence_time"), 60, 1e-7);
    }
}

TEST(fit_finds_a_value_far_outside_the_usual_ones) {
    const char *const layer = "tracer --H 1 --layer-from 0.8 --layer-to 1 --z 0.7";
    const char *curve = run("%s --Dsv 2e-7 --time 5e4..2e6@10 --digits 12", layer).out;
    write_file("curve.csv", curve, strlen(curve));
    assert_close(printed_number(run("%s --fit Dsv --to concentration --batch curve.csv --get Dsv", layer)), 2e-7, 1e-5);
}

TEST(percentiles_of_a_uniform_input) {
    const char *json = run(BED "--H 2+-0.5 --get solids,f_total --samples 100000 --format json").out;
    assert_close(json_number(json, "solids_p05"), 1.55 * json_number(json, "f_total"), 2e-3);
    assert_close(json_number(json, "solids_p95"), 2.45 * json_number(json, "f_total"), 2e-3);
    const double first = printed_number(run(SIZED "--db 32cm±20%% --get conversion_p50 --digits 17"));
    assert_true(printed_number(run(SIZED "--db 32cm±20%% --get conversion_p50 --digits 17 --seed 1")) == first);
    assert_true(printed_number(run(SIZED "--db 32cm±20%% --get conversion_p50 --digits 17 --seed 2")) != first);
    assert_has(run(SIZED "--u0 0.04+-50%%").err, "[failed-samples]");
}

TEST(sensitivities_of_a_power_law) {
    const char *json = run(BED "--X 0.5 --x-eq 1 --sensitivity --get weight --format json").out;
    json = strstr(json, "\"sensitivity\": {\"weight\": {");
    assert_non_null(json);
    assert_close(json_number(json, "d_t"), 2, 1e-6);
    assert_close(json_number(json, "rho_s"), 1, 1e-6);
    assert_close(json_number(json, "conversion"), 1 / log(2), 1e-6);
    assert_close(json_number(json, "x_eq"), -1 / log(2), 1e-6); /* one-sided, at the end of its range */
    assert_has(run(SIZED "--sensitivity").out, "Sensitivity of conversion");
}

/* d_b is uniform from 10 to 30 cm, and slugs above 0.6 of 40 cm: in 30% of the draws. */
TEST(a_warning_of_some_draws_is_given_with_their_share) {
    const outcome o = run(BED "--dt 0.4 --db 20cm+-50%% --W 0.4t --strict");
    assert_close(o.status, 4, 0);
    const char *count = strstr(o.err, "[slugging]: in ");
    assert_close(count ? strtod(count + strlen("[slugging]: in "), NULL) : NAN, 3000, 0.05);
}

/* A layer of width w spreads as (H/2w) erfc((edge - z)/(2 sqrt(D t))), and erfc(0.304570) is 2/3. */
TEST(a_root_on_a_narrow_peak_is_found) {
    const char *const layer = "tracer --H 3 --layer-from 2.3 --time 1 --solve z";
    assert_close(printed_number(run("%s --layer-to 2.4 --Dsv 1e-4 --target concentration=10" EXACT "z", layer)),
                 2.3 - 0.304570 * 0.02, 1e-7);
    assert_close(printed_number(run("%s --layer-to 2.303 --Dsv 1e-9 --target concentration=500" EXACT "z", layer)), 2.3,
                 1e-7);
    assert_unsolvable(run("%s --layer-to 2.4 --Dsv 1e-4 --target concentration=40", layer), "values tried");
}

TEST(a_fit_finds_the_corner_of_a_perfect_curve_in_either_order) {
    for (int i = 0; i < 20; i++) {
        const double u_mf = log_uniform(0.005, 0.5);
        const double drop = log_uniform(300, 3e4);
        const double step = u_mf * uniform(0.12, 0.5);
        message table;
        message_clear(&table);
        say(&table, "u0,pressure_drop\n");
        for (int row = 1; row <= 12; row++) {
            say(&table, "%.17g,%.17g\n", row * step, drop * fmin(1, row * step / u_mf));
        }
        write_file("curve.csv", table.text, table.length);
        const double found =
            printed_number(run("bed --batch curve.csv --fit umf,bed_drop --to pressure_drop" EXACT "umf"));
        assert_close(found, u_mf, 1e-6);
        assert_close(printed_number(run("bed --batch curve.csv --fit bed_drop,umf --to pressure_drop" EXACT "umf")),
                     found, 0);
    }
}

TEST(a_count_is_met_at_the_start_of_its_stretch_in_any_order) {
    /* Ten tubes of pi*0.08*2 m2 take out 150796 W, so the eleventh is needed from there on. */
    static const char *const tubes =
        "tubes --h-bed 300 --T 600 --t-coolant 500 --tube-length 2 --solve duty --get duty";
    assert_has(run("%s --target tube_count=9,10,11", tubes).out, "11,150796,ok");
    assert_has(run("%s --target tube_count=13,12,11", tubes).out, "11,150796,ok");
}

TEST(each_draw_is_converted_by_its_own_state) {
    static const char *const bed = "bed --dp 200um --rho-s 2600 --gas air --dt 0.5 --W 150 --samples 200";
    assert_string_equal(run("%s --flow 100Nm3/h --T 500K+-100 --get flow[Nm3/h]", bed).out, "100 100 100 100\n");
    assert_string_equal(run("%s --u0 3umf --T 500K+-100 --get u0[umf]", bed).out, "3 3 3 3\n");
    const char *table = run("%s --flow 50kg/h --T 500 --sensitivity --get flow[kg/h] --format csv", bed).out;
    assert_has(table, "flow [kg/h],sensitivity.flow.temperature,");
    assert_has(table, "\n50,0,");
}

TEST(a_sensitivity_is_not_taken_across_a_step_in_a_count) {
    const char *json = run("tubes --h-bed 300 --T 600 --t-coolant 500 --tube-length 2 --dt 2 --duty 150796 "
                           "--sensitivity --get d_te --format json")
                           .out;
    assert_within(json_number(strstr(json, "sensitivity"), "duty"), 0, 0);
    assert_close(json_number(strstr(json, "sensitivity"), "d_t"), 2, 1e-6);
}

RUN_TESTS(CASE(every_numeric_input_can_be_solved_for), CASE(solve_finds_a_root_at_the_edge_of_fluidization),
          CASE(solve_says_what_can_be_reached_and_takes_no_jump), CASE(solve_takes_the_smallest_of_several_roots),
          CASE(solve_takes_no_asymptote_for_a_root_but_finds_where_a_plateau_starts), CASE(solve_works_on_each_row),
          CASE(standard_errors_cover_the_truth_as_often_as_they_claim),
          CASE(fit_finds_up_to_three_inputs_or_says_that_it_cannot),
          CASE(a_tracer_curve_gives_its_stages_or_peclet_number), CASE(fit_finds_a_value_far_outside_the_usual_ones),
          CASE(percentiles_of_a_uniform_input), CASE(sensitivities_of_a_power_law),
          CASE(a_warning_of_some_draws_is_given_with_their_share), CASE(a_root_on_a_narrow_peak_is_found),
          CASE(a_fit_finds_the_corner_of_a_perfect_curve_in_either_order),
          CASE(a_count_is_met_at_the_start_of_its_stretch_in_any_order), CASE(each_draw_is_converted_by_its_own_state),
          CASE(a_sensitivity_is_not_taken_across_a_step_in_a_count))
