/* A powder's sizes and its terminal velocity. */
#ifndef FBR_CORE_PROPERTIES_POWDER_H
#define FBR_CORE_PROPERTIES_POWDER_H

#include "core/common/check.h"
#include "fbr/particle.h"

/* Checks the classes, warns of an open top, and gives the sum of their fractions. */
bool fbr_sizes_check(const fbr_sizes *sizes, double *total, fbr_diagnosis *d);

/* d_p as given, or the Sauter mean of the sieve. */
bool fbr_mean_size(double given, const fbr_sizes *sieve, double *d_p, fbr_diagnosis *d);

#define FBR_FINE_SIZE 45e-6 /* m: the classes under it are the fines */

fbr_size_spread fbr_spread_of(const fbr_sizes *sizes);

/* Re at the terminal velocity, by the explicit formula or the drag curve. */
double fbr_terminal_reynolds(fbr_ut_method method, double d_p_star, double sphericity);

/* Of a particle of this size and otherwise like the powder's, m/s. */
double fbr_terminal_velocity(const fbr_powder_input *in, const fbr_gas_properties *gas,
                             const fbr_powder_properties *powder, double size);

#endif
