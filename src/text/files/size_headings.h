/* What the words over a size table's column say of it. */
#ifndef FBR_TEXT_FILES_SIZE_HEADINGS_H
#define FBR_TEXT_FILES_SIZE_HEADINGS_H

#include "text/units.h"

typedef enum { HOLDS_NO_SIZE, HOLDS_MESH, HOLDS_MEAN, HOLDS_UPPER, HOLDS_LOWER, HOLDS_APERTURE } size_role;

typedef struct {
    size_role role;
    unit unit; /* with its mesh series, for sieve numbers */
    bool has_unit;
    bool is_tyler;
} size_heading;

size_heading size_heading_of(const char *heading);

typedef enum {
    AMOUNT_UNSAID,  /* it could be either of the next two */
    AMOUNT_EACH,    /* in each class */
    AMOUNT_RUNNING, /* a running total, either way */
    AMOUNT_PASSING,
    AMOUNT_OVERSIZE
} amount_kind;

typedef struct {
    amount_kind kind;
    bool is_amount; /* the heading says that it holds one */
    bool is_count, is_percent, is_fraction;
    bool is_gross; /* it speaks of a tray */
    bool has_mass_unit;
    unit mass_unit;
} amount_heading;

amount_heading amount_heading_of(const char *heading);

/* Does the heading hold one of these words? One of four letters or more may be part of another. */
bool mentions(const char *heading, const char *words);

#endif
