/* Fills a row's cells from the present case. */
#include "report/columns.h"

#include "report/warning_text.h"
#include "study/batch.h"

#include <string.h>

static const char *status_text(const case_state *c, char *text, size_t size) {
    if (c->status != FBR_OK || c->warnings == 0) {
        return c->status == FBR_OK ? "ok" : fbr_status_code(c->status);
    }
    size_t length = 0;
    for (unsigned bit = 1; bit != 0 && bit <= c->warnings; bit <<= 1) {
        if ((c->warnings & bit) && length + NAME_SIZE / 2 < size) {
            const char *code = warning_code(bit);
            memcpy(text + length, code, strlen(code) + 1);
            length += strlen(code) + 1;
            text[length - 1] = ' ';
        }
    }
    text[length - (length > 0)] = '\0';
    return text;
}

static cell quantity_cell(const case_state *c, const output_column *source, double number) {
    return is_numeric(source->q) ? (cell){number, NULL} : (cell){NAN, case_text(c, source->slot, number)};
}

static cell cell_of(const job *j, column_set *set, const output_column *source, const fbr_profile_point *point) {
    const case_state *c = &j->c;
    const cell empty = {NAN, NULL};
    switch (source->kind) {
    case COLUMN_RESULT:
        return c->is_solved ? quantity_cell(c, source, case_number(c, source->slot)) : empty;
    case COLUMN_INPUT:
        if (!c->is_solved && !c->given[source->slot]) {
            return empty;
        }
        return quantity_cell(c, source, case_number(c, source->slot));
    case COLUMN_TARGET:
        return (cell){case_actual(c, j->goal.wanted), NULL};
    case COLUMN_CARRIED:
        return (cell){NAN, record_cell(&j->batch->table.row, source->index)};
    case COLUMN_PERCENTILE:
        return c->is_solved
                   ? (cell){j->study.percentile[source->index / PERCENTILES][source->index % PERCENTILES], NULL}
                   : empty;
    case COLUMN_SENSITIVITY:
        return c->is_solved ? (cell){j->study.sensitivity[source->index], NULL} : empty;
    case COLUMN_PROFILE:
        return point ? (cell){read_field(source->q, (const unsigned char *)point + source->q->out - 1), NULL} : empty;
    case COLUMN_STATUS:
        break;
    }
    return (cell){NAN, status_text(c, set->status, sizeof set->status)};
}

void columns_fill(const job *j, column_set *set, const fbr_profile_point *point) {
    for (size_t i = 0; i < set->count; i++) {
        const output_column *source = &set->at[i];
        cell *target = &set->cells[i];
        *target = cell_of(j, set, source, point);
        if (source->converts) {
            target->number = case_in_unit(&j->c, &source->unit, target->number);
        }
    }
}
