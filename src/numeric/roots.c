#include "numeric/calculus.h"

#include <float.h>
#include <math.h>
#include <stdbool.h>

/* Chandrupatla (1997): inverse quadratic interpolation where it is safe, else bisection.
 * a is the newest point, b has the other sign, and c is the point that was dropped. */
static double next_fraction(fbr_point a, fbr_point b, fbr_point c) {
    const double xi = (a.x - b.x) / (c.x - b.x);
    const double phi = (a.y - b.y) / (c.y - b.y);
    if (!(phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi)) {
        return 0.5;
    }
    return a.y / (b.y - a.y) * (c.y / (b.y - c.y)) +
           (c.x - a.x) / (b.x - a.x) * (a.y / (c.y - a.y)) * (b.y / (c.y - b.y));
}

fbr_point fbr_root_between(fbr_function f, fbr_point a, fbr_point b, double tolerance) {
    double fraction = isfinite(a.y - b.y) ? a.y / (a.y - b.y) : 0.5;
    for (int i = 0; i < 2200; i++) {
        const fbr_point best = fabs(a.y) < fabs(b.y) ? a : b;
        const double margin = ((tolerance + DBL_EPSILON) * fabs(best.x) + DBL_MIN) / fabs(b.x - a.x);
        if (best.y == 0 || margin > 0.5) {
            return best;
        }
        /* Stepping from the nearer end keeps the digits of a root that is tiny beside the other. */
        fraction = fmin(fmax(fraction, margin), 1 - fmax(margin, DBL_EPSILON));
        const fbr_point next =
            fbr_sample(f, fraction <= 0.5 ? a.x + fraction * (b.x - a.x) : b.x + (1 - fraction) * (a.x - b.x));
        if (isnan(next.y)) {
            return next;
        }
        fbr_point dropped = a;
        if ((next.y < 0) != (a.y < 0)) {
            dropped = b;
            b = a;
        }
        a = next;
        fraction = next_fraction(a, b, dropped);
    }
    return (fbr_point){a.x, NAN};
}

double fbr_root_of_rising(fbr_function f, double guess, double factor, double tolerance) {
    const double reach = 1e200;
    fbr_point near = fbr_sample(f, guess == 0 ? 1 / reach : (isinf(guess) ? reach : guess));
    fbr_point far = near;
    const bool upwards = near.y < 0;

    while (!isnan(far.y) && far.y != 0 && (far.y < 0) == upwards) {
        if (upwards ? far.x >= reach : far.x <= 1 / reach) {
            return upwards ? INFINITY : 0;
        }
        near = far;
        far = fbr_sample(f, upwards ? far.x * factor : far.x / factor);
        factor = fmin(factor * factor, 1e16);
    }
    while (!isnan(far.y) && fmax(near.x / far.x, far.x / near.x) > 4) {
        const fbr_point middle = fbr_sample(f, sqrt(near.x) * sqrt(far.x));
        if (!isnan(middle.y) && (middle.y < 0) == upwards) {
            near = middle;
        } else {
            far = middle;
        }
    }
    if (isnan(far.y)) {
        return NAN;
    }
    const fbr_point root = fbr_root_between(f, near, far, tolerance);
    return isnan(root.y) ? NAN : root.x;
}

/* Golden-section search. A hole counts as lower than any value. */
fbr_point fbr_peak_between(fbr_function f, double sign, double low, fbr_point inside, double high, double tolerance) {
    const double golden = 0.3819660112501051;
    for (int i = 0; i < 80 && high - low > tolerance * fabs(inside.x); i++) {
        const bool to_right = high - inside.x > inside.x - low;
        const fbr_point trial = fbr_sample(f, inside.x + golden * ((to_right ? high : low) - inside.x));
        if (sign * trial.y > sign * inside.y) {
            *(to_right ? &low : &high) = inside.x;
            inside = trial;
        } else {
            *(to_right ? &high : &low) = trial.x;
        }
    }
    return inside;
}

typedef struct {
    fbr_function f;
    double tolerance;
} fixed_point;

/* ln(f(x)/x), and 0 within the tolerance. */
static double log_gap(double x, void *context) {
    const fixed_point *p = context;
    const double gap = log(p->f.at(x, p->f.context) / x);
    return fabs(gap) <= p->tolerance ? 0 : gap;
}

/* Going from x to f(x) passes no fixed point of a rising f. The secant goes further, but by no more than a factor of e.
 * With care, a long step stops well short, in case f dips on the way. */
static double next_log_step(fbr_point before, fbr_point now, bool takes_care) {
    const double fall = (before.y - now.y) / log(now.x / before.x);
    if (takes_care && now.y > 0.2 && !(fall < 0.5)) {
        return fmax(now.y - 0.5, now.y / 2);
    }
    if (isnan(fall)) {
        return now.y;
    }
    const double secant = fall > 0 ? fabs(now.y) / fall : 0.25;
    return copysign(fmax(fabs(now.y), fmin(secant, 1)), now.y);
}

static double walk(fbr_function f, double guess, double highest, double tolerance, bool takes_care) {
    fixed_point p = {f, tolerance};
    const fbr_function gap = {log_gap, &p};
    fbr_point now = fbr_sample(gap, guess);
    while (isnan(now.y) && 2 * now.x < highest) {
        now = fbr_sample(gap, 2 * now.x);
    }
    fbr_point before = {NAN, NAN};
    for (int i = 0; i < 200 && !isnan(now.y); i++) {
        if (now.y == 0 || isinf(now.y) || (now.y > 0 && now.x >= highest)) {
            return now.y > 0 ? INFINITY : now.x * exp(now.y);
        }
        double step = fmin(next_log_step(before, now, takes_care), log(highest / now.x) + DBL_EPSILON);
        fbr_point next = fbr_sample(gap, now.x * exp(step));
        while (isnan(next.y) && fabs(step) > 1e-3) {
            step /= 2;
            next = fbr_sample(gap, now.x * exp(step));
        }
        if (next.y * now.y < 0) {
            const fbr_point root = fbr_root_between(gap, now, next, tolerance / 10);
            return isnan(root.y) || isnan(f.at(root.x, f.context)) ? NAN : root.x;
        }
        before = now;
        now = next;
    }
    return NAN;
}

double fbr_fixed_point(fbr_function f, double guess, double highest, double tolerance) {
    return walk(f, guess, highest, tolerance, false);
}

double fbr_least_fixed_point(fbr_function f, double guess, double highest, double tolerance) {
    return walk(f, guess, highest, tolerance, true);
}
