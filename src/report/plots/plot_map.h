/* --plot for a grid of two long sweeps. */
#ifndef FBR_REPORT_PLOTS_PLOT_MAP_H
#define FBR_REPORT_PLOTS_PLOT_MAP_H

#include "drawing/map.h"
#include "report/plots/plot_labels.h"

typedef struct map_plot map_plot;

bool suits_a_map(const request *r);

/* `drawn` are the columns to map. NULL if there is no memory. */
map_plot *map_plot_for(const cursor *at, const style *look, const column_set *columns, const size_t *drawn,
                       size_t count, pool *memory);
void map_plot_add_row(map_plot *p, const cursor *at, const column_set *columns);
const contour_map *map_plot_finish(map_plot *p);

#endif
