/* The present case of a run, with all that was found out about it. Writers read it, and change nothing. */
#ifndef FBR_STUDY_STUDY_H
#define FBR_STUDY_STUDY_H

#include "study/assumptions.h"
#include "study/variation.h"

/* Start it as {0}, and then start its cursor. */
typedef struct {
    cursor at;
    findings found;
    result_list watched;
    unsigned shown_extras; /* as case_state.extras, for the answer alone */
    percentiles percentiles;
    sensitivities sensitivities;
    assumption_findings assumptions; /* of a lone case whose whole report is asked for */
} study;

/* Makes room for the figures, once the watched results are chosen. */
bool study_prepare(study *s, pool *memory, message *why);

/* The nominal case with its percentiles and sensitivities. The case is left at its nominal values. */
fbr_status study_answer(study *s);

#endif
