/* The first two parts of a design: the bed, and the plate under it. */
#ifndef FBR_CORE_VESSEL_DESIGN_BED_H
#define FBR_CORE_VESSEL_DESIGN_BED_H

#include "core/network/chemistry.h"
#include "core/reactor/reactor.h"
#include "core/vessel/distributor.h"
#include "fbr/design.h"

/* A design on its way through the parts. */
typedef struct {
    const fbr_design_input *in;
    fbr_reactor_input reactor;
    fbr_design_result *out;
    fbr_scope scope;
} fbr_plant;

/* fbr_design_solve, less what only describes the bed. */
fbr_status fbr_design_solve_essentials(const fbr_design_input *in, fbr_design_result *out);

/* Books the warnings since the last part to this one, and passes on whether it succeeded. */
static inline bool fbr_end_part(fbr_design_result *out, fbr_part part, bool is_done) {
    out->warnings_of[part] = out->diagnosis.warnings;
    out->diagnosis.warnings = 0;
    out->failed_part = part;
    return is_done;
}

/* Are there rates, or a size that needs them? */
static inline bool fbr_has_reaction(const fbr_reactor_input *in) {
    return (in->network && fbr_has_rates(in->network)) || fbr_is_set(in->kinetics.k) ||
           fbr_is_set(in->kinetics.k_mass) || fbr_is_set(in->size.conversion) || fbr_is_set(in->production);
}

bool fbr_find_bed_and_plate(fbr_plant *p);

/* Is any of its hardware given, and its bed too? */
bool fbr_is_rated(const fbr_design_input *in);

#endif
