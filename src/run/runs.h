/* One run for each kind of request. */
#ifndef FBR_RUN_RUNS_H
#define FBR_RUN_RUNS_H

#include "base/notes.h"
#include "report/style.h"
#include "report/warning_text.h"

/* Where a run's results and messages go. */
typedef struct {
    FILE *errors;
    note_list notes;
    progress progress;
    pool memory; /* for what is written; it lasts as long as the run */
    output out;
} console;

/* Ends a run that has printed its results: prints its notes and warnings, and gives the exit status. */
exit_status console_conclude(console *io, const warning_list *warnings, bool is_strict);

/* Returns the exit status, and leaves the cause of a fatal error in why. */
exit_status run_fit(study *s, const style *look, console *io, message *why);

/* Returns the exit status, and leaves the cause of a fatal error in why. */
exit_status run_one_case(study *s, const style *look, console *io, message *why);

/* Answers a lone case. If it fails, tells of any input that looks like a slip, and leaves the cause in why. */
bool answer_lone_case(study *s, console *io, message *why);

/* Ends the run of a lone case that has printed its results. */
exit_status conclude_lone_case(const study *s, console *io);

/* Returns the exit status, and leaves the cause of a fatal error in why. */
exit_status run_rows(study *s, const style *look, console *io, message *why);

#endif
