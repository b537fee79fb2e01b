/* Formulas such as C4H2O3. */
#ifndef FBR_KINETICS_CHEMICAL_FORMULA_H
#define FBR_KINETICS_CHEMICAL_FORMULA_H

#include "fbr/gas.h"

enum { ELEMENT_COUNT = 8 };

typedef struct {
    double of[ELEMENT_COUNT];
} atom_counts;

const char *element_symbol(size_t element);

/* False unless the whole text is a formula. */
bool formula_read(const char *text, atom_counts *atoms);

/* A gas with the formula's molar mass and Fuller's volume. False unless it has two or more atoms of C, H, O, N, S and
 * Cl. */
bool species_of_formula(const char *formula, fbr_species *gas);

#endif
