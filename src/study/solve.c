/* --solve: the value of an input at which a result meets its target. */
#include "study/study.h"

#include "report/warning_text.h"

static const double FOLDED_REACH = 35; /* from 1e-15 to 1e15 of the interval's ends */

static double miss(double x, void *context) {
    job *j = context;
    case_set_number(&j->c, j->goal.slot, x);
    return case_evaluate(&j->c) == FBR_OK ? case_number(&j->c, j->goal.target_slot) - case_actual(&j->c, j->goal.wanted)
                                          : NAN;
}

static fbr_scan_result scan(job *j, double step) {
    const double size = fabs(j->goal.wanted.number);
    const fbr_scan scan = {.f = {miss, j},
                           .interval = j->goal.within,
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
static fbr_status evaluate_typical(job *j) {
    const fbr_interval within = j->goal.within;
    const fbr_interval likely = likely_interval(quantity_at(j, j->goal.slot));
    (void)miss(has_option(j, OPT_WITHIN) ? (within.low + within.high) / 2
                                         : sqrt(likely.high * sqrt(likely.low * likely.high)),
               j);
    return j->c.status;
}

static double result_at(job *j, double x) {
    (void)miss(x, j);
    return case_number(&j->c, j->goal.target_slot);
}

static fbr_status fail_to_reach(job *j) {
    const goal *g = &j->goal;
    const quantity *aim = quantity_at(j, g->target_slot);
    const char *name = quantity_at(j, g->slot)->name;
    message text;
    message_clear(&text);
    say(&text, "no value of %s%s gives %s = ", name, has_option(j, OPT_WITHIN) ? " within the range" : "", aim->name);
    say_measure(aim, g->wanted.number, &text);
    if (isnan(g->found.first.y)) {
        const fbr_status status = evaluate_typical(j);
        say(&text, ", since none has a solution; for one, ");
        if (status == FBR_OK) {
            (void)describe_lack(&j->c, g->target_slot, &text);
        } else {
            describe_error(&j->c, &text);
        }
        j->c.problem = text;
        return case_fail(&j->c, status == FBR_OK ? FBR_UNREACHABLE : status);
    }
    say(&text, "; %s can only go from ", aim->name);
    say_measure(aim, result_at(j, g->found.least.x), &text);
    say(&text, " to ");
    say_measure(aim, result_at(j, g->found.greatest.x), &text);
    if (!isnan(g->found.jump)) {
        say(&text, ", and it jumps over the target at ");
        say_quantity(&j->c, g->slot, g->found.jump, &text);
    }
    say(&text, "; change the target, or solve for another input");
    j->c.problem = text;
    return case_fail(&j->c, FBR_UNREACHABLE);
}

/* A result that only tends to the target, or does not depend on the input, meets it by rounding alone. */
static size_t keep_sharp_roots(job *j) {
    fbr_scan_result *found = &j->goal.found;
    const double rounding = 1e-14 * fabs(j->goal.wanted.number);
    size_t kept = 0;
    for (size_t i = 0; i < found->count; i++) {
        const double x = found->roots[i];
        const double step = x > 0 ? 1e-3 * x : 1e-9;
        if (fabs(miss(x - step, j)) > rounding || fabs(miss(x + step, j)) > rounding) {
            found->roots[kept++] = x;
        }
    }
    return found->count = kept;
}

fbr_status answer_nominal(job *j) {
    goal *g = &j->goal;
    if (g->slot == NO_SLOT) {
        return case_evaluate(&j->c);
    }
    g->found = scan(j, 0.25);
    if (isnan(g->found.first.y)) {
        if (fbr_status_is_bad_input(evaluate_typical(j))) {
            return j->c.status;
        }
        g->found = scan(j, 1.0 / 64);
    }
    if (g->found.count > 0 && keep_sharp_roots(j) == 0) {
        message_clear(&j->c.problem);
        say(&j->c.problem,
            "%s is level at the target, so no one value of %s gives it; change the target, or solve for another input",
            quantity_at(j, g->target_slot)->name, quantity_at(j, g->slot)->name);
        return case_fail(&j->c, FBR_UNREACHABLE);
    }
    if (g->found.count == 0) {
        return fail_to_reach(j);
    }
    (void)miss(g->found.roots[0], j);
    j->c.warnings |= g->found.count > 1 ? WARN_SEVERAL_ROOTS : 0;
    return j->c.status;
}
