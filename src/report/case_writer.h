/* --format case: the inputs, as a case file that gives the same result. */
#ifndef FBR_REPORT_CASE_WRITER_H
#define FBR_REPORT_CASE_WRITER_H

#include "base/output.h"
#include "study/request.h"

void put_case_file(output *o, const request *r, const case_state *c);

#endif
