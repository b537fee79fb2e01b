/* The regimes of fluidization. */
#ifndef FBR_CORE_PROPERTIES_REGIME_H
#define FBR_CORE_PROPERTIES_REGIME_H

#include "core/properties/particle.h"

/* Fills in the bounds, and gives the regime at in->u_0. Both need the particle and the fluid. */
fbr_regime fbr_regime_find(const fbr_particle_input *in, const fbr_gas_properties *gas,
                           const fbr_powder_properties *powder, fbr_regime_bounds *out, fbr_diagnosis *d);

#endif
