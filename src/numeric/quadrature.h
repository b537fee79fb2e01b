/* Adaptive quadrature. */
#ifndef FBR_NUMERIC_QUADRATURE_H
#define FBR_NUMERIC_QUADRATURE_H

#include "numeric/function.h"

/* The integral of f from a to b, to a relative tolerance. NaN if that cannot be met. */
double fbr_integrate(fbr_function f, double a, double b, double tolerance);

#endif
