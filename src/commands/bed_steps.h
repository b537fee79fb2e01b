/* The tables and worksheet of `bed`, for the commands that are made of it. */
#ifndef FBR_COMMANDS_BED_STEPS_H
#define FBR_COMMANDS_BED_STEPS_H

#include "commands/shared.h"

extern const section bed_sections[];

void fluidization_steps(worksheet *s, const fbr_fluidization_input *in);

#endif
