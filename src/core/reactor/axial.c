#include "core/reactor/axial.h"

#include "core/models/regions.h"
#include "core/models/uptake.h"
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

/* Darton's bubble starts from nothing on a porous plate, where the balances have no meaning. So there the first is 1 mm
 * across, or as large as it must be to outrun the gas. */
double fbr_lowest_bubble(const fbr_reactor *r) {
    const fbr_bed_properties *bed = &r->out->bed;
    const double least = fmax(1e-3, pow(bed->bubble.u_f / fbr_u_br(1, r->in->bed.g), 2));
    const bool starts_from_nothing = fbr_grown_size(r->in->bed.bubble.growth, bed, 0) == 0;
    return starts_from_nothing ? pow(least / bed->bubble.growth_scale, 1.25) : 0;
}

static climb climb_to(fbr_reactor *r, fbr_goal goal) {
    return (climb){r, goal, fbr_lowest_bubble(r), INFINITY, {.slope = INFINITY}};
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
    if (!fbr_reactor_regions(r, fmax(state->x, c->lowest_bubble))) {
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

bool fbr_size_axial(fbr_reactor *r, fbr_goal goal, fbr_bed_top *top) {
    climb c = climb_to(r, goal);
    fbr_ode_state state = {0};
    if (isinf(goal.value) && fbr_given_or(r->in->f_b, r->in->gamma_b) == 0) {
        return fbr_reactor_falls_short(r);
    }
    if (!advance(&c, &state)) {
        return false;
    }
    fbr_warn_if(&r->out->diagnosis, c.lowest_overlap <= state.x, FBR_WARN_CLOUDS_OVERLAP);
    *top = (fbr_bed_top){state.x, state.y[SOLIDS], state.y[EXTENT], state.y[LIMIT_EXTENT], fmax(state.y[YIELD], 0)};
    top->solids = fbr_is_set(r->out->bed.bubble.f_total) ? top->solids : FBR_UNSET;
    return fbr_reactor_regions(r, state.x > 0 ? state.x / 2 : c.lowest_bubble);
}

fbr_point fbr_peak_yield_axial(fbr_reactor *r) {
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

bool fbr_profile_axial(fbr_reactor *r, double height, fbr_profile_point *points, size_t count) {
    (void)height;
    climb c = climb_to(r, (fbr_goal){FBR_GOAL_HEIGHT, 0});
    fbr_ode_state state = {0};
    for (fbr_profile_point *p = points; p < points + count; p++) {
        c.goal.value = p->z;
        if (!advance(&c, &state) || !fbr_reactor_regions(r, fmax(p->z, c.lowest_bubble))) {
            return false;
        }
        fbr_bubble_point(p, state.y[EXTENT], local_uptake(&c, fmin(state.y[EXTENT], FBR_NOTHING_LEFT)));
        p->d_b = r->out->bed.bubble.d_b;
        p->yield = fbr_has_products(&r->in->kinetics) ? fmax(state.y[YIELD], 0) : FBR_UNSET;
    }
    return true;
}
