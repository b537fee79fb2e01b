/* The list of commands. */
#ifndef FBR_COMMANDS_COMMANDS_H
#define FBR_COMMANDS_COMMANDS_H

#include "case/command.h"

#define AS_DECLARATION(name, call) extern const command name##_command;
COMMAND_LIST(AS_DECLARATION)
#undef AS_DECLARATION

/* NULL just past the last, or if there is no such command. */
const command *command_at(size_t index);
const command *command_named(const char *name);

/* Defines `defaults` and `solve` for a command that only calls the library. */
#define CALLS_LIBRARY(name) \
    static void defaults(command_input *in) { \
        in->name = fbr_##name##_defaults(); \
    } \
    static fbr_status solve(const command_input *in, command_result *out) { \
        return fbr_##name##_solve(&in->name, &out->name); \
    }

#endif
