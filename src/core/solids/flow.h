/* How solids flow through a bed, and how long they stay. */
#ifndef FBR_CORE_SOLIDS_FLOW_H
#define FBR_CORE_SOLIDS_FLOW_H

#include "core/common/check.h"
#include "fbr/tracer.h"

/* What `solids` shares with `rtd`. */
#define FBR_HOLDUP_UNSET \
    { FBR_UNSET, FBR_UNSET, FBR_UNSET }

bool fbr_holdup_check(const fbr_holdup *in, fbr_diagnosis *d);

/* Fills in the third member from the two that are set. */
fbr_holdup fbr_holdup_completed(fbr_holdup holdup);

/* Dispersed plug flow between closed ends. */
typedef struct {
    double E, F;
} fbr_distribution;

/* At theta = time over the mean. */
fbr_distribution fbr_closed_dispersion(double peclet, double theta);

/* Van Deemter's (1961) counterflow of solids: wakes carry them up, the rest sinks, and the two exchange. */
typedef struct {
    double f_u, f_d; /* rising and sinking solids per bed volume */
    double Q;        /* m/s, the circulating volume per bed area */
    double K;        /* 1/s, exchange per bed volume */
} fbr_counterflow;

/* The mean concentration at in->z and in->time > 0, where the layer starts at 1. NaN if it does not converge. */
double fbr_counterflow_concentration(fbr_counterflow flow, const fbr_tracer_input *in);

#endif
