/* Functions of libm by quicker routes, to within a few units in the last place. A sweep spends much of its time in
 * them. */
#ifndef FBR_NUMERIC_QUICK_H
#define FBR_NUMERIC_QUICK_H

#include <math.h>
#include <stdint.h>
#include <string.h>

/* 1 - exp(-x) */
static inline double fbr_decayed(double x) {
    return x > 0.25 ? 1 - exp(-x) : -expm1(-x);
}

/* -ln(1 - x), the inverse of that. */
static inline double fbr_decay_for(double x) {
    return x > 0.25 ? -log(1 - x) : -log1p(-x);
}

/* The cube root of x, by two of Halley's steps and one of Newton's from a guess at its exponent. */
static inline double fbr_cube_root(double x) {
    if (!(x > 1e-90 && x < 1e90)) {
        return cbrt(x);
    }
    uint64_t bits = 0;
    double root = 0;
    memcpy(&bits, &x, sizeof bits);
    bits = ((bits >> 32) / 3 + UINT64_C(0x2a9f7893)) << 32;
    memcpy(&root, &bits, sizeof root);
    for (int step = 0; step < 2; step++) {
        const double cube = root * root * root;
        root *= (cube + 2 * x) / (2 * cube + x);
    }
    return root + (x / (root * root) - root) * (1.0 / 3);
}

#endif
