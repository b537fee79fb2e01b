/* --check: holds a student's values against the solved case. */
#ifndef FBR_STUDY_CHECK_H
#define FBR_STUDY_CHECK_H

#include "study/answer.h"

enum { MAX_CLAIMS = 60 };

typedef struct {
    size_t slot;
    size_t step; /* 0 for an input, else its place in the worksheet from 1 */
    const char *typed;
    double number;   /* as typed, or a word's index */
    double rounding; /* half a unit of the last digit typed */
    unit unit;
} claim;

typedef struct {
    size_t count;
    claim at[MAX_CLAIMS]; /* in the order of the worksheet */
    const claim *miss;    /* the first that differs, or NULL */
    message conventions;  /* after a miss, the flags under which all would agree */
} claim_list;

/* The case is left as it was. */
bool check_claims(const cursor *at, findings *found, claim_list *all, pool *memory, message *why);

/* fbr's value, in the claim's unit. */
double claim_own_value(const case_state *c, const claim *each);
bool claim_agrees(const case_state *c, const claim *each);

#endif
