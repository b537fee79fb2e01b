/* The quantities that a kinetics file adds to a command: its constants, and the results of its species and reactions.
 */
#ifndef FBR_COMMANDS_REACTOR_NETWORK_NAMES_H
#define FBR_COMMANDS_REACTOR_NETWORK_NAMES_H

#include "case/schema.h"

/* Does nothing without a file. A command that takes no kinetics only learns the file's species. */
bool add_network_names(schema *s, const kinetics_file *f, pool *memory, message *why);

typedef struct {
    char text[NAME_SIZE];
} joined_name;

/* "y_CO", and "rate_1" for the first reaction. */
joined_name name_with(const char *prefix, const char *own);
joined_name name_of_reaction(const char *prefix, size_t reaction);

#endif
