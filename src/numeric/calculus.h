/* Roots, peaks and integrals of a function of one variable. */
#ifndef FBR_NUMERIC_CALCULUS_H
#define FBR_NUMERIC_CALCULUS_H

/* A real function of one variable, as the solvers see it. */
#define FBR_PI 3.14159265358979323846

/* `at` returns NaN where the function is not defined. */
typedef struct {
    double (*at)(double x, void *context);
    void *context;
} fbr_function;

typedef struct {
    double x, y;
} fbr_point;

static inline fbr_point fbr_sample(fbr_function f, double x) {
    return (fbr_point){x, f.at(x, f.context)};
}

/* Closes in on the sign change between a and b, to a relative tolerance in x (0: to the last bit).
 * The caller judges y: it stays large at a jump, and is NaN where the search met a hole. */
fbr_point fbr_root_between(fbr_function f, fbr_point a, fbr_point b, double tolerance);

/* The root in x > 0 of a rising function, searched for outwards from guess, first by `factor` > 1.
 * Returns 0 if f is positive throughout, INFINITY if negative throughout, and NaN at a hole. */
double fbr_root_of_rising(fbr_function f, double guess, double factor, double tolerance);

/* The greatest value of sign*f between low and high, starting from a point inside that beats both ends.
 * The tolerance is relative, in x. */
fbr_point fbr_peak_between(fbr_function f, double sign, double low, fbr_point inside, double high, double tolerance);

/* The least x > 0 with f(x) = x, to a relative tolerance, for a positive f that mostly rises more slowly than x does.
 * The search starts at a guess below that x, and doubles it while f is undefined. f is last called at the answer.
 * Returns INFINITY if f stays above x up to `highest`, and NaN at a hole. */
double fbr_fixed_point(fbr_function f, double guess, double highest, double tolerance);

/* The same in a few more steps, for an f that may also fall. */
double fbr_least_fixed_point(fbr_function f, double guess, double highest, double tolerance);

/* The integral of f from a to b, to a relative tolerance. NaN if that cannot be met. */
double fbr_integrate(fbr_function f, double a, double b, double tolerance);

#endif
