/* Reads a size table whose sizes run along a row, with one sample a row below, as a laser sizer's export does. */
#ifndef FBR_SIZE_TABLES_SIZE_ROWS_H
#define FBR_SIZE_TABLES_SIZE_ROWS_H

#include "size_tables/size_classes.h"

/* The row of sizes; NULL if the table has another layout. */
const grid_row *size_row_of(const grid *g);

bool size_rows_read(grid *g, const grid_row *size_row, const sieve_hints *hints, pool *memory, sieve_analysis *analysis,
                    note_list *notes, message *why);

/* Does a row hold the sizes with their shares between them, over and over? */
bool has_interleaved_row(const grid *g);

#endif
