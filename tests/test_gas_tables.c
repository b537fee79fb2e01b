/* Every built-in gas against values that were worked out apart from fbr, in Python, from the tables that
 * src/core/properties/species.c names. */
#include "core/properties/gas.h"
#include "support.h"

/* At 500 K and 1 atm, but Z is at 700 K and 100 bar. The diffusivity is that of the gas in itself. */
static const struct {
    const char *name;
    double molar_mass, mu, conductivity, cp_g, diffusivity, Z;
    double mu_range[2], conductivity_range[2];
} gases[] = {
    {"air",
     0.028965,
     2.68335441329e-05,
     0.0394026887945,
     1030.92411334,
     4.69805802155e-05,
     1.03182863779,
     {80, 2000},
     {70, 2000}},
    {"N2",
     0.028014,
     2.58818556401e-05,
     0.0389006401261,
     1057.49088388,
     5.1609493626e-05,
     1.03501213904,
     {63.15, 1970},
     {63.15, 2000}},
    {"O2",
     0.031999,
     3.06120359305e-05,
     0.0415772922675,
     972.590039593,
     5.07783890672e-05,
     1.02257165101,
     {54.35, 1500},
     {80, 2000}},
    {"H2",
     0.002016,
     1.26943911541e-05,
     0.265894736624,
     14514.9256869,
     0.000357377857601,
     1.02240044991,
     {13.95, 3000},
     {22, 1600}},
    {"He",
     0.0040026,
     2.84129578975e-05,
     0.219484469454,
     5193.16358002,
     0.000461551067823,
     1.01074390295,
     {20, 2000},
     {30, 2000}},
    {"Ar",
     0.039948,
     3.39735477066e-05,
     0.0265172265102,
     520.330436204,
     4.63825273642e-05,
     1.02163583278,
     {83.78, 3273.1},
     {90, 3273.1}},
    {"H2O",
     0.018015,
     1.74247467972e-05,
     0.0366395032,
     1955.2442367,
     8.09032994333e-05,
     0.860784108932,
     {273.16, 1073.15},
     {273.16, 1073.15}},
    {"CO2",
     0.04401,
     2.37084625703e-05,
     0.0327692642084,
     1013.18240092,
     3.13840251495e-05,
     1.00481771369,
     {194.67, 1500},
     {194.67, 1500}},
    {"CO",
     0.02801,
     2.58083560869e-05,
     0.038179572423,
     1065.49348667,
     4.97761638746e-05,
     1.03540428157,
     {68.15, 1250},
     {70, 1500}},
    {"CH4",
     0.016043,
     1.69757059489e-05,
     0.0661462885542,
     2907.14786383,
     5.54429013833e-05,
     1.01963826329,
     {90.69, 1000},
     {111.63, 600}},
    {"C2H6",
     0.03007,
     1.47907545023e-05,
     0.0527158657007,
     2587.93013159,
     2.69908918201e-05,
     0.990762722679,
     {90.35, 1000},
     {184.55, 1000}},
    {"C2H4",
     0.028054,
     1.62027433698e-05,
     0.0497946147911,
     2220.78869753,
     2.97188067368e-05,
     0.999896700043,
     {169.41, 1000},
     {170, 590.92}},
    {"C3H8",
     0.044097,
     1.32776477599e-05,
     0.04537523111,
     2546.80510541,
     1.73511622825e-05,
     0.954779134288,
     {85.47, 1000},
     {231.11, 1000}},
    {"C3H6",
     0.042081,
     1.40746521508e-05,
     0.0427148481063,
     2258.87111368,
     1.85178927943e-05,
     0.959083293857,
     {87.89, 1000},
     {225.45, 1000}},
    {"C4H10",
     0.058123,
     1.22949812718e-05,
     0.0428951020486,
     2553.45468189,
     1.26033784637e-05,
     0.901331230558,
     {134.86, 1000},
     {272.65, 1000}},
    {"NH3",
     0.017031,
     1.74741646151e-05,
     0.051206111828,
     2465.10623137,
     7.48011475676e-05,
     0.966535855757,
     {195.41, 1000},
     {200, 900}},
    {"SO2",
     0.064064,
     2.13587245133e-05,
     0.0197703506307,
     724.889254112,
     1.96087965454e-05,
     0.937536860026,
     {197.67, 1000},
     {250, 900}},
    {"Cl2",
     0.070906,
     2.19012944311e-05,
     0.0156280522108,
     508.347934196,
     1.97431655628e-05,
     0.920953659148,
     {200, 1000},
     {200, 1000}},
    {"HCl",
     0.036461,
     2.41051536252e-05,
     0.0239350356286,
     803.988661738,
     4.00604086265e-05,
     0.985620879395,
     {200, 1000},
     {190, 700}},
    {"O3",
     0.047998,
     2.32475277199e-05,
     0.0354964894843,
     987.838552847,
     4.17291688453e-05,
     1.01592215116,
     {80.15, 1000},
     {161.85, 1000}},
    {"CH3OH",
     0.032042,
     1.64954089477e-05,
     0.038394437427,
     1861.31877504,
     3.42777189692e-05,
     0.894443788182,
     {240, 1000},
     {273, 684.37}},
    {"C6H6",
     0.078114,
     1.26128769796e-05,
     0.0289164748267,
     1765.77923534,
     1.04780484216e-05,
     0.669179963786,
     {278.68, 1000},
     {339.15, 1000}},
};

