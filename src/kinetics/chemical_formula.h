/* Formulas such as C4H2O3, Ca(OH)2 and CH0.5. */
#ifndef FBR_KINETICS_CHEMICAL_FORMULA_H
#define FBR_KINETICS_CHEMICAL_FORMULA_H

#include "fbr/gas.h"

enum { ELEMENT_COUNT = 86 };

typedef struct {
    double of[ELEMENT_COUNT];
} atom_counts;

const char *element_symbol(size_t element);

/* False unless the whole text is a formula. */
bool formula_read(const char *text, atom_counts *atoms);

/* A species with the formula's molar mass. A gas gets Fuller's volume too, and must have two or more atoms of C, H, O,
 * N, S and Cl. */
bool species_of_formula(const char *formula, bool is_solid, fbr_species *species);

#endif
