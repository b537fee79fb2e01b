/* One solved case, in each of its formats. */
#ifndef FBR_REPORT_ONE_CASE_H
#define FBR_REPORT_ONE_CASE_H

#include "report/columns.h"
#include "report/warning_text.h"
#include "study/check.h"

column_purpose purpose_for_one_case(const style *look);

/* The columns are filled. `claims` is NULL without --check. */
void put_one_case(output *o, const study *s, const style *look, const column_set *set, const claim_list *claims,
                  const warning_list *warnings);

#endif
