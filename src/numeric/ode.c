#include "numeric/ode.h"

#include "numeric/calculus.h"

#include <math.h>
#include <string.h>

enum { STAGES = 7, MAX_STEPS = 50000 };

typedef struct {
    const fbr_ode *ode;
    fbr_ode_state from, to;
    double slope[STAGES][FBR_ODE_MAX_SIZE];
} stepper;

/* One step of Dormand and Prince's 5(4) pair. Returns its error over the allowed error, or NaN if undefined. */
static double try_step(stepper *s, double h) {
    static const double at[STAGES] = {0, 1. / 5, 3. / 10, 4. / 5, 8. / 9, 1, 1};
    static const double weight[STAGES][STAGES - 1] = {
        {0},
        {1. / 5},
        {3. / 40, 9. / 40},
        {44. / 45, -56. / 15, 32. / 9},
        {19372. / 6561, -25360. / 2187, 64448. / 6561, -212. / 729},
        {9017. / 3168, -355. / 33, 46732. / 5247, 49. / 176, -5103. / 18656},
        {35. / 384, 0, 500. / 1113, 125. / 192, -2187. / 6784, 11. / 84}};
    static const double error_weight[STAGES] = {71. / 57600,      0,         -71. / 16695, 71. / 1920,
                                                -17253. / 339200, 22. / 525, -1. / 40};
    const fbr_ode *ode = s->ode;
    for (int stage = 1; stage < STAGES; stage++) {
        s->to.x = s->from.x + at[stage] * h;
        for (size_t i = 0; i < ode->size; i++) {
            double sum = 0;
            for (int j = 0; j < stage; j++) {
                sum += weight[stage][j] * s->slope[j][i];
            }
            s->to.y[i] = s->from.y[i] + h * sum;
        }
        if (!ode->slope(&s->to, s->slope[stage], ode->context)) {
            return NAN;
        }
    }
    double worst = 0;
    for (size_t i = 0; i < ode->size; i++) {
        double error = 0;
        for (int j = 0; j < STAGES; j++) {
            error += error_weight[j] * s->slope[j][i];
        }
        const double allowed = ode->tolerance * fmax(fabs(s->from.y[i]), fabs(s->to.y[i])) + ode->floor;
        const double ratio = fabs(h * error) / allowed;
        worst = isnan(ratio) ? INFINITY : fmax(worst, ratio);
    }
    return worst;
}

static double event_after(double h, void *context) {
    stepper *s = context;
    return isnan(try_step(s, h)) ? NAN : s->ode->event(&s->to, s->ode->context);
}

static fbr_ode_outcome land_on_event(stepper *s, fbr_point past, fbr_ode_state *state) {
    const fbr_point start = {0, s->ode->event(&s->from, s->ode->context)};
    const fbr_point root = fbr_root_between((fbr_function){event_after, s}, start, past, 1e-13);
    if (isnan(root.y) || isnan(try_step(s, root.x))) {
        return FBR_ODE_UNDEFINED;
    }
    *state = s->to;
    return FBR_ODE_AT_EVENT;
}

fbr_ode_outcome fbr_ode_integrate(const fbr_ode *ode, fbr_ode_state *state, double end) {
    stepper s = {.ode = ode, .to = *state};
    if (!ode->slope(state, s.slope[0], ode->context)) {
        return FBR_ODE_UNDEFINED;
    }
    if (ode->event && ode->event(state, ode->context) >= 0) {
        return FBR_ODE_AT_EVENT;
    }
    double h = ode->first_step;
    for (int step = 0; step < MAX_STEPS; step++) {
        if (state->x >= end) {
            return FBR_ODE_AT_END;
        }
        const bool is_last = h >= end - state->x;
        h = is_last ? end - state->x : h;
        s.from = *state;
        const double error = try_step(&s, h);
        if (error <= 1) {
            const fbr_point event = {h, ode->event ? ode->event(&s.to, ode->context) : -1};
            if (event.y >= 0) {
                return land_on_event(&s, event, state);
            }
            *state = s.to;
            state->x = is_last ? end : state->x;
            memcpy(s.slope[0], s.slope[STAGES - 1], sizeof s.slope[0]);
        } else if (h <= 1e-15 * fabs(state->x)) {
            return isnan(error) ? FBR_ODE_UNDEFINED : FBR_ODE_STALLED;
        }
        h *= isnan(error) ? 0.25 : fmin(4, fmax(0.2, 0.85 * pow(error, -0.2)));
    }
    return FBR_ODE_STALLED;
}
