/* A table of cases, one to a row. */
#ifndef FBR_STUDY_BATCH_H
#define FBR_STUDY_BATCH_H

#include "base/notes.h"
#include "study/request.h"
#include "tables/table.h"

typedef struct {
    size_t slot; /* NO_SLOT for a column that is carried through, or not in use */
    unit unit;
    bool is_input;             /* else it is measured, or stands for an input that is being found */
    bool is_filled, is_faulty; /* in the present row */
    bool takes_back;           /* its cell there is `none` */
    input_value value;
} batch_column;

typedef struct {
    unsigned long line; /* 0 if there is none */
    size_t slot, instead;
} empty_cell;

typedef struct {
    const request *request;
    table table;
    batch_column *columns;
    size_t touched_count, touched[MAX_SLOTS]; /* the inputs that a row can set or displace */
    size_t measured_columns[MAX_MEASURED];    /* of the request's measured results */
    strengths strength;                       /* in the present row */
    empty_cell empty_size;                    /* the first that left its row to another size */
} batch;

void batch_close(batch *b);

static inline bool batch_carries(const batch *b, size_t column) {
    return b->columns[column].slot == NO_SLOT && *b->table.columns[column].name;
}

/* Reads the cells of the table's present row, loading its gases and sizes into c. The first fault is in why. */
bool batch_read_cells(batch *b, case_state *c, message *why);

/* Brings b->strength up to date with the cells that are filled. */
void batch_rank_cells(batch *b);

/* Names the columns that are not used. */
void batch_note_carried(const batch *b, note_list *notes);
/* Notes on what was carried through or read as grouped. */
void batch_note(const batch *b, note_list *notes);

/* Reads the table's header, and marks its inputs in r->has_column. *b starts as zero; close it in any event. */
bool batch_open(batch *b, const char *path, request *r, note_list *notes, message *why);

/* Does a column bear an added name? */
bool batch_has_added_columns(const batch *b);

/* Carries such columns as text after all, since the library refuses them beside the other inputs. */
void batch_carry_added_columns(batch *b, request *r, note_list *notes);

#endif
