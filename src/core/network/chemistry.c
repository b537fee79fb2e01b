#include "core/network/chemistry.h"

#include <stdlib.h>

#include "core/common/check.h"
#include "core/properties/gas.h"
#include "core/properties/thermodynamics.h"

/* Under twice this mole fraction a species is scarce. A law then sees a value that levels off here, and a reaction that
 * uses the species slows in proportion. So first order stays exact, and lower orders get a finite slope at 0. */
static const double SCARCE = 1e-11;

/* A region that is steady gets this much holdup. It then finds its state as a real one would, from the feed, and jumps
 * where that state ends. Results move by about this part. */
static const double HOLDUP = 1e-11;

bool fbr_network_check(const fbr_network *n, fbr_diagnosis *d) {
    bool is_valid = n->species && n->reactions && n->rates && n->species_count <= FBR_MAX_SPECIES &&
                    n->reaction_count > 0 && n->reaction_count <= FBR_MAX_REACTIONS && n->reactant < n->species_count &&
                    n->product < n->species_count && (unsigned)n->basis <= FBR_RATE_PER_VOLUME;
    for (size_t i = 0; is_valid && i < n->species_count; i++) {
        is_valid = n->species[i] && n->species[i]->name && n->species[i]->molar_mass > 0;
        for (size_t j = 0; j < n->reaction_count; j++) {
            is_valid = is_valid && isfinite(n->reactions[j].coefficients[i]);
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
        out->species[out->species_count++] =
            (fbr_species_result){gas, 0, FBR_UNSET, FBR_UNSET, FBR_UNSET, FBR_UNSET, FBR_UNSET};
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

static bool find_feed(const fbr_chemistry_input *in, fbr_network_result *out, fbr_diagnosis *d) {
    if (!list_species(in, out)) {
        return fbr_fail(d, FBR_BAD_INPUT, "a species stands twice, or there are too many", "kinetics gas");
    }
    out->reactant = place_of(out, in->gas->reactant);
    out->product = in->product ? place_of(out, in->product) : in->network->product;
    if (!takes_part(in->network, out->reactant) || !takes_part(in->network, out->product)) {
        return fbr_fail(d, FBR_BAD_INPUT, "this gas takes part in no reaction; name one that does",
                        takes_part(in->network, out->reactant) ? "product" : "reactant");
    }
    for (size_t i = 0; i < out->species_count; i++) {
        if (out->species[i].y_feed == 0 && !takes_part(in->network, i)) {
            out->species[i].y_feed = FBR_UNSET;
        }
    }
    return out->species[out->reactant].y_feed > 0 ||
           fbr_fail(d, FBR_BAD_INPUT,
                    "the feed holds none of the reactant, which is the first gas of the first reaction unless "
                    "another is named; add it to the gas, or name another",
                    "gas reactant");
}

static void find_heats(fbr_chemistry *c) {
    const fbr_network *network = c->setting.network;
    const double T = c->setting.temperature;
    for (size_t j = 0; j < network->reaction_count; j++) {
        const fbr_reaction *reaction = &network->reactions[j];
        fbr_formation change = {0, 0};
        for (size_t i = 0; i < network->species_count; i++) {
            if (reaction->coefficients[i] != 0) {
                const fbr_formation own = fbr_formation_at(network->species[i], T);
                change.enthalpy += reaction->coefficients[i] * own.enthalpy;
                change.entropy += reaction->coefficients[i] * own.entropy;
            }
        }
        c->setting.Kp[j] = exp((change.entropy - change.enthalpy / T) / FBR_GAS_CONSTANT);
        c->out->reactions[j].heat = fbr_given_or(reaction->heat, change.enthalpy);
        c->heat_given_off[j] = -fbr_given_or(c->out->reactions[j].heat, 0) / FBR_HEAT_UNIT;
    }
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
            if (is_live[j] || (rates[j] == 0 && rates_with_all[j] != 0)) {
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

static void lay_out_balances(fbr_chemistry *c) {
    const fbr_network *network = c->setting.network;
    fbr_network_result *out = c->out;
    double y[FBR_MAX_SPECIES] = {0};
    double rates[FBR_MAX_REACTIONS];
    bool is_live[FBR_MAX_REACTIONS] = {false};
    for (size_t i = 0; i < out->species_count; i++) {
        y[i] = fbr_given_or(out->species[i].y_feed, 0);
    }
    network->rates(&c->setting, y, rates);
    find_live_reactions(c, y, is_live);
    c->count = 0;
    for (size_t i = 0; i < out->species_count; i++) {
        if (y[i] > 0 || is_in_live_reaction(network, is_live, i)) {
            c->reactant = i == out->reactant ? c->count : c->reactant;
            c->reacts[c->count] = false;
            c->feed[c->count] = out->species[i].y_feed;
            c->species[c->count++] = i;
        }
    }
    size_t terms = 0;
    for (size_t j = 0; j < network->reaction_count; j++) {
        out->reactions[j].rate = isfinite(rates[j]) ? c->activity * rates[j] + 0.0 : FBR_UNSET;
        c->first_term[j] = terms;
        for (size_t k = 0; is_live[j] && k < c->count && c->species[k] < network->species_count; k++) {
            const double coefficient = network->reactions[j].coefficients[c->species[k]];
            if (coefficient != 0) {
                c->terms[terms++] = (fbr_term){k, coefficient};
                c->reacts[k] = true;
            }
        }
    }
    c->first_term[network->reaction_count] = terms;
}

fbr_chemistry *fbr_chemistry_for(const fbr_chemistry_input *in, fbr_network_result *out, fbr_diagnosis *d) {
    if (!find_feed(in, out, d)) {
        return NULL;
    }
    fbr_chemistry *c = malloc(sizeof *c + in->network->work_size * sizeof *c->work);
    if (!c) {
        (void)fbr_fail(d, FBR_NO_MEMORY, "out of memory", "");
        return NULL;
    }
    c->setting = (fbr_rate_setting){
        in->network, in->constants, in->gas->temperature, in->gas->pressure, in->concentration, {0}, c->work};
    c->activity = in->activity;
    c->out = out;
    c->reactant = 0;
    c->undefined = NULL;
    out->reaction_count = in->network->reaction_count;
    find_heats(c);
    if (in->network->prepare) {
        in->network->prepare(&c->setting);
    }
    lay_out_balances(c);
    return c;
}

/* The mole fractions as the laws see them, and the part of its full rate that each species allows. */
typedef struct {
    double y[FBR_MAX_SPECIES];      /* by the network's species */
    double supply[FBR_MAX_SPECIES]; /* by place in the balances */
} seen_gas;

static void see(const fbr_chemistry *c, size_t place, double y, seen_gas *gas) {
    const bool is_scarce = y < 2 * SCARCE && c->reacts[place];
    const double seen = is_scarce ? SCARCE + y * y / (4 * SCARCE) : y;
    gas->y[c->species[place]] = seen;
    gas->supply[place] = is_scarce ? y / seen : 1;
}

static void see_all(const fbr_chemistry *c, const double *y, seen_gas *gas) {
    memset(gas->y, 0, sizeof gas->y);
    for (size_t k = 0; k < c->count; k++) {
        see(c, k, y[k], gas);
    }
}

static bool rates_in(fbr_chemistry *c, const seen_gas *gas, double *rates) {
    const fbr_network *network = c->setting.network;
    network->rates(&c->setting, gas->y, rates);
    c->undefined = NULL;
    for (size_t j = 0; j < network->reaction_count; j++) {
        const double law = c->first_term[j] < c->first_term[j + 1] ? rates[j] : 0;
        if (!isfinite(law)) {
            c->undefined = &network->reactions[j];
            return false;
        }
        rates[j] = c->activity * law;
        for (size_t t = c->first_term[j]; t < c->first_term[j + 1]; t++) {
            rates[j] *= c->terms[t].coefficient * law < 0 ? gas->supply[c->terms[t].place] : 1;
        }
    }
    return true;
}

bool fbr_reaction_rates(fbr_chemistry *c, const double *y, double *rates) {
    seen_gas gas;
    see_all(c, y, &gas);
    return rates_in(c, &gas, rates);
}

static void add_up(const fbr_chemistry *c, const double *rates, double *sources) {
    memset(sources, 0, (c->count + 1) * sizeof *sources);
    for (size_t j = 0; j < c->setting.network->reaction_count; j++) {
        for (size_t t = c->first_term[j]; rates[j] != 0 && t < c->first_term[j + 1]; t++) {
            sources[c->terms[t].place] += c->terms[t].coefficient * rates[j];
        }
        sources[c->count] += c->heat_given_off[j] * rates[j];
    }
}

/* Each reaction is differenced by itself, so that the slopes conserve atoms as the rates do. */
bool fbr_find_sources(fbr_chemistry *c, const double *y, fbr_sources *s) {
    seen_gas gas;
    double rates[FBR_MAX_REACTIONS];
    see_all(c, y, &gas);
    if (!rates_in(c, &gas, rates)) {
        return false;
    }
    add_up(c, rates, s->rate);
    for (size_t k = 0; k < c->count; k++) {
        double slopes[FBR_MAX_REACTIONS];
        const double moved = y[k] + 1e-8 * y[k] + 1e-5 * SCARCE;
        see(c, k, moved, &gas);
        if (!rates_in(c, &gas, slopes)) {
            return false;
        }
        see(c, k, y[k], &gas);
        const double per_step = 1 / (moved - y[k]);
        for (size_t j = 0; j < c->setting.network->reaction_count; j++) {
            slopes[j] = (slopes[j] - rates[j]) * per_step;
        }
        add_up(c, slopes, s->slope[k]);
    }
    return true;
}

bool fbr_find_sources_of_flows(fbr_chemistry *c, const double *n, double total, fbr_sources *s) {
    double y[FBR_MAX_SPECIES] = {0};
    for (size_t k = 0; k < c->count; k++) {
        y[k] = n[k] / total;
    }
    if (!fbr_find_sources(c, y, s)) {
        return false;
    }
    for (size_t i = 0; i <= c->count; i++) {
        double dilution = 0;
        for (size_t k = 0; k < c->count; k++) {
            dilution += y[k] * s->slope[k][i];
        }
        for (size_t k = 0; k < c->count; k++) {
            s->slope[k][i] = (s->slope[k][i] - dilution) / total;
        }
    }
    return true;
}

/* A trace in the feed is followed as closely as a main part is. */
static double scale_of(const fbr_chemistry *c, size_t place) {
    return c->feed[place] > 0 ? fmin(1, 1e4 * c->feed[place]) : fmin(1, 1e4 * c->feed[c->reactant]);
}

fbr_stiff_variable fbr_flow_variable(const fbr_chemistry *c, size_t place, double tolerance) {
    const double scale = scale_of(c, place);
    return (fbr_stiff_variable){1, tolerance, 1e-2 * SCARCE * scale, 1e-3 * SCARCE * scale, true};
}

fbr_stiff_variable fbr_steady_variable(const fbr_chemistry *c, size_t place) {
    const double scale = scale_of(c, place);
    return (fbr_stiff_variable){HOLDUP, 1e-2, 1e-5 * scale, 1e-3 * SCARCE * scale, true};
}
