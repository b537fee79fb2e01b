/* The worksheet of a reactor with a kinetics file. */
#ifndef FBR_COMMANDS_REACTOR_NETWORK_STEPS_H
#define FBR_COMMANDS_REACTOR_NETWORK_STEPS_H

#include "case/steps.h"

/* Once the bed's exchange, or an ideal reactor's flow, has its steps: the rates, the balances and the size. */
void network_steps(worksheet *s, const fbr_reactor_input *in);

#endif
