/* The verdict of --check. */
#ifndef FBR_REPORT_CHECK_REPORT_H
#define FBR_REPORT_CHECK_REPORT_H

#include "base/output.h"
#include "study/check.h"

void put_check(output *o, const case_state *c, const claim_list *all, int digits);
void put_check_as_json(output *o, const case_state *c, const claim_list *all);

#endif
