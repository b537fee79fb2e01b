/* Kinetics files: how they are read, what they refuse, and their names on the command line. */
#include "support.h"

#include "base/message.h"
#include "core/properties/thermodynamics.h"
#include "kinetics/chemical_formula.h"

#include <stdlib.h>
#include <string.h>

#define EXAMPLES "'" SOURCE_DIR "/examples/kinetics/"
#define LAB "--model plug --gas CO:0.2+H2O:0.3+N2:0.5 --T 600 --P 2bar --flow 1mol/s --weight 1e-3 "
#define UNITS "rate_unit = mol/kg s\np_unit = bar\nc_unit = mol/m3\n"
#define SHIFT "CO + H2O -> CO2 + H2 : "

static outcome with_file(const char *text, const char *flags) {
    return run("--kinetics %s %s", write_file("rates.kin", text, strlen(text)), flags);
}

static double rate_of(const char *text) {
    return printed_number(with_file(text, LAB EXACT "rate_1"));
}

TEST(expressions_mean_what_their_paper_does) {
    const double R = 8.314462618;
    const struct {
        const char *text;
        double rate;
    } rows[] = {{UNITS SHIFT "r = p_CO*y_H2O*P*T", 0.4 * 0.3 * 2 * 600},
                {UNITS SHIFT "r = c_CO", 0.4e5 / (R * 600)},
                {UNITS SHIFT "r = 10 - 2^2 + -2^2 + 2^-1 + 2^3^0", 4.5},
                {UNITS SHIFT "r = ln(exp(2)) + log10(1e3) + sqrt(16) + min(1, 2) + max(3, 8/2/2)", 13},
                {UNITS SHIFT "r = arrhenius(1e6, 50 kJ/mol)", 1e6 * exp(-50e3 / (R * 600))},
                {UNITS SHIFT "r = arrhenius(2, E, 226.85 C)\nE = -3000 K", 2 * exp(3000 * (1 / 600.0 - 1 / 500.0))},
                {UNITS "2 CO + 2 H2O -> 2 CO2 + 2 H2 : -r_CO = 3", 1.5},
                {UNITS SHIFT "r = k*(1 +\n K) # why\nK = 2\nk = 0.5", 1.5},
                {"rate_unit = kmol/gcat h\np_unit = kPa\n" SHIFT "r = p_CO", 40e6 / 3600},
                {"\xef\xbb\xbf" UNITS "CO + H\xe2\x82\x82O \xe2\x87\x8c CO\xe2\x82\x82 + H\xe2\x82\x82 : r = 2 "
                 "\xc3\x97 3**2 \xe2\x88\x92 2\xc2\xb7y_CO\r\n",
                 17.6}};
    for (size_t i = 0; i < COUNT(rows); i++) {
        assert_close(rate_of(rows[i].text), rows[i].rate, 1e-9);
    }
}

TEST(a_file_in_utf_16_reads_like_a_clean_one) {
    static const char text[] = UNITS SHIFT "r = 3*y_CO\r\n";
    char wide[2 * sizeof text] = "\xff\xfe";
    for (size_t i = 0; text[i]; i++) {
        wide[2 * i + 2] = text[i];
    }
    assert_close(printed_number(run("--kinetics %s " LAB EXACT "rate_1", write_file("wide.kin", wide, sizeof wide))),
                 0.6, 1e-14);
}

