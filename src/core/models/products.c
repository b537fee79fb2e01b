#include "core/models/closed_forms.h"

#include "core/models/model.h"
#include "numeric/special.h"

/* The balances are symmetric, so R made in a region reaches the bubble in the ratio in which R from the bubble
 * would reach that region. */
void fbr_product_prepare(const fbr_reactor *r) {
    fbr_reactor_result *out = r->out;
    const fbr_kinetics *kinetics = &r->in->kinetics;
    const fbr_exchange exchange = fbr_is_set(kinetics->diffusivity_r) ? fbr_reactor_exchange(r, kinetics->diffusivity_r)
                                                                      : (fbr_exchange){out->K_bc, out->K_ce};
    const fbr_uptake product =
        fbr_first_order_uptake(fbr_solids_split_of(out), fbr_activity(out) * fbr_given_or(kinetics->k2, 0), exchange);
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
