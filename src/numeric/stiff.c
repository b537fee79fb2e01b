/* The formulas have variable coefficients, and the history is kept as in Brenan, Campbell and Petzold (1996),
 * chapter 5. Each iteration takes a new Jacobian, since an old one that is too steep would pass for convergence. */
#include "numeric/stiff.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "numeric/linear.h"

enum { MAX_STEPS = 20000, MAX_REJECTIONS = 100, MAX_ITERATIONS = 12, MAX_SETTLING = 100 };

static const double SETTLED = 1e-6;      /* a relative correction whose square no longer counts */
static const double DEEPEST_FALL = 0.01; /* the part of a positive variable that one iteration leaves */

/* The most by which step after step may grow while each order stays stable. */
static const double GROWTH[FBR_STIFF_MAX_ORDER + 1] = {0, 10, 2.4, 1.6, 1.28, 1.12};

/* A step that is being tried. */
typedef struct {
    double back[FBR_STIFF_HISTORY];  /* from its end */
    double scale[FBR_STIFF_HISTORY]; /* takes each difference to that end */
    double alpha;                    /* d(dy/dx)/dy there */
} trial_step;

bool fbr_stiff_start(fbr_stiff *s, fbr_stiff_problem problem, const double *y, double first_step) {
    const size_t n = problem.size;
    *s = (fbr_stiff){.problem = problem, .next_step = first_step, .order = 1, .settled = SETTLED};
    s->matrix = calloc(n * (n + FBR_STIFF_HISTORY + 4), sizeof *s->matrix);
    s->pivots = calloc(n, sizeof *s->pivots);
    if (!s->matrix || !s->pivots) {
        return false;
    }
    s->trial = s->matrix + n * n;
    s->predicted = s->trial + n;
    s->predicted_slope = s->predicted + n;
    s->correction = s->predicted_slope + n;
    for (size_t j = 0; j < FBR_STIFF_HISTORY; j++) {
        s->differences[j] = s->correction + (j + 1) * n;
    }
    memcpy(s->differences[0], y, n * sizeof *y);
    return true;
}

void fbr_stiff_end(fbr_stiff *s) {
    free(s->matrix);
    free(s->pivots);
}

/* Before the start, y counts as having stood still. */
static trial_step predict(fbr_stiff *s, double h) {
    const size_t n = s->problem.size;
    trial_step t = {.scale = {1}};
    for (int j = 1; j < FBR_STIFF_HISTORY; j++) {
        s->back[j] = s->steps == 0 ? j * h : s->back[j];
        t.back[j] = h + s->back[j - 1];
        t.scale[j] = t.scale[j - 1] * t.back[j] / s->back[j];
    }
    memcpy(s->predicted, s->differences[0], n * sizeof(double));
    memset(s->predicted_slope, 0, n * sizeof(double));
    for (int j = 1; j <= s->order; j++) {
        t.alpha += 1 / t.back[j];
        for (size_t i = 0; i < n; i++) {
            const double term = t.scale[j] * s->differences[j][i];
            s->predicted[i] += term;
            s->predicted_slope[i] += t.alpha * term;
        }
    }
    for (size_t i = 0; i < n; i++) {
        const double least = DEEPEST_FALL * s->differences[0][i];
        s->trial[i] = s->problem.variables[i].is_positive && s->predicted[i] < least ? least : s->predicted[i];
    }
    return t;
}

/* Newton's correction to the trial values. An alpha of 0 asks for the steady state. */
static fbr_stiff_outcome find_correction(fbr_stiff *s, double x, double alpha) {
    const fbr_stiff_problem *p = &s->problem;
    const size_t n = p->size;
    memset(s->matrix, 0, n * n * sizeof(double));
    if (!p->slope(x, s->trial, s->correction, s->matrix, p->context)) {
        return FBR_STIFF_UNDEFINED;
    }
    for (size_t i = 0; i < n; i++) {
        const double slope = alpha > 0 ? s->predicted_slope[i] + alpha * (s->trial[i] - s->predicted[i]) : 0;
        s->correction[i] = p->variables[i].mass * slope - s->correction[i];
        s->matrix[i * n + i] -= p->variables[i].mass * alpha;
    }
    if (!fbr_lu_factor(n, n, s->matrix, s->pivots) || !fbr_lu_has_digits(n, n, s->matrix)) {
        return FBR_STIFF_STALLED;
    }
    fbr_lu_solve(n, n, s->matrix, s->pivots, s->correction);
    return FBR_STIFF_DONE;
}

