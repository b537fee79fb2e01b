/* A command's quantities as numbered slots. Names are resolved here, once, before the first row. */
#ifndef FBR_CASE_SCHEMA_H
#define FBR_CASE_SCHEMA_H

#include "base/words.h"
#include "case/command.h"
#include "kinetics/kinetics_file.h"
#include "numeric/scan.h"

#include <stdint.h>

/* The largest command has about 340 quantities, and a kinetics file can add 660. */
enum { MAX_SLOTS = 1024, NO_SLOT = MAX_SLOTS, NAME_TABLE_SIZE = 2048, MAX_MATERIALS = 12 };

typedef uint16_t slot_index;

typedef struct {
    const quantity *q;
    const char *group;
    unsigned short in, out; /* 1 + the offset in command_input and command_result; 0 if it is not there */
    slot_index next_rival;  /* the inputs of one group make a ring */
    unsigned char material; /* of a quantity that is text: its place among those */
    release since;
} slot_entry;

typedef struct {
    const command *command;
    size_t count, material_count;
    const char *refused, *why_refused; /* the first name that could not enter, and why; NULL if all could */
    slot_entry at[MAX_SLOTS];
    command_input defaults;
    const kinetics_file *kinetics;   /* the run's, or NULL. A gas may hold its species, whatever the command. */
    const quantity *profile_columns; /* the command's, and the species' */
    /* Slots that units, plausibility and profiles depend on; NO_SLOT where the command has none. */
    size_t gas, pressure, inlet_pressure, gravity, u_mf, order, fluid_density, profile_top, velocity, temperature, flow;
    slot_index first_of[ONE_OF_COUNT];
    slot_index by_name[NAME_TABLE_SIZE];
} schema;

void schema_build(schema *s, const command *c);

/* Adds a quantity whose name comes at run time. It must outlast the schema. */
void schema_add(schema *s, const quantity *q, const section *place);

/* Could every name enter? */
bool schema_is_sound(const schema *s, message *why);

/* By its own name alone, in any letter case. NO_SLOT if there is none, or if it fits two and spells neither exactly. */
size_t schema_find_own(const schema *s, const char *name);

/* Is this a name of steps that the command shares, which it has no row for? */
bool schema_lacks(const schema *s, const char *name);

/* By any spelling or alias; NO_SLOT if there is none. */
size_t schema_find(const schema *s, const char *name);

/* The release from which this spelling has meant this slot. */
release release_of_name(const schema *s, size_t slot, const char *typed);
static inline bool is_input(const quantity *q) {
    return q->in != 0 || (q->traits & IGNORED);
}

static inline bool is_numeric(const quantity *q) {
    return q->kind == NUMBER || q->kind == WHOLE;
}

static inline bool is_text(const quantity *q) {
    return q->kind >= MIXTURE;
}

static inline bool is_file(quantity_kind kind) {
    return kind == SIEVE || kind == CURVE;
}

static inline bool are_rivals(const schema *s, size_t a, size_t b) {
    return a != b && s->at[a].q->one_of != ALONE && s->at[a].q->one_of == s->at[b].q->one_of;
}

/* Is its text the name of a file? */
bool names_a_file(const quantity *q, const char *text);

/* How that text is to be loaded. */
static inline quantity_kind kind_of_text(const quantity *q, const char *text) {
    return q->kind == SIZES && names_a_file(q, text) ? SIEVE : q->kind;
}
/* A number, a word's index or a switch's 0 or 1, from where the library keeps it. NaN if it is unset. */
double read_field(const quantity *q, const unsigned char *field);
double schema_default(const schema *s, size_t slot);

/* The word for such a number; NULL for a quantity without words, or for NaN. */
const char *word_of(const quantity *q, double number);

/* The index of the first word that can be typed: past the "" that stands for not given. */
static inline int first_word(const quantity *q) {
    return *q->words[0] == '\0';
}

static inline bool is_word(const quantity *q, int index) {
    return q->words[index] && *q->words[index];
}

/* The length of the meaning without its details, for "%.*s". */
int short_meaning_length(const quantity *q);

/* Where a numeric input may lie. */
fbr_interval valid_interval(const quantity *q);

/* Where searches look for it: there, but a pure number with a typical value keeps that value's sign. */
fbr_interval search_interval(const quantity *q);
/* Where it is likely to lie, strictly inside that. */
fbr_interval likely_interval(const quantity *q);

typedef struct {
    char text[NAME_SIZE];
} flag_name;

/* The short way to write it: --u0, --eps-mf. */
flag_name flag_of(const char *name);

#endif
