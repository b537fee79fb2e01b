#include "kinetics/chemical_formula.h"

#include "base/words.h"

#include <string.h>

/* IUPAC's conventional atomic weights. Those that a gas's formula may hold have the volume of Fuller, Schettler and
 * Giddings (1966). */
/* clang-format off */
static const struct {
    const char *symbol;
    double grams_per_mole, diffusion_volume;
} elements[ELEMENT_COUNT] = {
    {"H", 1.008, 1.98}, {"He", 4.0026, 0}, {"Li", 6.94, 0}, {"Be", 9.0122, 0}, {"B", 10.81, 0},
    {"C", 12.011, 16.5}, {"N", 14.007, 5.69}, {"O", 15.999, 5.48}, {"F", 18.998, 0}, {"Ne", 20.180, 0},
    {"Na", 22.990, 0}, {"Mg", 24.305, 0}, {"Al", 26.982, 0}, {"Si", 28.085, 0}, {"P", 30.974, 0},
    {"S", 32.06, 17.0}, {"Cl", 35.45, 19.5}, {"Ar", 39.95, 0}, {"K", 39.098, 0}, {"Ca", 40.078, 0},
    {"Sc", 44.956, 0}, {"Ti", 47.867, 0}, {"V", 50.942, 0}, {"Cr", 51.996, 0}, {"Mn", 54.938, 0},
    {"Fe", 55.845, 0}, {"Co", 58.933, 0}, {"Ni", 58.693, 0}, {"Cu", 63.546, 0}, {"Zn", 65.38, 0},
    {"Ga", 69.723, 0}, {"Ge", 72.630, 0}, {"As", 74.922, 0}, {"Se", 78.971, 0}, {"Br", 79.904, 0},
    {"Kr", 83.798, 0}, {"Rb", 85.468, 0}, {"Sr", 87.62, 0}, {"Y", 88.906, 0}, {"Zr", 91.224, 0},
    {"Nb", 92.906, 0}, {"Mo", 95.95, 0}, {"Tc", 98, 0}, {"Ru", 101.07, 0}, {"Rh", 102.91, 0},
    {"Pd", 106.42, 0}, {"Ag", 107.87, 0}, {"Cd", 112.41, 0}, {"In", 114.82, 0}, {"Sn", 118.71, 0},
    {"Sb", 121.76, 0}, {"Te", 127.60, 0}, {"I", 126.90, 0}, {"Xe", 131.29, 0}, {"Cs", 132.91, 0},
    {"Ba", 137.33, 0}, {"La", 138.91, 0}, {"Ce", 140.12, 0}, {"Pr", 140.91, 0}, {"Nd", 144.24, 0},
    {"Pm", 145, 0}, {"Sm", 150.36, 0}, {"Eu", 151.96, 0}, {"Gd", 157.25, 0}, {"Tb", 158.93, 0},
    {"Dy", 162.50, 0}, {"Ho", 164.93, 0}, {"Er", 167.26, 0}, {"Tm", 168.93, 0}, {"Yb", 173.05, 0},
    {"Lu", 174.97, 0}, {"Hf", 178.49, 0}, {"Ta", 180.95, 0}, {"W", 183.84, 0}, {"Re", 186.21, 0},
    {"Os", 190.23, 0}, {"Ir", 192.22, 0}, {"Pt", 195.08, 0}, {"Au", 196.97, 0}, {"Hg", 200.59, 0},
    {"Tl", 204.38, 0}, {"Pb", 207.2, 0}, {"Bi", 208.98, 0}, {"Th", 232.04, 0}, {"U", 238.03, 0},
    {"Pu", 244, 0},
};
/* clang-format on */

const char *element_symbol(size_t element) {
    return elements[element].symbol;
}

/* A count never starts with a 0 and a digit, so C02 is no formula. It is 0 if it is none. */
static double read_count(const char **text) {
    const char *at = *text;
    const size_t digits = strspn(at, "0123456789");
    double count = digits == 0 ? 1 : 0;
    for (; is_digit(*at); at++) {
        count = 10 * count + (*at - '0');
    }
    double place = 1;
    for (at += digits > 0 && *at == '.' && is_digit(at[1]); digits > 0 && is_digit(*at); at++) {
        place /= 10;
        count += place * (*at - '0');
    }
    const bool is_count = digits <= 3 && !(**text == '0' && digits > 1);
    *text = at;
    return is_count ? count : 0;
}

/* Up to the end of the text or a closing bracket. */
/* NOLINTNEXTLINE(misc-no-recursion): as deep as a name has room for brackets */
static bool read_group(const char **text, atom_counts *atoms) {
    *atoms = (atom_counts){{0}};
    do {
        atom_counts part = {{0}};
        if (**text == '(') {
            ++*text;
            if (!read_group(text, &part) || **text != ')') {
                return false;
            }
            ++*text;
        } else {
            const size_t length = **text && (*text)[1] >= 'a' && (*text)[1] <= 'z' ? 2 : 1;
            size_t element = 0;
            while (element < ELEMENT_COUNT &&
                   !(strlen(elements[element].symbol) == length && starts_with(*text, elements[element].symbol))) {
                element++;
            }
            if (element == ELEMENT_COUNT) {
                return false;
            }
            part.of[element] = 1;
            *text += length;
        }
        const double count = read_count(text);
        if (count == 0) {
            return false;
        }
        for (size_t i = 0; i < ELEMENT_COUNT; i++) {
            atoms->of[i] += count * part.of[i];
        }
    } while (**text && **text != ')');
    return true;
}

bool formula_read(const char *text, atom_counts *atoms) {
    return strlen(text) < NAME_SIZE && read_group(&text, atoms) && !*text;
}

bool species_of_formula(const char *formula, bool is_solid, fbr_species *species) {
    atom_counts atoms;
    double total = 0;
    bool is_formula = formula_read(formula, &atoms);
    *species = (fbr_species){.name = formula, .formula = formula, .is_solid = is_solid};
    for (size_t i = 0; is_formula && i < ELEMENT_COUNT; i++) {
        is_formula = is_solid || atoms.of[i] == 0 || elements[i].diffusion_volume > 0;
        species->molar_mass += atoms.of[i] * elements[i].grams_per_mole / 1000;
        species->diffusion_volume += is_solid ? 0 : atoms.of[i] * elements[i].diffusion_volume;
        total += atoms.of[i];
    }
    return is_formula && (is_solid || total >= 2);
}
