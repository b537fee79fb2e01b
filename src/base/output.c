#include "base/output.h"

#include "base/number.h"
#include "base/words.h"

#include <errno.h>
#include <stdarg.h>
#include <string.h>

static const char REPLACEMENT_CHARACTER[] = "\xef\xbf\xbd";

enum { SHORT_RUN = 64 };

void output_start(output *o, FILE *file) {
    o->file = file;
    o->used = 0;
    o->error = 0;
    o->before_write = NULL;
}

bool output_flush(output *o) {
    if (o->before_write) {
        o->before_write(o);
    }
    errno = 0;
    if (o->used > 0 && o->error == 0 && (fwrite(o->buffer, 1, o->used, o->file) != o->used || fflush(o->file) != 0)) {
        o->error = errno != 0 ? errno : -1;
    }
    o->used = 0;
    return o->error == 0;
}

void put(output *o, const char *text) {
    while (*text) {
        char *const start = output_room(o, SHORT_RUN);
        size_t length = 0;
        for (; length < SHORT_RUN && text[length]; length++) {
            start[length] = text[length];
        }
        o->used += length;
        text += length;
    }
}

void put_spaces(output *o, size_t count) {
    for (size_t i = 0; i < count; i++) {
        put_char(o, ' ');
    }
}

void put_format(output *o, const char *format, ...) {
    const int most = 4000;
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(output_room(o, (size_t)most), (size_t)most, format, arguments);
    va_end(arguments);
    o->used += length < 0 ? 0 : (size_t)(length < most ? length : most - 1);
}

/* Copies one character, or a replacement for a malformed byte, and returns the bytes consumed. */
static size_t put_character(output *o, const char *text) {
    const size_t length = utf8_length(text);
    if (length == 0) {
        put(o, REPLACEMENT_CHARACTER);
        return 1;
    }
    memcpy(output_room(o, length), text, length);
    o->used += length;
    return length;
}

static bool is_control(char c) {
    return (unsigned char)c < 0x20 || c == 0x7f;
}

static size_t put_plain_character(output *o, const char *text) {
    return put_character(o, is_control(*text) ? " " : text);
}

void put_plain(output *o, const char *text) {
    while (*text) {
        text += put_plain_character(o, text);
    }
}

void put_wrapped(output *o, const char *text, size_t column, size_t indent) {
    for (bool is_first = true; *text; is_first = false) {
        const char *end = text + strcspn(text, " ");
        const size_t width = (size_t)(end - text);
        if (column + !is_first + width > PAGE_WIDTH && column > indent) {
            put_char(o, '\n');
            put_spaces(o, indent);
            column = indent;
        } else if (!is_first) {
            put_char(o, ' ');
            column++;
        }
        while (text < end) {
            text += put_plain_character(o, text);
        }
        column += width;
        text += strspn(text, " ");
    }
    put_char(o, '\n');
}

void put_json_string(output *o, const char *text) {
    put_char(o, '"');
    while (*text) {
        if (*text >= ' ' && *text < 0x7f && *text != '"' && *text != '\\') {
            put_char(o, *text++);
            continue;
        }
        if (is_control(*text)) {
            put_format(o, "\\u%04x", (unsigned)*text++);
            continue;
        }
        if (*text == '"' || *text == '\\') {
            put_char(o, '\\');
        }
        text += put_character(o, text);
    }
    put_char(o, '"');
}

void put_xml_text(output *o, const char *text) {
    static const char special[] = "&<>\"";
    static const char *const entities[] = {"&amp;", "&lt;", "&gt;", "&quot;"};
    while (*text) {
        const char *found = strchr(special, *text);
        if (found) {
            put(o, entities[found - special]);
        }
        text += found ? 1 : put_plain_character(o, text);
    }
}

static bool is_formula(const char *text) {
    const char *start = text + strspn(text, " \n");
    double number = 0;
    return *start && strchr("=+-@\t\r", *start) && start[number_read(start, &number)] != '\0';
}

/* An underscore inside a word is plain, as in d_p. */
void put_markdown_text(output *o, const char *text) {
    for (const char *at = text; *at; at += put_plain_character(o, at)) {
        const bool is_inside_word =
            at > text && (is_letter(at[-1]) || is_digit(at[-1])) && (is_letter(at[1]) || is_digit(at[1]));
        if (strchr("\\`*|<&~", *at) || (*at == '_' && !is_inside_word) ||
            (*at == ']' && (at[1] == '(' || at[1] == '['))) {
            put_char(o, '\\');
        }
    }
}

size_t output_lines(const output *o) {
    size_t lines = 0;
    for (size_t i = 0; i < o->used; i++) {
        lines += o->buffer[i] == '\n';
    }
    return lines;
}

void put_csv_cell(output *o, const char *text, char separator) {
    const bool needs_quotes = strpbrk(text, separator == ',' ? ",;\t\"\r\n" : "\t\"\r\n") || *text == '#';
    put(o, needs_quotes ? "\"" : "");
    put(o, is_formula(text) ? "'" : "");
    while (*text) {
        put(o, *text == '"' ? "\"" : "");
        text += put_character(o, text);
    }
    put(o, needs_quotes ? "\"" : "");
}

void complain(FILE *errors, const char *kind, const char *text) {
    message line;
    message_clear(&line);
    say(&line, "fbr: %s: %s", kind, text);
    for (char *at = line.text; *at;) {
        const size_t length = utf8_length(at);
        if (length == 0 || (is_control(*at) && *at != '\n')) {
            *at = '?';
        }
        at += length > 0 ? length : 1;
    }
    (void)fprintf(errors, "%s\n", line.text);
}
