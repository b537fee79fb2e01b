/* Bubbles about as fast as the emulsion gas, which sweeps through them (Kunii and Levenspiel 1991, chapter 12). */
#include "core/models/two_streams.h"

static bool prepare(fbr_reactor *r) {
    const fbr_bed_properties *bed = &r->out->bed;
    r->out->q_b = bed->bubble.delta * (bed->bubble.u_b + 3 * bed->powder.u_mf);
    r->out->u_emulsion = (1 - bed->bubble.delta) * bed->powder.u_mf;
    return true;
}

static fbr_two_streams streams_of(const fbr_reactor *r) {
    const fbr_reactor_result *out = r->out;
    const fbr_bubble_properties *b = &out->bed.bubble;
    return (fbr_two_streams){.q_b = out->q_b,
                             .q_e = out->u_emulsion,
                             .e = 4.5 * b->delta * out->bed.powder.u_mf / b->d_b,
                             .s_b = out->f_b * r->k,
                             .s_e = (b->f_total - out->f_b) * r->k,
                             .u_0 = out->bed.vessel.u_0};
}

const fbr_reactor_model fbr_model_intermediate = {
    .regions = FBR_REGIONS_SWEPT,
    .delta_form = FBR_DELTA_SLOW,
    .needs = "q_b u_emulsion f_b f_total d_b",
    .balances = "q_b*dC_b/dz = -e*(C_b - C_e) - f_b*k*C_b and u_emulsion*dC_e/dz = e*(C_b - C_e) - "
                "(f_total - f_b)*k*C_e, where e = 4.5*delta*u_mf/d_b",
    .prepare = prepare,
    .extent = fbr_two_streams_extent,
    .profile = fbr_two_streams_profile,
    .streams = streams_of};
