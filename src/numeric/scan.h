/* Finds the roots of a function that may have holes, jumps and turns, with no starting value. */
#ifndef FBR_NUMERIC_SCAN_H
#define FBR_NUMERIC_SCAN_H

#include "numeric/calculus.h"

#include <stdbool.h>
#include <stddef.h>

/* Either end may be infinite. */
typedef struct {
    double low, high;
} fbr_interval;

/* Maps the real line onto the interval, geometrically towards each end; fbr_fold is the inverse. */
double fbr_unfold(fbr_interval interval, double t);
double fbr_fold(fbr_interval interval, double x);

enum { FBR_SCAN_MAX_ROOTS = 8, FBR_TRAIL_ROOM = 2048 };

/* The points of a scan in order of x, with its holes and roots. `count` goes on past the room that there is. */
typedef struct {
    size_t count;
    fbr_point points[FBR_TRAIL_ROOM];
} fbr_trail;

typedef struct {
    fbr_function f;
    fbr_interval interval;
    double from, to, step; /* the grid, in folded units */
    struct {
        double from, to, step;
    } fine; /* a stretch with a finer grid, which also splits each step that crosses zero; a step of 0 for none */
    double tolerance;         /* relative, of roots and of the edges of holes; 0 for the last bit */
    bool with_ends;           /* also try the interval's finite ends */
    bool has_level_stretches; /* a root may be a stretch, of which the start is wanted */
    double zero;              /* a sign change that ends with |y| above this is a jump; if 0, above 1e-7 of its step */
    double touch;             /* a turn that comes this near to zero is a root */
    size_t wanted;            /* stop at this many roots, at most FBR_SCAN_MAX_ROOTS */
    fbr_trail *trail;         /* may be NULL */
} fbr_scan;

typedef struct {
    double roots[FBR_SCAN_MAX_ROOTS]; /* ascending */
    size_t count;
    fbr_point first, last, least, greatest; /* of the defined points; y is NaN if there were none */
    size_t samples;                         /* of the grid */
    double jump;                            /* where f first jumped across zero, or NaN */
} fbr_scan_result;

fbr_scan_result fbr_scan_roots(const fbr_scan *scan);

#endif
