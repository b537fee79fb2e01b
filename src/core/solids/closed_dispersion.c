/* The residence times of dispersed plug flow between closed ends (Danckwerts 1953), from its Laplace transform
 *
 *     4 a exp(Pe (1 - a)/2)/((1 + a)^2 - (1 - a)^2 exp(-a Pe)),    a = sqrt(1 + 4 s/Pe).
 *
 * Its series cancels at early times and a contour integral cancels at late ones, so each serves where it is sound. */
#include "core/solids/flow.h"
#include "numeric/calculus.h"

#include <complex.h>
#include <math.h>

/* The n-th root of mu = (n - 1) pi + 2 atan(Pe/(2 mu)). Newton's method converges on it from below. */
static double eigenvalue(double peclet, int n) {
    double mu = (n - 1) * FBR_PI;
    for (int i = 0; i < 100; i++) {
        const double miss = (n - 1) * FBR_PI + 2 * atan2(peclet, 2 * mu) - mu;
        const double step = miss / (1 + 4 * peclet / (peclet * peclet + 4 * mu * mu));
        mu += step;
        if (step <= 1e-15 * mu) {
            break;
        }
    }
    return mu;
}

/* The residues at the transform's poles. From theta = Pe/10 on, a dozen give all the digits. */
static fbr_distribution by_series(double peclet, double theta) {
    fbr_distribution sum = {0, 1};
    for (int n = 12; n >= 1; n--) {
        const double mu = eigenvalue(peclet, n);
        const double decay = peclet / 4 + mu * mu / peclet;
        const double term =
            (n % 2 == 1 ? 8 : -8) * mu * mu / (4 * mu * mu + peclet * (peclet + 4)) * exp(peclet / 2 - decay * theta);
        sum.E += term;
        sum.F -= term / decay;
    }
    return sum;
}

/* The inversion integral along a vertical line in a, through the saddle at 1/theta. The integrand is nearly a
 * Gaussian there, so the trapezoidal rule converges geometrically. The line keeps clear of F's pole at a = 1. */
static fbr_distribution by_contour(double peclet, double theta) {
    const double width = sqrt(2 / (peclet * theta));
    const double line = fabs(1 / theta - 1) < width ? 1 + width : 1 / theta;
    const double step = width / 6;
    fbr_distribution sum = {0, 0};
    for (int i = 0; i <= 54; i++) {
        const double complex a = line + step * i * I;
        const double complex s = peclet * (a - 1) * (a + 1) / 4;
        const double complex term = 2 * peclet * a * a * cexp(s * theta + peclet * (1 - a) / 2) /
                                    ((1 + a) * (1 + a) - (1 - a) * (1 - a) * cexp(-a * peclet));
        const double weight = (i == 0 ? 0.5 : 1) * step / FBR_PI;
        sum.E += weight * creal(term);
        sum.F += weight * creal(term / s);
    }
    sum.F += line < 1 ? 1 : 0;
    return sum;
}

fbr_distribution fbr_closed_dispersion(double peclet, double theta) {
    if (theta < 1 && peclet * (1 - theta) * (1 - theta) >= 3000 * theta) {
        return (fbr_distribution){0, 0}; /* below exp(-750) */
    }
    return theta >= peclet / 10 ? by_series(peclet, theta) : by_contour(peclet, theta);
}
