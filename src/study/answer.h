/* Answers the present case: evaluates it, first finding the inputs that a design question leaves open. */
#ifndef FBR_STUDY_ANSWER_H
#define FBR_STUDY_ANSWER_H

#include "study/optimize.h"

/* What the design question found in the present case. */
typedef struct {
    solution solved;
    active_limits held;
} findings;

fbr_status answer_nominal(const cursor *at, findings *found);

/* The results that percentiles and sensitivities are wanted for. */
typedef struct {
    size_t count, slots[MAX_SLOTS];
    unit_basis bases[MAX_SLOTS]; /* what each is measured against, which each case works out for itself */
} result_list;

/* Adds a result, if it is new, and gives its place. */
size_t result_list_add(result_list *list, size_t slot, unit_basis basis);

/* The i-th of them in the solved case. */
double result_list_value(const result_list *list, size_t i, const case_state *c);

#endif
