/* Finds a table's separator, header and units. */
#ifndef FBR_TABLES_TABLE_HEADER_H
#define FBR_TABLES_TABLE_HEADER_H

#include "tables/table.h"

/* Tells the reader which headings it is looking for. */
typedef struct {
    column_role (*role_of)(const char *name, const char *unit, const void *context);
    const void *context;
} column_guide;

/* t->file is open, and the rest of t is zero. Close the table whether or not this succeeds. */
bool table_read_header(table *t, column_guide guide, message *why);

/* Splits "u0 [cm/s]" or "u0 (cm/s)" in place, and returns the unit. */
char *split_heading(char *heading);

#endif
