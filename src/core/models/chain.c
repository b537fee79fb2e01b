/* A first-order reaction in any zone whose regions are steady. */
#include "core/models/closed_forms.h"

#include "core/bed/freeboard.h"

double fbr_working_solids(const fbr_zone *zone, double k, double *last) {
    double working = 0;
    *last = 1;
    for (size_t i = zone->count; i-- > 0;) {
        const fbr_region *region = &zone->behind[i];
        const double ratio = region->exchange / (region->exchange + k * (region->solids + working));
        working = ratio * (region->solids + working);
        *last *= ratio;
    }
    return zone->stream.solids + working;
}

bool fbr_prepare_freeboard(const fbr_reactor *r, double efficiency) {
    fbr_reactor_result *out = r->out;
    const fbr_lean_zone lean = {out->bed.bubble.f_total, 0, out->decay / out->bed.vessel.u_0};
    out->solids_freeboard = fbr_lean_solids(lean, r->lean_height);
    out->contact_freeboard = fbr_lean_contact(lean, efficiency, r->lean_height);
    return fbr_need(&out->diagnosis, out->solids_freeboard, "freeboard decay u_0 eps_mf");
}

static bool prepare(fbr_reactor *r) {
    if (!r->model->takes_freeboard) {
        return true;
    }
    const fbr_zone zone = r->model->zone(r);
    double last = 1;
    const double working = fbr_working_solids(&zone, r->k, &last);
    r->out->K_o = r->k * working;
    r->out->efficiency = working / zone.f_total;
    return !r->in->freeboard_reaction || fbr_prepare_freeboard(r, r->out->efficiency);
}

static double extent_per_height(const fbr_reactor *r, double *last) {
    const fbr_zone zone = r->model->zone(r);
    return fbr_damkohler(r, zone.contact * fbr_working_solids(&zone, r->k, last));
}

static double extent_at(fbr_reactor *r, double height) {
    double last = 1;
    return height * extent_per_height(r, &last) + fbr_freeboard_extent(r);
}

/* Negative if the freeboard alone does more. */
static double height_for(fbr_reactor *r, double extent) {
    double last = 1;
    return (extent - fbr_freeboard_extent(r)) / extent_per_height(r, &last);
}

static bool profile(fbr_reactor *r, double height, fbr_profile_point *points, size_t count) {
    fbr_uptake uptake = {.cloud = FBR_UNSET};
    const double slope = extent_per_height(r, &uptake.emulsion);
    (void)height;
    for (fbr_profile_point *p = points; p < points + count; p++) {
        fbr_bubble_point(p, slope * p->z, uptake);
    }
    return true;
}

static const fbr_method by_chain = {.prepare = prepare, .extent = extent_at, .height = height_for, .profile = profile};

const fbr_method *fbr_chain_if_linear(const fbr_reactor_input *in) {
    return fbr_is_linear(in) ? &by_chain : NULL;
}
