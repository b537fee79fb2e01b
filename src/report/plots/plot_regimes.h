/* The map of regimes: velocity against particle size. */
#ifndef FBR_REPORT_PLOTS_PLOT_REGIMES_H
#define FBR_REPORT_PLOTS_PLOT_REGIMES_H

#include "drawing/chart.h"
#include "study/regime_map.h"

bool plot_regimes(const regime_map *map, chart *drawn, pool *memory, message *why);

#endif
