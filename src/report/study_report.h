/* What the studies of a case have found: its assumptions, its percentiles and its ranking of inputs. */
#ifndef FBR_REPORT_STUDY_REPORT_H
#define FBR_REPORT_STUDY_REPORT_H

#include "report/style.h"
#include "study/study.h"

/* Nothing unless they were asked for. */
void put_study(output *o, const study *s, const style *look);

/* A member of an object, after a comma; nothing if there are none. */
void put_assumptions_as_json(output *o, const study *s);

#endif
