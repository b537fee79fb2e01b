/* The bubbling bed for a rate constant, by any model. */
#ifndef FBR_CORE_REACTOR_ONE_REACTION_H
#define FBR_CORE_REACTOR_ONE_REACTION_H

#include "core/models/model.h"

/* Without is_whole, the results that only describe the bed are left out. */
bool fbr_solve_one_reaction(const fbr_reactor_input *in, bool is_whole, fbr_reactor_result *out);

bool fbr_profile_one_reaction(const fbr_reactor_input *in, fbr_reactor_result *solved, fbr_profile_point *points,
                              size_t count);

#endif
