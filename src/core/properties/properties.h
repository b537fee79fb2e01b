/* The steps from measured properties that several calculations share.
 * A check looks at inputs alone. A find fills in what its inputs allow, and leaves the rest unset. */
#ifndef FBR_CORE_PROPERTIES_PROPERTIES_H
#define FBR_CORE_PROPERTIES_PROPERTIES_H

#include "core/common/check.h"
#include "fbr/bed.h"

#define FBR_DENSEST_GAS 100.0 /* kg/m3; from here on the fluid is taken for a liquid */

bool fbr_gas_check(const fbr_gas_input *in, fbr_diagnosis *d);
bool fbr_gas_find(const fbr_gas_input *in, fbr_gas_properties *gas, fbr_diagnosis *d);

/* Checks the classes, warns of an open top, and gives the sum of their fractions. */
bool fbr_sizes_check(const fbr_sizes *sizes, double *total, fbr_diagnosis *d);

/* d_p as given, or the Sauter mean of the sieve. */
bool fbr_mean_size(double given, const fbr_sizes *sieve, double *d_p, fbr_diagnosis *d);

/* Ergun's pressure gradient is mu u/d^2 times `viscous`, plus rho u^2/d times `inertial`. */
typedef struct {
    double viscous, inertial;
} fbr_ergun;

fbr_ergun fbr_ergun_terms(double eps, double sphericity);

bool fbr_solid_sinks(double rho_s, double rho_g, fbr_diagnosis *d);
bool fbr_powder_check(const fbr_powder_input *in, fbr_diagnosis *d);
bool fbr_powder_find(const fbr_powder_input *in, const fbr_gas_properties *gas, double g, fbr_powder_properties *out,
                     fbr_diagnosis *d);

bool fbr_vessel_check(const fbr_vessel *in, fbr_diagnosis *d);
bool fbr_vessel_find(const fbr_vessel *in, fbr_vessel *out, fbr_diagnosis *d);

#define FBR_VESSEL_UNSET \
    { FBR_UNSET, FBR_UNSET, FBR_UNSET, FBR_UNSET }

#endif
