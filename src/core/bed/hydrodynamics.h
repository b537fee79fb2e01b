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
/* The same for a bed, which may give its shell instead. */
bool fbr_bed_vessel_find(const fbr_bed_input *in, fbr_vessel *out, fbr_diagnosis *d);

/* m2 that the tubes leave, with the dummy ones that a given d_te calls for. An unset count is no tubes. */
double fbr_open_area(fbr_vessel_shell shell, double d_te, fbr_diagnosis *d);

#define FBR_USUAL_TUBE 0.08 /* m */

#define FBR_VESSEL_UNSET \
    { FBR_UNSET, FBR_UNSET, FBR_UNSET, FBR_UNSET }

/* Holes per m2, from either way to give their spacing; unset if neither is. */
static inline double fbr_orifice_density(double given, double pitch, fbr_layout layout) {
    return fbr_is_set(pitch) ? (layout == FBR_LAYOUT_SQUARE ? 1 : 2 / sqrt(3)) / (pitch * pitch) : given;
}

/* Finds all that the correlation needs but the height. has_own_first_bubble: Mori and Wen's for a porous plate. */
void fbr_growth_prepare(const fbr_bed_input *in, bool has_own_first_bubble, fbr_bed_properties *bed, fbr_diagnosis *d);

/* The correlation's bubble at a height z above the distributor, m. */
double fbr_grown_size(const fbr_bed_properties *bed, double z);
/* The height whose bubble stands for all below it, m: 0, unless bubbles start from nothing. */
double fbr_lowest_bubble(const fbr_bed_properties *bed, double g);

/* Warns where the correlation that set the present bubble does not hold. */
void fbr_growth_warn_if_outside(const fbr_bed_properties *bed, fbr_diagnosis *d);

/* The speed of a lone slug, m/s. */
static inline double fbr_lone_slug_velocity(double d_t, double g) {
    return 0.35 * sqrt(g * d_t); /* Stewart and Davidson (1967) */
}

/* The bed whose gas beyond u_mf rises in slugs: sets delta and f_total, and gives u_slug. */
static inline double fbr_place_slugs(const fbr_bed_input *in, fbr_bed_properties *bed) {
    const double x = bed->vessel.u_0 - bed->powder.u_mf;
    const double u_slug = x + fbr_lone_slug_velocity(bed->vessel.d_t, in->g);
    bed->bubble.delta = fbr_given_or(in->bubble.delta, x / u_slug);
    bed->bubble.f_total = (1 - bed->powder.eps_mf) * (1 - bed->bubble.delta);
    bed->bubble.eps_f = 1 - bed->bubble.f_total;
    return u_slug;
}

/* Slugs need enough gas, a deep bed and a coarse powder. */
void fbr_warn_unless_slugs_form(double g, const fbr_bed_properties *bed, double solids, fbr_diagnosis *d);

static inline bool fbr_is_fine(const fbr_powder_properties *powder) {
    if (powder->geldart == FBR_GELDART_UNKNOWN) {
        return powder->u_mf < 0.01; /* m/s */
    }
    return powder->geldart == FBR_GELDART_A || powder->geldart == FBR_GELDART_C;
}

/* Richardson and Zaki's n, by Khan and Richardson's (1989) fit, with no wall effect. */
double fbr_expansion_index(double Ar);

/* Each gives the voidage at the bed's u_0, which is above u_mf. *u_loose is set where it shapes that. */
bool fbr_expand_by_richardson_zaki(const fbr_bed_properties *bed, double n, double *eps_f, double *u_loose,
                                   fbr_diagnosis *d);
bool fbr_expand_by_ergun(const fbr_bed_properties *bed, double sphericity, double *eps_f, fbr_diagnosis *d);

#endif
