/* How much a solved case moves when each of its assumptions is changed. */
#ifndef FBR_STUDY_ASSUMPTIONS_H
#define FBR_STUDY_ASSUMPTIONS_H

#include "case/case.h"

enum { MAX_FINDINGS = 3 };

typedef struct {
    const assumption *tried;
    size_t input;      /* the slot that was scaled */
    double value;      /* its own */
    fbr_status status; /* of the changed case */
    size_t figure;     /* the slot that moved most */
    double was, becomes;
    double effect; /* the size of the logarithm of their ratio; infinite if the changed case fails */
} assumption_finding;

/* Those that matter most, the largest effect first. */
typedef struct {
    size_t count;
    assumption_finding at[MAX_FINDINGS];
} assumption_findings;

/* False if there is no memory. */
bool assumptions_try(const case_state *c, assumption_findings *found);

#endif
