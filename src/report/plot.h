/* --plot: decides what goes on which axis, and gathers the rows. */
#ifndef FBR_REPORT_PLOT_H
#define FBR_REPORT_PLOT_H

#include "report/columns.h"
#include "text/chart.h"

typedef struct plot plot;

bool plot_takes_terminal(const job *j);

/* In the job's memory; NULL if these rows cannot be drawn, or the file cannot be written. */
plot *plot_for_rows(job *j, const column_set *columns, message *why);
void plot_add_row(plot *p, job *j, const column_set *columns);
bool plot_finish(const plot *p, job *j, message *why);

/* "height [m]" */
void plot_label(const column_heading *h, char label[LABEL_SIZE]);

/* Adds "d_b = 0.2 m" to a legend entry. */
void plot_label_value(const column_heading *h, cell value, char label[LABEL_SIZE]);

/* Writes the chart where --plot says. */
bool plot_deliver(const chart *c, job *j, message *why);

#endif
