/* The plain first-order bed for many values of one input. */
#ifndef FBR_CORE_REACTOR_REACTOR_SWEEP_H
#define FBR_CORE_REACTOR_REACTOR_SWEEP_H

#include "fbr/reactor.h"

/* Conversion, height and weight, to the last bit as fbr_reactor_solve gives them, with `varied`, a member of `in`,
 * at each of `values`. It stops before a row that fails or has other warnings than `solved`, and may stop sooner.
 * Returns the rows done. */
size_t fbr_reactor_sweep(const fbr_reactor_input *in, const fbr_reactor_result *solved, const double *varied,
                         const double *values, size_t count, double (*sizes)[3]);

#endif
