/* The ways to say how much solid a bed holds. */
#ifndef FBR_CORE_BED_INVENTORY_H
#define FBR_CORE_BED_INVENTORY_H

#include "core/common/check.h"
#include "fbr/fluidization.h"

#define FBR_INVENTORY_UNSET \
    { FBR_UNSET, FBR_UNSET, FBR_UNSET, FBR_UNSET }

bool fbr_inventory_check(const fbr_inventory *in, fbr_diagnosis *d);

/* What converts between them. */
typedef struct {
    double rho_s, area, eps_mf, eps_m;
} fbr_packing;

static inline fbr_packing fbr_packing_of(const fbr_bed_input *in, const fbr_bed_properties *bed, double eps_m) {
    return (fbr_packing){in->powder.rho_s, bed->vessel.area, bed->powder.eps_mf,
                         fbr_given_or(eps_m, bed->powder.eps_m)};
}

/* m3 of solid per m2, from any but the expanded height. */
static inline double fbr_solids_of(fbr_inventory size, fbr_packing p) {
    if (fbr_is_set(size.weight)) {
        return size.weight / (p.rho_s * p.area);
    }
    return fbr_is_set(size.height_mf) ? size.height_mf * (1 - p.eps_mf) : size.height_settled * (1 - p.eps_m);
}

/* Fills in those three where they are not given. */
static inline fbr_inventory fbr_inventory_of(fbr_inventory given, double solids, fbr_packing p) {
    return (fbr_inventory){fbr_given_or(given.weight, solids * p.rho_s * p.area),
                           fbr_given_or(given.height_mf, solids / (1 - p.eps_mf)),
                           fbr_given_or(given.height_settled, solids / (1 - p.eps_m)), given.height};
}

/* The weight of the solids less their buoyancy, per area and per m of solid. An unknown fluid weighs nothing. */
static inline double fbr_specific_weight(const fbr_bed_input *in, const fbr_bed_properties *bed) {
    return (in->powder.rho_s - fbr_given_or(bed->gas.rho_g, 0)) * in->g;
}

#endif
