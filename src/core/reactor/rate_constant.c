#include "core/reactor/rate_constant.h"

#include "core/common/check.h"

bool fbr_find_rate_constant(const fbr_reactor_input *in, double rho_s, fbr_reactor_result *out) {
    const fbr_kinetics *kinetics = &in->kinetics;
    out->k = fbr_given_or(kinetics->k, kinetics->k_mass * rho_s);
    if (fbr_is_set(kinetics->ea)) {
        out->k_bed =
            out->k * exp(kinetics->ea / FBR_GAS_CONSTANT * (1 / kinetics->t_ref - 1 / in->bed.gas.temperature));
        if (!(out->k_bed <= FBR_HUGE)) {
            return fbr_need(&out->diagnosis, out->k, "k") &&
                   fbr_fail(&out->diagnosis, FBR_OVERFLOW, "the scaled rate constant is too large; check the units",
                            "ea t_ref temperature");
        }
    }
    return fbr_need(&out->diagnosis, out->k, fbr_is_set(kinetics->k_mass) ? "rho_s" : "k");
}
