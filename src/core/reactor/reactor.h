/* The reactor calculation from end to end, for any model. */
#ifndef FBR_CORE_REACTOR_REACTOR_H
#define FBR_CORE_REACTOR_REACTOR_H

#include "fbr/reactor.h"

/* fbr_reactor_solve, for a caller that has already held each input against its range. */
fbr_status fbr_reactor_solve_in_range(const fbr_reactor_input *in, fbr_reactor_result *out);

/* Starts a result with nothing set. */
void fbr_reactor_begin(fbr_reactor_result *out);

/* The same, less what only describes the bed: its ideal reactors, shares and resistances, and its best yield. */
fbr_status fbr_reactor_solve_essentials(const fbr_reactor_input *in, fbr_reactor_result *out);

#endif
