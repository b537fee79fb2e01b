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
    X(FBR_EXPANSION_ERGUN, "ergun")
typedef enum { FBR_EXPANSION_LIST(FBR_CHOICE_CONSTANT) } fbr_expansion;


/* Give at most one; the result holds all that the inputs allow. */
typedef struct {
    double weight;                            /* kg */
    double height_mf, height_settled, height; /* m: at minimum fluidization, settled, and at u_0 */
} fbr_inventory;

/* Any input may be left out, and results that need it are then unset. The bed's u_0 and flow may be 0; without them it
 * is at minimum fluidization. Its bubbles grow as Mori and Wen's do, unless d_b is given. */
typedef struct {
    fbr_bed_input bed;
    fbr_inventory size;
    double eps_m; /* voidage of the settled bed */
    double fines; /* mass fraction under 45 um */
    fbr_expansion expansion;
    double z;                         /* m: where the bubbles are taken; unset for mid-height */
    double bed_drop, expansion_index; /* Pa, and Richardson and Zaki's n. A given value replaces the computed one. */
} fbr_fluidization_input;

typedef struct {
    fbr_diagnosis diagnosis;
    fbr_bed_properties bed; /* its bubble's f_total and eps_f hold for every kind of expansion */
    fbr_regime_bounds bounds;
    fbr_regime regime;
    fbr_expansion expansion; /* the one used */
    fbr_inventory size;
    double solids;                  /* m3 of solid per m2 of bed */
    double bed_drop, pressure_drop; /* Pa: the bed's weight less buoyancy, and the drop at u_0 */
    double flow_mf, mass_flow;      /* m3/s, kg/s */
    double velocity_ratio;          /* u_0/u_mf */
    double inertia;                 /* s/m: Ergun's inertial term over his viscous one, per unit of velocity */
    double expansion_index;
    double K_bc, K_ce, K_be; /* 1/s, per bubble volume */
    double cloud_thickness;  /* m */
    double u_slug, z_slug;   /* m/s, m: a slug's rise, and the height from which slugs are fully formed */
} fbr_fluidization_result;

fbr_fluidization_input fbr_fluidization_defaults(void);
fbr_status fbr_fluidization_solve(const fbr_fluidization_input *in, fbr_fluidization_result *out);

#ifdef __cplusplus
}
#endif

#endif
