/* Conversion, height and catalyst weight of a bubbling-bed reactor. */
#ifndef FBR_REACTOR_H
#define FBR_REACTOR_H

#include "fbr/bed.h"
#include "fbr/network.h"

#ifdef __cplusplus
extern "C" {
#endif

/* X(constant, name, word). The first is Kunii and Levenspiel's bubbling bed. Plug and mixed are the ideal reactors,
 * which have no bubbles: they need the flow, and the weight or the conversion. */
#define FBR_MODEL_LIST(X) \
    X(FBR_MODEL_KL, kl, "kl") \
    X(FBR_MODEL_INTERMEDIATE, intermediate, "intermediate") \
    X(FBR_MODEL_SLOW, slow, "slow") \
    X(FBR_MODEL_DAVIDSON_PLUG, davidson_plug, "davidson-plug") \
    X(FBR_MODEL_DAVIDSON_MIXED, davidson_mixed, "davidson-mixed") \
    X(FBR_MODEL_BACKMIX, backmix, "backmix") \
    X(FBR_MODEL_PLUG, plug, "plug") \
    X(FBR_MODEL_MIXED, mixed, "mixed") \
    X(FBR_MODEL_TRANSFER_UNITS, transfer_units, "transfer-units") \
    X(FBR_MODEL_SLUG, slug, "slug")

typedef enum { FBR_MODEL_LIST(FBR_CHOICE_CONSTANT) } fbr_model;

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
    double conversion;     /* fraction of A converted */
    double height;         /* m, of the bubbling bed */
    double weight;         /* catalyst in the bed, kg; needs rho_s and the vessel's size */
    double height_mf;      /* m, at minimum fluidization */
    double height_settled; /* height of the settled bed, m; needs eps_m */
} fbr_reactor_size;

typedef struct {
    /* k and k_mass: one of them: rate k C^order per solid volume, or the same per kg. */
    double k;             /* rate constant per solid volume, 1/s */
    double k_mass;        /* rate constant per solid mass, m3/kg.s */
    double order;         /* order of the reaction; default 1 */
    double c_a0;          /* mol/m3, in the feed; unset for that of y_a0 */
    double ea;            /* activation energy, J/mol */
    double t_ref;         /* temperature at which k holds, K */
    double x_eq;          /* equilibrium conversion of a reversible reaction */
    double k2;            /* rate constant of R to S, 1/s */
    double k_side;        /* rate constant of A to T, 1/s */
    double diffusivity_r; /* m2/s, of R; unset for that of A */

} fbr_kinetics;

typedef struct {
    double heat_of_reaction; /* J per mol of A converted; negative gives off heat */
    double t_feed;           /* temperature of the feed, K; unset for the bed's temperature */
    double ua;               /* cooling surface times its coefficient, W/K; default 0 */
    double t_coolant;        /* temperature of the coolant, K */
} fbr_heat_input;

typedef struct {
    double y_a0;           /* mole fraction of A in the feed */
    double c_a0;           /* concentration of A in the feed, mol/m3 */
    double feed_a;         /* A that is fed, mol/s */
    double production;     /* product that is made, mol/s */
    double cp_mean;        /* J/kg K, from t_feed to the bed's temperature */
    double heat_made;      /* heat that the reaction gives off, W */
    double heat_to_gas;    /* heat that warms the feed, W */
    double duty;           /* W that must be taken out of the bed */
    double heat_removed;   /* heat that gas and coolant take, W */
    double heat_surplus;   /* heat made less heat removed, W */
    double heat_to_solids; /* heat that warms the solids that are fed, W */
} fbr_heat_balance;

