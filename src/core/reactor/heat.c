#include "core/reactor/reactor.h"

#include "core/properties/gas.h"
#include "core/properties/thermodynamics.h"

bool fbr_heat_check(const fbr_reactor_input *in, fbr_diagnosis *d) {
    const fbr_heat_input *heat = &in->heat;
    const fbr_solids_feed *solids = &in->solids;
    for (size_t i = 0; in->network && i < in->network->species_count && i < FBR_MAX_SPECIES; i++) {
        if (!fbr_valid_if(d, solids->w0[i] >= 0 && solids->w0[i] <= 1, "w0")) {
            return false;
        }
    }
    return FBR_MAY(d, heat, heat_of_reaction) && FBR_MAY(d, heat, t_feed) && FBR_MUST(d, heat, ua) &&
           FBR_MAY(d, heat, t_coolant) && FBR_MAY(d, solids, feed_rate) && FBR_MAY(d, solids, t_solids) &&
           FBR_MAY(d, solids, cp_s) && FBR_MUST(d, in, heat_loss);
}

const fbr_species *fbr_reactant_of(const fbr_reactor_input *in) {
    return in->network && !in->bed.gas.reactant ? in->network->species[in->network->reactant] : in->bed.gas.reactant;
}

/* A solid does not diffuse, so the first gas of a reaction with a rate stands in: one that is used, before one that is
 * made. */
fbr_gas_input fbr_feed_gas(const fbr_reactor_input *in) {
    const fbr_network *n = in->network;
    fbr_gas_input gas = in->bed.gas;
    gas.reactant = fbr_reactant_of(in);
    for (size_t j = 0; n && gas.reactant->is_solid && j < n->reaction_count; j++) {
        double first = 0;
        for (size_t i = 0; i < n->species_count && first >= 0 && fbr_kind_of(n, j) != FBR_AT_INLET; i++) {
            const double own = n->species[i]->is_solid ? 0 : n->reactions[j].coefficients[i];
            if (own < 0 || (own > 0 && first == 0)) {
                first = own;
                gas.reactant = n->species[i];
            }
        }
    }
    return gas;
}

void fbr_feed_find(const fbr_reactor_input *in, const fbr_bed_properties *bed, fbr_heat_balance *out,
                   fbr_diagnosis *d) {
    out->c_a0 = in->kinetics.c_a0;
    if (!fbr_is_set(out->c_a0)) {
        const fbr_gas_input gas = {.mixture = in->bed.gas.mixture, .reactant = fbr_reactant_of(in)};
        out->y_a0 = fbr_given_or(in->y_a0, gas.reactant ? fbr_reactant_fraction(&gas) : FBR_UNSET);
        out->c_a0 = fbr_is_set(out->y_a0) ? out->y_a0 / fbr_molar_volume(&in->bed.gas, &bed->gas) : FBR_UNSET;
    } else {
        /* A figure that was rounded to three digits may stand for the pure gas. */
        const bool is_impossible = out->c_a0 * fbr_molar_volume(&in->bed.gas, &bed->gas) > 1 + 5e-3;
        fbr_warn_if(d, fbr_branch_if(d, is_impossible, FBR_BRANCH_IMPOSSIBLE_FEED), FBR_WARN_IMPLAUSIBLE);
    }
    out->feed_a = bed->vessel.flow * out->c_a0;
}

double fbr_solids_heat(const fbr_reactor_input *in, double T) {
    const fbr_solids_feed *feed = &in->solids;
    double heat = 0;
    double rest = 1;
    for (size_t i = 0; in->network && i < in->network->species_count; i++) {
        const fbr_species *own = in->network->species[i];
        if (own->heat_content && feed->w0[i] > 0) {
            heat += feed->w0[i] / own->molar_mass *
                    (fbr_formation_at(own, T).enthalpy - fbr_formation_at(own, feed->t_solids).enthalpy);
            rest -= feed->w0[i];
        }
    }
    return rest > 1e-9 ? heat + rest * feed->cp_s * (T - feed->t_solids) : heat;
}

static void warm_gas(const fbr_reactor_input *in, fbr_reactor_result *out) {
    fbr_diagnosis *d = &out->diagnosis;
    const double T = in->bed.gas.temperature;
    const double cp = fbr_gas_mean_cp(&in->bed.gas, in->heat.t_feed, T, d);
    fbr_gas_input cold = in->bed.gas;
    cold.temperature = in->heat.t_feed;
    out->heat.cp_mean = fbr_is_set(in->bed.gas.cp_g) ? FBR_UNSET : cp;
    out->heat.heat_to_gas = out->bed.vessel.flow * out->bed.gas.rho_g * cp * (T - cold.temperature);
    if (cold.mixture.count > 0 && !fbr_is_water(&cold) &&
        fbr_branch_if(d, fbr_saturation(&cold, 1) > 1 && cold.temperature < T, FBR_BRANCH_FEED_CONDENSES)) {
        fbr_warn_if(d, true, FBR_WARN_CONDENSES);
    }
}

bool fbr_heat_find(const fbr_reactor_input *in, double heat_made, fbr_reactor_result *out) {
    const fbr_heat_input *heat = &in->heat;
    fbr_heat_balance *h = &out->heat;
    fbr_diagnosis *d = &out->diagnosis;
    const double T = in->bed.gas.temperature;
    const double solids = fbr_given_or(in->solids.feed_rate, in->regeneration.circulation);
    const bool warms_solids = fbr_is_set(solids + in->solids.t_solids + T);
    h->production = h->feed_a * (in->network ? out->yield : fbr_given_or(out->yield, out->size.conversion));
    if (fbr_is_set(heat->t_feed)) {
        warm_gas(in, out);
    } else if (fbr_is_set(heat->heat_of_reaction) || fbr_is_set(heat_made) || heat->ua > 0) {
        h->heat_to_gas = 0;
    } else if (!warms_solids) {
        return fbr_finite(d, 0, &h->feed_a, 1);
    }
    h->heat_to_solids = warms_solids ? solids * fbr_solids_heat(in, T) : FBR_UNSET;
    const double taken = h->heat_to_gas + fbr_given_or(h->heat_to_solids, 0) + in->heat_loss;
    h->heat_made = heat_made;
    h->duty = heat_made - taken;
    h->heat_removed = taken + (heat->ua > 0 ? heat->ua * (T - heat->t_coolant) : 0);
    h->heat_surplus = heat_made - h->heat_removed;
    const double optional[] = {h->feed_a, h->cp_mean, h->heat_made, h->heat_to_gas, h->heat_to_solids, h->heat_removed};
    return (!warms_solids || fbr_need(d, h->heat_to_solids, "cp_s")) &&
           (!fbr_is_set(in->solids.feed_rate + heat->t_feed) || fbr_need(d, in->solids.t_solids, "t_solids")) &&
           FBR_FINITE(d, 0, optional);
}
