/* Bubble and emulsion gas in plug flow at first order, both entering at the feed's concentration:
 *
 *     q_b dC_b/dz = -e (C_b - C_e) - s_b C_b        q_e dC_e/dz = e (C_b - C_e) - s_e C_e */
#ifndef FBR_CORE_MODELS_TWO_STREAMS_H
#define FBR_CORE_MODELS_TWO_STREAMS_H

#include "core/models/model.h"

typedef struct fbr_two_streams {
    double q_b, q_e;    /* m/s */
    double e, s_b, s_e; /* 1/s per bed volume */
    double u_0;         /* m/s; the outflow is measured against it */
} fbr_two_streams;

/* Davidson and Harrison's (1963): the bubbles carry all gas beyond u_mf, and hold no solids. */
static inline fbr_two_streams fbr_davidson_streams(const fbr_reactor *r) {
    const fbr_bed_properties *bed = &r->out->bed;
    return (fbr_two_streams){.q_b = bed->vessel.u_0 - bed->powder.u_mf,
                             .q_e = bed->powder.u_mf,
                             .e = bed->bubble.delta * r->out->K_bc,
                             .s_b = 0,
                             .s_e = bed->bubble.f_total * r->k,
                             .u_0 = bed->vessel.u_0};
}

double fbr_two_streams_extent(fbr_reactor *r, double height);
bool fbr_two_streams_profile(fbr_reactor *r, double height, fbr_profile_point *points, size_t count);

#endif
