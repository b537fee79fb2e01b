/* Slow, cloudless bubbles in a bed of large particles (Kunii and Levenspiel 1991, chapter 12).
 * The gas overtakes the bubbles, so it has one concentration at each height. */
#include "core/models/uptake.h"

static double extent_at(fbr_reactor *r, double height) {
    const fbr_bed_properties *bed = &r->out->bed;
    const double damkohler = fbr_damkohler(r, bed->bubble.f_total * height);
    return damkohler * (1 - bed->bubble.delta) * bed->powder.u_mf / bed->vessel.u_0;
}

static double height_for(fbr_reactor *r, double extent) {
    return extent / extent_at(r, 1);
}

static bool profile(fbr_reactor *r, double height, fbr_profile_point *points, size_t count) {
    (void)height;
    for (fbr_profile_point *p = points; p < points + count; p++) {
        fbr_bubble_point(p, extent_at(r, p->z), (fbr_uptake){.cloud = FBR_UNSET, .emulsion = 1});
    }
    return true;
}

static void warn(const fbr_reactor *r) {
    fbr_warn_if(&r->out->diagnosis, r->out->bed.bubble.u_b > 2 * r->out->bed.bubble.u_f, FBR_WARN_FAST_BUBBLES);
}

const fbr_reactor_model fbr_model_slow = {.regions = FBR_REGIONS_BLENDED,
                                          .delta_form = FBR_DELTA_SLOW,
                                          .warn = warn,
                                          .extent = extent_at,
                                          .height = height_for,
                                          .profile = profile};
