#include "study/optimize.h"

#include "case/evaluate.h"
#include "case/steps.h"
#include "commands/words.h"
#include "study/solve.h"

/* How closely a search looks, by the effort that one case takes and by the number of freed inputs. */
static const struct {
    size_t grid_points[MAX_FREED], starts;
    double tolerance;
} budgets[] = {[EFFORT_FORMULAS] = {{1025, 4225, 9261, 14641}, 12, 1e-10},
               [EFFORT_INTEGRAL] = {{129, 625, 1331, 2401}, 5, 1e-8},
               [EFFORT_MARCH] = {{17, 49, 125, 256}, 2, 1e-4}};

typedef struct {
    const cursor *at;
    const objective *o;
    solution *roots;
    double nearest[MAX_BOUNDS]; /* the least excess over each bound so far */
    double nearest_value[MAX_BOUNDS];
} search;

/* A range of several decades is searched by its logarithm. */
static double value_at(const request *r, size_t slot, double x) {
    const sweep *s = &r->settings[slot]->sweep;
    const double low = s->first.number;
    const double value = low > 0 && s->last > 20 * low ? low * pow(s->last / low, x) : low + x * (s->last - low);
    if (quantity_at(r, slot)->kind == WHOLE) {
        return fmax(ceil(low), fmin(round(value), floor(s->last)));
    }
    return x == 1 ? s->last : fmin(value, s->last);
}

static fbr_status move_to(const search *s, const double *x) {
    for (size_t i = 0; i < s->o->freed_count; i++) {
        case_set_number(s->at->c, s->o->freed[i], value_at(s->at->request, s->o->freed[i], x[i]));
    }
    return solve_or_evaluate(s->at, s->roots);
}

/* Above 0 if the bound is broken; as a part of its limit. */
static double excess_over(const case_state *c, const bound *b) {
    const double limit = case_actual(c, b->limit);
    return b->sign * (case_number(c, b->slot) - limit) / (limit != 0 ? fabs(limit) : 1);
}

static warning_set barring_warnings(const cursor *at) {
    return at->request->is_strict ? at->c->warnings : 0;
}

static fbr_merit merit_at(const double *x, void *context) {
    search *s = context;
    const case_state *c = s->at->c;
    if (move_to(s, x) != FBR_OK) {
        return (fbr_merit){NAN, 0};
    }
    fbr_merit merit = {s->o->sign * case_number(c, s->o->slot), 0};
    for (warning_set rest = barring_warnings(s->at); rest; rest &= rest - 1) {
        merit.violation++;
    }
    for (size_t i = 0; i < s->o->bound_count; i++) {
        const double excess = excess_over(c, &s->o->bounds[i]);
        merit.violation += fmax(excess, 0);
        merit.cost = isnan(excess) ? NAN : merit.cost;
        if (excess < s->nearest[i]) {
            s->nearest[i] = excess;
            s->nearest_value[i] = case_number(c, s->o->bounds[i].slot);
        }
    }
    return merit;
}

/* Looks a little to either side of the optimum, along each input. */
static void find_active_limits(const search *s, const fbr_trial *best, double step, active_limits *held) {
    for (size_t i = 0; i < s->o->freed_count; i++) {
        const size_t slot = s->o->freed[i];
        const sweep *range = &s->at->request->settings[slot]->sweep;
        const request *r = s->at->request;
        const double value = value_at(r, slot, best->x[i]);
        const bool is_at_high_end = value == value_at(r, slot, 1);
        const bool is_at_low_end = value == value_at(r, slot, 0);
        const double distance = quantity_at(r, slot)->kind == WHOLE ? 1 / (range->last - range->first.number) : step;
        held->end[i] = (signed char)(is_at_high_end - is_at_low_end);
        for (int side = -1; side <= 1; side += 2) {
            fbr_trial beside = *best;
            beside.x[i] = fmax(0, fmin(1, best->x[i] + side * distance));
            if (move_to(s, beside.x) != FBR_OK) {
                held->failure = s->at->c->status;
                continue;
            }
            held->warnings |= barring_warnings(s->at);
            for (size_t n = 0; n < s->o->bound_count; n++) {
                held->is_binding[n] = held->is_binding[n] || excess_over(s->at->c, &s->o->bounds[n]) > 0;
            }
        }
    }
}

