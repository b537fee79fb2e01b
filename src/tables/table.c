#include "tables/table.h"

#include "base/words.h"

#include <string.h>

enum { LOOK_AHEAD_BYTES = 1 << 16 };

void table_close(table *t) {
    text_close(&t->file);
    record_free(&t->row);
    record_free(&t->ahead);
    pool_free(&t->memory);
}

/* #4 in a column of labels is a row. Any other # line is a comment. */
static read_outcome read_past_comments(table *t, record *row, message *why) {
    for (;;) {
        const read_outcome outcome = record_read(row, &t->file, t->marks.separator, why);
        if (outcome != READ_DONE || !row->is_hashed) {
            return outcome;
        }
        const bool could_be_row = row->count <= t->column_count && record_has_number(row, t->column_count > 1);
        if (row->is_numbered && t->columns[0].role == COLUMN_UNKNOWN &&
            (could_be_row || !strchr(record_cell(row, 0), ' '))) {
            record_keep_hash(row);
            return outcome;
        }
        if (could_be_row && row == &t->row && t->hashed_rows++ == 0) {
            t->first_hashed_line = row->line;
        }
    }
}

read_outcome table_read_row(table *t, message *why) {
    return read_past_comments(t, &t->row, why);
}

read_outcome table_peek_row(table *t, message *why) {
    return read_past_comments(t, &t->ahead, why);
}

bool table_blame_cell(const table *t, size_t column, message *why) {
    const char *name = column < t->column_count ? t->columns[column].name : "";
    why->status = why->status == EXIT_DONE ? EXIT_BAD_INPUT : why->status;
    return REFUSE_AT(why, "%.200s, line %lu, column %zu%s%.40s%s, \"%.60s\": ", t->file.name, t->row.line, column + 1,
                     *name ? " (" : "", name, *name ? ")" : "", record_cell(&t->row, column));
}

bool table_row_fits(const table *t, message *why) {
    if (t->row.flaw != RECORD_SOUND) {
        return REFUSE(why, "%.200s, line %lu: %s", t->file.name, t->row.line, record_flaw(&t->row));
    }
    for (size_t i = 0; i < t->row.count; i++) {
        if ((i >= t->column_count || !*t->columns[i].name) && *record_cell(&t->row, i)) {
            say(why, "this cell has no heading; give it one%s",
                t->marks.separator == ',' ? ", or if a decimal comma split a number, write it with a point" : "");
            return table_blame_cell(t, i, why);
        }
    }
    return true;
}

static void learn_from_row(table *t, const record *row) {
    for (size_t i = 0; i < t->column_count; i++) {
        if (t->columns[i].role == COLUMN_NUMBERS) {
            marks_learn(&t->marks, record_cell(row, i));
        }
    }
}

static void look_ahead(table *t) {
    message later; /* a fault ahead is met again when its row is read */
    message_clear(&later);
    const text_position here = text_mark(&t->file);
    while (t->file.at.offset - here.offset < LOOK_AHEAD_BYTES && table_peek_row(t, &later) == READ_DONE) {
        learn_from_row(t, &t->ahead);
    }
    text_return(&t->file, here);
    text_release(&t->file);
    t->has_looked_ahead = true;
}

const char *table_number_text(table *t, size_t column, char scratch[CELL_NUMBER_SIZE], message *why) {
    const char *cell = record_cell(&t->row, column);
    if (*cell != '0' && mark_is_ambiguous(cell)) {
        learn_from_row(t, &t->row);
        /* Between commas a point is a decimal mark, so a pipe need not wait for more rows. */
        if (!t->has_looked_ahead && !(t->marks.separator == ',' && !t->marks.has_commas && looks_grouped(cell, '.'))) {
            look_ahead(t);
        }
    }
    return marks_plain_number(&t->marks, cell, t->row.line, scratch, why);
}

void table_note(const table *t, note_list *notes) {
    if (t->valued_title_line > 0) {
        note(notes, "%.200s, line %lu: this lies above the header, so its values are not used", t->file.name,
             t->valued_title_line);
    }
    if (t->hashed_rows > 0) {
        note(notes, "%.200s: %lu line%s with # that could be data %s left out as comment; the first is line %lu",
             t->file.name, t->hashed_rows, t->hashed_rows == 1 ? "" : "s", t->hashed_rows == 1 ? "is" : "are",
             t->first_hashed_line);
    }
    marks_note(&t->marks, t->file.name, notes);
}
