/* The list of commands, and the names that a user types. */
#ifndef FBR_COMMANDS_COMMANDS_H
#define FBR_COMMANDS_COMMANDS_H

#include "case/command.h"
#include "case/schema.h"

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

/* The quantity that an unknown name is a likely slip for; NO_SLOT if there is none. */
size_t schema_nearest(const schema *s, const char *name, bool only_inputs);

/* Does any command take this input? */
bool is_input_anywhere(const char *name);

/* Each says what is wrong with the name, and gives NO_SLOT, unless it is of the wanted kind. */
size_t schema_input(const schema *s, const char *name, message *why);
size_t schema_number_input(const schema *s, const char *name, bool may_be_whole, message *why);
size_t schema_quantity(const schema *s, const char *name, message *why);

#endif
