/* Conversion in ideal reactors of any order, at constant gas volume. */
#ifndef FBR_CORE_REACTOR_IDEAL_H
#define FBR_CORE_REACTOR_IDEAL_H

#include "fbr/reactor.h"

/* The Damkohler number is at the feed's concentration. */
double fbr_plug_conversion(double damkohler, double order);
double fbr_mixed_conversion(double damkohler, double order);

/* The gas's density and flow, and the feed: all that an ideal reactor needs of its setting. */
bool fbr_find_ideal_feed(const fbr_reactor_input *in, fbr_reactor_result *out);

/* The models plug and mixed, for a rate constant. */
bool fbr_solve_ideal(const fbr_reactor_input *in, fbr_reactor_result *out);

#endif
