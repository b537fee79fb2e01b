/* The design questions that are asked of each case. */
#ifndef FBR_STUDY_STUDY_H
#define FBR_STUDY_STUDY_H

#include "study/request.h"

/* Evaluates the case, first finding the input of --solve if there is one. */
fbr_status answer_nominal(job *j);

/* Makes room for the figures of j->study, once its results are chosen. */
bool study_prepare(job *j, message *why);

/* The nominal case with its percentiles and sensitivities. The case is left at its nominal values. */
fbr_status answer_case(job *j);

#endif
