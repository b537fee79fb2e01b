/* A reactor as it is being solved; the flow model, which says where its gas and solids are; and the method, which gives
 * its conversion.
 *
 * Conversion travels as the extent, -ln(1 - conversion), which keeps its digits at both ends. */
#ifndef FBR_CORE_MODELS_MODEL_H
#define FBR_CORE_MODELS_MODEL_H

#include "core/bed/bed.h"
#include "core/network/chemistry.h"
#include "core/network/zone.h"
#include "fbr/reactor.h"

#define FBR_NOTHING_LEFT 750.0 /* an extent at which exp(-extent) is 0 in a double */
#define FBR_TALLEST 1e7        /* m, where the search for a goal ends */

typedef struct fbr_reactor fbr_reactor;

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

/* Where a reactant is used up, and what holds that back: sums over the bed, by the stream and then each region. */
typedef struct {
    double weight, share[3], resistance[3];
} fbr_shares;

/* A bed at its top. For an ideal reactor, the height is its size in kg or m3. */
typedef struct {
    double height, solids, extent;
    double limit_extent; /* with an infinitely fast catalyst */
    double yield;
    bool has_overlap; /* of the clouds, at some height */

    /* From the solver alone. */
    double bed_extent, lean_solids; /* below a lean zone, and in it */
    double least_flow, most_flow;   /* of the gas, over that at the bottom */
    bool is_unsure;                 /* from the feed, this size would settle at another state */
    fbr_shares shares;
    double amounts[FBR_MAX_SOURCES];
} fbr_bed_top;

/* A closed form, or the solver. Each works with the bed as it is placed. A function that it lacks is NULL. */
typedef struct {
    double accuracy;                 /* relative, of the extent; 0 for a formula */
    bool is_slow;                    /* a search may first ask for rough answers, and should ask for few */
    bool (*prepare)(fbr_reactor *r); /* adds its own results each time the bed is placed */
    void (*describe)(const fbr_reactor *r,
                     const fbr_bed_top *top);        /* and those that nothing depends on, once it is sized */
    double (*extent)(fbr_reactor *r, double height); /* NaN if it did not converge */
    double (*height)(fbr_reactor *r, double extent); /* the inverse; INFINITY if there is none */
    bool (*climb)(fbr_reactor *r, fbr_goal goal,
                  fbr_bed_top *top);         /* in place of those two, for a method that marches */
    bool climbs_to_extent;                   /* else its goal is a size */
    fbr_point (*peak_yield)(fbr_reactor *r); /* where it has a better way than to try heights */
    bool (*profile)(fbr_reactor *r, double height, fbr_profile_point *points,
                    size_t count); /* as if the reaction were irreversible */
} fbr_method;

typedef enum { FBR_IN_PLUG_FLOW, FBR_IN_CELLS, FBR_IN_MIXED_FLOW } fbr_mixing;

/* Code outside a model asks this table, and never which model it is. A function that a model lacks is NULL. */
typedef struct {
    fbr_delta_form delta_form; /* unless the user or the book says otherwise */
    double d_b;                /* m, where none is given and none grows; 0 if one must be given */
    bool is_ideal, has_no_bubbles, takes_axial, takes_freeboard;
    bool follows_velocity;  /* else it keeps the feed's hydrodynamics all the way up */
    bool depends_on_height; /* of the whole bed, even if its bubbles do not grow */
    bool has_rivals;        /* its range takes in the transfer units of a fine powder */
    bool has_htu;           /* its own range is that of the htu */
    fbr_mixing mixing;      /* of its last region, or else of its stream */

    const char *(*refusal)(const fbr_reactor_input *in); /* why it cannot take these kinetics; NULL if it can */
    bool (*begin)(fbr_reactor *r);                       /* once the gas, the powder and the vessel are known */
    bool (*place)(fbr_reactor *r,
                  double z); /* its hydrodynamics at u_0 and height z, which is half the bed's unless axial */
    fbr_zone (*zone)(const fbr_reactor *r);                        /* as it is placed */
    const fbr_method *(*closed_form)(const fbr_reactor_input *in); /* NULL where the solver must serve */
    /* For solids in plug flow: gives the chemistry their state, and returns the gas's expansion by heat. */
    double (*carry)(fbr_reactor *r, fbr_chemistry *c, const double *state);
    bool (*finish)(fbr_reactor *r, const fbr_bed_top *top); /* its last results, and its warnings */
} fbr_flow_model;

typedef struct {
    double turbulent, of_diameter;
} fbr_htu_terms;

struct fbr_reactor {
    const fbr_reactor_input *in;
    fbr_reactor_result *out;
    const fbr_flow_model *model;
    const fbr_method *method;
    struct fbr_solver *solver; /* NULL for a closed form */

