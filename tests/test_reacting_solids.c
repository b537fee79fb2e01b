/* Solids among a file's species: their tables, their balances and their heat. */
#include "support.h"

#include "base/message.h"
#include "base/words.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The sums of the columns of the sources' tables. */
TEST(the_table_of_solids_adds_up_as_its_sources_do) {
    const char *names =
        "FeS2(s) Fe2O3(s) Fe3O4(s) Fe(s) CaCO3(s) CaO(s) CaSO4(s) Ca(OH)2(s) C(s) SiO2(s) Al2O3(s) Al(OH)3(s) Ni(s) "
        "CuO(s) Cu2O(s) Cu(s) MgO(s) MgCO3(s) H2O(l) S(s) CaS(s) FeS(s) ZnSO4(s) FeO(s) ZnS(s) ZnO(s) NiO(s)";
    const double wanted[] = {2.3519603, -15187296, 1621.04, 180358, 531393, 922861, 1335497, 1672043, 1892568};
    double sums[COUNT(wanted)] = {0};
    for (char name[NAME_SIZE]; next_word(&names, name);) {
        const fbr_species *s = fbr_solid_named(name);
        assert_non_null(s);
        sums[0] += s->molar_mass;
        sums[1] += s->enthalpy;
        sums[2] += s->entropy;
        for (size_t i = 3; i < COUNT(wanted); i++) {
            sums[i] += s->heat_content[i - 3];
        }
    }
    for (size_t i = 0; i < COUNT(wanted); i++) {
        assert_close(sums[i], wanted[i], 1e-12);
    }
}

/* The CRC Handbook: calcining takes 178 kJ/mol and evaporating 44.0 at 25 C; the stone's CO2 reaches 1 atm near 895 C.
 */
TEST(heats_and_equilibria_are_the_handbooks) {
    WRITE_TEXT("stone.kin", "CaCO3(s) -> CaO(s) + CO2 : conversion = 50%\nH2O(l) -> H2O : conversion = 100%\n");
    const char *const fed =
        "--kinetics stone.kin --gas N2 --flow 1mol/s --feed-rate 0.01 --w0-CaCO3 0.9 --w0-H2O-l 0.1";
    assert_close(printed_number(run("%s --T 25C --get heat_1", fed)), 178e3, 0.005);
    assert_close(printed_number(run("%s --T 25C --get heat_2", fed)), 44.0e3, 0.002);
    WRITE_TEXT("kp.kin", "rate_unit = mol/kg s\np_unit = atm\nCaCO3(s) -> CaO(s) + CO2 : r = 1e-9*Kp\n");
    assert_close(
        printed_number(run(
            "--kinetics kp.kin --model plug --gas N2 --flow 1 --W 1 --feed-rate 1 --w0-CaCO3 1 --T 890C --get rate_1")),
        1e-9, 0.15);
}

/* A first-order solid in a mixed bed: w = w0/(1 + k tau), where nothing leaves as gas. */
TEST(a_first_order_solid_follows_the_mixed_tank) {
    WRITE_TEXT(
        "phase.kin",
        "rate_unit = mol/kg s\nspecies A(s) = 100 g/mol\nspecies B(s) = 100 g/mol\nA(s) -> B(s) : r = 0.02*w_A\n");
    const char *const bed = "--kinetics phase.kin --model plug --gas N2 --T 900 --flow 1 --feed-rate 0.5 --w0-A 0.8";
    assert_close(printed_number(run("%s --W 1000" EXACT "w_A", bed)), 0.8 / 5, 1e-7);
    assert_close(printed_number(run("%s --X 0.9" EXACT "W", bed)), 2250, 1e-6);
}

enum { C, H, O, CA, FE, ELEMENTS };
static const struct {
    const char *symbol, *name;
    double atoms[ELEMENTS];
} species[] = {
    {"CO2", "CO2", {1, 0, 2}},           {"CO", "CO", {1, 0, 1}},         {"H2", "H2", {0, 2}},
    {"H2O", "H2O", {0, 2, 1}},           {"O2", "O2", {0, 0, 2}},         {"C", "C(s)", {1}},
    {"CaCO3", "CaCO3(s)", {1, 0, 3, 1}}, {"CaO", "CaO(s)", {0, 0, 1, 1}}, {"Fe2O3", "Fe2O3(s)", {0, 0, 3, 0, 2}},
    {"FeO", "FeO(s)", {0, 0, 1, 0, 1}},  {"Fe", "Fe(s)", {0, 0, 0, 0, 1}}};

static void write_random_network(void) {
    static const char *const lines[] = {"CaCO3(s) -> CaO(s) + CO2 : r = %g*w_CaCO3*(1 - p_CO2/Kp)\n",
                                        "C(s) + O2 -> CO2 : r = %g*w_C*p_O2\n",
                                        "Fe2O3(s) + H2 -> 2 FeO(s) + H2O : r = %g*w_Fe2O3*p_H2\n",
                                        "FeO(s) + CO -> Fe(s) + CO2 : r = %g*w_FeO*p_CO\n",
                                        "C(s) + H2O -> CO + H2 : r = %g*w_C^0.67*p_H2O\n",
                                        "CO + H2O <=> CO2 + H2 : r = %g*(p_CO*p_H2O - p_CO2*p_H2/Kp)\n"};
    message text;
    message_clear(&text);
    say(&text, "rate_unit = mol/kg s\np_unit = bar\n");
    for (size_t i = 0; i < COUNT(lines); i++) {
        say(&text, lines[i], log_uniform(1e-4, 30));
    }
    write_file("random.kin", text.text, text.length);
}

