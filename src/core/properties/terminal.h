/* The terminal velocity of a particle (Haider and Levenspiel 1989). */
#ifndef FBR_CORE_PROPERTIES_TERMINAL_H
#define FBR_CORE_PROPERTIES_TERMINAL_H

#include "fbr/particle.h"

/* Re at the terminal velocity, by the explicit formula or the drag curve. */
double fbr_terminal_reynolds(fbr_ut_method method, double d_p_star, double sphericity);

/* Of a particle of this size and otherwise like the powder's, m/s. */
double fbr_terminal_velocity(const fbr_powder_input *in, const fbr_gas_properties *gas,
                             const fbr_powder_properties *powder, double size);

#endif
