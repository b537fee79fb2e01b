/* Sets a network up for one feed: its species, its reactions at the inlet, and the layout of its balances. */
#include "core/network/chemistry.h"

#include "core/properties/gas.h"
#include "core/properties/thermodynamics.h"

#include <stdlib.h>
#include <string.h>

bool fbr_network_check(const fbr_network *n, fbr_diagnosis *d) {
    bool is_valid = n->species && n->reactions && n->rates && n->species_count <= FBR_MAX_SPECIES &&
                    n->reaction_count > 0 && n->reaction_count <= FBR_MAX_REACTIONS && n->reactant < n->species_count &&
                    n->product < n->species_count && (unsigned)n->basis <= FBR_RATE_PER_VOLUME;
    for (size_t i = 0; is_valid && i < n->species_count; i++) {
        is_valid = n->species[i] && n->species[i]->name && n->species[i]->molar_mass > 0;
        for (size_t j = 0; j < n->reaction_count; j++) {
            is_valid = is_valid && isfinite(n->reactions[j].coefficients[i]) &&
                       (unsigned)n->reactions[j].kind <= FBR_AT_INLET && n->reactions[j].first < n->species_count;
        }
    }
    return is_valid || fbr_fail(d, FBR_BAD_INPUT, "the network lacks a part, or has too many", "kinetics");
}

static size_t place_of(const fbr_network_result *out, const fbr_species *gas) {
    size_t i = 0;
    while (i < out->species_count && out->species[i].species != gas) {
        i++;
    }
    return i;
}

static bool add_to_feed(fbr_network_result *out, const fbr_species *gas, double fraction) {
    const size_t i = place_of(out, gas);
    if (i == FBR_MAX_SPECIES) {
        return false;
    }
    if (i == out->species_count) {
        memset(&out->species[i], 0xff, sizeof out->species[i]);
        out->species[i].species = gas;
        out->species[i].y_feed = 0;
        out->species_count++;
    }
    out->species[i].y_feed += fraction;
    return true;
}

static bool list_species(const fbr_chemistry_input *in, fbr_network_result *out) {
    static const char *const parts_of_air[] = {"N2", "O2", "Ar"};
    const fbr_mixture feed = in->gas->mixture;
    double total = 0;
    bool fits = true;
    out->species_count = 0;
    for (size_t i = 0; i < in->network->species_count; i++) {
        fits = fits && add_to_feed(out, in->network->species[i], 0) && out->species_count == i + 1;
    }
    for (size_t i = 0; i < feed.count; i++) {
        total += feed.parts[i].fraction;
    }
    for (const fbr_gas_part *part = feed.parts; part < feed.parts + feed.count; part++) {
        const bool is_air = part->species == fbr_species_named("air");
        for (size_t i = 0; i < (is_air ? sizeof parts_of_air / sizeof *parts_of_air : 1); i++) {
            const fbr_species *gas = is_air ? fbr_species_named(parts_of_air[i]) : part->species;
            fits = fits && add_to_feed(out, gas, fbr_part_of(part->species, gas) * part->fraction / total);
        }
    }
    return fits;
}

static bool takes_part(const fbr_network *network, size_t species) {
    for (size_t j = 0; species < network->species_count && j < network->reaction_count; j++) {
        if (network->reactions[j].coefficients[species] != 0) {
            return true;
        }
    }
    return false;
}

/* The amounts by species, as the feed is worked through. */
typedef struct {
    double fed[FBR_MAX_SPECIES], left[FBR_MAX_SPECIES];
} amounts;

static bool find_solids(const fbr_chemistry_input *in, fbr_chemistry *c, amounts *a, fbr_diagnosis *d) {
    const double per_mole = in->solids->feed_rate / c->out->molar_feed;
    double total = 0;
    bool has_solids = false;
    for (size_t i = 0; i < in->network->species_count; i++) {
        const fbr_species *own = in->network->species[i];
        if (own->is_solid && a->fed[i] > 0) {
            return fbr_fail(d, FBR_BAD_INPUT, "a solid is no part of the gas; feed it with --feed-rate and its w0",
                            "gas");
        }
        if (own->is_solid) {
            a->fed[i] = fbr_given_or(per_mole, 0) * in->solids->w0[i] / own->molar_mass;
            total += in->solids->w0[i];
            has_solids = true;
        }
    }
    c->inert = fbr_given_or(per_mole, 0) * (total < 1 - 1e-9 ? 1 - total : 0);
    return (total <= 1 + 1e-6 ||
            fbr_fail(d, FBR_BAD_INPUT, "the mass fractions w0 of the solids' feed add up to more than 1; lower them",
                     "")) &&
           (total == 0 || fbr_need(d, in->solids->feed_rate, "feed_rate")) &&
           (!has_solids || !fbr_is_set(in->solids->feed_rate) || fbr_need(d, per_mole, "flow"));
}

