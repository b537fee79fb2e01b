/* A reactor with a network of reactions. */
#ifndef FBR_CORE_REACTOR_NETWORK_REACTOR_H
#define FBR_CORE_REACTOR_NETWORK_REACTOR_H

#include "core/network/chemistry.h"
#include "fbr/reactor.h"

/* In any model that takes one. Without is_whole, the ideal reactors over the same catalyst are left out. */
bool fbr_solve_network(const fbr_reactor_input *in, bool is_whole, fbr_reactor_result *out);

bool fbr_profile_network(const fbr_reactor_input *in, fbr_reactor_result *solved, fbr_profile_point *points,
                         size_t count);

#endif
