#include "numeric/special.h"

#include "numeric/calculus.h"

#include <math.h>

/* libm's lgamma writes a global, so a large a takes Stirling's series (Abramowitz and Stegun 6.1.41). */
fbr_gamma fbr_gamma_of(double a) {
    if (a < 100) {
        return (fbr_gamma){a, log(tgamma(a))};
    }
    const double rest = (1.0 / 12 - (1.0 / 360 - 1 / (1260 * a * a)) / (a * a)) / a;
    return (fbr_gamma){a, (a - 0.5) * log(a) - a + log(2 * FBR_PI) / 2 + rest};
}

double fbr_gamma_density(fbr_gamma shape, double x) {
    return shape.a == 1 ? exp(-x) : exp((shape.a - 1) * log(x) - x - shape.log_gamma);
}

/* Abramowitz and Stegun 6.5.29, over x^a exp(-x)/Gamma(a). */
static double lower_series(double a, double x) {
    double term = 1 / a;
    double sum = term;
    for (int n = 1; term > 1e-17 * sum; n++) {
        term *= x / (a + n);
        sum += term;
    }
    return sum;
}

/* Legendre's continued fraction by Lentz's method, over the same factor. It ends early for a whole a. */
static double upper_fraction(double a, double x) {
    double denominator = x + 1 - a;
    double forward = INFINITY;
    double backward = 1 / denominator;
    double product = backward;
    for (int n = 1; n < 2000; n++) {
        const double numerator = n * (a - n);
        denominator += 2;
        backward = 1 / (denominator + numerator * backward);
        forward = denominator + numerator / forward;
        product *= forward * backward;
        if (fabs(forward * backward - 1) < 4e-16) {
            break;
        }
    }
    return product;
}

fbr_tails fbr_incomplete_gamma(fbr_gamma shape, double x) {
    const double a = shape.a;
    if (a == 1) {
        return (fbr_tails){-expm1(-x), exp(-x)};
    }
    const double factor = x * fbr_gamma_density(shape, x);
    if (x < a + 1) {
        const double below = factor * lower_series(a, x);
        return (fbr_tails){below, 1 - below};
    }
    const double above = factor > 0 ? factor * upper_fraction(a, x) : 0;
    return (fbr_tails){1 - above, above};
}

/* The power series up to 20, and Hankel's expansion beyond (Abramowitz and Stegun 9.6.10 and 9.7.1). */
fbr_bessel fbr_scaled_bessel(double x) {
    double term0 = 1;
    double sum0 = 1;
    if (x < 20) {
        double sum1 = 0.5;
        for (int n = 1; term0 > 1e-17 * sum0; n++) {
            term0 *= x * x / (4.0 * n * n);
            sum0 += term0;
            sum1 += term0 / (2.0 * (n + 1));
        }
        return (fbr_bessel){sum0 * exp(-x), sum1 * exp(-x)};
    }
    double term1 = 1;
    double sum1 = 1;
    for (int n = 1; n < 40 && term0 > 1e-17; n++) {
        const double odd_squared = (2.0 * n - 1) * (2.0 * n - 1);
        term0 *= odd_squared / (8 * n * x);
        term1 *= (odd_squared - 4) / (8 * n * x);
        sum0 += term0;
        sum1 += term1;
    }
    const double scale = 1 / sqrt(2 * FBR_PI * x);
    return (fbr_bessel){scale * sum0, scale * sum1 / x};
}

double fbr_mean_decay(double x) {
    return x == 0 ? 1 : -expm1(-x) / x;
}
