/* What follows from one case: its scope, its vessel as built, its map of regimes and its formulas. */
#ifndef FBR_STUDY_DERIVED_H
#define FBR_STUDY_DERIVED_H

#include "case/case.h"
#include "case/worksheet.h"
#include "study/cursor.h"

/* Fills in the scope of the cursor's request, and refuses a run in which no case could have what it needs. */
bool scope_find(const cursor *at, plan *scope, message *why);

/* Does the library refuse the inputs that the batch's first row gives, whatever their values? */
bool scope_has_conflict(const cursor *at);

/* A solved case with its hardware given, for --format built. */
typedef struct {
    request request; /* it "finds" each piece of hardware, and lacks what sized those */
    case_state c;
} built_case;

/* NULL if there is no memory. It borrows from the cursor's case. */
const built_case *built_case_of(const cursor *at, pool *memory);

/* Notes that the rows of a vessel of one diameter have had different hardware. It evaluates the case. */
void note_resized_hardware(const cursor *at, note_list *notes);

/* Where the regimes change for a case's solid and fluid, over a range of particle sizes. */
enum { MAP_POINTS = 121 };

typedef enum { BOUND_U_MF, BOUND_U_MB, BOUND_U_T, BOUND_U_C, BOUND_U_SE, BOUND_COUNT } regime_bound;

typedef struct {
    double size[MAP_POINTS];                  /* m, over whole decades */
    double velocity[BOUND_COUNT][MAP_POINTS]; /* m/s; NaN where there is none */
    fbr_point own;                            /* the case: its d_p, and its u_0 or else u_mf */
    bool is_at_minimum;
} regime_map;

/* From the correlations alone, whatever the solved case has pinned. */
bool regime_map_find(const case_state *c, regime_map *map, message *why);

/* The formulas that the commands' worksheets can hold, gathered by trying their inputs and branches in turn. */
typedef struct known_formula {
    const command *command;           /* the first that has it */
    const char *name, *text, *source; /* source may be NULL */
    step_kind kind;
    struct known_formula *next;
} known_formula;

/* Appends those of one quantity, or with NULL of all, that the list lacks. False if there is no memory. */
bool formulas_gather(const command *c, const char *name, pool *memory, known_formula **list);

#endif
