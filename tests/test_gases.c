/* Real gases, and their thermal properties. */
#include "support.h"

static fbr_gas_result gas_at(const char *name, double T, double P, fbr_eos eos) {
    const fbr_gas_part part = {fbr_species_named(name), 1};
    fbr_gas_input in = fbr_gas_defaults();
    in.mixture = (fbr_mixture){&part, 1};
    in.temperature = T;
    in.pressure = P;
    in.eos = eos;
    fbr_gas_result out;
    assert_int_equal(fbr_gas_solve(&in, &out), FBR_OK);
    return out;
}

/* The pressure-explicit form of the equation, on the density that its cubic gave. */
TEST(the_density_satisfies_peng_and_robinsons_equation) {
    for (int i = 0; i < 500; i++) {
        const fbr_species *s = fbr_species_at(pick(22));
        const double T = s->t_critical * log_uniform(0.6, 4);
        const double P = s->p_critical * log_uniform(0.01, 3);
        const double V = s->molar_mass / gas_at(s->name, T, P, FBR_EOS_PENG_ROBINSON).gas.rho_g;
        const double RT_c = FBR_GAS_CONSTANT * s->t_critical;
        const double kappa = 0.37464 + 1.54226 * s->acentric - 0.26992 * s->acentric * s->acentric;
        const double a = 0.45724 * RT_c * RT_c / s->p_critical * pow(1 + kappa * (1 - sqrt(T / s->t_critical)), 2);
        const double b = 0.07780 * RT_c / s->p_critical;
        assert_close(FBR_GAS_CONSTANT * T / (V - b) - a / (V * V + 2 * b * V - b * b), P, 1e-6);
    }
}

TEST(at_low_pressure_every_gas_is_ideal) {
    for (size_t i = 0; i < 22; i++) {
        const char *name = fbr_species_at(i)->name;
        assert_close(gas_at(name, 600, 1, FBR_EOS_PENG_ROBINSON).gas.rho_g,
                     gas_at(name, 600, 1, FBR_EOS_IDEAL).gas.rho_g, 1e-6);
    }
}

TEST(a_gas_that_is_not_ideal_or_not_a_gas_is_warned_of) {
    assert_true(gas_at("C3H6", 343, 25e5, FBR_EOS_IDEAL).diagnosis.warnings & FBR_WARN_NON_IDEAL);
    assert_int_equal(gas_at("C3H6", 343, 25e5, FBR_EOS_PENG_ROBINSON).diagnosis.warnings, 0);
    assert_true(gas_at("steam", 293, 101325, FBR_EOS_IDEAL).diagnosis.warnings & FBR_WARN_CONDENSES);
    assert_int_equal(gas_at("steam", 400, 101325, FBR_EOS_IDEAL).diagnosis.warnings, 0);
}

/* Air at 300 K has 1007 J/kg K and 0.0263 W/m K (Incropera, table A.4); a monatomic gas has 5/2 R. */
TEST(thermal_properties_match_the_handbook) {
    assert_close(gas_at("air", 300, 1e5, FBR_EOS_IDEAL).gas.cp_g, 1007, 0.01);
    assert_close(gas_at("air", 300, 1e5, FBR_EOS_IDEAL).gas.conductivity, 0.0263, 0.01);
    assert_close(gas_at("He", 900, 1e5, FBR_EOS_IDEAL).gas.cp_g, 2.5 * FBR_GAS_CONSTANT / 4.0026e-3, 1e-12);
}

TEST(a_real_gas_converts_its_flows) {
    const char *json = run("packed --dp 3mm --eps 0.4 --H 1 --dt 1 --gas C3H6 --T 70C --P 25bar --eos peng-robinson "
                           "--flow 10mol/s --format json")
                           .out;
    assert_close(json_number(json, "flow") * json_number(json, "rho_g"), 10 * 42.081e-3, 1e-12);
}

TEST(transfer_takes_heat_from_the_gas_and_keeps_its_columns) {
    const char *const bed = "transfer --u0 0.3 --db 2cm --dp 280um --rho-s 1500 --gas air --T 20C --format csv";
    assert_has(run("%s", bed).out, "Nu_bed,status");
    assert_has(run("%s --D 2e-5", bed).out, "Sh_bed,status");
    assert_has(run("%s --D 2e-5 --cp-g 1000", bed).out, "Sh_bed,Nu_bed,status");
}

RUN_TESTS(CASE(the_density_satisfies_peng_and_robinsons_equation), CASE(at_low_pressure_every_gas_is_ideal),
          CASE(a_gas_that_is_not_ideal_or_not_a_gas_is_warned_of), CASE(thermal_properties_match_the_handbook),
          CASE(a_real_gas_converts_its_flows), CASE(transfer_takes_heat_from_the_gas_and_keeps_its_columns))
