/* A circulating bed: a dense zone under a lean one (Kunii and Levenspiel 1991, chapter 8). */
#ifndef FBR_RISER_H
#define FBR_RISER_H

#include "fbr/bed.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    double solids_flux;       /* kg/m2 s */
    double weight, height_mf; /* kg, m */
} fbr_riser_size;

typedef struct {
    fbr_bed_input bed;      /* its bubbles are not used */
    double vessel_height;   /* m */
    double f_dense, f_star; /* solids per volume: in the dense zone, and far above it (default 0.01) */
    double decay;           /* 1/s; default 3 */
    fbr_riser_size size;    /* exactly one */
    double k;               /* 1/s per solid volume, first order; unset for no reaction */
    double core,
        K_cw; /* the lean core's part of the dense zone, and its exchange with the wall in 1/s; default 0.7 and 10 */
    double efficiency; /* of the dense zone. A given value replaces the computed one. */
} fbr_riser_input;

typedef struct {
    fbr_diagnosis diagnosis;
    fbr_bed_properties bed;
    fbr_riser_size size;
    fbr_riser_size low, high;         /* with no dense zone, and with no lean one; set after FBR_UNREACHABLE too */
    double height_lean, height_dense; /* m */
    double f_exit;
    double circulation; /* kg/s */
    double solids, solids_lean,
        contact_lean;     /* m3 per m2: in all, in the lean zone, and as much of that as the gas meets */
    double pressure_drop; /* Pa */
    double efficiency, conversion, unconverted; /* not checked against a published figure */
    double damkohler, conversion_plug;
} fbr_riser_result;

fbr_riser_input fbr_riser_defaults(void);
fbr_status fbr_riser_solve(const fbr_riser_input *in, fbr_riser_result *out);

typedef struct {
    double z; /* m above the distributor */
    double f, conversion;
} fbr_riser_point;

/* At a height from 0 to vessel_height. `solved` is what fbr_riser_solve gave for `in`. */
fbr_riser_point fbr_riser_at(const fbr_riser_input *in, const fbr_riser_result *solved, double z);

#ifdef __cplusplus
}
#endif

#endif
