/* One line on a terminal that says how far a long run has come. */
#ifndef FBR_BASE_PROGRESS_H
#define FBR_BASE_PROGRESS_H

#include <stdbool.h>
#include <stdio.h>

typedef struct {
    double done, all;
} tally; /* `all` is 0 if it is not known */

typedef struct {
    FILE *terminal;
    double start, next; /* s */
    bool is_shown;
    unsigned quick_ticks;
    tally rows, draws;
} progress;

/* NULL unless the stream is a terminal. */
progress *progress_start(progress *p, FILE *errors);

/* Shows the line, from a second after the start, and at most four times a second. */
void progress_show(progress *p);

/* The same after a piece of work, of which quick ones are too short to read the clock for. */
static inline void progress_tick(progress *p, bool is_quick) {
    if (!is_quick || ++p->quick_ticks % 256 == 0) {
        progress_show(p);
    }
}

/* Wipes the line, before anything else is written. */
void progress_clear(progress *p);

#endif
