/* Kunii and Levenspiel's bed for one reaction, integrated along its height with the local bubble. */

#include "core/bed/hydrodynamics.h"
#include "core/models/closed_forms.h"
#include "core/models/model.h"
#include "numeric/ode.h"

enum { EXTENT, SOLIDS, LIMIT_EXTENT, YIELD, STATE_SIZE };

static const double PAST_PEAK = 0.01; /* of its height: the step that leaves a peak behind */

typedef struct {
    fbr_reactor *r;
    fbr_goal goal;

    double lowest_bubble;  /* m, the height whose bubble stands for all below it */
    double lowest_overlap; /* m, of the heights that were found to have no emulsion */
    fbr_bubble_logs last;  /* where the balances were last solved, which is a good start for the next */
} climb;

static climb climb_to(fbr_reactor *r, fbr_goal goal) {
    return (climb){r, goal, fbr_lowest_bubble(&r->out->bed, r->in->bed.g), INFINITY, {.slope = INFINITY}};
}

static fbr_uptake local_uptake(climb *c, double extent) {
    const fbr_bubble_logs before = c->last;
    c->last = fbr_bubble_logs_of(c->r);
    c->last.extent = before.extent;
    c->last.c_e = before.c_e;
    c->last.slope = before.slope;
    return fbr_uptake_at(&c->last, extent);
}

static bool slopes(const fbr_ode_state *state, double *slope, void *context) {
    climb *c = context;
    fbr_reactor *r = c->r;
    if (!fbr_place(r, fmax(state->x, c->lowest_bubble))) {
        return false;
    }
    const fbr_reactor_result *out = r->out;
    const double u_b = out->bed.bubble.u_b;
    const double extent = fmin(fmax(state->y[EXTENT], 0), FBR_NOTHING_LEFT);
    slope[EXTENT] = local_uptake(c, extent).rate / u_b;
    /* The extent goes to infinity where the bubble runs dry. This bound moves that place by 1e-9 of its height. */
    if (r->order < 1 && slope[EXTENT] * state->x > 1e12) {
        slope[EXTENT] = 1e12 / state->x;
    }
    slope[SOLIDS] = fbr_given_or(out->bed.bubble.f_total, 0);
    slope[LIMIT_EXTENT] = out->K_bc / u_b;
    slope[YIELD] = 0;
    if (fbr_has_products(&r->in->kinetics)) {
        slope[YIELD] = (out->K_f_ar * exp(-extent) - out->K_f_r * state->y[YIELD]) / u_b;
    }
    if (fbr_took(&out->diagnosis, FBR_BRANCH_NO_EMULSION)) {
        c->lowest_overlap = fmin(c->lowest_overlap, state->x);
    }
    return isfinite(slope[EXTENT] + slope[LIMIT_EXTENT] + slope[YIELD]);
}

static double past_goal(const fbr_ode_state *state, void *context) {
    const climb *c = context;
    double slope[STATE_SIZE];
    switch (c->goal.kind) {
    case FBR_GOAL_SOLIDS:
        return state->y[SOLIDS] - c->goal.value;
    case FBR_GOAL_EXTENT:
        return state->y[EXTENT] - fmin(c->goal.value, FBR_NOTHING_LEFT);
    case FBR_GOAL_PEAK_YIELD:
        return slopes(state, slope, context) ? -slope[YIELD] : NAN;
    case FBR_GOAL_RISING_YIELD:
        /* The yield can gain no more than the A that is left. */
        return slopes(state, slope, context)
                   ? fmax(slope[YIELD], c->goal.value - state->y[YIELD] - exp(-state->y[EXTENT]))
                   : NAN;
    case FBR_GOAL_HEIGHT:
        break;
    }
    return -1;
}

