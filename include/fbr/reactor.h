/* Conversion, height and catalyst weight of a bubbling-bed reactor. */
#ifndef FBR_REACTOR_H
#define FBR_REACTOR_H

#include "fbr/bed.h"

#ifdef __cplusplus
extern "C" {
#endif

/* X(constant, name, word). The first is Kunii and Levenspiel's bubbling bed. */
#define FBR_MODEL_LIST(X) \
    X(FBR_MODEL_KL, kl, "kl") \
    X(FBR_MODEL_INTERMEDIATE, intermediate, "intermediate") \
    X(FBR_MODEL_SLOW, slow, "slow") \
    X(FBR_MODEL_DAVIDSON_PLUG, davidson_plug, "davidson-plug") \
    X(FBR_MODEL_DAVIDSON_MIXED, davidson_mixed, "davidson-mixed") \
    X(FBR_MODEL_BACKMIX, backmix, "backmix")

typedef enum { FBR_MODEL_LIST(FBR_CHOICE_CONSTANT) } fbr_model;

/* X(constant, word, delta_form, kce_velocity, kce_constant): what a book supplies where it is not given. The first
 * leaves delta_form to the model. Fogler's also has the laminar u_mf, and Mori and Wen's own first bubble on a porous
 * plate. */
#define FBR_BOOK_LIST(X) \
    X(FBR_BOOK_LEVENSPIEL, "levenspiel", FBR_DELTA_DEFAULT, FBR_KCE_UBR, 6.77) \
    X(FBR_BOOK_KL1968, "kl1968", FBR_DELTA_EXCESS, FBR_KCE_UB, 6.78) \
    X(FBR_BOOK_FOGLER, "fogler", FBR_DELTA_WAKE, FBR_KCE_UB, 6.78)
typedef enum { FBR_BOOK_LIST(FBR_CHOICE_CONSTANT) } fbr_book;

#define FBR_KCE_VELOCITY_LIST(X) \
    X(FBR_KCE_DEFAULT, "") \
    X(FBR_KCE_UBR, "ubr") \
    X(FBR_KCE_UB, "ub")
typedef enum { FBR_KCE_VELOCITY_LIST(FBR_CHOICE_CONSTANT) } fbr_kce_velocity;

#define FBR_LIMIT_LIST(X) \
    X(FBR_LIMIT_UNKNOWN, "") \
    X(FBR_LIMIT_REACTION, "reaction") \
    X(FBR_LIMIT_BUBBLE_CLOUD, "bubble-cloud") \
    X(FBR_LIMIT_CLOUD_EMULSION, "cloud-emulsion")
typedef enum { FBR_LIMIT_LIST(FBR_CHOICE_CONSTANT) } fbr_limit;

/* Give one as the input; the result holds all that the inputs allow. */
typedef struct {
    double conversion;
    double height;         /* m, of the bubbling bed */
    double weight;         /* kg; needs rho_s and the vessel's size */
    double height_mf;      /* m, at minimum fluidization */
    double height_settled; /* m; needs eps_m */
} fbr_reactor_size;

typedef struct {
    double k, k_mass;     /* one of them: rate k C^order per solid volume, or the same per kg */
    double order;         /* 0 to 4; default 1 */
    double c_a0;          /* mol/m3, in the feed; unset for that of y_a0 */
    double ea, t_ref;     /* J/mol, K: k holds at t_ref, and is scaled to the gas's temperature */
    double x_eq;          /* equilibrium conversion of a reversible reaction */
    double k2, k_side;    /* 1/s: R to S, and A to T */
    double diffusivity_r; /* m2/s, of R; unset for that of A */

} fbr_kinetics;

typedef struct {
    double heat_of_reaction; /* J per mol of A converted; negative gives off heat */
    double t_feed;           /* K; unset for the bed's temperature */
    double ua, t_coolant;    /* W/K, default 0; K */
} fbr_heat_input;

typedef struct {
    double y_a0, c_a0;                 /* of the feed; mol/m3 */
    double feed_a, production;         /* mol/s */
    double cp_mean;                    /* J/kg K, from t_feed to the bed's temperature */
    double heat_made, heat_to_gas;     /* W */
    double duty;                       /* W that must be taken out of the bed */
    double heat_removed, heat_surplus; /* W, with the cooling of ua */
} fbr_heat_balance;

typedef struct {
    fbr_bed_input bed;
    fbr_kinetics kinetics;
    fbr_reactor_size size;
    double eps_m;        /* voidage of the settled bed */
    double gamma_b, f_b; /* solids in bubbles, per bubble (default 0.005) or per bed volume; set at most one */
    double K_bc, K_ce;   /* 1/s. A given value replaces the computed one. */
    fbr_model model;
    fbr_book book;
    fbr_kce_velocity kce_velocity;
    double kce_constant;
    bool axial; /* integrate with the local bubble, instead of the one at mid-height */
    double gamma_c,
        gamma_e; /* A given value replaces the computed one. An input that only such values need can be left out. */
    double y_a0; /* A's mole fraction in the feed, instead of c_a0; unset for that of the gas's reactant */
    fbr_heat_input heat;
    bool freeboard_reaction; /* the solids above the bed react too */
    double freeboard;        /* m above the bed's surface */
    double decay;            /* 1/s: their fraction falls as exp(-decay z/u_0); unset for an estimate */
    double stages;           /* mixed cells in the emulsion of FBR_MODEL_DAVIDSON_MIXED; default 1 */
    double D_axial;          /* m2/s in the emulsion of FBR_MODEL_DAVIDSON_PLUG; default 0 */
} fbr_reactor_input;

typedef struct {
    fbr_diagnosis diagnosis;
    fbr_bed_properties bed;
    fbr_reactor_size size;
    double unconverted;
    double solids;        /* m3 of solid per m2 of bed */
    double pressure_drop; /* Pa */
    double k, k_bed;      /* per solid volume: as given, and at the bed's temperature */

    double cloud;                     /* cloud and wake per bubble volume */
    double gamma_b, gamma_c, gamma_e; /* solids in bubble, cloud and emulsion, per bubble volume */
    double f_b, f_c, f_e;             /* the same, per bed volume */
    double K_bc, K_ce, K_be;          /* 1/s, per bubble volume */
    double q_b, q_c, u_emulsion;      /* m/s, superficial flows of the models that keep them */
    fbr_kce_velocity kce_velocity;
    double kce_constant;

    /* First order, in FBR_MODEL_KL. */
    double K_R, K_f, K_o, efficiency;
    double ratio_cloud, ratio_emulsion; /* concentrations over the bubble's */
    double share_bubble, share_cloud, share_emulsion;
    double resistance_reaction, resistance_bc, resistance_ce; /* d ln K_f over d ln of k, K_bc and K_ce */
    fbr_limit limiting_step;

    double damkohler, conversion_plug, conversion_mixed, conversion_limit, c_mean;
    double yield, selectivity, height_best, yield_best;

    /* R in the bubbles: u_b dC_R/dz = K_f_ar C_A - K_f_r C_R. The first three are R's own, and need k2. */
    double K_bc_r, K_ce_r, ratio_cloud_r, K_f_r, K_f_ar;

    fbr_heat_balance heat;

    /* With freeboard_reaction. The size's conversion is then that at the exit. */
    double decay;                               /* 1/s */
    double solids_freeboard, contact_freeboard; /* m3 of solid per m2: all, and as much as the gas meets */
    double weight_freeboard;                    /* kg */
    double conversion_bed;
} fbr_reactor_result;

fbr_reactor_input fbr_reactor_defaults(void);

/* Allocates nothing, except for FBR_MODEL_BACKMIX at an order other than 1. */
fbr_status fbr_reactor_solve(const fbr_reactor_input *in, fbr_reactor_result *out);

typedef struct {
    double z;             /* m above the distributor */
    double c_b, c_c, c_e; /* over the feed concentration; unset for a region that the model lacks */
    double conversion;
    double d_b;   /* m; set when axial */
    double yield; /* set with a series or side reaction */
} fbr_profile_point;

/* Fills in points whose z the caller has set, in ascending order from 0 to the height of `solved`,
 * which is what fbr_reactor_solve gave for `in`. */
fbr_status fbr_reactor_profile(const fbr_reactor_input *in, const fbr_reactor_result *solved, fbr_profile_point *points,
                               size_t count);

#ifdef __cplusplus
}
#endif

#endif
