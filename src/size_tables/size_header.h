/* Finds the header of a size table whose sizes run down a column, and which of its columns hold them. */
#ifndef FBR_SIZE_TABLES_SIZE_HEADER_H
#define FBR_SIZE_TABLES_SIZE_HEADER_H

#include "size_tables/size_pointing.h"

/* Of several tables, it takes the longest. */
bool size_header_find(grid *g, const sieve_hints *hints, size_header *h, message *why);

bool heads_numbered_samples(const grid *g, const grid_row *row);

#endif
