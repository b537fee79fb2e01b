/* The height that makes the most of an intermediate product. */
#include "core/reactor/reactor.h"

#include "core/bed/hydrodynamics.h"

static double yield_of_bed(double height, void *context) {
    fbr_reactor *r = context;
    fbr_bed_top top;
    fbr_clear_error(&r->out->diagnosis);
    const double z = r->in->axial ? fbr_lowest_bubble(&r->out->bed, r->in->bed.g) : height / 2;
    return fbr_place(r, z) && fbr_reach(r, (fbr_goal){FBR_GOAL_HEIGHT, height}, &top) ? top.yield : NAN;
}

/* Each height may have its own bubbles, so every peak is searched for, from 1 mm to 10 km. */
static fbr_point highest_peak(fbr_reactor *r) {
    const double ratio = r->method->is_slow ? 2 : 1.3;
    const fbr_function yield = {yield_of_bed, r};
    fbr_point best = {FBR_UNSET, FBR_UNSET};
    fbr_point before = {0, NAN};
    fbr_point at = fbr_sample(yield, 1e-3);
    while (at.x < 1e4 && !(r->method->is_slow && at.y < 1e-3 * best.y)) {
        const fbr_point after = fbr_sample(yield, at.x * ratio);
        if (at.y > before.y && at.y >= after.y) {
            const fbr_point peak = fbr_peak_between(yield, 1, before.x, at, after.x, r->method->is_slow ? 1e-4 : 1e-9);
            best = peak.y <= best.y ? best : peak;
        }
        before = at;
        at = after;
    }
    return best;
}

void fbr_find_best_height(fbr_reactor *r) {
    fbr_reactor_result *out = r->out;
    const fbr_diagnosis before = out->diagnosis;
    fbr_point peak = {FBR_UNSET, FBR_UNSET};
    if (!(fbr_k_in_bed(out) > 0)) {
        return;
    }
    if (!r->method->peak_yield || fbr_depends_on_height(r)) {
        peak = highest_peak(r);
    } else if (r->in->axial || fbr_place(r, 0)) {
        peak = r->method->peak_yield(r);
    }
    out->diagnosis = before;
    out->height_best = peak.x;
    out->yield_best = peak.y;
}
