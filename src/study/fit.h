/* --fit: least squares of a few inputs on a measured column. */
#ifndef FBR_STUDY_FIT_H
#define FBR_STUDY_FIT_H

#include "numeric/least_squares.h"
#include "study/fit_data.h"

typedef struct {
    fbr_fit best;
    const char *doubt; /* why the fit is ill-determined; NULL if it is not */
} fit_outcome;

/* Leaves the fitted inputs at their best values. */
bool fit_find(fit_data *data, fit_outcome *fit, message *why);

#endif
