/* How an answer varies with its inputs: percentiles of draws, and slopes. */
#ifndef FBR_STUDY_VARIATION_H
#define FBR_STUDY_VARIATION_H

#include "study/answer.h"

/* d ln(result)/d ln(input), for each numeric input that a case uses. */
typedef struct {
    size_t count, inputs[MAX_SLOTS]; /* their slots */
    double *slopes;                  /* by watched result, then input */
} sensitivities;

void sensitivities_choose(sensitivities *s, const cursor *at);
bool sensitivities_prepare(sensitivities *s, const result_list *watched, pool *memory, message *why);

/* The case is solved. Its inputs are left as they were, but not its results. */
void sensitivities_find(sensitivities *s, case_state *c, const result_list *watched);

/* Percentiles of a case's results, from random draws of its uncertain inputs. */
enum { PERCENTILES = 3 };

typedef struct {
    double (*levels)[PERCENTILES]; /* 5%, 50% and 95%, by watched result */
    size_t failed;
    fbr_status first_failure;
    size_t warned[WARNING_BITS]; /* draws, by the warning's bit */
    warning_set warnings;        /* that any draw has */
    warning_set of_draws_alone;  /* and the nominal case has not */
    fbr_flags out_of_range;      /* the correlations behind that warning */
    double *draws;
    bool is_in_a_thread; /* so its draws start none */

} percentiles;

bool percentiles_prepare(percentiles *p, const request *r, const result_list *watched, pool *memory, message *why);

/* Leaves the inputs at their nominal values, but the results at those of the last draw. */
void percentiles_find(percentiles *p, const cursor *at, findings *found, const result_list *watched);

#endif
