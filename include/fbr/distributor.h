/* The plate that spreads the gas under a bed (Kunii and Levenspiel 1991, chapter 4). */
#ifndef FBR_DISTRIBUTOR_H
#define FBR_DISTRIBUTOR_H

#include "fbr/fluidization.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Give two of the hole size, the bubbles' spacing and the drop. With only one of the first two, drop_ratio is 0.3. */
typedef struct {
    double d_or;                               /* m, of a hole */
    double drop_ratio, distributor_drop, u_or; /* over the bed's drop; Pa; m/s in a hole. At most one. */
    double holes;                              /* on each tuyere; default 1 */
    double c_d;                                /* the orifice coefficient. A given value replaces the computed one. */
} fbr_plate;

typedef struct {
    double rho_plenum; /* kg/m3, of the gas under the plate */
    double Re_vessel, c_d;
    double drop_ratio, distributor_drop, u_or;
    double open_area;                 /* holes over plate */
    double d_or, pitch;               /* m */
    double orifice_density, orifices; /* 1/m2, and how many in all: tuyeres, if they have several holes */
    double jet_length;                /* m; needs the particle */
} fbr_plate_result;

typedef struct {
    fbr_fluidization_input bed; /* with its bed_drop or its size. Its bubble input holds the spacing. */
    fbr_plate plate;
    double t_feed; /* K; unset for the bed's temperature */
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
