/* Initial-value problems, with error control and a stopping event. */
#ifndef FBR_NUMERIC_ODE_H
#define FBR_NUMERIC_ODE_H

#include <stdbool.h>
#include <stddef.h>

enum { FBR_ODE_MAX_SIZE = 4 };

typedef struct {
    double x, y[FBR_ODE_MAX_SIZE];
} fbr_ode_state;

typedef struct {
    size_t size;
    bool (*slope)(const fbr_ode_state *state, double *dy, void *context); /* false: undefined here */
    double (*event)(const fbr_ode_state *state, void *context);           /* stop where this rises to 0; may be NULL */
    void *context;
    double tolerance;  /* relative, for each step */
    double floor;      /* an absolute error that always passes */
    double first_step; /* no longer than the shortest feature at the start */
} fbr_ode;

typedef enum { FBR_ODE_AT_END, FBR_ODE_AT_EVENT, FBR_ODE_UNDEFINED, FBR_ODE_STALLED } fbr_ode_outcome;

/* Advances the state towards x = end. */
fbr_ode_outcome fbr_ode_integrate(const fbr_ode *ode, fbr_ode_state *state, double end);

#endif
