/* What the words over a size table's column say of it. */
#ifndef FBR_SIZE_TABLES_SIZE_HEADINGS_H
#define FBR_SIZE_TABLES_SIZE_HEADINGS_H

#include "units/units.h"

#include <math.h>

typedef enum { HOLDS_NO_SIZE, HOLDS_MESH, HOLDS_MEAN, HOLDS_UPPER, HOLDS_LOWER, HOLDS_APERTURE } size_role;

typedef enum { SERIES_UNSAID, SERIES_US, SERIES_TYLER, SERIES_OTHER } sieve_series;
typedef struct {
    size_role role;
    unit unit; /* with its mesh series, for sieve numbers */
    bool has_unit, is_radius;
    sieve_series series;
    const char *unknown_unit; /* in the heading, where it seems to end in one; else NULL */
} size_heading;

static inline bool is_in_inches(const size_heading *h) {
    return h->has_unit && fabs(unit_to_si(&h->unit, 1) - 0.0254) < 1e-12;
}
sieve_series series_named(const char *text);

size_heading size_heading_of(const char *heading);

typedef enum {
    AMOUNT_UNSAID,  /* it could be either of the next two */
    AMOUNT_EACH,    /* in each class */
    AMOUNT_RUNNING, /* a running total, either way */
    AMOUNT_PASSING,
    AMOUNT_OVERSIZE
} amount_kind;

/* A share of a class, or that over the class's width, in size or in its logarithm. */
typedef enum { PER_CLASS, PER_SIZE, PER_LOG_SIZE } amount_density;

typedef struct {
    amount_kind kind;
    amount_density density;
    bool is_surface;
    const char *foreign; /* what it is a share of, if that cannot be turned into mass; else NULL */
    bool is_amount;      /* the heading says that it holds one */
    bool is_count, is_percent, is_fraction;
    bool is_gross; /* it speaks of a tray */
    int rank;      /* among several columns, only the highest count: ISO's p3 and Q3, then any mass, then the rest */
    bool has_mass_unit;
    unit mass_unit;
} amount_heading;

amount_heading amount_heading_of(const char *heading);

/* The first unit of this dimension that the heading names; SI if there is none. */
bool find_unit(const char *heading, dimension d, unit *u);

/* Does the heading hold one of these words? One of four letters or more may be part of another. */
bool mentions(const char *heading, const char *words);

#endif
