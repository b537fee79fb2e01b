#include "numeric/scan.h"

#include "numeric/calculus.h"

#include <math.h>

enum { EDGE_HALVINGS = 56, MAX_HOLES = 16, SPLITS = 8 };

double fbr_unfold(fbr_interval interval, double t) {
    if (isinf(interval.high)) {
        return isinf(interval.low) ? sinh(t) : interval.low + exp(t);
    }
    if (isinf(interval.low)) {
        return interval.high - exp(-t);
    }
    const double part = (interval.high - interval.low) / (1 + exp(fabs(t)));
    return t < 0 ? interval.low + part : interval.high - part;
}

double fbr_fold(fbr_interval interval, double x) {
    if (isinf(interval.low)) {
        return isinf(interval.high) ? asinh(x) : -log(interval.high - x);
    }
    return log(x - interval.low) - (isinf(interval.high) ? 0 : log(interval.high - x));
}

/* The walk goes left to right. `ahead` is a stack of sampled points that it has yet to reach. */
typedef struct {
    const fbr_scan *scan;
    fbr_scan_result found;
    fbr_point before, last;
    fbr_point ahead[(EDGE_HALVINGS + 2) * MAX_HOLES];
    size_t pending;
    int holes;
} scan_state;

static void note_value(scan_state *w, fbr_point p) {
    if (isnan(p.y)) {
        return;
    }
    w->found.last = p.x <= w->found.last.x ? w->found.last : p;
    if (isnan(w->found.first.y)) {
        w->found.first = w->found.least = w->found.greatest = p;
    } else if (p.y < w->found.least.y) {
        w->found.least = p;
    } else if (p.y > w->found.greatest.y) {
        w->found.greatest = p;
    }
}

static void note_crossing(scan_state *w, fbr_point p) {
    fbr_scan_result *found = &w->found;
    if (fabs(p.y) > w->scan->zero) {
        found->jump = isnan(found->jump) ? p.x : found->jump;
    } else if (!isnan(p.y) && found->count < w->scan->wanted &&
               (found->count == 0 || p.x - found->roots[found->count - 1] > 1e-9 * fabs(p.x))) {
        found->roots[found->count++] = p.x;
    }
}

/* A function that is exactly 0 here may have been so for a while, back to some point after `before`. */
static fbr_point first_zero(const scan_state *w, double before, fbr_point zero) {
    const bool is_level = before < zero.x && fbr_sample(w->scan->f, zero.x - 1e-9 * (zero.x - before)).y == 0;
    for (int i = 0; is_level && i < EDGE_HALVINGS; i++) {
        const fbr_point middle = fbr_sample(w->scan->f, (before + zero.x) / 2);
        zero = middle.y == 0 ? middle : zero;
        before = middle.y == 0 ? before : middle.x;
    }
    return zero;
}
/* Notes the root between two points of opposite sign, and returns where the search ended. */
static fbr_point close_in(scan_state *w, fbr_point a, fbr_point b) {
    fbr_point end = fbr_root_between(w->scan->f, a, b, w->scan->tolerance);
    end = end.y == 0 && w->scan->has_level_stretches ? first_zero(w, a.x, end) : end;
    const double rise = fabs(b.y - a.y);
    const bool is_root = w->scan->zero == 0 && isfinite(rise) && fabs(end.y) <= 1e-7 * rise;
    note_crossing(w, is_root ? (fbr_point){end.x, 0} : end);
    return end;
}

/* Three points that turn back short of zero may hide two roots, or one that touches. */
static void look_into_turn(scan_state *w, fbr_point next) {
    const double sign = w->last.y < 0 ? 1 : -1;
    const double rise = sign * (w->last.y - w->before.y);
    const double fall = sign * (w->last.y - next.y);
    if (!(rise > 0 && fall > 0 && rise + fall > 1e-9 * fabs(w->last.y))) {
        return;
    }
    const fbr_function f = w->scan->f;
    const fbr_point peak = fbr_peak_between(f, sign, w->before.x, w->last, next.x, fmax(w->scan->tolerance, 1e-9));
    note_value(w, peak);
    if (sign * peak.y > 0) {
        close_in(w, w->before, peak);
        close_in(w, peak, next);
    } else if (fabs(peak.y) <= w->scan->touch) {
        note_crossing(w, peak);
    }
}