/* A catalyst that decays in the bed and circulates through a regenerator (Kunii and Levenspiel 1991, chapter 15). */
typedef struct {
    double k_decay;      /* first-order rate of the loss of activity, 1/s */
    double circulation;  /* catalyst that passes through the regenerator, kg/s */
    double k_regen;      /* first-order rate of regeneration, 1/s; unset if that is complete */
    double weight_regen; /* catalyst in the regenerator, kg */
} fbr_regeneration;
typedef struct {
    fbr_bed_input bed;
    fbr_kinetics kinetics;
    fbr_reactor_size size;
    double eps_m; /* voidage of the settled bed */
    /* gamma_b and f_b: set at most one. */
    double gamma_b;                /* bubble solids per bubble volume; default 0.005 */
    double f_b;                    /* bubble solids per bed volume */
    double K_bc;                   /* exchange, bubble to cloud, 1/s; replaces the computed one */
    double K_ce;                   /* exchange, cloud to emulsion, 1/s; replaces the computed one */
    fbr_model model;               /* model of the bed */
    fbr_book book;                 /* whose conventions to follow */
    fbr_kce_velocity kce_velocity; /* velocity in K_ce */
    double kce_constant;           /* constant in K_ce */
    bool axial;                    /* integrate with the local bubble, instead of the one at mid-height */
    double gamma_c;                /* cloud solids per bubble volume; replaces the computed one */
    double gamma_e;                /* emulsion solids per bubble volume; replaces the computed one */
    double y_a0; /* A's mole fraction in the feed, instead of c_a0; unset for that of the gas's reactant */
    fbr_heat_input heat;
    bool freeboard_reaction; /* the solids above the bed react too */
    double freeboard;        /* m above the bed's surface */
    double decay;            /* 1/s: their fraction falls as exp(-decay z/u_0); unset for an estimate */
    double stages;           /* mixed cells in the emulsion of FBR_MODEL_DAVIDSON_MIXED; default 1 */
    double D_axial;          /* m2/s in the emulsion of FBR_MODEL_DAVIDSON_PLUG; default 0 */
    double activity;         /* multiplies every rate; default 1. With a k_decay it is a result instead. */
    fbr_regeneration regeneration;
    double production; /* mol/s of product; in place of the flow, which is then found */

    /* In place of the kinetics and the heat of reaction. The gas's mixture is then the feed, and may hold its species.
     */
    const fbr_network *network;
    const fbr_species *product;          /* that of the yield; NULL for the network's own */
    double constants[FBR_MAX_CONSTANTS]; /* for the network's rates */

    double htu;        /* height of a transfer unit, m; replaces the computed one */
    double htu_factor; /* multiplies the computed one; default 1 */

    /* An ideal reactor with rates of FBR_OF_GAS has one of these. */
    double eps;    /* gas per volume */
    double volume; /* m3 of gas, as its size, if it has no other kind of rate */

    fbr_solids_feed solids; /* a catalyst's circulation stands for an unset feed_rate in the heat balance */
    double heat_loss;       /* W; default 0 */
} fbr_reactor_input;

