/* The rate constant of one reaction, as it is given and at the bed's temperature. */
#ifndef FBR_CORE_REACTOR_RATE_CONSTANT_H
#define FBR_CORE_REACTOR_RATE_CONSTANT_H

#include "fbr/reactor.h"

/* Fills in k and k_bed, for a solid of this density. */
bool fbr_find_rate_constant(const fbr_reactor_input *in, double rho_s, fbr_reactor_result *out);

#endif
