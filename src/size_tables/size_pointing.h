/* A size table's header, and how the user points at its columns where fbr cannot tell them. */
#ifndef FBR_SIZE_TABLES_SIZE_POINTING_H
#define FBR_SIZE_TABLES_SIZE_POINTING_H

#include "size_tables/size_classes.h"
#include "tables/record.h"

enum { MAX_SIZE_COLUMNS = MAX_COLUMNS, NO_SIZE_COLUMN = MAX_SIZE_COLUMNS };

typedef struct {
    size_t first_row, end_row; /* of the data; the second is the next table's header, or the file's end */
    unsigned long line;
    size_t count;
    const char *headings[MAX_SIZE_COLUMNS]; /* with the rows of a tall header joined */
    size_heading sizes[MAX_SIZE_COLUMNS];
    size_t size_column;
    size_t upper_column; /* if size_column holds the classes' lower ends; else NO_SIZE_COLUMN */
} size_header;

/* The column with this heading, with or without its unit, or else at a position such as col4. NO_SIZE_COLUMN if there
 * is none, and then *is_shared says whether several have it. */
size_t column_named(const size_header *h, const char *name, bool *is_shared);

/* Sets the sizes' column, or both edges'. False if the header has none of that name. */
bool point_at_sizes(const grid_row *first_row, const char *names, size_header *h);

/* Gives the heading the unit of the hints, if they have one. */
bool take_unit(const sieve_hints *hints, size_heading *h, message *why);

/* Ends a refusal with the flags that would read the columns that look most like sizes and amounts. */
void say_pointing(const grid *g, const sieve_hints *hints, message *why);

/* Does each row's cell in one column come again in the other, a row up or down? Then they are the ends of classes. */
bool are_chained(const grid_row *first, const grid_row *end, size_t a, size_t b);

#endif
