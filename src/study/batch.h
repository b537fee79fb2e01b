/* A table of cases, one a row. */
#ifndef FBR_STUDY_BATCH_H
#define FBR_STUDY_BATCH_H

#include "study/request.h"
#include "text/table.h"

typedef struct {
    size_t slot; /* NO_SLOT for a column that is carried through, or not in use */
    unit unit;
    bool is_input;             /* else it is measured, or stands for an input that is being found */
    bool is_filled, is_faulty; /* in the present row */
    input_value value;
} batch_column;

typedef struct batch {
    table table;
    batch_column *columns;
    bool has_input[MAX_SLOTS];
    size_t touched_count, touched[MAX_SLOTS]; /* the inputs that a row can set or displace */
    size_t measured_column;
} batch;

/* Opens the table of --batch as j->batch, and reads its header. */
bool batch_open(job *j, message *why);
void batch_close(batch *b);

static inline bool batch_has_input(const batch *b, size_t slot) {
    return b->has_input[slot];
}

static inline bool batch_carries(const batch *b, size_t column) {
    return b->columns[column].slot == NO_SLOT && *b->table.columns[column].name;
}

/* Reads the cells of the table's present row. If one is bad, the first fault is in why. */
bool batch_read_cells(job *j, message *why);

/* Sets the case from the cells, over the settings. */
void batch_apply(job *j);

/* For the survey: gives every input that has a column, or just those that the first row fills. */
void batch_suppose_row(job *j, bool like_first);

/* Notes on what was carried through or read as grouped. */
void batch_note(const job *j);

#endif
