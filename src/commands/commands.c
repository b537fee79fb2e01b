#include "commands/commands.h"

#include "base/words.h"

const command *command_at(size_t index) {
#define AS_POINTER(name, call) &name##_command,
    static const command *const commands[] = {COMMAND_LIST(AS_POINTER) NULL};
#undef AS_POINTER
    return commands[index];
}

const command *command_named(const char *name) {
    size_t i = 0;
    while (command_at(i) && !same_name(command_at(i)->name, name)) {
        i++;
    }
    return command_at(i);
}
