#include "commands/names.h"

#include "commands/commands.h"

#include <stdint.h>
#include <string.h>

size_t schema_nearest(const schema *s, const char *name, bool only_inputs) {
    size_t nearest = NO_SLOT;
    size_t fewest = SIZE_MAX;
    for (size_t slot = 0; slot < s->count; slot++) {
        const quantity *q = s->at[slot].q;
        if ((is_input(q) || !only_inputs) && is_likely_slip(name, q->name) && name_distance(name, q->name) < fewest) {
            nearest = slot;
            fewest = name_distance(name, q->name);
        }
    }
    return nearest;
}

/* Lists the commands that have the name, and returns how many do. */
static size_t say_owners(const char *name, bool only_inputs, message *text) {
    size_t count = 0;
    for (size_t i = 0; command_at(i); i++) {
        schema other;
        schema_build(&other, command_at(i));
        const size_t slot = schema_find(&other, name);
        if (slot != NO_SLOT && (is_input(other.at[slot].q) || !only_inputs) && count++ < 3) {
            say(text, "%sfbr %s", count > 1 ? ", " : "", other.command->name);
        }
    }
    return count;
}

bool is_input_anywhere(const char *name) {
    message ignored;
    message_clear(&ignored);
    return say_owners(name, true, &ignored) > 0;
}

/* False unless the name fits several of a file's. */
static bool say_spellings(const schema *s, const char *name, message *why) {
    size_t count = 0;
    for (size_t slot = 0; slot < s->count; slot++) {
        if (same_name(s->at[slot].q->name, name)) {
            (void)REFUSE(why, count++ == 0 ? "\"%.40s\" could be %s" : "%.0s or %s", name, s->at[slot].q->name);
        }
    }
    say(why, "%s", count > 0 ? "; spell it exactly" : "");
    return count > 0;
}
static void refuse_unknown(const schema *s, const char *name, bool only_inputs, message *why) {
    if (say_spellings(s, name, why)) {
        return;
    }
    message owners;
    message_clear(&owners);
    const size_t count = say_owners(name, only_inputs, &owners);
    const size_t nearest = schema_nearest(s, name, only_inputs);
    (void)REFUSE(why, "%s has no %s \"%.40s\"", s->command->name, only_inputs ? "input" : "quantity", name);
    if (count > 0) {
        say(why, " (%s%s)", owners.text, count == 1 ? " has" : (count > 3 ? " and others have" : " have"));
    }
    if (nearest != NO_SLOT && (count == 0 || strlen(name) > 3)) {
        say(why, "; did you mean %s?", only_inputs ? flag_of(s->at[nearest].q->name).text : s->at[nearest].q->name);
    } else {
        say(why, "; fbr %s --help lists them", s->command->name);
    }
}

size_t schema_quantity(const schema *s, const char *name, message *why) {
    const size_t slot = schema_find(s, name);
    if (slot == NO_SLOT) {
        refuse_unknown(s, name, false, why);
    }
    return slot;
}

size_t schema_input(const schema *s, const char *name, message *why) {
    const size_t slot = schema_find(s, name);
    if (slot != NO_SLOT && is_input(s->at[slot].q)) {
        return slot;
    }
    if (slot == NO_SLOT) {
        refuse_unknown(s, name, true, why);
    } else {
        const char *own = s->at[slot].q->name;
        const bool is_like_k = lower_case(own[0]) == 'k' && schema_find(s, "k") != NO_SLOT;
        (void)REFUSE(why, "%s is a result, not an input; %sto aim at it, use --solve INPUT --target %s=VALUE", own,
                     is_like_k ? "the rate constant is --k, and " : "", own);
    }
    return NO_SLOT;
}

size_t schema_number_input(const schema *s, const char *name, bool may_be_whole, message *why) {
    const size_t slot = schema_input(s, name, why);
    if (slot != NO_SLOT && !(may_be_whole ? is_numeric(s->at[slot].q) : s->at[slot].q->kind == NUMBER)) {
        const quantity *q = s->at[slot].q;
        (void)REFUSE(why, "%s does not vary smoothly; sweep it instead, as in %s %s", q->name, flag_of(q->name).text,
                     q->kind == WHOLE ? "1:1:10" : "a,b,c");
        return NO_SLOT;
    }
    return slot;
}
