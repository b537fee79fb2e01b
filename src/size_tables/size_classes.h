/* Turns the sizes and amounts of a size table, in any of its forms, into classes by mass. */
#ifndef FBR_SIZE_TABLES_SIZE_CLASSES_H
#define FBR_SIZE_TABLES_SIZE_CLASSES_H

#include "fbr/particle.h"
#include "size_tables/size_cells.h"

typedef enum { AMOUNTS_AS_HEADED, AMOUNTS_RETAINED, AMOUNTS_PASSING, AMOUNTS_OVERSIZE, AMOUNTS_NUMBER } sieve_amounts;
typedef enum { SIZES_AS_HEADED, SIZES_APERTURE, SIZES_MEAN, SIZES_UPPER } sieve_sizes;

/* What the user says of the table, where its headings leave doubt. */
typedef struct {
    const char *column; /* the column or sample to read; may be NULL */
    sieve_amounts amounts;
    sieve_sizes sizes;
    const char *size_column; /* the sizes' column, or both edges' with a comma between; may be NULL */
    const char *unit;        /* of the sizes; may be NULL */
} sieve_hints;

typedef struct {
    size_span size;
    double amount;
} size_entry;

/* One column of amounts, or one sample, beside its sizes. */
typedef struct {
    size_entry *entries; /* with room for two more */
    size_t count;
    size_role role;
    bool starts_above_zero; /* the first class is as wide as the next, as in a laser sizer */
    amount_heading amounts;
    const char *label;     /* its heading, or the sample's name */
    bool is_at_other_edge; /* beside classes, a running total belongs to the edge that it usually does not */
} size_series;

typedef struct {
    fbr_sizes sizes;             /* in the pool's memory */
    const char *reading;         /* how the table was read, in words */
    const char *caution;         /* a note for the user, or NULL */
    const char *assumption;      /* what the file left open and fbr assumed, or NULL */
    const char *why_implausible; /* why the result is implausible, or NULL */
} sieve_analysis;

/* The entries are reordered and changed. */
bool size_classes_of(size_series *s, const sieve_hints *hints, pool *memory, sieve_analysis *analysis, message *why);

#endif
