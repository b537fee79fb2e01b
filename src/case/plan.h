/* A written worksheet, read as a graph: what needs what, what is lacking, and what has no effect. */
#ifndef FBR_CASE_PLAN_H
#define FBR_CASE_PLAN_H

#include "case/worksheet.h"

/* Fills a sheet, and finds which steps stay, which inputs are used, and whether any is missing. */
void worksheet_write(worksheet *s, const case_state *c, bool is_solved);

/* Marks all that the marked quantities rest on. */
void worksheet_trace(const worksheet *s, bool counts[MAX_SLOTS + 1]);
/* The correlations that a quantity rests on; with NO_SLOT, those of all the steps. */
fbr_flags worksheet_correlations(const worksheet *s, size_t slot);

/* Names the inputs that the slot lacks, or with NO_SLOT those that the command lacks. Returns how many. */
size_t say_missing(const worksheet *s, size_t slot, message *text);

/* The same in short: "needs --dt and --rho-s". */
void say_missing_flags(const worksheet *s, size_t slot, message *text);

/* Says why a given input has no effect. */
void say_unused(const worksheet *s, size_t slot, message *text);

#endif
