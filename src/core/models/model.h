/* A reactor as it is being solved, and what a model of the bed must provide.
 *
 * Conversion travels as the extent, -ln(1 - conversion), which keeps its digits at both ends. */
#ifndef FBR_CORE_MODELS_MODEL_H
#define FBR_CORE_MODELS_MODEL_H

#include "core/bed/bed.h"
#include "fbr/reactor.h"

#define FBR_NOTHING_LEFT 750.0 /* an extent at which exp(-extent) is 0 in a double */

typedef struct fbr_reactor fbr_reactor;

/* The inputs that a model's equations contain. */
typedef enum {
    FBR_REGIONS_NONE,    /* an ideal reactor */
    FBR_REGIONS_BLENDED, /* neither exchange nor solids in the bubbles */
    FBR_REGIONS_SWEPT,   /* solids in the bubbles; exchange by throughflow alone */
    FBR_REGIONS_TWO,     /* K_bc; empty bubbles */
    FBR_REGIONS_THREE    /* bubble, cloud and emulsion, for any kinetics */
} fbr_regions;

typedef struct fbr_reactor_model {
    fbr_regions regions;
    fbr_delta_form delta_form;                    /* unless the user or the book says otherwise */
    const struct fbr_reactor_model *other_orders; /* stands in when the order is not 1 */
    double accuracy;                              /* relative, of the extent; 0 for a closed form */

    /* For a worked solution: the balances as text, and the quantities that they need. */
    const char *balances, *needs;

    /* Adds the model's own results for the present bubbles. May be NULL. */
    bool (*prepare)(fbr_reactor *r);
    /* Adds results that nothing else depends on, once the bed is sized. May be NULL. */
    void (*describe)(const fbr_reactor *r);
    /* Adds its own warnings then. May be NULL. */
    void (*warn)(const fbr_reactor *r);
    /* The extent at the top of a bed. NaN if it did not converge. */
    double (*extent)(fbr_reactor *r, double height);
    /* The inverse, INFINITY if there is none. If NULL, it is found from `extent`. */
    double (*height)(fbr_reactor *r, double extent);

    /* Concentrations and conversion at each z, as if the reaction were irreversible. */
    bool (*profile)(fbr_reactor *r, double height, fbr_profile_point *points, size_t count);
    /* For the models that take `extent` and `profile` from two_streams.h. */
    struct fbr_two_streams (*streams)(const fbr_reactor *r);
} fbr_reactor_model;

struct fbr_reactor {
    const fbr_reactor_input *in;
    fbr_reactor_result *out;
    const fbr_reactor_model *model;
    double k; /* 1/s: all that consumes A, as a first-order constant at the feed's concentration */
    double order;
    double extent_error; /* absolute, of the last extent, where a model cannot always meet its accuracy; else 0 */
    /* While a height is searched for, an extent need only be good enough to steer by. */
    double aim;       /* the extent that is wanted; else unset */
    double steepness; /* d extent/d ln height near it, as far as is known */
};

#define FBR_AS_DECLARATION(constant, name, word) extern const fbr_reactor_model fbr_model_##name;
FBR_MODEL_LIST(FBR_AS_DECLARATION)
#undef FBR_AS_DECLARATION

static inline double fbr_activity(const fbr_reactor_result *out) {
    return fbr_given_or(out->activity, 1);
}

/* The rate constant of A to R at the bed's temperature and activity. */
static inline double fbr_k_in_bed(const fbr_reactor_result *out) {
    return fbr_activity(out) * fbr_given_or(out->k_bed, out->k);
}

static inline bool fbr_has_products(const fbr_kinetics *kinetics) {
    return fbr_is_set(kinetics->k2) || fbr_is_set(kinetics->k_side);
}

static inline double fbr_damkohler(const fbr_reactor *r, double solids) {
    return r->k * solids / r->out->bed.vessel.u_0;
}

static inline fbr_solids_split fbr_solids_split_of(const fbr_reactor_result *out) {
    return (fbr_solids_split){out->gamma_b, out->gamma_c, out->gamma_e};
}

/* The state of a bed at its top. */
typedef struct {
    double height, solids, extent;
    double limit_extent; /* with an infinitely fast catalyst */
    double yield;
} fbr_bed_top;

typedef enum {
    FBR_GOAL_HEIGHT,
    FBR_GOAL_SOLIDS,
    FBR_GOAL_EXTENT,
    FBR_GOAL_PEAK_YIELD,
    FBR_GOAL_RISING_YIELD
} fbr_goal_kind;

typedef struct {
    fbr_goal_kind kind;
    double value;
} fbr_goal;

static inline bool fbr_reactor_diverged(const fbr_reactor *r) {
    fbr_diagnosis *d = &r->out->diagnosis;
    return d->status == FBR_OK &&
           fbr_fail(d, FBR_NOT_CONVERGED,
                    "the balances did not converge to the required accuracy; try a less extreme size or rate constant",
                    "model order");
}

static inline bool fbr_reactor_falls_short(fbr_reactor *r) {
    return fbr_fail(&r->out->diagnosis, FBR_UNREACHABLE, "no bed of finite height gives this conversion",
                    "conversion k model");
}

/* The extent from a conversion and what is left, each with its own digits. */
static inline double fbr_extent_of(double conversion, double unconverted) {
    return conversion < 0.5 ? -log1p(-conversion) : -log(unconverted);
}

/* What the freeboard adds to the extent, with the present bubbles. */
static inline double fbr_freeboard_extent(const fbr_reactor *r) {
    return r->in->freeboard_reaction ? fbr_damkohler(r, r->out->contact_freeboard) : 0;
}

#endif