static fbr_stiff_outcome correct(fbr_stiff *s, double x, double alpha, int iterations) {
    for (int iteration = 0; iteration < iterations; iteration++) {
        const fbr_stiff_outcome outcome = find_correction(s, x, alpha);
        if (outcome != FBR_STIFF_DONE) {
            return outcome;
        }
        bool is_settled = true;
        for (size_t i = 0; i < s->problem.size; i++) {
            const fbr_stiff_variable *v = &s->problem.variables[i];
            const double y = s->trial[i];
            const double change = s->correction[i];
            const bool is_small = fabs(change) <= s->settled * fabs(y) + v->negligible;
            const bool falls_too_far = v->is_positive && y + change < DEEPEST_FALL * y;
            if (!isfinite(change)) {
                return FBR_STIFF_STALLED;
            }
            is_settled = is_settled && is_small;
            s->trial[i] = falls_too_far ? DEEPEST_FALL * y : y + change;
        }
        if (is_settled) {
            return FBR_STIFF_DONE;
        }
    }
    return FBR_STIFF_STALLED;
}

/* The error that each order would have made in this step, over what is allowed. */
static void estimate_errors(const fbr_stiff *s, const trial_step *t, double errors[FBR_STIFF_HISTORY]) {
    for (size_t i = 0; i < s->problem.size; i++) {
        const fbr_stiff_variable *v = &s->problem.variables[i];
        const double weight = 1 / (v->relative * fabs(s->trial[i]) + v->absolute);
        double difference = s->trial[i];
        for (int order = 0; order <= s->order + 1; order++) {
            difference -= t->scale[order] * s->differences[order][i];
            const double error = fabs(difference) * weight;
            errors[order] = error > errors[order] ? error : errors[order];
        }
    }
    for (int order = 1; order <= s->order + 1; order++) {
        errors[order] *= t->back[1] / t->back[order + 1];
    }
}

static void accept(fbr_stiff *s, const trial_step *t) {
    for (size_t i = 0; i < s->problem.size; i++) {
        double difference = s->trial[i];
        for (int j = 0; j < FBR_STIFF_HISTORY; j++) {
            const double old = t->scale[j] * s->differences[j][i];
            s->differences[j][i] = difference;
            difference -= old;
        }
    }
    memcpy(s->back, t->back, sizeof s->back);
    s->last_order = s->order;
    s->steps++;
}

/* Takes the order, near the present one, that allows the longest next step. */
static void choose_next(fbr_stiff *s, double h, const double errors[FBR_STIFF_HISTORY], bool is_accepted) {
    const int lowest = s->order > 1 ? s->order - 1 : 1;
    const int highest = is_accepted ? s->order + 1 : s->order;
    double best = 0;
    for (int order = lowest; order <= highest && order <= FBR_STIFF_MAX_ORDER; order++) {
        const double growth = fmin(pow(3 * errors[order], -1.0 / (order + 1)), is_accepted ? GROWTH[order] : 0.7);
        if (growth >= best) {
            best = growth;
            s->order = order;
        }
    }
    s->next_step = h * fmax(best, s->steps == 0 ? 1e-4 : 0.1);
}

fbr_stiff_outcome fbr_stiff_step(fbr_stiff *s, double end) {
    for (int rejections = 0; rejections < MAX_REJECTIONS && s->steps < MAX_STEPS; rejections++) {
        const bool is_last = s->next_step >= end - s->x;
        const double h = is_last ? end - s->x : s->next_step;
        const trial_step t = predict(s, h);
        const fbr_stiff_outcome outcome = correct(s, s->x + h, t.alpha, MAX_ITERATIONS);
        if (outcome == FBR_STIFF_UNDEFINED && (h < 1e-14 * s->x || rejections == MAX_REJECTIONS - 1)) {
            return outcome;
        }
        if (outcome != FBR_STIFF_DONE) {
            s->next_step = h / 4;
            s->order = s->order > 1 ? s->order - 1 : 1;
            continue;
        }
        double errors[FBR_STIFF_HISTORY] = {0};
        estimate_errors(s, &t, errors);
        const bool is_accepted = errors[s->order] <= 1;
        if (is_accepted) {
            accept(s, &t);
            s->x = is_last ? end : s->x + h;
        }
        choose_next(s, h, errors, is_accepted);
        if (is_accepted) {
            return FBR_STIFF_DONE;
        }
    }
    return FBR_STIFF_STALLED;
}

double fbr_stiff_value(const fbr_stiff *s, size_t variable, double behind) {
    double value = s->differences[0][variable];
    double weight = 1;
    for (int j = 1; j <= s->last_order; j++) {
        weight *= (s->back[j - 1] - behind) / s->back[j];
        value += weight * s->differences[j][variable];
    }
    return s->problem.variables[variable].is_positive ? fmax(value, 0) : value;
}

bool fbr_stiff_settle(fbr_stiff *s, double x, double *y) {
    memcpy(s->trial, y, s->problem.size * sizeof *y);
    const bool is_settled = correct(s, x, 0, MAX_SETTLING) == FBR_STIFF_DONE;
    memcpy(y, s->trial, s->problem.size * sizeof *y);
    return is_settled;
}
