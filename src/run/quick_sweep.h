/* The quick way through a sweep: a command that can do so solves a whole run of the fastest axis in one call. */
#ifndef FBR_RUN_QUICK_SWEEP_H
#define FBR_RUN_QUICK_SWEEP_H

#include "report/columns.h"

enum { QUICK_ROWS = 256, QUICK_COLUMNS = 8 };

/* Start it as {0}. */
typedef struct {
    bool is_possible;
    size_t pause, last_pause; /* rows to leave to the usual way, after an attempt that got nowhere */
    size_t column_count;
    struct {
        size_t column;
        const double *first; /* row i is first[i*stride] */
        size_t stride;
    } columns[QUICK_COLUMNS];
    double values[QUICK_ROWS];
    double headlines[QUICK_ROWS][MAX_HEADLINES];
} quick_sweep;

/* Possible if the rows need nothing but the swept inputs and the headline results. */
void quick_sweep_prepare(quick_sweep *s, const cursor *at, const column_set *set);

/* Solves the rows that follow the present one, as far as they share its warnings. Returns how many, up to `most`. */
size_t quick_sweep_solve(quick_sweep *s, const cursor *at, size_t most);

/* Changes the present row's cells into those of such a row. */
static inline void quick_sweep_fill(const quick_sweep *s, size_t row, column_set *set) {
    for (size_t i = 0; i < s->column_count; i++) {
        const size_t column = s->columns[i].column;
        const double number = s->columns[i].first[row * s->columns[i].stride];
        set->cells[column].number = set->at[column].converts ? unit_from_si(&set->at[column].unit, number) : number;
    }
}

#endif
