/* --minimize and --maximize: the best case over the ranges of the freed inputs. */
#ifndef FBR_STUDY_OPTIMIZE_H
#define FBR_STUDY_OPTIMIZE_H

#include "study/solve.h"

/* What keeps the best case from being better. */
typedef struct {
    signed char end[MAX_FREED]; /* -1 or 1 for an input at the low or high end of its range */
    bool is_binding[MAX_BOUNDS];
    warning_set warnings; /* under --strict, those that start just beside it */
    fbr_status failure;   /* why there is no solution just beside it; FBR_OK if there is */
} active_limits;

/* Leaves the case at the optimum. `roots` is for a --solve within each case. */
fbr_status optimize(const cursor *at, solution *roots, active_limits *held);

#endif
