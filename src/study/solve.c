#include "study/solve.h"

#include "case/describe.h"
#include "case/evaluate.h"
#include "commands/advice.h"

static const double FOLDED_REACH = 35; /* from 1e-15 to 1e15 of the interval's ends */

typedef struct {
    const goal *goal;
    input_value wanted;
    case_state *c;
    fbr_scan_result *found;
} search;

static double miss(double x, void *context) {
    search *s = context;
    case_set_number(s->c, s->goal->slot, x);
    return case_evaluate(s->c) == FBR_OK ? case_number(s->c, s->goal->target_slot) - case_actual(s->c, s->wanted) : NAN;
}

static fbr_scan_result scan(search *s, double step) {
    const double size = fabs(s->wanted.number);
    const fbr_scan scan = {.f = {miss, s},
                           .interval = s->goal->within,
                           .from = -FOLDED_REACH,
                           .to = FOLDED_REACH,
                           .step = step,
                           .with_ends = true,
                           .zero = size > 0 ? 2e-6 * size : 1e-9,
                           .touch = 1e-12 * size,
                           .wanted = FBR_SCAN_MAX_ROOTS};
    return fbr_scan_roots(&scan);
}

/* Evaluates a middling value, whose failure is the most telling. */
static fbr_status evaluate_typical(search *s) {
    const fbr_interval within = s->goal->within;
    const fbr_interval likely = likely_interval(case_quantity(s->c, s->goal->slot));
    (void)miss(
        s->goal->is_narrowed ? (within.low + within.high) / 2 : sqrt(likely.high * sqrt(likely.low * likely.high)), s);
    return s->c->status;
}

static double result_at(search *s, double x) {
    (void)miss(x, s);
    return case_number(s->c, s->goal->target_slot);
}

static fbr_status fail_to_reach(search *s) {
    const goal *g = s->goal;
    const quantity *aim = case_quantity(s->c, g->target_slot);
    const char *name = case_quantity(s->c, g->slot)->name;
    message text;
    message_clear(&text);
    say(&text, "no value of %s%s gives %s = ", name, s->goal->is_narrowed ? " within the range" : "", aim->name);
    say_measure(aim, s->wanted.number, &text);
    if (isnan(s->found->first.y)) {
        const fbr_status status = evaluate_typical(s);
        say(&text, ", since none has a solution; for one, ");
        if (status == FBR_OK) {
            (void)describe_lack(s->c, g->target_slot, &text);
        } else {
            describe_error(s->c, &text);
        }
        s->c->problem = text;
        return case_fail(s->c, status == FBR_OK ? FBR_UNREACHABLE : status);
    }
    say(&text, "; %s can only go from ", aim->name);
    say_measure(aim, result_at(s, s->found->least.x), &text);
    say(&text, " to ");
    say_measure(aim, result_at(s, s->found->greatest.x), &text);
    if (!isnan(s->found->jump)) {
        say(&text, ", and it jumps over the target at ");
        say_quantity(s->c, g->slot, s->found->jump, &text);
    }
    say(&text, "; change the target, or solve for another input");
    s->c->problem = text;
    return case_fail(s->c, FBR_UNREACHABLE);
}

/* A result that only tends to the target, or does not depend on the input, meets it by rounding alone. */
static size_t keep_sharp_roots(search *s) {
    fbr_scan_result *found = s->found;
    const double rounding = 1e-14 * fabs(s->wanted.number);
    size_t kept = 0;
    for (size_t i = 0; i < found->count; i++) {
        const double x = found->roots[i];
        const double step = x > 0 ? 1e-3 * x : 1e-9;
        if (fabs(miss(x - step, s)) > rounding || fabs(miss(x + step, s)) > rounding) {
            found->roots[kept++] = x;
        }
    }
    return found->count = kept;
}

fbr_status solve_for_target(const goal *g, input_value wanted, case_state *c, fbr_scan_result *found) {
    search *s = &(search){g, wanted, c, found};
    *found = scan(s, 0.25);
    if (isnan(s->found->first.y)) {
        if (fbr_status_is_bad_input(evaluate_typical(s))) {
            return s->c->status;
        }
        *found = scan(s, 1.0 / 64);
    }
    if (s->found->count > 0 && keep_sharp_roots(s) == 0) {
        message_clear(&s->c->problem);
        say(&s->c->problem,
            "%s is level at the target, so no one value of %s gives it; change the target, or solve for another input",
            case_quantity(s->c, g->target_slot)->name, case_quantity(s->c, g->slot)->name);
        return case_fail(s->c, FBR_UNREACHABLE);
    }
    if (s->found->count == 0) {
        return fail_to_reach(s);
    }
    (void)miss(s->found->roots[0], s);
    s->c->warnings |= s->found->count > 1 ? WARN_SEVERAL_ROOTS : 0;
    return s->c->status;
}
