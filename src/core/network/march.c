#include "core/network/march.h"

#include "core/common/check.h"
#include "numeric/calculus.h"
#include <string.h>

/* The gas may be at rest if no flow has moved by this part of itself while x grew by this factor. */
static const double STEADY_CHANGE = 1e-8;
static const double STEADY_REACH = 1e3;

void fbr_march_prepare(fbr_march *m, fbr_chemistry *c, double tolerance) {
    m->chemistry = c;
    m->solver = (fbr_stiff){0};
    m->x = 0;
    m->regions = 0;
    m->after_step = NULL;
    m->conversion_max = fbr_conversion_in(c, c->start);
    m->least_flow = m->most_flow = 1;
    for (size_t k = 0; k < c->places; k++) {
        m->variables[k] = fbr_flow_variable(c, k, tolerance);
        /* A mixed solid's amount may pass through 0 on the way, so it is followed as a part of its feed. */
        m->variables[k].absolute += k < c->count ? 0 : tolerance * c->start[k];
        m->variables[k].negligible += k < c->count ? 0 : 1e-8 * c->start[k];
    }
    m->variables[c->places] = (fbr_stiff_variable){1, 0, INFINITY, INFINITY, false};
    m->variables[fbr_catalyst_place(c)] = (fbr_stiff_variable){1, tolerance, 1e-12, INFINITY, false};
    memcpy(m->state, c->start, (c->places + 1) * sizeof *m->state);
    m->state[fbr_catalyst_place(c)] = 0;
}

bool fbr_march_start(fbr_march *m, fbr_stiff_problem problem, fbr_diagnosis *d) {
    problem.variables = m->variables;
    m->x = 0;
    return fbr_stiff_start(&m->solver, problem, m->state, 1e-12) || fbr_fail(d, FBR_NO_MEMORY, "out of memory", "");
}

void fbr_march_end(fbr_march *m) {
    fbr_stiff_end(&m->solver);
    m->solver = (fbr_stiff){0};
}

void fbr_march_amounts(const fbr_march *m, double amounts[FBR_MAX_SOURCES]) {
    const fbr_chemistry *c = m->chemistry;
    memcpy(amounts, m->state, (c->places + 1) * sizeof *amounts);
    for (size_t i = 0; i < m->regions; i++) {
        for (size_t k = 0; k < c->count; k++) {
            amounts[k] += m->flows[i] * m->state[fbr_region_place(c, i) + k];
        }
    }
}

static void take_state(fbr_march *m, double behind) {
    m->x = m->solver.x - behind;
    for (size_t i = 0; i < m->solver.problem.size; i++) {
        m->state[i] = fbr_stiff_value(&m->solver, i, behind);
    }
}

/* Balances that are undefined for a cause of their own have left it in d. */
static bool step(fbr_march *m, double end, fbr_diagnosis *d) {
    if (m->regions > 0) { /* At first the regions only find their way from the feed, and the stream has not moved. */
        m->solver.settled =
            m->solver.x < 1e-11 && m->solver.next_step < 1e-11 ? 0.1 : sqrt(m->variables[0].relative) / 5;
    }
    const fbr_stiff_outcome outcome = fbr_stiff_step(&m->solver, end);
    if (outcome == FBR_STIFF_DONE) {
        fbr_clear_error(d);
        return true;
    }
    if (outcome == FBR_STIFF_UNDEFINED && d->status != FBR_OK) {
        return false;
    }
    if (outcome == FBR_STIFF_UNDEFINED && m->chemistry->undefined) {
        m->chemistry->out->culprit = m->chemistry->undefined;
        return fbr_fail(d, FBR_BAD_INPUT,
                        "this rate is not a number in the reactor's gas; look for a division by 0, "
                        "an overflow, or a root or logarithm of a negative value",
                        "temperature");
    }
    return fbr_fail(d, FBR_NOT_CONVERGED,
                    "the balances did not converge; the gas may oscillate, or the rates may be too far apart in speed, "
                    "so check their units",
                    "");
}

typedef struct {
    const fbr_march *m;
    fbr_march_goal goal;
} goal_search;

static double flow_at(const fbr_march *m, double behind) {
    double total = 0;
    for (size_t k = 0; k < m->chemistry->count; k++) {
        total += fbr_stiff_value(&m->solver, k, behind);
    }
    return total;
}

