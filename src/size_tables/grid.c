#include "size_tables/grid.h"

#include "base/words.h"
#include "tables/record.h"
#include "units/units.h"

#include <string.h>

enum { ROWS_JUDGED = 300 };

bool is_figure(const char *text) {
    static const char *const fillers[] = {
        "\xe2\x80\x93", "\xe2\x80\x94", "\xe2\x88\x92", "\xe2\x89\xa4", "\xe2\x89\xa5", "to ", "No.",
        "no.",          "No ",          "e-",           "e+",           "E-",           "E+"};
    if (*text == 'x') {
        return false; /* x0 and x50 are names */
    }
    bool has_digit = false;
    while (*text) {
        size_t length =
            strchr(has_digit ? "0123456789.,+-<>=#/x%'\"()" : "0123456789.,+-<>=#/x%'", *text) ? 1 : blank_length(text);
        for (size_t i = 0; length == 0 && i < COUNT(fillers); i++) {
            length = starts_with(text, fillers[i]) ? strlen(fillers[i]) : 0;
        }
        if (length == 0) {
            char word[NAME_SIZE];
            length = strcspn(text + 1, " +-()\xe2") + 1;
            length = length == 1 && lower_case(*text) == 'e' ? 0 : length;
            (void)copy_text(word, sizeof word, text, length);
            if (!has_digit || !(unit_is_known(word) || (lower_case(*text) == 'e' && is_digit(text[1])))) {
                return false;
            }
        }
        has_digit = has_digit || is_digit(*text);
        text += length > 0 ? length : 1;
    }
    return has_digit;
}

size_t grid_figures(const grid_row *row) {
    size_t count = 0;
    for (size_t i = 0; i < row->count; i++) {
        count += is_figure(row->cells[i]);
    }
    return count;
}

static bool rate_separator(text_file *f, record *r, char separator, size_t *score, message *why) {
    read_outcome outcome = READ_DONE;
    *score = 0;
    for (int row = 0; row < ROWS_JUDGED && (outcome = record_read(r, f, separator, why)) == READ_DONE; row++) {
        size_t figures = 0;
        for (size_t i = 0; i < r->count && figures < 2; i++) {
            figures += is_figure(record_cell(r, i));
        }
        *score += figures == 2;
    }
    return outcome != READ_FAILED;
}

/* A decimal comma can make a row seem split at commas, and a blank can be inside a cell, so those two come last. */
static bool choose_separator(grid *g, text_file *f, record *r, message *why) {
    static const char separators[] = {'\t', ';', '|', ',', ' '};
    const text_position top = text_mark(f);
    size_t best = 0;
    bool is_read = true;
    g->marks.separator = ',';
    for (size_t i = 0; is_read && i < sizeof separators; i++) {
        size_t score = 0;
        is_read = rate_separator(f, r, separators[i], &score, why);
        if (score > (separators[i] == ' ' ? 4 : 2) * best) {
            best = score;
            g->marks.separator = separators[i];
        }
        text_return(f, top);
    }
    text_release(f);
    return is_read;
}

char *plain_text(char *text) {
    char *end = text;
    for (const char *at = text; *at;) {
        const bool is_subscript =
            starts_with(at, "\xe2\x82") && (unsigned char)at[2] >= 0x80 && (unsigned char)at[2] <= 0x83;
        const size_t blanks = strspn(at, " \t\r\n");
        *end++ = (char)(is_subscript ? '0' + (at[2] & 3) : (blanks > 0 ? ' ' : *at));
        at += is_subscript ? 3 : (blanks > 0 ? blanks : 1);
    }
    *end = '\0';
    return text;
}

static bool keep_row(grid *g, const record *r, message *why) {
    grid_row *row = &g->rows[g->count++];
    char *text = pool_take(&g->memory, r->text.used + 1, 1);
    *row = (grid_row){r->line,      r->count,       pool_take(&g->memory, r->count + 1, sizeof(const char *)),
                      r->is_hashed, r->is_numbered, 0};
    if (!text || !row->cells) {
        return NO_MEMORY(why);
    }
    memcpy(text, r->text.bytes, r->text.used);
    for (size_t i = 0; i < r->count; i++) {
        row->cells[i] = plain_text(text + r->starts[i]);
        if (!r->is_hashed && is_figure(row->cells[i])) {
            marks_learn(&g->marks, row->cells[i]);
        }
    }
    return r->flaw == RECORD_SOUND || REFUSE(why, "%.200s, line %lu: %s", g->name, r->line, record_flaw(r));
}

bool grid_read(grid *g, text_file *f, size_t most_rows, message *why) {
    record r = {0};
    read_outcome outcome = READ_FAILED;
    g->name = f->name;
    g->rows = pool_take(&g->memory, most_rows, sizeof *g->rows);
    bool is_sound = g->rows ? choose_separator(g, f, &r, why) : NO_MEMORY(why);
    while (is_sound && (outcome = record_read(&r, f, g->marks.separator, why)) == READ_DONE) {
        is_sound = g->count < most_rows
                       ? keep_row(g, &r, why)
                       : REFUSE(why, "%.200s has more rows than the limit of %zu", g->name, most_rows / 10000 * 10000);
    }
    record_free(&r);
    return is_sound && outcome == READ_END;
}

enum { MOST_NAMES = 8 };

void list_add_name(name_list *list, const char *name) {
    if (list->count++ < MOST_NAMES) {
        say(&list->text, "%s\"%.40s\"", list->count > 1 ? ", " : "", name);
    }
}

void say_names(const name_list *list, message *text) {
    say(text, "%s", list->count > 0 ? list->text.text : "(none)");
    if (list->count > MOST_NAMES) {
        say(text, " and %zu more", list->count - MOST_NAMES);
    }
}
bool grid_blame(const grid *g, const grid_row *row, size_t column, message *why) {
    why->status = why->status == EXIT_DONE ? EXIT_BAD_INPUT : why->status;
    return REFUSE_AT(why, "%.200s, line %lu, column %zu, \"%.60s\": ", g->name, row->line, row->shift + column + 1,
                     grid_cell(row, column));
}
