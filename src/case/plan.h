/* A written worksheet, read as a graph of what needs what. */
#ifndef FBR_CASE_PLAN_H
#define FBR_CASE_PLAN_H

#include "case/worksheet.h"

/* Fills a sheet, and finds which steps stay, which inputs are used, and whether any is missing. */
void worksheet_write(worksheet *s, const case_state *c, bool is_solved);

/* The correlations that a quantity rests on; with NO_SLOT, those of all the steps. */
unsigned worksheet_correlations(const worksheet *s, size_t slot);

#endif