static fbr_status fail_everywhere(const search *s) {
    const double middle[MAX_FREED] = {0.5, 0.5, 0.5, 0.5};
    case_state *c = s->at->c;
    const fbr_status status = move_to(s, middle);
    message text;
    message_clear(&text);
    say(&text, "no case in the range has a solution; in its middle, ");
    size_t lacking = 0;
    while (status == FBR_OK && request_criterion(s->at->request, lacking + 1) != NO_SLOT &&
           case_has_value(c, request_criterion(s->at->request, lacking))) {
        lacking++;
    }
    if (status == FBR_OK) {
        (void)describe_lack(c, request_criterion(s->at->request, lacking), &text);
    } else {
        describe_error(c, &text);
    }
    c->problem = text;
    return case_fail(c, status == FBR_OK ? FBR_UNREACHABLE : status);
}

/* Bounds that no case meets; false if there are none. */
static bool say_unmet(const search *s, message *text) {
    bool has_unmet = false;
    for (size_t i = 0; i < s->o->bound_count; i++) {
        const bound *b = &s->o->bounds[i];
        if (s->nearest[i] > 0) {
            say(text, "%s%.60s (the nearest found is ", has_unmet ? ", nor " : "", b->typed);
            say_quantity(s->at->c, b->slot, s->nearest_value[i], text);
            say(text, ")");
            has_unmet = true;
        }
    }
    return has_unmet;
}

/* The case is at the point that breaks the bounds least. */
static fbr_status fail_to_meet(const search *s) {
    case_state *c = s->at->c;
    message *text = &c->problem;
    message_clear(text);
    say(text, s->o->bound_count > 0 ? "no case in the range has " : "every case in the range has a warning");
    if (s->o->bound_count > 0 && !say_unmet(s, text)) {
        for (size_t i = 0; i < s->o->bound_count; i++) {
            say(text, "%s%.60s", list_joint(i, s->o->bound_count, " and "), s->o->bounds[i].typed);
        }
        say(text, s->at->request->is_strict ? " with no warning" : " at once");
    }
    const char *joint = "; the nearest warns ";
    for (warning_set rest = barring_warnings(s->at); rest; rest &= rest - 1, joint = " and ") {
        say(text, "%s%s", joint, warning_code(first_warning(rest)));
    }
    say(text, "; widen the range%s%s", s->o->bound_count > 0 ? ", or ease a bound" : "",
        s->at->request->is_strict ? ", or drop --strict" : "");
    return case_fail(c, FBR_UNREACHABLE);
}

fbr_status optimize(const cursor *at, solution *roots, active_limits *held) {
    search s = {.at = at, .o = &at->request->objective, .roots = roots};
    for (size_t i = 0; i < MAX_BOUNDS; i++) {
        s.nearest[i] = INFINITY;
    }
    const effort own = (effort)case_plan(at->c)->effort;
    const effort level = at->request->goal.slot != NO_SLOT && own < EFFORT_MARCH ? own + 1 : own;
    const fbr_optimum_problem problem = {merit_at,
                                         &s,
                                         s.o->freed_count,
                                         budgets[level].grid_points[s.o->freed_count - 1],
                                         budgets[level].starts,
                                         budgets[level].tolerance};
    fbr_trial best;
    *held = (active_limits){.failure = FBR_OK};
    if (!fbr_optimum_find(&problem, &best)) {
        message_clear(&at->c->problem);
        (void)NO_MEMORY(&at->c->problem);
        return case_fail(at->c, FBR_NO_MEMORY);
    }
    if (isnan(best.merit.cost)) {
        return fail_everywhere(&s);
    }
    find_active_limits(&s, &best, fmax(1e-6, 10 * problem.tolerance), held);
    (void)move_to(&s, best.x);
    return best.merit.violation > 0 ? fail_to_meet(&s) : at->c->status;
}
