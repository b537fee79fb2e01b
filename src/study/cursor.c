#include "study/cursor.h"

void cursor_restore(const cursor *at, size_t slot) {
    const setting *s = at->request->settings[slot];
    if (s) {
        case_set(at->c, slot, sweep_value(&s->sweep, at->index[slot]));
    } else {
        case_unset(at->c, slot);
    }
}

static unsigned extras_of(const request *r, size_t slot) {
    return slot == NO_SLOT ? 0 : quantity_at(r, slot)->traits & (COSTLY | OF_RANGE);
}

void cursor_start(cursor *at, const request *r, case_state *c, batch *b) {
    c->extras = extras_of(r, r->goal.target_slot);
    for (size_t i = 0; i < r->measured_count; i++) {
        c->extras |= extras_of(r, r->measured[i]);
    }
    for (size_t i = 0; request_criterion(r, i) != NO_SLOT; i++) {
        c->extras |= extras_of(r, request_criterion(r, i));
    }
    at->request = r;
    at->c = c;
    at->batch = b;
    at->wanted = r->goal.target.sweep.first;
    for (size_t slot = 0; slot < r->schema->count; slot++) {
        cursor_restore(at, slot);
        if (request_finds(r, slot) && !r->settings[slot]) {
            case_set(c, slot,
                     slot == r->goal.slot ? r->goal.unknown : value_of(likely_interval(quantity_at(r, slot)).high));
        }
    }
}

void cursor_apply_row(const cursor *at) {
    batch *b = at->batch;
    batch_rank_cells(b);
    const batch_column *const end = b->columns + b->table.column_count;
    for (const size_t *slot = b->touched; slot < b->touched + b->touched_count; slot++) {
        if (b->strength[*slot] == FROM_CELL || b->strength[*slot] == FROM_QUESTION) {
            continue;
        }
        if (rival_of(at->request->schema, b->strength, *slot) != NO_SLOT) {
            case_unset(at->c, *slot);
        } else {
            cursor_restore(at, *slot);
        }
    }
    for (const batch_column *column = b->columns; column < end; column++) {
        if (column->is_input && column->is_filled) {
            case_set(at->c, column->slot, column->value);
        } else if (column->is_input && (column->is_faulty || column->takes_back)) {
            case_unset(at->c, column->slot);
        }
    }
}

static void move_axis(cursor *at, size_t axis, size_t index) {
    const sweep *s = axis_sweep(at->request, axis);
    const size_t slot = at->request->axes[axis];
    at->index[slot] = index;
    if (slot == NO_SLOT) {
        at->wanted = sweep_value(s, index);
    } else if (s->kind != SWEEP_LIST && !at->batch) {
        case_set_number(at->c, slot, sweep_number(s, index));
    } else {
        cursor_restore(at, slot);
    }
}

void cursor_seek(cursor *at, size_t point) {
    for (size_t axis = at->request->axis_count; axis-- > 0;) {
        const size_t count = axis_sweep(at->request, axis)->count;
        if (cursor_index(at, axis) != point % count) {
            move_axis(at, axis, point % count);
        }
        point /= count;
    }
}

bool cursor_next_point(cursor *at) {
    for (size_t axis = at->request->axis_count; axis-- > 0;) {
        const size_t next = cursor_index(at, axis) + 1;
        const bool carries = next == axis_sweep(at->request, axis)->count;
        move_axis(at, axis, carries ? 0 : next);
        if (!carries) {
            return true;
        }
    }
    return false;
}
