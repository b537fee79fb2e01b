/* A network in plug flow and in mixed flow. */
#ifndef FBR_CORE_NETWORK_IDEAL_FLOW_H
#define FBR_CORE_NETWORK_IDEAL_FLOW_H

#include "core/network/march.h"

/* Give one; the other is unset. The catalyst is in kg or m3 of solid, as the rates are, per mol/s of feed. */
typedef struct {
    double catalyst, conversion;
} fbr_ideal_goal;

/* Each leaves the exit's state, with its catalyst, in a march that has ended. */
bool fbr_run_plug_flow(fbr_chemistry *c, fbr_ideal_goal goal, fbr_march *m, fbr_diagnosis *d);
bool fbr_run_mixed_flow(fbr_chemistry *c, fbr_ideal_goal goal, fbr_march *m, fbr_diagnosis *d);

#endif
