/* Looks up the names that a user types, and says what was probably meant. */
#ifndef FBR_COMMANDS_NAMES_H
#define FBR_COMMANDS_NAMES_H

#include "case/schema.h"

/* The quantity that an unknown name is a likely slip for; NO_SLOT if there is none. */
size_t schema_nearest(const schema *s, const char *name, bool only_inputs);

/* Does any command take this input? */
bool is_input_anywhere(const char *name);

/* Each says what is wrong with the name, and gives NO_SLOT, unless it is of the wanted kind. */
size_t schema_input(const schema *s, const char *name, message *why);
size_t schema_number_input(const schema *s, const char *name, bool may_be_whole, message *why);
size_t schema_quantity(const schema *s, const char *name, message *why);

#endif