static bool advance(climb *c, fbr_ode_state *state) {
    const bool is_height = c->goal.kind == FBR_GOAL_HEIGHT;
    const fbr_ode ode = {STATE_SIZE, slopes, past_goal, c, 1e-10, 1e-25, 1e-3};
    const fbr_ode_outcome outcome = fbr_ode_integrate(&ode, state, is_height ? c->goal.value : FBR_TALLEST);
    if (outcome == FBR_ODE_UNDEFINED) {
        return fbr_reactor_diverged(c->r);
    }
    fbr_clear_error(&c->r->out->diagnosis);
    if (outcome == FBR_ODE_AT_END && !is_height) {
        return fbr_reactor_falls_short(c->r);
    }
    return outcome != FBR_ODE_STALLED || fbr_reactor_diverged(c->r);
}

static bool reach(fbr_reactor *r, fbr_goal goal, fbr_bed_top *top) {
    climb c = climb_to(r, goal);
    fbr_ode_state state = {0};
    if (isinf(goal.value) && fbr_given_or(r->in->f_b, r->in->gamma_b) == 0) {
        return fbr_reactor_falls_short(r);
    }
    if (!advance(&c, &state)) {
        return false;
    }
    top->has_overlap = c.lowest_overlap <= state.x;
    top->height = state.x;
    top->extent = state.y[EXTENT];
    top->limit_extent = state.y[LIMIT_EXTENT];
    top->yield = fmax(state.y[YIELD], 0);
    top->solids = fbr_is_set(r->out->bed.bubble.f_total) ? state.y[SOLIDS] : FBR_UNSET;
    return true;
}

static fbr_point peak_yield(fbr_reactor *r) {
    climb c = climb_to(r, (fbr_goal){FBR_GOAL_PEAK_YIELD, 0});
    fbr_ode_state state = {0};
    fbr_point best = {FBR_UNSET, FBR_UNSET};
    for (int peaks = 0; peaks < 8 && advance(&c, &state); peaks++) {
        best = state.y[YIELD] <= best.y ? best : (fbr_point){state.x, state.y[YIELD]};
        const fbr_goal onwards[] = {{FBR_GOAL_HEIGHT, (1 + PAST_PEAK) * state.x}, {FBR_GOAL_RISING_YIELD, best.y}};
        for (size_t i = 0; i < 2; i++) {
            c.goal = onwards[i];
            if (!advance(&c, &state) || state.y[YIELD] + exp(-state.y[EXTENT]) <= best.y * (1 + 1e-9)) {
                return best;
            }
        }
        c.goal = (fbr_goal){FBR_GOAL_HEIGHT, (1 + PAST_PEAK) * state.x};
        (void)advance(&c, &state);
        c.goal = (fbr_goal){FBR_GOAL_PEAK_YIELD, 0};
    }
    return best;
}

static bool profile(fbr_reactor *r, double height, fbr_profile_point *points, size_t count) {
    (void)height;
    climb c = climb_to(r, (fbr_goal){FBR_GOAL_HEIGHT, 0});
    fbr_ode_state state = {0};
    for (fbr_profile_point *p = points; p < points + count; p++) {
        c.goal.value = p->z;
        if (!advance(&c, &state) || !fbr_place(r, fmax(p->z, c.lowest_bubble))) {
            return false;
        }
        fbr_bubble_point(p, state.y[EXTENT], local_uptake(&c, fmin(state.y[EXTENT], FBR_NOTHING_LEFT)));
        p->d_b = r->out->bed.bubble.d_b;
        p->yield = fbr_has_products(&r->in->kinetics) ? fmax(state.y[YIELD], 0) : FBR_UNSET;
    }
    return true;
}

static bool prepare(fbr_reactor *r) {
    return r->order != 1 || fbr_by_kl.prepare(r);
}

static void describe(const fbr_reactor *r, const fbr_bed_top *top) {
    const fbr_method *at_mid_height = r->order == 1 ? &fbr_by_kl : &fbr_by_kl_orders;
    at_mid_height->describe(r, top);
}

const fbr_method fbr_by_kl_axial = {.accuracy = 1e-8,
                                    .prepare = prepare,
                                    .describe = describe,
                                    .climb = reach,
                                    .climbs_to_extent = true,
                                    .peak_yield = peak_yield,
                                    .profile = profile};
