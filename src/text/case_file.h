/* Reads the `name = value` lines of a case file. */
#ifndef FBR_TEXT_CASE_FILE_H
#define FBR_TEXT_CASE_FILE_H

#include "text/pool.h"
#include "text/text_file.h"

typedef struct case_entry {
    const char *name;
    char *value;
    unsigned long line;
    size_t column;     /* of the value */
    bool may_be_title; /* it has no `=` */
    struct case_entry *next;
} case_entry;

/* The entries in order, in the pool's memory. */
bool case_file_read(text_file *f, pool *memory, case_entry **entries, message *why);

/* Rewrites 0,5 as 0.5 where that is certain: it starts with "0,", or another of the file's values does. */
void case_file_mend_commas(case_entry *entries);

#endif
