/* Kunii and Levenspiel's bubbling bed at any order. The height is integrated over the extent, where it is smooth
 * even as the bubble runs dry. */
#include "core/models/uptake.h"
#include "numeric/ode.h"

typedef struct {
    fbr_bubble_logs balances;
    double height; /* where to stop */
} climb;

static bool height_per_extent(const fbr_ode_state *state, double *slope, void *context) {
    climb *c = context;
    slope[0] = c->balances.r->out->bed.bubble.u_b / fbr_uptake_at(&c->balances, state->x).rate;
    return isfinite(slope[0]);
}

static double past_height(const fbr_ode_state *state, void *context) {
    const climb *c = context;
    return state->y[0] - c->height;
}

static fbr_ode_outcome advance(climb *c, fbr_ode_state *state, double extent) {
    /* Near order 0 the slope has corners, where a step's error estimate is less sure. */
    const double tolerance = c->balances.r->order < 0.2 ? 5e-11 : 1e-9;
    const fbr_ode ode = {1, height_per_extent, past_height, c, tolerance, 1e-300, 0.05};
    return fbr_ode_integrate(&ode, state, extent);
}

static double climb_to(climb *c, fbr_ode_state *state, double height) {
    if (c->balances.r->k == 0) {
        return 0;
    }
    c->height = height;
    const fbr_ode_outcome outcome = advance(c, state, fmin(fbr_dry_extent(c->balances.r), FBR_NOTHING_LEFT));
    if (outcome == FBR_ODE_AT_EVENT) {
        return state->x;
    }
    return outcome == FBR_ODE_AT_END ? INFINITY : NAN;
}

static double extent_at(fbr_reactor *r, double height) {
    climb c = {fbr_bubble_logs_of(r), 0};
    fbr_ode_state state = {0};
    return climb_to(&c, &state, height);
}

static double height_for(fbr_reactor *r, double extent) {
    const double end = fmin(extent, fbr_dry_extent(r));
    if (isinf(end)) {
        return INFINITY;
    }
    climb c = {fbr_bubble_logs_of(r), INFINITY};
    fbr_ode_state state = {0};
    return advance(&c, &state, end) == FBR_ODE_AT_END ? state.y[0] : NAN;
}

static bool profile(fbr_reactor *r, double height, fbr_profile_point *points, size_t count) {
    (void)height;
    climb c = {fbr_bubble_logs_of(r), 0};
    fbr_ode_state state = {0};
    for (fbr_profile_point *p = points; p < points + count; p++) {
        const double extent = climb_to(&c, &state, p->z);
        if (isnan(extent)) {
            return false;
        }
        fbr_bubble_point(p, extent, fbr_uptake_at(&c.balances, state.x));
    }
    return true;
}

const fbr_reactor_model fbr_model_kl_orders = {
    .regions = FBR_REGIONS_THREE, .accuracy = 1e-7, .extent = extent_at, .height = height_for, .profile = profile};
