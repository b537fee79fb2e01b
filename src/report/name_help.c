#include "report/help_pages.h"

#include "base/number.h"
#include "commands/commands.h"
#include "commands/words.h"
#include "report/option_list.h"
#include "study/derived.h"
#include "tables/rows.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum { LABEL_WIDTH = 12, MOST_FORMULAS = 10, MOST_SYMBOLS = 1000 };

static void put_fact(output *o, const char *label, const char *text) {
    put_format(o, "  %-*s", LABEL_WIDTH, label);
    put_wrapped(o, text, LABEL_WIDTH + 2, LABEL_WIDTH + 2);
}

static void put_quantity(output *o, const schema *s, size_t slot) {
    const quantity *q = s->at[slot].q;
    const char *si = unit_label(q->dimension, UNITS_SI);
    const double usual = schema_default(s, slot);
    message text;
    message_clear(&text);
    say(&text, "%s: %s", q->name, q->meaning);
    put_wrapped(o, text.text, 0, 2);
    put_char(o, '\n');
    if (book_words(q->name)) {
        put_fact(o, "in books", book_words(q->name));
    }
    if (is_numeric(q)) {
        put_fact(o, "unit", *si ? si : "none; it is a pure number");
    }
    if (!is_input(q)) {
        put_fact(o, "given as", "it is only a result");
        return;
    }
    put_fact(o, "given as", flag_of(q->name).text);
    message_clear(&text);
    if (q->kind == WORD) {
        say_words(q, &text);
        put_fact(o, "choices", text.text);
    }
    if (!isnan(usual)) {
        put_fact(o, "default", is_numeric(q) ? numeral_of(usual, 6).text : word_of(q, usual));
    } else {
        put_fact(o, "default", q->out ? "none; it is worked out unless it is given" : "none");
    }
    if (is_numeric(q)) {
        put_fact(o, "range", fbr_limits_of(q->range)->words);
    }
}

static void put_formulas(output *o, const known_formula *list) {
    size_t count = 0;
    for (const known_formula *each = list; each && count < MOST_FORMULAS; each = each->next) {
        put(o,
            count++ > 0 ? "" : (each->next ? "\nFormulas; --explain shows which one a case takes\n" : "\nFormula\n"));
        message line;
        message_clear(&line);
        say(&line, each->kind == STEP_FORMULA ? "%s = %s" : "%s: %s", each->name, each->text);
        put_spaces(o, 2);
        put_wrapped(o, line.text, 2, 4);
        message_clear(&line);
        say(&line, "(fbr %s; %s)", each->command->name, source_of(each->name, each->source));
        put_spaces(o, 6);
        put_wrapped(o, line.text, 6, 6);
    }
}

/* `room` holds each command's schema in turn. */
static bool put_everywhere(output *o, const schema *s, bool is_chosen, size_t slot, schema *room, pool *memory) {
    const char *name = s->at[slot].q->name;
    known_formula *list = NULL;
    message owners;
    message_clear(&owners);
    put_quantity(o, s, slot);
    bool has_memory = true;
    const char *told = ""; /* the last meaning that a command has of its own */
    for (size_t i = 0; command_at(i); i++) {
        schema_build(room, command_at(i));
        const size_t own = schema_find_own(room, name);
        if (own != NO_SLOT && strcmp(room->at[own].q->name, name) == 0) {
            say(&owners, "%s%s", owners.length > 0 ? ", " : "", command_at(i)->name);
            if (!is_chosen && strcmp(room->at[own].q->meaning, told) != 0 &&
                strcmp(room->at[own].q->meaning, s->at[slot].q->meaning) != 0) {
                told = room->at[own].q->meaning;
                put_fact(o, command_at(i)->name, told);
            }
            has_memory = has_memory && ((is_chosen && command_at(i) != s->command) ||
                                        formulas_gather(command_at(i), name, memory, &list));
        }
    }
    put_fact(o, "commands", owners.length > 0 ? owners.text : s->command->name);
    put_formulas(o, list);
    return has_memory;
}

static int by_name(const void *a, const void *b) {
    const char *names[] = {(*(const quantity *const *)a)->name, (*(const quantity *const *)b)->name};
    char folded[2][NAME_SIZE];
    fold_name(names[0], folded[0]);
    fold_name(names[1], folded[1]);
    return strcmp(folded[0], folded[1]) != 0 ? strcmp(folded[0], folded[1]) : strcmp(names[0], names[1]);
}

