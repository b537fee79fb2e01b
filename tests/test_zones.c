/* Every flow model with every kind of kinetics, on the one solver. */
#include "support.h"

#include "base/message.h"
#include "base/words.h"

#include <string.h>

#define WORD_OF(constant, name, word) word,
static const char *const models[] = {FBR_MODEL_LIST(WORD_OF)};

#define LUMPS \
    "rate_unit = mol/m3 s of solid\nc_unit = mol/m3\nspecies A = 40 g/mol\nspecies R = 40 g/mol\nspecies S = 40 " \
    "g/mol\nk = 1\n"
/* At this state the pure gas holds 20 mol/m3. */
#define PURE_A "--gas A --T 601.361775 --P 1bar "

static const struct {
    const char *flags, *file;
} kinds[] = {{"", "A -> R : r = k*c_A\n"},
             {"--order 2 --ca0 20", "A -> R : r = k*c_A^2\n"},
             {"--order 0.5 --ca0 20", "A -> R : r = k*c_A^0.5\n"},
             {"--x-eq 0.8", "A -> R : r = k*(0.8*c_A - 0.2*c_R)\n"},
             {"--k2 0.1", "A -> R : r = k*c_A\nR -> S : r = 0.1*c_R\n"},
             {"--k-side 0.2", "A -> R : r = k*c_A\nA -> S : r = 0.2*c_A\n"}};

static void write_kinetics(const char *head, const char *lines) {
    message text;
    message_clear(&text);
    say(&text, "%s%s", head, lines);
    write_file("own.kin", text.text, text.length);
}

/* The slow and intermediate models need bubbles that are about as fast as the gas. */
static void say_bed(const char *model, message *bed) {
    const bool is_slow = strcmp(model, "slow") == 0 || strcmp(model, "intermediate") == 0;
    const double u_mf = is_slow ? uniform(0.25, 0.3) : uniform(0.01, 0.03);
    message_clear(bed);
    say(bed, "--model %s --umf %.4f --u0 %.4f --eps-mf 0.45 --D 3e-5 --rho-s 2000 --dt 0.5 --db %.4f ", model, u_mf,
        u_mf + uniform(0.1, 0.2), is_slow ? uniform(0.05, 0.07) : uniform(0.08, 0.2));
}

static bool takes_files(const char *model) {
    return strcmp(model, "backmix") != 0;
}

TEST(a_file_agrees_with_the_flags_and_a_conversion_gives_its_weight_back) {
    for (size_t i = 0; i < 3 * COUNT(models) * COUNT(kinds); i++) {
        const char *model = models[i % COUNT(models)];
        const size_t kind = i / COUNT(models) % COUNT(kinds);
        if (!takes_files(model)) {
            continue;
        }
        message bed;
        say_bed(model, &bed);
        write_kinetics(LUMPS, kinds[kind].file);
        const double k = log_uniform(0.05, 0.5) / (kind == 1 ? 20 : 1);
        const double weight = uniform(50, 250);
        const double X =
            printed_number(run("%s --k %.17g %s --W %.17g" EXACT "X", bed.text, k, kinds[kind].flags, weight));
        const char *const file = PURE_A "--kinetics own.kin --kin-k";
        assert_close(printed_number(run("%s %s %.17g --W %.17g" EXACT "X", bed.text, file, k, weight)), X, 2e-6);
        assert_close(printed_number(run("%s %s %.17g --X %.17g" EXACT "W", bed.text, file, k, X)), weight, 1e-4);
        assert_close(printed_number(run("%s --k %.17g %s --X %.17g" EXACT "W", bed.text, k, kinds[kind].flags, X)),
                     weight, 1e-4);
    }
}

