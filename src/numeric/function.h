/* A real function of one variable, as the solvers see it. */
#ifndef FBR_NUMERIC_FUNCTION_H
#define FBR_NUMERIC_FUNCTION_H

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

#endif
