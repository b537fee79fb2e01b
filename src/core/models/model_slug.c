/* A narrow, deep bed whose gas rises in slugs two diameters apart (Hovmand and Davidson). From memory of the
 * literature, and not compared with any measurement. */
#include "core/models/closed_forms.h"

#include "core/bed/hydrodynamics.h"

/* The slug's volume, in lengths of the tube, is m = L - 0.495 sqrt(L) + 0.061, and m/(L + 2) = delta. 0.39 L^0.84 is a
 * fit to the integral over its surface, within 10%. */
static bool begin(fbr_reactor *r) {
    fbr_reactor_result *out = r->out;
    const fbr_bed_properties *bed = &out->bed;
    fbr_diagnosis *d = &out->diagnosis;
    const double eps_mf = bed->powder.eps_mf;
    const double d_t = bed->vessel.d_t;
    const double g = r->in->bed.g;
    if (!fbr_need(d, bed->vessel.u_0 + bed->powder.u_mf + eps_mf + d_t + bed->gas.diffusivity,
                  "u_0 u_mf eps_mf d_t diffusivity")) {
        return false;
    }
    if (bed->vessel.u_0 <= bed->powder.u_mf) {
        return fbr_fail_unfluidized(d);
    }
    out->u_slug = fbr_place_slugs(&r->in->bed, &out->bed);
    const double delta = bed->bubble.delta;
    const double root = (0.495 + sqrt(0.495 * 0.495 - 4 * (1 - delta) * (0.061 - 2 * delta))) / (2 * (1 - delta));
    const double L = root * root;
    out->slug_length = L * d_t;
    out->K_be = (bed->powder.u_mf + 16 * eps_mf / (1 + eps_mf) * 0.39 * pow(L, 0.84) *
                                        sqrt(bed->gas.diffusivity / FBR_PI * sqrt(g / d_t))) /
                (delta * (L + 2) * d_t);
    return fbr_finite(d, out->slug_length + out->K_be, NULL, 0);
}

static fbr_zone zone(const fbr_reactor *r) {
    return fbr_two_phases(r, r->out->bed.bubble.delta * r->out->K_be);
}

static bool finish(fbr_reactor *r, const fbr_bed_top *top) {
    fbr_reactor_result *out = r->out;
    fbr_warn_unless_slugs_form(r->in->bed.g, &out->bed, top->solids, &out->diagnosis);
    fbr_warn_if_outside(&out->diagnosis, FBR_RANGE_SLUG, "slug_length/height", out->slug_length / top->height, 0, 1);
    fbr_warn_of_regime(&out->bed, out->bed.vessel.u_0, &out->diagnosis);
    return true;
}

const fbr_flow_model fbr_model_slug = {
    .has_no_bubbles = true, .begin = begin, .zone = zone, .closed_form = fbr_two_streams_form, .finish = finish};
