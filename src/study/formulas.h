/* The formulas that the commands' worksheets can hold, gathered by trying their inputs and branches in turn. */
#ifndef FBR_STUDY_FORMULAS_H
#define FBR_STUDY_FORMULAS_H

#include "case/worksheet.h"

typedef struct known_formula {
    const command *command;           /* the first that has it */
    const char *name, *text, *source; /* source may be NULL */
    step_kind kind;
    struct known_formula *next;
} known_formula;

/* Appends those of one quantity, or with NULL of all, that the list lacks. False if there is no memory. */
bool formulas_gather(const command *c, const char *name, pool *memory, known_formula **list);

#endif
