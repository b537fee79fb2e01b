/* The calculation sheet of one solved case. */
#ifndef FBR_REPORT_TEXT_REPORT_H
#define FBR_REPORT_TEXT_REPORT_H

#include "report/style.h"
#include "study/cursor.h"
#include "study/study.h"

void put_report(output *o, const study *answer, const style *look);

#endif
