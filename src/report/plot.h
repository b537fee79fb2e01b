/* --plot: decides what goes on which axis, and gathers the rows. */
#ifndef FBR_REPORT_PLOT_H
#define FBR_REPORT_PLOT_H

#include "report/columns.h"
#include "text/drawing/chart.h"

typedef struct plot plot;

/* NULL if these rows cannot be drawn. */
plot *plot_for_rows(const cursor *at, const column_set *columns, pool *memory, message *why);
void plot_add_row(plot *p, const cursor *at, const column_set *columns);
const chart *plot_finish(const plot *p, note_list *notes);

/* "height [m]" */
void plot_label(const column_heading *h, char label[LABEL_SIZE]);

/* Adds "d_b = 0.2 m" to a legend entry. */
void plot_label_value(const column_heading *h, cell value, char label[LABEL_SIZE]);

/* Writes the chart where --plot says. */
bool plot_deliver(output *terminal, const style *look, const chart *c, message *why);

#endif
