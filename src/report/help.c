#include "report/help_pages.h"

#include "base/number.h"
#include "case/value.h"
#include "commands/commands.h"
#include "report/option_list.h"

#include <string.h>

enum { FLAG_WIDTH = 19, UNIT_WIDTH = 8, MARGIN = 2 + FLAG_WIDTH + 1 + UNIT_WIDTH + 1 };

#define USAGE "fbr: fluidized bed design\nUsage: fbr [COMMAND] [FILE] [OPTIONS]\n"

const char *const help_notes[] = {
    "A bare number is SI, and a unit may follow it: 3cm/s, 500C, 2barg, 90%, 500Nm3/h. Names ignore case, _ and -. "
    "X, H, W, D, T and P stand for conversion, height, weight, diffusivity, temperature and pressure.",
    "Any input takes many values: 0.5:0.05:0.95 (start:step:stop), 5..40cm@8 (8 points), 0.1..10@21log, or a list "
    "such as 0.5,0.9. 32cm+-20% is an uncertain value, and 5..40cm is a range for an optimum.",
    NULL};

const char *const exit_meanings[EXIT_FLAGGED + 1] = {"done", "a file could not be read or written", "bad input",
                                                     "no physical solution",
                                                     "a warning under --strict, or a failed --check"};

/* Breaks before a flag, with backslashes, so that it can be pasted. */
static void put_example(output *o, const command *c) {
    const bool is_default = c == &reactor_command;
    put_format(o, "  fbr%s%s", is_default ? "" : " ", is_default ? "" : c->name);
    size_t column = 5 + (is_default ? 0 : 1 + strlen(c->name));
    for (const char *flag = c->example; flag;) {
        const char *next = strstr(flag, " --");
        const size_t length = next ? (size_t)(next - flag) : strlen(flag);
        if (column + length + 3 > PAGE_WIDTH) {
            put(o, " \\\n     ");
            column = 5;
        }
        put_format(o, " %.*s", (int)length, flag);
        column += length + 1;
        flag = next ? next + 1 : NULL;
    }
    put_char(o, '\n');
}

static void put_commands(output *o) {
    put(o, "\nCommands (with none, it is reactor)\n");
    for (size_t i = 0; command_at(i); i++) {
        put_format(o, "  %-11s %s\n", command_at(i)->name, command_at(i)->title);
    }
}

void put_usage(output *o) {
    put(o, USAGE);
    put_commands(o);
    put(o, "\nExample\n");
    put_example(o, &reactor_command);
    put(o, "\nfbr [COMMAND] --help lists the inputs.\n");
}

void say_input_help(const schema *s, size_t slot, message *text) {
    const quantity *q = s->at[slot].q;
    const double usual = schema_default(s, slot);
    say(text, "%s", (q->traits & IGNORED) && is_numeric(q) ? "accepted, but has no effect here" : q->meaning);
    if (q->kind == WORD) {
        say(text, "; ");
        say_words(q, text);
    }
    if (!isnan(usual) && q->kind != SWITCH) {
        say(text, " (default %s)", q->kind == WORD ? word_of(q, usual) : numeral_of(usual, 6).text);
    } else if ((q->traits & RESOLVED) && !strchr(q->meaning, ':')) {
        say(text, " (default by book and model)");
    }
}

static void put_entry(output *o, const char *name, const char *unit_text, const char *meaning) {
    const int room = (int)(MARGIN - 3 - (strlen(name) > FLAG_WIDTH ? strlen(name) : FLAG_WIDTH));
    put_format(o, "  %-*s %-*s", FLAG_WIDTH, name, room, unit_text);
    put_wrapped(o, meaning, MARGIN, MARGIN + 2);
}

static void put_input(output *o, const schema *s, size_t slot) {
    const quantity *q = s->at[slot].q;
    message text;
    message_clear(&text);
    say_input_help(s, slot, &text);
    for (size_t other = 0; other < s->count; other++) {
        if (are_rivals(s, slot, other) && q->one_of != ONE_BED_SIZE) {
            say(&text, "; or %s", flag_of(s->at[other].q->name).text);
        }
    }
    say(&text, "%s", q->one_of == ONE_BED_SIZE ? "; give one size" : "");
    put_entry(o, flag_of(q->name).text, unit_label(q->dimension, UNITS_SI), text.text);
}

static void put_inputs_by_group(output *o, const schema *s, bool pinned) {
    const char *group = "";
    for (size_t slot = 0; slot < s->count; slot++) {
        const quantity *q = s->at[slot].q;
        if (!is_input(q) || list_has(s->command->essential, q->name) || ((q->traits & PINNED) != 0) != pinned) {
            continue;
        }
        const char *own = pinned ? "Pinned values, which replace the computed ones" : s->at[slot].group;
        if (strcmp(group, own) != 0) {
            group = own;
            put_format(o, "\n%s\n", group);
        }
        put_input(o, s, slot);
    }
}

void put_short_help(output *o, const schema *s, bool is_chosen) {
    const command *c = s->command;
    if (!is_chosen) {
        put(o, USAGE);
        put_commands(o);
        put(o, "\nfbr COMMAND -h lists main inputs, --help --full all, and fbr help NAME one.\n");
        return;
    }
    put_format(o, "fbr %s: %s\n\n", c->name, c->title);
    const char *essential = c->essential;
    for (char name[NAME_SIZE]; next_word(&essential, name);) {
        const quantity *q = s->at[schema_find(s, name)].q;
        char meaning[2 * NAME_SIZE];
        (void)copy_text(meaning, sizeof meaning, q->meaning, (size_t)short_meaning_length(q));
        put_entry(o, flag_of(name).text, unit_label(q->dimension, UNITS_SI), meaning);
    }
    put(o, "\nExample\n");
    put_example(o, c);
    put_format(o, "\nfbr %s --help --full lists every input, and fbr help NAME one.\n", c->name);
}
void put_help(output *o, const schema *s, bool is_chosen) {
    const command *c = s->command;
    if (!is_chosen) {
        put(o, USAGE);
        put_commands(o);
        put(o, "\nfbr COMMAND --help lists the inputs of one. Those of reactor follow.\n\n");
    }
    put_format(o, "fbr %s: %s\n\nMain inputs\n", c->name, c->title);
    const char *essential = c->essential;
    char name[NAME_SIZE];
    while (next_word(&essential, name)) {
        put_input(o, s, schema_find(s, name));
    }
    put(o, "\nExample\n");
    put_example(o, c);
    put_inputs_by_group(o, s, false);
    put_inputs_by_group(o, s, true);
    message text;
    message_clear(&text);
    for (size_t slot = 0; slot < s->count; slot++) {
        if (s->at[slot].out) {
            say(&text, "%s ", s->at[slot].q->name);
        }
    }
    put(o, "\nResults, for --get\n  ");
    put_wrapped(o, text.text, 2, 2);
    put(o, "\nOptions\n");
    for (const option *each = options; each < options + OPTION_COUNT; each++) {
        message_clear(&text);
        say(&text, "--%s %s", each->name, each->value);
        put_entry(o, text.text, "", each->meaning);
    }
    for (size_t i = 0; help_notes[i]; i++) {
        put_char(o, '\n');
        put_wrapped(o, help_notes[i], 0, 0);
    }
    put(o, "\nExit status\n");
    for (int status = 0; status <= EXIT_FLAGGED; status++) {
        put_format(o, "  %d  %s\n", status, exit_meanings[status]);
    }
    put(o, is_chosen ? "\nfbr --help lists the other commands.\n" : "");
}