TEST(every_model_conserves_atoms_as_the_gas_swells) {
    write_kinetics(
        "rate_unit = mol/kg s\np_unit = bar\nc_unit = mol/m3\nk = 1\n",
        "CH4 + H2O -> CO + 3 H2 : r = k*p_CH4*p_H2O\nCO + H2O <=> CO2 + H2 : r = 5*(p_CO*p_H2O - p_CO2*p_H2/Kp)\n"
        "2 CO + O2 -> 2 CO2 : r = 30*c_CO*y_O2 : rate_unit = mol/m3 s of gas\n");
    for (size_t i = 0; i < 4 * COUNT(models); i++) {
        const char *model = models[i % COUNT(models)];
        message bed;
        say_bed(model, &bed);
        const outcome o =
            run("%s --kinetics own.kin --gas CH4:0.2+H2O:0.75+O2:0.05 --T 1000 --kin-k %g --W 150 %s --format json",
                bed.text, log_uniform(0.01, 10), list_has("plug mixed", model) ? "--eps 0.5" : "");
        if (!takes_files(model)) {
            assert_int_equal(o.status, 2);
            continue;
        }
        assert_int_equal(o.status, 0);
        const char *names[] = {"flow_CH4", "flow_H2O", "flow_CO", "flow_CO2", "flow_H2", "flow_O2"};
        double n[COUNT(names)];
        for (size_t j = 0; j < COUNT(names); j++) {
            n[j] = json_number(o.out, names[j]) / json_number(o.out, "feed_CH4");
        }
        /* A mixed cell beside a stream that reacts is found by differences, which cost a digit or two. */
        const double tolerance = strcmp(model, "davidson-mixed") == 0 ? 1e-7 : 1e-9;
        assert_close(n[0] + n[2] + n[3], 1, tolerance);
        assert_close(2 * n[0] + n[1] + n[4], 2 + 3.75, tolerance);
        assert_close(n[1] + n[2] + 2 * n[3] + 2 * n[5], 3.75 + 0.5, tolerance);
    }
}

/* A and R stay in equilibrium, half each, so all of both falls as exp(-k tau/2). */
TEST(a_slow_step_goes_on_behind_a_fast_one) {
    write_kinetics(LUMPS, "A <=> R : r = 1e8*(c_A - c_R)\nR -> S : r = k*c_R\n");
    const char *const tube = "--model plug --kinetics own.kin " PURE_A "--flow 1 --rho-s 1000";
    assert_close(printed_number(run("%s --W 2000" EXACT "X", tube)), 1 - exp(-1) / 2, 1e-6);
    assert_close(printed_number(run("%s --X 0.9" EXACT "W", tube)), 2000 * log(5), 1e-5);
}

/* Where bubbles grow, a taller bed can convert less, so that two beds give one conversion. */
TEST(a_conversion_gets_the_shortest_bed) {
    const char *const bed =
        "--umf 0.03 --eps-mf 0.5 --D 2e-5 --fb 0 --rho-s 2000 --dt 2 --u0 0.3 --growth darton --k 5";
    const double X = printed_number(run("%s --W 1500" EXACT "X", bed));
    assert_true(printed_number(run("%s --X %.17g" EXACT "W", bed, X)) <= 1500 * (1 + 1e-6));
}

/* Worked by hand from the correlations of Foka, of van Swaaij and Zuiderweg, and of Hovmand and Davidson. */
TEST(transfer_units_and_slugs_give_their_worked_values) {
#define FINE "--model transfer-units --umf 0.003 --eps-mf 0.5 --rho-s 1500 --u0 0.5 --k 1 "
#define SLUGS "--model slug --umf 0.03 --eps-mf 0.5 --rho-s 2000 --u0 0.3 --D 2e-5 --dt 0.1 --k 1 --H 2"
    const worked_value rows[] = {{FINE "--dt 2 --H 4", "htu", 1.6606527472694455},
                                 {FINE "--dt 6 --H 9", "htu", 2.502211565227467},
                                 {FINE "--dt 6 --dte 2 --H 4 --htu-factor 0.5", "htu", 1.6606527472694455 / 2},
                                 {FINE "--dt 0.1 --H 0.5", "htu", 0.6818483706801385},
                                 {FINE "--dt 0.1 --H 0.5 --mu 2e-5 --rho-g 1 --D 1e-5", "htu", 0.47432867052074246},
                                 {FINE "--dt 2 --H 4 --htu 1 --k 1e9 --fb 0", "unconverted", exp(-4)},
                                 {SLUGS, "u_slug", 0.6165998593479229},
                                 {SLUGS, "slug_length", 0.29660745381046366},
                                 {SLUGS, "K_be", 0.3272548967159146}};
    check_worked_values(rows, COUNT(rows), 1e-7);
}

TEST(a_fine_powder_is_led_to_transfer_units) {
    const char *const powder = "--dp 90um --rho-s 1500 --gas air --reactant CH4 --T 200C --dt 3 --k 2 --H 5";
    assert_refused(run("%s --u0 0.5", powder), "transfer-units");
    assert_has(run("%s --u0 0.5 --growth mori-wen", powder).err, "[fine-powder]");
    assert_has(run("%s --u0 2 --db 0.1", powder).err, "transfer-units");
    assert_string_equal(run("%s --u0 0.5 --model transfer-units --get X", powder).err, "");
    const char *json = run("%s --u0 0.5 --model transfer-units --format json", powder).out;
    const double low = json_number(json, "conversion_low");
    const double high = json_number(json, "conversion_high");
    assert_close(printed_number(run("%s --u0 0.5 --model transfer-units --htu-factor 2" EXACT "X", powder)), low, 1e-9);
    assert_close(printed_number(run("%s --u0 0.5 --model transfer-units --htu-factor 0.5" EXACT "X", powder)), high,
                 1e-9);
}

