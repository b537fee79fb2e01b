/* --explain: the worked solution of one solved case, in SI. */
#ifndef FBR_REPORT_EXPLAIN_H
#define FBR_REPORT_EXPLAIN_H

#include "study/request.h"

void put_worked_solution(job *j);
void put_steps_as_json(job *j);

#endif
