/* Nonlinear least squares in up to three bounded parameters, with no starting value. */
#ifndef FBR_NUMERIC_LEAST_SQUARES_H
#define FBR_NUMERIC_LEAST_SQUARES_H

#include "numeric/linear.h"
#include "numeric/scan.h"

typedef struct {
    size_t parameters, points;
    fbr_interval bounds[FBR_MATRIX_MAX]; /* the fit stays inside these */
    fbr_interval likely[FBR_MATRIX_MAX]; /* the search starts inside these, which lie strictly within the bounds */
    double (*residual)(const double *parameter, size_t point, void *context); /* NaN where undefined */
    void *context;
} fbr_fit_problem;

typedef struct {
    double parameter[FBR_MATRIX_MAX];
    double standard_error[FBR_MATRIX_MAX]; /* NaN where the data give none */
    double sum_of_squares;
    bool is_determined; /* false: some change of the parameters leaves the fit about as good */
    bool is_at_edge;    /* the best fit presses on a bound or on an undefined region */
} fbr_fit;

/* False if no parameters were found at which every point is defined. */
bool fbr_least_squares(const fbr_fit_problem *problem, fbr_fit *fit);

#endif
