#include "tables/rows.h"

#include "base/number.h"
#include "base/words.h"

#include <math.h>
#include <string.h>

enum { HELD_ROWS = 100, WIDEST_COLUMN = 40, LONGEST_KEPT_NAME = 1000 };

static void name_heading(const column_heading *h, bool with_unit, message *name) {
    message_clear(name);
    if (h->parent) {
        say(name, "%s.%s.", h->parent, h->subject);
    }
    say(name, "%s", h->name);
    if (with_unit && *h->unit) {
        say(name, " [%s]", h->unit);
    }
}

static void put_number(output *o, double number, int digits) {
    if (isfinite(number)) {
        o->used += number_write(output_room(o, NUMBER_SIZE), number, digits);
    }
}

static void put_csv_row(const row_writer *w, const cell *cells) {
    output *o = w->out;
    const size_t count = w->count;
    const int digits = w->digits;
    const char separator = w->format == FORMAT_TSV ? '\t' : ',';
    for (size_t i = 0; i < count; i++) {
        const char *text = cells[i].text;
        if (text && !w->headings[i].is_own_text) {
            put_csv_cell(o, text, separator);
            text = "";
        }
        char *const start = output_room(o, OWN_TEXT_SIZE);
        char *end = start;
        if (!text) {
            end += isfinite(cells[i].number) ? number_write(start, cells[i].number, digits) : 0;
        }
        while (text && *text) {
            *end++ = *text++;
        }
        *end = separator;
        o->used += (size_t)(end - start) + 1;
    }
    o->buffer[o->used - 1] = '\n';
}

static void put_csv_header(const row_writer *w) {
    const char separator = w->format == FORMAT_TSV ? '\t' : ',';
    for (size_t i = 0; i < w->count; i++) {
        message name;
        name_heading(&w->headings[i], !w->headings[i].is_si, &name);
        put_csv_cell(w->out, name.text, separator);
        put_char(w->out, (char)(i + 1 < w->count ? separator : '\n'));
    }
}

static void put_markdown_cell(output *o, const char *text, bool is_last) {
    put(o, "| ");
    put_markdown_text(o, text);
    put(o, is_last ? " |\n" : " ");
}

void put_markdown_row(output *o, const char *const *texts, size_t count, const char *rules) {
    for (size_t i = 0; i < count; i++) {
        put_markdown_cell(o, texts[i], i + 1 == count);
    }
    for (size_t i = 0; rules && i < count; i++) {
        put_markdown_cell(o, rules[i] == 'r' ? "---:" : "---", i + 1 == count);
    }
}

static void put_markdown_header(const row_writer *w) {
    for (size_t i = 0; i < w->count; i++) {
        message name;
        name_heading(&w->headings[i], true, &name);
        put_markdown_cell(w->out, name.text, i + 1 == w->count);
    }
    for (size_t i = 0; i < w->count; i++) {
        put_markdown_cell(w->out, w->headings[i].is_text ? "---" : "---:", i + 1 == w->count);
    }
}

static void put_json_value(output *o, const column_heading *h, cell value) {
    if (value.text && !h->is_switch) {
        put_json_string(o, value.text);
    } else if (value.text) {
        put(o, value.text);
    } else if (isfinite(value.number)) {
        o->used += number_write_exact(output_room(o, NUMBER_SIZE), value.number);
    } else {
        put(o, "null");
    }
}

static void put_json_key(output *o, const char *name) {
    put_json_string(o, name);
    put(o, ": ");
}

/* From the value of the column `last`, which may be NULL, up to that of `h`. */
static void put_json_lead(output *o, const column_heading *last, const column_heading *h, const char *joint) {
    const bool was_nested = last && last->parent;
    if (was_nested && h->parent) {
        put(o, h->subject == last->subject ? ", " : "}, ");
    } else if (last) {
        put(o, was_nested ? "}}" : "");
        put(o, joint);
    }
    if (h->parent && !was_nested) {
        put_json_key(o, h->parent);
        put_char(o, '{');
    }
    if (h->parent && (!was_nested || h->subject != last->subject)) {
        put_json_key(o, h->subject);
        put_char(o, '{');
    }
    put_json_key(o, h->name);
}

void put_json_members(output *o, const column_heading *headings, const cell *cells, size_t count) {
    const column_heading *last = NULL;
    for (size_t i = 0; i < count; i++) {
        if (cells[i].text || isfinite(cells[i].number)) {
            put_json_lead(o, last, &headings[i], ",\n  ");
            put_json_value(o, &headings[i], cells[i]);
            last = &headings[i];
        }
    }
    put(o, last && last->parent ? "}}" : "");
}

static void put_lead_of_column(const row_writer *w, size_t column) {
    put_json_lead(w->out, column > 0 ? &w->headings[column - 1] : NULL, &w->headings[column], ", ");
}

/* Each lead is written to the buffer, copied, and taken back. */
static bool keep_json_leads(row_writer *w) {
    w->leads = pool_take(&w->memory, w->count + 1, sizeof *w->leads);
    for (size_t i = 0; w->leads && i < w->count; i++) {
        w->leads[i] = (json_lead){NULL, 0};
        if (strlen(w->headings[i].name) <= LONGEST_KEPT_NAME) {
            const char *start = output_room(w->out, OUTPUT_SIZE / 2);
            const size_t used = w->out->used;
            put_lead_of_column(w, i);
            put_char(w->out, '\0');
            w->leads[i] = (json_lead){pool_copy(&w->memory, start), strlen(start)};
            w->out->used = used;
        }
    }
    return w->leads != NULL;
}

