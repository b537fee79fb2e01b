/* Counts the errors and warnings of many rows, to tell each once. */
#ifndef FBR_REPORT_ROW_SUMMARY_H
#define FBR_REPORT_ROW_SUMMARY_H

#include "report/warning_text.h"

typedef struct {
    unsigned long long rows, first_row;
    const char *first; /* the words of the first such row */
} code_count;

enum { STATUS_CODES = 32 };

/* Start it as {0}, and free its memory. */
typedef struct {
    unsigned long long rows;
    warning_set warnings;
    exit_status status;
    code_count errors[STATUS_CODES], flags[WARNING_BITS];
    message more; /* on a batch's next few bad rows */
    pool memory;
} row_summary;

void summary_add_flagged_row(row_summary *t, const study *s);

/* Counts the present case. */
static inline void summary_add_row(row_summary *t, const study *s) {
    t->rows++;
    if (s->at.c->status != FBR_OK || s->at.c->warnings != 0) {
        summary_add_flagged_row(t, s);
    }
}

/* Adds the errors and warnings of other rows of the same grid. */
void summary_merge(row_summary *t, const row_summary *other);

/* A line for each code. */
void summary_complain_of_errors(const row_summary *t, FILE *errors);
void summary_list_warnings(row_summary *t, warning_list *list);

#endif
