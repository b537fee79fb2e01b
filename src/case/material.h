/* Inputs that are text until they are loaded: gases, size distributions and sieve files. */
#ifndef FBR_CASE_MATERIAL_H
#define FBR_CASE_MATERIAL_H

#include "case/value.h"
#include "size_tables/size_classes.h"

/* Start it as {0}. */
typedef struct {
    const char *text; /* what is loaded; NULL if nothing is */
    sieve_hints hints;
    union {
        fbr_mixture mixture;
        const fbr_species *species;
        const fbr_network *network;
        fbr_sizes sizes;
        fbr_loss_rates rates;
        fbr_pulse pulse;
    } loaded;
    const char *why_implausible; /* why it is implausible, or NULL */
    const char *reading;         /* how a size table was read, or NULL */
    pool memory;
} material;

/* What a text is read with. Each may be NULL. */
typedef struct {
    const sieve_hints *hints;      /* for a size table */
    const kinetics_file *kinetics; /* whose species a gas may name */
    note_list *notes;
} material_context;

/* Does nothing if the same is loaded already. */
bool material_load(material *m, quantity_kind kind, const char *text, material_context with, message *why);

/* The bytes of `loaded` that the library's field takes. */
size_t material_size(quantity_kind kind);

/* A distribution in the form that `sizes` takes. NULL if there is no memory. */
const char *sizes_as_text(fbr_sizes sizes, pool *memory);

#endif
