/* The reactor's tables and worksheet, for it and for the commands that are made of it. */
#ifndef FBR_COMMANDS_REACTOR_REACTOR_STEPS_H
#define FBR_COMMANDS_REACTOR_REACTOR_STEPS_H

#include "commands/shared.h"

extern const section reactor_sections[];
extern const quantity reactor_profile_columns[];

void reactor_steps(worksheet *s, const fbr_reactor_input *in);

#endif
