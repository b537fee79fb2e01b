/* Buffered writing, and users' text made safe for each format. */
#ifndef FBR_BASE_OUTPUT_H
#define FBR_BASE_OUTPUT_H

#include "base/message.h"

#include <stdio.h>

enum { OUTPUT_SIZE = 1 << 16, PAGE_WIDTH = 80 };

typedef struct output {
    FILE *file;
    size_t used;
    int error;                              /* errno of the first failed write */
    void (*before_write)(struct output *o); /* may be NULL */
    char buffer[OUTPUT_SIZE];
} output;

void output_start(output *o, FILE *file);

/* False if anything so far could not be written. */
bool output_flush(output *o);

/* Room for `size` bytes, at most OUTPUT_SIZE. Add what is written there to o->used. */
static inline char *output_room(output *o, size_t size) {
    if (o->used + size > OUTPUT_SIZE) {
        (void)output_flush(o);
    }
    return o->buffer + o->used;
}

static inline void put_char(output *o, char c) {
    *output_room(o, 1) = c;
    o->used++;
}

void put(output *o, const char *text);
void put_spaces(output *o, size_t count);

/* For fbr's own text, of up to 4000 bytes. */
void put_format(output *o, const char *format, ...) PRINTF_LIKE(2);

/* Wraps at the page's width. The line already holds `column` characters, and further lines start at `indent`. */
void put_wrapped(output *o, const char *text, size_t column, size_t indent);

/* Control characters and malformed bytes cannot act on a terminal. */
void put_plain(output *o, const char *text);
void put_json_string(output *o, const char *text);
void put_xml_text(output *o, const char *text);

/* As a cell of a Markdown table, in which none of it is markup. */
void put_markdown_text(output *o, const char *text);

/* The lines that have been put since the last flush. */
size_t output_lines(const output *o);
/* Quoted if it must be, and behind a ' if a spreadsheet would run it. */
void put_csv_cell(output *o, const char *text, char separator);

/* One line on the error stream: "fbr: ", the kind, and the text. */
void complain(FILE *errors, const char *kind, const char *text);

#endif
