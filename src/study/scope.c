#include "study/derived.h"

#include "case/evaluate.h"
#include "commands/words.h"

#include <string.h>

static void add_to_scope(const cursor *at, plan *scope) {
    const plan *p = case_plan(at->c);
    for (size_t slot = 0; slot < at->request->schema->count; slot++) {
        scope->used[slot] = scope->used[slot] || p->used[slot];
        scope->available[slot] = scope->available[slot] || p->available[slot];
    }
    scope->headline = scope->is_incomplete || scope->headline == p->headline ? p->headline : NULL;
    scope->remark = p->remark ? p->remark : scope->remark;
    scope->is_incomplete = scope->is_incomplete && p->is_incomplete;
}

/* The i-th of the values that could give the slot another shape; NaN past the last. */
static double shape_choice(const cursor *at, size_t slot, size_t i) {
    const quantity *q = quantity_at(at->request, slot);
    if (q->kind == WORD && !at->request->has_column[slot]) {
        const sweep *s = &at->request->settings[slot]->sweep;
        return i < s->count && i < 64 ? sweep_number(s, i) : NAN;
    }
    if (q->kind == WORD) {
        const size_t index = i + (size_t)first_word(q);
        return is_word(q, (int)index) ? (double)index : NAN;
    }
    if (q->divide > 0) {
        return i < 2 ? q->divide / (double)(1 + 99 * i) : NAN;
    }
    const bool has_two_shapes = q->kind == SWITCH || (q->traits & SHAPES);
    return has_two_shapes && i < 2 ? schema_default(at->request->schema, slot) + (double)i : NAN;
}

static void try_shapes_of(const cursor *at, plan *scope, size_t slot) {
    const input_value before = at->c->values[slot];
    for (size_t i = 0; !isnan(shape_choice(at, slot, i)); i++) {
        case_set(at->c, slot, value_of(shape_choice(at, slot, i)));
        add_to_scope(at, scope);
    }
    case_set(at->c, slot, before);
}

static bool check_aim(const cursor *at, const plan *scope, size_t aim, message *why) {
    const char *name = quantity_at(at->request, aim)->name;
    if (at->c->given[aim]) {
        return REFUSE(why, "%s is both the target and a given input; drop %s, and give what it follows from", name,
                      flag_of(name).text);
    }
    return scope->available[aim] || describe_lack(at->c, aim, why);
}
static bool check_question(const cursor *at, const plan *scope, message *why) {
    for (size_t slot = 0; slot < at->request->schema->count; slot++) {
        if (request_finds(at->request, slot) && !scope->used[slot]) {
            describe_unused(at->c, slot, why);
            return REFUSE(why, "; so it cannot be found");
        }
    }
    for (size_t i = 0; request_criterion(at->request, i) != NO_SLOT; i++) {
        const size_t slot = request_criterion(at->request, i);
        if (!scope->available[slot]) {
            return describe_lack(at->c, slot, why);
        }
        if (i == 0 && at->c->given[slot] && !request_finds(at->request, slot) &&
            at->c->values[slot].basis == BASIS_SI) {
            return REFUSE(why, "%s is given, so it has no optimum; drop %s, and give what it follows from",
                          quantity_at(at->request, slot)->name, flag_of(quantity_at(at->request, slot)->name).text);
        }
    }
    for (size_t i = 0; i < at->request->measured_count; i++) {
        if (!check_aim(at, scope, at->request->measured[i], why)) {
            return false;
        }
    }
    return at->request->goal.slot == NO_SLOT || check_aim(at, scope, at->request->goal.target_slot, why);
}

static bool has_varying_text(const cursor *at) {
    for (size_t slot = 0; slot < at->request->schema->count; slot++) {
        if (is_text(quantity_at(at->request, slot)) && request_varies(at->request, slot)) {
            return true;
        }
    }
    return false;
}

static void add_each_shape(const cursor *at, plan *scope) {
    add_to_scope(at, scope);
    for (size_t slot = 0; has_many_cases(at->request) && slot < at->request->schema->count; slot++) {
        if (request_varies(at->request, slot) && at->c->given[slot]) {
            try_shapes_of(at, scope, slot);
        }
    }
}

/* Gives every input that has a column, or just those that the first row fills. */
static void suppose_row(const cursor *at, bool like_first) {
    batch *b = at->batch;
    for (batch_column *column = b->columns; column < b->columns + b->table.column_count; column++) {
        if (column->is_input) {
            const quantity *q = quantity_at(at->request, column->slot);
            column->is_filled = !like_first || *record_cell(&b->table.ahead, (size_t)(column - b->columns));
            column->value = value_of(q->kind == WORD ? first_word(q) : 1);
            column->value.text = "";
            column->value.basis = column->unit.basis;
        }
    }
    cursor_apply_row(at);
}

/* A combination that is refused whatever else is given is a better thing to say than what it lacks. */
static bool refuse_incomplete(case_state *c, message *why) {
    if (c->validity_count[VALUE_OUT_OF_RANGE] > 0 || c->is_text_stale || c->plan->fault ||
        c->schema->command->solve(&c->input, &c->result) != FBR_UNSUPPORTED) {
        return describe_lack(c, NO_SLOT, why);
    }
    c->status = FBR_UNSUPPORTED;
    c->fault = FAULT_IN_LIBRARY;
    describe_error(c, why);
    return false;
}
bool scope_find(const cursor *at, plan *scope, message *why) {
    if (!has_varying_text(at) && !case_load(at->c)) {
        *why = at->c->problem;
        return false;
    }
    scope->is_incomplete = true;
    /* A column that is left empty must not make the table seem to lack what it would need. */
    if (at->batch) {
        suppose_row(at, true);
        add_each_shape(at, scope);
        suppose_row(at, false);
    }
    memcpy(scope->shape, at->c->shape, sizeof at->c->shape);
    add_each_shape(at, scope);
    return scope->is_incomplete ? refuse_incomplete(at->c, why) : check_question(at, scope, why);
}

bool scope_has_conflict(const cursor *at) {
    batch *b = at->batch;
    message ignored;
    message_clear(&ignored);
    const record row = b->table.row;
    b->table.row = b->table.ahead;
    b->table.has_looked_ahead = true;
    (void)batch_read_cells(b, at->c, &ignored);
    cursor_apply_row(at);
    const fbr_status status = case_evaluate(at->c);
    b->table.has_looked_ahead = false;
    b->table.row = row;
    for (size_t i = 0; i < b->table.column_count; i++) {
        b->columns[i].is_filled = b->columns[i].is_faulty = b->columns[i].takes_back = false;
    }
    cursor_apply_row(at);
    return status == FBR_CONFLICT || status == FBR_UNSUPPORTED;
}
