#include "run/arguments.h"

#include "base/number.h"
#include "commands/commands.h"
#include "tables/text_file.h"

#include <string.h>

/* What people type for something that fbr spells otherwise; NULL for any other name. */
static const char *real_spelling(const char *name) {
    static const char *const guesses[][2] = {
        {"json", "--format json"},
        {"csv", "--format csv"},
        {"tsv", "--format tsv"},
        {"markdown md", "--format markdown"},
        {"steps showsteps work working", "--explain"},
        {"verbose v all details", "--full for the whole report, or --explain for each step"},
        {"quiet q short", "--brief, or --get NAMES"},
        {"o out output save", "> FILE for the report, or --plot FILE.svg for a drawing"},
        {"kcat", "--k for a rate constant per volume of solid, or --k-mass for one per mass"}};
    for (size_t i = 0; i < COUNT(guesses); i++) {
        if (list_has(guesses[i][0], name)) {
            return guesses[i][1];
        }
    }
    return NULL;
}

static bool refuse_name(const schema *s, const char *name, message *why) {
    if (real_spelling(name) && schema_find(s, name) == NO_SLOT) {
        return REFUSE(why, "there is no option --%.40s; use %s", name, real_spelling(name));
    }
    if (!*name) {
        return REFUSE(why, "-- alone names nothing; write a flag as --name, with no space");
    }
    const size_t nearest = schema_nearest(s, name, true);
    const size_t edits = nearest == NO_SLOT ? NAME_SIZE : name_distance(name, s->at[nearest].q->name);
    for (size_t id = 0; id < OPTION_COUNT && schema_find(s, name) == NO_SLOT; id++) {
        if (is_likely_slip(name, options[id].name) && name_distance(name, options[id].name) < edits &&
            !is_input_anywhere(name)) {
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
    if (*word == '-' && real_spelling(word + 1)) {
        return REFUSE(why, "there is no option %.40s; use %s", word, real_spelling(word + 1));
    }
    if (*word == '-' && word[1]) {
        return REFUSE(why, "flags start with two dashes, as in -%.40s", word);
    }
    return REFUSE(why, "\"%.40s\" belongs to no flag; write --name value, and quote a value that has spaces", word);
}

typedef struct {
    const char *const *words;
    int count, next;
    note_list *notes;
    pool *memory;
    message unknown; /* the names that are none of the command's */
} word_reader;

static const char *take_value(word_reader *r) {
    return r->next < r->count && !starts_with(r->words[r->next], "--") ? r->words[r->next++] : NULL;
}

/* A repeated option takes its last value, but lists of conditions add up. */
static bool take_option(const word_reader *r, option_id id, const char *text, const char **held, message *why) {
    if (*held && (id == OPT_CHECK || id == OPT_SUBJECT_TO)) {
        const size_t size = strlen(*held) + strlen(text) + 2;
        char *both = pool_take(r->memory, size, 1);
        if (!both) {
            return NO_MEMORY(why);
        }
        (void)snprintf(both, size, "%s,%s", *held, text);
        text = both;
    } else if (*held && (id == OPT_BATCH || id == OPT_FIT || id == OPT_GET)) {
        note(r->notes, "--%s is given twice, so --%s %.200s is dropped%s", options[id].name, options[id].name, *held,
             id == OPT_BATCH ? "" : "; for several names, join them with commas");
    }
    *held = text;
    return true;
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
        /* Reading goes on, so that all unknown names come in one message. */
        message fault;
        message_clear(&fault);
        (void)refuse_name(s, name, &fault);
        say_also(&r->unknown, &fault);
        while (take_value(r)) {
        }
        return true;
    }
    if (!*options[id].value) {
        a->option[id] = "";
        return !text || REFUSE(why, "--%s takes no value", name);
    }
    text = text ? text : take_value(r);
    a->target_position = id == OPT_TARGET ? r->next : a->target_position;
    return text && *text ? take_option(r, id, text, &a->option[id], why)
                         : REFUSE(why, "--%s needs a value: --%s %s", name, name, options[id].value);
}

static bool add_file(opening *o, const char *path, message *why) {
    if (o->file_count == MAX_CASE_FILES) {
        return REFUSE(why, "there are more case files than the limit of %d; merge some", MAX_CASE_FILES);
    }
    o->files[o->file_count++] = path;
    return true;
}

static bool refuse_command(const char *word, message *why) {
    for (size_t i = 0; command_at(i); i++) {
        if (is_likely_slip(word, command_at(i)->name)) {
            return REFUSE(why, "there is no command \"%.40s\"; did you mean %s?", word, command_at(i)->name);
        }
    }
    return REFUSE(why, "there is no command or file \"%.40s\"; fbr --help lists the commands", word);
}

static bool read_leading_words(int count, const char *const *words, opening *o, message *why) {
    for (; o->first_flag < count && *words[o->first_flag] != '-'; o->first_flag++) {
        const char *word = words[o->first_flag];
        if (same_name(word, "help")) {
            o->asks_for_help = true;
        } else if (!o->command && o->file_count == 0 && command_named(word)) {
            o->command = command_named(word);
        } else if (o->asks_for_help && !strpbrk(word, "./\\")) {
            o->topic = word;
        } else if (!strpbrk(word, "./\\") && !file_is_readable(word)) {
            return o->command || o->file_count > 0 ? refuse_stray(word, NULL, why) : refuse_command(word, why);
        } else if (!add_file(o, word, why)) {
            return false;
        }
    }
    return true;
}

bool opening_read(int count, const char *const *words, opening *o, message *why) {
    if (!read_leading_words(count, words, o, why)) {
        return false;
    }
    for (word_reader r = {.words = words, .count = count, .next = o->first_flag}; r.next < count;) {
        const char *word = words[r.next++];
        char name[NAME_SIZE];
        const size_t length = strcspn(word, "=");
        o->asks_for_help = o->asks_for_help || strcmp(word, "-h") == 0 || strcmp(word, "--help") == 0;
        o->is_help_full = o->is_help_full || strcmp(word, "--full") == 0;
        o->is_help_short = o->is_help_short || strcmp(word, "-h") == 0;
        const bool is_flag = starts_with(word, "--") && copy_text(name, sizeof name, word, length);
        const bool is_case = is_flag && option_named(name + 2) == OPT_CASE;
        if (is_case || (is_flag && same_name(name, "kinetics"))) {
            const char *path = word[length] ? word + length + 1 : take_value(&r);
            if (path && *path && is_case && !add_file(o, path, why)) {
                return false;
            }
            o->kinetics = path && *path && !is_case ? path : o->kinetics;
        }
    }
    return true;
}

bool arguments_read(const schema *s, int count, const char *const *words, arguments *a, note_list *notes, pool *memory,
                    message *why) {
    word_reader r = {.words = words, .count = count, .notes = notes, .memory = memory};
    bool is_read = true;
    while (is_read && r.next < count) {
        is_read = starts_with(words[r.next], "--")
                      ? read_flag(s, &r, a, why)
                      : refuse_stray(words[r.next], r.next > 0 ? words[r.next - 1] : NULL, why);
    }
    if (r.unknown.length > 0) {
        *why = r.unknown;
    }
    return is_read && r.unknown.length == 0;
}

bool option_count(const arguments *a, option_id id, double least, double most, double *count, message *why) {
    const char *text = a->option[id] ? a->option[id] : a->filed_option[id];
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
