/* Reads a size table, as labs and instruments write them. */
#ifndef FBR_SIZE_TABLES_SIEVE_FILE_H
#define FBR_SIZE_TABLES_SIEVE_FILE_H

#include "size_tables/size_classes.h"

bool sieve_read(const char *path, const sieve_hints *hints, pool *memory, sieve_analysis *analysis, note_list *notes,
                message *why);

#endif
