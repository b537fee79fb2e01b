#include "case/plan.h"

#include <string.h>

/* Steps only need earlier steps, so one pass from the last finds all that is lacking. */
static void trace_back(const worksheet *s, bool is_lacking[MAX_SLOTS]) {
    for (size_t n = s->count; n-- > 0;) {
        const step *each = &s->steps[n];
        for (size_t i = 0; is_lacking[each->slot] && i < each->need_count; i++) {
            is_lacking[each->needs[i]] = !s->plan.available[each->needs[i]];
        }
    }
}

static void say_ways(const worksheet *s, size_t slot, message *text) {
    const schema *table = s->c->schema;
    const quantity *q = table->at[slot].q;
    if (s->ways[slot]) {
        say(text, "%s", s->ways[slot]);
        return;
    }
    say(text, "%s", q->supply ? q->supply : flag_of(q->name).text);
    for (size_t other = 0; !q->supply && other < table->count; other++) {
        if (are_rivals(table, slot, other) && !s->c->given[other]) {
            say(text, " or %s", flag_of(table->at[other].q->name).text);
        }
    }
    if (q->kind == WORD) {
        say(text, " ");
        say_words(q, text);
    }
}

static size_t find_missing(const worksheet *s, size_t slot, size_t missing[MAX_SLOTS]) {
    const schema *table = s->c->schema;
    bool is_lacking[MAX_SLOTS] = {false};
    for (size_t i = 0; i < table->count; i++) {
        is_lacking[i] = (slot == NO_SLOT ? s->is_required[i] : i == slot) && !s->plan.available[i];
    }
    trace_back(s, is_lacking);
    size_t count = 0;
    for (size_t i = 0; i < table->count; i++) {
        if (is_lacking[i] && !s->step_of[i] && is_input(table->at[i].q) && i != slot) {
            missing[count++] = i;
        }
    }
    return count;
}

size_t say_missing(const worksheet *s, size_t slot, message *text) {
    size_t missing[MAX_SLOTS];
    const size_t count = find_missing(s, slot, missing);
    for (size_t i = 0; i < count; i++) {
        const quantity *q = s->c->schema->at[missing[i]].q;
        say(text, "\n  %s (%.*s): give ", q->name, short_meaning_length(q), q->meaning);
        say_ways(s, missing[i], text);
    }
    return count;
}

void say_missing_flags(const worksheet *s, size_t slot, message *text) {
    size_t missing[MAX_SLOTS];
    const size_t count = find_missing(s, slot, missing);
    say(text, "needs ");
    for (size_t i = 0; i < count; i++) {
        say(text, "%s%s", list_joint(i, count, " and "), flag_of(s->c->schema->at[missing[i]].q->name).text);
    }
}

void say_unused(const worksheet *s, size_t slot, message *text) {
    const schema *table = s->c->schema;
    if (s->unused_advice[slot]) {
        say(text, "%s has no effect, since it %s", table->at[slot].q->name, s->unused_advice[slot]);
        return;
    }
    size_t nearest = NO_SLOT;
    size_t fewest = MAX_SLOTS;
    for (const step *each = s->steps; each < s->steps + s->count; each++) {
        size_t missing[MAX_SLOTS];
        const size_t count = step_needs(each, slot) ? find_missing(s, each->slot, missing) : 0;
        if (count > 0 && count < fewest) {
            nearest = each->slot;
            fewest = count;
        }
    }
    if (nearest == NO_SLOT) {
        say(text, "%s has no effect with the chosen options, and can be dropped", table->at[slot].q->name);
        return;
    }
    say(text, "%s has no effect, since %s also ", table->at[slot].q->name, table->at[nearest].q->name);
    say_missing_flags(s, nearest, text);
}
