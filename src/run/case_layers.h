/* The case files of a run: which command they are for, and which of their entries are its inputs. */
#ifndef FBR_RUN_CASE_LAYERS_H
#define FBR_RUN_CASE_LAYERS_H

#include "run/arguments.h"
#include "tables/case_file.h"

typedef struct {
    size_t count;
    struct {
        const char *path;
        case_entry *entries;
        const command *command; /* NULL if the file does not say */
    } at[MAX_CASE_FILES];
} case_layers;

/* What the files say of one input; the later file is the stronger. */
typedef struct {
    const case_entry *entry; /* NULL if they say nothing */
    unsigned char layer;
    bool is_lent; /* by a file for another command */
} filed_input;

bool layers_read(const opening *o, case_layers *layers, note_list *notes, pool *memory, message *why);

/* That of the last file which names one; NULL if none does. */
const command *layers_command(const case_layers *layers);

/* Sorts the entries by slot. A file can also add --samples and --seed to the arguments. */
bool layers_sort(const case_layers *layers, const schema *s, arguments *a, filed_input filed[MAX_SLOTS],
                 note_list *notes, pool *memory, message *why);

/* A file that a case file names is looked for beside it, and then in the working folder. NULL for the name as it is. */
const char *beside_case_file(const case_entry *e, const char *name, note_list *notes, pool *memory);

/* The path of the kinetics file that the flags name, or else the strongest case file; NULL if none does. */
const char *layers_kinetics(const case_layers *layers, const opening *o, note_list *notes, pool *memory);

#endif
