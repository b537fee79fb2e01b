/* Pressure drop and blower power of a fixed bed. */
#ifndef FBR_PACKED_H
#define FBR_PACKED_H

#include "fbr/bed.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The simplest law that holds at the bed's Re_p. The pressure drop is always Ergun's sum. */
#define FBR_PACKED_LAW_LIST(X) \
    X(FBR_LAW_UNKNOWN, "") \
    X(FBR_LAW_KOZENY_CARMAN, "kozeny-carman") \
    X(FBR_LAW_ERGUN, "ergun") \
    X(FBR_LAW_BURKE_PLUMMER, "burke-plummer")
typedef enum { FBR_PACKED_LAW_LIST(FBR_CHOICE_CONSTANT) } fbr_packed_law;

typedef struct {
    double g; /* acceleration of gravity, m/s2; default 9.80665 */
    fbr_gas_input
        gas; /* any fluid, if rho_g and mu are given; its pressure is the outlet's, unless inlet_pressure is given */
    fbr_vessel vessel;
    double d_p;               /* particle diameter, m; one of d_p and sieve */
    fbr_sizes sieve;          /* size table */
    double sphericity;        /* shape factor; default 1 */
    double rho_s;             /* density of a particle, kg/m3; to warn that the bed would lift */
    double eps;               /* voidage */
    double height;            /* height of the bed, m */
    double pressure_drop;     /* pressure drop across the bed, Pa; replaces the computed one */
    double blower_efficiency; /* efficiency of the blower; default 1 */
    bool compressible;        /* u_0, rho_g and pressure hold at the outlet */
    double kappa;             /* cp/cv of the gas; default 1.4 */
    double inlet_pressure;    /* absolute pressure at the inlet, Pa; if given, the gas is compressible, and its flow and
                                 density hold at the inlet */
    double rho_bulk;          /* density of the poured powder, kg/m3; with rho_s, instead of eps */
} fbr_packed_input;

typedef struct {
    fbr_diagnosis diagnosis;
    fbr_gas_properties gas;
    fbr_vessel vessel;
    double d_p;            /* particle diameter, m */
    double d_h;            /* hydraulic diameter of the voids, m */
    double Re_p;           /* particle Reynolds number */
    double viscous_drop;   /* viscous part of the drop, Pa */
    double inertial_drop;  /* inertial part of the drop, Pa */
    double pressure_drop;  /* pressure drop across the bed, Pa */
    double inlet_pressure; /* absolute pressure at the inlet, Pa; when compressible */
    double lifting_drop;   /* Pa, the bed's weight less buoyancy, per area */
    double power;          /* shaft power of the blower, W */
    fbr_packed_law law;    /* simplest law that holds */
    double pressure;       /* Pa, at the outlet */
    double eps;            /* voidage of the bed */
} fbr_packed_result;

fbr_packed_input fbr_packed_defaults(void);
fbr_status fbr_packed_solve(const fbr_packed_input *in, fbr_packed_result *out);

#ifdef __cplusplus
}
#endif

#endif
