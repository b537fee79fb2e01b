/* Looks over the shapes that a run's cases can take, before the first row. */
#include "report/warning_text.h"
#include "study/batch.h"

#include <string.h>

bool job_varies(const job *j, size_t slot) {
    const setting *s = j->settings[slot];
    return (s && s->sweep.kind != SWEEP_ONE) || (j->batch && batch_has_input(j->batch, slot)) || job_finds(j, slot);
}

static void add_to_survey(job *j) {
    const plan *p = case_plan(&j->c);
    for (size_t slot = 0; slot < j->schema.count; slot++) {
        j->survey.used[slot] = j->survey.used[slot] || p->used[slot];
        j->survey.available[slot] = j->survey.available[slot] || p->available[slot];
    }
    j->survey.is_incomplete = j->survey.is_incomplete && p->is_incomplete;
}

/* The i-th of the values that could give the slot another shape; NaN past the last. */
static double shape_choice(const job *j, size_t slot, size_t i) {
    const quantity *q = quantity_at(j, slot);
    if (q->kind == WORD && !(j->batch && batch_has_input(j->batch, slot))) {
        const sweep *s = &j->settings[slot]->sweep;
        return i < s->count && i < 64 ? sweep_number(s, i) : NAN;
    }
    if (q->kind == WORD) {
        const size_t index = i + (size_t)first_word(q);
        return q->words[index] ? (double)index : NAN;
    }
    const bool has_two_shapes = q->kind == SWITCH || (q->traits & SHAPES);
    return has_two_shapes && i < 2 ? schema_default(&j->schema, slot) + (double)i : NAN;
}

static void try_shapes_of(job *j, size_t slot) {
    const input_value before = j->c.values[slot];
    for (size_t i = 0; !isnan(shape_choice(j, slot, i)); i++) {
        case_set(&j->c, slot, value_of(shape_choice(j, slot, i)));
        add_to_survey(j);
    }
    case_set(&j->c, slot, before);
}

static bool check_question(job *j, message *why) {
    for (size_t slot = 0; slot < j->schema.count; slot++) {
        if (job_finds(j, slot) && !j->survey.used[slot]) {
            describe_unused(&j->c, slot, why);
            return REFUSE(why, "; so it cannot be found");
        }
    }
    const size_t aim = j->goal.slot != NO_SLOT ? j->goal.target_slot : j->measured_slot;
    if (aim != NO_SLOT && j->c.given[aim]) {
        return REFUSE(why, "%s is both the target and a given input; drop %s, and give what it follows from",
                      quantity_at(j, aim)->name, flag_of(quantity_at(j, aim)->name).text);
    }
    return aim == NO_SLOT || j->survey.available[aim] || describe_lack(&j->c, aim, why);
}

static bool has_varying_text(const job *j) {
    for (size_t slot = 0; slot < j->schema.count; slot++) {
        if (is_text(quantity_at(j, slot)) && job_varies(j, slot)) {
            return true;
        }
    }
    return false;
}

static void add_each_shape(job *j) {
    add_to_survey(j);
    for (size_t slot = 0; has_many_cases(j) && slot < j->schema.count; slot++) {
        if (job_varies(j, slot) && j->c.given[slot]) {
            try_shapes_of(j, slot);
        }
    }
}

bool job_survey(job *j, message *why) {
    if (!has_varying_text(j) && !case_load(&j->c)) {
        *why = j->c.problem;
        return false;
    }
    j->survey.is_incomplete = true;
    /* A column that is left empty must not make the table seem to lack what it would need. */
    if (j->batch) {
        batch_suppose_row(j, true);
        add_each_shape(j);
        batch_suppose_row(j, false);
    }
    memcpy(j->survey.shape, j->c.shape, sizeof j->c.shape);
    add_each_shape(j);
    return j->survey.is_incomplete ? describe_lack(&j->c, NO_SLOT, why) : check_question(j, why);
}
