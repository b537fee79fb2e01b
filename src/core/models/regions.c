/* What the bubbling models share: how the solids divide among the regions, and how gas passes between them. */
#include "core/models/closed_forms.h"

bool fbr_begin_bubbles(fbr_reactor *r, bool needs_K_bc) {
    const fbr_bed_conventions usual = fbr_reactor_conventions(r->in);
    fbr_diagnosis *d = &r->out->diagnosis;
    return fbr_bed_prepare_bubbles(&r->in->bed, &usual, &r->out->bed, d) &&
           (!needs_K_bc || fbr_is_set(r->in->K_bc) || fbr_need(d, r->out->bed.gas.diffusivity, "diffusivity"));
}

bool fbr_find_bubble_solids(const fbr_reactor *r, bool is_emulsion_pinned) {
    fbr_reactor_result *out = r->out;
    const double delta = out->bed.bubble.delta;
    out->gamma_b = fbr_is_set(r->in->f_b) ? r->in->f_b / delta : r->in->gamma_b;
    out->f_b = fbr_given_or(r->in->f_b, delta * out->gamma_b);
    return !(out->f_b >= out->bed.bubble.f_total) || is_emulsion_pinned ||
           fbr_fail(&out->diagnosis, FBR_NO_EMULSION, "the bubbles would hold all the solids", "f_b f_total");
}

fbr_region fbr_emulsion_region(const fbr_reactor *r, double solids, double exchange, double flow) {
    const double eps_mf = r->out->bed.powder.eps_mf;
    return (fbr_region){solids, fbr_given_or(solids * eps_mf / (1 - eps_mf), 0), exchange, flow};
}

fbr_zone fbr_with_stream_gas(fbr_zone zone) {
    double gas = 1 - fbr_given_or(zone.f_total, 0);
    for (size_t i = 0; i < zone.count; i++) {
        gas -= zone.behind[i].gas;
    }
    zone.stream.gas = gas > 0 ? gas : 0;
    return zone;
}

bool fbr_finish_bubbles(fbr_reactor *r, const fbr_bed_top *top) {
    (void)top;
    return fbr_bed_finish(&r->out->bed, &r->out->diagnosis);
}

fbr_zone fbr_two_phases(const fbr_reactor *r, double exchange) {
    const fbr_bed_properties *bed = &r->out->bed;
    const double f_total = bed->bubble.f_total;
    return fbr_with_stream_gas((fbr_zone){{.flow = bed->vessel.u_0 - bed->powder.u_mf},
                                          1,
                                          {fbr_emulsion_region(r, f_total, exchange, bed->powder.u_mf)},
                                          f_total,
                                          1});
}

bool fbr_begin_davidson(fbr_reactor *r) {
    return fbr_begin_bubbles(r, true);
}

bool fbr_place_davidson(fbr_reactor *r, double z) {
    fbr_reactor_result *out = r->out;
    const fbr_bed_properties *bed = &out->bed;
    if (!fbr_bed_bubbles(&r->in->bed, z, false, &out->bed, &out->diagnosis)) {
        return false;
    }
    out->K_bc =
        fbr_given_or(r->in->K_bc, fbr_K_bc(bed->bubble.d_b, bed->powder.u_mf, bed->gas.diffusivity, r->in->bed.g));
    return fbr_need(&out->diagnosis, bed->vessel.u_0 + bed->bubble.f_total + bed->powder.u_mf + out->K_bc,
                    "u_0 u_mf eps_mf d_b");
}

fbr_zone fbr_davidson_zone(const fbr_reactor *r) {
    return fbr_two_phases(r, r->out->bed.bubble.delta * r->out->K_bc);
}

fbr_exchange fbr_reactor_exchange(const fbr_reactor *r, double diffusivity) {
    const fbr_reactor_result *out = r->out;
    const fbr_bubble_properties *b = &out->bed.bubble;
    const double u = out->kce_velocity == FBR_KCE_UB ? b->u_b : b->u_br;
    return (fbr_exchange){fbr_K_bc(b->d_b, out->bed.powder.u_mf, diffusivity, r->in->bed.g),
                          fbr_K_ce(out->kce_constant, out->bed.powder.eps_mf, diffusivity, u, b->d_b)};
}

