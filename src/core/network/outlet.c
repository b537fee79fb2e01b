/* What leaves a reactor, species by species. */
#include "core/network/chemistry.h"

#include "core/properties/thermodynamics.h"

/* The amounts are per mole of feed. */
static void report_species(fbr_species_result *s, double fed, double left, const fbr_network_result *out,
                           double reactant_fed, double converted) {
    const double made = left - fed;
    s->feed = fed * out->molar_feed;
    s->flow = left * out->molar_feed;
    s->y = s->species->is_solid ? FBR_UNSET : left / out->mole_ratio;
    s->conversion = made < 0 ? -made / fed : FBR_UNSET;
    s->yield = made > 0 ? made / reactant_fed : FBR_UNSET;
    s->selectivity = made > 0 && converted > 0 ? made / converted : FBR_UNSET;
    s->mass_yield = s->yield * s->species->molar_mass / out->species[out->reactant].species->molar_mass;
}

/* The multiple of reaction a that reaction b is; 0 if it is another reaction. */
static double multiple_of(const fbr_network *network, size_t a, size_t b) {
    const double *own = network->reactions[a].coefficients;
    const double *other = network->reactions[b].coefficients;
    double multiple = 0;
    if (!own || !other) {
        return 0;
    }
    for (size_t i = 0; i < network->species_count && multiple == 0; i++) {
        multiple = own[i] != 0 ? other[i] / own[i] : 0;
    }
    for (size_t i = 0; i < network->species_count; i++) {
        multiple = fabs(other[i] - multiple * own[i]) > 1e-9 * fabs(other[i]) ? 0 : multiple;
    }
    return multiple;
}

/* `running` is positive for a reaction that goes forward. */
static bool is_past_equilibrium(const fbr_chemistry *c, size_t j, double running) {
    const fbr_network *network = c->setting.network;
    double log_ratio = -log(c->setting.Kp[j]);
    bool is_sure = true; /* a trace of a gas that the reaction uses has no digits to judge by */
    for (size_t i = 0; i < network->species_count; i++) {
        const double coefficient = network->reactions[j].coefficients[i];
        const double y = c->out->species[i].y;
        if (coefficient != 0 && !network->species[i]->is_solid) {
            log_ratio += coefficient * log(y * c->setting.pressure / FBR_STANDARD_PRESSURE);
            is_sure = is_sure && (y > 1e-10 || coefficient * running > 0);
        }
    }
    return is_sure && log_ratio * running > 0 && fabs(log_ratio) > log(2);
}

static void warn_if_past_equilibrium(fbr_chemistry *c, fbr_diagnosis *d) {
    const fbr_network *network = c->setting.network;
    double y[FBR_MAX_SPECIES] = {0};
    double rates[FBR_MAX_REACTIONS];
    for (size_t k = 0; k < c->count; k++) {
        y[k] = c->out->species[c->species[k]].y;
    }
    const bool has_rates = fbr_reaction_rates(c, y, (fbr_load){1, 1}, rates);
    for (size_t j = 0; has_rates && j < network->reaction_count && !c->out->culprit; j++) {
        double net = 0;
        for (size_t other = 0; other < network->reaction_count && fbr_is_set(c->setting.Kp[j]); other++) {
            net += multiple_of(network, j, other) * rates[other];
        }
        const double running = fabs(net) > 1e-6 * fabs(rates[j]) && net * rates[j] > 0 ? net : c->at_inlet[j];
        c->out->culprit = is_past_equilibrium(c, j, running) ? &network->reactions[j] : NULL;
    }
    fbr_warn_if(d, c->out->culprit != NULL, FBR_WARN_PAST_EQUILIBRIUM);
}

/* The fractions by mass and without the steam, and whether the gas would condense. */
static void describe_gas(const fbr_chemistry *c, fbr_diagnosis *d) {
    fbr_network_result *out = c->out;
    fbr_gas_part parts[FBR_MAX_SPECIES];
    double molar_mass = 0;
    double steam = 0;
    double dry = 0;
    const fbr_species *water = fbr_species_named("H2O");
    for (size_t k = 0; k < c->count; k++) {
        const fbr_species_result *s = &out->species[c->species[k]];
        parts[k] = (fbr_gas_part){s->species, s->y};
        molar_mass += s->y * s->species->molar_mass;
        steam += s->species == water ? s->y : 0;
        dry += s->species == water ? 0 : s->y;
    }
    for (fbr_species_result *s = out->species; s < out->species + out->species_count; s++) {
        s->w = s->species->is_solid ? s->w : s->y * s->species->molar_mass / molar_mass;
        s->y_dry = steam > 0 && dry > 0 && s->species != water ? s->y / dry : FBR_UNSET;
    }
    const fbr_gas_input gas = {
        .mixture = {parts, c->count}, .temperature = c->setting.temperature, .pressure = c->setting.pressure};
    fbr_warn_if(
        d,
        fbr_branch_if(d, !(d->warnings & FBR_WARN_CONDENSES) && fbr_saturation(&gas, 1) > 1, FBR_BRANCH_EXIT_CONDENSES),
        FBR_WARN_CONDENSES);
}

double fbr_report_outlet(fbr_chemistry *c, const double *amounts, fbr_diagnosis *d) {
    fbr_network_result *out = c->out;
    double fed[FBR_MAX_SPECIES] = {0};
    double left[FBR_MAX_SPECIES] = {0};
    const double solids = c->swell * fbr_solids_mass(c, amounts);
    out->mole_ratio = 0;
    for (size_t k = 0; k < c->places; k++) {
        const size_t i = c->species[k];
        const double own = c->reacts[k] ? amounts[k] : c->start[k];
        fed[i] = c->swell * c->fed[k];
        left[i] = c->swell * own;
        out->mole_ratio += k < c->count ? left[i] : 0;
    }
    for (size_t i = 0; i < out->species_count; i++) {
        fbr_species_result *s = &out->species[i];
        if (fbr_is_set(s->y_feed) || s->species->is_solid) {
            report_species(s, fed[i], left[i], out, fed[out->reactant], fed[out->reactant] - left[out->reactant]);
            s->w = solids > 0 ? left[i] * s->species->molar_mass / solids : FBR_UNSET;
        }
    }
    describe_gas(c, d);
    warn_if_past_equilibrium(c, d);
    double heat = FBR_HEAT_UNIT * c->swell * amounts[c->places];
    for (size_t j = 0; j < out->reaction_count; j++) {
        heat = fbr_is_set(out->reactions[j].heat) ? heat : FBR_UNSET;
        if (fbr_is_set(c->setting.Kp[j])) {
            fbr_warn_if_outside(d, FBR_RANGE_HEAT_CAPACITY, "temperature, K", c->setting.temperature, 250, 1500);
        }
    }
    return heat;
}
