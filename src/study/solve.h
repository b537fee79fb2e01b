/* --solve: the value of an input at which a result meets its target. */
#ifndef FBR_STUDY_SOLVE_H
#define FBR_STUDY_SOLVE_H

#include "case/evaluate.h"
#include "study/cursor.h"
#include "study/request.h"
#include "study/solve_count.h"
#include "study/solve_memory.h"

typedef struct {
    fbr_scan_result roots;
    solve_memory *memory; /* lasts from case to case; may be NULL */
} solution;

/* Leaves the case at the smallest root, or failed. */
fbr_status solve_for_target(const goal *g, input_value wanted, case_state *c, solution *found);

/* The present case, with its --solve if it has one. */
static inline fbr_status solve_or_evaluate(const cursor *at, solution *found) {
    const goal *g = &at->request->goal;
    if (g->slot == NO_SLOT) {
        return case_evaluate(at->c);
    }
    return case_quantity(at->c, g->slot)->kind == WHOLE ? solve_for_count(g, at->wanted, at->c)
                                                        : solve_for_target(g, at->wanted, at->c, found);
}

#endif
