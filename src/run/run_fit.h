/* Runs --fit. */
#ifndef FBR_RUN_RUN_FIT_H
#define FBR_RUN_RUN_FIT_H

#include "report/style.h"
#include "run/console.h"

/* Returns the exit status, and leaves the cause of a fatal error in why. */
exit_status run_fit(study *s, const style *look, console *io, message *why);

#endif
