/* --explain: the worked solution of one solved case, in SI. */
#ifndef FBR_REPORT_EXPLAIN_H
#define FBR_REPORT_EXPLAIN_H

#include "report/style.h"
#include "study/cursor.h"

void put_worked_solution(output *o, const cursor *at, const style *look);
void put_steps_as_json(output *o, const case_state *c, int digits);

#endif
