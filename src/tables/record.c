#include "tables/record.h"

#include "base/number.h"
#include "base/words.h"
#include "units/units.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_QUOTED_LINES = 100 };

typedef struct {
    record *r;
    char separator;
    size_t cell_start, column;
    enum { AT_START, IN_PLAIN, IN_QUOTES, AFTER_QUOTES } state;
    bool has_stray_quote;
} splitter;

void record_free(record *r) {
    free(r->text.bytes);
    r->text = (byte_buffer){0};
}

static void end_cell(splitter *s) {
    record *r = s->r;
    r->text.bytes[r->text.used++] = '\0';
    const char *cell = trim(r->text.bytes + s->cell_start);
    if (s->column < MAX_COLUMNS) {
        r->starts[s->column] = (uint32_t)(cell - r->text.bytes);
        r->count = *cell ? s->column + 1 : r->count;
    } else if (*cell) {
        r->flaw = RECORD_TOO_WIDE;
    }
    s->column++;
    s->cell_start = r->text.used;
    s->state = AT_START;
}

static bool split_line(splitter *s, const char *line, message *why) {
    byte_buffer *text = &s->r->text;
    if (!buffer_reserve(text, text->used + strlen(line) + 2)) {
        return NO_MEMORY(why);
    }
    for (const char *at = line; *at; at++) {
        if (s->state == IN_QUOTES && *at == '"' && at[1] != '"') {
            s->state = AFTER_QUOTES;
        } else if (s->state == IN_QUOTES) {
            text->bytes[text->used++] = *at;
            at += *at == '"';
        } else if (*at == s->separator && !(*at == ' ' && s->state == AT_START)) {
            end_cell(s);
        } else if (s->state == AT_START && *at == '"') {
            s->state = IN_QUOTES;
        } else if (s->state != IN_PLAIN && blank_length(at) > 0) {
            at += blank_length(at) - 1;
        } else {
            s->has_stray_quote = s->has_stray_quote || s->state == AFTER_QUOTES;
            s->state = IN_PLAIN;
            text->bytes[text->used++] = *at;
        }
    }
    if (s->state == IN_QUOTES) {
        text->bytes[text->used++] = '\n';
    } else {
        end_cell(s);
    }
    return true;
}

/* A quoted cell may go on over several lines. A quote that never closes spoils only its own line. */
static read_outcome finish_quoted(splitter *s, text_file *f, message *why) {
    const text_position after_first = text_mark(f);
    read_outcome outcome = READ_DONE;
    for (int i = 0; i < MAX_QUOTED_LINES && s->state == IN_QUOTES && s->r->text.used < MAX_LINE_BYTES; i++) {
        char *line = NULL;
        outcome = text_read_line(f, &line, why);
        if (outcome == READ_DONE && !split_line(s, line, why)) {
            outcome = READ_FAILED;
        }
        if (outcome != READ_DONE) {
            break;
        }
    }
    if (s->state == IN_QUOTES || s->has_stray_quote) {
        text_return(f, after_first);
        s->r->flaw = RECORD_OPEN_QUOTE;
        s->r->count = 0;
    }
    text_release(f);
    return outcome == READ_FAILED ? READ_FAILED : READ_DONE;
}

/* A # that is a whole cell heads a column of row numbers, and #DIV/0! or #N/A is a cell that went wrong. */
static bool is_hashed(const char *line, char separator) {
    const char *first = skip_blanks(line);
    if (memchr(line, separator, (size_t)(first - line))) {
        return false;
    }
    const char *end = first + 1 + strspn(first + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0");
    const bool is_error = end > first + 1 && (((*end == '!' || *end == '?') && (end[1] == separator || !end[1])) ||
                                              starts_with(first, "#N/A"));
    return !is_error && (first[1] != separator || !separator);
}

/* Moves the first cell past its #, for a line that is hashed or that a spreadsheet has quoted as such. */
static void mark_hashed(record *r, bool is_hashed_line) {
    const char *first = record_cell(r, 0);
    r->is_hashed = is_hashed_line || (r->count == 1 && starts_with(first, "# "));
    r->is_numbered = r->is_hashed && *first == '#' && is_digit(first[1]);
    if (r->is_hashed && *first == '#') {
        r->starts[0] = (uint32_t)(skip_blanks(first + strspn(first, "#")) - r->text.bytes);
    }
}

void record_keep_hash(record *r) {
    r->starts[0] -= r->is_numbered;
    r->is_hashed = r->is_numbered = false;
}

read_outcome record_read(record *r, text_file *f, char separator, message *why) {
    for (;;) {
        char *line = NULL;
        read_outcome outcome = text_read_line(f, &line, why);
        if (outcome != READ_DONE) {
            return outcome;
        }
        const char *first = skip_blanks(line);
        const bool has_hash = *first == '#' && (separator == ' ' || is_hashed(line, separator));
        splitter s = {r, separator, 0, 0, AT_START, false};
        r->line = f->at.line;
        r->count = r->text.used = 0;
        r->flaw = RECORD_SOUND;
        if (*first == '`' && starts_with(first, "```")) {
            continue;
        }
        if (!split_line(&s, has_hash && separator == ' ' ? first + 1 : line, why)) {
            return READ_FAILED;
        }
        if (has_hash) { /* a comment's stray quotes and commas are no fault */
            r->flaw = RECORD_SOUND;
        } else if (s.state == IN_QUOTES) {
            outcome = finish_quoted(&s, f, why);
        }
        mark_hashed(r, has_hash);
        if (outcome != READ_DONE || r->flaw != RECORD_SOUND || r->count > 0) {
            return outcome;
        }
    }
}

bool record_has_number(const record *r, size_t from) {
    for (size_t i = from; i < r->count; i++) {
        double number = 0;
        const char *cell = record_cell(r, i);
        const char *rest = cell + number_read(cell, &number);
        if (rest > cell && (!rest[strspn(rest, ",.0123456789")] || unit_is_known(rest))) {
            return true;
        }
    }
    return false;
}

bool is_summary_label(const char *cell) {
    char name[NAME_SIZE];
    (void)copy_text(name, sizeof name, cell, strcspn(cell, ":(["));
    char *to = name;
    for (const char *at = name; *at; at++) {
        *to = *at;
        to += *at != '.';
    }
    *to = '\0';
    return is_letter(*name) &&
           list_has("mean means average avg median sd std stdev stddev standarddeviation stderr sem "
                    "sum subtotal total totals grandtotal totalmass",
                    name);
}

const char *record_flaw(const record *r) {
    return r->flaw == RECORD_OPEN_QUOTE ? "a quote is opened and never closed"
                                        : "there are more columns than the limit of 1000";
}