/* Queues points that close in on the edge between a defined point and a hole, and the point just past the edge. */
static void queue_edge(scan_state *w, fbr_point next) {
    const bool entering = isnan(w->last.y);
    fbr_point inside = entering ? next : w->last;
    fbr_point outside = entering ? w->last : next;
    fbr_point near[EDGE_HALVINGS];
    size_t count = 0;
    for (int i = 0; i < EDGE_HALVINGS && fabs(inside.x - outside.x) > (4e-16 + w->scan->tolerance) * fabs(inside.x);
         i++) {
        const fbr_point middle = fbr_sample(w->scan->f, (inside.x + outside.x) / 2);
        if (isnan(middle.y)) {
            outside = middle;
        } else {
            inside = near[count++] = middle;
        }
    }
    if (entering) {
        w->ahead[w->pending++] = next;
        for (size_t i = 0; i < count; i++) {
            w->ahead[w->pending++] = near[i];
        }
        w->last = (fbr_point){inside.x, NAN};
    } else {
        w->ahead[w->pending++] = (fbr_point){inside.x, NAN};
        while (count > 0) {
            w->ahead[w->pending++] = near[--count];
        }
    }
}

static void leave_trail(const scan_state *w, fbr_point p) {
    fbr_trail *trail = w->scan->trail;
    if (trail && trail->count++ < FBR_TRAIL_ROOM) {
        trail->points[trail->count - 1] = p;
    }
}

static void step_to(scan_state *w, fbr_point next) {
    const bool has_room = w->pending + EDGE_HALVINGS + 2 <= sizeof w->ahead / sizeof *w->ahead;
    if (isnan(next.y) != isnan(w->last.y) && next.x > w->last.x && has_room) {
        queue_edge(w, next);
        return;
    }
    note_value(w, next);
    if (next.y == 0) {
        if (w->last.y != 0) {
            note_crossing(w, first_zero(w, w->last.x, next));
        }
    } else if ((next.y < 0 && w->last.y > 0) || (next.y > 0 && w->last.y < 0)) {
        const fbr_point crossing = close_in(w, w->last, next);
        if (isnan(crossing.y) && has_room && w->holes++ < MAX_HOLES) {
            w->ahead[w->pending++] = next;
            w->ahead[w->pending++] = crossing;
            return;
        }
        if (crossing.x > w->last.x && crossing.x < next.x && !isnan(crossing.y)) {
            leave_trail(w, crossing);
        }
    } else if (w->last.y != 0) {
        look_into_turn(w, next);
    }
    leave_trail(w, next);
    w->before = w->last;
    w->last = next;
}

static void walk_to(scan_state *w, double x) {
    if (x <= w->last.x || w->found.count == w->scan->wanted) {
        return;
    }
    const fbr_point next = w->ahead[w->pending++] = fbr_sample(w->scan->f, x);
    w->found.samples++;
    /* One crossing on the grid may be three that lie close together. */
    for (int i = 1; i < SPLITS && w->scan->fine.step > 0 && w->scan->tolerance == 0 && next.y * w->last.y < 0; i++) {
        w->ahead[w->pending++] = fbr_sample(w->scan->f, x + (w->last.x - x) * i / SPLITS);
    }
    while (w->pending > 0) {
        step_to(w, w->ahead[--w->pending]);
    }
}

fbr_scan_result fbr_scan_roots(const fbr_scan *scan) {
    const fbr_point none = {NAN, NAN};
    scan_state w;
    w.scan = scan;
    w.found = (fbr_scan_result){.first = none, .last = none, .least = none, .greatest = none, .jump = NAN};
    w.before = w.last = none;
    w.pending = 0;
    w.holes = 0;
    if (scan->with_ends && isfinite(scan->interval.low)) {
        walk_to(&w, scan->interval.low);
    }
    int fine = 0;
    for (int i = 0; scan->from + i * scan->step <= scan->to && w.found.count < scan->wanted; i++) {
        for (; scan->fine.step > 0 &&
               scan->fine.from + fine * scan->fine.step < fmin(scan->from + i * scan->step, scan->fine.to);
             fine++) {
            walk_to(&w, fbr_unfold(scan->interval, scan->fine.from + fine * scan->fine.step));
        }
        walk_to(&w, fbr_unfold(scan->interval, scan->from + i * scan->step));
    }
    if (scan->with_ends && isfinite(scan->interval.high)) {
        walk_to(&w, scan->interval.high);
    }
    return w.found;
}
