#include "core/network/outlet.h"

#include "core/common/check.h"
#include "core/properties/thermodynamics.h"

static void report_species(fbr_species_result *s, double flow, const fbr_network_result *out, double converted) {
    const double made = flow - s->y_feed;
    s->y = flow / out->mole_ratio;
    s->flow = flow * out->molar_feed;
    s->conversion = made < 0 ? -made / s->y_feed : FBR_UNSET;
    s->yield = made > 0 ? made / out->species[out->reactant].y_feed : FBR_UNSET;
    s->selectivity = made > 0 && converted > 0 ? made / converted : FBR_UNSET;
}

static void warn_if_past_equilibrium(fbr_chemistry *c, const double *y, fbr_diagnosis *d) {
    const fbr_network *network = c->setting.network;
    double rates[FBR_MAX_REACTIONS];
    if (!fbr_reaction_rates(c, y, rates)) {
        return;
    }
    for (size_t j = 0; j < network->reaction_count && !c->out->culprit; j++) {
        double log_ratio = -log(c->setting.Kp[j]);
        bool is_sure = true; /* a trace of a gas that the reaction makes has no digits to judge by */
        for (const fbr_term *t = c->terms + c->first_term[j]; t < c->terms + c->first_term[j + 1]; t++) {
            log_ratio += t->coefficient * log(y[t->place] * c->setting.pressure / FBR_STANDARD_PRESSURE);
            is_sure = is_sure && (y[t->place] > 1e-10 || t->coefficient * rates[j] > 0);
        }
        if (is_sure && log_ratio * rates[j] > 0 && fabs(log_ratio) > log(2)) {
            c->out->culprit = &network->reactions[j];
        }
    }
    fbr_warn_if(d, c->out->culprit != NULL, FBR_WARN_PAST_EQUILIBRIUM);
}

double fbr_report_outlet(fbr_chemistry *c, const double *state, fbr_diagnosis *d) {
    fbr_network_result *out = c->out;
    double flows[FBR_MAX_SPECIES] = {0};
    double y[FBR_MAX_SPECIES] = {0};
    out->mole_ratio = 0;
    for (size_t k = 0; k < c->count; k++) {
        flows[c->species[k]] = c->reacts[k] ? state[k] : c->feed[k];
        out->mole_ratio += flows[c->species[k]];
    }
    for (size_t i = 0; i < out->species_count; i++) {
        if (fbr_is_set(out->species[i].y_feed)) {
            report_species(&out->species[i], flows[i], out, c->feed[c->reactant] - flows[out->reactant]);
        }
    }
    for (size_t k = 0; k < c->count; k++) {
        y[k] = out->species[c->species[k]].y;
    }
    warn_if_past_equilibrium(c, y, d);
    double heat = FBR_HEAT_UNIT * state[fbr_heat_place(c)];
    for (size_t j = 0; j < out->reaction_count; j++) {
        heat = fbr_is_set(out->reactions[j].heat) ? heat : FBR_UNSET;
        if (fbr_is_set(c->setting.Kp[j])) {
            fbr_warn_if_outside(d, FBR_RANGE_HEAT_CAPACITY, "temperature, K", c->setting.temperature, 250, 1500);
        }
    }
    return heat;
}
