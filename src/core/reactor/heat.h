/* The reactor's feed, and its heat balance. Gas volume stays constant. */
#ifndef FBR_CORE_REACTOR_HEAT_H
#define FBR_CORE_REACTOR_HEAT_H

#include "core/common/check.h"
#include "fbr/reactor.h"

bool fbr_heat_check(const fbr_heat_input *in, fbr_diagnosis *d);

/* y_a0, c_a0 and feed_a, as far as the inputs allow, once the bed's gas and vessel are known. */
void fbr_feed_find(const fbr_reactor_input *in, const fbr_bed_properties *bed, fbr_heat_balance *out, fbr_diagnosis *d);

/* The rest, once the conversion is known. */
bool fbr_heat_find(const fbr_reactor_input *in, fbr_reactor_result *out);

#endif
