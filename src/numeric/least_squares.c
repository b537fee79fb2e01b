#include "numeric/least_squares.h"

#include <math.h>

enum { STARTS = 6, SEARCH_POINTS = 16, POLISH_POINTS = 200, AXIS_POINTS = 128, MAX_ITERATIONS = 300 };
static const double FOLDED_LIMIT = 36; /* beyond it, a folded parameter no longer moves */

/* The search works on folded parameters, which cannot leave their bounds. */
typedef struct {
    double t[FBR_MATRIX_MAX];
    double cost;
} trial;

typedef struct {
    fbr_matrix curvature;            /* J'J */
    double gradient[FBR_MATRIX_MAX]; /* J'r */
} normal_equations;

static double residual(const fbr_fit_problem *p, const double *t, size_t point) {
    double parameter[FBR_MATRIX_MAX];
    for (size_t i = 0; i < p->parameters; i++) {
        parameter[i] = fbr_unfold(p->bounds[i], t[i]);
    }
    return p->residual(parameter, point, p->context);
}

/* The i-th of `used` points, spread over the data. */
static size_t spread(const fbr_fit_problem *p, size_t i, size_t used) {
    return used == p->points ? i : (size_t)((double)i * (double)(p->points - 1) / (double)(used - 1));
}

/* Gives up, with INFINITY, at an undefined point or once the sum passes limit. */
static double cost(const fbr_fit_problem *p, const double *t, size_t used, double limit) {
    double sum = 0;
    for (size_t i = 0; i < used; i++) {
        const double r = residual(p, t, spread(p, i, used));
        sum += r * r;
        if (!(sum <= limit)) {
            return INFINITY;
        }
    }
    return sum;
}

/* A central difference, or a one-sided one beside an undefined region. */
static double derivative(const fbr_fit_problem *p, trial at, size_t which, size_t point, double centre) {
    const double h = 1e-4;
    at.t[which] += h;
    const double above = residual(p, at.t, point);
    at.t[which] -= 2 * h;
    const double below = residual(p, at.t, point);
    if (isnan(above)) {
        return isnan(below) ? 0 : (centre - below) / h;
    }
    return isnan(below) ? (above - centre) / h : (above - below) / (2 * h);
}

static normal_equations linearize(const fbr_fit_problem *p, trial at, size_t used) {
    normal_equations sums = {.curvature.size = p->parameters};
    for (size_t n = 0; n < used; n++) {
        const size_t point = spread(p, n, used);
        const double r = residual(p, at.t, point);
        double row[FBR_MATRIX_MAX];
        for (size_t i = 0; i < p->parameters; i++) {
            row[i] = derivative(p, at, i, point, r);
            sums.gradient[i] += row[i] * r;
            for (size_t j = 0; j <= i; j++) {
                sums.curvature.at[i][j] += row[i] * row[j];
                sums.curvature.at[j][i] = sums.curvature.at[i][j];
            }
        }
    }
    return sums;
}

/* Moves `at` by the damped Gauss-Newton step, cut to a safe length, and returns that length. */
static double take_step(normal_equations sums, double damping, trial *at) {
    const size_t size = sums.curvature.size;
    double stiffest = 0;
    for (size_t i = 0; i < size; i++) {
        stiffest = fmax(stiffest, sums.curvature.at[i][i]);
    }
    for (size_t i = 0; i < size; i++) {
        sums.curvature.at[i][i] += damping * stiffest;
    }
    if (!fbr_linear_solve(sums.curvature, sums.gradient)) {
        return 0;
    }
    double length = 0;
    for (size_t i = 0; i < size; i++) {
        length = fmax(length, fabs(sums.gradient[i]));
    }
    for (size_t i = 0; i < size; i++) {
        at->t[i] = fmax(-FOLDED_LIMIT, fmin(FOLDED_LIMIT, at->t[i] - sums.gradient[i] * fmin(1, 2 / length)));
    }
    return length;
}

/* Levenberg's method. */
static trial descend(const fbr_fit_problem *p, trial best, size_t used) {
    best.cost = cost(p, best.t, used, INFINITY);
    double damping = 1e-3;
    for (int i = 0; i < MAX_ITERATIONS && isfinite(best.cost); i++) {
        const normal_equations sums = linearize(p, best, used);
        trial next;
        do {
            next = best;
            if (damping > 1e30 || take_step(sums, damping, &next) < 1e-11) {
                return best;
            }
            next.cost = cost(p, next.t, used, best.cost);
            damping = next.cost < best.cost ? fmax(damping / 10, 1e-14) : damping * 10;
        } while (!(next.cost < best.cost));
        const bool has_settled = best.cost - next.cost < 1e-13 * best.cost;
        best = next;
        if (has_settled) {
            break;
        }
    }
    return best;
}

/* Term n of van der Corput's sequence, which fills (0, 1) evenly. */
static double radical_inverse(size_t n, size_t base) {
    double sum = 0;
    double place = 1;
    for (; n > 0; n /= base) {
        place /= (double)base;
        sum += place * (double)(n % base);
    }
    return sum;
}

