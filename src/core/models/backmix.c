#include "core/models/backmix.h"

bool fbr_backmix_prepare(fbr_reactor *r) {
    fbr_reactor_result *out = r->out;
    const double u_0 = out->bed.vessel.u_0;
    out->q_b = out->bed.bubble.delta * out->bed.bubble.u_b;
    out->q_c = out->q_b * out->bed.powder.eps_mf * out->cloud;
    out->u_emulsion = u_0 - out->q_b - out->q_c;
    return out->q_b <= u_0 * (1 + 1e-12) ||
           fbr_fail(&out->diagnosis, FBR_BUBBLE_FRACTION, "the bubbles alone would carry more gas than is fed",
                    "q_b u_0 delta");
}
