#include "core/solids/shrinking_core.h"

#include "numeric/calculus.h"
#include "numeric/special.h"

#include <math.h>
#include <stdbool.h>

typedef struct {
    fbr_core_times times;
    double time;
    fbr_gamma stages;
    bool wants_converted;
} particle;

/* Times are written from whichever end is nearer: the depth is 1 - s, for a core of relative radius s. */
static double time_to_depth(fbr_core_times t, double depth) {
    return depth * (t.film * (3 - depth * (3 - depth)) + t.ash * depth * (3 - 2 * depth) + t.reaction);
}

static double time_left_at_radius(fbr_core_times t, double s) {
    return s * (t.film * s * s + t.ash * s * (3 - 2 * s) + t.reaction);
}

static double depth_shortfall(double depth, void *context) {
    const particle *p = context;
    return time_to_depth(p->times, depth) - p->time;
}

static double radius_shortfall(double s, void *context) {
    const particle *p = context;
    return time_left_at_radius(p->times, s) - p->time;
}

static double depth_after(fbr_core_times times, double time, double tolerance) {
    particle p = {.times = times, .time = time};
    const fbr_function f = {depth_shortfall, &p};
    /* Each step alone bounds the depth. */
    const double most = fmin(fmin(time / times.film, sqrt(time / times.ash)), fmin(time / times.reaction, 1));
    const fbr_point far = fbr_sample(f, most);
    return far.y <= 0 ? most : fbr_root_between(f, (fbr_point){0, -time}, far, tolerance).x;
}

fbr_progress fbr_core_in_plug_flow(fbr_core_times times, double time) {
    const double tau = fbr_core_tau(times);
    if (time >= tau) {
        return (fbr_progress){1, 0};
    }
    if (time < tau / 2) {
        const double depth = depth_after(times, time, 0);
        return (fbr_progress){depth * (3 - depth * (3 - depth)), (1 - depth) * (1 - depth) * (1 - depth)};
    }
    particle p = {.times = times, .time = tau - time};
    const fbr_function f = {radius_shortfall, &p};
    const double s = fbr_root_between(f, fbr_sample(f, 0), fbr_sample(f, 1), 0).x;
    return (fbr_progress){1 - s * s * s, s * s * s};
}

/* The shell at this depth is converted in the particles that stay long enough, and not in the rest. */
static double shell(double depth, void *context) {
    const particle *p = context;
    const fbr_tails stay = fbr_incomplete_gamma(p->stages, p->stages.a * time_to_depth(p->times, depth) / p->time);
    return 3 * (1 - depth) * (1 - depth) * (p->wants_converted ? stay.above : stay.below);
}

fbr_progress fbr_core_in_stages(fbr_core_times times, double residence_time, double stages) {
    const double tolerance = 1e-7; /* of the coarser rule; the sum itself is good to 1e-10 */
    const double spread = 8 / sqrt(stages);
    const double usual = depth_after(times, residence_time, 1e-3);
    /* The smaller of the two fractions is integrated, over the depths at which particles leave. */
    particle p = {times, residence_time, fbr_gamma_of(stages), usual < 0.25};
    const fbr_function f = {shell, &p};
    const double deepest = depth_after(times, residence_time * (1 + spread + 30 / stages), 1e-3);
    const double shallowest = spread < 1 && usual < 1 ? depth_after(times, residence_time * (1 - spread), 1e-3) : 0;
    const double leaving = fbr_integrate(f, shallowest, deepest, tolerance);
    if (p.wants_converted) {
        const double converted = shallowest * (3 - shallowest * (3 - shallowest)) + leaving;
        return (fbr_progress){converted, 1 - converted};
    }
    const double unconverted = leaving + (1 - deepest) * (1 - deepest) * (1 - deepest);
    return (fbr_progress){1 - unconverted, unconverted};
}
