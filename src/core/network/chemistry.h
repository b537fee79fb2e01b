/* A network in one feed at one temperature: which species are there, and how fast each is made. */
#ifndef FBR_CORE_NETWORK_CHEMISTRY_H
#define FBR_CORE_NETWORK_CHEMISTRY_H

#include "fbr/network.h"
#include "numeric/stiff.h"

/* The balances hold only the species that are fed or made. After those comes the heat, as one more product. */
enum { FBR_MAX_SOURCES = FBR_MAX_SPECIES + 1 };

typedef struct {
    size_t place;
    double coefficient;
} fbr_term;

typedef struct {
    fbr_rate_setting setting;
    double activity;
    fbr_network_result *out;
    size_t count;                    /* of the species in the balances */
    size_t species[FBR_MAX_SPECIES]; /* the place of each in out->species */
    size_t reactant;                 /* a place in the balances */
    double feed[FBR_MAX_SPECIES];    /* mole fractions */
    bool reacts[FBR_MAX_SPECIES];    /* in a reaction that can start */
    size_t first_term[FBR_MAX_REACTIONS + 1];
    fbr_term terms[FBR_MAX_REACTIONS * FBR_MAX_SPECIES];
    double heat_given_off[FBR_MAX_REACTIONS]; /* MJ/mol, so that it is about as large as a coefficient */
    const fbr_reaction *undefined;            /* whose rate was no number in the last call, or NULL */
    double work[];
} fbr_chemistry;

#define FBR_HEAT_UNIT 1e6 /* J/mol */

typedef struct {
    const fbr_network *network;
    const double *constants;
    const fbr_gas_input *gas; /* with its reactant */
    const fbr_species *product;
    double concentration; /* of the whole gas, mol/m3 */
    double activity;
} fbr_chemistry_input;

bool fbr_network_check(const fbr_network *network, fbr_diagnosis *d);

/* Fills in what `out` says of the feed. The caller frees the result. NULL after an error. */
fbr_chemistry *fbr_chemistry_for(const fbr_chemistry_input *in, fbr_network_result *out, fbr_diagnosis *d);

/* The rate of each reaction at these mole fractions. False if one is no number. */
bool fbr_reaction_rates(fbr_chemistry *c, const double *y, double *rates);

/* The net rate of each species and of the heat, and how each changes with each mole fraction. */
typedef struct {
    double rate[FBR_MAX_SOURCES];
    double slope[FBR_MAX_SPECIES][FBR_MAX_SOURCES]; /* by mole fraction, then source */
} fbr_sources;

bool fbr_find_sources(fbr_chemistry *c, const double *y, fbr_sources *s);

/* The same for flows n whose sum is `total`, and with slopes by those flows. */
bool fbr_find_sources_of_flows(fbr_chemistry *c, const double *n, double total, fbr_sources *s);

/* How closely to follow a species' flow per mole of feed, and its fraction in a region that is as good as steady. */
fbr_stiff_variable fbr_flow_variable(const fbr_chemistry *c, size_t place, double tolerance);
fbr_stiff_variable fbr_steady_variable(const fbr_chemistry *c, size_t place);

#endif
