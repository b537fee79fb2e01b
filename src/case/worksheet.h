/* A command's worksheet for one case, and what follows from it. */
#ifndef FBR_CASE_WORKSHEET_H
#define FBR_CASE_WORKSHEET_H

#include "case/case.h"
#include "case/steps.h"

enum { MAX_NEEDS = 6144 /* of all steps together */, WORKSHEET_TEXT_SIZE = 32000 };

typedef enum { STEP_FORMULA, STEP_NUMERICAL, STEP_RULE } step_kind;

typedef struct {
    const char *text, *source; /* source may be NULL */
    step_kind kind;
    bool is_detail;
    fbr_flags correlations;
    slot_index partner; /* a later step that it is solved with, or NO_SLOT */
    slot_index slot, need_count;
    const slot_index *needs;
} step;

struct worksheet {
    const case_state *c;
    bool is_solved;
    const substitution *substitutions;
    plan plan;
    bool is_required[MAX_SLOTS];
    const char *unused_advice[MAX_SLOTS], *ways[MAX_SLOTS];

    step *step_of[MAX_SLOTS];
    step *last; /* NULL if the last step was passed over */
    size_t count, optional_count, text_used, needs_used;
    step steps[MAX_SLOTS];
    slot_index needs[MAX_NEEDS];
    char text[WORKSHEET_TEXT_SIZE];
};

/* Takes the command's steps. With is_solved, their text can follow the case's results. */
void worksheet_fill(worksheet *s, const case_state *c, bool is_solved);

/* Steps through the names in a formula: returns the next one's start and length, or NULL at the end. */
const char *next_name(const char *text, size_t *length);
size_t worksheet_slot(const worksheet *s, const char *name, size_t length);

bool step_needs(const step *each, size_t slot);

#endif
