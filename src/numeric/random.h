/* Random numbers that are the same on every platform, and quantiles of a sample. */
#ifndef FBR_NUMERIC_RANDOM_H
#define FBR_NUMERIC_RANDOM_H

#include <stddef.h>
#include <stdint.h>

/* Start it as {seed}. */
typedef struct {
    uint64_t state;
} fbr_random;

/* SplitMix64 (Steele, Lea and Flood 2014). */
uint64_t fbr_random_bits(fbr_random *random);

/* Uniform on [0, 1). */
double fbr_random_uniform(fbr_random *random);

/* The quantile p of count > 0 values, interpolated between ranks. It reorders the values. */
double fbr_quantile(double *values, size_t count, double p);

#endif
