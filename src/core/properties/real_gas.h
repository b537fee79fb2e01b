/* How far a gas is from ideal, and from condensing. */
#ifndef FBR_CORE_PROPERTIES_REAL_GAS_H
#define FBR_CORE_PROPERTIES_REAL_GAS_H

#include "core/common/check.h"
#include "fbr/gas.h"

/* Peng and Robinson's Z if the input asks for it. Else unset, with a warning if Z would be over 5% from 1.
 * total: the sum of the mole fractions. */
double fbr_compressibility(const fbr_gas_input *in, double total, fbr_diagnosis *d);

/* The sum of y P/P_sat over the gases below their critical temperature. Above 1, some of the gas is liquid. */
double fbr_saturation(const fbr_gas_input *in, double total);

#endif
