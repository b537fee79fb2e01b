#include "case/case.h"

#include "case/worksheet.h"
#include "core/properties/gas.h"

#include <string.h>

void case_start(case_state *c, const schema *s) {
    c->schema = s;
    c->input = s->defaults;
    c->doubts[DOUBT_NONE] = s->count;
    c->is_shape_stale = true;
}

void case_free(case_state *c) {
    for (size_t i = 0; i < MAX_MATERIALS; i++) {
        pool_free(&c->materials[i].memory);
    }
}

static unsigned char *input_field(case_state *c, size_t slot) {
    return (unsigned char *)&c->input + c->schema->at[slot].in - 1;
}

static void set_doubt(case_state *c, size_t slot, doubt level) {
    if (c->doubt[slot] != level) {
        c->doubts[c->doubt[slot]]--;
        c->doubts[level]++;
        c->doubt[slot] = (unsigned char)level;
    }
}

static void set_shape(case_state *c, size_t slot, unsigned shape) {
    c->is_shape_stale = c->is_shape_stale || c->shape[slot] != shape;
    c->shape[slot] = (unsigned char)shape;
}

static bool has_special_unit(const case_state *c, size_t slot) {
    return c->given[slot] && (c->values[slot].is_normal_flow || !isnan(c->values[slot].order));
}

void case_set_number(case_state *c, size_t slot, double number) {
    const slot_entry *e = &c->schema->at[slot];
    c->values[slot].number = number;
    if (e->in) {
        memcpy(input_field(c, slot), &number, sizeof number);
    }
    if (is_outside_range(e->q, number)) {
        set_doubt(c, slot, DOUBT_OUTSIDE);
    } else {
        set_doubt(c, slot, is_implausible(e->q, number) ? DOUBT_IMPLAUSIBLE : DOUBT_NONE);
    }
    if (e->q->traits & SHAPES) {
        set_shape(c, slot, 1U + (number == schema_default(c->schema, slot)));
    }
}

void case_set(case_state *c, size_t slot, input_value v) {
    const quantity *q = c->schema->at[slot].q;
    c->special_units -= has_special_unit(c, slot);
    c->values[slot] = v;
    c->given[slot] = true;
    c->special_units += has_special_unit(c, slot);
    if (is_numeric(q)) {
        if (!(q->traits & SHAPES)) {
            set_shape(c, slot, 1U + v.is_normal_flow);
        }
        case_set_number(c, slot, v.number);
    } else if (is_text(q)) {
        c->is_text_stale = true;
        set_shape(c, slot, 1);
    } else {
        const int index = (int)v.number;
        const bool is_on = index != 0;
        if (q->kind == WORD) {
            memcpy(input_field(c, slot), &index, sizeof index);
        } else {
            memcpy(input_field(c, slot), &is_on, sizeof is_on);
        }
        set_shape(c, slot, 1U + (unsigned)index);
    }
}

static size_t field_size(quantity_kind kind) {
    static const size_t sizes[] = {
        [NUMBER] = sizeof(double), [WHOLE] = sizeof(double), [WORD] = sizeof(int), [SWITCH] = sizeof(bool)};
    return kind < COUNT(sizes) ? sizes[kind] : material_size(kind);
}

void case_unset(case_state *c, size_t slot) {
    const slot_entry *e = &c->schema->at[slot];
    if (!c->given[slot]) {
        return;
    }
    c->special_units -= has_special_unit(c, slot);
    c->given[slot] = false;
    c->is_text_stale = c->is_text_stale || is_text(e->q);
    if (e->in) {
        memcpy(input_field(c, slot), (const unsigned char *)&c->schema->defaults + e->in - 1, field_size(e->q->kind));
    }
    set_doubt(c, slot, DOUBT_NONE);
    set_shape(c, slot, 0);
}

static const char *chosen_column(const case_state *c) {
    for (size_t slot = 0; slot < c->schema->count; slot++) {
        if (c->given[slot] && c->schema->at[slot].q->kind == LABEL) {
            return c->values[slot].text;
        }
    }
    return NULL;
}

bool case_load(case_state *c) {
    for (size_t slot = 0; c->is_text_stale && slot < c->schema->count; slot++) {
        const quantity *q = c->schema->at[slot].q;
        if (!c->given[slot] || !is_text(q) || q->kind == LABEL) {
            continue;
        }
        const input_value *v = &c->values[slot];
        material *m = &c->materials[q->kind - MIXTURE];
        message_clear(&c->problem);
        if (!material_load(m, q->kind, v->path ? v->path : v->text, q->kind == SIEVE ? chosen_column(c) : NULL,
                           &c->problem)) {
            memset(input_field(c, slot), 0, field_size(q->kind));
            return q->kind != SIEVE && REFUSE_AT(&c->problem, "%s \"%.60s\": ", q->name, v->text);
        }
        memcpy(input_field(c, slot), &m->loaded, field_size(q->kind));
        set_doubt(c, slot, m->doubt ? DOUBT_IMPLAUSIBLE : DOUBT_NONE);
    }
    c->is_text_stale = false;
    return true;
}