static fbr_gas_result pure_gas(const char *name, double temperature, double pressure, fbr_eos eos) {
    const fbr_gas_part part = {fbr_species_named(name), 1};
    fbr_gas_input in = fbr_gas_defaults();
    in.mixture = (fbr_mixture){&part, 1};
    in.reactant = part.species->is_liquid ? NULL : part.species;
    in.temperature = temperature;
    in.pressure = pressure;
    in.eos = eos;
    fbr_gas_result out;
    assert_int_equal(fbr_gas_solve(&in, &out), FBR_OK);
    fbr_gas_find_thermal(&in, &out.gas, &out.diagnosis);
    return out;
}

TEST(each_gas_has_the_properties_of_its_source) {
    assert_true(fbr_species_at(COUNT(gases))->is_liquid && !fbr_species_at(COUNT(gases) + 1));
    for (size_t i = 0; i < COUNT(gases); i++) {
        const fbr_gas_properties gas = pure_gas(gases[i].name, 500, FBR_ATMOSPHERE, FBR_EOS_IDEAL).gas;
        assert_close(gas.molar_mass, gases[i].molar_mass, 1e-11);
        assert_close(gas.mu, gases[i].mu, 1e-11);
        assert_close(gas.conductivity, gases[i].conductivity, 1e-11);
        assert_close(gas.cp_g, gases[i].cp_g, 1e-11);
        assert_close(gas.diffusivity, gases[i].diffusivity, 1e-11);
        assert_close(pure_gas(gases[i].name, 700, 1e7, FBR_EOS_PENG_ROBINSON).gas.compressibility, gases[i].Z, 1e-10);
    }
}

static void check_range(const char *name, fbr_correlation fit, const double range[2]) {
    const double temperatures[] = {0.999 * range[0], 1.001 * range[0], 0.999 * range[1], 1.001 * range[1]};
    for (size_t i = 0; i < COUNT(temperatures); i++) {
        const unsigned outside = pure_gas(name, temperatures[i], 1e4, FBR_EOS_IDEAL).diagnosis.out_of_range;
        assert_int_equal((outside & fit) != 0, i == 0 || i == 3);
    }
}

TEST(each_fit_warns_just_beyond_its_range) {
    for (size_t i = 0; i < COUNT(gases); i++) {
        check_range(gases[i].name, FBR_RANGE_VISCOSITY, gases[i].mu_range);
        check_range(gases[i].name, FBR_RANGE_CONDUCTIVITY, gases[i].conductivity_range);
    }
    check_range("water", FBR_RANGE_WATER, (const double[]){273.15, 423.15});
}

static bool condenses(const char *name, double temperature, double pressure) {
    return (pure_gas(name, temperature, pressure, FBR_EOS_IDEAL).diagnosis.warnings & FBR_WARN_CONDENSES) != 0;
}

TEST(propane_condenses_at_wilsons_vapour_pressure) {
    assert_false(condenses("C3H8", 300, 1.00254e+06));
    assert_true(condenses("C3H8", 300, 1.00274e+06));
}

RUN_TESTS(CASE(each_gas_has_the_properties_of_its_source), CASE(each_fit_warns_just_beyond_its_range),
          CASE(propane_condenses_at_wilsons_vapour_pressure))
