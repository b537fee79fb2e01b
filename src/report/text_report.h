/* The calculation sheet of one solved case. */
#ifndef FBR_REPORT_TEXT_REPORT_H
#define FBR_REPORT_TEXT_REPORT_H

#include "study/request.h"

void put_report(job *j);

/* The percentiles and the ranking of inputs, if they were asked for. */
void put_study(job *j);

/* The given inputs, and then the defaults that were used; in SI and to 6 digits for a worked solution. */
void put_inputs(job *j, bool is_worked_solution);

#endif
