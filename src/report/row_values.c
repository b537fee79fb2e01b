#include "report/columns.h"

#include "report/reports.h"

static const char *status_text(const case_state *c, char *text, size_t size) {
    return c->status == FBR_OK ? warning_codes(c->warnings, text, size) : fbr_status_code(c->status);
}

static cell quantity_cell(const case_state *c, const output_column *source, double number) {
    return is_numeric(source->q) ? (cell){number, NULL} : (cell){NAN, case_text(c, source->slot, number)};
}

static cell cell_of(const study *s, column_set *set, const output_column *source, const fbr_profile_point *point) {
    const case_state *c = s->at.c;
    const cell empty = {NAN, NULL};
    switch (source->kind) {
    case COLUMN_RESULT:
        return case_is_solved(c) ? quantity_cell(c, source, case_number(c, source->slot)) : empty;
    case COLUMN_INPUT:
        if (!case_is_solved(c) && !c->given[source->slot]) {
            return empty;
        }
        return quantity_cell(c, source, case_number(c, source->slot));
    case COLUMN_TARGET:
        return (cell){case_actual(c, s->at.wanted), NULL};
    case COLUMN_CARRIED:
        return (cell){NAN, record_cell(&s->at.batch->table.row, source->index)};
    case COLUMN_PERCENTILE:
        return case_is_solved(c)
                   ? (cell){s->percentiles.levels[source->index / PERCENTILES][source->index % PERCENTILES], NULL}
                   : empty;
    case COLUMN_SENSITIVITY:
        return case_is_solved(c) ? (cell){s->sensitivities.slopes[source->index], NULL} : empty;
    case COLUMN_PROFILE:
        return point ? (cell){read_field(source->q, (const unsigned char *)point + source->q->out - 1), NULL} : empty;
    case COLUMN_HOLDS:
        message_clear(&set->holds);
        if (case_is_solved(c)) {
            say_active_limits(s, &set->holds);
        }
        return (cell){NAN, set->holds.text};
    case COLUMN_STATUS:
        break;
    }
    return empty;
}

static void find_sources(const case_state *c, column_set *set) {
    set->plan = case_is_solved(c) ? c->plan : NULL;
    set->plans_made = c->plans_made;
    for (output_column *each = set->at; each < set->at + set->count; each++) {
        const bool is_plain =
            set->plan && (each->kind == COLUMN_RESULT || each->kind == COLUMN_INPUT) && !each->converts;
        each->source = is_plain ? case_source(c, each->slot) : NULL;
    }
}

void columns_fill(const study *s, column_set *set, const fbr_profile_point *point) {
    const case_state *c = s->at.c;
    if (set->plan != (case_is_solved(c) ? c->plan : NULL) || set->plans_made != c->plans_made) {
        find_sources(c, set);
    }
    cell *target = set->cells;
    for (const output_column *each = set->at, *end = each + set->count; each < end; each++, target++) {
        if (each->source) {
            *target = (cell){*each->source, NULL};
        } else if (each->kind == COLUMN_STATUS) {
            *target = (cell){NAN, status_text(c, set->status, sizeof set->status)};
        } else {
            *target = cell_of(s, set, each, point);
            target->number = each->converts ? case_in_unit(c, &each->unit, target->number) : target->number;
        }
    }
}