/* Each name has the meaning that it has in the first command. */
static void put_symbols(output *o, schema *room) {
    const quantity *symbols[MOST_SYMBOLS];
    size_t count = 0;
    for (size_t i = 0; command_at(i); i++) {
        schema_build(room, command_at(i));
        for (size_t slot = 0; slot < room->count; slot++) {
            size_t earlier = 0;
            while (earlier < count && strcmp(symbols[earlier]->name, room->at[slot].q->name) != 0) {
                earlier++;
            }
            assert(count < MOST_SYMBOLS);
            symbols[count] = room->at[slot].q;
            count += earlier == count;
        }
    }
    qsort(symbols, count, sizeof(const quantity *), by_name);
    put(o, "# Symbols\n\n`fbr help symbols` prints this page from the commands' own tables. `fbr help NAME` says more "
           "of any one name.\n\n");
    put_markdown_row(o, (const char *const[]){"name", "SI unit", "meaning"}, 3, "lll");
    for (const quantity *const *q = symbols; q < symbols + count; q++) {
        put_markdown_row(o, (const char *const[]){(*q)->name, unit_label((*q)->dimension, UNITS_SI), (*q)->meaning}, 3,
                         NULL);
    }
}

/* A step that only copies a value, or follows from the names' meanings, is none. */
static bool is_correlation(const known_formula *f) {
    return is_from_literature(source_of(f->name, f->source)) && strpbrk(f->text, "*/^(");
}

static bool have_same_result(const known_formula *a, const known_formula *b) {
    return a->command == b->command && strcmp(a->name, b->name) == 0;
}

/* The alternatives for one result stand together, where the first of them comes. */
static void put_alternatives(output *o, const known_formula *list, const known_formula *first) {
    for (const known_formula *earlier = list; earlier != first; earlier = earlier->next) {
        if (is_correlation(earlier) && have_same_result(earlier, first)) {
            return;
        }
    }
    for (const known_formula *each = first; each; each = each->next) {
        if (is_correlation(each) && have_same_result(each, first)) {
            put_format(o, "| %s | `%s` | %s |\n", each->name, each->text, source_of(each->name, each->source));
        }
    }
}

static bool put_correlations(output *o, pool *memory) {
    known_formula *list = NULL;
    for (size_t i = 0; command_at(i); i++) {
        if (!formulas_gather(command_at(i), NULL, memory, &list)) {
            return false;
        }
    }
    put(o, "# Formulas\n\n`fbr help formulas` prints this page from the steps of the worked solutions, which the tests "
           "hold against the library.\nAll values are in SI. `fbr help symbols` lists the names. The manual has the "
           "references,\nand says which of these are checked against a published figure.\n\n"
           "A formula stands under the first command that uses it. Where a result has several, the options and inputs "
           "of a\ncase choose among them, and `--explain` shows which one it took.\n");
    const command *last = NULL;
    for (const known_formula *each = list; each; each = each->next) {
        if (!is_correlation(each)) {
            continue;
        }
        if (each->command != last) {
            last = each->command;
            put_format(o, "\n## %s\n\n| result | formula | source |\n| --- | --- | --- |\n", last->name);
        }
        put_alternatives(o, list, each);
    }
    return true;
}

static bool put_topic(output *o, const schema *s, bool is_chosen, const char *name, schema *room, pool *memory,
                      message *why) {
    if (same_name(name, "symbols")) {
        put_symbols(o, room);
        return true;
    }
    if (same_name(name, "formulas")) {
        return put_correlations(o, memory) || NO_MEMORY(why);
    }
    const option_id id = option_named(name);
    if (id != OPTION_COUNT) {
        put_format(o, "--%s %s\n  ", options[id].name, options[id].value);
        put_wrapped(o, options[id].meaning, 2, 2);
        return true;
    }
    /* A command's own name comes before another's alias. */
    const schema *owner = s;
    for (size_t i = 0; !is_chosen && command_at(i) && schema_find_own(owner, name) == NO_SLOT; i++) {
        schema_build(room + 1, command_at(i));
        owner = room + 1;
    }
    owner = schema_find_own(owner, name) == NO_SLOT ? s : owner;
    const size_t slot = schema_quantity(owner, name, why);
    return slot != NO_SLOT && (put_everywhere(o, owner, is_chosen, slot, room, memory) || NO_MEMORY(why));
}

bool put_help_on_name(output *o, const schema *s, bool is_chosen, const char *name, message *why) {
    pool memory = {0};
    schema *room = pool_take(&memory, 2, sizeof *room);
    const bool is_put = room ? put_topic(o, s, is_chosen, name, room, &memory, why) : NO_MEMORY(why);
    pool_free(&memory);
    return is_put;
}
