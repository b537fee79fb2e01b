/* A written worksheet, read as a graph of what needs what. */
#ifndef FBR_CASE_PLAN_H
#define FBR_CASE_PLAN_H

#include "case/worksheet.h"

/* Fills a sheet, and finds which steps stay, which inputs are used, and whether any is missing. */
void worksheet_write(worksheet *s, const case_state *c, bool is_solved);

/* Marks all that the marked quantities rest on. */
void worksheet_trace(const worksheet *s, bool counts[MAX_SLOTS + 1]);
/* The correlations that a quantity rests on; with NO_SLOT, those of all the steps. */
unsigned worksheet_correlations(const worksheet *s, size_t slot);

#endif
