/* Van Deemter's (1961) counterflow of solids: wakes carry them up, the rest sinks, and the two exchange. */
#ifndef FBR_CORE_SOLIDS_COUNTERFLOW_H
#define FBR_CORE_SOLIDS_COUNTERFLOW_H

#include "fbr/tracer.h"

typedef struct {
    double f_u, f_d; /* rising and sinking solids per bed volume */
    double Q;        /* m/s, the circulating volume per bed area */
    double K;        /* 1/s, exchange per bed volume */
} fbr_counterflow;

/* The mean concentration at in->z and in->time > 0, where the layer starts at 1. NaN if it does not converge. */
double fbr_counterflow_concentration(fbr_counterflow flow, const fbr_tracer_input *in);

#endif
