/* A fit's results: each input and its standard error, the rms, the number of points, and the residuals. */
#ifndef FBR_REPORT_FIT_REPORT_H
#define FBR_REPORT_FIT_REPORT_H

#include "report/headings.h"
#include "report/warning_text.h"
#include "study/fitting.h"

enum { MAX_FIGURES = 2 * MAX_FITTED + 2, MAX_ASKED = 4 * MAX_FIGURES };

/* The caller sets the first four members, and zeroes the rest. */
typedef struct {
    const fit_data *data;
    const fbr_fit *fit;
    const style *look;
    bool is_row; /* one of several fits: it has its rms, and may lack a figure */
    size_t count;
    column_heading headings[MAX_ASKED];
    cell cells[MAX_ASKED];
    char names[MAX_FITTED][NAME_SIZE];
} fit_report;

bool fit_report_choose(fit_report *f, pool *memory, message *why);
bool put_fit(output *o, const fit_report *f, const warning_list *warnings, message *why);

#endif
