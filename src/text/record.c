#include "text/record.h"

#include "text/words.h"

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
        } else if (*at == s->separator) {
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
static bool is_comment(const char *line, char separator) {
    const char *first = skip_blanks(line);
    if (*first != '#' || memchr(line, separator, (size_t)(first - line))) {
        return starts_with(first, "```");
    }
    const char *end = first + 1 + strspn(first + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0");
    const bool is_error = end > first + 1 && (((*end == '!' || *end == '?') && (end[1] == separator || !end[1])) ||
                                              starts_with(first, "#N/A"));
    return !is_error && (first[1] != separator || !separator);
}

read_outcome record_read(record *r, text_file *f, char separator, message *why) {
    for (;;) {
        char *line = NULL;
        read_outcome outcome = text_read_line(f, &line, why);
        if (outcome != READ_DONE) {
            return outcome;
        }
        if (is_comment(line, separator)) {
            continue;
        }
        splitter s = {r, separator, 0, 0, AT_START, false};
        r->line = f->at.line;
        r->count = r->text.used = 0;
        r->flaw = RECORD_SOUND;
        if (!split_line(&s, line, why)) {
            return READ_FAILED;
        }
        outcome = s.state == IN_QUOTES ? finish_quoted(&s, f, why) : READ_DONE;
        const bool is_quoted_comment = r->count == 1 && starts_with(record_cell(r, 0), "# ");
        if (outcome != READ_DONE || r->flaw != RECORD_SOUND || (r->count > 0 && !is_quoted_comment)) {
            return outcome;
        }
    }
}
