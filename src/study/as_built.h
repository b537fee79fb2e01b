/* A solved case with its hardware given, for --format built. */
#ifndef FBR_STUDY_AS_BUILT_H
#define FBR_STUDY_AS_BUILT_H

#include "study/cursor.h"

typedef struct {
    request request; /* it "finds" each piece of hardware, and lacks what sized those */
    case_state c;
} built_case;

/* NULL if there is no memory. It borrows from the cursor's case. */
const built_case *built_case_of(const cursor *at, pool *memory);

/* Notes that the rows of a vessel of one diameter have had different hardware. It evaluates the case. */
void note_resized_hardware(const cursor *at, note_list *notes);

#endif
