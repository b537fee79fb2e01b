/* The solver: it carries a chemistry through zones, or through mixed cells, until a goal is met. */
#ifndef FBR_CORE_NETWORK_MARCH_H
#define FBR_CORE_NETWORK_MARCH_H

#include "core/network/chemistry.h"
#include "core/network/zone.h"

/* A state has the chemistry's amounts, with the stream's for the gases, and then the m3 of solid that it has passed per
 * m2. Each region adds its mole fractions and its bulk flow. */
enum { FBR_MAX_STATE = (1 + FBR_MAX_BEHIND) * (FBR_MAX_SPECIES + 1) + 1 };

static inline size_t fbr_catalyst_place(const fbr_chemistry *c) {
    return c->places + 1;
}

static inline size_t fbr_region_place(const fbr_chemistry *c, size_t region) {
    return c->places + 2 + region * (c->count + 1);
}

/* The march ends at the first of these. Any but `end` may be unset. */
typedef struct {
    double end; /* of x */
    double catalyst, conversion;
    double least_flow;  /* of the stream */
    bool stops_at_rest; /* once nothing can change the gas any more */
} fbr_march_goal;

typedef enum { FBR_MARCH_AT_GOAL, FBR_MARCH_AT_END, FBR_MARCH_AT_LEAST_FLOW, FBR_MARCH_FAILED } fbr_march_outcome;

typedef struct fbr_march {
    fbr_chemistry *chemistry;
    fbr_stiff_variable variables[FBR_MAX_STATE];
    fbr_stiff solver;
    fbr_sources sources;
    double x, state[FBR_MAX_STATE];

    size_t regions;
    double flows[FBR_MAX_BEHIND];                 /* of the regions, over the feed's */
    fbr_load load;                                /* all that reacts in a unit of x, at the last place */
    double conversion_max, least_flow, most_flow; /* on the way so far; the flows are of all the gas */
    void (*after_step)(struct fbr_march *self,
                       double converted); /* gets what a step has added to the conversion; may be NULL */
} fbr_march;

/* Sets the variables and the state of the amounts, as they enter the bed. The caller adds the rest, and then starts. */
void fbr_march_prepare(fbr_march *m, fbr_chemistry *c, double tolerance);
/* Starts at x = 0 from the present state. End it whether or not it starts. */
bool fbr_march_start(fbr_march *m, fbr_stiff_problem problem, fbr_diagnosis *d);
void fbr_march_end(fbr_march *m);

fbr_march_outcome fbr_march_to(fbr_march *m, fbr_march_goal goal, fbr_diagnosis *d);
/* Takes the state at x, on the way to `end`. x may only rise from call to call. */
bool fbr_march_sample(fbr_march *m, double x, double end, fbr_diagnosis *d);
/* The amounts of the present state, with the gas that flows in its regions. */
void fbr_march_amounts(const fbr_march *m, double amounts[FBR_MAX_SOURCES]);

/* Zones in plug flow. */
typedef struct fbr_zones {
    fbr_march march; /* first, so that it leads back to its zones; x is the height */
    /* False, with a cause, if there is no bed there. */
    bool (*zone_at)(struct fbr_zones *self, double z, const double *state, fbr_zone *zone);
    double u_0, flux;    /* of the gas that enters, in m/s and mol/m2 s */
    bool carries_solids; /* zone_at sets the chemistry's solids, temperature and age by the state */
    double swelling;     /* bulk flow out of the first region that its own reactions do not make, over u_0, 1/m */
    double uptake[1 + FBR_MAX_BEHIND],
        solids[1 + FBR_MAX_BEHIND]; /* at the last place: the reactant that each region uses, and its solids */
} fbr_zones;

/* `first` gives the regions and their flows. */
void fbr_zones_prepare(fbr_zones *z, fbr_chemistry *c, const fbr_zone *first, double tolerance);
bool fbr_zones_start(fbr_zones *z, fbr_diagnosis *d);

/* One mixed reactor, whose load is per unit of x. It leaves the state at the goal, with x as its catalyst, in a march
 * that has ended. *is_unsure is set if that size would, from the feed, settle at another conversion. */
fbr_march_outcome fbr_run_mixed(fbr_march *m, fbr_chemistry *c, fbr_load load, fbr_march_goal goal, bool *is_unsure,
                                fbr_diagnosis *d);

/* A stream past equal mixed cells, which are the one region of `zone`. */
typedef struct {
    fbr_zone zone;
    double u_0, flux, cell_height, tolerance;
    size_t count, done;
    double below[FBR_MAX_STATE],
        cell[FBR_MAX_STATE]; /* the state at the top of the cells that are done, and the mixed reactor of the next */
    bool has_cell;           /* that one is solved */
    double unsent[FBR_MAX_SOURCES]; /* what the settled cell still owes the stream; taking it keeps the atoms exact */
} fbr_cells;

/* The caller has set the members up to `count`. */
void fbr_cells_prepare(fbr_cells *cells, fbr_march *m, fbr_chemistry *c);
/* Leaves the state at z in `m`. z may only rise from call to call. */
fbr_march_outcome fbr_cells_climb(fbr_cells *cells, fbr_march *m, double z, fbr_diagnosis *d);

/* A bed whose solids are mixed. `run` passes the gas through it with the chemistry's present solids, and gives the
 * amounts that leave. */
typedef struct fbr_mixed_solids {
    bool (*run)(struct fbr_mixed_solids *self, double amounts[FBR_MAX_SOURCES]);
    double tolerance; /* of those */
    bool has_guess;
    double guess[FBR_MAX_SOURCES]; /* the last answer, from which the next starts */
} fbr_mixed_solids;

/* Finds the solids that leave as they are in the bed. The last run is at the answer. */
bool fbr_settle_solids(fbr_mixed_solids *bed, fbr_chemistry *c, double amounts[FBR_MAX_SOURCES], fbr_diagnosis *d);

#endif
