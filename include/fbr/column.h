/* A gas bubble in a liquid: size at detachment, shape, rise and mass transfer. */
#ifndef FBR_COLUMN_H
#define FBR_COLUMN_H

#include "fbr/gas.h"

#ifdef __cplusplus
extern "C" {
#endif

#define FBR_SHAPE_LIST(X) \
    X(FBR_SHAPE_UNKNOWN, "") \
    X(FBR_SHAPE_SPHERICAL, "spherical") \
    X(FBR_SHAPE_ELLIPSOIDAL, "ellipsoidal") \
    X(FBR_SHAPE_ELLIPSOIDAL_CAP, "ellipsoidal-cap") \
    X(FBR_SHAPE_SPHERICAL_CAP, "spherical-cap")
typedef enum { FBR_SHAPE_LIST(FBR_CHOICE_CONSTANT) } fbr_shape;

typedef struct {
    double g;          /* acceleration of gravity, m/s2; default 9.80665 */
    fbr_gas_input gas; /* only for rho_g */
    double rho_l;      /* density of the liquid, kg/m3 */
    double mu_l;       /* viscosity of the liquid, Pa.s */
    double sigma;      /* surface tension, N/m */
    /* d_orifice and orifice_flow: or d_b. */
    double d_orifice;    /* diameter of the orifice, m */
    double orifice_flow; /* gas flow through it, m3/s */
    double d_b;          /* bubble diameter, m */
    double height;       /* m of liquid */
    double diffusivity;  /* m2/s, in the liquid */
} fbr_column_input;

typedef struct {
    fbr_diagnosis diagnosis;
    fbr_gas_properties gas;
    double We;             /* Weber number in the orifice */
    double d_b_static;     /* bubble size at a vanishing flow, m */
    double d_b;            /* bubble diameter, m */
    double Eo;             /* Eotvos number */
    double Ar;             /* Archimedes number */
    double Re_b;           /* bubble Reynolds number */
    double C_D;            /* drag coefficient */
    double u_rise;         /* rise velocity, m/s */
    double u_cap;          /* rise velocity of a spherical cap, m/s */
    double aspect;         /* height over width */
    double axis_major;     /* width of the bubble, m */
    double axis_minor;     /* height of the bubble, m */
    double residence_time; /* time to reach the surface, s */
    double k_l;            /* liquid-side coefficient, m/s */
    fbr_shape shape;       /* shape of the bubble */
} fbr_column_result;

fbr_column_input fbr_column_defaults(void);
fbr_status fbr_column_solve(const fbr_column_input *in, fbr_column_result *out);

#ifdef __cplusplus
}
#endif

#endif
