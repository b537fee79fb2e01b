/* A case's percentiles and its ranking of inputs, as text. */
#ifndef FBR_REPORT_STUDY_REPORT_H
#define FBR_REPORT_STUDY_REPORT_H

#include "report/style.h"
#include "study/study.h"

/* Nothing unless they were asked for. */
void put_study(output *o, const study *s, const style *look);

#endif
