/* Evaluates a case, and puts its values and its lacks into words. */
#ifndef FBR_CASE_EVALUATE_H
#define FBR_CASE_EVALUATE_H

#include "case/case.h"

/* The plan for the inputs as they now stand. */
const plan *case_plan(case_state *c);

/* Allocates nothing and looks up no name, unless a text input or the case's shape has changed. */
fbr_status case_evaluate(case_state *c);

/* Text about the case's fluid, which is called a liquid if it is one. */
void say_of_fluid(const case_state *c, const char *words, size_t length, message *text);

/* "u_0 = 0.3 m/s" */
void say_quantity(const case_state *c, size_t slot, double number, message *text);

/* The same after `joint`, if the case has a value of that name. */
bool say_named(const case_state *c, const char *name, const char *joint, message *text);

/* {name} stands for that quantity and its value. */
void say_template(const case_state *c, const char *template, message *text);

/* Why a result has no value, or with NO_SLOT, which inputs the command lacks. Always false. */
bool describe_lack(const case_state *c, size_t slot, message *text);

void describe_unused(const case_state *c, size_t slot, message *text);

#endif
