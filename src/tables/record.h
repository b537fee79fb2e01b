/* One row of separated values, with its quoting undone. */
#ifndef FBR_TABLES_RECORD_H
#define FBR_TABLES_RECORD_H

#include "tables/text_file.h"

enum { MAX_COLUMNS = 1000 };

/* Start it as {0}. */
typedef struct {
    unsigned long line;
    size_t count; /* cells, without the empty ones at the end */
    enum { RECORD_SOUND, RECORD_OPEN_QUOTE, RECORD_TOO_WIDE } flaw;
    bool is_hashed;   /* it starts with #, so it may be a comment; that sign is left out of its first cell */
    bool is_numbered; /* and a digit follows at once, as in #4 */
    byte_buffer text;
    uint32_t starts[MAX_COLUMNS];
} record;

/* Reads the next row that is not empty. A separator of 0 gives one cell, and a space stands for any run of blanks. */
read_outcome record_read(record *r, text_file *f, char separator, message *why);
void record_free(record *r);

/* In words. */
const char *record_flaw(const record *r);

/* Makes a numbered line a plain one, with its # back. */
void record_keep_hash(record *r);

/* Is any cell from this one on a number, with or without a unit? */
bool record_has_number(const record *r, size_t from);

/* Mean, SD, Total and their like. */
bool is_summary_label(const char *cell);

/* Trimmed; empty beyond the last cell. */
static inline const char *record_cell(const record *r, size_t column) {
    return column < r->count ? r->text.bytes + r->starts[column] : "";
}

#endif