static bool find_cloud_solids(const fbr_reactor *r) {
    fbr_reactor_result *out = r->out;
    const fbr_bubble_properties *b = &out->bed.bubble;
    const double eps_mf = out->bed.powder.eps_mf;
    const double outside_bubbles = b->f_total / b->delta - out->gamma_b;
    const bool has_cloud = !(b->u_br <= b->u_f);
    out->cloud = has_cloud ? fbr_cloud(b->u_br, b->u_f, r->in->bed.bubble.alpha) : FBR_UNSET;
    out->gamma_c = fbr_given_or(r->in->gamma_c, (1 - eps_mf) * out->cloud);
    out->gamma_e = fbr_given_or(r->in->gamma_e, outside_bubbles - out->gamma_c);
    const bool clouds_overlap = (!has_cloud && !fbr_is_set(r->in->gamma_c)) || out->gamma_e <= 0;
    if (fbr_branch_if(&out->diagnosis, clouds_overlap, FBR_BRANCH_NO_EMULSION)) {
        if (!r->may_overlap || fbr_is_set(r->in->gamma_c) || fbr_is_set(r->in->gamma_e)) {
            return fbr_fail(&out->diagnosis, FBR_NO_EMULSION, "the bubbles' clouds leave no solids for the emulsion",
                            "gamma_e delta u_br u_f");
        }
        out->gamma_c = outside_bubbles;
        out->gamma_e = 0;
        out->cloud = outside_bubbles / (1 - eps_mf);
    }
    out->f_c = b->delta * out->gamma_c;
    out->f_e = b->delta * out->gamma_e;
    return true;
}

bool fbr_begin_clouds(fbr_reactor *r) {
    r->out->kce_velocity = fbr_reactor_kce_velocity(r->in);
    r->out->kce_constant = fbr_reactor_kce_constant(r->in);
    return fbr_begin_bubbles(r, true) &&
           (fbr_is_set(r->in->K_ce) || fbr_need(&r->out->diagnosis, r->out->bed.gas.diffusivity, "diffusivity"));
}

bool fbr_place_clouds(fbr_reactor *r, double z, bool needs_cloud) {
    fbr_reactor_result *out = r->out;
    if (!fbr_bed_bubbles(&r->in->bed, z, needs_cloud, &out->bed, &out->diagnosis) ||
        !fbr_find_bubble_solids(r, fbr_is_set(r->in->gamma_e)) || !find_cloud_solids(r)) {
        return false;
    }
    const fbr_exchange exchange = fbr_reactor_exchange(r, out->bed.gas.diffusivity);
    out->K_bc = fbr_given_or(r->in->K_bc, exchange.K_bc);
    out->K_ce = fbr_given_or(r->in->K_ce, exchange.K_ce);
    out->K_be = fbr_K_be(out->K_bc, out->K_ce);
    return fbr_need(&out->diagnosis,
                    out->bed.bubble.u_b + out->gamma_b + out->gamma_c + out->gamma_e + out->K_bc + out->K_ce,
                    "u_0 u_mf eps_mf d_b");
}

bool fbr_finish_clouds(fbr_reactor *r, const fbr_bed_top *top) {
    const fbr_bed_properties *bed = &r->out->bed;
    fbr_diagnosis *d = &r->out->diagnosis;
    fbr_warn_if(d, bed->vessel.u_0 * top->least_flow < 3 * (1 - 1e-9) * bed->powder.u_mf, FBR_WARN_LOW_VELOCITY);
    fbr_warn_if(d, bed->bubble.u_b < 5 * bed->bubble.u_f, FBR_WARN_THICK_CLOUD);
    fbr_warn_if(d, top->has_overlap, FBR_WARN_CLOUDS_OVERLAP);
    return fbr_bed_finish(bed, d);
}
