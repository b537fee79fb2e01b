/* Reads a size table whose sizes run down a column, as a sieve analysis does. */
#ifndef FBR_SIZE_TABLES_SIZE_COLUMNS_H
#define FBR_SIZE_TABLES_SIZE_COLUMNS_H

#include "size_tables/size_classes.h"

bool size_columns_read(grid *g, const sieve_hints *hints, pool *memory, sieve_analysis *analysis, note_list *notes,
                       message *why);

#endif
