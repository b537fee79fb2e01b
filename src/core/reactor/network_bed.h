/* Kunii and Levenspiel's bubbling bed for a network, with the gas's own velocity at each height. */
#ifndef FBR_CORE_REACTOR_NETWORK_BED_H
#define FBR_CORE_REACTOR_NETWORK_BED_H

#include "core/network/march.h"
#include "fbr/reactor.h"

/* `out` holds the bed's setting. It gets the size and the bubbles at the feed's velocity, and `state` gets the exit's.
 * catalyst_per_volume is in kg or m3, as the rates are. */
bool fbr_size_network_bed(const fbr_reactor_input *in, fbr_chemistry *c, double catalyst_per_volume,
                          double state[FBR_MAX_STATE], fbr_reactor_result *out);

bool fbr_profile_network_bed(const fbr_reactor_input *in, fbr_chemistry *c, double catalyst_per_volume,
                             fbr_reactor_result *solved, fbr_profile_point *points, size_t count);

#endif
