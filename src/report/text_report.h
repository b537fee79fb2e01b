/* The calculation sheet of one solved case. */
#ifndef FBR_REPORT_TEXT_REPORT_H
#define FBR_REPORT_TEXT_REPORT_H

#include "report/style.h"
#include "study/cursor.h"

void put_report(output *o, const cursor *at, const style *look);

#endif
