/* A small table held whole, for a reader that must look about before it knows the layout. */
#ifndef FBR_SIZE_TABLES_GRID_H
#define FBR_SIZE_TABLES_GRID_H

#include "tables/decimal_marks.h"
#include "tables/text_file.h"
#include "units/units.h"

typedef struct {
    unsigned long line;
    size_t count;
    const char **cells;
    bool is_hashed, is_numbered; /* as in record.h */
    size_t shift;                /* columns of the file that stand before the first cell */
} grid_row;

typedef struct {
    const char *name; /* of the file */
    size_t count;
    grid_row *rows;
    decimal_marks marks;
    sieve_standard series; /* of the sieve numbers that have been read, if any */
    bool has_radii;        /* among the sizes that have been read */
    pool memory;
} grid;

/* The separator is the one that gives the most rows of numbers. *g starts as zero; free its memory in any event. */
bool grid_read(grid *g, text_file *f, size_t most_rows, message *why);

static inline const char *grid_cell(const grid_row *row, size_t column) {
    return column < row->count ? row->cells[column] : "";
}

/* Line breaks and runs of spaces become one space, and the subscripts of Q3 and its kin become digits. In place. */
char *plain_text(char *text);

/* A number, a range or a bound, with or without a unit: 12,5 or 250-355 um or <63 or #40. */
bool is_figure(const char *text);
size_t grid_figures(const grid_row *row);

/* Puts the file, line, column and cell in front of the cause. Always false. */
bool grid_blame(const grid *g, const grid_row *row, size_t column, message *why);

/* The columns or samples to choose from, of which only the first few are named. Start it as {0}. */
typedef struct {
    size_t count;
    message text;
} name_list;

void list_add_name(name_list *list, const char *name);
void say_names(const name_list *list, message *text);

#endif
