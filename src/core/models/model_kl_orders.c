/* Kunii and Levenspiel's bubbling bed at any order. The height is integrated over the extent, where it is smooth
 * even as the bubble runs dry. */
#include "core/models/closed_forms.h"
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

/* The shares change as the reactant is used up, so they are taken at even steps of the conversion. */
static void describe(const fbr_reactor *r, const fbr_bed_top *top) {
    enum { STEPS = 12 };
    fbr_bubble_logs balances = fbr_bubble_logs_of(r);
    fbr_shares sums = {0};
    const double solids[] = {fmax(r->out->gamma_b, FBR_TINY), r->out->gamma_c, r->out->gamma_e};
    for (int i = 0; i < STEPS; i++) {
        const double c_b = 1 + expm1(-top->extent) * (i + 0.5) / STEPS;
        const fbr_uptake at = fbr_uptake_at(&balances, -log(c_b));
        const double in_bubble = solids[0] * r->k * pow(c_b, r->order - 1);
        const double in_emulsion = r->out->K_ce * (at.cloud - at.emulsion);
        const double uptake[] = {in_bubble, fmax(at.rate - in_bubble - in_emulsion, 0), fmax(in_emulsion, 0)};
        fbr_add_shares(&sums, 1, uptake, solids);
    }
    fbr_report_shares(&sums, r->out);
}

const fbr_method fbr_by_kl_orders = {
    .accuracy = 1e-7, .describe = describe, .extent = extent_at, .height = height_for, .profile = profile};