/* Keeps the best few of an even spread of trials over the likely box, and then over five more decades each way. */
static void search(const fbr_fit_problem *p, size_t used, size_t trials, trial *starts) {
    static const size_t bases[FBR_MATRIX_MAX] = {2, 3, 5};
    for (size_t i = 0; i < STARTS; i++) {
        starts[i] = (trial){.cost = INFINITY};
    }
    for (size_t n = 1; n <= trials; n++) {
        trial next = {.cost = 0};
        const double margin = 2 * n > trials ? 12 : 0;
        for (size_t i = 0; i < p->parameters && i < FBR_MATRIX_MAX; i++) {
            const double from = fbr_fold(p->bounds[i], p->likely[i].low) - margin;
            const double to = fbr_fold(p->bounds[i], p->likely[i].high) + margin;
            next.t[i] = from + (to - from) * radical_inverse(n, bases[i]);
        }
        next.cost = cost(p, next.t, used, starts[STARTS - 1].cost);
        for (size_t i = 0; i < STARTS; i++) {
            if (next.cost < starts[i].cost) {
                const trial displaced = starts[i];
                starts[i] = next;
                next = displaced;
            }
        }
    }
}

static size_t at_most(size_t count, size_t limit) {
    return count < limit ? count : limit;
}

/* The best of a scan along each parameter in turn. A descent stalls where one of them has no effect, as on a plateau.
 */
static trial look_along_axes(const fbr_fit_problem *p, trial best, size_t used) {
    for (size_t i = 0; i < p->parameters && i < FBR_MATRIX_MAX; i++) {
        const double from = fbr_fold(p->bounds[i], p->likely[i].low);
        const double to = fbr_fold(p->bounds[i], p->likely[i].high);
        for (int n = 0; n <= AXIS_POINTS; n++) {
            trial next = best;
            next.t[i] = from + (to - from) * n / AXIS_POINTS;
            next.cost = cost(p, next.t, used, best.cost);
            best = next.cost < best.cost ? next : best;
        }
    }
    return best;
}

/* Searches and descends on a sample of the data, then finishes on all of it. */
static trial best_fit(const fbr_fit_problem *p, size_t searched, size_t trials) {
    trial starts[STARTS];
    search(p, at_most(p->points, searched), trials, starts);
    const size_t polished = at_most(p->points, searched > POLISH_POINTS ? searched : POLISH_POINTS);
    trial best = {.cost = INFINITY};
    for (size_t i = 0; i < STARTS && isfinite(starts[i].cost); i++) {
        const trial found = descend(p, starts[i], polished);
        best = found.cost < best.cost ? found : best;
    }
    const trial beside = isinf(best.cost) ? best : look_along_axes(p, best, polished);
    if (beside.cost < best.cost) {
        best = descend(p, beside, polished);
    }
    return polished == p->points || isinf(best.cost) ? best : descend(p, best, p->points);
}

static bool presses_on_edge(const fbr_fit_problem *p, trial best, size_t which) {
    for (int side = -1; side <= 1; side += 2) {
        trial moved = best;
        moved.t[which] += side * 1e-4;
        if (isinf(cost(p, moved.t, p->points, INFINITY))) {
            return true;
        }
    }
    const fbr_interval bounds = p->bounds[which];
    const double inside = fbr_fold(bounds, p->likely[which].low);
    return best.t[which] < inside - 9 || (isfinite(bounds.high) && best.t[which] > 14);
}

/* Standard errors from the variance of the residuals and the inverse of J'J. */
static void judge(const fbr_fit_problem *p, trial best, fbr_fit *fit) {
    const fbr_matrix curvature = linearize(p, best, p->points).curvature;
    const double variance = p->points > p->parameters ? best.cost / (double)(p->points - p->parameters) : NAN;
    *fit = (fbr_fit){.sum_of_squares = best.cost, .is_determined = true};
    for (size_t i = 0; i < p->parameters && i < FBR_MATRIX_MAX; i++) {
        double column[FBR_MATRIX_MAX] = {0};
        column[i] = 1;
        const bool is_invertible = fbr_linear_solve(curvature, column) && column[i] > 0;
        /* How many times the other parameters inflate this one's variance. */
        const double inflation = is_invertible ? column[i] * curvature.at[i][i] : INFINITY;
        const bool has_effect = curvature.at[i][i] > 1e-20 * best.cost;
        const double folded_error = inflation < 1e9 && has_effect ? sqrt(variance * column[i]) : NAN;
        const fbr_interval bounds = p->bounds[i];
        const double x = fbr_unfold(bounds, best.t[i]);
        const double stretch = (isinf(bounds.low) ? cosh(best.t[i]) : x - bounds.low) *
                               (isinf(bounds.high) ? 1 : 1 / (1 + exp(best.t[i])));
        fit->parameter[i] = x;
        fit->standard_error[i] = folded_error * stretch;
        fit->is_determined = fit->is_determined && inflation < 1e6 && fit->standard_error[i] < fabs(x);
        fit->is_at_edge = fit->is_at_edge || presses_on_edge(p, best, i);
    }
}

bool fbr_least_squares(const fbr_fit_problem *problem, fbr_fit *fit) {
    const size_t trials = (size_t)48 << (2 * problem->parameters);
    trial best = best_fit(problem, SEARCH_POINTS, trials);
    if (isinf(best.cost)) {
        best = best_fit(problem, problem->points, 4 * trials);
    }
    if (isinf(best.cost)) {
        return false;
    }
    judge(problem, best, fit);
    return true;
}
