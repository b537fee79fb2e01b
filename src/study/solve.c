#include "study/solve.h"

#include "case/evaluate.h"
#include "case/steps.h"
#include "commands/words.h"

static const double FOLDED_REACH = 35; /* from 1e-15 to 1e15 of the interval's ends */

typedef struct {
    const goal *goal;
    input_value wanted;
    case_state *c;
    fbr_scan_result *found;
    solve_memory *memory; /* may be NULL */
    double tried;         /* the value at which the case stands, or NaN */
} search;

static double miss(double x, void *context) {
    search *s = context;
    case_set_number(s->c, s->goal->slot, x);
    s->tried = x;
    return case_evaluate(s->c) == FBR_OK ? case_number(s->c, s->goal->target_slot) - case_actual(s->c, s->wanted) : NAN;
}

/* Within a bracket that holds one root, a miss far below the result's own noise is none. */
static double miss_in_bracket(double x, void *context) {
    search *s = context;
    const double y = miss(x, s);
    return s->c->plan->effort == EFFORT_MARCH && fabs(y) < 1e-10 * fabs(s->wanted.number) ? 0 : y;
}

/* How closely a search looks, by the effort that one case takes. */
static const struct {
    double step;             /* over the whole range, in folded units */
    double points;           /* more, over the likely values */
    double closer;           /* and over those again, before it gives up */
    double tolerance, noise; /* relative: of the root, and of the result */
} budgets[] = {[EFFORT_FORMULAS] = {0.25, 512, 16384, 0, 1e-11},
               [EFFORT_INTEGRAL] = {0.5, 128, 2048, 0, 1e-8},
               [EFFORT_MARCH] = {5, 24, 0, 1e-9, 1e-4}};

/* In folded units. The likely values may reach beyond those that are searched. */
static fbr_interval likely_stretch(const search *s) {
    const fbr_interval within = s->goal->within;
    const fbr_interval likely = likely_interval(case_quantity(s->c, s->goal->slot));
    if (s->goal->is_narrowed) {
        return (fbr_interval){-5, 5};
    }
    return (fbr_interval){fbr_fold(within, likely.low), likely.high < within.high ? fbr_fold(within, likely.high) : 3};
}

static fbr_scan scan_over(search *s, fbr_interval stretch, double points) {
    const double typical = case_quantity(s->c, s->goal->slot)->typical;
    const double reach =
        FOLDED_REACH + (typical != 0 && !s->goal->is_narrowed ? fabs(fbr_fold(s->goal->within, typical)) : 0);
    const double size = fabs(s->wanted.number);
    const effort level = (effort)case_plan(s->c)->effort;
    return (fbr_scan){.f = {miss, s},
                      .interval = s->goal->within,
                      .from = -reach,
                      .to = reach,
                      .step = budgets[level].step,
                      .fine = {stretch.low, stretch.high, (stretch.high - stretch.low) / points},
                      .tolerance = budgets[level].tolerance,
                      .with_ends = true,
                      .has_level_stretches = case_quantity(s->c, s->goal->target_slot)->kind == WHOLE,
                      .zero = 2e-6 * size,
                      .touch = 1e-12 * size,
                      .wanted = FBR_SCAN_MAX_ROOTS};
}

/* The likely values that have a solution, or all that have if none of those has. */
static fbr_interval stretch_with_solutions(const search *s) {
    const fbr_interval likely = likely_stretch(s);
    const fbr_interval solved = {fmax(fbr_fold(s->goal->within, s->found->first.x), -FOLDED_REACH),
                                 fmin(fbr_fold(s->goal->within, s->found->last.x), FOLDED_REACH)};
    const fbr_interval both = {fmax(likely.low, solved.low), fmin(likely.high, solved.high)};
    return both.low < both.high && !isnan(s->found->first.y) ? both : solved;
}

/* Evaluates a middling value, whose failure is the most telling. */
static fbr_status evaluate_typical(search *s) {
    const fbr_interval within = s->goal->within;
    const fbr_interval likely = likely_interval(case_quantity(s->c, s->goal->slot));
    const double typical = case_quantity(s->c, s->goal->slot)->typical;
    const double middling = typical != 0 ? typical : sqrt(likely.high * sqrt(fabs(likely.low) * likely.high));
    (void)miss(s->goal->is_narrowed ? (within.low + within.high) / 2 : middling, s);
    return s->c->status;
}

static double result_at(search *s, double x) {
    (void)miss(x, s);
    return case_number(s->c, s->goal->target_slot);
}