static double result_of(const char *json, const char *prefix, size_t i) {
    char name[NAME_SIZE];
    (void)snprintf(name, sizeof name, "%s_%s", prefix, species[i].symbol);
    const double number = json_number(json, name);
    return isnan(number) ? 0 : number;
}

/* J/mol. The test's temperatures are points of the solids' table, and a gas's heat content is the integral of its cp.
 */
static double enthalpy(size_t i, int T) {
    const fbr_species *solid = fbr_solid_named(species[i].name);
    if (solid) {
        return solid->enthalpy + solid->heat_content[(T - 400) / 200];
    }
    static double known[COUNT(species)][2];
    double *own = &known[i][T > 600];
    if (*own == 0) {
        const char *json = run(BED "--W 1 --gas %s --ya0 1 --heat-of-reaction 0 --T %d --t-feed 298.15 --format json",
                               species[i].name, T)
                               .out;
        *own = fbr_species_named(species[i].name)->enthalpy +
               json_number(json, "cp_mean") * json_number(json, "molar_mass") * (T - 298.15);
    }
    return *own;
}

static void check_balances(const char *json) {
    double atoms[2][ELEMENTS] = {{0}};
    double heat = -0.2 * 0.05 * 900 * (1200 - 600); /* the inert part of the solids */
    double solids = 0.2 * 0.05;
    for (size_t i = 0; i < COUNT(species); i++) {
        const double in = result_of(json, "feed", i);
        const double out = result_of(json, "flow", i);
        const fbr_species *solid = fbr_solid_named(species[i].name);
        assert_true(out >= 0 && result_of(json, "w", i) >= 0 && result_of(json, "w", i) <= 1);
        solids += solid ? out * solid->molar_mass : 0;
        heat += in * enthalpy(i, 600) - out * enthalpy(i, 1200);
        for (size_t e = 0; e < ELEMENTS; e++) {
            atoms[0][e] += in * species[i].atoms[e];
            atoms[1][e] += out * species[i].atoms[e];
        }
    }
    for (size_t e = 0; e < ELEMENTS; e++) {
        assert_close(atoms[1][e], atoms[0][e], 1e-7);
    }
    assert_close(json_number(json, "discharge"), solids, 1e-7);
    assert_within(json_number(json, "duty"), heat, 1e-4 * json_number(json, "heat_to_gas"));
}

TEST(random_networks_conserve_elements_mass_and_heat) {
    static const char *const models[] = {"kl",   "transfer-units", "davidson-plug", "davidson-mixed",
                                         "slug", "plug",           "mixed"};
    for (size_t i = 0; i < 42; i++) {
        write_random_network();
        const outcome o = run("--kinetics random.kin --model %s --u0 0.4 --umf 0.02 --eps-mf 0.5 --dt 0.8 --D 1e-4 "
                              "--rho-s 2500 --db 0.12 --W %g "
                              "--gas H2:0.3+H2O:0.3+CO:0.2+CO2:0.15+O2:0.05 --T 1200 --t-feed 600 --t-solids 600 "
                              "--feed-rate 0.05 --w0-CaCO3 0.4 "
                              "--w0-C 0.1 --w0-Fe2O3 0.3 --cp-s 900 --format json",
                              models[i % COUNT(models)], log_uniform(30, 1500));
        assert_lacks(o.err, "error");
        char *json = copy_of(o.out);
        check_balances(json);
        free(json);
    }
}

TEST(bad_solids_get_a_clear_error) {
    WRITE_TEXT("coke.kin",
               "rate_unit = mol/kg s\np_unit = bar\nC(s) + O2 -> CO2 : r = w_C*p_O2\nspecies ash(s) = 60 g/mol\n");
    const char *const bed = "--kinetics coke.kin --model plug --gas air --T 900 --flow 1 --W 100";
    assert_refused(run("%s", bed), "--feed-rate");
    assert_refused(run("%s --feed-rate 1 --w0-C 0.7 --w0-ash 0.5", bed), "add up");
    assert_unsolvable(run("%s --feed-rate 0.001 --w0-C 1", bed), "ash");
    WRITE_TEXT("bare.kin", "CH4 -> C + 2 H2 : conversion = 50%\n");
    assert_refused(run("--kinetics bare.kin --gas CH4 --T 900 --flow 1"), "(s)");
    WRITE_TEXT("heatless.kin", "PbS(s) + 1.5 O2 -> PbO(s) + SO2 : conversion = 90%\n");
    assert_has(run("--kinetics heatless.kin --gas air --T 900 --flow 10 --feed-rate 0.1 --w0-PbS 1").out, "heat");
}

/* Below its equilibrium the law runs backwards, in proportion to the stone that it makes, until the lime is gone. */
TEST(a_solid_that_breeds_itself_uses_its_reactant_up) {
    WRITE_TEXT("back.kin",
               "rate_unit = mol/kg s\np_unit = bar\nCaCO3(s) -> CaO(s) + CO2 : r = 5e-4*w_CaCO3*(1 - p_CO2/Kp)\n");
    const char *json =
        run("--kinetics back.kin --model plug --gas CO2:0.15+N2:0.85 --T 980 --flow 0.2 --W 1000 --feed-rate 0.027 "
            "--w0-CaCO3 0.09 --w0-CaO 0.02 --format json")
            .out;
    assert_close(json_number(json, "flow_CaCO3"), json_number(json, "feed_CaCO3") + json_number(json, "feed_CaO"),
                 1e-6);
}

RUN_TESTS(CASE(the_table_of_solids_adds_up_as_its_sources_do), CASE(heats_and_equilibria_are_the_handbooks),
          CASE(a_first_order_solid_follows_the_mixed_tank), CASE(random_networks_conserve_elements_mass_and_heat),
          CASE(bad_solids_get_a_clear_error), CASE(a_solid_that_breeds_itself_uses_its_reactant_up))
