/* Runs one case. */
#ifndef FBR_RUN_RUN_ONE_H
#define FBR_RUN_RUN_ONE_H

#include "report/style.h"
#include "run/console.h"

/* Returns the exit status, and leaves the cause of a fatal error in why. */
exit_status run_one_case(study *s, const style *look, console *io, message *why);

/* Answers a lone case. If it fails, tells of any input that looks like a slip, and leaves the cause in why. */
bool answer_lone_case(study *s, console *io, message *why);

/* Ends the run of a lone case that has printed its results. */
exit_status conclude_lone_case(const study *s, console *io);

#endif