TEST(each_slip_is_refused_with_its_place_and_cure) {
    static const char *const rows[][2] = {{UNITS "CO + 2 H2O -> CO2 + H2 : r = 1", "line 4"},
                                          {"rate_unit = mol/m3 s\n" SHIFT "r = 1", "of solid"},
                                          {SHIFT "r = 1", "rate_unit"},
                                          {"rate_unit = mol/kg s\n" SHIFT "r = p_CO", "p_unit"},
                                          {"rate_unit = mol/kg s\n" SHIFT "r = c_CO", "c_unit"},
                                          {UNITS SHIFT "r = arrhenius(1, 80000)", "kJ/mol"},
                                          {UNITS SHIFT "r = arrhenius(1, 80 kJ/mol, 555)", "555 K"},
                                          {UNITS SHIFT "r = exp(-E/T)\nE = 80 kJ/mol", "arrhenius"},
                                          {UNITS SHIFT "r = exp(-8e4/(R*T))", "no built-in R"},
                                          {UNITS SHIFT "r = log(2)", "ln or log10"},
                                          {UNITS SHIFT "r = 2 y_CO", "column 30"},
                                          {UNITS SHIFT "r = 0,5*y_CO", "point"},
                                          {UNITS SHIFT "r = a\na = b\nb = a", "circle"},
                                          {UNITS SHIFT "r = a\na = 1\na = 2", "line 6"},
                                          {UNITS SHIFT "r = k1\nK1 = 1", "K1"},
                                          {UNITS SHIFT "r = sqrt(-y_CO)", "line 4"},
                                          {UNITS "species A = 40 g/mol\nCO -> A : r = 1", "mass"},
                                          {UNITS "2 CO + 2 H2O -> C2H4O4 : r = Kp", "define it"}};
    for (size_t i = 0; i < COUNT(rows); i++) {
        assert_refused(with_file(rows[i][0], LAB), rows[i][1]);
    }
    assert_has(with_file(UNITS SHIFT "r = y_CO\nspare = 2", LAB).err, "spare");
}

TEST(what_a_file_cannot_go_with_is_refused_first) {
    const char *const text = UNITS SHIFT "r = y_CO";
    assert_refused(with_file(text, "--model backmix"), "davidson-plug and davidson-mixed");
    assert_refused(with_file(text, LAB "--order 2"), "drop these");
    assert_refused(run("design --kinetics rates.kin --model plug"), "use the model kl");
}

/* With no change of moles, a first-order rate in plug flow leaves exp(-k W/F). */
TEST(constants_are_inputs_like_any_other) {
    const char *const text = UNITS "k1 = 1000\nK1 = 1\n" SHIFT "r = k1*y_CO/K1";
    assert_close(printed_number(with_file(text, LAB "--kin-K1 2" EXACT "conversion")), -expm1(-0.5), 1e-6);
    assert_close(printed_number(with_file(text, LAB "--solve kin_k1 --target conversion=0.5" EXACT "kin_k1")),
                 1000 * log(2), 1e-6);
    assert_close(printed_number(with_file(text, LAB "--activity 3" EXACT "y_CO")), 0.2 * exp(-3), 1e-6);
    assert_close(printed_number(with_file(text, LAB EXACT "'flow_H2[kg/h]'")), -0.2 * expm1(-1) * 2.016 * 3.6, 1e-4);
    assert_close(json_number(with_file(text, LAB "--sensitivity --get conversion --format json").out, "kin_k1"),
                 1 / expm1(1), 1e-4);
    assert_has(with_file(text, LAB "--kin-k1 1000.0,2000 --get conversion").out, "2000,0.864665,ok");
    assert_has(with_file(text, "--help").out, "--kin-K1");
    assert_refused(with_file(text, LAB "--KIN-K1 2"), "spell it exactly");
    const outcome saved = with_file(text, LAB "--kin-k1 500 --format case");
    assert_close(printed_number(run("%s" EXACT "conversion", write_file("saved.ini", saved.out, strlen(saved.out)))),
                 -expm1(-0.5), 1e-6);
}

/* The runs were made with 2.5e-4 and 82 kJ/mol, and 2% of noise. */
TEST(a_fit_finds_the_constants_of_the_example_runs) {
    const outcome o =
        run("--kinetics " EXAMPLES "methanation.kin' --model plug --gas CO2:0.2+H2:0.8 --flow 100sccm --batch " EXAMPLES
            "lab-runs.csv' --fit kin_E,kin_k_ref --to conversion --format json");
    assert_close(json_number(o.out, "kin_k_ref"), 2.5e-4, 0.03);
    assert_close(json_number(o.out, "kin_E"), 82e3, 0.03);
}

