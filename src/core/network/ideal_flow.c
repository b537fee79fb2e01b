#include "core/network/ideal_flow.h"

#include "core/common/check.h"

static const double PLUG_TOLERANCE = 3e-10;

typedef struct {
    fbr_chemistry *chemistry;
    double conversion; /* if it is set, a mixed reactor's catalyst is free to meet it */
    fbr_sources sources;
} ideal_reactor;

static bool plug_slope(double x, const double *n, double *f, double *jacobian, void *context) {
    ideal_reactor *r = context;
    fbr_chemistry *c = r->chemistry;
    const size_t size = fbr_heat_place(c) + 1;
    (void)x;
    if (!fbr_find_sources_of_flows(c, n, fbr_total_flow(c, n), &r->sources)) {
        return false;
    }
    for (size_t i = 0; i < size; i++) {
        f[i] = r->sources.rate[i];
        for (size_t k = 0; k < c->count; k++) {
            jacobian[i * size + k] = r->sources.slope[k][i];
        }
    }
    return true;
}

/* The steady state is followed as the catalyst grows from none: n = feed + catalyst R(n). */
static bool mixed_slope(double x, const double *n, double *f, double *jacobian, void *context) {
    ideal_reactor *r = context;
    fbr_chemistry *c = r->chemistry;
    const size_t last = fbr_catalyst_place(c);
    const size_t size = last + 1;
    const bool is_free = fbr_is_set(r->conversion);
    const double catalyst = is_free ? n[last] : x;
    if (!fbr_find_sources_of_flows(c, n, fbr_total_flow(c, n), &r->sources)) {
        return false;
    }
    for (size_t i = 0; i < last; i++) {
        f[i] = ((i < c->count ? c->feed[i] : 0) - n[i] + catalyst * r->sources.rate[i]) / x;
        for (size_t k = 0; k < c->count; k++) {
            jacobian[i * size + k] = catalyst * r->sources.slope[k][i] / x;
        }
        jacobian[i * size + i] -= 1 / x;
        jacobian[i * size + last] = is_free ? r->sources.rate[i] / x : 0;
    }
    f[last] = is_free ? c->feed[c->reactant] * (1 - r->conversion) - n[c->reactant] : x - n[last];
    jacobian[last * size + (is_free ? c->reactant : last)] = -1;
    return true;
}

static bool march_to(fbr_march *m, fbr_ideal_goal goal, fbr_diagnosis *d) {
    const fbr_march_goal end = {fbr_given_or(goal.catalyst, 1e30), FBR_UNSET, goal.conversion, FBR_UNSET, true};
    const fbr_march_outcome outcome = fbr_march_to(m, end, d);
    m->state[fbr_catalyst_place(m->chemistry)] = fbr_given_or(goal.catalyst, m->x);
    if (outcome == FBR_MARCH_AT_END && fbr_is_set(goal.conversion)) {
        return fbr_march_falls_short(m, d);
    }
    return outcome != FBR_MARCH_FAILED;
}

bool fbr_run_plug_flow(fbr_chemistry *c, fbr_ideal_goal goal, fbr_march *m, fbr_diagnosis *d) {
    ideal_reactor r;
    r.chemistry = c;
    fbr_march_prepare(m, c, PLUG_TOLERANCE);
    const bool is_done =
        fbr_march_start(m, (fbr_stiff_problem){fbr_heat_place(c) + 1, NULL, plug_slope, &r}, d) && march_to(m, goal, d);
    fbr_march_end(m);
    return is_done;
}

/* The march may pass the conversion in a jump between two steady states. The state that has it is found from there. */
static bool meet_conversion(ideal_reactor *r, double conversion, fbr_march *m, fbr_diagnosis *d) {
    r->conversion = conversion;
    return !(conversion > 0) || fbr_stiff_settle(&m->solver, m->x, m->state) ||
           fbr_fail(d, FBR_UNREACHABLE, "the mixed reactor jumps past this conversion; sweep the weight to see where",
                    "conversion");
}

bool fbr_run_mixed_flow(fbr_chemistry *c, fbr_ideal_goal goal, fbr_march *m, fbr_diagnosis *d) {
    ideal_reactor r;
    r.chemistry = c;
    r.conversion = FBR_UNSET;
    fbr_march_prepare(m, c, 0);
    for (size_t k = 0; k < c->count; k++) {
        m->variables[k] = fbr_steady_variable(c, k);
    }
    m->variables[fbr_heat_place(c)].mass = 0;
    m->variables[fbr_catalyst_place(c)] = (fbr_stiff_variable){0, 0, INFINITY, 0, true};
    const bool is_done = fbr_march_start(m, (fbr_stiff_problem){fbr_catalyst_place(c) + 1, NULL, mixed_slope, &r}, d) &&
                         march_to(m, goal, d) && meet_conversion(&r, goal.conversion, m, d);
    fbr_march_end(m);
    return is_done;
}
