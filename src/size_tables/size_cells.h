/* The cells of a size table. */
#ifndef FBR_SIZE_TABLES_SIZE_CELLS_H
#define FBR_SIZE_TABLES_SIZE_CELLS_H

#include "size_tables/grid.h"
#include "size_tables/size_headings.h"

/* In m. One size has low == high, and the pan is 0 to 0. "<63" starts at 0, and ">355" ends at INFINITY. */
typedef struct {
    double low, high;
} size_span;

bool is_pan(const char *text);

/* A size, a sieve number, or a class: 250-355, -355+250, <63, >355, 3/8", #40 (425 um). */
bool size_cell_read(grid *g, const grid_row *row, size_t column, const size_heading *h, size_span *span, message *why);

/* A mass is kept in the heading's unit. A % in the cell is noted in the heading. */
bool amount_cell_read(grid *g, const grid_row *row, size_t column, amount_heading *h, double *amount, message *why);

#endif
