#include "core/properties/thermodynamics.h"

#include <math.h>

static const double STANDARD_TEMPERATURE = 298.15; /* K */

/* The integrals of cp/R and of cp/(R t) over t = T/1000 K. */
static fbr_formation integrals_of_cp(const double c[5], double t) {
    return (fbr_formation){t * (c[0] + t * (c[1] / 2 + t * (c[2] / 3 + t * c[3] / 4))) - c[4] / t,
                           c[0] * log(t) + t * (c[1] + t * (c[2] / 2 + t * c[3] / 3)) - c[4] / (2 * t * t)};
}

/* The heat capacity is constant between the points of the table, and beyond its ends. */
static fbr_formation solid_at(const fbr_species *solid, double T) {
    fbr_formation at = {solid->enthalpy, solid->entropy};
    double from = STANDARD_TEMPERATURE;
    for (int i = 0;; i++) {
        const double to = 400 + 200 * i;
        const double cp = (solid->heat_content[i] - (i > 0 ? solid->heat_content[i - 1] : 0)) / (to - from);
        const bool is_last = T <= to || i == 5 || solid->heat_content[i + 1] == 0;
        const double end = is_last ? T : to;
        at.enthalpy += cp * (end - from);
        at.entropy += cp * log(end / from);
        if (is_last) {
            return at;
        }
        from = to;
    }
}

fbr_formation fbr_formation_at(const fbr_species *gas, double T) {
    if (gas->entropy == 0) {
        return (fbr_formation){FBR_UNSET, FBR_UNSET};
    }
    if (gas->heat_content) {
        return solid_at(gas, T);
    }
    const fbr_formation from = integrals_of_cp(gas->cp, STANDARD_TEMPERATURE / 1000);
    const fbr_formation to = integrals_of_cp(gas->cp, T / 1000);
    return (fbr_formation){gas->enthalpy + 1000 * FBR_GAS_CONSTANT * (to.enthalpy - from.enthalpy),
                           gas->entropy + FBR_GAS_CONSTANT * (to.entropy - from.entropy)};
}
