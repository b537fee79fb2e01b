/* A case in words: its values, and what it lacks or does not use. */
#ifndef FBR_CASE_DESCRIBE_H
#define FBR_CASE_DESCRIBE_H

#include "case/case.h"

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
