/* Inputs that exclude each other, and which of them wins. */
#ifndef FBR_CASE_RIVALS_H
#define FBR_CASE_RIVALS_H

#include "case/schema.h"

/* How strong the source of each input is; 0 if it has none. */
typedef unsigned char strengths[MAX_SLOTS];

enum { FROM_FILE = 1, FROM_FLAG = 200, FROM_CELL, FROM_QUESTION }; /* each further case file is one stronger */

/* The strongest input that excludes this one and is at least as strong; NO_SLOT if there is none. */
size_t rival_of(const schema *s, const strengths strength, size_t slot);

/* The input without which these two rivals could both be given; NO_SLOT if there is none. */
size_t third_of_clash(const schema *s, const strengths strength, size_t a, size_t b);

/* The value `none` takes back what a weaker source gave. */
static inline bool takes_back(const char *text) {
    return same_name(text, "none") && *text != '-';
}

#endif
