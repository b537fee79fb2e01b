/* Finds a bed's height where its bubbles depend on that height. */
#include "core/bed/bed.h"

#include "numeric/scan.h"

/* From -1 to 1, and rising through 0 where a bed becomes tall enough. */
static double surplus(double height, void *context) {
    const fbr_height_search *s = context;
    return 1 - 2 / (1 + height / s->needed.at(height, s->needed.context));
}

double fbr_scan_heights(const fbr_height_search *search, fbr_diagnosis *d) {
    fbr_height_search s = *search;
    const fbr_function f = {surplus, &s};
    const bool is_quick = s.tolerance < 1e-9;
    const double span = log(s.highest / fmin(s.guess, s.highest) * 1e3);
    const fbr_scan scan = {.f = f,
                           .interval = {0, INFINITY},
                           .from = log(s.highest) - span,
                           .to = log(s.highest) + 1e-9,
                           .step = span / ceil(span / (is_quick ? 0.5 : 1.5)),
                           .tolerance = is_quick ? 0 : s.tolerance,
                           .zero = 0.01,
                           .wanted = 1};
    const fbr_scan_result found = fbr_scan_roots(&scan);
    fbr_clear_error(d);
    if (found.count > 0) {
        return isnan(fbr_sample(f, found.roots[0]).y) ? FBR_UNSET : found.roots[0];
    }
    /* Try once more where the answer would lie, so that d names the cause. */
    const bool is_short = found.first.y < 0;
    const bool has_peaked = is_short && fbr_sample(f, 1.01 * found.greatest.x).y < 0;
    if (!has_peaked && d->status == FBR_OK) {
        (void)fbr_sample(f, is_short ? s.highest : fmin(s.guess, found.first.x * (1 - 1e-3)));
    }
    if (d->status == FBR_OK) {
        (void)fbr_fail(d, FBR_UNREACHABLE, "the bubbles grow so fast that no height reaches this size", "growth");
    }
    return FBR_UNSET;
}

double fbr_least_height(const fbr_height_search *search, fbr_diagnosis *d) {
    const double height = fbr_least_fixed_point(search->needed, search->guess, search->highest, search->tolerance);
    if (!(height > 0 && height <= search->highest)) {
        return fbr_scan_heights(search, d);
    }
    fbr_clear_error(d);
    return height;
}
