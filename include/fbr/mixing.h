/* Movement of solids in a bubbling bed: dispersion, circulation and turnover. */
#ifndef FBR_MIXING_H
#define FBR_MIXING_H

#include "fbr/bed.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    fbr_bed_input bed;
    double height_mf;  /* height at minimum fluidization, m */
    double wake_width; /* over the bubble's; default 1 */
    double y;          /* visible bubble flow over u_0 - u_mf */
    double beta_w;     /* wake solids per bubble volume */
    double beta_d;     /* drift solids per bubble volume */
    double feed_rate;  /* feed of solids, kg/s */
} fbr_mixing_input;

typedef struct {
    fbr_diagnosis diagnosis;
    fbr_bed_properties bed;
    double K_s;            /* 1/s, emulsion to wake, per bubble volume */
    double D_sv;           /* vertical dispersion of solids, m2/s */
    double D_sv_small;     /* D_sv as fitted to small beds, m2/s */
    double D_sv_large;     /* D_sv as fitted to large beds, m2/s */
    double D_sv_miyauchi;  /* D_sv of fine powders, m2/s */
    double D_sh;           /* horizontal dispersion of solids, m2/s */
    double D_sh_fast;      /* D_sh with thin clouds, m2/s */
    double D_sr;           /* radial dispersion, m2/s */
    double J_geldart;      /* upward flux of solids, kg/m2.s */
    double J_werther;      /* upward flux of solids, kg/m2.s */
    double turnover_time;  /* time to turn the bed over, s */
    double residence_time; /* mean residence time of solids, s */
    double turnover_ratio; /* turnovers in a residence time */
} fbr_mixing_result;

fbr_mixing_input fbr_mixing_defaults(void);
fbr_status fbr_mixing_solve(const fbr_mixing_input *in, fbr_mixing_result *out);

#ifdef __cplusplus
}
#endif

#endif
