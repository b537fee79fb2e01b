/* Kunii and Levenspiel's bubbling bed, and its closed form at first order (Levenspiel 1999, chapter 20). */
#include "core/bed/hydrodynamics.h"
#include "core/models/closed_forms.h"

static double efficiency_of(const fbr_reactor_result *out) {
    return out->bed.bubble.delta / out->bed.bubble.f_total * out->K_R;
}

/* K_f is the sum of what each step dissipates, and each part over K_f is that step's d ln K_f/d ln coefficient. */
static void describe(const fbr_reactor *r, const fbr_bed_top *top) {
    (void)top;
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
    fbr_find_limiting_step(out);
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
    return !r->in->freeboard_reaction || fbr_prepare_freeboard(r, efficiency_of(out));
}

static double extent_in_bed(const fbr_reactor *r, double z) {
    return r->out->K_f * z / r->out->bed.bubble.u_b;
}

static double extent_at(fbr_reactor *r, double height) {
    return extent_in_bed(r, height) + fbr_freeboard_extent(r);
}

/* Negative if the freeboard alone does more. */
static double height_for(fbr_reactor *r, double extent) {
    return (extent - fbr_freeboard_extent(r)) * r->out->bed.bubble.u_b / r->out->K_f;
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

/* With one bubble size, where d(yield)/d(height) is 0. */
static fbr_point peak_yield(fbr_reactor *r) {
    const double K_f = r->out->K_f;
    const double loss = r->out->K_f_r;
    const double excess = (loss - K_f) / K_f;
    const double logarithm = fabs(excess) < 0.5 ? log1p(excess) : log(loss / K_f);
    const double height = r->out->bed.bubble.u_b / K_f * (excess == 0 ? 1 : logarithm / excess);
    return (fbr_point){height, fbr_product_yield(r, height)};
}

const fbr_method fbr_by_kl = {.prepare = prepare,
                              .describe = describe,
                              .extent = extent_at,
                              .height = height_for,
                              .peak_yield = peak_yield,
                              .profile = profile};

static const fbr_method *closed_form(const fbr_reactor_input *in) {
    if (in->network || (in->freeboard_reaction && (in->axial || !fbr_is_linear(in)))) {
        return NULL;
    }
    if (in->axial) {
        return &fbr_by_kl_axial;
    }
    return in->kinetics.order == 1 ? &fbr_by_kl : &fbr_by_kl_orders;
}

static bool place(fbr_reactor *r, double z) {
    return fbr_place_clouds(r, z, !r->may_overlap && !fbr_is_set(r->in->gamma_c));
}

/* The model times the gas by the bubbles, so delta cancels, and need not be known. A trace of solids in the bubbles
 * keeps their rate in sight. */
static fbr_zone zone(const fbr_reactor *r) {
    const fbr_reactor_result *out = r->out;
    const fbr_bubble_properties *b = &out->bed.bubble;
    const double delta = fbr_given_or(b->delta, 1);
    return fbr_with_stream_gas((fbr_zone){{.solids = fmax(delta * out->gamma_b, FBR_TINY)},
                                          2,
                                          {fbr_emulsion_region(r, delta * out->gamma_c, delta * out->K_bc, 0),
                                           fbr_emulsion_region(r, delta * out->gamma_e, delta * out->K_ce, 0)},
                                          b->f_total,
                                          out->bed.vessel.u_0 / (b->u_b * delta)});
}

static bool finish(fbr_reactor *r, const fbr_bed_top *top) {
    fbr_reactor_result *out = r->out;
    const fbr_bed_properties *bed = &out->bed;
    fbr_diagnosis *d = &out->diagnosis;
    const bool is_assumed = !fbr_is_set(r->in->f_b) && r->in->gamma_b == FBR_DEFAULT_GAMMA_B;
    if (r->solver) {
        fbr_report_shares(&top->shares, out);
    } else if (is_assumed && !fbr_is_set(out->share_bubble)) {
        r->method->describe(r, top);
    }
    fbr_warn_if(d, is_assumed && out->share_bubble > 0.5, FBR_WARN_ASSUMED_GAMMA_B);
    if (bed->bubble.growth != FBR_GROWTH_NONE && fbr_is_fine(&bed->powder) && bed->vessel.u_0 >= 0.1) {
        fbr_diagnosis unused = {0};
        fbr_warn_if(d,
                    bed->vessel.u_0 / (bed->bubble.delta * out->K_be) > 2 * fbr_htu(r->in, bed, top->height, &unused),
                    FBR_WARN_FINE_POWDER);
    }
    return fbr_finish_clouds(r, top);
}

const fbr_flow_model fbr_model_kl = {.delta_form = FBR_DELTA_FAST,
                                     .takes_axial = true,
                                     .takes_freeboard = true,
                                     .follows_velocity = true,
                                     .has_rivals = true,
                                     .begin = fbr_begin_clouds,
                                     .place = place,
                                     .zone = zone,
                                     .closed_form = closed_form,
                                     .finish = finish};
