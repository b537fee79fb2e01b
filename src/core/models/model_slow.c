/* Slow, cloudless bubbles in a bed of large particles (Kunii and Levenspiel 1991, chapter 12).
 * The gas overtakes the bubbles, so it has one concentration at each height. */
#include "core/models/closed_forms.h"

static bool begin(fbr_reactor *r) {
    return fbr_begin_bubbles(r, false);
}

static bool place(fbr_reactor *r, double z) {
    fbr_bed_properties *bed = &r->out->bed;
    fbr_diagnosis *d = &r->out->diagnosis;
    return fbr_bed_bubbles(&r->in->bed, z, false, bed, d) &&
           fbr_need(d, bed->vessel.u_0 + bed->bubble.f_total + bed->powder.u_mf, "u_0 u_mf eps_mf d_b");
}

static fbr_zone zone(const fbr_reactor *r) {
    const fbr_bed_properties *bed = &r->out->bed;
    const double met = (1 - bed->bubble.delta) * bed->powder.u_mf / bed->vessel.u_0;
    return fbr_with_stream_gas(
        (fbr_zone){.stream.solids = bed->bubble.f_total * met, .f_total = bed->bubble.f_total, .contact = 1});
}

static bool finish(fbr_reactor *r, const fbr_bed_top *top) {
    fbr_warn_if(&r->out->diagnosis, r->out->bed.bubble.u_b > 2 * r->out->bed.bubble.u_f, FBR_WARN_FAST_BUBBLES);
    return fbr_finish_bubbles(r, top);
}

const fbr_flow_model fbr_model_slow = {.delta_form = FBR_DELTA_SLOW,
                                       .begin = begin,
                                       .place = place,
                                       .zone = zone,
                                       .closed_form = fbr_chain_if_linear,
                                       .finish = finish};
