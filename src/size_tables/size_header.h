/* Finds the header of a size table whose sizes run down a column, and which of its columns hold them. */
#ifndef FBR_SIZE_TABLES_SIZE_HEADER_H
#define FBR_SIZE_TABLES_SIZE_HEADER_H

#include "size_tables/size_cells.h"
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

/* Of several tables, it takes the longest. */
bool size_header_find(grid *g, size_header *h, message *why);

bool heads_numbered_samples(const grid *g, const grid_row *row);

#endif
