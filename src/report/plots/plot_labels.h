/* A quantity as a plot shows it: in words, and in the unit that the user typed. */
#ifndef FBR_REPORT_PLOTS_PLOT_LABELS_H
#define FBR_REPORT_PLOTS_PLOT_LABELS_H

#include "drawing/chart.h"
#include "report/columns.h"

typedef struct {
    const quantity *q;
    const char *name, *unit_text;
    unit unit;
} shown_quantity;

/* In the unit typed for that input, its target or its batch column; else in the style's. */
shown_quantity shown_as_typed(const cursor *at, const style *look, size_t slot);

/* The same for a column, unless --get chose its unit. */
shown_quantity shown_column(const cursor *at, const style *look, const column_set *columns, size_t i);

/* That column's present number. */
double shown_number(const cursor *at, const column_set *columns, size_t i, const shown_quantity *shown);

/* Each adds to a label: any text; "bubble diameter"; "bubble diameter, d_b [cm]"; and, after a comma, "d_b = 20 cm". */
void label_add(char label[LABEL_SIZE], const char *text);
void label_add_words(char label[LABEL_SIZE], const cursor *at, const quantity *q);
void label_add_axis(char label[LABEL_SIZE], const cursor *at, const shown_quantity *shown);
void label_add_value(char label[LABEL_SIZE], const shown_quantity *shown, cell value);

/* "Catalyst in the bed against bubble diameter". Several on one side go by their names, if their words are long. */
void label_title(char label[LABEL_SIZE], const cursor *at, const quantity *const *drawn, size_t drawn_count,
                 const quantity *const *against, size_t against_count);

#endif
