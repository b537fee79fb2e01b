/* Counts the errors and warnings of many rows, to tell each once. */
#ifndef FBR_REPORT_ROW_SUMMARY_H
#define FBR_REPORT_ROW_SUMMARY_H

#include "study/request.h"

enum { TALLY_CODES = 64 };

/* Start it as {0}. */
typedef struct {
    unsigned long long rows;
    unsigned warnings;
    exit_status status;
    /* By fbr_status, then by the warnings' bits. */
    unsigned long long count[TALLY_CODES];
    const char *first[TALLY_CODES];
    message more; /* on a batch's next few bad rows */
} tally;

void tally_flagged_row(tally *t, job *j);

/* Counts the job's present case. */
static inline void tally_row(tally *t, job *j) {
    t->rows++;
    if (j->c.status != FBR_OK || j->c.warnings != 0) {
        tally_flagged_row(t, j);
    }
}

/* Counts more rows with the same warnings as the last. */
void tally_more_rows(tally *t, unsigned warnings, size_t count);

/* The line of a warning that was counted. */
void tally_say_warning(const tally *t, unsigned warning, message *text);

/* Prints a line for each code, and returns the run's exit status. */
exit_status tally_report(const tally *t, job *j);

#endif
