/* The command line, sorted into options and inputs. */
#ifndef FBR_RUN_ARGUMENTS_H
#define FBR_RUN_ARGUMENTS_H

#include "base/notes.h"
#include "case/schema.h"
#include "report/option_list.h"

enum { MAX_CASE_FILES = 32 };

typedef struct {
    const char *option[OPTION_COUNT];       /* NULL if absent, "" for one with no value */
    const char *filed_option[OPTION_COUNT]; /* from a case file, for the few that can stand there */
    const char *input[MAX_SLOTS];           /* the last text of each flag */
    int position[MAX_SLOTS], target_position;
} arguments;

static inline bool has_option(const arguments *a, option_id id) {
    return a->option[id] != NULL;
}

/* The words before the flags, and the files. Those can choose the command and add names, so they are sorted out first.
 */
typedef struct {
    const command *command; /* NULL if none is named */
    bool asks_for_help, is_help_short, is_help_full;
    const char *topic; /* the name after help, or NULL */
    int first_flag;
    const char *kinetics; /* the text of the last such flag, or NULL; its file adds names */
    size_t file_count;
    const char *files[MAX_CASE_FILES]; /* weakest first */
} opening;

/* words[0] is the first after the program's name. *o starts as zero. */
bool opening_read(int count, const char *const *words, opening *o, message *why);

/* words[0] is the first flag. *a starts as zero. */
bool arguments_read(const schema *s, int count, const char *const *words, arguments *a, note_list *notes, pool *memory,
                    message *why);

/* Reads an option's whole number, if the option is there. */
bool option_count(const arguments *a, option_id id, double least, double most, double *count, message *why);

/* Reads an option's word as an index into a list with spaces between, if the option is there. */
bool option_choice(const arguments *a, option_id id, const char *words, int *choice, message *why);

#endif