static bool find_feed(const fbr_chemistry_input *in, fbr_chemistry *c, amounts *a, fbr_diagnosis *d) {
    fbr_network_result *out = c->out;
    if (!list_species(in, out)) {
        return fbr_fail(d, FBR_BAD_INPUT, "a species stands twice, or there are too many", "kinetics gas");
    }
    out->reactant = in->reactant ? place_of(out, in->reactant) : in->network->reactant;
    out->product = in->product ? place_of(out, in->product) : in->network->product;
    if (!takes_part(in->network, out->reactant) || !takes_part(in->network, out->product)) {
        return fbr_fail(d, FBR_BAD_INPUT, "this species takes part in no reaction; name one that does",
                        takes_part(in->network, out->reactant) ? "product" : "reactant");
    }
    for (size_t i = 0; i < out->species_count; i++) {
        a->fed[i] = out->species[i].y_feed;
        if (out->species[i].species->is_solid || (a->fed[i] == 0 && !takes_part(in->network, i))) {
            out->species[i].y_feed = FBR_UNSET;
        }
    }
    return find_solids(in, c, a, d);
}

static void find_heats(fbr_chemistry *c) {
    const fbr_network *network = c->setting.network;
    const double T = c->setting.temperature;
    fbr_formation of_species[FBR_MAX_SPECIES];
    for (size_t i = 0; i < network->species_count; i++) {
        of_species[i] = takes_part(network, i) ? fbr_formation_at(network->species[i], T) : (fbr_formation){0, 0};
    }
    for (size_t j = 0; j < network->reaction_count; j++) {
        const fbr_reaction *reaction = &network->reactions[j];
        fbr_formation change = {0, 0};
        for (size_t i = 0; i < network->species_count; i++) {
            if (reaction->coefficients[i] != 0) {
                change.enthalpy += reaction->coefficients[i] * of_species[i].enthalpy;
                change.entropy += reaction->coefficients[i] * of_species[i].entropy;
            }
        }
        c->setting.Kp[j] =
            reaction->is_by_mass ? FBR_UNSET : exp((change.entropy - change.enthalpy / T) / FBR_GAS_CONSTANT);
        c->out->reactions[j].heat = fbr_given_or(reaction->heat, change.enthalpy);
        c->heat_given_off[j] = -fbr_given_or(c->out->reactions[j].heat, 0) / FBR_HEAT_UNIT;
    }
}

void fbr_chemistry_move_to(fbr_chemistry *c, double temperature, double age) {
    if (temperature != c->setting.temperature) {
        c->setting.concentration *= c->setting.temperature / temperature;
        c->setting.temperature = temperature;
        find_heats(c);
    }
    c->setting.age = age;
    if (c->setting.network->prepare) {
        c->setting.network->prepare(&c->setting);
    }
}

/* The gases' mole fractions and the solids' mass fractions. Returns the moles of gas. */
static double find_fractions(const fbr_chemistry *c, const double *left, double *y) {
    const fbr_network_result *out = c->out;
    double moles = 0;
    double mass = c->inert;
    for (size_t i = 0; i < out->species_count; i++) {
        const fbr_species *own = out->species[i].species;
        moles += own->is_solid ? 0 : left[i];
        mass += own->is_solid ? left[i] * own->molar_mass : 0;
    }
    for (size_t i = 0; i < out->species_count; i++) {
        const fbr_species *own = out->species[i].species;
        if (left[i] > 0) {
            y[i] = own->is_solid ? left[i] * own->molar_mass / mass : left[i] / moles;
        }
    }
    return moles;
}

static bool convert_at_inlet(fbr_chemistry *c, size_t j, double share, double *left, fbr_diagnosis *d) {
    const fbr_network *network = c->setting.network;
    const fbr_reaction *reaction = &network->reactions[j];
    const double whole = left[reaction->first] / -reaction->coefficients[reaction->first];
    c->out->culprit = reaction;
    if (!(share >= 0 && share <= 1 && isfinite(whole))) {
        return fbr_fail(d, FBR_BAD_INPUT, "this conversion must be from 0 to 1, or 100%", "");
    }
    double most = INFINITY;
    size_t scarcest = 0;
    for (size_t i = 0; i < network->species_count; i++) {
        if (reaction->coefficients[i] < 0 && left[i] / -reaction->coefficients[i] < most) {
            most = left[i] / -reaction->coefficients[i];
            scarcest = i;
        }
    }
    if (share * whole > most * (1 + 1e-9)) {
        c->out->conversion_max = most / whole;
        c->out->lacking = network->species[scarcest];
        return fbr_fail(
            d, FBR_UNREACHABLE,
            "the feed has too little of it for this conversion; feed more of it, or convert no more than the most",
            "conversion_max");
    }
    c->at_inlet[j] = share * whole;
    c->out->culprit = NULL;
    for (size_t i = 0; i < network->species_count; i++) {
        const double change = reaction->coefficients[i] * c->at_inlet[j];
        left[i] = left[i] + change > -1e-14 * change ? left[i] + change : 0;
    }
    return true;
}

