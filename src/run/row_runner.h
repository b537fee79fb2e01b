/* Answers cases one after another, and delivers their rows. */
#ifndef FBR_RUN_ROW_RUNNER_H
#define FBR_RUN_ROW_RUNNER_H

#include "report/plots/plots.h"
#include "report/row_summary.h"

typedef struct {
    study *s;
    column_set columns;
    row_writer writer; /* its `out` is NULL if the plot takes the terminal */
    plot *plot;        /* NULL if there is none */
    fbr_profile_point *points;
    row_summary summary;

} runner;

/* Chooses the columns, and makes room for what fills them. */
bool runner_prepare(runner *r, const style *look, pool *memory, message *why);

/* Whether the solved case's profile can be found; if not, the case fails. */
bool runner_has_profile(runner *r);

/* Runs this many points of the grid, or until `out` fails. fault: why the batch's row cannot be run, or NULL. */
void runner_run(runner *r, size_t count, const output *out, const message *fault);

#endif
