/* Kunii and Levenspiel's bubbling bed at first order (Levenspiel 1999, chapter 20). */
#include "core/bed/freeboard.h"
#include "core/models/products.h"
#include "core/models/uptake.h"

static double efficiency_of(const fbr_reactor_result *out) {
    return out->bed.bubble.delta / out->bed.bubble.f_total * out->K_R;
}

static bool prepare_freeboard(const fbr_reactor *r) {
    fbr_reactor_result *out = r->out;
    const fbr_lean_zone zone = {out->bed.bubble.f_total, 0, out->decay / out->bed.vessel.u_0};
    out->solids_freeboard = fbr_lean_solids(zone, r->in->freeboard);
    out->contact_freeboard = fbr_lean_contact(zone, efficiency_of(out), r->in->freeboard);
    return fbr_need(&out->diagnosis, out->solids_freeboard, "freeboard decay u_0 eps_mf");
}

/* K_f is the sum of what each step dissipates, and each part over K_f is that step's d ln K_f/d ln coefficient. */
static void describe(const fbr_reactor *r) {
    fbr_reactor_result *out = r->out;
    const double k = r->k;
    const double per_K_R = 1 / out->K_R;
    const double into_emulsion = out->gamma_e * out->ratio_emulsion;
    const double into_cloud = out->gamma_c * out->ratio_cloud + into_emulsion;

    out->efficiency = efficiency_of(out);
    out->share_bubble = out->gamma_b * per_K_R;
    out->share_cloud = out->gamma_c * out->ratio_cloud * per_K_R;
    out->share_emulsion = into_emulsion * per_K_R;
    out->resistance_reaction =
        out->share_bubble + out->share_cloud * out->ratio_cloud + out->share_emulsion * out->ratio_emulsion;
    out->resistance_bc = k * into_cloud / out->K_bc * (into_cloud * per_K_R);
    out->resistance_ce = k * into_emulsion / out->K_ce * out->share_emulsion;
    if (out->resistance_reaction >= 0.5) {
        out->limiting_step = FBR_LIMIT_REACTION;
    } else {
        out->limiting_step =
            out->resistance_bc >= out->resistance_ce ? FBR_LIMIT_BUBBLE_CLOUD : FBR_LIMIT_CLOUD_EMULSION;
    }
}

static bool prepare(fbr_reactor *r) {
    fbr_reactor_result *out = r->out;
    const fbr_uptake uptake =
        fbr_first_order_uptake(fbr_solids_split_of(out), r->k, (fbr_exchange){out->K_bc, out->K_ce});
    out->K_R = uptake.K_R;
    out->K_f = uptake.rate;
    out->K_o = out->bed.bubble.delta * out->K_f;

    out->ratio_cloud = uptake.cloud;
    out->ratio_emulsion = uptake.emulsion;
    if (fbr_has_products(&r->in->kinetics)) {
        fbr_product_prepare(r);
    }
    return !r->in->freeboard_reaction || prepare_freeboard(r);
}

static double extent_in_bed(const fbr_reactor *r, double z) {
    return r->out->K_f * z / r->out->bed.bubble.u_b;
}

static double extent_at(fbr_reactor *r, double height) {
    return extent_in_bed(r, height) + fbr_freeboard_extent(r);
}

/* Negative if the freeboard alone does more. */
static double height_for(fbr_reactor *r, double extent) {
    return extent == 0 && r->k == 0 ? 0 : (extent - fbr_freeboard_extent(r)) * r->out->bed.bubble.u_b / r->out->K_f;
}

static bool profile(fbr_reactor *r, double height, fbr_profile_point *points, size_t count) {
    (void)height;
    const fbr_uptake uptake = {.cloud = r->out->ratio_cloud, .emulsion = r->out->ratio_emulsion};
    for (fbr_profile_point *p = points; p < points + count; p++) {
        fbr_bubble_point(p, extent_in_bed(r, p->z), uptake);
        p->yield = fbr_has_products(&r->in->kinetics) ? fbr_product_yield(r, p->z) : FBR_UNSET;
    }
    return true;
}

extern const fbr_reactor_model fbr_model_kl_orders;

const fbr_reactor_model fbr_model_kl = {
    .regions = FBR_REGIONS_THREE,
    .delta_form = FBR_DELTA_FAST,
    .needs = "u_b gamma_e K_be",
    .balances = "-u_b*dC_b/dz = gamma_b*r(C_b) + K_bc*(C_b - C_c), where K_bc*(C_b - C_c) = gamma_c*r(C_c) + "
                "K_ce*(C_c - C_e), K_ce*(C_c - C_e) = gamma_e*r(C_e) and r(C) = k*C^order",
    .other_orders = &fbr_model_kl_orders,
    .prepare = prepare,
    .describe = describe,
    .extent = extent_at,
    .height = height_for,
    .profile = profile};