static double conversion_at(const fbr_march *m, double behind) {
    const fbr_chemistry *c = m->chemistry;
    double left = fbr_stiff_value(&m->solver, c->reactant, behind);
    for (size_t i = 0; i < m->regions && c->reactant < c->count; i++) {
        left += m->flows[i] * fbr_stiff_value(&m->solver, fbr_region_place(c, i) + c->reactant, behind);
    }
    return 1 - left / c->fed[c->reactant];
}

/* 0 or more once a goal is passed. */
static double past_goal(double behind, void *context) {
    const goal_search *s = context;
    const fbr_march *m = s->m;
    double past = fbr_given_or(conversion_at(m, behind) - s->goal.conversion, -1);
    if (fbr_is_set(s->goal.catalyst)) {
        past = fmax(past, fbr_stiff_value(&m->solver, fbr_catalyst_place(m->chemistry), behind) / s->goal.catalyst - 1);
    }
    return fmax(past, s->goal.least_flow - flow_at(m, behind));
}

static fbr_march_outcome land(fbr_march *m, goal_search *s) {
    const fbr_function past = {past_goal, s};
    const fbr_point before = fbr_sample(past, m->solver.back[1]);
    take_state(m, before.y >= 0 ? before.x : fbr_root_between(past, fbr_sample(past, 0), before, 1e-13).x);
    const bool is_at_least_flow = fbr_total_flow(m->chemistry, m->state) <= s->goal.least_flow * (1 + 1e-11);
    return is_at_least_flow ? FBR_MARCH_AT_LEAST_FLOW : FBR_MARCH_AT_GOAL;
}

/* The state keeps the flows as they were when they last moved. A plateau behind a fast reaction is no rest while a slow
 * one goes on. */
static bool is_at_rest(fbr_march *m) {
    fbr_chemistry *c = m->chemistry;
    const double *now = m->solver.differences[0];
    for (size_t k = 0; k < c->places; k++) {
        if (fabs(now[k] - m->state[k]) >
            STEADY_CHANGE * fabs(now[k]) + m->variables[k].negligible + 1e-13 * c->fed[c->reactant]) {
            take_state(m, 0);
        }
    }
    if (!(m->x > 0 && m->solver.x > STEADY_REACH * m->x)) {
        return false;
    }
    double y[FBR_MAX_SPECIES] = {0};
    for (size_t k = 0; k < c->count; k++) {
        y[k] = now[k] / fbr_total_flow(c, now);
    }
    return fbr_is_at_rest(c, y, (fbr_load){m->load.solids * m->solver.x, m->load.gas * m->solver.x});
}

/* Keeps the extremes up to this far behind the last step's end, and gives the conversion there. */
static double take_stock(fbr_march *m, double behind, double before) {
    const double conversion = conversion_at(m, behind);
    double flow = flow_at(m, behind);
    for (size_t i = 0; i < m->regions; i++) {
        flow += m->flows[i];
    }
    m->conversion_max = fmax(m->conversion_max, conversion);
    m->least_flow = fmin(m->least_flow, flow);
    m->most_flow = fmax(m->most_flow, flow);
    if (m->after_step) {
        m->after_step(m, conversion - before);
    }
    return conversion;
}

fbr_march_outcome fbr_march_to(fbr_march *m, fbr_march_goal goal, fbr_diagnosis *d) {
    goal_search search = {m, goal};
    double conversion = conversion_at(m, 0);
    if (goal.catalyst == 0 || goal.conversion == 0 || goal.conversion == conversion) {
        return FBR_MARCH_AT_GOAL;
    }
    while (m->solver.x < goal.end && !(goal.stops_at_rest && is_at_rest(m))) {
        if (!step(m, goal.end, d)) {
            return FBR_MARCH_FAILED;
        }
        if (past_goal(0, &search) >= 0) {
            const fbr_march_outcome outcome = land(m, &search);
            (void)take_stock(m, m->solver.x - m->x, conversion);
            return outcome;
        }
        conversion = take_stock(m, 0, conversion);
    }
    take_state(m, 0);
    return FBR_MARCH_AT_END;
}

bool fbr_march_sample(fbr_march *m, double x, double end, fbr_diagnosis *d) {
    while (m->solver.x < x) {
        if (!step(m, end, d)) {
            return false;
        }
    }
    take_state(m, m->solver.x - x);
    return true;
}
