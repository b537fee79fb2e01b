/* The parts of the reactor calculation, and what a model of the bed must provide.
 *
 * Conversion travels as the extent, -ln(1 - conversion), which keeps its digits at both ends. */
#ifndef FBR_CORE_REACTOR_REACTOR_H
#define FBR_CORE_REACTOR_REACTOR_H

#include "core/bed/bed.h"
#include "fbr/reactor.h"

#define FBR_NOTHING_LEFT 750.0 /* an extent at which exp(-extent) is 0 in a double */

typedef struct fbr_reactor fbr_reactor;

/* The inputs that a model's equations contain. */
typedef enum {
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

    /* Adds the model's own results for the present bubbles. May be NULL. */
    bool (*prepare)(fbr_reactor *r);
    /* Adds results that nothing else depends on, once the bed is sized. May be NULL. */
    void (*describe)(const fbr_reactor *r);
    /* The extent at the top of a bed. NaN if it did not converge. */
    double (*extent)(fbr_reactor *r, double height);
    /* The inverse, INFINITY if there is none. If NULL, it is found from `extent`. */
    double (*height)(fbr_reactor *r, double extent);
    /* A quick estimate of `extent` with which to start that search. May be NULL. */
    double (*rough_extent)(fbr_reactor *r, double height);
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
};

extern const fbr_reactor_model fbr_model_kl, fbr_model_kl_orders, fbr_model_intermediate, fbr_model_slow,
    fbr_model_davidson_plug, fbr_model_davidson_mixed, fbr_model_backmix, fbr_model_backmix_orders;

const fbr_reactor_model *fbr_model_of(fbr_model model);
fbr_delta_form fbr_reactor_delta_form(const fbr_reactor_input *in);
fbr_kce_velocity fbr_reactor_kce_velocity(const fbr_reactor_input *in);

/* Each input's own range, and then the rules between inputs. */
bool fbr_reactor_check_ranges(const fbr_reactor_input *in, fbr_diagnosis *d);
bool fbr_reactor_check_rules(const fbr_reactor_input *in, fbr_diagnosis *d);

/* The rate constant of A to R at the bed's temperature. */
static inline double fbr_k_in_bed(const fbr_reactor_result *out) {
    return fbr_given_or(out->k_bed, out->k);
}

static inline bool fbr_has_products(const fbr_kinetics *kinetics) {
    return fbr_is_set(kinetics->k2) || fbr_is_set(kinetics->k_side);
}

/* Takes the bubbles at height z, shares out the solids, and prepares the model. */
bool fbr_reactor_regions(fbr_reactor *r, double z);

/* The exchange coefficients of a gas of this diffusivity, with the present bubbles. */
fbr_exchange fbr_reactor_exchange(const fbr_reactor *r, double diffusivity);

static inline fbr_solids_split fbr_solids_split_of(const fbr_reactor_result *out) {
    return (fbr_solids_split){out->gamma_b, out->gamma_c, out->gamma_e};
}

/* The balances around the present bubbles, in logarithms. */
typedef struct {
    const fbr_reactor *r;
    double K_bc, K_ce, cloud_rate, emulsion_rate;
    double extent, c_e, slope; /* the last solution and d ln C_b/d ln C_e there, from which the next one starts */
} fbr_balances;

fbr_balances fbr_balances_of(const fbr_reactor *r);

/* For any order, where the bubble holds exp(-extent) of the feed's concentration. */
fbr_uptake fbr_uptake_at(fbr_balances *balances, double extent);

/* Fills in a point's concentrations and conversion from the bubble's extent. */
void fbr_bubble_point(fbr_profile_point *point, double extent, fbr_uptake uptake);

/* The extent at which the bubble gas has run dry, below first order. INFINITY if it never does. */
double fbr_dry_extent(const fbr_reactor *r);

/* Finds K_f_ar and K_f_r, with the present bubbles and A's ratios. */
void fbr_product_prepare(const fbr_reactor *r);

double fbr_product_yield(const fbr_reactor *r, double z);

/* Finds the peak of the yield, if there is one. It leaves the bubbles at some trial height. */
void fbr_find_best_height(fbr_reactor *r);

/* The state of a bed at its top. */
typedef struct {
    double height, solids, extent;
    double limit_extent; /* with an infinitely fast catalyst */
    double yield;
} fbr_bed_top;

typedef enum { FBR_GOAL_HEIGHT, FBR_GOAL_SOLIDS, FBR_GOAL_EXTENT, FBR_GOAL_PEAK_YIELD } fbr_goal_kind;

typedef struct {
    fbr_goal_kind kind;
    double value;
} fbr_goal;

/* Each sizes the bed and leaves its bubbles at mid-height: with one bubble size, or with the local one. */
bool fbr_size_uniform(fbr_reactor *r, fbr_goal goal, fbr_bed_top *top);
bool fbr_size_axial(fbr_reactor *r, fbr_goal goal, fbr_bed_top *top);
bool fbr_profile_axial(fbr_reactor *r, double height, fbr_profile_point *points, size_t count);

static inline bool fbr_reactor_diverged(fbr_reactor *r) {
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

/* Conversion in ideal reactors, for a Damkohler number at the feed's concentration. */
double fbr_plug_conversion(double damkohler, double order);
double fbr_mixed_conversion(double damkohler, double order);

/* fbr_reactor_solve, for a caller that has already held each input against its range. */
fbr_status fbr_reactor_solve_in_range(const fbr_reactor_input *in, fbr_reactor_result *out);

/* Conversion, height and weight, to the last bit as fbr_reactor_solve gives them, with `varied`, a member of `in`,
 * at each of `values`. It stops before a row that fails or has other warnings than `solved`, and may stop sooner.
 * Returns the rows done. */
size_t fbr_reactor_sweep(const fbr_reactor_input *in, const fbr_reactor_result *solved, const double *varied,
                         const double *values, size_t count, double (*sizes)[3]);

#endif
