/* Runs many rows: the grid of sweeps, for each row of a batch, with each point of a profile. */
#ifndef FBR_RUN_RUN_ROWS_H
#define FBR_RUN_RUN_ROWS_H

#include "report/style.h"
#include "run/console.h"

/* Returns the exit status, and leaves the cause of a fatal error in why. */
exit_status run_rows(study *s, const style *look, console *io, message *why);

#endif
