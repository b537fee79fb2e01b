#include "core/reactor/regions.h"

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
    return out->f_b < out->bed.bubble.f_total ||
           fbr_fail(&out->diagnosis, FBR_NO_EMULSION, "the bubbles would hold all the solids", "f_b f_total");
}

static bool find_cloud_solids(const fbr_reactor *r) {
    fbr_reactor_result *out = r->out;
    const fbr_bubble_properties *b = &out->bed.bubble;
    const double eps_mf = out->bed.powder.eps_mf;
    const double outside_bubbles = b->f_total / b->delta - out->gamma_b;
    out->cloud = fbr_cloud(b->u_br, b->u_f, r->in->bed.bubble.alpha);
    out->gamma_c = (1 - eps_mf) * out->cloud;
    out->gamma_e = outside_bubbles - out->gamma_c;
    if (b->u_br <= b->u_f || out->gamma_e <= 0) {
        if (!r->in->axial) {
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

bool fbr_reactor_regions(fbr_reactor *r, double z) {
    fbr_reactor_result *out = r->out;
    const fbr_regions regions = r->model->regions;
    const bool has_clouds = regions == FBR_REGIONS_THREE;
    if (!fbr_bed_bubbles(&r->in->bed, z, has_clouds && !r->in->axial, &out->bed, &out->diagnosis) ||
        ((has_clouds || regions == FBR_REGIONS_SWEPT) && !find_bubble_solids(r)) ||
        (has_clouds && !find_cloud_solids(r))) {
        return false;
    }
    if (regions >= FBR_REGIONS_TWO) {
        const fbr_exchange exchange = fbr_reactor_exchange(r, out->bed.gas.diffusivity);
        out->K_bc = fbr_given_or(r->in->K_bc, exchange.K_bc);
        if (has_clouds) {
            out->K_ce = fbr_given_or(r->in->K_ce, exchange.K_ce);
            out->K_be = out->K_bc / (out->K_bc + out->K_ce) * out->K_ce;
        }
    }
    return !r->model->prepare || r->model->prepare(r);
}
