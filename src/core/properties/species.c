/* The built-in gases.
 *
 * Viscosity constants: Perry's Chemical Engineers' Handbook, 8th edition, table 2-312, by way of the `chemicals`
 * library of Caleb Bell. Diffusion volumes: Fuller, Schettler and Giddings (1966), table 1, by way of pymrm-gallery;
 * a molecule that the table lacks has the sum of its atoms. */
#include "fbr/gas.h"

static const fbr_species species[] = {
    {"air", NULL, 28.965e-3, 20.1, 1.425e-6, 0.5039, 108.3, 0, 80, 2000},
    {"N2", "nitrogen", 28.014e-3, 17.9, 6.5592e-7, 0.6081, 54.714, 0, 63.15, 1970},
    {"O2", "oxygen", 31.999e-3, 16.6, 1.101e-6, 0.5634, 96.3, 0, 54.35, 1500},
    {"H2", "hydrogen", 2.016e-3, 7.07, 1.797e-7, 0.685, -0.59, 140, 13.95, 3000},
    {"He", "helium", 4.0026e-3, 2.88, 3.253e-7, 0.7162, -9.6, 107, 20, 2000},
    {"Ar", "argon", 39.948e-3, 16.1, 9.2121e-7, 0.60529, 83.24, 0, 83.78, 3273.1},
    {"H2O", "steam", 18.015e-3, 12.7, 1.7096e-8, 1.1146, 0, 0, 273.16, 1073.15},
    {"CO2", "carbon-dioxide", 44.01e-3, 26.9, 2.148e-6, 0.46, 290, 0, 194.67, 1500},
    {"CO", "carbon-monoxide", 28.01e-3, 18.9, 1.1127e-6, 0.5338, 94.7, 0, 68.15, 1250},
    {"CH4", "methane", 16.043e-3, 24.42, 5.2546e-7, 0.59006, 105.67, 0, 90.69, 1000},
    {"C2H6", "ethane", 30.07e-3, 44.88, 2.5906e-7, 0.67988, 98.902, 0, 90.35, 1000},
    {"C2H4", "ethylene", 28.054e-3, 40.92, 2.0789e-6, 0.4163, 352.7, 0, 169.41, 1000},
    {"C3H8", "propane", 44.097e-3, 65.34, 4.9054e-8, 0.90125, 0, 0, 85.47, 1000},
    {"C3H6", "propylene", 42.081e-3, 61.38, 7.3919e-7, 0.5423, 263.73, 0, 87.89, 1000},
    {"C4H10", "butane", 58.123e-3, 85.8, 3.4387e-8, 0.94604, 0, 0, 134.86, 1000},
    {"NH3", "ammonia", 17.031e-3, 14.9, 4.1855e-8, 0.9806, 30.8, 0, 195.41, 1000},
    {"SO2", "sulfur-dioxide", 64.064e-3, 41.1, 6.863e-7, 0.6112, 217, 0, 197.67, 1000},
    {"Cl2", "chlorine", 70.906e-3, 37.7, 2.6e-7, 0.7423, 98.3, 0, 200, 1000},
    {"HCl", "hydrogen-chloride", 36.461e-3, 21.48, 4.924e-7, 0.6702, 157.7, 0, 200, 1000},
    {"O3", "ozone", 47.998e-3, 16.44, 1.196e-7, 0.84797, 0, 0, 80.15, 1000},
    {"CH3OH", "methanol", 32.042e-3, 29.9, 3.0663e-7, 0.69655, 205, 0, 240, 1000},
    {"C6H6", "benzene", 78.114e-3, 90.68, 3.134e-8, 0.9676, 7.9, 0, 278.68, 1000},
};

const fbr_species *fbr_species_at(size_t index) {
    return index < sizeof species / sizeof *species ? &species[index] : NULL;
}

/* By ASCII, whatever the locale. */
static int folded(char c) {
    if (c == '_' || c == ' ') {
        return '-';
    }
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

static bool is_called(const char *name, const char *typed) {
    while (*name && folded(*name) == folded(*typed)) {
        name++;
        typed++;
    }
    return !*name && !*typed;
}

const fbr_species *fbr_species_named(const char *name) {
    for (size_t i = 0; name && fbr_species_at(i); i++) {
        if (is_called(species[i].name, name) || (species[i].other_name && is_called(species[i].other_name, name))) {
            return &species[i];
        }
    }
    return NULL;
}
