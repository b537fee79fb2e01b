/* --solve: the value of an input at which a result meets its target. */
#ifndef FBR_STUDY_SOLVE_H
#define FBR_STUDY_SOLVE_H

#include "study/request.h"

/* Leaves the case at the smallest root, or failed. */
fbr_status solve_for_target(const goal *g, input_value wanted, case_state *c, fbr_scan_result *found);

#endif
