/* What holds an optimum, in words and as a cell. */
#ifndef FBR_REPORT_OPTIMUM_REPORT_H
#define FBR_REPORT_OPTIMUM_REPORT_H

#include "report/style.h"
#include "study/study.h"

/* "d_b at its low end; height<=4m"; nothing for an optimum that lies free of all. */
void say_active_limits(const study *s, message *text);

void put_optimum(output *o, const study *s);

#endif
