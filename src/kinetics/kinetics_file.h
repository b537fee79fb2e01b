/* A file of reactions and rate laws, as a network for the library. */
#ifndef FBR_KINETICS_KINETICS_FILE_H
#define FBR_KINETICS_KINETICS_FILE_H

#include "base/notes.h"
#include "base/pool.h"
#include "kinetics/rate_program.h"
#include "units/units.h"

enum { MAX_FILE_SPECIES = 32 };

typedef struct typed_line {
    const char *text;
    const struct typed_line *next;
} typed_line;

/* A name that is set to one number. */
typedef struct {
    const char *name;
    double value;        /* as typed, or in SI if it has a unit */
    dimension dimension; /* PURE, MOLAR_ENERGY or TEMPERATURE */
    unsigned long line;
    bool is_used; /* by a rate */
} kinetic_constant;

typedef struct {
    rate_program program; /* first, so that the network's context leads back to its file */
    fbr_network network;  /* its species are the file's own, and then the other built-in gases */
    size_t own_species_count;
    const fbr_species *species[FBR_MAX_SPECIES];
    const char *symbols[FBR_MAX_SPECIES]; /* as they stand in the names of quantities: CaOH2, H2O_l */
    bool reacts[FBR_MAX_SPECIES], is_in_a_rate[FBR_MAX_SPECIES];
    unsigned long
        stray_lines[FBR_MAX_SPECIES]; /* where a rate names a formula that stands nowhere else; 0 for any other */
    bool has_solids;
    const typed_line *typed; /* the lines that say something, as they stand in the file */
    fbr_reaction reactions[FBR_MAX_REACTIONS];
    struct {
        const char *equation, *law; /* as they were read */
        unsigned long line;
        bool has_heat; /* given, or from the tables */
    } lines[FBR_MAX_REACTIONS];
    size_t constant_count;
    kinetic_constant constants[FBR_MAX_CONSTANTS];
} kinetics_file;

/* For a network that kinetics_read gave. */
static inline const kinetics_file *file_of_network(const fbr_network *network) {
    return network->context;
}

/* The first reaction whose heat is not known; the count of reactions if there is none. */
static inline size_t first_without_heat(const kinetics_file *f) {
    size_t j = 0;
    while (j < f->network.reaction_count && f->lines[j].has_heat) {
        j++;
    }
    return j;
}

/* Refuses a gas that only a rate names, and that is neither built in, declared nor fed: it is a slip. */
bool kinetics_check_feed(const kinetics_file *f, fbr_mixture feed, message *why);

/* Names the definition that is no number at this temperature and pressure, whatever the gas, if there is one. */
void say_undefined_name(const kinetics_file *f, const double *constants, double T, double P, message *text);

/* In the pool's memory. NULL after an error. */
const kinetics_file *kinetics_read(const char *path, pool *memory, note_list *notes, message *why);

#endif
