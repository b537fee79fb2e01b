/* Exponential decay that keeps its digits at both ends. expm1 and log1p are slow, so they serve only near 0. */
#ifndef FBR_NUMERIC_DECAY_H
#define FBR_NUMERIC_DECAY_H

#include <math.h>

/* 1 - exp(-x) */
static inline double fbr_one_less_exp(double x) {
    return x > 0.25 ? 1 - exp(-x) : -expm1(-x);
}

/* -ln(1 - x), the inverse of that. */
static inline double fbr_exponent_for(double x) {
    return x > 0.25 ? -log(1 - x) : -log1p(-x);
}

#endif
