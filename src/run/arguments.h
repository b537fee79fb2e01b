/* The command line, sorted into options and inputs. */
#ifndef FBR_RUN_ARGUMENTS_H
#define FBR_RUN_ARGUMENTS_H

#include "case/schema.h"
#include "report/option_list.h"

typedef struct {
    const char *option[OPTION_COUNT]; /* NULL if absent, "" for one with no value */
    const char *input[MAX_SLOTS];     /* the last text of each flag */
    int position[MAX_SLOTS], target_position;
} arguments;

static inline bool has_option(const arguments *a, option_id id) {
    return a->option[id] != NULL;
}

/* words[0] is the first after the command's name. *a starts as zero. */
bool arguments_read(const schema *s, int count, const char *const *words, arguments *a, message *why);

/* Reads an option's whole number, if the option is there. */
bool option_count(const arguments *a, option_id id, double least, double most, double *count, message *why);

/* Reads an option's word as an index into a list with spaces between, if the option is there. */
bool option_choice(const arguments *a, option_id id, const char *words, int *choice, message *why);

#endif
