/* Reads a size table whose sizes run along a row, with one sample a row below, as a laser sizer's export does. */
#ifndef FBR_SIZE_TABLES_SIZE_ROWS_H
#define FBR_SIZE_TABLES_SIZE_ROWS_H

#include "size_tables/size_classes.h"

/* The row of sizes; NULL if the table has another layout. */
const grid_row *size_row_of(const grid *g);

bool size_rows_read(grid *g, const grid_row *size_row, const sieve_hints *hints, pool *memory, sieve_analysis *analysis,
                    note_list *notes, message *why);

/* If the samples have their sizes and shares in turns along a row, makes the grid the chosen one's, one size a row. */
bool size_turns_unfold(grid *g, sieve_hints *hints, note_list *notes, message *why);

/* The header of a table that has nothing but percentiles for each sample; NULL if it has another layout. */
const grid_row *percentile_row_of(const grid *g);
bool percentile_row_read(grid *g, const grid_row *header, const sieve_hints *hints, pool *memory,
                         sieve_analysis *analysis, note_list *notes, message *why);

#endif
