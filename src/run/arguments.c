#include "run/arguments.h"

#include "commands/commands.h"
#include "commands/names.h"
#include "text/number.h"

#include <string.h>

static bool refuse_name(const schema *s, const char *name, message *why) {
    size_t distance = NAME_SIZE;
    (void)schema_nearest(s, name, true, &distance);
    for (size_t id = 0; id < OPTION_COUNT && schema_find(s, name) == NO_SLOT; id++) {
        if (name_distance(name, options[id].name) < (distance < 3 ? distance : 3)) {
            return REFUSE(why, "there is no option --%.40s; did you mean --%s?", name, options[id].name);
        }
    }
    return schema_input(s, name, why) != NO_SLOT;
}

static bool refuse_stray(const char *word, const char *previous, message *why) {
    if (command_named(word)) {
        return REFUSE(why, "the command goes first: fbr %.40s ...", word);
    }
    if (previous && unit_is_known(word)) {
        return REFUSE(why, "\"%.40s\" stands alone; join a unit to its number, as in %.40s%.40s, or quote both", word,
                      previous, word);
    }
    if (*word == '-' && word[1]) {
        return REFUSE(why, "flags start with two dashes, as in -%.40s", word);
    }
    return REFUSE(why, "\"%.40s\" belongs to no flag; write --name value, and quote a value that has spaces", word);
}

typedef struct {
    const char *const *words;
    int count, next;
} word_reader;

static const char *take_value(word_reader *r) {
    return r->next < r->count && !starts_with(r->words[r->next], "--") ? r->words[r->next++] : NULL;
}

static bool read_flag(const schema *s, word_reader *r, arguments *a, message *why) {
    const char *word = r->words[r->next++] + 2;
    const size_t length = strcspn(word, "=");
    const char *text = word[length] ? word + length + 1 : NULL;
    char name[NAME_SIZE];
    (void)copy_text(name, sizeof name, word, length);
    const size_t slot = schema_find(s, name);
    if (slot != NO_SLOT && is_input(s->at[slot].q)) {
        text = text ? text : take_value(r);
        a->input[slot] = text || s->at[slot].q->kind != SWITCH ? text : "true";
        a->position[slot] = r->next;
        return a->input[slot] || REFUSE(why, "--%s needs a value: the %s", name, s->at[slot].q->meaning);
    }
    const option_id id = option_named(name);
    if (id == OPTION_COUNT) {
        return refuse_name(s, name, why);
    }
    if (!*options[id].value) {
        a->option[id] = "";
        return !text || REFUSE(why, "--%s takes no value", name);
    }
    a->option[id] = text ? text : take_value(r);
    a->target_position = id == OPT_TARGET ? r->next : a->target_position;
    return (a->option[id] && *a->option[id]) ||
           REFUSE(why, "--%s needs a value: --%s %s", name, name, options[id].value);
}

bool arguments_read(const schema *s, int count, const char *const *words, arguments *a, message *why) {
    for (int i = 0; i < count; i++) {
        if (strcmp(words[i], "-h") == 0 || strcmp(words[i], "--help") == 0) {
            a->option[OPT_HELP] = "";
            return true;
        }
    }
    word_reader r = {words, count, 0};
    while (r.next < count) {
        if (!starts_with(words[r.next], "--")) {
            return refuse_stray(words[r.next], r.next > 0 ? words[r.next - 1] : NULL, why);
        }
        if (!read_flag(s, &r, a, why)) {
            return false;
        }
    }
    return true;
}

bool option_count(const arguments *a, option_id id, double least, double most, double *count, message *why) {
    const char *text = a->option[id];
    if (!text) {
        return true;
    }
    const size_t length = number_read(text, count);
    return (length > 0 && !text[length] && *count >= least && *count <= most && *count == floor(*count)) ||
           REFUSE(why, "--%s takes a whole number from %.0f to a limit of %.0f, not \"%.40s\"", options[id].name, least,
                  most, text);
}

bool option_choice(const arguments *a, option_id id, const char *words, int *choice, message *why) {
    char word[NAME_SIZE];
    const char *rest = words;
    for (int i = 0; a->option[id] && next_word(&rest, word); i++) {
        if (same_name(word, a->option[id])) {
            *choice = i;
            return true;
        }
    }
    return !a->option[id] ||
           REFUSE(why, "--%s takes one of: %s; not \"%.40s\"", options[id].name, words, a->option[id]);
}
