/* Where a run's results and messages go. */
#ifndef FBR_RUN_CONSOLE_H
#define FBR_RUN_CONSOLE_H

#include "base/notes.h"
#include "report/warning_text.h"

typedef struct {
    FILE *errors;
    note_list notes;
    progress progress;
    pool memory; /* for what is written; it lasts as long as the run */
    output out;
} console;

/* Ends a run that has printed its results: prints its notes and warnings, and gives the exit status. */
exit_status console_conclude(console *io, const warning_list *warnings, bool is_strict);

#endif