TEST(a_design_takes_the_exit_gas_above_the_bed) {
    const char *json = run(EXAMPLES "methanator.ini' --format json").out;
    const double shrinks = 1 - 0.4 * 0.88;
    assert_close(json_number(json, "u_exit"), 0.3 * shrinks, 1e-6);
    assert_close(json_number(json, "d_cyclone"), sqrt(json_number(json, "flow") * shrinks / (0.1 * 18)), 1e-6);
    assert_lacks(run(EXAMPLES "methanator.ini' --explain").out, "fault");
    assert_has(run(EXAMPLES "methanator.ini' --profile 3").out, "y_CH4");
}

/* Enthalpies of formation in kJ/mol and entropies in J/mol K at 298.15 K, from the CRC Handbook. */
TEST(the_gases_have_the_handbooks_enthalpies_and_entropies) {
    static const struct {
        const char *name;
        double enthalpy, entropy;
    } rows[] = {{"N2", 0, 191.6},      {"O2", 0, 205.2},         {"H2", 0, 130.7},       {"He", 0, 126.2},
                {"Ar", 0, 154.8},      {"H2O", -241.8, 188.8},   {"CO2", -393.5, 213.8}, {"CO", -110.5, 197.7},
                {"CH4", -74.6, 186.3}, {"C2H6", -84.0, 229.2},   {"C2H4", 52.4, 219.3},  {"C3H8", -103.8, 270.3},
                {"C3H6", 20.0, 266.7}, {"C4H10", -125.7, 310.0}, {"NH3", -45.9, 192.8},  {"SO2", -296.8, 248.2},
                {"Cl2", 0, 223.1},     {"HCl", -92.3, 186.9},    {"O3", 142.7, 238.9},   {"CH3OH", -201.0, 239.9},
                {"C6H6", 82.9, 269.2}};
    for (size_t i = 0; i < COUNT(rows); i++) {
        const fbr_formation own = fbr_formation_at(fbr_species_named(rows[i].name), 298.15);
        assert_within(own.enthalpy / 1000, rows[i].enthalpy, 1);
        assert_within(own.entropy, rows[i].entropy, 0.5);
    }
}

/* The JANAF tables at 1000 K: ammonia forms with -55.01 kJ/mol and a log10 Kp of -3.233, in bar. */
TEST(a_reaction_among_them_has_the_tables_heat_and_equilibrium) {
    const char *json = with_file("rate_unit = mol/kg s\np_unit = kPa\n0.5 N2 + 1.5 H2 <=> NH3 : r = Kp",
                                 "--model plug --gas N2:0.25+H2:0.75 --T 1000 --flow 1 --weight 1e-3 --format json")
                           .out;
    assert_close(json_number(json, "heat_1"), -55.01e3, 0.01);
    assert_close(json_number(json, "rate_1"), pow(10, -3.233) / 100, 0.04);
}

TEST(a_formula_gives_the_molar_mass_and_fullers_volume) {
    static const struct {
        const char *formula;
        double grams, volume;
    } rows[] = {{"C8H10", 106.168, 151.8}, {"SO3", 80.057, 33.44}, {"C2H3Cl", 62.496, 58.44}, {"N2O", 44.013, 16.86}};
    for (size_t i = 0; i < COUNT(rows); i++) {
        fbr_species gas;
        assert_true(species_of_formula(rows[i].formula, false, &gas));
        assert_close(gas.molar_mass, rows[i].grams / 1000, 1e-4);
        assert_close(gas.diffusion_volume, rows[i].volume, 1e-12);
    }
}

TEST(a_law_that_runs_past_equilibrium_is_warned_of) {
    /* At 1100 K the shift's Kp is 0.99, so a quotient of 2 lies at a conversion of 0.584. */
    const char *const text = UNITS SHIFT "r = y_CO";
    assert_has(with_file(text, "--model plug --gas CO:0.5+H2O:0.5 --T 1100 --flow 1 --conversion 0.595").err,
               "[past-equilibrium]");
    assert_string_equal(with_file(text, "--model plug --gas CO:0.5+H2O:0.5 --T 1100 --flow 1 --conversion 0.575").err,
                        "");
}

