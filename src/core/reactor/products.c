/* A to R to S, and A to T, at first order in the bubbling bed (Kunii and Levenspiel 1991, chapter 12). */
#include "core/reactor/reactor.h"
#include "numeric/roots.h"
#include "numeric/special.h"

/* The balances are symmetric, so R made in a region reaches the bubble in the ratio in which R from the bubble
 * would reach that region. */
void fbr_product_prepare(const fbr_reactor *r) {
    fbr_reactor_result *out = r->out;
    const fbr_kinetics *kinetics = &r->in->kinetics;
    const fbr_exchange exchange = fbr_is_set(kinetics->diffusivity_r) ? fbr_reactor_exchange(r, kinetics->diffusivity_r)
                                                                      : (fbr_exchange){out->K_bc, out->K_ce};
    const fbr_uptake product =
        fbr_first_order_uptake(fbr_solids_split_of(out), fbr_given_or(kinetics->k2, 0), exchange);
    const double reach = out->gamma_b + out->gamma_c * out->ratio_cloud * product.cloud +
                         out->gamma_e * out->ratio_emulsion * product.emulsion;
    out->K_f_ar = fbr_k_in_bed(out) * reach;
    out->K_f_r = product.rate;
    if (fbr_is_set(kinetics->k2)) {
        out->K_bc_r = exchange.K_bc;
        out->K_ce_r = exchange.K_ce;
        out->ratio_cloud_r = product.cloud;
    }
}

/* K_f_ar (exp(-K_f t) - exp(-K_f_r t))/(K_f_r - K_f), in a form that holds for equal constants. */
double fbr_product_yield(const fbr_reactor *r, double z) {
    const fbr_reactor_result *out = r->out;
    const double time = z / out->bed.bubble.u_b;
    return out->K_f_ar * (time * fbr_mean_decay(fabs(out->K_f_r - out->K_f) * time)) *
           exp(-fmin(out->K_f_r, out->K_f) * time);
}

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

/* Each height has its own bubbles here, so the first peak is searched for, from 1 mm to 10 km. */
static fbr_point peak_with_growth(fbr_reactor *r) {
    const double ratio = 1.5;
    const fbr_function yield = {yield_with_own_bubbles, r};
    fbr_point before = {0, NAN};
    fbr_point at = fbr_sample(yield, 1e-3);
    while (at.x < 1e4) {
        const fbr_point after = fbr_sample(yield, at.x * ratio);
        if (at.y > before.y && at.y >= after.y) {
            return fbr_peak_between(yield, 1, before.x, at, after.x);
        }
        before = at;
        at = after;
    }
    return (fbr_point){FBR_UNSET, FBR_UNSET};
}

void fbr_find_best_height(fbr_reactor *r) {
    fbr_reactor_result *out = r->out;
    const fbr_diagnosis before = out->diagnosis;
    fbr_point peak = {FBR_UNSET, FBR_UNSET};
    fbr_bed_top top;
    if (!(fbr_k_in_bed(out) > 0)) {
        return;
    }
    if (r->in->axial) {
        if (fbr_size_axial(r, (fbr_goal){FBR_GOAL_PEAK_YIELD, 0}, &top)) {
            peak = (fbr_point){top.height, top.yield};
        }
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
