#include "core/network/chemistry.h"

#include <string.h>

/* Under twice this mole fraction a species is scarce. A law then sees a value that levels off here, and a reaction that
 * uses the species slows in proportion. So first order stays exact, and lower orders get a finite slope at 0. */
static const double SCARCE = 1e-11;

/* A region that is steady gets this much holdup. It then finds its state as a real one would, from the feed, and jumps
 * where that state ends. Results move by about this part. */
static const double HOLDUP = 1e-11;

double fbr_solids_mass(const fbr_chemistry *c, const double *amounts) {
    double mass = c->inert;
    for (size_t k = c->count; k < c->places; k++) {
        mass += amounts[k] * fbr_molar_mass_at(c, k);
    }
    return mass;
}

void fbr_take_solids(fbr_chemistry *c, const double *amounts) {
    const double mass = fbr_solids_mass(c, amounts);
    for (size_t k = c->count; k < c->places; k++) {
        c->w[k] = mass > 0 ? amounts[k] * fbr_molar_mass_at(c, k) / mass : 0;
    }
}

/* The fractions as the laws see them, and the part of its full rate that each species allows. */
typedef struct {
    double y[FBR_MAX_SPECIES];      /* by the network's species */
    double supply[FBR_MAX_SPECIES]; /* by place in the balances */
    bool has_scarce;
} seen_gas;

static bool is_scarce(const fbr_chemistry *c, size_t place, double y) {
    return y < 2 * SCARCE && c->reacts[place];
}

static void see(const fbr_chemistry *c, size_t place, double y, seen_gas *gas) {
    const bool is_short = is_scarce(c, place, y);
    gas->has_scarce = gas->has_scarce || is_short;
    const double seen = is_short ? SCARCE + y * y / (4 * SCARCE) : y;
    gas->y[c->species[place]] = seen;
    gas->supply[place] = is_short ? y / seen : 1;
}

static void see_all(const fbr_chemistry *c, const double *y, seen_gas *gas) {
    memset(gas->y, 0, sizeof gas->y);
    gas->has_scarce = false;
    for (size_t k = 0; k < c->places; k++) {
        see(c, k, k < c->count ? y[k] : c->w[k], gas);
    }
}

static bool rates_in(fbr_chemistry *c, const seen_gas *gas, fbr_load load, double *rates) {
    const fbr_network *network = c->setting.network;
    network->rates(&c->setting, gas->y, rates);
    c->undefined = NULL;
    for (size_t j = 0; j < network->reaction_count; j++) {
        const double law = c->first_term[j] < c->first_term[j + 1] ? rates[j] : 0;
        c->laws[j] = law;
        if (!isfinite(law)) {
            c->undefined = &network->reactions[j];
            return false;
        }
        rates[j] = (c->per_solid[j] * load.solids + c->per_gas[j] * load.gas) * law;
        for (size_t t = c->first_term[j]; gas->has_scarce && t < c->first_term[j + 1]; t++) {
            rates[j] *= c->terms[t].coefficient * law < 0 ? gas->supply[c->terms[t].place] : 1;
        }
    }
    return true;
}

bool fbr_reaction_rates(fbr_chemistry *c, const double *y, fbr_load load, double *rates) {
    seen_gas gas;
    see_all(c, y, &gas);
    return rates_in(c, &gas, load, rates);
}

/* A trace is followed as closely as a main part is. */
static double scale_of(const fbr_chemistry *c, size_t place) {
    return fmin(1, 1e4 * (c->start[place] > 0 ? c->start[place] : c->fed[c->reactant]));
}

/* A reaction is at rest if a change in the gas that is too small to matter could stop it. */
bool fbr_is_at_rest(fbr_chemistry *c, const double *y, fbr_load load) {
    const size_t reactions = c->setting.network->reaction_count;
    seen_gas gas;
    double rates[FBR_MAX_REACTIONS];
    double doubt[FBR_MAX_REACTIONS] = {0};
    see_all(c, y, &gas);
    bool is_at_rest = rates_in(c, &gas, load, rates);
    for (size_t k = 0; is_at_rest && k < c->count; k++) {
        double moved[FBR_MAX_REACTIONS];
        see(c, k, y[k] * (1 + 1e-6) + 1e-2 * SCARCE * scale_of(c, k), &gas);
        is_at_rest = rates_in(c, &gas, load, moved);
        see(c, k, y[k], &gas);
        for (size_t j = 0; is_at_rest && j < reactions; j++) {
            doubt[j] += fabs(moved[j] - rates[j]);
        }
    }
    for (size_t j = 0; is_at_rest && j < reactions; j++) {
        is_at_rest = fabs(rates[j]) <= doubt[j] || fabs(rates[j]) > 1e3;
    }
    return is_at_rest;
}

