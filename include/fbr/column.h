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
    double g;
    fbr_gas_input gas;              /* only for rho_g */
    double rho_l, mu_l, sigma;      /* kg/m3, Pa s, N/m */
    double d_orifice, orifice_flow; /* m, m3/s; or d_b */
    double d_b;                     /* m */
    double height;                  /* m of liquid */
    double diffusivity;             /* m2/s, in the liquid */
} fbr_column_input;

typedef struct {
    fbr_diagnosis diagnosis;
    fbr_gas_properties gas;
    double We, d_b_static, d_b;
    double Eo, Ar, Re_b, C_D;
    double u_rise, u_cap; /* m/s */
    double aspect, axis_major, axis_minor;
    double residence_time; /* s */
    double k_l;            /* m/s */
    fbr_shape shape;
} fbr_column_result;

fbr_column_input fbr_column_defaults(void);
fbr_status fbr_column_solve(const fbr_column_input *in, fbr_column_result *out);

#ifdef __cplusplus
}
#endif

#endif
