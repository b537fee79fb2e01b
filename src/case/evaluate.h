/* Evaluates a case: checks it against its worksheet, and calls the library. */
#ifndef FBR_CASE_EVALUATE_H
#define FBR_CASE_EVALUATE_H

#include "case/case.h"

/* The plan for the inputs as they now stand. */
const plan *case_plan(case_state *c);

/* Allocates nothing and looks up no name, unless a text input or the case's shape has changed. */
fbr_status case_evaluate(case_state *c);

#endif