static void put_json_row(const row_writer *w, const cell *cells) {
    output *o = w->out;
    put(o, w->written > 0 ? ",\n  {" : "\n  {");
    for (size_t i = 0; i < w->count; i++) {
        const json_lead lead = w->leads[i];
        if (lead.text) {
            memcpy(output_room(o, lead.length), lead.text, lead.length);
            o->used += lead.length;
        } else {
            put_lead_of_column(w, i);
        }
        put_json_value(o, &w->headings[i], cells[i]);
    }
    put(o, w->count > 0 && w->headings[w->count - 1].parent ? "}}}" : "}");
}

void put_value_line(output *o, const cell *cells, size_t count, int digits) {
    for (size_t i = 0; i < count; i++) {
        if (cells[i].text) {
            put_plain(o, cells[i].text);
        } else {
            put_number(o, cells[i].number, digits);
        }
        put_char(o, i + 1 < count ? ' ' : '\n');
    }
}

/* Text goes to the left of its column, and numbers to the right. */
static void put_aligned(const row_writer *w, size_t column, const char *text) {
    const size_t width = text_width(text);
    const size_t padding = width < w->widths[column] ? w->widths[column] - width : 0;
    const bool is_text = w->headings[column].is_text;
    const bool is_last = column + 1 == w->count;
    put_spaces(w->out, is_text ? 0 : padding);
    put_plain(w->out, text);
    put_spaces(w->out, is_text && !is_last ? padding : 0);
    put(w->out, is_last ? "\n" : "  ");
}

static const char *shown(const row_writer *w, cell value, numeral *digits) {
    if (value.text) {
        return value.text;
    }
    *digits = isfinite(value.number) ? numeral_for_reading(value.number, w->digits) : (numeral){"-"};
    return digits->text;
}

static void put_aligned_row(const row_writer *w, const cell *cells) {
    for (size_t i = 0; i < w->count; i++) {
        numeral digits;
        put_aligned(w, i, shown(w, cells[i], &digits));
    }
}

static void release_held_rows(row_writer *w, bool expects_more) {
    message name;
    for (size_t i = 0; i < w->count; i++) {
        size_t width = expects_more && !w->headings[i].is_text ? (size_t)w->digits + 6 : 0;
        for (size_t row = 0; row < w->written; row++) {
            numeral digits;
            const size_t needed = text_width(shown(w, w->held[row * w->count + i], &digits));
            width = needed > width && needed <= WIDEST_COLUMN ? needed : width;
        }
        name_heading(&w->headings[i], true, &name);
        w->widths[i] = text_width(name.text) > width ? text_width(name.text) : width;
        if (!w->lacks_header) {
            put_aligned(w, i, name.text);
        }
    }
    for (size_t row = 0; row < w->written; row++) {
        put_aligned_row(w, &w->held[row * w->count]);
    }
    w->held = NULL;
}

/* False for a row that is too long to hold. */
static bool hold_row(row_writer *w, const cell *cells) {
    for (size_t i = 0; i < w->count; i++) {
        cell *kept = &w->held[w->written * w->count + i];
        *kept = cells[i];
        if (kept->text && (strlen(kept->text) > 1000 || !(kept->text = pool_copy(&w->memory, kept->text)))) {
            return false;
        }
    }
    return true;
}

bool rows_begin(row_writer *w, message *why) {
    if (w->format == FORMAT_TEXT) {
        w->held = pool_take(&w->memory, HELD_ROWS * w->count, sizeof *w->held);
        w->widths = pool_take(&w->memory, w->count, sizeof *w->widths);
        if (!w->held || !w->widths) {
            pool_free(&w->memory);
            return NO_MEMORY(why);
        }
    }
    if (w->format == FORMAT_JSON && !keep_json_leads(w)) {
        return NO_MEMORY(why);
    }
    if (is_delimited(w->format) && !w->lacks_header) {
        put_csv_header(w);
    } else if (w->format == FORMAT_MARKDOWN && !w->lacks_header) {
        put_markdown_header(w);
    }
    put(w->out, w->format == FORMAT_JSON ? "[" : "");
    return true;
}

void rows_write(row_writer *w, const cell *cells) {
    if (is_delimited(w->format)) {
        put_csv_row(w, cells);
    } else if (w->format == FORMAT_MARKDOWN) {
        for (size_t i = 0; i < w->count; i++) {
            numeral digits;
            put_markdown_cell(w->out, shown(w, cells[i], &digits), i + 1 == w->count);
        }
    } else if (w->format == FORMAT_JSON) {
        put_json_row(w, cells);
    } else {
        if (w->held && (w->written == HELD_ROWS || !hold_row(w, cells))) {
            release_held_rows(w, true);
        }
        if (!w->held) {
            put_aligned_row(w, cells);
        }
    }
    w->written++;
}

void rows_end(row_writer *w) {
    if (w->held) {
        release_held_rows(w, false);
    }
    put(w->out, w->format == FORMAT_JSON ? "\n]\n" : "");
    pool_free(&w->memory);
}

void put_one_row(row_writer w, const cell *cells) {
    message ignored;
    message_clear(&ignored);
    if (rows_begin(&w, &ignored)) {
        rows_write(&w, cells);
        rows_end(&w);
    }
}
