#include "core/bed/vessel.h"
#include "numeric/function.h"

bool fbr_vessel_check(const fbr_vessel *in, fbr_diagnosis *d) {
    return FBR_MAY(d, in, d_t) && FBR_MAY(d, in, area) && FBR_MAY(d, in, u_0) && FBR_MAY(d, in, flow);
}

bool fbr_vessel_find(const fbr_vessel *in, fbr_vessel *out, fbr_diagnosis *d) {
    out->area = fbr_given_or(in->area, FBR_PI / 4 * in->d_t * in->d_t);
    out->d_t = fbr_is_set(in->area) ? sqrt(4 / FBR_PI * in->area) : in->d_t;
    out->u_0 = fbr_is_set(in->flow) ? in->flow / out->area : in->u_0;
    out->flow = fbr_given_or(in->flow, in->u_0 * out->area);
    return FBR_EITHER(d, in, d_t, area) && FBR_EITHER(d, in, u_0, flow);
}
