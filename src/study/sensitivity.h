/* d ln(result)/d ln(input), for each numeric input that a case uses. */
#ifndef FBR_STUDY_SENSITIVITY_H
#define FBR_STUDY_SENSITIVITY_H

#include "study/answer.h"

typedef struct {
    size_t count, inputs[MAX_SLOTS]; /* their slots */
    double *slopes;                  /* by watched result, then input */
} sensitivities;

void sensitivities_choose(sensitivities *s, const cursor *at);
bool sensitivities_prepare(sensitivities *s, const result_list *watched, pool *memory, message *why);

/* The case is solved. Its inputs are left as they were, but not its results. */
void sensitivities_find(sensitivities *s, case_state *c, const result_list *watched);

#endif
