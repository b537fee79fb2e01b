/* What each kind of plot shows. */
#ifndef FBR_REPORT_PLOTS_PLOTS_H
#define FBR_REPORT_PLOTS_PLOTS_H

#include "case/case.h"
#include "drawing/chart.h"
#include "drawing/map.h"
#include "report/headings.h"
#include "report/plots/plot_labels.h"
#include "report/style.h"
#include "study/derived.h"
#include "study/fitting.h"

/* --plot: decides what goes on which axis, and gathers the rows. */
typedef struct plot plot;

/* NULL if these rows cannot be drawn. */
plot *plot_for_rows(const cursor *at, const style *look, const column_set *columns, pool *memory, message *why);
void plot_add_row(plot *p, const cursor *at, const column_set *columns);

/* Each writes where --plot says. */
bool plot_finish(const plot *p, output *terminal, note_list *notes, message *why);
bool plot_deliver(output *terminal, const style *look, const chart *c, message *why);

/* A fit over its data. Rows that differ only in x share a curve of the model. */
bool plot_fit(const fit_data *data, const style *look, chart *drawn, pool *memory, message *why);

/* --plot for a grid of two long sweeps. */
typedef struct map_plot map_plot;

bool suits_a_map(const request *r);

/* `drawn` are the columns to map. NULL if there is no memory. */
map_plot *map_plot_for(const cursor *at, const style *look, const column_set *columns, const size_t *drawn,
                       size_t count, pool *memory);
void map_plot_add_row(map_plot *p, const cursor *at, const column_set *columns);
const contour_map *map_plot_finish(map_plot *p);

/* The map of regimes: velocity against particle size. */
bool plot_regimes(const regime_map *map, chart *drawn, pool *memory, message *why);

/* The sizes of a balance: the feed's, the bed's and the lost solids'. */
bool plot_sizes(const case_state *c, chart *drawn, pool *memory, message *why);

/* A measured pulse, with the stages and the dispersion of its variance. */
bool plot_pulse(const case_state *c, chart *drawn, pool *memory, message *why);

/* --plot for a solved design. */
bool plot_vessel(output *terminal, const cursor *at, const style *look, message *why);

#endif