TEST(the_ideal_reactors_take_a_plain_rate_constant) {
#define IDEAL "--k 2 --rho-s 1000 --flow 0.5 "
    const worked_value rows[] = {{IDEAL "--model plug --X 0.8", "weight", 250 * log(5)},
                                 {IDEAL "--model mixed --X 0.8", "weight", 1000},
                                 {IDEAL "--model plug --W 250 --order 2 --ca0 3", "conversion", 0.75},
                                 {IDEAL "--model mixed --X 0.5 --order 2 --ca0 2", "weight", 250},
                                 {IDEAL "--model mixed --W 250 --k2 2", "yield", 0.25},
                                 {IDEAL "--model plug --W 250 --k2 2", "yield", exp(-1)}};
    check_worked_values(rows, COUNT(rows), 1e-12);
}

/* Half of the feed in a unit of catalyst, whose first rate is read off. */
static outcome rate_as_typed(const char *lines) {
    message text;
    message_clear(&text);
    say(&text, "Rate_unit = mol/kgcat s\np_unit = bar\n%s\n", lines);
    write_file("typed.kin", text.text, text.length);
    return run("--kinetics typed.kin --model plug --gas CO:0.25+H2O:0.75 --P 1bar --T 600 --flow 1 --W 1" EXACT
               "rate_1");
}

TEST(a_rate_is_read_as_papers_print_it) {
    const char *const spellings[] = {"CO + H2O \xe2\x87\x8c CO2 + H2 : r1 = 4*P_CO",
                                     "CO + H2O -> CO2 + H2 : r_WGS = 2*\xe2\x88\x9a(p_CO)",
                                     "CO + H2O -> CO2 + H2 : rate = EXP(0) : \xce\x94H = -41 [kJ/mol]",
                                     "CO + H2O -> CO2 + H2 : r = 4\xc3\x97"
                                     "10^-1*10*Y_CO"};
    for (size_t i = 0; i < COUNT(spellings); i++) {
        assert_close(printed_number(rate_as_typed(spellings[i])), 1, 1e-12);
    }
}

TEST(a_slip_in_pasting_gives_no_number) {
    assert_refused(rate_as_typed("CO + H2O -> CO2 + H2 : r = 3.46 \xc3\x97 10\xe2\x88\x92"
                                 "4*p_CO"),
                   "10^-4");
    assert_refused(rate_as_typed("CO + H2O -> CO2 + H2 : r = p_CO/(1 + p_H20)"), "H20");
    assert_refused(rate_as_typed("CO + H2O -> CO2 + H2 : r = p_CO^1\xc2\xbd"), "line 3");
    assert_refused(rate_as_typed("k = ln(-2 *)\nCO + H2O -> CO2 + H2 : r = k*p_CO"), "line 3");
}

TEST(the_feeds_ratio_is_a_number) {
    assert_int_equal(rate_as_typed("CO + H2O -> CO2 + H2 : r = p_CO").status, 0);
    const char *const tube =
        "--kinetics typed.kin --model plug --gas CO:0.2+H2O:0.6+N2:0.2 --P 1bar --T 600 --flow 1mol/s --W 1";
    assert_close(printed_number(run("%s --y0-CO 0.6" EXACT "feed_H2O", tube)), 0.3, 1e-12);
    assert_close(printed_number(run("%s --solve y0_CO --target rate_1=0.35" EXACT "y0_CO", tube)), 0.35, 1e-7);
}

RUN_TESTS(CASE(expressions_mean_what_their_paper_does), CASE(a_file_in_utf_16_reads_like_a_clean_one),
          CASE(each_slip_is_refused_with_its_place_and_cure), CASE(what_a_file_cannot_go_with_is_refused_first),
          CASE(constants_are_inputs_like_any_other), CASE(a_fit_finds_the_constants_of_the_example_runs),
          CASE(a_design_takes_the_exit_gas_above_the_bed), CASE(the_gases_have_the_handbooks_enthalpies_and_entropies),
          CASE(a_reaction_among_them_has_the_tables_heat_and_equilibrium),
          CASE(a_formula_gives_the_molar_mass_and_fullers_volume), CASE(a_law_that_runs_past_equilibrium_is_warned_of),
          CASE(the_ideal_reactors_take_a_plain_rate_constant), CASE(a_rate_is_read_as_papers_print_it),
          CASE(a_slip_in_pasting_gives_no_number), CASE(the_feeds_ratio_is_a_number))
