/* Reverse-flow cyclones, side by side and in series (Lapple 1951; Shepherd and Lapple 1939). */
#ifndef FBR_CYCLONE_H
#define FBR_CYCLONE_H

#include "fbr/bed.h"

#ifdef __cplusplus
extern "C" {
#endif

/* X(constant, word, and the members of fbr_cyclone_proportions) */
#define FBR_CYCLONE_SHAPE_LIST(X) \
    X(FBR_CYCLONE_STAIRMAND, "stairmand", 0.5, 0.2, 0.5, 1.5, 2.5) \
    X(FBR_CYCLONE_LAPPLE, "lapple", 0.5, 0.25, 0.5, 2, 2) \
    X(FBR_CYCLONE_SWIFT, "swift", 0.44, 0.21, 0.4, 1.4, 2.5) \
    X(FBR_CYCLONE_SWIFT_GENERAL, "swift-general", 0.5, 0.25, 0.5, 1.75, 2)
typedef enum { FBR_CYCLONE_SHAPE_LIST(FBR_CHOICE_CONSTANT) } fbr_cyclone_shape;

enum { FBR_MAX_CYCLONE_STAGES = 10 };

/* In units of the barrel's diameter, for a shape; in m, for a cyclone. */
typedef struct {
    double inlet_height; /* height of the inlet */
    double inlet_width;  /* width of the inlet */
    double outlet;       /* diameter of the gas outlet */
    double barrel;       /* height of the barrel */
    double cone;         /* height of the cone */
} fbr_cyclone_proportions;

/* NULL if there is no such shape. */
const fbr_cyclone_proportions *fbr_cyclone_proportions_of(fbr_cyclone_shape shape);

typedef struct {
    fbr_sizes dust;   /* one of dust and d_dust */
    double d_dust;    /* size of the dust, m */
    double solids_in; /* dust that enters, kg/s; unset for a dust too thin to drop out at the inlet */
    /* With a flow, set at most one of d_cyclone and u_inlet. Without one, the two give it. */
    double d_cyclone;                   /* diameter of a cyclone's barrel, m */
    double u_inlet;                     /* gas velocity at its inlet, m/s; default 18 */
    double cyclones;                    /* cyclones side by side; default 1 */
    double cyclone_stages;              /* alike cyclones in series; default 1 */
    fbr_cyclone_shape cyclone_shape;    /* proportions of the cyclone */
    double turns;                       /* turns of the gas in it; replaces the computed one */
    double d_cut;                       /* size of which a stage catches half, m; replaces the computed one */
    fbr_cyclone_proportions dimensions; /* m: each that is set replaces the shape's, and needs d_cyclone */
    double euler;     /* a stage's drop over rho_g u_barrel^2/2; replaces Shepherd and Lapple's drop */
    double stokes_50; /* Stokes number of the cut size at u_barrel; replaces Lapple's cut */
} fbr_cyclone_train;

typedef struct {
    double d_dust;                      /* size of the dust, m */
    double solids_in;                   /* dust that enters, kg/s */
    double cyclones;                    /* cyclones side by side */
    double d_cyclone;                   /* diameter of a cyclone's barrel, m */
    double cyclone_height;              /* height of its barrel and cone, m */
    double u_inlet;                     /* gas velocity at its inlet, m/s */
    double turns;                       /* turns of the gas in it */
    double d_cut;                       /* m: a stage catches half of the dust of this size */
    double dust_load;                   /* dust per mass of gas */
    double load_limit;                  /* most of that which the vortex carries */
    double penetration;                 /* part of the dust that passes */
    double collection;                  /* part of the dust that is caught */
    double solids_lost;                 /* kg/s: an order of magnitude, without attrition */
    double cyclone_drop;                /* Pa, over all stages */
    fbr_cyclone_proportions dimensions; /* m */
    double u_barrel;                    /* flow over the barrel's cross-section, m/s; set with euler or stokes_50 */
    double d_cut_own;                   /* m: what d_cut would be; set if that is given */
    double cyclone_count;               /* in all stages together */
} fbr_cyclone_train_result;

typedef struct {
    fbr_bed_input bed; /* for the gas, its flow and rho_s */
    fbr_cyclone_train train;
} fbr_cyclone_input;

typedef struct {
    fbr_diagnosis diagnosis;
    fbr_bed_properties bed;
    fbr_cyclone_train_result train;
} fbr_cyclone_result;

fbr_cyclone_input fbr_cyclone_defaults(void);
fbr_status fbr_cyclone_solve(const fbr_cyclone_input *in, fbr_cyclone_result *out);

#ifdef __cplusplus
}
#endif

#endif
