/* Fills a row's cells from the present case. */
#ifndef FBR_REPORT_ROW_VALUES_H
#define FBR_REPORT_ROW_VALUES_H

#include "report/columns.h"

/* point is the row of a profile, or NULL. */
void columns_fill(const study *s, column_set *set, const profile_point *point);

#endif
