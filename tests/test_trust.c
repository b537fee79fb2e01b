/* The range beside the answer, hardware that could not work, and answers that once came out wrong with exit 0. */
#include "support.h"

#include <stdlib.h>
#include <string.h>

#define PLANT \
    "design --sizes 20um:5%%+40um:20%%+60um:35%%+80um:25%%+120um:15%% --rho-s 1500 --cp-s 800 --gas " \
    "C3H6:0.08+NH3:0.09+air:0.83 --reactant C3H6 --T 450C --P 2bar --flow 34000Nm3/h --u0 0.46 --k 2 --X 95%% " \
    "--heat-of-reaction -515kJ/mol --t-feed 200C --t-coolant 253.4C "
#define COARSE FLOW "--k 0.8 --X 0.6 "

TEST(the_range_is_the_least_and_greatest_of_the_single_runs) {
    static const char *const growths[] = {"mori-wen", "werther", "darton"};
    static const char *const others[] = {"", "--ub-method geldart-a --dte 1", "--db-max 0.03",
                                         "--ub-method geldart-a --dte 1 --db-max 0.03"};
    double low = INFINITY;
    double high = 0;
    for (size_t i = 0; i < COUNT(growths) * COUNT(others); i++) {
        const double needed = printed_number(
            run(COARSE "--umf 0.009 --db-max 1e9 --growth %s %s" EXACT "weight", growths[i % 3], others[i / 3]));
        const double weight = fmin(
            needed, printed_number(run(FLOW "--k 0.8 --umf 0.009 --db-max 1e9 --growth %s %s --H 100" EXACT "weight",
                                       growths[i % 3], others[i / 3])));
        low = fmin(low, weight);
        high = fmax(high, weight);
    }
    const char *json = run(COARSE "--umf 0.009 --growth darton --format json").out;
    assert_close(json_number(json, "weight_low"), low, 1e-9);
    assert_close(json_number(json, "weight_high"), fmax(high, json_number(json, "weight")), 1e-9);
    assert_has(run(COARSE "--growth darton").out, "weight_low to weight_high: ");
    assert_lacks(run(COARSE "--growth darton --ub 2 --format json").out, "weight_low");
    assert_lacks(run(COARSE "--db 0.2 --format json").out, "weight_low");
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

TEST(the_new_correlations_give_their_worked_values) {
    /* The first is as the chemics package prints it. The others are from the formulas, by hand. */
    assert_close(printed_number(run("entrainment --u0 0.3 --dt 5cm --get tdh")), 0.563, 1e-3);
    static const worked_value values[] = {{"entrainment --u0 0.5 --dt 2 --tdh-method horio", "tdh", 3.848815},
                                          {"entrainment --u0 0.5 --dt 14", "tdh", 5.950957},
                                          {FLOW "--k 1 --H 3 --growth mori-wen --dte 0.1", "d_b", 0.125},
                                          {BED "--W 7t --gas air:0.9+O2:0.1 --reactant O2 --T 600", "y_a0", 0.28855},
                                          {BED "--W 7t --gas air --reactant N2 --T 600", "y_a0", 0.7809},
                                          {BED "--W 7t --gas air --reactant Ar --T 600", "y_a0", 0.0096}};
    check_worked_values(values, COUNT(values), 1e-5);
    /* The steam tables give 47.41 kPa at 80 C. */
    assert_lacks(run("particle --dp 1mm --rho-s 2000 --gas H2O --T 80C --P 47.2kPa").err, "condenses");
    assert_has(run("particle --dp 1mm --rho-s 2000 --gas H2O --T 80C --P 47.6kPa").err, "condenses");
}

TEST(hardware_that_could_not_work_is_warned_of_or_refused) {
    assert_string_equal(run(PLANT).err, "");
    assert_has(run(PLANT "--k 30 --X 0.2 --t-feed 450C").err, "[long-jets]");
    assert_has(run(PLANT "--k 30 --X 0.2 --t-feed 450C").err, "2.5 kPa");
    /* The pitch is 1.25 d_tube at a d_te of 79.2 mm. */
    assert_has(run(PLANT "--dte 78mm").err, "[crowded-tubes]");
    assert_lacks(run(PLANT "--dte 80mm").err, "[crowded-tubes]");
    assert_unsolvable(run(PLANT "--dte 1.5cm"), "overlap");
    assert_has(run(PLANT "--ca0 40").err, "more than a pure gas");
    assert_has(
        run("design --dp 130um --rho-s 1500 --gas air --reactant CH4 --T 450C --dt 6 --u0 0.46 --k 2 --W 100t").err,
        "Mori and Wen");
    assert_has(
        run("entrainment --dp 10um --rho-s 900 --gas air --T 20C --P 10bar --u0 1 --elutriation-method zenz-weil").err,
        "tenth of the gas");
    assert_has(run("entrainment --dp 1mm --rho-s 2600 --gas air --T 20C --u0 0.1").err, "u_0/u_mf");
    assert_has(run("tubes --dp 70um --rho-s 1500 --cp-s 800 --gas air --T 20C --u0 6").err, "u_0/u_se");
    assert_has(run("cyclone --flow 1 --solids-in 200 --d-dust 50um --rho-s 1500 --gas air --T 20C").err,
               "tenth of the gas");
    assert_has(run("distributor --dt 0.1 --u0 0.3 --pitch 0.2 --bed-drop 1e4 --gas air --T 20C").err,
               "at least one hole");
}

TEST(only_the_part_of_a_tube_in_the_bed_counts) {
    const double count = printed_number(run(PLANT "--get tube_count"));
    assert_close(printed_number(run(PLANT "--tube-length 20 --get tube_count")), count, 0);
    assert_has(run(PLANT "--tube-length 20").out, "stand above the bed");
}

/* Asks for a conversion that the bed passes on its way up, and holds the answer against a sweep of the height. */
static void check_shortest(const char *bed) {
    char *table = copy_of(run("%s --H 0.05..8@120log --get conversion --digits 12", bed).out);
    double height = 0;
    double conversion = 0;
    for (char *row = strchr(table, '\n') + 1; *row; row = strchr(row, '\n') + 1) {
        const double next = strtod(strchr(row, ',') + 1, NULL);
        if (next < conversion || next > 0.99) {
            break;
        }
        height = strtod(row, NULL);
        conversion = next;
    }
    free(table);
    assert_close(printed_number(run("%s --X %.12g" EXACT "height", bed, conversion * (1 - 1e-6))), 0.97 * height,
                 0.0311);
}

TEST(of_several_beds_that_give_a_conversion_the_shortest_is_the_answer) {
    for (int i = 0; i < 60; i++) {
        message bed;
        message_clear(&bed);
        say(&bed, "design --dp %g --rho-s 1500 --gas air --reactant CH4 --T 400C --dt %g --u0 0.3 --k %g --dor %g",
            uniform(8e-5, 2e-4), uniform(1, 4), uniform(3, 20), uniform(3e-3, 6e-3));
        check_shortest(bed.text);
    }
    assert_true(printed_number(run("--wall-effect --dp 282.764um --rho-s 1500 --gas air --reactant CH4 --T 400C --dt "
                                   "0.747938 --u0 0.245144 --k 3.503154 --growth werther --X 0.72368 --get height")) <
                0.85);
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

TEST(messages_are_true) {
    assert_lacks(run(PLANT "--u0 300umf").err, "implausible");
    assert_has(run(BED "--W 7t --umf 2 --u0 20umf --db 9 --model slow").err, "u_0 = 40 m/s is unusually large");
    assert_lacks(run("particle --dp 1mm --rho-s 2000 --gas N2 --T 600 --P 80bar --eos peng-robinson").err, "ideal");
    assert_lacks(run(BED "--W 7t --k 1e308+-1000%%").err, "inf");
}

TEST(a_quote_in_a_files_name_survives_a_saved_case) {
    WRITE_TEXT("3\" #2.csv", "aperture [um],mass\n200,0\n100,1\n0,0\n");
    const char *saved = run("particle --sieve '3\" #2.csv' --rho-s 2000 --gas air --T 300 --format case").out;
    write_file("quoted.ini", saved, strlen(saved));
    assert_close(printed_number(run("quoted.ini --get d_p")), 150e-6, 1e-9);
}

RUN_TESTS(CASE(the_range_is_the_least_and_greatest_of_the_single_runs),
          CASE(the_range_holds_the_case_itself_and_can_be_a_target),
          CASE(the_new_correlations_give_their_worked_values),
          CASE(hardware_that_could_not_work_is_warned_of_or_refused), CASE(only_the_part_of_a_tube_in_the_bed_counts),
          CASE(of_several_beds_that_give_a_conversion_the_shortest_is_the_answer),
          CASE(a_fit_finds_the_corner_of_a_perfect_curve_in_either_order),
          CASE(a_count_is_met_at_the_start_of_its_stretch_in_any_order), CASE(each_draw_is_converted_by_its_own_state),
          CASE(a_sensitivity_is_not_taken_across_a_step_in_a_count), CASE(messages_are_true),
          CASE(a_quote_in_a_files_name_survives_a_saved_case))
