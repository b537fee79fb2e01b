#include "core/properties/thermodynamics.h"

#include <math.h>

static const double STANDARD_TEMPERATURE = 298.15; /* K */

/* The integrals of cp/R and of cp/(R t) over t = T/1000 K. */
static fbr_formation integrals_of_cp(const double c[5], double t) {
    return (fbr_formation){t * (c[0] + t * (c[1] / 2 + t * (c[2] / 3 + t * c[3] / 4))) - c[4] / t,
                           c[0] * log(t) + t * (c[1] + t * (c[2] / 2 + t * c[3] / 3)) - c[4] / (2 * t * t)};
}

fbr_formation fbr_formation_at(const fbr_species *gas, double T) {
    if (gas->entropy == 0) {
        return (fbr_formation){FBR_UNSET, FBR_UNSET};
    }
    const fbr_formation from = integrals_of_cp(gas->cp, STANDARD_TEMPERATURE / 1000);
    const fbr_formation to = integrals_of_cp(gas->cp, T / 1000);
    return (fbr_formation){gas->enthalpy + 1000 * FBR_GAS_CONSTANT * (to.enthalpy - from.enthalpy),
                           gas->entropy + FBR_GAS_CONSTANT * (to.entropy - from.entropy)};
}
