/* Stiff initial-value problems, mass dy/dx = f(x, y), by backward differences of varying step and order. */
#ifndef FBR_NUMERIC_STIFF_H
#define FBR_NUMERIC_STIFF_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    double mass;               /* 0 for an equation without a derivative */
    double relative, absolute; /* the error that a step may make; an infinite one is not watched */
    double negligible;         /* a correction by Newton's method that always passes */
    bool is_positive;          /* it never falls below 0 */
} fbr_stiff_variable;

typedef struct {
    size_t size;
    const fbr_stiff_variable *variables;
    /* Fills in f, and its derivatives by rows in a matrix that starts as zero. False if they are undefined here. */
    bool (*slope)(double x, const double *y, double *f, double *jacobian, void *context);
    void *context;
} fbr_stiff_problem;

enum { FBR_STIFF_MAX_ORDER = 5, FBR_STIFF_HISTORY = FBR_STIFF_MAX_ORDER + 3 };

typedef struct {
    fbr_stiff_problem problem;
    double x;
    double next_step;
    double
        settled; /* a relative correction by Newton's method that needs no other after it; the caller may change it */

    int order, last_order, steps;
    double back[FBR_STIFF_HISTORY];         /* how far each earlier point lies behind x; the first is 0 */
    double *differences[FBR_STIFF_HISTORY]; /* scaled divided differences; the first is y itself */
    double *trial, *predicted, *predicted_slope, *correction, *matrix;
    size_t *pivots;
} fbr_stiff;

typedef enum { FBR_STIFF_DONE, FBR_STIFF_UNDEFINED, FBR_STIFF_STALLED } fbr_stiff_outcome;

/* Starts at x = 0, where f is never asked for. False if there is no memory. End it either way. */
bool fbr_stiff_start(fbr_stiff *s, fbr_stiff_problem problem, const double *y, double first_step);
void fbr_stiff_end(fbr_stiff *s);

/* Takes one step, which does not pass x = end. */
fbr_stiff_outcome fbr_stiff_step(fbr_stiff *s, double end);

/* One variable, this far behind x and within the last step. */
double fbr_stiff_value(const fbr_stiff *s, size_t variable, double behind);

/* Solves f(x, y) = 0, from a y that is close to that. */
bool fbr_stiff_settle(fbr_stiff *s, double x, double *y);

#endif