typedef struct {
    fbr_diagnosis diagnosis;
    fbr_bed_properties bed;
    fbr_reactor_size size;
    double unconverted;   /* fraction of A left */
    double solids;        /* m3 of solid per m2 of bed */
    double pressure_drop; /* pressure drop across the bed, Pa */
    double k;             /* rate constant per solid volume, 1/s */
    double k_bed;         /* k at the bed's temperature, 1/s */

    double cloud;                  /* cloud and wake per bubble volume */
    double gamma_b;                /* bubble solids per bubble volume */
    double gamma_c;                /* cloud solids per bubble volume */
    double gamma_e;                /* emulsion solids per bubble volume */
    double f_b;                    /* bubble solids per bed volume */
    double f_c;                    /* cloud solids per bed volume */
    double f_e;                    /* emulsion solids per bed volume */
    double K_bc;                   /* exchange, bubble to cloud, 1/s */
    double K_ce;                   /* exchange, cloud to emulsion, 1/s */
    double K_be;                   /* exchange, bubble to emulsion, 1/s */
    double q_b;                    /* gas flow with the bubbles, m/s */
    double q_c;                    /* gas flow in the clouds, m/s */
    double u_emulsion;             /* gas flow up the emulsion, m/s */
    fbr_kce_velocity kce_velocity; /* velocity in K_ce */
    double kce_constant;           /* constant in K_ce */

    /* First order, in FBR_MODEL_KL. */
    double K_R;                 /* active solids per bubble volume */
    double K_f;                 /* overall rate per bubble volume, 1/s */
    double K_o;                 /* overall rate per bed volume, 1/s */
    double efficiency;          /* rate over that of plug flow */
    double ratio_cloud;         /* concentration in cloud over bubble */
    double ratio_emulsion;      /* concentration in emulsion over bubble */
    double share_bubble;        /* part of the reaction in bubbles */
    double share_cloud;         /* part of the reaction in clouds */
    double share_emulsion;      /* part of the reaction in emulsion */
    double resistance_reaction; /* part of the resistance in reaction */
    double resistance_bc;       /* part of the resistance in K_bc */
    double resistance_ce;       /* part of the resistance in K_ce */
    fbr_limit limiting_step;    /* step that limits the rate */

    double damkohler;        /* Damkohler number */
    double conversion_plug;  /* conversion in plug flow */
    double conversion_mixed; /* conversion in mixed flow */
    double conversion_limit; /* most that exchange alone allows */
    double c_mean;           /* concentration at solids over feed */
    double yield;            /* R made per A fed */
    double selectivity;      /* R made per A converted */
    double height_best;      /* height that gives the most R, m */
    double yield_best;       /* yield at that height */

    /* R in the bubbles: u_b dC_R/dz = K_f_ar C_A - K_f_r C_R. The first three are R's own, and need k2. */
    double K_bc_r;        /* exchange of R, bubble to cloud, 1/s */
    double K_ce_r;        /* exchange of R, cloud to emulsion, 1/s */
    double ratio_cloud_r; /* part of the cloud's R that escapes */
    double K_f_r;         /* overall rate of R to S, 1/s */
    double K_f_ar;        /* overall rate of A to R, 1/s */

    fbr_heat_balance heat;

    /* With freeboard_reaction. The size's conversion is then that at the exit. */
    double decay;             /* how fast solids thin out above the bed, 1/s */
    double solids_freeboard;  /* solid volume above the bed, per area, m */
    double contact_freeboard; /* as much of that as the gas meets, m */
    double weight_freeboard;  /* catalyst above the bed, kg */
    double conversion_bed;    /* conversion at the bed's surface */
    /* Set by fbr_reactor_find_range: the conversion for a given size, or the height and weight for a conversion. */
    fbr_reactor_size low, high;
    double activity;        /* the one used; unset for a fresh catalyst with a rate constant */
    double circulation_min; /* kg/s, when too little circulates to reach the conversion */
    fbr_network_result network;

    double bed_density;    /* solids per bed volume, kg/m3 */
    double Sc;             /* Schmidt number of the htu, if it is known */
    double htu;            /* height of a transfer unit, m */
    double transfer_units; /* height over htu */
    double u_slug;         /* rise velocity of a slug, m/s */
    double slug_length;    /* m */
    double volume;         /* m3 of gas in an ideal reactor that has no catalyst */
    double u_bottom;       /* m/s of the gas after a network's reactions at the inlet, if it has any */
    double discharge;      /* kg/s of solids that leave, if a network has any */
    double residence_time; /* of those, s */

    /* Set by fbr_reactor_find_range. */
    double yield_low, yield_high;
    fbr_reactor_size by_transfer_units; /* that model's answer, beside kl's for a fine powder */
    bool is_range_cut;                  /* a correlation needs over 100 m, and counts as its bed of 100 m */
} fbr_reactor_result;

fbr_reactor_input fbr_reactor_defaults(void);

/* Allocates nothing where the model has a closed form for the kinetics. */
fbr_status fbr_reactor_solve(const fbr_reactor_input *in, fbr_reactor_result *out);
/* How far the correlations disagree. It solves the bed up to fifteen more times, and fills in `low` and `high` of what
 * fbr_reactor_solve gave for `in`. They stay unset for a bubble that does not grow, and where a pinned value stands for
 * the correlations. */
void fbr_reactor_find_range(const fbr_reactor_input *in, fbr_reactor_result *solved);

typedef struct {
    double z; /* m above the distributor */
    /* For the next three: unset for a region that the model lacks. */
    double c_b;                /* A in the bubbles over the feed's */
    double c_c;                /* A in the clouds over the feed's */
    double c_e;                /* A in the emulsion over the feed's */
    double conversion;         /* fraction of A converted */
    double d_b;                /* bubble diameter, m; set when axial */
    double yield;              /* set with a series or side reaction */
    double y[FBR_MAX_SPECIES]; /* with a network: the mole fractions in the bubbles, in the order of its results */
    double u, f_total; /* the local gas velocity in m/s, and solids per volume; set with a network, and in a riser */
    double temperature, age; /* K, and the solids' time in s; set in a riser by its slip */
} fbr_profile_point;

/* Fills in points whose z the caller has set, in ascending order from 0 to the height of `solved`,
 * which is what fbr_reactor_solve gave for `in`. */
fbr_status fbr_reactor_profile(const fbr_reactor_input *in, const fbr_reactor_result *solved, fbr_profile_point *points,
                               size_t count);

#ifdef __cplusplus
}
#endif

#endif
