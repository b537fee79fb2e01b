/* The enthalpy and entropy of an ideal gas, from which reactions get their heats and equilibrium constants. */
#ifndef FBR_CORE_PROPERTIES_FORMATION_H
#define FBR_CORE_PROPERTIES_FORMATION_H

#include "fbr/gas.h"

#define FBR_STANDARD_PRESSURE 1e5 /* Pa */

typedef struct {
    double enthalpy; /* J/mol, with that of formation */
    double entropy;  /* J/mol K, at 1 bar */
} fbr_formation;

/* Good from 250 to 1500 K. Both are unset for a gas without the data. */
fbr_formation fbr_formation_at(const fbr_species *gas, double T);

#endif