    double k; /* 1/s: all that consumes A, as a first-order constant at the feed's concentration */
    double order;
    double lean_height, f_star; /* m of lean zone above the bed, and the solids that it thins to */
    double u_0;                 /* of the feed, m/s */
    double z_placed;            /* m */
    bool may_overlap;           /* clouds that leave no emulsion are no error */
    bool is_rough;              /* an answer to four digits will do */
    double extent_error; /* absolute, of the last extent, where a method cannot always meet its accuracy; else 0 */

    /* While a height is searched for, an extent need only be good enough to steer by. */
    double aim;              /* the extent that is wanted; else unset */
    double steepness;        /* d extent/d ln height near it, as far as is known */
    fbr_htu_terms htu_terms; /* what the htu has at any height; 0 until it is first placed */
};

#define FBR_AS_DECLARATION(constant, name, word) extern const fbr_flow_model fbr_model_##name;
FBR_MODEL_LIST(FBR_AS_DECLARATION)
#undef FBR_AS_DECLARATION

/* NULL if there is no such model. */
const fbr_flow_model *fbr_model_of(fbr_model model);

fbr_bed_conventions fbr_reactor_conventions(const fbr_reactor_input *in);
/* The input, or a copy in `room` with the growth that its book takes where no bubble is given. */
const fbr_reactor_input *fbr_with_book_growth(const fbr_reactor_input *in, fbr_reactor_input *room);
fbr_kce_velocity fbr_reactor_kce_velocity(const fbr_reactor_input *in);
double fbr_reactor_kce_constant(const fbr_reactor_input *in);

static inline bool fbr_is_ideal(const fbr_reactor_input *in) {
    return fbr_model_of(in->model)->is_ideal;
}

static inline bool fbr_is_sized_by_volume(const fbr_reactor_input *in) {
    return in->network && !fbr_has_catalyst(in->network) && !fbr_is_set(in->size.weight);
}

static inline bool fbr_place(fbr_reactor *r, double z) {
    r->z_placed = z;
    return (!r->model->place || r->model->place(r, z)) && (!r->method->prepare || r->method->prepare(r));
}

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

/* One reaction of first order, which may be reversible. */
static inline bool fbr_is_linear(const fbr_reactor_input *in) {
    return !in->network && in->kinetics.order == 1 && !fbr_has_products(&in->kinetics);
}

static inline double fbr_damkohler(const fbr_reactor *r, double solids) {
    return r->k * solids / r->out->bed.vessel.u_0;
}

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

/* What the bubbling models share. */

/* The bubbles' setting, as `begin`. With `needs_K_bc` the diffusivity must be known, unless that is pinned. */
bool fbr_begin_bubbles(fbr_reactor *r, bool needs_K_bc);
/* gamma_b and f_b, once the bubbles are placed. */
bool fbr_find_bubble_solids(const fbr_reactor *r, bool is_emulsion_pinned);
/* A region of the bed at minimum fluidization. */
fbr_region fbr_emulsion_region(const fbr_reactor *r, double solids, double exchange, double flow);
/* Gives the stream all the gas that the regions leave. */
fbr_zone fbr_with_stream_gas(fbr_zone zone);
/* As `finish`, for a model with no warnings of its own. */
bool fbr_finish_bubbles(fbr_reactor *r, const fbr_bed_top *top);

/* Davidson and Harrison's (1963) two streams: the first carries all gas beyond u_mf, and holds no solids. */
fbr_zone fbr_two_phases(const fbr_reactor *r, double exchange);
bool fbr_begin_davidson(fbr_reactor *r);
bool fbr_place_davidson(fbr_reactor *r, double z);
fbr_zone fbr_davidson_zone(const fbr_reactor *r);

/* Bubble, cloud and emulsion. With `needs_cloud`, a bubble that is no faster than the gas is an error. */
bool fbr_begin_clouds(fbr_reactor *r);
bool fbr_place_clouds(fbr_reactor *r, double z, bool needs_cloud);
bool fbr_finish_clouds(fbr_reactor *r, const fbr_bed_top *top);
/* The exchange coefficients of a gas of this diffusivity, with the present bubbles. */
fbr_exchange fbr_reactor_exchange(const fbr_reactor *r, double diffusivity);

/* Adds a place where each region's solids use so much of the reactant. */
void fbr_add_shares(fbr_shares *sums, double weight, const double uptake[3], const double solids[3]);
void fbr_report_shares(const fbr_shares *sums, fbr_reactor_result *out);
void fbr_find_limiting_step(fbr_reactor_result *out);

/* The height of a transfer unit in a bed of this height, m; `d` gets the branches. */
double fbr_htu(const fbr_reactor_input *in, const fbr_bed_properties *bed, double height, fbr_diagnosis *d);

#endif
