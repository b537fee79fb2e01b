#include "core/models/regions.h"

#include "core/models/conventions.h"

fbr_exchange fbr_reactor_exchange(const fbr_reactor *r, double diffusivity) {
    const fbr_reactor_result *out = r->out;
    const fbr_bubble_properties *b = &out->bed.bubble;
    const double u = out->kce_velocity == FBR_KCE_UB ? b->u_b : b->u_br;
    return (fbr_exchange){fbr_K_bc(b->d_b, out->bed.powder.u_mf, diffusivity, r->in->bed.g),
                          fbr_K_ce(out->kce_constant, out->bed.powder.eps_mf, diffusivity, u, b->d_b)};
}

static bool find_bubble_solids(const fbr_reactor *r) {
    fbr_reactor_result *out = r->out;
    const double delta = out->bed.bubble.delta;
    out->gamma_b = fbr_is_set(r->in->f_b) ? r->in->f_b / delta : r->in->gamma_b;
    out->f_b = fbr_given_or(r->in->f_b, delta * out->gamma_b);
    return !(out->f_b >= out->bed.bubble.f_total) || fbr_is_set(r->in->gamma_e) ||
           fbr_fail(&out->diagnosis, FBR_NO_EMULSION, "the bubbles would hold all the solids", "f_b f_total");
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
        if (!r->in->axial || fbr_is_set(r->in->gamma_c) || fbr_is_set(r->in->gamma_e)) {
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

/* Unset if an input is missing that no pinned value stands in for. */
static double sum_of_needs(const fbr_reactor *r) {
    const fbr_reactor_result *out = r->out;
    const fbr_bubble_properties *b = &out->bed.bubble;
    const double flows = out->bed.vessel.u_0 + b->f_total;
    const double with_clouds = b->u_b + out->gamma_b + out->gamma_c + out->gamma_e + out->K_bc + out->K_ce;
    switch (r->model->regions) {
    case FBR_REGIONS_THREE:
        return r->in->model == FBR_MODEL_KL ? with_clouds : with_clouds + flows + out->cloud;
    case FBR_REGIONS_TWO:
        return flows + out->bed.powder.u_mf + out->K_bc;
    case FBR_REGIONS_SWEPT:
        return flows + out->bed.powder.u_mf + b->u_b + b->d_b;
    case FBR_REGIONS_NONE:
    case FBR_REGIONS_BLENDED:
        break;
    }
    return flows + out->bed.powder.u_mf;
}

bool fbr_reactor_regions(fbr_reactor *r, double z) {
    fbr_reactor_result *out = r->out;
    const fbr_regions regions = r->model->regions;
    const bool has_clouds = regions == FBR_REGIONS_THREE;
    const bool needs_cloud =
        has_clouds && !r->in->axial && !(fbr_is_set(r->in->gamma_c) && r->in->model == FBR_MODEL_KL);
    if (!fbr_bed_bubbles(&r->in->bed, z, needs_cloud, &out->bed, &out->diagnosis) ||
        ((has_clouds || regions == FBR_REGIONS_SWEPT) && !find_bubble_solids(r)) ||
        (has_clouds && !find_cloud_solids(r))) {
        return false;
    }
    if (regions >= FBR_REGIONS_TWO) {
        const fbr_exchange exchange = fbr_reactor_exchange(r, out->bed.gas.diffusivity);
        out->K_bc = fbr_given_or(r->in->K_bc, exchange.K_bc);
        if (has_clouds) {
            out->K_ce = fbr_given_or(r->in->K_ce, exchange.K_ce);
            out->K_be = fbr_K_be(out->K_bc, out->K_ce);
        }
    }
    return fbr_need(&out->diagnosis, sum_of_needs(r), "u_0 u_mf eps_mf d_b") &&
           (!r->model->prepare || r->model->prepare(r));
}

bool fbr_prepare_exchange(const fbr_reactor *r) {
    const fbr_reactor_input *in = r->in;
    const bool has_clouds = r->model->regions == FBR_REGIONS_THREE;
    if (has_clouds) {
        r->out->kce_velocity = fbr_reactor_kce_velocity(in);
        r->out->kce_constant = fbr_reactor_kce_constant(in);
    }
    const bool needs_diffusivity =
        (r->model->regions >= FBR_REGIONS_TWO && !fbr_is_set(in->K_bc)) || (has_clouds && !fbr_is_set(in->K_ce));
    return !needs_diffusivity || fbr_need(&r->out->diagnosis, r->out->bed.gas.diffusivity, "diffusivity");
}

void fbr_warn_of_clouds(const fbr_bed_properties *bed, fbr_diagnosis *d) {
    fbr_warn_if(d, bed->vessel.u_0 < 3 * (1 - 1e-12) * bed->powder.u_mf, FBR_WARN_LOW_VELOCITY);
    fbr_warn_if(d, bed->bubble.u_b < 5 * bed->bubble.u_f, FBR_WARN_THICK_CLOUD);
}
