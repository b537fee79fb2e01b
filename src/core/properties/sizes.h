/* Size distributions. */
#ifndef FBR_CORE_PROPERTIES_SIZES_H
#define FBR_CORE_PROPERTIES_SIZES_H

#include "core/common/check.h"
#include "fbr/particle.h"

/* Checks the classes, warns of an open top, and gives the sum of their fractions. */
bool fbr_sizes_check(const fbr_sizes *sizes, double *total, fbr_diagnosis *d);

/* d_p as given, or the Sauter mean of the sieve. */
bool fbr_mean_size(double given, const fbr_sizes *sieve, double *d_p, fbr_diagnosis *d);

#define FBR_FINE_SIZE 45e-6 /* m: the classes under it are the fines */

fbr_size_spread fbr_spread_of(const fbr_sizes *sizes);

#endif
