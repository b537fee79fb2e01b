#include "commands/names.h"

#include "commands/commands.h"

#include <stdint.h>
#include <string.h>

size_t schema_nearest(const schema *s, const char *name, bool only_inputs, size_t *distance) {
    char folded[NAME_SIZE];
    char own[NAME_SIZE];
    fold_name(name, folded);
    size_t nearest = 0;
    size_t best = SIZE_MAX;
    for (size_t slot = 0; slot < s->count; slot++) {
        const quantity *q = s->at[slot].q;
        fold_name(q->name, own);
        const size_t edits = name_distance(name, q->name);
        /* An abbreviation counts as close, and a tie goes to the name with the same first letter. */
        const bool is_abbreviation = edits > 1 && strlen(folded) >= 3 && starts_with(own, folded);
        const size_t score = is_abbreviation ? 3 : 2 * edits + (own[0] != folded[0]);
        if ((is_input(q) || !only_inputs) && score < best) {
            nearest = slot;
            best = score;
            *distance = edits;
        }
    }
    return nearest;
}

size_t schema_quantity(const schema *s, const char *name, message *why) {
    const size_t slot = schema_find(s, name);
    if (slot == NO_SLOT) {
        size_t distance = 0;
        const char *nearest = s->at[schema_nearest(s, name, false, &distance)].q->name;
        (void)REFUSE(why, "%s has no quantity \"%.40s\"; did you mean %s?", s->command->name, name, nearest);
    }
    return slot;
}

static const command *other_command_taking(const schema *s, const char *name) {
    for (size_t i = 0; command_at(i); i++) {
        schema other;
        schema_build(&other, command_at(i));
        const size_t slot = schema_find(&other, name);
        if (slot != NO_SLOT && is_input(other.at[slot].q) && other.command != s->command) {
            return other.command;
        }
    }
    return NULL;
}

size_t schema_input(const schema *s, const char *name, message *why) {
    const size_t slot = schema_find(s, name);
    if (slot != NO_SLOT && is_input(s->at[slot].q)) {
        return slot;
    }
    if (slot == NO_SLOT) {
        size_t distance = 0;
        const char *nearest = s->at[schema_nearest(s, name, true, &distance)].q->name;
        const command *other = other_command_taking(s, name);
        (void)REFUSE(why, "%s has no input \"%.40s\"%s%s%s; did you mean %s?", s->command->name, name,
                     other ? " (fbr " : "", other ? other->name : "", other ? " has)" : "", flag_of(nearest).text);
    } else {
        const char *own = s->at[slot].q->name;
        const bool is_like_k = lower_case(own[0]) == 'k' && schema_find(s, "k") != NO_SLOT;
        (void)REFUSE(why, "%s is a result, not an input; %sto aim at it, use --solve INPUT --target %s=VALUE", own,
                     is_like_k ? "the rate constant is --k, and " : "", own);
    }
    return NO_SLOT;
}

size_t schema_number_input(const schema *s, const char *name, message *why) {
    const size_t slot = schema_input(s, name, why);
    if (slot != NO_SLOT && s->at[slot].q->kind != NUMBER) {
        const quantity *q = s->at[slot].q;
        (void)REFUSE(why, "%s does not vary smoothly; sweep it instead, as in %s %s", q->name, flag_of(q->name).text,
                     q->kind == WHOLE ? "1:1:10" : "a,b,c");
        return NO_SLOT;
    }
    return slot;
}
