/* The balances of bubble, cloud and emulsion for many species, with the bulk flow that a change of moles drives. */
#ifndef FBR_CORE_NETWORK_THREE_REGIONS_H
#define FBR_CORE_NETWORK_THREE_REGIONS_H

#include "core/bed/formulas.h"
#include "core/network/march.h"

/* The bed at one height. */
typedef struct {
    double bubble_time; /* u/(u_b u_0), s/m */
    fbr_solids_split solids;
    fbr_exchange exchange;
    double f_total;
} fbr_local_bed;

typedef struct fbr_three_regions {
    /* Finds the bed at z, where the gas's flow is this many times the feed's. False if there is none. */
    bool (*find_bed)(struct fbr_three_regions *self, double z, double flow_ratio, fbr_local_bed *bed);
    double rate_scale; /* takes a rate to mole fraction per second in a volume of solid */
    fbr_march march;   /* over the height; its catalyst is m3 of solid per m2 */
    fbr_sources sources;
} fbr_three_regions;

/* The places in the state where the regions' mole fractions start. */
static inline size_t fbr_cloud_place(const fbr_chemistry *c) {
    return fbr_catalyst_place(c) + 1;
}

static inline size_t fbr_emulsion_place(const fbr_chemistry *c) {
    return fbr_cloud_place(c) + c->count + 1;
}

/* The caller has set the first two members. End the march whether or not it starts. */
bool fbr_three_regions_start(fbr_three_regions *r, fbr_chemistry *c, fbr_diagnosis *d);

#endif
