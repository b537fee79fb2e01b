/* Finds the header of a size table whose sizes run down a column, and which of its columns hold them. */
#ifndef FBR_TEXT_FILES_SIZE_HEADER_H
#define FBR_TEXT_FILES_SIZE_HEADER_H

#include "text/files/size_cells.h"

enum { MAX_SIZE_COLUMNS = 64, NO_SIZE_COLUMN = MAX_SIZE_COLUMNS };

typedef struct {
    size_t first_row; /* of the data */
    unsigned long line;
    size_t count;
    const char *headings[MAX_SIZE_COLUMNS]; /* with the rows of a tall header joined */
    size_heading sizes[MAX_SIZE_COLUMNS];
    size_t size_column;
    size_t upper_column; /* if size_column holds the classes' lower ends; else NO_SIZE_COLUMN */
} size_header;

bool size_header_find(grid *g, size_header *h, message *why);

#endif
