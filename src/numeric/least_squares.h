/* Nonlinear least squares in up to eight bounded parameters. It needs no starting value. */
#ifndef FBR_NUMERIC_LEAST_SQUARES_H
#define FBR_NUMERIC_LEAST_SQUARES_H

#include "numeric/linear.h"
#include "numeric/scan.h"

enum { FBR_MAX_RESIDUALS = 8 };

typedef struct {
    size_t parameters, rows;
    fbr_interval bounds[FBR_MATRIX_MAX]; /* the fit stays inside these */
    fbr_interval likely[FBR_MATRIX_MAX]; /* the search starts inside these, which lie strictly within the bounds */
    /* Writes a row's residuals, 0 where it has no measurement. False where they are undefined. */
    bool (*residuals)(const double *parameter, size_t row, double *out, void *context);
    void *context;
    size_t columns, points; /* residuals in a row, and measurements in all */
    const double *start;    /* one more place to search from, with NaN for what is not known; may be NULL */
    bool is_costly;         /* search less widely */
    double noise;           /* relative, of residuals that come from a march; else 0 */
} fbr_fit_problem;

typedef struct {
    double parameter[FBR_MATRIX_MAX];
    double standard_error[FBR_MATRIX_MAX]; /* NaN where the data give none */
    double sum_of_squares;
    bool is_determined; /* false: some change of the parameters leaves the fit about as good */
    bool is_at_edge;    /* the best fit presses on a bound or on an undefined region */
} fbr_fit;

/* False if no parameters were found at which every row is defined. */
bool fbr_least_squares(const fbr_fit_problem *problem, fbr_fit *fit);

#endif
