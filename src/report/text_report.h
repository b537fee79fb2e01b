/* The calculation sheet of one solved case, with what its studies found. A brief one must start near the buffer's
 * start. */
#ifndef FBR_REPORT_TEXT_REPORT_H
#define FBR_REPORT_TEXT_REPORT_H

#include "report/style.h"
#include "study/cursor.h"
#include "study/study.h"

void put_report(output *o, const study *answer, const style *look);

#endif
