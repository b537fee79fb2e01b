/* Bubbles that grow as they rise, and the height that goes with them. */
#ifndef FBR_CORE_BED_GROWTH_H
#define FBR_CORE_BED_GROWTH_H

#include "core/common/check.h"
#include "fbr/bed.h"
#include "numeric/function.h"

/* d_b at a height z above the distributor, m. */
double fbr_bubble_size(const fbr_bed_input *in, const fbr_bed_properties *bed, double z);

/* False for a porous plate, and where the orifices' bubbles would touch. x is u_0 - u_mf. */
bool fbr_bubbles_leave_orifices(double x, double orifice_density, double g);

/* Fills in the sizes at the distributor and far above it, for the correlations that have them. */
void fbr_growth_prepare(const fbr_bed_input *in, fbr_bed_properties *bed, fbr_diagnosis *d);

/* For a growing bubble: the least height at which `shortfall` is zero, looking upwards from about `guess`.
 * The function is undefined at a height that has no valid bed, and leaves the cause in d. On success d is clear. */
bool fbr_coupled_height(fbr_function shortfall, double guess, double *height, fbr_diagnosis *d);

#endif
