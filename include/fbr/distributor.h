/* The plate that spreads the gas under a bed (Kunii and Levenspiel 1991, chapter 4). */
#ifndef FBR_DISTRIBUTOR_H
#define FBR_DISTRIBUTOR_H

#include "fbr/fluidization.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Give two of the hole size, the bubbles' spacing and the drop. With only one of the first two, drop_ratio is 0.3. */
typedef struct {
    double d_or; /* m, of a hole */
    /* For the next three: at most one. */
    double drop_ratio;       /* plate's drop over the bed's */
    double distributor_drop; /* pressure drop across the plate, Pa */
    double u_or;             /* gas velocity in a hole, m/s */
    double holes;            /* on each tuyere; default 1 */
    double c_d;              /* the orifice coefficient. A given value replaces the computed one. */
    double orifices;         /* holes or tuyeres in the plate; in place of the spacing */
} fbr_plate;

typedef struct {
    double rho_plenum;       /* kg/m3, of the gas under the plate */
    double Re_vessel;        /* Reynolds number of the empty vessel */
    double c_d;              /* orifice coefficient */
    double drop_ratio;       /* plate's drop over the bed's */
    double distributor_drop; /* pressure drop across the plate, Pa */
    double u_or;             /* gas velocity in a hole, m/s */
    double open_area;        /* holes over plate */
    double d_or;             /* diameter of a hole, m */
    double pitch;            /* distance between those holes, m */
    double orifice_density;  /* distributor holes per area, 1/m2 */
    double orifices;         /* holes or tuyeres in the plate */
    double jet_length;       /* how far a jet reaches into the bed, m; needs the particle */
} fbr_plate_result;

typedef struct {
    fbr_fluidization_input bed; /* with its bed_drop or its size. Its bubble input holds the spacing. */
    fbr_plate plate;
    double t_feed; /* temperature of the feed, K; unset for the bed's temperature */
} fbr_distributor_input;

typedef struct {
    fbr_diagnosis diagnosis;
    fbr_fluidization_result bed; /* as much of it as bed_drop needs */
    fbr_plate_result plate;
} fbr_distributor_result;

fbr_distributor_input fbr_distributor_defaults(void);
fbr_status fbr_distributor_solve(const fbr_distributor_input *in, fbr_distributor_result *out);

#ifdef __cplusplus
}
#endif

#endif
