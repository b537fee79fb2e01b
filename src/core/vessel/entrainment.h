/* What leaves a bed that is already known. */
#ifndef FBR_CORE_VESSEL_ENTRAINMENT_H
#define FBR_CORE_VESSEL_ENTRAINMENT_H

#include "core/common/check.h"
#include "fbr/entrainment.h"

#define FBR_ELUTRIATION_DEFAULTS \
    { FBR_ELUTRIATION_GELDART, FBR_UNSET, FBR_UNSET, FBR_UNSET, FBR_TDH_DEFAULT }

bool fbr_elutriation_check(const fbr_elutriation *in, fbr_diagnosis *d);

/* Sets the transport disengaging height, with its method and d_surface. */
void fbr_tdh_find(const fbr_elutriation *in, const fbr_vessel *vessel, fbr_elutriation_result *out, fbr_diagnosis *d);

/* K, kg/m2 s: the flux from a bed of this one size, as collected by Kunii and Levenspiel (1991), chapter 7. */
double fbr_elutriation_constant(fbr_elutriation_method method, const fbr_bed_input *in, const fbr_bed_properties *bed,
                                double size, double u_t);
/* Warns of a gas that would hold this many kg of solids in a m3. */
static inline void fbr_warn_if_choked(double loading, double rho_s, fbr_diagnosis *d) {
    fbr_warn_if_outside(d, FBR_RANGE_LOADING, "their part of its volume", loading / rho_s, 0, 0.1);
}

/* `out` already holds the tdh, and the freeboard and the decay as far as they are given. */
bool fbr_elutriation_find(const fbr_elutriation *in, const fbr_bed_input *bed_in, const fbr_bed_properties *bed,
                          fbr_elutriation_result *out, fbr_diagnosis *d);

/* The dust, one class at a time. A class's fraction is in proportion to its flux, and may be 0. */
typedef struct {
    const fbr_bed_input *in;
    const fbr_bed_properties *bed;
    fbr_elutriation_method method;
    size_t count;
    bool is_lifted; /* if none of it is, the dust is like the bed */
} fbr_dust;

fbr_dust fbr_dust_of(const fbr_bed_input *in, const fbr_bed_properties *bed, fbr_elutriation_method method);
fbr_size_class fbr_dust_class(const fbr_dust *dust, size_t index);

#endif
