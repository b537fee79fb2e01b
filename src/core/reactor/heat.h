/* The reactor's feed, and its heat balance. */
#ifndef FBR_CORE_REACTOR_HEAT_H
#define FBR_CORE_REACTOR_HEAT_H

#include "core/common/check.h"
#include "fbr/reactor.h"

bool fbr_heat_check(const fbr_heat_input *in, fbr_diagnosis *d);

/* The input's gas, with a network's own reactant unless another is named. */
static inline fbr_gas_input fbr_feed_gas(const fbr_reactor_input *in) {
    fbr_gas_input gas = in->bed.gas;
    if (in->network && !gas.reactant) {
        gas.reactant = in->network->species[in->network->reactant];
    }
    return gas;
}
/* y_a0, c_a0 and feed_a, as far as the inputs allow, once the bed's gas and vessel are known. */
void fbr_feed_find(const fbr_reactor_input *in, const fbr_bed_properties *bed, fbr_heat_balance *out, fbr_diagnosis *d);

/* The heat that a plain reaction gives off, W. */
static inline double fbr_heat_of_one_reaction(const fbr_reactor_input *in, const fbr_reactor_result *out) {
    return 0 - in->heat.heat_of_reaction * out->heat.feed_a * out->size.conversion;
}

/* The rest, once the conversion is known. heat_made may be unset. */
bool fbr_heat_find(const fbr_reactor_input *in, double heat_made, fbr_reactor_result *out);

#endif
