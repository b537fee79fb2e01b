/* A run's warnings in words, with the numbers of the case. */
#ifndef FBR_REPORT_WARNING_TEXT_H
#define FBR_REPORT_WARNING_TEXT_H

#include "base/output.h"
#include "study/study.h"

/* One warning of the present case. */
void describe_warning(const study *s, warning_set warning, message *text);

/* Warnings with their words. Start it as {0}; the texts must outlast it. */
typedef struct {
    warning_set set;
    const char *text[WARNING_BITS]; /* by bit */
} warning_list;

void warning_list_add(warning_list *list, warning_set warning, const char *text);

/* Adds these warnings of the present case. */
void warning_list_describe(warning_list *list, const study *s, warning_set warnings, pool *memory);

void complain_of_warnings(FILE *errors, const warning_list *list);

/* The last member of an object, and its closing brace. */
void put_json_warnings(output *o, const warning_list *list);

#endif
