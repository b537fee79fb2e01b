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

double fbr_open_area(fbr_vessel_shell shell, double d_te, fbr_diagnosis *d) {
    const double whole = FBR_PI / 4 * shell.d_shell * shell.d_shell;
    const double between = whole - FBR_PI / 4 * fbr_given_or(shell.tube_count, 0) * shell.d_tube * shell.d_tube;
    const double with_dummies = fbr_is_set(shell.tube_count) ? whole / (1 + shell.d_tube / d_te) : FBR_UNSET;
    return fbr_branch_if(d, with_dummies < between, FBR_BRANCH_DUMMY_TUBES) ? with_dummies : between;
}

bool fbr_bed_vessel_find(const fbr_bed_input *in, fbr_vessel *out, fbr_diagnosis *d) {
    if (!(in->shell.d_shell > 0)) {
        return fbr_vessel_find(&in->vessel, out, d);
    }
    fbr_vessel open = in->vessel;
    open.area = fbr_open_area(in->shell, in->bubble.d_te, d);
    return fbr_not_both(d, true, fbr_is_set(in->vessel.d_t) || fbr_is_set(in->vessel.area), "d_shell d_t area") &&
           (open.area > 0 || fbr_fail(d, FBR_UNREACHABLE, "the tubes fill the shell; check their number and size",
                                      "d_shell tube_count d_tube")) &&
           fbr_vessel_find(&open, out, d);
}
