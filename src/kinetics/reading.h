/* A kinetics file while it is being read, as the readers of its species, reactions and expressions share it. */
#ifndef FBR_KINETICS_READING_H
#define FBR_KINETICS_READING_H

#include "base/notes.h"
#include "base/words.h"
#include "kinetics/rate_set.h"
#include "kinetics/statements.h"

#include <string.h>

enum { LONGEST_NAME = 40, MAX_OPERATIONS = 1 << 16, NO_OPERATION = MAX_OPERATIONS, NO_SPECIES = FBR_MAX_SPECIES };

typedef struct {
    const char *name, *at, *value; /* the last two are places in the statements */
    kinetic_constant *constant;    /* NULL for an expression */
    uint32_t operation;            /* that gives its value; NO_OPERATION until it is compiled */
    size_t reaction;               /* for which it was compiled last */
    bool holds_kp;                 /* so it is compiled again for each reaction */
    bool is_open;                  /* it is being compiled */
    bool is_used;                  /* by a rate */
} definition;

typedef struct {
    const char *at; /* NULL if the file has no such line */
    double in_si;
} declared_unit;

typedef struct {
    statements all;
    kinetics_file *file;
    pool *memory;
    note_list *notes;
    message *why;
    declared_unit rate_unit, p_unit, c_unit;
    size_t definition_count;
    definition definitions[FBR_MAX_CONSTANTS];
    struct {
        const char *expression;
        double divisor; /* takes the law to the rate of the reaction as written */
    } laws[FBR_MAX_REACTIONS];
} reading;

/* NULL if there is none so far. Letter case counts. */
static inline definition *definition_named(reading *r, const char *name) {
    for (definition *d = r->definitions; d < r->definitions + r->definition_count; d++) {
        if (strcmp(d->name, name) == 0) {
            return d;
        }
    }
    return NULL;
}

/* An expression that gives the cause with its place, and is false. */
#define REFUSE_READING(r, at, ...) REFUSE_PLACE(&(r)->all, at, (r)->why, __VA_ARGS__)

#endif
