/* --plot: decides what goes on which axis, and gathers the rows. */
#ifndef FBR_REPORT_PLOTS_PLOT_H
#define FBR_REPORT_PLOTS_PLOT_H

#include "report/plots/plot_labels.h"

typedef struct plot plot;

/* NULL if these rows cannot be drawn. */
plot *plot_for_rows(const cursor *at, const style *look, const column_set *columns, pool *memory, message *why);
void plot_add_row(plot *p, const cursor *at, const column_set *columns);

/* Each writes where --plot says. */
bool plot_finish(const plot *p, output *terminal, note_list *notes, message *why);
bool plot_deliver(output *terminal, const style *look, const chart *c, message *why);

#endif
