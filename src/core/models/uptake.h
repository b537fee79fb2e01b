/* The cloud and emulsion balances around a bubble, for any order. Concentrations are over the feed's. */
#ifndef FBR_CORE_MODELS_UPTAKE_H
#define FBR_CORE_MODELS_UPTAKE_H

#include "core/models/model.h"

/* The balances around the present bubbles, in logarithms. */
typedef struct {
    const fbr_reactor *r;
    double K_bc, K_ce, cloud_rate, emulsion_rate;
    double extent, c_e, slope; /* the last solution and d ln C_b/d ln C_e there, from which the next one starts */
} fbr_bubble_logs;

fbr_bubble_logs fbr_bubble_logs_of(const fbr_reactor *r);

/* For any order, where the bubble holds exp(-extent) of the feed's concentration. */
fbr_uptake fbr_uptake_at(fbr_bubble_logs *balances, double extent);

/* Fills in a point's concentrations and conversion from the bubble's extent. */
void fbr_bubble_point(fbr_profile_point *point, double extent, fbr_uptake uptake);

/* The extent at which the bubble gas has run dry, below first order. INFINITY if it never does. */
double fbr_dry_extent(const fbr_reactor *r);

#endif
