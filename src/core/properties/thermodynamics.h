/* A gas beyond its transport properties: how far it is from ideal, and its enthalpy and entropy. */
#ifndef FBR_CORE_PROPERTIES_THERMODYNAMICS_H
#define FBR_CORE_PROPERTIES_THERMODYNAMICS_H

#include "core/common/check.h"
#include "fbr/gas.h"

/* Peng and Robinson's Z if the input asks for it. Else unset, with a warning if Z would be over 5% from 1.
 * total: the sum of the mole fractions. */
double fbr_compressibility(const fbr_gas_input *in, double total, fbr_diagnosis *d);

/* The sum of y P/P_sat over the gases below their critical temperature. Above 1, some of the gas is liquid. */
double fbr_saturation(const fbr_gas_input *in, double total);

/* The enthalpy and entropy of an ideal gas, from which reactions get their heats and equilibrium constants. */
#define FBR_STANDARD_PRESSURE 1e5 /* Pa */

typedef struct {
    double enthalpy; /* J/mol, with that of formation */
    double entropy;  /* J/mol K, at 1 bar */
} fbr_formation;

/* Good from 250 to 1500 K. Both are unset for a gas without the data. */
fbr_formation fbr_formation_at(const fbr_species *gas, double T);

#endif
