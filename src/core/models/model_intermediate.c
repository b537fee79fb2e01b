/* Bubbles about as fast as the emulsion gas, which sweeps through them (Kunii and Levenspiel 1991, chapter 12). */
#include "core/models/closed_forms.h"

static bool begin(fbr_reactor *r) {
    return fbr_begin_bubbles(r, false);
}

static bool place(fbr_reactor *r, double z) {
    fbr_reactor_result *out = r->out;
    const fbr_bed_properties *bed = &out->bed;
    if (!fbr_bed_bubbles(&r->in->bed, z, false, &out->bed, &out->diagnosis) || !fbr_find_bubble_solids(r, false)) {
        return false;
    }
    out->q_b = bed->bubble.delta * (bed->bubble.u_b + 3 * bed->powder.u_mf);
    out->u_emulsion = (1 - bed->bubble.delta) * bed->powder.u_mf;
    return fbr_need(&out->diagnosis, bed->vessel.u_0 + bed->bubble.f_total + out->q_b + bed->bubble.d_b,
                    "u_0 u_mf eps_mf d_b");
}

static fbr_zone zone(const fbr_reactor *r) {
    const fbr_reactor_result *out = r->out;
    const fbr_bubble_properties *b = &out->bed.bubble;
    const double exchange = 4.5 * b->delta * out->bed.powder.u_mf / b->d_b;
    return fbr_with_stream_gas((fbr_zone){{.solids = out->f_b, .flow = out->q_b},
                                          1,
                                          {fbr_emulsion_region(r, b->f_total - out->f_b, exchange, out->u_emulsion)},
                                          b->f_total,
                                          1});
}

static bool finish(fbr_reactor *r, const fbr_bed_top *top) {
    fbr_reactor_result *out = r->out;
    fbr_warn_if(&out->diagnosis, fabs((out->q_b + out->u_emulsion) / out->bed.vessel.u_0 - 1) > 1e-9,
                FBR_WARN_GAS_BALANCE);
    return fbr_finish_bubbles(r, top);
}

const fbr_flow_model fbr_model_intermediate = {.delta_form = FBR_DELTA_SLOW,
                                               .begin = begin,
                                               .place = place,
                                               .zone = zone,
                                               .closed_form = fbr_two_streams_form,
                                               .finish = finish};
