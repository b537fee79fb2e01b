/* Reads a sieve analysis. */
#ifndef FBR_TEXT_FILES_SIEVE_FILE_H
#define FBR_TEXT_FILES_SIEVE_FILE_H

#include "fbr/particle.h"
#include "text/files/table_header.h"

typedef struct {
    fbr_sizes sizes;   /* in the pool's memory */
    bool may_be_gross; /* the chosen column's heading speaks of a tray */
} sieve_analysis;

/* t->file is open. mass_column names the column to use, or is NULL. */
bool sieve_read(table *t, const char *mass_column, pool *memory, sieve_analysis *analysis, message *why);

#endif
