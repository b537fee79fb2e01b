/* Where a run stands among its cases: at a row of the batch, and a point of the sweeps' grid. */
#ifndef FBR_STUDY_CURSOR_H
#define FBR_STUDY_CURSOR_H

#include "study/batch.h"

typedef struct {
    const request *request;
    case_state *c;
    batch *batch;                /* NULL if there is none */
    size_t index[MAX_SLOTS + 1]; /* each sweep's present point, by slot; NO_SLOT is the target's */
    input_value wanted;          /* the present target */
} cursor;

/* Sets the case to the first point of the grid. */
void cursor_start(cursor *at, const request *r, case_state *c, batch *b);

/* Puts an input back to what the settings say. */
void cursor_restore(const cursor *at, size_t slot);

/* Sets the case from the batch's cells, over the settings. */
void cursor_apply_row(const cursor *at);

/* Steps through the grid like an odometer. False once it is back at the start. */
bool cursor_next_point(cursor *at);

/* Goes to the point that is this many steps from the first. */
void cursor_seek(cursor *at, size_t point);

static inline size_t cursor_index(const cursor *at, size_t axis) {
    return at->index[at->request->axes[axis]];
}

#endif
