#include "case/case.h"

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

void case_set_number(case_state *c, size_t slot, double number) {
    const slot_entry *e = &c->schema->at[slot];
    c->values[slot].number = number;
    if (e->in) {
        memcpy(case_field(c, slot), &number, sizeof number);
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
    c->special_units -= case_has_special_unit(c, slot);
    c->values[slot] = v;
    c->given[slot] = true;
    c->special_units += case_has_special_unit(c, slot);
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
            memcpy(case_field(c, slot), &index, sizeof index);
        } else {
            memcpy(case_field(c, slot), &is_on, sizeof is_on);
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
    c->special_units -= case_has_special_unit(c, slot);
    c->given[slot] = false;
    c->is_text_stale = c->is_text_stale || is_text(e->q);
    if (e->in) {
        memcpy(case_field(c, slot), (const unsigned char *)&c->schema->defaults + e->in - 1, field_size(e->q->kind));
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
            memset(case_field(c, slot), 0, field_size(q->kind));
            return q->kind != SIEVE && REFUSE_AT(&c->problem, "%s \"%.60s\": ", q->name, v->text);
        }
        memcpy(case_field(c, slot), &m->loaded, field_size(q->kind));
        set_doubt(c, slot, m->doubt ? DOUBT_IMPLAUSIBLE : DOUBT_NONE);
    }
    c->is_text_stale = false;
    return true;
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
    c->warnings = 0;
    c->status = status;
    return status;
}

bool case_doubts(const case_state *c, size_t slot) {
    if (c->doubt[slot] != DOUBT_IMPLAUSIBLE || !(c->schema->at[slot].q->traits & OF_GAS)) {
        return c->doubt[slot] == DOUBT_IMPLAUSIBLE;
    }
    return !(held_number(c, c->schema->fluid_density) >= FBR_DENSEST_GAS);
}

bool case_has_value(const case_state *c, size_t slot) {
    const double number = case_number(c, slot);
    return !isnan(number) || case_text(c, slot, number);
}
