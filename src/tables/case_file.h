/* Reads the entries of a case file: `name = value` lines, or a sheet of names, values and units. */
#ifndef FBR_TABLES_CASE_FILE_H
#define FBR_TABLES_CASE_FILE_H

#include "base/notes.h"
#include "tables/text_file.h"

typedef struct case_entry {
    const char *name;
    const char *unit; /* from brackets after the name, or from a column; may be empty */
    char *value;
    const char *file;
    unsigned long line;
    size_t column;     /* of the value */
    bool may_be_title; /* it has no `=` */
    bool is_spaced;    /* only a blank parts its name from its value */
    struct case_entry *next;
} case_entry;

/* The entries in order, in the pool's memory. "-" is standard input. */
bool case_file_read(const char *path, pool *memory, case_entry **entries, note_list *notes, message *why);

/* Rewrites 0,5 as 0.5 if the file plainly has decimal commas: some value shows one, and none shows a point. */
void case_file_mend_commas(case_entry *entries, note_list *notes);

#endif
