/* Inputs that are text until they are loaded: gases, size distributions and sieve files. */
#ifndef FBR_CASE_MATERIAL_H
#define FBR_CASE_MATERIAL_H

#include "case/value.h"
#include "text/pool.h"

/* Start it as {0}. */
typedef struct {
    const char *text, *column; /* what is loaded; NULL if nothing is */
    union {
        fbr_mixture mixture;
        const fbr_species *species;
        fbr_sizes sizes;
    } loaded;
    const char *doubt; /* why it is implausible, or NULL */
    pool memory;
} material;

/* Does nothing if the same is loaded already. column is the chosen column of a sieve, or NULL. */
bool material_load(material *m, quantity_kind kind, const char *text, const char *column, message *why);

/* The bytes of `loaded` that the library's field takes. */
size_t material_size(quantity_kind kind);

#endif
