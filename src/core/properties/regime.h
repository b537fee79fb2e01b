/* The regimes of fluidization. */
#ifndef FBR_CORE_PROPERTIES_REGIME_H
#define FBR_CORE_PROPERTIES_REGIME_H

#include "core/properties/particle.h"

/* Fills in the bounds, and gives the regime at in->u_0. Both need the particle and the fluid. */
fbr_regime fbr_regime_find(const fbr_particle_input *in, const fbr_gas_properties *gas,
                           const fbr_powder_properties *powder, fbr_regime_bounds *out, fbr_diagnosis *d);

/* As fbr_particle_solve, less the percentiles of the sizes. */
fbr_status fbr_particle_solve_essentials(const fbr_particle_input *in, fbr_particle_result *out);

/* Where a fast bed starts, m/s (Bi, Grace and Zhu 1995), for Ar from 2 to 4e6. */
static inline double fbr_u_se(const fbr_gas_properties *gas, const fbr_powder_properties *powder) {
    return 1.53 * sqrt(powder->Ar) * (gas->mu / (gas->rho_g * powder->d_p));
}

#endif
