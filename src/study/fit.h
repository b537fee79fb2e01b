/* --fit: least squares of a few inputs on measured columns. */
#ifndef FBR_STUDY_FIT_H
#define FBR_STUDY_FIT_H

#include "numeric/least_squares.h"
#include "study/fit_data.h"

typedef struct {
    fbr_fit best;
    const char *why_ill_determined; /* NULL if the fit is well determined */
} fit_outcome;

/* Leaves the fitted inputs at their best values. */
bool fit_find(fit_data *data, fit_outcome *fit, message *why);

#endif
