/* The worksheet of the catalyst's rate constant and activity, and of a rate constant in the ideal reactors. */
#ifndef FBR_COMMANDS_REACTOR_CATALYST_STEPS_H
#define FBR_COMMANDS_REACTOR_CATALYST_STEPS_H

#include "case/steps.h"

/* Where the activity is not 1, the steps from here on multiply each rate constant by it. */
void activity_steps(worksheet *s, const fbr_reactor_input *in);

/* k from k_mass, and k_bed. */
void rate_constant_steps(worksheet *s);

/* The size, and any products, in plug or mixed flow. */
void ideal_reactor_steps(worksheet *s, const fbr_reactor_input *in);

#endif