const plan *case_plan(case_state *c) {
    if (!c->is_shape_stale) {
        return c->plan;
    }
    c->is_shape_stale = false;
    for (size_t i = 0; i < c->plans_made && i < CACHED_PLANS; i++) {
        if (memcmp(c->plans[i].shape, c->shape, sizeof c->shape) == 0) {
            c->plan = &c->plans[i];
            return c->plan;
        }
    }
    plan *made = &c->plans[c->plans_made++ % CACHED_PLANS];
    sheet s;
    sheet_write(&s, c, false);
    *made = s.plan;
    c->plan = made;
    return made;
}

static double held_number(const case_state *c, size_t slot) {
    if (slot == NO_SLOT) {
        return NAN;
    }
    return c->given[slot] ? c->values[slot].number : schema_default(c->schema, slot);
}

double case_expansion(const case_state *c) {
    return fbr_actual_flow(1, held_number(c, c->schema->temperature), held_number(c, c->schema->pressure));
}

double case_order(const case_state *c) {
    return c->schema->order == NO_SLOT ? 1 : held_number(c, c->schema->order);
}

double case_input(const case_state *c, size_t slot) {
    if (c->given[slot]) {
        return case_actual(c, c->values[slot]);
    }
    return c->plan && c->plan->used[slot] ? schema_default(c->schema, slot) : NAN;
}

double case_number(const case_state *c, size_t slot) {
    const slot_entry *e = &c->schema->at[slot];
    if (e->out && !c->given[slot] && (!(e->q->traits & RESOLVED) || c->plan->used[slot])) {
        return read_field(e->q, (const unsigned char *)&c->result + e->out - 1);
    }
    return case_input(c, slot);
}

const char *case_text(const case_state *c, size_t slot, double number) {
    const quantity *q = c->schema->at[slot].q;
    return is_text(q) && c->given[slot] ? c->values[slot].text : word_of(q, number);
}

fbr_status case_fail(case_state *c, fbr_status status) {
    c->fault = FAULT_DESCRIBED;
    c->is_solved = false;
    c->warnings = 0;
    c->status = status;
    return status;
}

static bool convert_special_units(case_state *c) {
    for (size_t slot = 0; slot < c->schema->count; slot++) {
        if (!has_special_unit(c, slot)) {
            continue;
        }
        const quantity *q = c->schema->at[slot].q;
        const double number = case_input(c, slot);
        memcpy(input_field(c, slot), &number, sizeof number);
        if (fabs(c->values[slot].order - case_order(c)) > 1e-6) {
            message_clear(&c->problem);
            return REFUSE(&c->problem,
                          "the unit of %s is that of order %g, but the order is %g; change the unit or --order",
                          q->name, c->values[slot].order, case_order(c));
        }
        if (is_outside_range(q, number)) {
            message_clear(&c->problem);
            return value_check_range(q, number, &c->problem);
        }
    }
    return true;
}

bool case_doubts(const case_state *c, size_t slot) {
    if (c->doubt[slot] != DOUBT_IMPLAUSIBLE || !(c->schema->at[slot].q->traits & OF_GAS)) {
        return c->doubt[slot] == DOUBT_IMPLAUSIBLE;
    }
    return !(held_number(c, c->schema->fluid_density) >= FBR_DENSEST_GAS);
}

static unsigned implausible_warning(const case_state *c) {
    for (size_t slot = 0; c->doubts[DOUBT_IMPLAUSIBLE] > 0 && slot < c->schema->count; slot++) {
        if (case_doubts(c, slot)) {
            return FBR_WARN_IMPLAUSIBLE;
        }
    }
    return 0;
}

fbr_status case_evaluate(case_state *c) {
    if (c->is_text_stale && !case_load(c)) {
        return case_fail(c, FBR_BAD_INPUT);
    }
    const bool is_incomplete = case_plan(c)->is_incomplete;
    if (c->doubts[DOUBT_OUTSIDE] > 0 || is_incomplete) {
        (void)case_fail(c, is_incomplete ? FBR_MISSING_INPUT : FBR_BAD_INPUT);
        c->fault = is_incomplete ? FAULT_MISSING : FAULT_RANGE;
        return c->status;
    }
    if (c->special_units > 0 && !convert_special_units(c)) {
        return case_fail(c, FBR_BAD_INPUT);
    }
    c->fault = FAULT_IN_LIBRARY;
    c->status = c->schema->command->solve(&c->input, &c->result);
    c->is_solved = c->status == FBR_OK;
    c->warnings = (c->is_solved ? c->result.diagnosis.warnings : 0) | implausible_warning(c);
    return c->status;
}
