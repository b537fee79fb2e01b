/* --solve for a whole number: the least at which a result meets or passes its target. */
#ifndef FBR_STUDY_SOLVE_COUNT_H
#define FBR_STUDY_SOLVE_COUNT_H

#include "study/request.h"

/* Leaves the case at that number, or failed. */
fbr_status solve_for_count(const goal *g, input_value wanted, case_state *c);

#endif
