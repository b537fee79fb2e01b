/* A fluidized bed without a reaction, in a gas or a liquid: its height and pressure drop. */
#ifndef FBR_FLUIDIZATION_H
#define FBR_FLUIDIZATION_H

#include "fbr/bed.h"

#ifdef __cplusplus
extern "C" {
#endif

#define FBR_EXPANSION_LIST(X) \
    X(FBR_EXPANSION_DEFAULT, "") /* bubbling in a gas, and Richardson and Zaki's in a liquid */ \
    X(FBR_EXPANSION_BUBBLING, "bubbling") \
    X(FBR_EXPANSION_RICHARDSON_ZAKI, "richardson-zaki") \
    X(FBR_EXPANSION_ERGUN, "ergun") \
    X(FBR_EXPANSION_SLUG, "slug")
typedef enum { FBR_EXPANSION_LIST(FBR_CHOICE_CONSTANT) } fbr_expansion;

/* Give at most one; the result holds all that the inputs allow. With no eps_mf, weight and height_mf together give it.
 */
typedef struct {
    double weight;         /* solids held in the bed, kg */
    double height_mf;      /* height at minimum fluidization, m */
    double height_settled; /* height of the settled bed, m */
    double height;         /* height of the bed at u_0, m */
} fbr_inventory;

/* Any input may be left out, and results that need it are then unset. The bed's u_0 and flow may be 0; without them it
 * is at minimum fluidization. Its bubbles grow as Mori and Wen's do, unless d_b is given. */
typedef struct {
    fbr_bed_input bed;
    fbr_inventory size;
    double eps_m;            /* voidage of the settled bed */
    double fines;            /* mass fraction under 45 um */
    fbr_expansion expansion; /* how the bed expands */
    double z;                /* m: where the bubbles are taken; unset for mid-height */
    double bed_drop;         /* weight of the bed less buoyancy, per area, Pa; replaces the computed one */
    double expansion_index;  /* Richardson and Zaki's n; replaces the computed one */
    fbr_book book;           /* whose conventions to follow */
} fbr_fluidization_input;

typedef struct {
    fbr_diagnosis diagnosis;
    fbr_bed_properties bed; /* its bubble's f_total and eps_f hold for every kind of expansion */
    fbr_regime_bounds bounds;
    fbr_regime regime;       /* state of the bed at u_0 */
    fbr_expansion expansion; /* the one used */
    fbr_inventory size;
    double solids;          /* m3 of solid per m2 of bed */
    double bed_drop;        /* weight of the bed less buoyancy, per area, Pa */
    double pressure_drop;   /* pressure drop across the bed, Pa */
    double flow_mf;         /* flow that just fluidizes the bed, m3/s */
    double mass_flow;       /* flow by mass, kg/s */
    double velocity_ratio;  /* u_0 over u_mf */
    double inertia;         /* s/m: Ergun's inertial term over his viscous one, per unit of velocity */
    double expansion_index; /* Richardson and Zaki's n */
    double K_bc;            /* exchange, bubble to cloud, 1/s */
    double K_ce;            /* exchange, cloud to emulsion, 1/s */
    double K_be;            /* exchange, bubble to emulsion, 1/s */
    double cloud_thickness; /* thickness of a bubble's cloud, m */
    double u_slug;          /* rise velocity of a slug, m/s */
    double z_slug;          /* height where slugs are fully formed, m */
    fbr_size_spread spread;
    double u_loose; /* where Richardson and Zaki's curve has a voidage of 0.7, m/s; set if the bed is below that curve's
                       range */
} fbr_fluidization_result;

fbr_fluidization_input fbr_fluidization_defaults(void);
fbr_status fbr_fluidization_solve(const fbr_fluidization_input *in, fbr_fluidization_result *out);

#ifdef __cplusplus
}
#endif

#endif
