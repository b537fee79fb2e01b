/* A kinetics file while it is being read, as the readers of its species, reactions and expressions share it. */
#ifndef FBR_KINETICS_READING_H
#define FBR_KINETICS_READING_H

#include "base/notes.h"
#include "base/words.h"
#include "kinetics/kinetics_file.h"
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
    fbr_rate_kind kind; /* of a rate */
    bool is_by_mass;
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
        const char *expression, *heat; /* places in the statements; the second may be NULL */

        double divisor;     /* takes the law to the rate of the reaction as written */
        declared_unit unit; /* its own, or in the end the file's */
        double left[MAX_FILE_SPECIES], right[MAX_FILE_SPECIES]; /* the coefficients as they were typed */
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

/* `text` follows the word species. */
bool read_declaration(reading *r, char *text);

/* Does the statement have an arrow? */
bool is_reaction(const char *statement);

/* Reads the equation and the heat, and notes where the law stands. */
bool read_reaction(reading *r, char *statement);

/* Once the units are known: the balance, the coefficients in moles and the heat. */
bool finish_reaction(reading *r, size_t j);

/* Reads a unit of pressure, of concentration or of a rate into `own`. */
bool read_unit(reading *r, const char *at, const char *value, declared_unit *own);

/* The length of a species as a reaction has it, with any (s) or (l). */
size_t species_length(const char *text);
/* The place of the solid that this means in a quantity's name; NO_SPECIES if there is none. */
size_t solid_with_symbol(const kinetics_file *f, const char *symbol, size_t length);
bool give_symbols(reading *r);

/* Could this name mean a species? */
bool is_species_name(const reading *r, const char *name);

/* The place of the species whose name stands at `at`. It is added if it is new. */
bool find_species(reading *r, const char *at, size_t length, size_t *place);

/* Compiles every law, and checks the definitions that none of them uses. */
bool compile_laws(reading *r);

/* Is this a name that expressions have already? */
bool is_reserved(const reading *r, const char *name);

/* Reads a number as papers print it, such as -4.2e15 or 4.2 x 10^15. Returns its length; 0 if there is none. */
size_t printed_number_read(const char *text, double *number);

/* Reads a unit that may stand in brackets. */
bool bracketed_unit_read(const char *text, dimension d, unit *u, message *why);

/* Takes a number in the unit of an energy per mole or of a temperature to SI. False for any other unit. */
bool convert_measure(const char *unit_text, double *number, dimension *measured);

#define ONLY_IN_ARRHENIUS \
    "a number with a unit can stand only as the E or T_ref of arrhenius(k, E, T_ref), in a unit such as kJ/mol or K. " \
    "All else is bare numbers in the file's own units, so to write exp(-E/(R*T)), define both E and R without units"

#endif
