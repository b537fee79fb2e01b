#include "core/network/march.h"

#include "core/common/check.h"
#include "numeric/calculus.h"

/* The gas is steady if no flow has moved by this part of the reactant's feed while x grew by this factor. */
static const double STEADY_CHANGE = 1e-8;
static const double STEADY_REACH = 1e4;

void fbr_march_prepare(fbr_march *m, fbr_chemistry *c, double tolerance) {
    *m = (fbr_march){.chemistry = c};
    for (size_t k = 0; k < c->count; k++) {
        m->variables[k] = fbr_flow_variable(c, k, tolerance);
        m->state[k] = c->feed[k];
    }
    m->variables[fbr_heat_place(c)] = (fbr_stiff_variable){1, 0, INFINITY, INFINITY, false};
}

bool fbr_march_start(fbr_march *m, fbr_stiff_problem problem, fbr_diagnosis *d) {
    problem.variables = m->variables;
    return fbr_stiff_start(&m->solver, problem, m->state, 1e-12) || fbr_fail(d, FBR_NO_MEMORY, "out of memory", "");
}

void fbr_march_end(fbr_march *m) {
    fbr_stiff_end(&m->solver);
}

static void take_state(fbr_march *m, double behind) {
    m->x = m->solver.x - behind;
    for (size_t i = 0; i < m->solver.problem.size; i++) {
        m->state[i] = fbr_stiff_value(&m->solver, i, behind);
    }
}

/* Balances that are undefined for a cause of their own have left it in d. */
static bool step(fbr_march *m, double end, fbr_diagnosis *d) {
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
                    "the balances did not converge; the gas may oscillate, or a rate may be "
                    "absurdly fast, so check its unit",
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
    return 1 - fbr_stiff_value(&m->solver, c->reactant, behind) / c->feed[c->reactant];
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

/* The state keeps the flows as they were when they last moved. */
static bool is_steady(fbr_march *m) {
    const fbr_chemistry *c = m->chemistry;
    for (size_t k = 0; k < c->count; k++) {
        if (fabs(m->solver.differences[0][k] - m->state[k]) > STEADY_CHANGE * c->feed[c->reactant]) {
            take_state(m, 0);
        }
    }
    return m->x > 0 && m->solver.x > STEADY_REACH * m->x;
}

fbr_march_outcome fbr_march_to(fbr_march *m, fbr_march_goal goal, fbr_diagnosis *d) {
    goal_search search = {m, goal};
    if (goal.catalyst == 0 || goal.conversion == 0) {
        return FBR_MARCH_AT_GOAL;
    }
    while (m->solver.x < goal.end && !(goal.stops_when_steady && is_steady(m))) {
        if (!step(m, goal.end, d)) {
            return FBR_MARCH_FAILED;
        }
        if (past_goal(0, &search) >= 0) {
            return land(m, &search);
        }
        m->conversion_max = fmax(m->conversion_max, conversion_at(m, 0));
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

bool fbr_march_falls_short(const fbr_march *m, fbr_diagnosis *d) {
    m->chemistry->out->conversion_max = m->conversion_max;
    return fbr_fail(d, FBR_UNREACHABLE,
                    "no amount of catalyst gives this conversion, since the reactions stop short of it",
                    "conversion conversion_max");
}
