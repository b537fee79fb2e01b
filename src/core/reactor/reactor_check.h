/* What the reactor accepts, and the combinations that it refuses. */
#ifndef FBR_CORE_REACTOR_REACTOR_CHECK_H
#define FBR_CORE_REACTOR_REACTOR_CHECK_H

#include "fbr/reactor.h"

/* Each input's own range, and then the rules between inputs. */
bool fbr_reactor_check_ranges(const fbr_reactor_input *in, fbr_diagnosis *d);
bool fbr_reactor_check_rules(const fbr_reactor_input *in, fbr_diagnosis *d);

#endif