/* A target between the least and the greatest result was passed at a jump, or across values with no solution. */
static void say_reach(search *s, message *text) {
    const goal *g = s->goal;
    const quantity *aim = case_quantity(s->c, g->target_slot);
    const bool is_passed = s->found->least.y < 0 && s->found->greatest.y > 0;
    say(text, "; at the %zu values tried, %s %s from ", s->found->samples, aim->name,
        is_passed ? "goes" : "can only go");
    say_measure(aim, result_at(s, s->found->least.x), text);
    say(text, " to ");
    say_measure(aim, result_at(s, s->found->greatest.x), text);
    if (!isnan(s->found->jump)) {
        say(text, ", but it jumps over the target at ");
        say_quantity(s->c, g->slot, s->found->jump, text);
    } else if (is_passed) {
        say(text, ", but it passes the target only across values at which the case has no solution");
    }
    say(text, "; change the target, solve for another input, or look %s with --within",
        g->is_narrowed ? "elsewhere" : "closer");
}

static fbr_status fail_to_reach(search *s) {
    const goal *g = s->goal;
    const quantity *aim = case_quantity(s->c, g->target_slot);
    const char *name = case_quantity(s->c, g->slot)->name;
    message text;
    message_clear(&text);
    say(&text, "no value of %s%s was found that gives %s = ", name, s->goal->is_narrowed ? " within the range" : "",
        aim->name);
    say_measure(aim, s->wanted.number, &text);
    if (isnan(s->found->first.y)) {
        const fbr_status status = evaluate_typical(s);
        say(&text, ", since none that was tried has a solution; for one, ");
        if (status == FBR_OK) {
            (void)describe_lack(s->c, g->target_slot, &text);
        } else {
            describe_error(s->c, &text);
        }
        s->c->problem = text;
        return case_fail(s->c, status == FBR_OK ? FBR_UNREACHABLE : status);
    }
    say_reach(s, &text);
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
        const double step = x != 0 ? 1e-3 * fabs(x) : 1e-9;
        if (fabs(miss(x - step, s)) > rounding || fabs(miss(x + step, s)) > rounding) {
            found->roots[kept++] = x;
        }
    }
    return found->count = kept;
}

static fbr_status settle_at_root(search *s) {
    if (s->tried != s->found->roots[0]) {
        (void)miss(s->found->roots[0], s);
    }
    s->c->warnings |= s->found->count > 1 ? WARN_SEVERAL_ROOTS : 0;
    return s->c->status;
}

/* `known` is the cached scan of a like case, or NULL. */
static fbr_status search_afresh(search *s, cached_scan *known) {
    const effort level = (effort)case_plan(s->c)->effort;
    fbr_scan scan = scan_over(s, likely_stretch(s), budgets[level].points);
    scan.trail = s->memory && !known ? &s->memory->trail : NULL;
    if (scan.trail) {
        scan.trail->count = 0;
    }
    *s->found = fbr_scan_roots(&scan);
    if (isnan(s->found->first.y) && fbr_status_is_bad_input(evaluate_typical(s))) {
        return s->c->status;
    }
    if (scan.trail) {
        known = add_cached_scan(s->memory, s->c);
        fbr_outline_draw(&known->outline, &scan, s->wanted.number, budgets[level].noise);
    }
    const bool is_missed = s->found->count == 0;
    if (is_missed && budgets[level].closer > 0) {
        scan = scan_over(s, stretch_with_solutions(s), budgets[level].closer);
        *s->found = fbr_scan_roots(&scan);
    }
    if (is_missed && known && (s->found->count > 0 || !isnan(s->found->jump))) {
        known->outline.landmark_count = 0; /* the outline missed something, so it is no guide */
    }
    if (s->found->count > 0 && keep_sharp_roots(s) == 0) {
        message_clear(&s->c->problem);
        say(&s->c->problem,
            "%s is level at the target, so no one value of %s gives it; change the target, or solve for another input",
            case_quantity(s->c, s->goal->target_slot)->name, case_quantity(s->c, s->goal->slot)->name);
        return case_fail(s->c, FBR_UNREACHABLE);
    }
    return s->found->count == 0 ? fail_to_reach(s) : settle_at_root(s);
}

/* The memory can lead to a root, but only a full search can say that there is none. An outline knows nothing of where a
 * count's stretch starts. */
fbr_status solve_for_target(const goal *g, input_value wanted, case_state *c, solution *found) {
    const bool can_remember =
        wanted.basis == BASIS_SI && isfinite(wanted.number) && case_quantity(c, g->target_slot)->kind != WHOLE;
    search *s = &(search){g, wanted, c, &found->roots, can_remember ? found->memory : NULL, NAN};
    bool is_same = false;
    cached_scan *known = s->memory ? find_cached_scan(s->memory, c, &is_same) : NULL;
    if (known) {
        fbr_scan scan = scan_over(s, (fbr_interval){0, 0}, 1);
        scan.f.at = miss_in_bracket;
        if (fbr_outline_roots(&known->outline, &scan, wanted.number, is_same, s->found) && s->found->count > 0) {
            return settle_at_root(s);
        }
    }
    return search_afresh(s, known);
}
