/* The vessel, the growth of bubbles and the expansion of a bed. */
#ifndef FBR_CORE_BED_HYDRODYNAMICS_H
#define FBR_CORE_BED_HYDRODYNAMICS_H

#include "core/common/check.h"
#include "core/properties/particle.h"
#include "fbr/bed.h"
#include "numeric/calculus.h"

/* The vessel's section and its gas flow. */
bool fbr_vessel_check(const fbr_vessel *in, fbr_diagnosis *d);
bool fbr_vessel_find(const fbr_vessel *in, fbr_vessel *out, fbr_diagnosis *d);

#define FBR_VESSEL_UNSET \
    { FBR_UNSET, FBR_UNSET, FBR_UNSET, FBR_UNSET }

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

/* Richardson and Zaki's n, by Khan and Richardson's (1989) fit, with no wall effect. */
double fbr_expansion_index(double Ar);

/* Each gives the voidage at the bed's u_0, which is above u_mf. *u_loose is set where it shapes that. */
bool fbr_expand_by_richardson_zaki(const fbr_bed_properties *bed, double n, double *eps_f, double *u_loose,
                                   fbr_diagnosis *d);
bool fbr_expand_by_ergun(const fbr_bed_properties *bed, double sphericity, double *eps_f, fbr_diagnosis *d);

#endif
