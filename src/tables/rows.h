/* Writes rows as CSV, TSV, JSON, Markdown or an aligned table, in constant memory. */
#ifndef FBR_TABLES_ROWS_H
#define FBR_TABLES_ROWS_H

#include "base/output.h"
#include "base/pool.h"

enum { OWN_TEXT_SIZE = 256 }; /* the most that a cell of fbr's own words takes, with its terminator */

typedef enum {
    FORMAT_DEFAULT,
    FORMAT_TEXT,
    FORMAT_JSON,
    FORMAT_CSV,
    FORMAT_CASE,
    FORMAT_BUILT,
    FORMAT_TSV,
    FORMAT_MARKDOWN
} output_format;

static inline bool is_delimited(output_format format) {
    return format == FORMAT_CSV || format == FORMAT_TSV;
}
typedef struct {
    const char *name;
    const char *unit;             /* may be empty */
    bool is_si;                   /* CSV then leaves the unit out */
    bool is_text, is_switch;      /* a switch is "true" or "false" */
    bool is_own_text;             /* fbr's own words, which need no quoting */
    const char *parent, *subject; /* JSON nests such a column as parent.subject.name; NULL otherwise */
} column_heading;

/* The text if there is one, else the number; empty if that is not finite. */
typedef struct {
    double number;
    const char *text;
} cell;

/* What JSON has between one value and the next. It is the same in every row. */
typedef struct {
    const char *text; /* NULL if it was too long to keep */
    size_t length;
} json_lead;

typedef struct {
    output *out;
    output_format format;
    int digits;
    const column_heading *headings;
    size_t count;
    bool lacks_header;
    size_t written;
    pool memory;
    json_lead *leads;

    /* An aligned table holds its first rows back, to measure them. */
    cell *held;
    size_t *widths;
} row_writer;

/* The caller sets the first six members, and zeroes the rest. */
bool rows_begin(row_writer *w, message *why);
void rows_write(row_writer *w, const cell *cells);
void rows_end(row_writer *w);

/* The members of an object, one to a line. An empty cell is left out. */
void put_json_members(output *o, const column_heading *headings, const cell *cells, size_t count);

/* A whole table of one row, in any format but the aligned one. */
void put_one_row(row_writer w, const cell *cells);

/* A row of a Markdown table. After a header come its rules, of which "rl" sets two columns to the right and left. */
void put_markdown_row(output *o, const char *const *texts, size_t count, const char *rules);

/* The values alone, on one line. */
void put_value_line(output *o, const cell *cells, size_t count, int digits);

#endif
