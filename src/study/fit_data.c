#include "study/fit_data.h"

#include "case/evaluate.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_FIT_ROWS = 1000000 };

/* A cell of a row. The number is NaN and the text NULL if it is empty. */
typedef struct {
    union {
        double number;
        const char *text;
    } is;
    float order;
    bool is_filled;
    unsigned char basis;
} held_cell;

static size_t row_size(const fit_data *data) {
    return data->width * sizeof(held_cell) + sizeof(unsigned long);
}

static bool hold_row(fit_data *data, message *why) {
    const cursor *at = data->at;
    if (data->rows == MAX_FIT_ROWS) {
        return REFUSE(why, "%.200s has more rows than the limit of 10^6 in a fit; use a sample of them",
                      at->batch->table.file.name);
    }
    if (!buffer_reserve(&data->storage, (data->rows + 1) * row_size(data))) {
        return NO_MEMORY(why);
    }
    char *to = data->storage.bytes + data->rows++ * row_size(data);
    for (size_t i = 0; i < data->width; i++) {
        const batch_column *column = &at->batch->columns[data->column_of[i]];
        held_cell held = {
            {column->value.number}, (float)column->value.order, column->is_filled, (unsigned char)column->value.basis};
        if (column->is_filled && is_text(quantity_at(at->request, column->slot)) &&
            !(held.is.text = pool_copy(&at->batch->table.memory, column->value.text))) {
            return NO_MEMORY(why);
        }
        memcpy(to + i * sizeof held, &held, sizeof held);
    }
    memcpy(to + data->width * sizeof(held_cell), &at->batch->table.row.line, sizeof(unsigned long));
    return true;
}

static const char *summary_label(const batch *b) {
    for (size_t i = 0; i < b->table.column_count; i++) {
        if (is_summary_label(record_cell(&b->table.row, i))) {
            return record_cell(&b->table.row, i);
        }
    }
    return NULL;
}

static bool has_each_cell(const cursor *at, message *why) {
    const batch *b = at->batch;
    cursor_apply_row(at);
    for (size_t i = 0; i < b->table.column_count; i++) {
        const slot_entry *e = b->columns[i].is_input ? &at->request->schema->at[b->columns[i].slot] : NULL;
        if (e && (e->q->traits & IN_EACH_ROW) && !at->c->given[b->columns[i].slot] && !at->c->given[e->next_rival]) {
            return REFUSE(why, "this cell is empty; fill it in, or drop the row") ||
                   table_blame_cell(&b->table, i, why);
        }
    }
    return true;
}

bool fit_data_read(fit_data *data, const cursor *at, note_list *notes, message *why) {
    batch *b = at->batch;
    *data = (fit_data){.at = at};
    for (size_t i = 0; i < b->table.column_count; i++) {
        if (b->columns[i].is_input || i == b->measured_column) {
            data->column_of[data->width++] = i;
        }
    }
    size_t unmeasured = 0;
    read_outcome outcome = READ_DONE;
    while ((outcome = table_read_row(&b->table, why)) == READ_DONE) {
        const char *label = summary_label(b);
        if (label) {
            note(notes, "%.200s, line %lu: the row \"%.40s\" sums up others, so it is left out of the fit",
                 b->table.file.name, b->table.row.line, label);
            continue;
        }
        if (!batch_read_cells(b, at->c, why) ||
            (b->columns[b->measured_column].is_filled && !(has_each_cell(at, why) && hold_row(data, why)))) {
            return false;
        }
        unmeasured += !b->columns[b->measured_column].is_filled;
    }
    if (unmeasured > 0) {
        note(notes, "%zu of the rows have no %s, and are left out of the fit", unmeasured,
             quantity_at(at->request, at->request->measured_slot)->name);
    }
    return outcome == READ_END &&
           (data->rows >= at->request->fitted_count ||
            REFUSE(why, "%.200s has %zu measured rows, too few to fit %zu inputs; add rows, or fit fewer",
                   b->table.file.name, data->rows, at->request->fitted_count));
}

void fit_data_free(fit_data *data) {
    free(data->storage.bytes);
}

void fit_data_select(const fit_data *data, size_t row) {
    const cursor *at = data->at;
    const char *from = data->storage.bytes + row * row_size(data);
    for (size_t i = 0; i < data->width; i++) {
        batch_column *column = &at->batch->columns[data->column_of[i]];
        const bool holds_text = is_text(quantity_at(at->request, column->slot));
        held_cell held;
        memcpy(&held, from + i * sizeof held, sizeof held);
        column->is_filled = held.is_filled;
        column->value = (input_value){holds_text ? NAN : held.is.number, holds_text ? held.is.text : NULL, NULL,
                                      held.order, (unit_basis)held.basis};
    }
    memcpy(&at->batch->table.row.line, from + data->width * sizeof(held_cell), sizeof(unsigned long));
    cursor_apply_row(at);
}

double fit_measured(const cursor *at) {
    return case_actual(at->c, at->batch->columns[at->batch->measured_column].value);
}

double fit_predicted(const cursor *at) {
    return case_evaluate(at->c) == FBR_OK ? case_number(at->c, at->request->measured_slot) : NAN;
}
