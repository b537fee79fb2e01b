#include "case/schema.h"

#include <assert.h>
#include <stdint.h>
#include <string.h>

static_assert(sizeof(fbr_model) == sizeof(int), "words are read and written as int");

static size_t hash_of(const char *name) {
    size_t hash = 0;
    for (; *name; name++) {
        hash = *name == '_' || *name == '-' || *name == ' ' ? hash : hash * 37 + (unsigned char)lower_case(*name);
    }
    return hash % NAME_TABLE_SIZE;
}

static size_t find_name(const schema *s, const char *name) {
    for (size_t at = hash_of(name); s->by_name[at] != NO_SLOT; at = (at + 1) % NAME_TABLE_SIZE) {
        const char *own = s->at[s->by_name[at]].q->name;
        if (strcmp(own, name) == 0 || same_name(own, name)) {
            return s->by_name[at];
        }
    }
    return NO_SLOT;
}

size_t schema_find(const schema *s, const char *name) {
    static const char letters[] = "xhwdtp";
    static const char *const meant[] = {"conversion", "height", "weight", "diffusivity", "temperature", "pressure"};
    const char *letter = name[0] && !name[1] ? strchr(letters, lower_case(name[0])) : NULL;
    return find_name(s, letter ? meant[letter - letters] : name);
}

void schema_build(schema *s, const command *c) {
    s->command = c;
    s->count = 0;
    memset(s->by_name, NO_SLOT, sizeof s->by_name);
    for (const section *part = c->sections; part->title; part++) {
        for (const quantity *q = part->quantities; q->name && s->count < MAX_SLOTS; q++) {
            size_t at = hash_of(q->name);
            while (s->by_name[at] != NO_SLOT) {
                at = (at + 1) % NAME_TABLE_SIZE;
            }
            s->by_name[at] = (unsigned char)s->count;
            s->at[s->count++] =
                (slot_entry){q, part->title, q->in ? part->in + q->in : 0, q->out ? part->out + q->out : 0};
        }
    }
    c->defaults(&s->defaults);
    s->temperature = find_name(s, "temperature");
    s->pressure = find_name(s, "pressure");
    s->order = find_name(s, "order");
    s->fluid_density = find_name(s, "rho_g");
    s->height = find_name(s, "height");
}

double read_field(const quantity *q, const unsigned char *field) {
    double number = NAN;
    if (is_numeric(q)) {
        memcpy(&number, field, sizeof number);
    } else if (q->kind == WORD) {
        int index = 0;
        memcpy(&index, field, sizeof index);
        number = *q->words[index] ? (double)index : NAN;
    } else if (q->kind == SWITCH) {
        number = *field != 0;
    }
    return number;
}

double schema_default(const schema *s, size_t slot) {
    const slot_entry *e = &s->at[slot];
    return e->in ? read_field(e->q, (const unsigned char *)&s->defaults + e->in - 1) : NAN;
}

int short_meaning_length(const quantity *q) {
    return (int)strcspn(q->meaning, ":;");
}

const char *word_of(const quantity *q, double number) {
    if (isnan(number) || (q->kind != WORD && q->kind != SWITCH)) {
        return NULL;
    }
    return q->kind == WORD ? q->words[(int)number] : (number != 0 ? "true" : "false");
}

fbr_interval valid_interval(const quantity *q) {
    const fbr_limits *limits = fbr_limits_of(q->range);
    return (fbr_interval){limits->low == FBR_TINY ? 0 : limits->low,
                          limits->high == FBR_HUGE ? INFINITY : limits->high};
}

fbr_interval likely_interval(const quantity *q) {
    const fbr_interval valid = valid_interval(q);
    if (isfinite(valid.high)) {
        return (fbr_interval){fbr_unfold(valid, valid.high > 10 ? -9 : -6), fbr_unfold(valid, 3)};
    }
    const double high = q->usual.high > 0 ? q->usual.high : 1e6;
    return (fbr_interval){valid.low + (q->usual.low > 0 ? q->usual.low : fmin(1e-6 * high, 1e-5)), valid.low + high};
}

flag_name flag_of(const char *name) {
    flag_name flag = {"--"};
    const bool is_symbol = name[1] == '_' && strlen(name) <= 4 && name[0] != 'x';
    char *to = flag.text + 2;
    for (const char *at = name; *at; at++) {
        if (*at != '_' || !is_symbol) {
            *to++ = (char)(*at == '_' ? '-' : *at);
        }
    }
    return flag;
}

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
