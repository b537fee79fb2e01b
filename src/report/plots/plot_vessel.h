/* --plot for a solved design. */
#ifndef FBR_REPORT_PLOTS_PLOT_VESSEL_H
#define FBR_REPORT_PLOTS_PLOT_VESSEL_H

#include "report/headings.h"

bool plot_vessel(output *terminal, const cursor *at, const style *look, message *why);

#endif
