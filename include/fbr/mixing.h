/* Movement of solids in a bubbling bed: dispersion, circulation and turnover. */
#ifndef FBR_MIXING_H
#define FBR_MIXING_H

#include "fbr/bed.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    fbr_bed_input bed;
    double height_mf;      /* m */
    double wake_width;     /* over the bubble's; default 1 */
    double y;              /* visible bubble flow over u_0 - u_mf */
    double beta_w, beta_d; /* solids carried in the wake and the drift, per bubble volume */
    double feed_rate;      /* kg/s */
} fbr_mixing_input;

typedef struct {
    fbr_diagnosis diagnosis;
    fbr_bed_properties bed;
    double K_s;                                         /* 1/s, emulsion to wake, per bubble volume */
    double D_sv, D_sv_small, D_sv_large, D_sv_miyauchi; /* m2/s, vertical */
    double D_sh, D_sh_fast, D_sr;                       /* m2/s, horizontal */
    double J_geldart, J_werther;                        /* kg/m2 s */
    double turnover_time, residence_time;               /* s */
    double turnover_ratio;
} fbr_mixing_result;

fbr_mixing_input fbr_mixing_defaults(void);
fbr_status fbr_mixing_solve(const fbr_mixing_input *in, fbr_mixing_result *out);

#ifdef __cplusplus
}
#endif

#endif
