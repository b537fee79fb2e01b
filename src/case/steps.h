/* A worksheet: the steps that a command takes from its inputs to its results.
 *
 * The names in each step say what it needs. From that the engine knows which inputs are missing or unused, which
 * results apply, and in what order a student would find them; --explain prints the steps themselves.
 * Apart from its text, a sheet may depend only on which inputs are given, on words, on quantities marked SHAPES,
 * and on whether the fluid is water or holds the reactant. */
#ifndef FBR_CASE_STEPS_H
#define FBR_CASE_STEPS_H

#include "case/command.h"
#include "kinetics/kinetics_file.h"

bool given(const worksheet *s, const char *names);                     /* any of them */
bool known(const worksheet *s, const char *name);                      /* given, or it has a step so far */
bool available(const worksheet *s, const char *name);                  /* and that step has all it needs */
bool rests_on(const worksheet *s, const char *name, const char *need); /* its step names the second */

/* The pressure at which flows and the gas's density hold. */
const char *pressure_name(const worksheet *s);

/* "compressibility*" for a gas that has a step for it, else "". */
const char *compressibility_factor(const worksheet *s);

bool in_liquid(const worksheet *s);

/* Did the library take this branch? False while the case is only being planned. */
bool took(const worksheet *s, fbr_branch branch);
/* The solved value, to choose the form in which a formula is shown; NaN while the case is only being planned. */
double solved(const worksheet *s, const char *name);

/* A step for a given input is passed over. Formulas are arithmetic in the quantities' names. */
void formula(worksheet *s, const char *name, const char *format, ...) PRINTF_LIKE(3);
void numerical(worksheet *s, const char *name, const char *needs, const char *equation);
void rule(worksheet *s, const char *name, const char *needs, const char *format, ...) PRINTF_LIKE(4);

/* Until the next call, the steps read the second of each pair wherever they name the first. The list ends in NULL, or
 * is NULL for none. Returns the list before. */
typedef struct {
    const char *name, *stand_in;
} substitution;
const substitution *substitute_names(worksheet *s, const substitution *pairs);

/* The run's kinetics file, if the case uses it; else NULL. */
const kinetics_file *kinetics_of(const worksheet *s);

/* Could the gas hold this species? It could until it is loaded. */
bool may_be_fed(const worksheet *s, const fbr_species *species);
bool has_built_in_gas(const worksheet *s);
/* More about the last step: whose correlation it is, and what else it depends on. */
void cite(worksheet *s, const char *source);
void also_needs(worksheet *s, const char *names);

/* The text report leaves the last step's result out, since here it says nothing new. */
void as_detail(worksheet *s);
void as_details(worksheet *s, const char *names);

/* How to give this input here, in place of the usual ways. */
void if_missing(worksheet *s, const char *name, const char *ways);

/* Choices that always count, and results without which there is no answer. */
void uses(worksheet *s, const char *names);
void requires_result(worksheet *s, const char *names);

/* Are only the results that --get names wanted? */
bool is_asked_by_name(const worksheet *s);

/* A note for whoever runs a case of this shape. */
void remark(worksheet *s, const char *text);

/* A copy that lasts as long as the sheet. */
const char *kept_text(worksheet *s, const char *text);
/* What to say after the name of any of these that is given in vain. */
void if_unused(worksheet *s, const char *names, const char *advice);
/* The steps so far count only as far as later ones need them. The others, and their results, are left out. */
void drop_unless_needed(worksheet *s);

/* Headline results for these inputs, in place of the command's own; NULL for those. */
void headline(worksheet *s, const char *names);

/* The last step uses correlations with these ranges, as FBR_FLAG gives them. */
void has_valid_range(worksheet *s, fbr_flags correlations);
/* For a warning about a default, which the library cannot tell from the same value given. */
void never_warns(worksheet *s, fbr_warning warning);

/* The last step is solved together with a later one. */
void coupled_with(worksheet *s, const char *name);

/* How long one case takes, which tells a search how closely it can afford to look. */
typedef enum { EFFORT_FORMULAS, EFFORT_INTEGRAL, EFFORT_MARCH } effort;
void takes_effort(worksheet *s, effort level);

#endif
