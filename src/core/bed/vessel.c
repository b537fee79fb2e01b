#include "core/bed/hydrodynamics.h"
#include "numeric/calculus.h"

bool fbr_vessel_check(const fbr_vessel *in, fbr_diagnosis *d) {
    return FBR_MAY(d, in, d_t) && FBR_MAY(d, in, area) && FBR_MAY(d, in, u_0) && FBR_MAY(d, in, flow);
}

bool fbr_vessel_find(const fbr_vessel *in, fbr_vessel *out, fbr_diagnosis *d) {
    const bool has_section = fbr_is_set(in->d_t) || fbr_is_set(in->area);
    out->area = has_section ? fbr_given_or(in->area, FBR_PI / 4 * in->d_t * in->d_t) : in->flow / in->u_0;
    out->d_t = fbr_is_set(in->d_t) ? in->d_t : sqrt(4 / FBR_PI * out->area);
    out->u_0 = fbr_is_set(in->u_0) ? in->u_0 : in->flow / out->area;
    out->flow = fbr_given_or(in->flow, in->u_0 * out->area);
    return FBR_EITHER(d, in, d_t, area) && (!has_section || FBR_EITHER(d, in, u_0, flow));
}
