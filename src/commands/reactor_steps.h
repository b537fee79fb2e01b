/* The reactor's worksheet. */
#ifndef FBR_COMMANDS_REACTOR_STEPS_H
#define FBR_COMMANDS_REACTOR_STEPS_H

#include "commands/shared.h"

void reactor_steps(sheet *s, const command_input *input);

#endif
