#include "study/batch.h"

#include <string.h>

void batch_close(batch *b) {
    table_close(&b->table);
}

static bool read_cell(batch *b, case_state *c, size_t i, message *why) {
    const request *r = b->request;
    batch_column *column = &b->columns[i];
    const quantity *q = quantity_at(r, column->slot);
    char scratch[CELL_NUMBER_SIZE];
    const char *text = is_numeric(q) ? table_number_text(&b->table, i, scratch, why) : record_cell(&b->table.row, i);
    if (!text || !value_read(q, text, column->unit, &column->value, why)) {
        return false;
    }

    if (is_text(q) && !is_file(kind_of_text(q, text)) && q->kind != LABEL) {
        c->is_text_stale = true;
        return material_load(&c->materials[r->schema->at[column->slot].material], q->kind, text,
                             (material_context){.kinetics = r->schema->kinetics}, why);
    }
    return !column->is_input || value_check_range(q, column->value.number, why);
}

/* A spreadsheet's row of sums is all numbers, and would pass for a case. */
static bool is_a_case(const batch *b, message *why) {
    const char *label = record_cell(&b->table.row, 0);
    const bool may_be_total = lower_case(*label) == 't' || lower_case(*label) == 's';
    if (!may_be_total || !batch_carries(b, 0) || !list_has("total totals total: sum subtotal", label)) {
        return true;
    }
    say(why, "this row adds up the others; delete it, or rename it if it is a case");
    return table_blame_cell(&b->table, 0, why);
}

void batch_rank_cells(batch *b) {
    for (const batch_column *column = b->columns; column < b->columns + b->table.column_count; column++) {
        if (column->is_input) {
            const unsigned char otherwise = column->takes_back ? 0 : b->request->strength[column->slot];
            b->strength[column->slot] = column->is_filled ? FROM_CELL : otherwise;
        }
    }
}

static bool has_no_rivals(batch *b, message *why) {
    batch_rank_cells(b);
    for (size_t i = b->table.column_count; i-- > 0;) {
        batch_column *column = &b->columns[i];
        const size_t rival =
            column->is_input && column->is_filled ? rival_of(b->request->schema, b->strength, column->slot) : NO_SLOT;
        if (rival != NO_SLOT) {
            column->is_filled = false;
            column->is_faulty = true;
            say(why, "%s is given too, and one follows from the other; leave one of the cells empty",
                quantity_at(b->request, rival)->name);
            return table_blame_cell(&b->table, i, why);
        }
    }
    return true;
}

/* An empty cell in a column of sizes may hand the row to another size, from a flag or a file. */
static void look_for_empty_size(batch *b) {
    for (const batch_column *column = b->columns; column < b->columns + b->table.column_count; column++) {
        if (column->is_input && !column->is_filled && !column->takes_back &&
            quantity_at(b->request, column->slot)->one_of == ONE_BED_SIZE) {
            const size_t rival = rival_of(b->request->schema, b->strength, column->slot);
            if (rival != NO_SLOT && b->strength[rival] < FROM_CELL) {
                b->empty_size = (empty_cell){b->table.row.line, column->slot, rival};
            }
        }
    }
}

bool batch_read_cells(batch *b, case_state *c, message *why) {
    const bool fits = table_row_fits(&b->table, why) && is_a_case(b, why);
    bool is_sound = fits;
    message later; /* only the row's first fault is told */
    for (size_t i = 0; i < b->table.column_count; i++) {
        batch_column *column = &b->columns[i];
        const bool is_read =
            column->slot != NO_SLOT && (column->is_input || request_measures(b->request, column->slot));
        const char *text = record_cell(&b->table.row, i);
        column->takes_back = column->is_input && lower_case(*text) == 'n' && takes_back(text);
        column->is_filled = is_read && *text && !column->takes_back;
        if (!is_sound) {
            message_clear(&later);
        }
        column->is_faulty = is_read && (!fits || (column->is_filled && !read_cell(b, c, i, is_sound ? why : &later)));
        if (column->is_faulty) {
            column->is_filled = false;
            is_sound = is_sound && table_blame_cell(&b->table, i, why);
        }
    }
    const bool is_case = is_sound && has_no_rivals(b, why);
    if (is_case && b->empty_size.line == 0) {
        look_for_empty_size(b);
    }
    return is_case;
}

void batch_note_carried(const batch *b, note_list *notes) {
    const table *t = &b->table;
    message names;
    message_clear(&names);
    for (size_t i = 0; i < t->column_count; i++) {
        if (batch_carries(b, i)) {
            say(&names, "%s%.40s", names.length > 0 ? ", " : "", t->columns[i].heading);
        }
    }
    if (names.length > 0) {
        note(notes, "not inputs, so %s: %s%s", b->request->fitted_count > 0 ? "passed over" : "carried through as text",
             names.text,
             t->file.has_windows_1252 ? "; the file is not UTF-8, so its text was read as Windows-1252" : "");
    }
}

void batch_note(const batch *b, note_list *notes) {
    if (b->empty_size.line > 0) {
        note(notes,
             "%.200s, line %lu: the cell of %s is empty, so such a row takes the %s that is given outside the table",
             b->table.file.name, b->empty_size.line, quantity_at(b->request, b->empty_size.slot)->name,
             quantity_at(b->request, b->empty_size.instead)->name);
    }
    batch_note_carried(b, notes);
    table_note(&b->table, notes);
}
