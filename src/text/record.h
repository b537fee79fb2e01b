/* One row of separated values, with its quoting undone. */
#ifndef FBR_TEXT_RECORD_H
#define FBR_TEXT_RECORD_H

#include "text/text_file.h"

enum { MAX_COLUMNS = 1000 };

/* Start it as {0}. */
typedef struct {
    unsigned long line;
    size_t count; /* cells, without the empty ones at the end */
    enum { RECORD_SOUND, RECORD_OPEN_QUOTE, RECORD_TOO_WIDE } flaw;
    byte_buffer text;
    uint32_t starts[MAX_COLUMNS];
} record;

/* Reads the next row that is neither empty nor a # line. A separator of 0 gives one cell. */
read_outcome record_read(record *r, text_file *f, char separator, message *why);
void record_free(record *r);

/* Trimmed; empty beyond the last cell. */
static inline const char *record_cell(const record *r, size_t column) {
    return column < r->count ? r->text.bytes + r->starts[column] : "";
}

#endif
