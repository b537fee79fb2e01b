/* The design questions that are asked of each case. */
#ifndef FBR_ENGINE_ANSWER_H
#define FBR_ENGINE_ANSWER_H

#include "engine/job.h"

/* Evaluates the case, first finding the input of --solve if there is one. */
fbr_status answer_nominal(job *j);

/* Makes room for the figures of j->study, once its results are chosen. */
bool study_prepare(job *j, message *why);

/* The nominal case with its percentiles and sensitivities. The case is left at its nominal values. */
fbr_status answer_case(job *j);

#endif
