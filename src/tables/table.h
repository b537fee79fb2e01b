/* A table with a header, read row by row. */
#ifndef FBR_TABLES_TABLE_H
#define FBR_TABLES_TABLE_H

#include "tables/decimal_marks.h"
#include "tables/record.h"

typedef enum { COLUMN_UNKNOWN, COLUMN_TEXT, COLUMN_NUMBERS } column_role;

typedef struct {
    const char *heading; /* as written */
    const char *name;    /* without the unit; empty for a column that is not in use */
    const char *unit;
    column_role role;
} table_column;

typedef struct {
    text_file file;
    decimal_marks marks; /* with the separator */
    unsigned long header_line;
    table_column *columns;
    size_t column_count;
    record row;
    record ahead; /* the first row, until one is read */
    pool memory;

    bool has_looked_ahead;
    unsigned long hashed_rows, first_hashed_line; /* # lines that could be rows */
    unsigned long valued_title_line;              /* the first line above the header that holds a number; 0 if none */
} table;

void table_close(table *t);

/* Reads the next row that is not a comment. */
read_outcome table_read_row(table *t, message *why);

/* The same into t->ahead, between a text_mark and its text_return. */
read_outcome table_peek_row(table *t, message *why);

/* Refuses a row that does not fit the header. */
bool table_row_fits(const table *t, message *why);

/* Puts the file, line, column and cell in front of the cause. Always false. */
bool table_blame_cell(const table *t, size_t column, message *why);

/* The cell of t->row as marks_plain_number gives it, looking ahead if that needs the file's other numbers. */
const char *table_number_text(table *t, size_t column, char scratch[CELL_NUMBER_SIZE], message *why);

/* Tells of what was passed over or read in doubt. */
void table_note(const table *t, note_list *notes);

/* Tells the reader which headings it is looking for. */
typedef struct {
    column_role (*role_of)(const char *name, const char *unit, const void *context);
    const void *context;
} column_guide;

/* t->file is open, and the rest of t is zero. Close the table whether or not this succeeds. */
bool table_read_header(table *t, column_guide guide, message *why);

/* Splits "u0 [cm/s]" or "u0 (cm/s)" in place, and returns the unit. */
char *split_heading(char *heading);

#endif
