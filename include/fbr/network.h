/* Any reactions with any rate laws. A network goes into fbr_reactor_input in place of a rate constant. */
#ifndef FBR_NETWORK_H
#define FBR_NETWORK_H

#include <stddef.h>

#include "fbr/gas.h"

#ifdef __cplusplus
extern "C" {
#endif

enum { FBR_MAX_SPECIES = 56, FBR_MAX_REACTIONS = 32, FBR_MAX_CONSTANTS = 128 };

/* What a reaction's rate is of. */
typedef enum {
    FBR_OF_BASIS, /* as the network's basis says */
    FBR_OF_MASS,  /* mol/kg s, of the bed's solids */
    FBR_OF_SOLID, /* mol/m3 s, of their volume */
    FBR_OF_GAS,   /* mol/m3 s, of gas */
    FBR_AT_INLET  /* no rate: the share of its `first` species that it converts before the bed */
} fbr_rate_kind;

typedef struct {
    const char *name;                     /* for messages; may be NULL */
    double heat;                          /* J per mol as written; FBR_UNSET for that from the species' enthalpies */
    double coefficients[FBR_MAX_SPECIES]; /* by species: negative for a reactant, positive for a product */
    fbr_rate_kind kind;
    size_t first;    /* the reactant that FBR_AT_INLET means */
    bool is_by_mass; /* its rate and heat are per kg, not per mol, so its coefficients are in mol/kg */
} fbr_reaction;

typedef enum {
    FBR_RATE_PER_MASS,  /* mol/kg s, of catalyst */
    FBR_RATE_PER_VOLUME /* mol/m3 s, of solid */
} fbr_rate_basis;

/* What stays the same throughout one reactor. */
typedef struct {
    const struct fbr_network *network;
    const double *constants;      /* those of the reactor's input */
    double temperature;           /* K */
    double pressure;              /* Pa */
    double concentration;         /* of the whole gas, mol/m3 */
    double Kp[FBR_MAX_REACTIONS]; /* each reaction's equilibrium constant, in bar; unset without the species' data */
    double *work;                 /* work_size numbers, for the network's own functions */
    double age;                   /* s that the solids have spent in a riser */
} fbr_rate_setting;

/* The caller owns all that this points to. */
typedef struct fbr_network {
    size_t species_count, reaction_count;
    const fbr_species *const *species; /* built in, or the caller's own with at least a name and a molar mass */
    const fbr_reaction *reactions;
    size_t reactant, product; /* the species meant by conversion and yield, unless the reactor's input names others */
    fbr_rate_basis basis;
    /* Gives each reaction's rate as written, at these mole fractions of the gases and mass fractions of the bed's
     * solids. None is negative. The library stops a reaction whose reactant has run out, so a law of order 0 needs no
     * care. */
    void (*rates)(const fbr_rate_setting *at, const double *y, double *rates);
    /* Called once for each reactor, to keep in `work` what does not depend on the mole fractions. May be NULL. */
    void (*prepare)(const fbr_rate_setting *at);
    size_t work_size;
    const void *context; /* for those two functions */
    bool uses_age;       /* only a riser by its slip has one */

    /* Gives the slopes of the rates that `rates` last gave, by the fractions of `count` species, as
     * slopes[reaction*count + i]. If it is NULL they are found by differences. */
    void (*slopes)(const fbr_rate_setting *at, const size_t *species, size_t count, double *slopes);
} fbr_network;

/* The solids that flow through a bed. */
typedef struct {
    double feed_rate;           /* kg/s, of all of them */
    double t_solids;            /* K at which they enter; unset for the bed's temperature */
    double cp_s;                /* J/kg K, of those that have no heat_content */
    double w0[FBR_MAX_SPECIES]; /* mass fractions in them, by a network's species; default 0. The rest is inert. */
} fbr_solids_feed;

/* All is unset for a species that is neither fed nor part of a reaction. */
typedef struct {
    const fbr_species *species;
    double y_feed;      /* mole fraction in the feed */
    double y;           /* mole fraction at the exit */
    double flow;        /* mol/s at the exit; needs the gas's flow */
    double conversion;  /* (in - out)/in, if less leaves than was fed */
    double yield;       /* (out - in) per mole of the reactant fed, if more leaves */
    double selectivity; /* the same per mole of the reactant converted */
    double feed;        /* mol/s in the feed; needs the gas's flow */
    double w; /* mass fraction at the exit: in the gas, or for a solid, whose y and y_feed are unset, in the solids */
    double y_dry;      /* y with the steam taken out, if there is any */
    double mass_yield; /* the yield in kg per kg */
} fbr_species_result;

typedef struct {
    double rate; /* in the feed, with the activity, in the SI unit of the basis; unset if the law has no value there */
    double heat; /* J per mol as written, at the bed's temperature; unset if it is not known */
} fbr_reaction_result;

typedef struct {
    const fbr_reaction *culprit; /* of an undefined rate or of FBR_WARN_PAST_EQUILIBRIUM; else NULL */
    size_t species_count;        /* the network's and then any other gas of the feed; 0 without a network */
    size_t reaction_count;       /* the two arrays have no meaning beyond these counts */
    size_t reactant, product;    /* places among the species */
    double molar_feed;           /* of all the gas, mol/s */
    double mole_ratio;           /* moles that leave per mole that is fed */
    double u_exit;               /* superficial velocity at the bed's surface, m/s */
    double flow_exit;            /* gas flow there, m3/s */
    double rho_exit;             /* density of the gas there, kg/m3 */
    double conversion_max;       /* with FBR_UNREACHABLE: the most that any size converts */
    double z_stopped;            /* with FBR_NOT_FLUIDIZED: the height at which the gas has slowed to u_mf, m */
    fbr_reaction_result reactions[FBR_MAX_REACTIONS];
    fbr_species_result species[FBR_MAX_SPECIES];
    const fbr_species *lacking; /* with FBR_UNREACHABLE: what the culprit, a reaction at the inlet, runs out of */
} fbr_network_result;

#ifdef __cplusplus
}
#endif

#endif
