/* The sizes of a balance: the feed's, the bed's and the lost solids'. */
#ifndef FBR_REPORT_PLOTS_PLOT_SIZES_H
#define FBR_REPORT_PLOTS_PLOT_SIZES_H

#include "case/case.h"
#include "drawing/chart.h"

bool plot_sizes(const case_state *c, chart *drawn, pool *memory, message *why);

#endif
