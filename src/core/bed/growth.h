/* Bubbles that grow as they rise, and the height that goes with them. */
#ifndef FBR_CORE_BED_GROWTH_H
#define FBR_CORE_BED_GROWTH_H

#include "core/properties/particle.h"
#include "fbr/bed.h"
#include "numeric/function.h"

/* Holes per m2, from either way to give their spacing; unset if neither is. */
static inline double fbr_orifice_density(double given, double pitch, fbr_layout layout) {
    return fbr_is_set(pitch) ? (layout == FBR_LAYOUT_SQUARE ? 1 : 2 / sqrt(3)) / (pitch * pitch) : given;
}

/* Finds all that the correlation needs but the height. has_own_first_bubble: Mori and Wen's for a porous plate. */
void fbr_growth_prepare(const fbr_bed_input *in, bool has_own_first_bubble, fbr_bed_properties *bed, fbr_diagnosis *d);

/* The correlation's bubble at a height z above the distributor, m. */
double fbr_grown_size(fbr_growth growth, const fbr_bed_properties *bed, double z);

/* Warns where the correlation that set the present bubble does not hold. */
void fbr_growth_warn_if_outside(fbr_growth growth, const fbr_bed_properties *bed, fbr_diagnosis *d);

/* For a growing bubble: the least height at which `shortfall` is zero, looking upwards from about `guess`.
 * The function is undefined at a height that has no valid bed, and leaves the cause in d. On success d is clear. */
bool fbr_coupled_height(fbr_function shortfall, double guess, double *height, fbr_diagnosis *d);

#endif
