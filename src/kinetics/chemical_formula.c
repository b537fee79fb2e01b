#include "kinetics/chemical_formula.h"

#include <string.h>

#include "base/words.h"

/* IUPAC's conventional atomic weights, and the volumes of Fuller, Schettler and Giddings (1966). The noble gases are
 * here only so that a built-in one can be counted. Cl stands before C, and He before H. */
static const struct {
    const char *symbol;
    double grams_per_mole, diffusion_volume;
} elements[ELEMENT_COUNT] = {{"Cl", 35.45, 19.5}, {"C", 12.011, 16.5}, {"He", 0, 0},       {"H", 1.008, 1.98},
                             {"O", 15.999, 5.48}, {"N", 14.007, 5.69}, {"S", 32.06, 17.0}, {"Ar", 0, 0}};

const char *element_symbol(size_t element) {
    return elements[element].symbol;
}

/* A count never starts with 0, so C02 is no formula. */
bool formula_read(const char *text, atom_counts *atoms) {
    *atoms = (atom_counts){{0}};
    do {
        size_t element = 0;
        while (element < ELEMENT_COUNT && !starts_with(text, elements[element].symbol)) {
            element++;
        }
        if (element == ELEMENT_COUNT) {
            return false;
        }
        text += strlen(elements[element].symbol);
        const size_t digits = strspn(text, "0123456789");
        if (*text == '0' || digits > 3) {
            return false;
        }
        double count = digits == 0 ? 1 : 0;
        for (; is_digit(*text); text++) {
            count = 10 * count + (*text - '0');
        }
        atoms->of[element] += count;
    } while (*text);
    return true;
}

bool species_of_formula(const char *formula, fbr_species *gas) {
    atom_counts atoms;
    double total = 0;
    bool is_formula = formula_read(formula, &atoms);
    *gas = (fbr_species){.name = formula, .formula = formula};
    for (size_t i = 0; is_formula && i < ELEMENT_COUNT; i++) {
        is_formula = atoms.of[i] == 0 || elements[i].grams_per_mole > 0;
        gas->molar_mass += atoms.of[i] * elements[i].grams_per_mole / 1000;
        gas->diffusion_volume += atoms.of[i] * elements[i].diffusion_volume;
        total += atoms.of[i];
    }
    return is_formula && total >= 2;
}
