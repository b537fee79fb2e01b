/* Instruments differ on whether a share lies above or below its size. What else the file says decides that. */
#ifndef FBR_SIZE_TABLES_SIZE_EVIDENCE_H
#define FBR_SIZE_TABLES_SIZE_EVIDENCE_H

#include "size_tables/size_classes.h"

enum { MAX_STATED = 12 };

/* The figures that a file gives of its own powder. Start it as {0}. */
typedef struct {
    size_t count;
    struct {
        double passing; /* of a percentile; 0 for the Sauter mean */
        double size;    /* m */
        bool has_unit;  /* if not, it is in um or mm, whichever fits */
    } at[MAX_STATED];
} stated_figures;

/* Adds the value, if the label is that of a D[3,2] or a percentile by mass. `after` may hold its unit. */
void stated_add(stated_figures *stated, const grid *g, const char *label, const char *value, const char *after);

/* Adds what these rows state: a label, and its value after a colon, to its right or below it. */
void stated_add_rows(stated_figures *stated, const grid *g, size_t first_row, size_t end_row);

/* The part that passes, in Dx (50), d (0.5), D(v,0.5), D50, Median or "x [um] at Q3 = 50 %"; else 0. */
double passing_named(const char *label);
bool names_sauter_mean(const char *heading);

/* For a file that has nothing but these. */
bool sizes_of_percentiles(const stated_figures *stated, pool *memory, sieve_analysis *analysis, message *why);

/* Could two readings be of one powder, but for rounding? */
bool is_same_powder(const fbr_sizes *a, const fbr_sizes *b);

/* The strongest evidence first. */
typedef struct {
    bool is_open; /* a share could lie on either side of its size; if not, the rest only checks the result */
    const fbr_sizes *running; /* as a running total beside the shares gives them; may be NULL */
    stated_figures stated;
    const char *words; /* what in the layout or the headings gave the series its role; NULL if that is assumed */
} size_evidence;

/* Leaves the series' entries as they are. */
bool sizes_by_evidence(const size_series *s, const size_evidence *evidence, const sieve_hints *hints, pool *memory,
                       sieve_analysis *analysis, message *why);

#endif
