/* The species and the reactions of a kinetics file. */
#ifndef FBR_KINETICS_REACTIONS_H
#define FBR_KINETICS_REACTIONS_H

#include "kinetics/reading.h"

/* `text` follows the word species. */
bool read_declaration(reading *r, char *text);

/* Does the statement have an arrow? */
bool is_reaction(const char *statement);

/* Reads the equation and the heat, and notes where the law stands. */
bool read_reaction(reading *r, char *statement);

/* Could this name mean a species? */
bool is_species_name(const reading *r, const char *name);

/* The place of the species whose name stands at `at`. It is added if it is new. */
bool find_species(reading *r, const char *at, size_t length, size_t *place);

#endif
