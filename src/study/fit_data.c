#include "study/fitting.h"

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
    bool is_filled, takes_back;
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
        held_cell held = {{column->value.number},
                          (float)column->value.order,
                          column->is_filled,
                          column->takes_back,
                          (unsigned char)column->value.basis};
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

/* Counts the row's measured cells, and adds their squares to the scales. */
static size_t add_measured(fit_data *data, size_t counts[MAX_MEASURED]) {
    const batch *b = data->at->batch;
    size_t filled = 0;
    cursor_apply_row(data->at);
    for (size_t n = 0; n < data->at->request->measured_count; n++) {
        if (b->columns[b->measured_columns[n]].is_filled) {
            const double value = b->columns[b->measured_columns[n]].value.basis == BASIS_SI || case_load(data->at->c)
                                     ? fit_measured(data->at, n)
                                     : 0;
            data->scales[n] += value * value;
            counts[n]++;
            filled++;
        }
    }
    data->points += filled;
    return filled;
}

static bool find_scales(fit_data *data, const size_t counts[MAX_MEASURED], message *why) {
    const request *r = data->at->request;
    for (size_t n = 0; n < r->measured_count; n++) {
        data->scales[n] = r->measured_count == 1 ? 1 : sqrt(data->scales[n] / (double)counts[n]);
        if (!(data->scales[n] > 0)) {
            return REFUSE(why, "the column %s holds nothing but 0 or empty cells; drop it from --to",
                          quantity_at(r, r->measured[n])->name);
        }
    }
    return data->points >= r->fitted_count ||
           REFUSE(why, "%.200s has %zu measured values, too few to fit %zu inputs; add rows, or fit fewer",
                  data->at->batch->table.file.name, data->points, r->fitted_count);
}
bool fit_data_read(fit_data *data, const cursor *at, note_list *notes, message *why) {
    batch *b = at->batch;
    *data = (fit_data){.at = at};
    for (size_t i = 0; i < b->table.column_count; i++) {
        if (b->columns[i].is_input || request_measures(at->request, b->columns[i].slot)) {
            data->column_of[data->width++] = i;
        }
    }
    size_t unmeasured = 0;
    size_t counts[MAX_MEASURED] = {0};
    read_outcome outcome = READ_DONE;
    while ((outcome = table_read_row(&b->table, why)) == READ_DONE) {
        const char *label = summary_label(b);
        if (label) {
            note(notes, "%.200s, line %lu: the row \"%.40s\" sums up others, so it is left out of the fit",
                 b->table.file.name, b->table.row.line, label);
            continue;
        }
        if (!batch_read_cells(b, at->c, why)) {
            return false;
        }
        if (add_measured(data, counts) == 0) {
            unmeasured++;
        } else if (!has_each_cell(at, why) || !hold_row(data, why)) {
            return false;
        }
    }
    if (unmeasured > 0) {
        note(notes, "%zu of the rows have no %s, and are left out of the fit", unmeasured,
             at->request->measured_count > 1 ? "measured value"
                                             : quantity_at(at->request, at->request->measured[0])->name);
    }
    return outcome == READ_END && find_scales(data, counts, why);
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
        column->takes_back = held.takes_back;
        column->value = (input_value){holds_text ? NAN : held.is.number, holds_text ? held.is.text : NULL, NULL,
                                      held.order, (unit_basis)held.basis};
    }
    memcpy(&at->batch->table.row.line, from + data->width * sizeof(held_cell), sizeof(unsigned long));
    cursor_apply_row(at);
}

double fit_measured(const cursor *at, size_t n) {
    const batch_column *column = &at->batch->columns[at->batch->measured_columns[n]];
    return column->is_filled ? case_actual(at->c, column->value) : NAN;
}

double fit_predicted(const cursor *at, size_t n) {
    return case_evaluate(at->c) == FBR_OK ? case_number(at->c, at->request->measured[n]) : NAN;
}
