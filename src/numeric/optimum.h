/* Finds the least cost over a box, with no starting value. The function may have holes, jumps, several dips and bounds.
 */
#ifndef FBR_NUMERIC_OPTIMUM_H
#define FBR_NUMERIC_OPTIMUM_H

#include <stdbool.h>
#include <stddef.h>

enum { FBR_OPTIMUM_MAX_SIZE = 4 };

/* Of two trials, the one with less violation is better; with equal violation, the one with less cost. */
typedef struct {
    double cost;      /* NaN where the function is not defined */
    double violation; /* how far the point is from being allowed; 0 if it is */
} fbr_merit;

typedef struct {
    double x[FBR_OPTIMUM_MAX_SIZE]; /* each from 0 to 1 */
    fbr_merit merit;
} fbr_trial;

typedef struct {
    fbr_merit (*at)(const double *x, void *context);
    void *context;
    size_t size;
    size_t grid_points; /* about how many to lay over the whole box */
    size_t starts;      /* how many of the grid's dips to follow, at most 16 */
    double tolerance;   /* in x */
} fbr_optimum_problem;

/* The same for the same problem. Its cost is NaN if no point is defined. False if there is no memory. */
bool fbr_optimum_find(const fbr_optimum_problem *problem, fbr_trial *best);

#endif
