/* Special functions that libm lacks. */
#ifndef FBR_NUMERIC_SPECIAL_H
#define FBR_NUMERIC_SPECIAL_H

/* The two tails of a distribution. Each keeps its digits when it is small. */
typedef struct {
    double below, above;
} fbr_tails;

/* The gamma distribution of unit scale and a shape a from 1 to 1e4. */
typedef struct {
    double a, log_gamma;
} fbr_gamma;

fbr_gamma fbr_gamma_of(double a);

/* The regularized incomplete gamma functions P(a, x) and Q(a, x), and the density, for x >= 0. */
fbr_tails fbr_incomplete_gamma(fbr_gamma shape, double x);
double fbr_gamma_density(fbr_gamma shape, double x);

/* exp(-x) I0(x) and exp(-x) I1(x)/x, for x >= 0. */
typedef struct {
    double i0, i1_over_x;
} fbr_bessel;

fbr_bessel fbr_scaled_bessel(double x);

/* (1 - exp(-x))/x, the mean of exp(-t) over t from 0 to x. */
double fbr_mean_decay(double x);

#endif
