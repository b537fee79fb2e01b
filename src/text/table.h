/* The one table reader: it finds the separator, the header and the units, and then streams the rows. */
#ifndef FBR_TEXT_TABLE_H
#define FBR_TEXT_TABLE_H

#include "text/pool.h"
#include "text/record.h"

typedef enum { COLUMN_UNKNOWN, COLUMN_TEXT, COLUMN_NUMBERS } column_role;

/* Tells the reader which headings it is looking for. */
typedef struct {
    column_role (*role_of)(const char *name, const char *unit, const void *context);
    const void *context;
} column_guide;

typedef struct {
    const char *heading; /* as written */
    const char *name;    /* without the unit; empty for a column that is not in use */
    const char *unit;
    column_role role;
} table_column;

typedef struct {
    text_file file;
    char separator; /* 0 if there is one column */
    unsigned long header_line;
    table_column *columns;
    size_t column_count;
    record row;
    record ahead; /* the first row, until one is read */
    pool memory;

    /* What the file's numbers have shown of its decimal mark. */
    bool has_points, has_commas, has_looked_ahead;
    unsigned long grouped_line; /* where a mark was first read as a thousands separator; 0 if never */
} table;

/* t->file is open, and the rest of t is zero. Close the table whether or not this succeeds. */
bool table_read_header(table *t, column_guide guide, message *why);
void table_close(table *t);

/* Reads t->row. */
read_outcome table_read_row(table *t, message *why);

/* Refuses a row that does not fit the header. */
bool table_row_fits(const table *t, message *why);

/* Puts the file, line, column and cell in front of the cause. Always false. */
bool table_blame_cell(const table *t, size_t column, message *why);

enum { CELL_NUMBER_SIZE = 128 };

/* The cell with its number as fbr's flags write it: a decimal point, and no grouping. NULL if it is ambiguous. */
const char *table_number_text(table *t, size_t column, char scratch[CELL_NUMBER_SIZE], message *why);

/* Could this be a whole number with one thousands separator, such as 7,000 or 7.000? */
bool looks_grouped(const char *text, char mark);

#endif