static bool pass_inlet(fbr_chemistry *c, amounts *a, fbr_diagnosis *d) {
    const fbr_network *network = c->setting.network;
    double y[FBR_MAX_SPECIES] = {0};
    double shares[FBR_MAX_REACTIONS];
    memcpy(a->left, a->fed, sizeof a->left);
    (void)find_fractions(c, a->left, y);
    network->rates(&c->setting, y, shares);
    for (size_t j = 0; j < network->reaction_count; j++) {
        c->at_inlet[j] = 0;
        if (fbr_kind_of(network, j) == FBR_AT_INLET && !convert_at_inlet(c, j, shares[j], a->left, d)) {
            return false;
        }
    }
    c->swell = fbr_has_kind(network, FBR_AT_INLET) ? find_fractions(c, a->left, y) : 1;
    const size_t reactant = c->out->reactant;
    a->fed[reactant] = a->fed[reactant] > 0 ? a->fed[reactant] : a->left[reactant];
    if (!(c->swell > 0)) {
        return fbr_fail(d, FBR_NOT_FLUIDIZED, "the reactions at the inlet leave no gas", "gas");
    }
    if (a->fed[reactant] == 0 && network->species[reactant]->is_solid) {
        return fbr_fail(d, FBR_BAD_INPUT,
                        "the reactant is a solid, and none of it is fed; give --feed-rate and its part of that, "
                        "--w0-NAME, or name another --reactant",
                        "");
    }
    return a->fed[reactant] > 0 || fbr_fail(d, FBR_BAD_INPUT,
                                            "the feed holds none of the reactant, which is the first gas of the first "
                                            "reaction unless another is named; add it to the gas, or name another",
                                            "gas reactant");
}

/* A reaction whose rate is 0 for lack of a gas waits until another reaction makes that gas. If none does, it must not
 * start from the trace that stands for a scarce species. */
static void find_live_reactions(const fbr_chemistry *c, const double *feed, bool is_live[FBR_MAX_REACTIONS]) {
    const fbr_network *network = c->setting.network;
    double y[FBR_MAX_SPECIES] = {0};
    double with_all[FBR_MAX_SPECIES] = {0};
    double rates_with_all[FBR_MAX_REACTIONS];
    for (size_t i = 0; i < network->species_count; i++) {
        y[i] = feed[i];
        with_all[i] = y[i] == 0 && takes_part(network, i) ? 1e-3 : y[i];
    }
    network->rates(&c->setting, with_all, rates_with_all);
    for (bool has_grown = true; has_grown;) {
        double rates[FBR_MAX_REACTIONS];
        network->rates(&c->setting, y, rates);
        has_grown = false;
        for (size_t j = 0; j < network->reaction_count; j++) {
            if (is_live[j] || fbr_kind_of(network, j) == FBR_AT_INLET || (rates[j] == 0 && rates_with_all[j] != 0)) {
                continue;
            }
            is_live[j] = has_grown = true;
            for (size_t i = 0; i < network->species_count; i++) {
                const double coefficient = network->reactions[j].coefficients[i];
                y[i] = coefficient > 0 || (coefficient < 0 && !(rates[j] >= 0)) ? with_all[i] : y[i];
            }
        }
    }
}

static bool is_in_live_reaction(const fbr_network *network, const bool *is_live, size_t species) {
    for (size_t j = 0; species < network->species_count && j < network->reaction_count; j++) {
        if (is_live[j] && network->reactions[j].coefficients[species] != 0) {
            return true;
        }
    }
    return false;
}

