/* A network in one feed: which species are there, how fast each is made, and what leaves. It knows nothing of the bed.
 */
#ifndef FBR_CORE_NETWORK_CHEMISTRY_H
#define FBR_CORE_NETWORK_CHEMISTRY_H

#include "core/common/check.h"
#include "fbr/network.h"
#include "numeric/stiff.h"

/* The balances hold only the species that are fed or made: the gases, then the solids, and then the heat as one more
 * product. Amounts are per mole of the gas that enters the bed. */
enum { FBR_MAX_SOURCES = FBR_MAX_SPECIES + 1 };

#define FBR_HEAT_UNIT 1e6 /* J/mol, so that a heat is about as large as a coefficient */

typedef struct {
    size_t place;
    double coefficient;
} fbr_term;

typedef struct {
    fbr_rate_setting setting;
    fbr_network_result *out;

    size_t count, places;            /* of the gases, and of those with the solids */
    size_t species[FBR_MAX_SPECIES]; /* the place of each in out->species */
    size_t reactant;                 /* a place in the balances */
    bool reacts[FBR_MAX_SPECIES];    /* in a reaction that has a rate and can start */

    double swell;                       /* moles of gas that enter the bed per mole that is fed */
    double fed[FBR_MAX_SPECIES];        /* before the reactions at the inlet */
    double start[FBR_MAX_SOURCES];      /* after them */
    double at_inlet[FBR_MAX_REACTIONS]; /* the moles of each that react there */
    double inert;                       /* kg of the solids that are no species */
    bool has_solids_feed;               /* some are left for the bed; else it is a catalyst */
    double w[FBR_MAX_SPECIES];          /* by place: each solid's mass fraction, as the rates see it */

    size_t first_term[FBR_MAX_REACTIONS + 1]; /* a reaction at the inlet has none */
    fbr_term terms[FBR_MAX_REACTIONS * FBR_MAX_SPECIES];
    double per_solid[FBR_MAX_REACTIONS], per_gas[FBR_MAX_REACTIONS]; /* take a law to mol/s in 1 m3 of either */
    double heat_given_off[FBR_MAX_REACTIONS];
    double laws[FBR_MAX_REACTIONS]; /* their values in the last call */
    const fbr_reaction *undefined;  /* whose rate was no number in the last call, or NULL */
    double work[];
} fbr_chemistry;

typedef struct {
    const fbr_network *network;
    const double *constants;
    const fbr_gas_input *gas;
    const fbr_species *reactant, *product; /* NULL for the network's own */
    const fbr_solids_feed *solids;
    double concentration; /* of the whole gas, mol/m3 */
    double activity, rho_s;
} fbr_chemistry_input;

bool fbr_network_check(const fbr_network *network, fbr_diagnosis *d);

static inline fbr_rate_kind fbr_kind_of(const fbr_network *network, size_t reaction) {
    const fbr_rate_kind kind = network->reactions[reaction].kind;
    if (kind != FBR_OF_BASIS) {
        return kind;
    }
    return network->basis == FBR_RATE_PER_MASS ? FBR_OF_MASS : FBR_OF_SOLID;
}

static inline bool fbr_has_kind(const fbr_network *network, fbr_rate_kind kind) {
    bool has_it = false;
    for (size_t j = 0; j < network->reaction_count; j++) {
        has_it = has_it || fbr_kind_of(network, j) == kind;
    }
    return has_it;
}

static inline bool fbr_has_catalyst(const fbr_network *network) {
    return fbr_has_kind(network, FBR_OF_MASS) || fbr_has_kind(network, FBR_OF_SOLID);
}

/* A network without is a heat and mass balance. */
static inline bool fbr_has_rates(const fbr_network *network) {
    return fbr_has_catalyst(network) || fbr_has_kind(network, FBR_OF_GAS);
}

/* Fills in what `out` says of the feed, whose molar_feed is set if it is known. The caller frees the result. NULL after
 * an error. */
fbr_chemistry *fbr_chemistry_for(const fbr_chemistry_input *in, fbr_network_result *out, fbr_diagnosis *d);

/* Works out all that depends on the temperature and the age alone. */
void fbr_chemistry_move_to(fbr_chemistry *c, double temperature, double age);

static inline double fbr_molar_mass_at(const fbr_chemistry *c, size_t place) {
    return c->out->species[c->species[place]].species->molar_mass;
}

/* The kg of all the solids among these amounts. */
double fbr_solids_mass(const fbr_chemistry *c, const double *amounts);
/* Gives the rates the solids of these amounts. */
void fbr_take_solids(fbr_chemistry *c, const double *amounts);

/* The m3 of solid and of gas that react. */
typedef struct {
    double solids, gas;
} fbr_load;

/* The rate of each reaction at these mole fractions. False if one is no number. */
bool fbr_reaction_rates(fbr_chemistry *c, const double *y, fbr_load load, double *rates);

/* Is every reaction at its equilibrium, or out of a reactant, or one of a cycle that this load turns over many times?
 */
bool fbr_is_at_rest(fbr_chemistry *c, const double *y, fbr_load load);

/* The net rate of each species and of the heat, and how each changes with each mole fraction. */
typedef struct {
    double rate[FBR_MAX_SOURCES];
    double slope[FBR_MAX_SPECIES][FBR_MAX_SOURCES]; /* by mole fraction, then source */
} fbr_sources;

bool fbr_find_sources(fbr_chemistry *c, const double *y, fbr_load load, fbr_sources *s);
/* The same for flows n whose sum is `total`, and with slopes by those flows. */
bool fbr_find_sources_of_flows(fbr_chemistry *c, const double *n, double total, fbr_load load, fbr_sources *s);

/* How closely to follow a species' amount, and its fraction in a region that is as good as steady. */
fbr_stiff_variable fbr_flow_variable(const fbr_chemistry *c, size_t place, double tolerance);
fbr_stiff_variable fbr_steady_variable(const fbr_chemistry *c, size_t place);

static inline double fbr_conversion_in(const fbr_chemistry *c, const double *amounts) {
    return (c->fed[c->reactant] - amounts[c->reactant]) / c->fed[c->reactant];
}

static inline double fbr_total_flow(const fbr_chemistry *c, const double *amounts) {
    double total = 0;
    for (size_t k = 0; k < c->count; k++) {
        total += amounts[k];
    }
    return total;
}

/* Fills in the results of each species from the exit's amounts. Warns of a reaction that runs past its equilibrium, and
 * of gas that would condense. Returns the heat that is given off, in J per mole of feed; unset if a reaction has none.
 */
double fbr_report_outlet(fbr_chemistry *c, const double *amounts, fbr_diagnosis *d);

#endif
