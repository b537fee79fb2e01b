/* The writers of one solved case. */
#ifndef FBR_REPORT_REPORTS_H
#define FBR_REPORT_REPORTS_H

#include "base/output.h"
#include "report/columns.h"
#include "report/page.h"
#include "report/style.h"
#include "report/warning_text.h"
#include "study/check.h"
#include "study/cursor.h"
#include "study/request.h"
#include "study/study.h"

/* --format case: the inputs, as a case file that gives the same result. */
void put_case_file(output *o, const request *r, const case_state *c);

/* The verdict of --check. */
void put_check(output *o, const case_state *c, const claim_list *all, int digits);
void put_check_as_json(output *o, const case_state *c, const claim_list *all);

/* --explain: the worked solution of one solved case, in SI. */
void put_worked_solution(output *o, const cursor *at, const style *look);
void put_steps_as_json(output *o, const case_state *c, int digits);

/* A network's streams and heat, and its reactions. Nothing for a case without one. */
void put_network_tables(const page *p);
void put_kinetics(const page *p);

/* "d_b at its low end; height<=4m"; nothing for an optimum that lies free of all. */
void say_active_limits(const study *s, message *text);

void put_optimum(output *o, const study *s);

/* Nothing unless they were asked for. */
void put_study(output *o, const study *s, const style *look);

/* A member of an object, after a comma; nothing if there are none. */
void put_assumptions_as_json(output *o, const study *s);

/* The calculation sheet of one solved case, with what its studies found. A brief one must start near the buffer's
 * start. */
void put_report(output *o, const study *answer, const style *look, const warning_list *warnings);

/* One solved case, in each of its formats. */
column_purpose purpose_for_one_case(const style *look);

/* The columns are filled. `claims` is NULL without --check. */
void put_one_case(output *o, const study *s, const style *look, const column_set *set, const claim_list *claims,
                  const warning_list *warnings);

#endif