static void add_up(const fbr_chemistry *c, const double *rates, double *sources) {
    memset(sources, 0, (c->places + 1) * sizeof *sources);
    for (size_t j = 0; j < c->setting.network->reaction_count; j++) {
        for (size_t t = c->first_term[j]; rates[j] != 0 && t < c->first_term[j + 1]; t++) {
            sources[c->terms[t].place] += c->terms[t].coefficient * rates[j];
        }
        sources[c->places] += c->heat_given_off[j] * rates[j];
    }
}

/* From the network's own slopes, just after its rates were found. */
static void take_own_slopes(const fbr_chemistry *c, const double *y, const seen_gas *gas, fbr_load load,
                            fbr_sources *s) {
    const fbr_network *network = c->setting.network;
    double of_laws[FBR_MAX_REACTIONS * FBR_MAX_SPECIES];
    network->slopes(&c->setting, c->species, c->count, of_laws);
    for (size_t k = 0; k < c->count; k++) {
        const bool is_short = is_scarce(c, k, y[k]);
        const double seen_slope = is_short ? y[k] / (2 * SCARCE) : 1;
        double slopes[FBR_MAX_REACTIONS] = {0};
        const double supply_slope = is_short ? (1 - gas->supply[k] * seen_slope) / gas->y[c->species[k]] : 0;
        for (size_t j = 0; j < network->reaction_count; j++) {
            double others = c->per_solid[j] * load.solids + c->per_gas[j] * load.gas;
            double own = of_laws[j * c->count + k] * seen_slope;
            for (const fbr_term *t = c->terms + c->first_term[j];
                 gas->has_scarce && t < c->terms + c->first_term[j + 1]; t++) {
                const bool is_used = t->coefficient * c->laws[j] < 0;
                own = is_used && t->place == k ? own * gas->supply[k] + c->laws[j] * supply_slope : own;
                others *= is_used && t->place != k ? gas->supply[t->place] : 1;
            }
            slopes[j] = c->first_term[j] < c->first_term[j + 1] ? own * others : 0;
        }
        add_up(c, slopes, s->slope[k]);
    }
}

/* Each reaction has its own slopes, so that the slopes conserve atoms as the rates do. */
bool fbr_find_sources(fbr_chemistry *c, const double *y, fbr_load load, fbr_sources *s) {
    seen_gas gas;
    double rates[FBR_MAX_REACTIONS];
    see_all(c, y, &gas);
    if (!rates_in(c, &gas, load, rates)) {
        return false;
    }
    add_up(c, rates, s->rate);
    if (c->setting.network->slopes) {
        take_own_slopes(c, y, &gas, load, s);
        return true;
    }
    for (size_t k = 0; k < c->count; k++) {
        double slopes[FBR_MAX_REACTIONS] = {0};
        const double moved = y[k] + 1e-8 * y[k] + 1e-5 * SCARCE;
        see(c, k, moved, &gas);
        if (!rates_in(c, &gas, load, slopes)) {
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

bool fbr_find_sources_of_flows(fbr_chemistry *c, const double *n, double total, fbr_load load, fbr_sources *s) {
    double y[FBR_MAX_SPECIES] = {0};
    for (size_t k = 0; k < c->count; k++) {
        y[k] = n[k] / total;
    }
    if (!fbr_find_sources(c, y, load, s)) {
        return false;
    }
    for (size_t i = 0; i <= c->places; i++) {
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

fbr_stiff_variable fbr_flow_variable(const fbr_chemistry *c, size_t place, double tolerance) {
    const double scale = scale_of(c, place);
    return (fbr_stiff_variable){1, tolerance, 1e-2 * SCARCE * scale, 1e-3 * SCARCE * scale, place < c->count};
}

fbr_stiff_variable fbr_steady_variable(const fbr_chemistry *c, size_t place) {
    const double scale = scale_of(c, place);
    return (fbr_stiff_variable){HOLDUP, 0.1, 1e-4 * scale, 1e-3 * SCARCE * scale, true};
}
