#include "report/option_list.h"

#include "base/words.h"

#define AS_ROW(constant, name, value, meaning) {name, value, meaning},
const option options[OPTION_COUNT] = {OPTION_LIST(AS_ROW)};

option_id option_named(const char *name) {
    size_t id = 0;
    while (id < OPTION_COUNT && (lower_case(*name) != *options[id].name || !same_name(options[id].name, name))) {
        id++;
    }
    return (option_id)id;
}