TEST(a_design_and_a_roaster_take_the_new_models) {
    const char *const bed = "--dp 150um --rho-s 1500 --gas air --reactant CH4 --T 400C --dt 0.2 --u0 0.4 --H 3";
    for (int i = 0; i < 2; i++) {
        const char *model = i == 0 ? "transfer-units" : "slug";
        const double X = printed_number(run("%s --k 1 --model %s" EXACT "X", bed, model));
        assert_close(printed_number(run("design %s --k 1 --model %s" EXACT "X", bed, model)), X, 1e-12);
        const char *json =
            run("roaster %s --model %s --feed-rate 0.005 --ca0 2 --b 1 --rho-b 4e4 --ks 0.001 --format json", bed,
                model)
                .out;
        const double roasted = json_number(json, "conversion");
        assert_close(printed_number(run("%s --k %.17g --model %s" EXACT "X", bed, json_number(json, "k"), model)),
                     roasted, 1e-8);
    }
}

/* Worked by hand from Patience and others' slip; with first-order kinetics it is plug flow over f. */
TEST(a_riser_by_its_slip_gives_its_worked_values) {
#define RISER "riser --vessel-height 10 --dt 0.2 --u0 6 --rho-s 1500 --ut 0.3 "
    const worked_value rows[] = {{RISER "--solids-flux 80", "slip", 2.5569975126193545},
                                 {RISER "--solids-flux 80", "f_bottom", 0.02222374621186256},
                                 {RISER "--solids-flux 80", "residence_time", 4.16695241472423},
                                 {RISER "--solids-flux 80 --k 5", "conversion", 0.16906016302991256},
                                 {RISER "--weight 10.4726936752", "solids_flux", 80}};
    check_worked_values(rows, COUNT(rows), 1e-6);
    assert_has(run(RISER "--solids-flux 800").err, "[out-of-range]");
}

/* With k exp(-a age), the exponent is that of fresh catalyst times the mean of the decay. */
TEST(a_risers_catalyst_decays_with_its_age_and_its_heat_balances) {
    write_kinetics(LUMPS, "A -> R : r = k*c_A*exp(-0.5*age) : heat = 20 kJ/mol\n");
    const double a = 0.5 * 4.16695241472423;
    const char *const riser = RISER "--solids-flux 80 --kinetics own.kin --kin-k 5 " PURE_A;
    assert_close(printed_number(run("%s" EXACT "X", riser)), 1 - pow(1 - 0.16906016302991256, -expm1(-a) / a), 1e-6);
    const char *json = run("%s --adiabatic --cp-g 2000 --cp-s 1000 --format json", riser).out;
    const double capacity = json_number(json, "feed_A") * 0.04 * 2000 + json_number(json, "circulation") * 1000;
    assert_close(601.361775 - json_number(json, "t_exit"), json_number(json, "flow_R") * 20e3 / capacity, 1e-5);
    assert_refused(run(FLOW "--db 0.3 --W 100 --kinetics own.kin " PURE_A), "age");
}

TEST(bubbles_that_hold_all_the_solids_are_refused_at_once) {
    assert_unsolvable(run(BED "--model transfer-units --H 1 --fb 0.9 --gamma-e 2 --k-side 1000"), "all the solids");
}

RUN_TESTS(CASE(a_file_agrees_with_the_flags_and_a_conversion_gives_its_weight_back),
          CASE(every_model_conserves_atoms_as_the_gas_swells), CASE(a_slow_step_goes_on_behind_a_fast_one),
          CASE(a_conversion_gets_the_shortest_bed), CASE(transfer_units_and_slugs_give_their_worked_values),
          CASE(a_fine_powder_is_led_to_transfer_units), CASE(a_design_and_a_roaster_take_the_new_models),
          CASE(a_riser_by_its_slip_gives_its_worked_values),
          CASE(a_risers_catalyst_decays_with_its_age_and_its_heat_balances),
          CASE(bubbles_that_hold_all_the_solids_are_refused_at_once))
