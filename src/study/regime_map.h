/* Where the regimes change for a case's solid and fluid, over a range of particle sizes. */
#ifndef FBR_STUDY_REGIME_MAP_H
#define FBR_STUDY_REGIME_MAP_H

#include "case/case.h"

enum { MAP_POINTS = 121 };

typedef enum { BOUND_U_MF, BOUND_U_MB, BOUND_U_T, BOUND_U_C, BOUND_U_SE, BOUND_COUNT } regime_bound;

typedef struct {
    double size[MAP_POINTS];                  /* m, over whole decades */
    double velocity[BOUND_COUNT][MAP_POINTS]; /* m/s; NaN where there is none */
    fbr_point own;                            /* the case: its d_p, and its u_0 or else u_mf */
    bool is_at_minimum;
} regime_map;

/* From the correlations alone, whatever the solved case has pinned. */
bool regime_map_find(const case_state *c, regime_map *map, message *why);

#endif
