/* A fit over its data. Rows that differ only in x share a curve of the model. */
#ifndef FBR_REPORT_PLOTS_PLOT_FIT_H
#define FBR_REPORT_PLOTS_PLOT_FIT_H

#include "drawing/chart.h"
#include "report/style.h"
#include "study/fit_data.h"

bool plot_fit(const fit_data *data, const style *look, chart *drawn, pool *memory, message *why);

#endif
