#include "case/evaluate.h"

#include "case/plan.h"

#include <string.h>

const plan *case_plan(case_state *c) {
    if (!c->is_shape_stale) {
        return c->plan;
    }
    c->is_shape_stale = false;
    for (size_t i = 0; i < c->plans_made && i < CACHED_PLANS; i++) {
        if (memcmp(c->plans[i].shape, c->shape, c->schema->count) == 0) {
            c->plan = &c->plans[i];
            return c->plan;
        }
    }
    plan *made = &c->plans[c->plans_made++ % CACHED_PLANS];
    worksheet s;
    worksheet_write(&s, c, false);
    *made = s.plan;
    made->idle_ranges |= c->asked_count > 0 ? worksheet_correlations(&s, NO_SLOT) : FBR_FLAG(FBR_RANGE_TALLEST);
    for (size_t slot = 0; c->asked_count > 0 && slot < c->schema->count; slot++) {
        made->idle_ranges &= c->is_asked[slot] ? ~worksheet_correlations(&s, slot) : ~(fbr_flags)0;
    }
    made->is_incomplete = made->is_incomplete || made->fault;
    c->plan = made;
    return made;
}

static bool convert_special_units(case_state *c) {
    for (size_t slot = 0; slot < c->schema->count; slot++) {
        if (!case_has_special_unit(c, slot)) {
            continue;
        }
        const quantity *q = c->schema->at[slot].q;
        const double number = case_input(c, slot);
        memcpy(case_field(c, slot), &number, sizeof number);
        if (fabs(c->values[slot].order - case_order(c)) > 1e-6) {
            message_clear(&c->problem);
            return REFUSE(&c->problem,
                          "the unit of %s is that of order %g, but the order is %g; change the unit or --order",
                          q->name, c->values[slot].order, case_order(c));
        }
        if (isnan(number)) {
            message_clear(&c->problem);
            return REFUSE(&c->problem, "%s is given in %s, which the other inputs cannot convert; give it in %s",
                          q->name, basis_label(c->values[slot].basis, q->dimension),
                          unit_label(q->dimension, UNITS_SI));
        }
        if (is_outside_range(q, number)) {
            message_clear(&c->problem);
            return value_check_range(q, number, &c->problem);
        }
        case_judge(c, slot, number);
    }
    return true;
}

/* A flow by mass or moles is the same at any temperature, so it is first converted at one that only stands in. */
static bool find_temperature(case_state *c) {
    const schema *s = c->schema;
    const unit_basis basis = basis_without_year(c->values[s->flow].basis);
    const char *why = NULL;
    double T = 1000;
    if (c->given[s->temperature]) {
        return true;
    }
    memcpy(case_field(c, s->temperature), &T, sizeof T);
    if (!convert_special_units(c)) {
        return false;
    }
    T = s->command->temperature(&c->input, c->given[s->flow] && basis != BASIS_SI, &why);
    memcpy(case_field(c, s->temperature), &T, sizeof T);
    message_clear(&c->problem);
    return !why || REFUSE(&c->problem, "%s", why);
}

static warning_set implausible_warning(const case_state *c) {
    for (size_t slot = 0; c->validity_count[VALUE_IMPLAUSIBLE] > 0 && slot < c->schema->count; slot++) {
        if (case_is_implausible(c, slot)) {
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
    if (c->progress) {
        progress_tick(c->progress, c->plan->effort == EFFORT_FORMULAS);
    }
    if (c->validity_count[VALUE_OUT_OF_RANGE] > 0 || is_incomplete) {
        (void)case_fail(c, is_incomplete ? FBR_MISSING_INPUT : FBR_BAD_INPUT);
        c->fault = is_incomplete ? FAULT_MISSING : FAULT_RANGE;
        return c->status;
    }
    if ((c->schema->kinetics && !case_blend_feed(c)) || (c->schema->command->temperature && !find_temperature(c)) ||
        (c->special_units > 0 && !convert_special_units(c))) {
        return case_fail(c, FBR_BAD_INPUT);
    }
    c->fault = FAULT_IN_LIBRARY;
    const command *own = c->schema->command;
    const bool is_whole = (c->extras & COSTLY) || !own->solve_essentials;
    c->status = (is_whole ? own->solve : own->solve_essentials)(&c->input, &c->result);
    if ((c->extras & OF_RANGE) && own->find_range && case_is_solved(c)) {
        own->find_range(&c->input, &c->result);
    }
    c->warnings = implausible_warning(c);
    if (case_is_solved(c)) {
        c->warnings |= fbr_warnings(&c->result.diagnosis) & ~(c->plan->idle_warnings | FBR_WARN_OUT_OF_RANGE);
        c->warnings |= case_ranges_left(c) ? FBR_WARN_OUT_OF_RANGE : 0;
    }
    return c->status;
}
