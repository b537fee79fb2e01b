#include "core/reactor/heat.h"

#include "core/properties/gas.h"

bool fbr_heat_check(const fbr_heat_input *in, fbr_diagnosis *d) {
    return FBR_MAY(d, in, heat_of_reaction) && FBR_MAY(d, in, t_feed) && FBR_MUST(d, in, ua) &&
           FBR_MAY(d, in, t_coolant);
}

void fbr_feed_find(const fbr_reactor_input *in, const fbr_bed_properties *bed, fbr_heat_balance *out,
                   fbr_diagnosis *d) {
    out->c_a0 = in->kinetics.c_a0;
    if (!fbr_is_set(out->c_a0)) {
        out->y_a0 = fbr_given_or(in->y_a0, in->bed.gas.reactant ? fbr_reactant_fraction(&in->bed.gas) : FBR_UNSET);
        out->c_a0 = fbr_is_set(out->y_a0) ? out->y_a0 / fbr_molar_volume(&in->bed.gas, &bed->gas) : FBR_UNSET;
    } else {
        /* A figure that was rounded to three digits may stand for the pure gas. */
        const bool is_impossible = out->c_a0 * fbr_molar_volume(&in->bed.gas, &bed->gas) > 1 + 5e-3;
        fbr_warn_if(d, fbr_branch_if(d, is_impossible, FBR_BRANCH_IMPOSSIBLE_FEED), FBR_WARN_IMPLAUSIBLE);
    }
    out->feed_a = bed->vessel.flow * out->c_a0;
}

bool fbr_heat_find(const fbr_reactor_input *in, double heat_made, fbr_reactor_result *out) {
    const fbr_heat_input *heat = &in->heat;
    fbr_heat_balance *h = &out->heat;
    const double T = in->bed.gas.temperature;
    h->production = h->feed_a * (in->network ? out->yield : fbr_given_or(out->yield, out->size.conversion));
    if (fbr_is_set(heat->t_feed)) {
        const double cp = fbr_gas_mean_cp(&in->bed.gas, heat->t_feed, T, &out->diagnosis);
        h->cp_mean = fbr_is_set(in->bed.gas.cp_g) ? FBR_UNSET : cp;
        h->heat_to_gas = out->bed.vessel.flow * out->bed.gas.rho_g * cp * (T - heat->t_feed);
    } else if (fbr_is_set(heat->heat_of_reaction) || fbr_is_set(heat_made) || heat->ua > 0) {
        h->heat_to_gas = 0;
    } else {
        return fbr_finite(&out->diagnosis, 0, &h->feed_a, 1);
    }
    h->heat_made = heat_made;
    h->duty = h->heat_made - h->heat_to_gas;
    h->heat_removed = h->heat_to_gas + (heat->ua > 0 ? heat->ua * (T - heat->t_coolant) : 0);
    h->heat_surplus = h->heat_made - h->heat_removed;
    const double optional[] = {h->feed_a, h->cp_mean, h->heat_made, h->heat_to_gas, h->heat_removed};
    return FBR_FINITE(&out->diagnosis, 0, optional);
}
