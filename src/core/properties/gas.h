/* The gas's properties. A check looks at inputs alone; a find fills in what they allow, and leaves the rest unset. */
#ifndef FBR_CORE_PROPERTIES_GAS_H
#define FBR_CORE_PROPERTIES_GAS_H

#include "core/common/check.h"
#include "fbr/gas.h"

#define FBR_DENSEST_GAS 100.0 /* kg/m3; a denser fluid is not held to what is usual for gases */

bool fbr_gas_check(const fbr_gas_input *in, fbr_diagnosis *d);
bool fbr_gas_find(const fbr_gas_input *in, fbr_gas_properties *gas, fbr_diagnosis *d);

/* Adds the conductivity and cp_g, after fbr_gas_find. */
void fbr_gas_find_thermal(const fbr_gas_input *in, fbr_gas_properties *gas, fbr_diagnosis *d);

/* The mean heat capacity between two temperatures, J/kg K. */
double fbr_gas_mean_cp(const fbr_gas_input *in, double from, double to, fbr_diagnosis *d);

/* The part of `gas`, by moles, that is `wanted`: all, none, or for air that of N2, O2 or Ar. */
double fbr_part_of(const fbr_species *gas, const fbr_species *wanted);
/* The reactant's mole fraction; unset if it is no part of the mixture. */
double fbr_reactant_fraction(const fbr_gas_input *in);

static inline bool fbr_has_viscosity(const fbr_species *s) {
    return s->c1 != 0;
}
/* True too of a mixture that is not given. */
static inline bool fbr_has_built_in_gas(fbr_mixture mixture) {
    bool has_one = mixture.count == 0;
    for (size_t i = 0; i < mixture.count; i++) {
        const fbr_species *s = mixture.parts[i].species;
        has_one = has_one || (mixture.parts[i].fraction > 0 && (fbr_has_viscosity(s) || s->is_liquid));
    }
    return has_one;
}
static inline bool fbr_is_water(const fbr_gas_input *in) {
    return in->mixture.count == 1 && in->mixture.parts[0].species->is_liquid;
}

static inline bool fbr_is_liquid(const fbr_gas_input *in) {
    return fbr_is_set(in->rho_g) ? in->rho_g >= FBR_LIGHTEST_LIQUID : fbr_is_water(in);
}

/* m3/mol, at the gas's temperature and pressure. */
static inline double fbr_molar_volume(const fbr_gas_input *in, const fbr_gas_properties *gas) {
    if (fbr_is_water(in)) {
        return gas->molar_mass / gas->rho_g;
    }
    return fbr_given_or(gas->compressibility, 1) * FBR_GAS_CONSTANT * in->temperature / in->pressure;
}

/* The adiabatic work that raises a gas's pressure by this part of itself, over its P V at the intake. */
static inline double fbr_compression_work(double rise, double kappa) {
    const double exponent = (kappa - 1) / kappa;
    return expm1(exponent * log1p(rise)) / exponent;
}

static inline void fbr_warn_if_liquid(const fbr_gas_properties *gas, fbr_diagnosis *d) {
    if (gas->rho_g >= FBR_LIGHTEST_LIQUID) {
        fbr_note_outlier(d, FBR_RANGE_GAS_ALONE, "rho_g, kg/m3", gas->rho_g);
    }
}

#endif