/* Without solids from a feed, the bed is a catalyst, and no rate can depend on them. */
static bool has_solids_for_rates(const fbr_chemistry *c, fbr_diagnosis *d) {
    const fbr_network *network = c->setting.network;
    double y[FBR_MAX_SPECIES];
    double rates[2][FBR_MAX_REACTIONS];
    for (int pass = 0; pass < 2 && !c->has_solids_feed; pass++) {
        for (size_t i = 0; i < network->species_count; i++) {
            y[i] = network->species[i]->is_solid ? 0.01 + 0.01 * pass : 0.01;
        }
        network->rates(&c->setting, y, rates[pass]);
    }
    for (size_t j = 0; j < network->reaction_count && !c->has_solids_feed; j++) {
        bool needs_them = fabs(rates[0][j] - rates[1][j]) > 0;
        for (size_t i = 0; i < network->species_count; i++) {
            needs_them = needs_them || (network->species[i]->is_solid && network->reactions[j].coefficients[i] < 0);
        }
        if (needs_them && fbr_kind_of(network, j) != FBR_AT_INLET) {
            c->out->culprit = &network->reactions[j];
            return fbr_fail(d, FBR_BAD_INPUT,
                            "this rate needs solids in the bed, but none are fed or left after the inlet; give "
                            "--feed-rate, with any ash or sand",
                            "");
        }
    }
    return true;
}

static void place_species(fbr_chemistry *c, const amounts *a, const bool *is_live, bool of_solids) {
    const fbr_network_result *out = c->out;
    for (size_t i = 0; i < out->species_count; i++) {
        if (out->species[i].species->is_solid == of_solids &&
            (a->fed[i] > 0 || a->left[i] > 0 || is_in_live_reaction(c->setting.network, is_live, i))) {
            c->reactant = i == out->reactant ? c->places : c->reactant;
            c->reacts[c->places] = false;
            c->w[c->places] = 0;
            c->fed[c->places] = a->fed[i] / c->swell;
            c->start[c->places] = a->left[i] / c->swell;
            c->species[c->places++] = i;
        }
    }
}

static void lay_out_balances(const fbr_chemistry_input *in, fbr_chemistry *c, const amounts *a) {
    const fbr_network *network = in->network;
    double y[FBR_MAX_SPECIES] = {0};
    double rates[FBR_MAX_REACTIONS];
    bool is_live[FBR_MAX_REACTIONS] = {false};
    (void)find_fractions(c, a->left, y);
    network->rates(&c->setting, y, rates);
    find_live_reactions(c, y, is_live);
    c->places = 0;
    place_species(c, a, is_live, false);
    c->count = c->places;
    place_species(c, a, is_live, true);
    c->inert /= c->swell;
    c->start[c->places] = 0;
    c->has_solids_feed = c->places > c->count && fbr_solids_mass(c, c->start) > 0;
    size_t terms = 0;
    for (size_t j = 0; j < network->reaction_count; j++) {
        const fbr_rate_kind kind = fbr_kind_of(network, j);
        const bool is_catalytic = kind == FBR_OF_MASS || kind == FBR_OF_SOLID;
        c->per_gas[j] = kind == FBR_OF_GAS;
        c->per_solid[j] = is_catalytic ? in->activity * (kind == FBR_OF_MASS ? in->rho_s : 1) : 0;
        c->out->reactions[j].rate =
            isfinite(rates[j]) && kind != FBR_AT_INLET ? (is_catalytic ? in->activity : 1) * rates[j] + 0.0 : FBR_UNSET;
        c->at_inlet[j] /= c->swell;
        c->start[c->places] += c->at_inlet[j] * c->heat_given_off[j];
        c->first_term[j] = terms;
        for (size_t k = 0; is_live[j] && k < c->places; k++) {
            const double coefficient =
                c->species[k] < network->species_count ? network->reactions[j].coefficients[c->species[k]] : 0;
            if (coefficient != 0) {
                c->terms[terms++] = (fbr_term){k, coefficient};
                c->reacts[k] = true;
            }
        }
    }
    c->first_term[network->reaction_count] = terms;
}

fbr_chemistry *fbr_chemistry_for(const fbr_chemistry_input *in, fbr_network_result *out, fbr_diagnosis *d) {
    amounts a = {{0}, {0}};
    fbr_chemistry *c = malloc(sizeof *c + in->network->work_size * sizeof *c->work);
    if (!c) {
        (void)fbr_fail(d, FBR_NO_MEMORY, "out of memory", "");
        return NULL;
    }
    c->setting = (fbr_rate_setting){
        in->network, in->constants, in->gas->temperature, in->gas->pressure, in->concentration, {0}, c->work, 0};
    c->out = out;
    c->reactant = 0;
    c->undefined = NULL;
    out->reaction_count = in->network->reaction_count;
    out->lacking = NULL;
    find_heats(c);
    fbr_chemistry_move_to(c, c->setting.temperature, 0);
    if (find_feed(in, c, &a, d) && pass_inlet(c, &a, d)) {
        lay_out_balances(in, c, &a);
        if (has_solids_for_rates(c, d)) {
            return c;
        }
    }
    free(c);
    return NULL;
}
