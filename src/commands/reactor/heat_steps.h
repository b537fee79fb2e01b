/* The worksheet of the reactor's feed and heat balance. */
#ifndef FBR_COMMANDS_REACTOR_HEAT_STEPS_H
#define FBR_COMMANDS_REACTOR_HEAT_STEPS_H

#include "commands/shared.h"

/* y_a0 and c_a0. */
void feed_steps(worksheet *s, const fbr_gas_input *gas);

/* Once the conversion has its step. */
void heat_steps(worksheet *s, const fbr_heat_input *in);

#endif
