#include "core/reactor/best_yield.h"

#include "core/models/products.h"
#include "core/models/regions.h"
#include "core/reactor/axial.h"
#include "numeric/calculus.h"

static double best_height_with_present_bubbles(const fbr_reactor *r) {
    const double K_f = r->out->K_f;
    const double loss = r->out->K_f_r;
    const double excess = (loss - K_f) / K_f;
    const double logarithm = fabs(excess) < 0.5 ? log1p(excess) : log(loss / K_f);
    return r->out->bed.bubble.u_b / K_f * (excess == 0 ? 1 : logarithm / excess);
}

static double yield_with_own_bubbles(double height, void *context) {
    fbr_reactor *r = context;
    return fbr_reactor_regions(r, height / 2) ? fbr_product_yield(r, height) : NAN;
}

/* Each height has its own bubbles here, so every peak is searched for, from 1 mm to 10 km. */
static fbr_point peak_with_growth(fbr_reactor *r) {
    const double ratio = 1.3;
    const fbr_function yield = {yield_with_own_bubbles, r};
    fbr_point best = {FBR_UNSET, FBR_UNSET};
    fbr_point before = {0, NAN};
    fbr_point at = fbr_sample(yield, 1e-3);
    while (at.x < 1e4) {
        const fbr_point after = fbr_sample(yield, at.x * ratio);
        if (at.y > before.y && at.y >= after.y) {
            const fbr_point peak = fbr_peak_between(yield, 1, before.x, at, after.x, 1e-9);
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
    if (r->in->axial) {
        peak = fbr_peak_yield_axial(r);
    } else if (r->in->bed.bubble.growth != FBR_GROWTH_NONE) {
        peak = peak_with_growth(r);
    } else if (fbr_reactor_regions(r, 0)) {
        peak.x = best_height_with_present_bubbles(r);
        peak.y = fbr_product_yield(r, peak.x);
    }
    out->diagnosis = before;
    out->height_best = peak.x;
    out->yield_best = peak.y;
}
