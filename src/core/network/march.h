/* Follows a reactor's balances from its inlet until a goal is met. */
#ifndef FBR_CORE_NETWORK_MARCH_H
#define FBR_CORE_NETWORK_MARCH_H

#include "core/network/chemistry.h"

/* Each state starts with the flows per mole of feed and the heat. Then comes a measure of the catalyst. */
enum { FBR_MAX_STATE = 3 * FBR_MAX_SPECIES + 4 };

static inline size_t fbr_heat_place(const fbr_chemistry *c) {
    return c->count;
}

static inline size_t fbr_catalyst_place(const fbr_chemistry *c) {
    return c->count + 1;
}

static inline double fbr_total_flow(const fbr_chemistry *c, const double *state) {
    double total = 0;
    for (size_t k = 0; k < c->count; k++) {
        total += state[k];
    }
    return total;
}

static inline double fbr_conversion_in(const fbr_chemistry *c, const double *state) {
    return (c->feed[c->reactant] - state[c->reactant]) / c->feed[c->reactant];
}

/* The march ends at the first of these. Any but `end` may be unset. */
typedef struct {
    double end; /* of x */
    double catalyst, conversion;
    double least_flow;      /* all the gas, per mole of feed */
    bool stops_when_steady; /* once the gas has long ceased to change */
} fbr_march_goal;

typedef enum { FBR_MARCH_AT_GOAL, FBR_MARCH_AT_END, FBR_MARCH_AT_LEAST_FLOW, FBR_MARCH_FAILED } fbr_march_outcome;

typedef struct {
    fbr_chemistry *chemistry;
    fbr_stiff_variable variables[FBR_MAX_STATE];
    fbr_stiff solver;
    double x, state[FBR_MAX_STATE];
    double conversion_max;
} fbr_march;

/* Sets the variables and the state of the flows and the heat. The caller adds the rest, and then starts. */
void fbr_march_prepare(fbr_march *m, fbr_chemistry *c, double tolerance);

/* End it whether or not it starts. */
bool fbr_march_start(fbr_march *m, fbr_stiff_problem problem, fbr_diagnosis *d);
void fbr_march_end(fbr_march *m);

fbr_march_outcome fbr_march_to(fbr_march *m, fbr_march_goal goal, fbr_diagnosis *d);

/* Takes the state at x, on the way to `end`. x may only rise from call to call. */
bool fbr_march_sample(fbr_march *m, double x, double end, fbr_diagnosis *d);

/* For a conversion that the march did not reach. Always false. */
bool fbr_march_falls_short(const fbr_march *m, fbr_diagnosis *d);

#endif
