#include "study/solve_count.h"

#include "case/evaluate.h"
#include "commands/words.h"

#include <math.h>

static const double STRIDE = 1.05; /* from each count that is tried to the next, once that is more than one further */

typedef struct {
    const goal *goal;
    input_value wanted;
    case_state *c;
    double least, greatest; /* of the results */
} count_search;

/* The result less the target, at a count; NaN where the case has no solution. */
static fbr_point miss_at(count_search *s, double count) {
    case_set_number(s->c, s->goal->slot, count);
    const double result = case_evaluate(s->c) == FBR_OK ? case_number(s->c, s->goal->target_slot) : NAN;
    s->least = fmin(s->least, result);
    s->greatest = fmax(s->greatest, result);
    const double wanted = case_actual(s->c, s->wanted);
    return (fbr_point){count, fabs(result - wanted) <= 1e-12 * fabs(wanted) ? 0 : result - wanted};
}

static bool is_alike(fbr_point a, fbr_point b) {
    return isnan(a.y) ? isnan(b.y) : a.y * b.y > 0;
}

/* The next count to look at: a stride on, or the first within that stride at which the miss changes its kind.
 * `from` moves up to the count before such a change. */
static fbr_point look_on(count_search *s, fbr_point *from, double highest) {
    fbr_point to = miss_at(s, fmin(highest, fmax(from->x + 1, floor(STRIDE * from->x))));
    while (!is_alike(*from, to) && to.x > from->x + 1) {
        const fbr_point middle = miss_at(s, floor((from->x + to.x) / 2));
        *(is_alike(*from, middle) ? from : &to) = middle;
    }
    return to;
}

static fbr_status fail_to_reach(count_search *s, double lowest) {
    const quantity *aim = case_quantity(s->c, s->goal->target_slot);
    message text;
    message_clear(&text);
    say(&text, "no whole number of %s gives %s = ", case_quantity(s->c, s->goal->slot)->name, aim->name);
    say_measure(aim, s->wanted.number, &text);
    (void)miss_at(s, lowest);
    const bool has_no_solution = isnan(s->least) && !case_is_solved(s->c);
    const fbr_status status = has_no_solution ? s->c->status : FBR_UNREACHABLE;
    if (has_no_solution) {
        say(&text, ", since none has a solution; for one, ");
        describe_error(s->c, &text);
    } else if (isnan(s->least)) {
        say(&text, ", since it has no value for these inputs");
    } else {
        say(&text, "; it can only go from ");
        say_measure(aim, s->least, &text);
        say(&text, " to ");
        say_measure(aim, s->greatest, &text);
        say(&text, "; change the target, or solve for another input");
    }
    s->c->problem = text;
    return case_fail(s->c, status);
}

fbr_status solve_for_count(const goal *g, input_value wanted, case_state *c) {
    count_search s = {g, wanted, c, NAN, NAN};
    const double lowest = ceil(g->within.low);
    const double highest = floor(g->within.high);
    fbr_point at = miss_at(&s, lowest);
    fbr_point first = at; /* the first and the last with a solution */
    fbr_point last = at;
    while (at.x < highest && at.y != 0 && !(at.y * first.y < 0)) {
        at = look_on(&s, &at, highest);
        first = isnan(first.y) ? at : first;
        last = isnan(at.y) ? last : at;
    }
    const bool is_met = at.y == 0 || at.y * first.y < 0;
    /* If more only leads away from the target, the least has passed it already. */
    if (is_met || fabs(last.y) > fabs(first.y)) {
        (void)miss_at(&s, is_met ? at.x : first.x);
        return c->status;
    }
    return fail_to_reach(&s, lowest);
}
