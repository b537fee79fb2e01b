#include "numeric/least_squares.h"

#include <math.h>

enum { STARTS = 6, SEARCH_ROWS = 16, POLISH_ROWS = 200, MAX_ITERATIONS = 300, GLANCE = 12 /* iterations */ };

/* Beyond it, a folded parameter no longer moves, or leaves the range of inputs. */
static double folded_limit(fbr_interval bounds) {
    return isinf(bounds.high - bounds.low) ? 100 : 36;
}

/* The search works on folded parameters, which cannot leave their bounds. */
typedef struct {
    double t[FBR_MATRIX_MAX];
    double cost;
} trial;

typedef struct {
    fbr_matrix curvature;            /* J'J */
    double gradient[FBR_MATRIX_MAX]; /* J'r */
} normal_equations;

typedef struct {
    double at[FBR_MAX_RESIDUALS];
    bool is_defined;
} row_residuals;

static row_residuals residuals_of(const fbr_fit_problem *p, const double *t, size_t row) {
    double parameter[FBR_MATRIX_MAX];
    for (size_t i = 0; i < p->parameters; i++) {
        parameter[i] = fbr_unfold(p->bounds[i], t[i]);
    }
    row_residuals r = {{0}, false};
    r.is_defined = p->residuals(parameter, row, r.at, p->context);
    return r;
}

/* The i-th of `used` points, spread over the data. */
static size_t spread(const fbr_fit_problem *p, size_t i, size_t used) {
    return used == p->rows ? i : (size_t)((double)i * (double)(p->rows - 1) / (double)(used - 1));
}

/* Gives up, with INFINITY, at an undefined point or once the sum passes limit. */
static double cost(const fbr_fit_problem *p, const double *t, size_t used, double limit) {
    double sum = 0;
    for (size_t i = 0; i < used; i++) {
        const row_residuals r = residuals_of(p, t, spread(p, i, used));
        for (size_t column = 0; column < p->columns; column++) {
            sum += r.at[column] * r.at[column];
        }
        if (!r.is_defined || !(sum <= limit)) {
            return INFINITY;
        }
    }
    return sum;
}

/* A central difference, or a one-sided one beside an undefined region. */
static row_residuals derivative(const fbr_fit_problem *p, trial at, size_t which, size_t row,
                                const row_residuals *centre) {
    const double h = 1e-4;
    at.t[which] += h;
    const row_residuals above = residuals_of(p, at.t, row);
    at.t[which] -= 2 * h;
    const row_residuals below = residuals_of(p, at.t, row);
    const row_residuals *high = above.is_defined ? &above : centre;
    const row_residuals *low = below.is_defined ? &below : centre;
    row_residuals slope = {{0}, true};
    for (size_t column = 0; column < p->columns; column++) {
        slope.at[column] = (high->at[column] - low->at[column]) / (above.is_defined && below.is_defined ? 2 * h : h);
    }
    return slope;
}

static normal_equations linearize(const fbr_fit_problem *p, trial at, size_t used) {
    normal_equations sums = {.curvature.size = p->parameters};
    for (size_t n = 0; n < used; n++) {
        const size_t row = spread(p, n, used);
        const row_residuals r = residuals_of(p, at.t, row);
        row_residuals slopes[FBR_MATRIX_MAX];
        for (size_t i = 0; i < p->parameters; i++) {
            slopes[i] = derivative(p, at, i, row, &r);
            for (size_t column = 0; column < p->columns; column++) {
                sums.gradient[i] += slopes[i].at[column] * r.at[column];
                for (size_t j = 0; j <= i; j++) {
                    sums.curvature.at[i][j] += slopes[i].at[column] * slopes[j].at[column];
                    sums.curvature.at[j][i] = sums.curvature.at[i][j];
                }
            }
        }
    }
    return sums;
}

/* Moves `at` by the damped Gauss-Newton step, cut to a safe length, and returns that length. */
static double take_step(const fbr_fit_problem *p, normal_equations sums, double damping, trial *at) {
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
        const double limit = folded_limit(p->bounds[i]);
        at->t[i] = fmax(-limit, fmin(limit, at->t[i] - sums.gradient[i] * fmin(1, 2 / length)));
    }
    return length;
}

/* Has a descent come into the dip of one that has ended? */
static bool is_near(const fbr_fit_problem *p, trial at, trial ended) {
    bool is_close = isfinite(ended.cost) && at.cost >= ended.cost;
    for (size_t i = 0; i < p->parameters && i < FBR_MATRIX_MAX; i++) {
        is_close = is_close && fabs(at.t[i] - ended.t[i]) < 0.05;
    }
    return is_close;
}

/* Levenberg's method. It stops near `known`, which may be NULL. */
static trial descend(const fbr_fit_problem *p, trial best, size_t used, int iterations, const trial *known) {
    best.cost = cost(p, best.t, used, INFINITY);
    double damping = 1e-3;
    for (int i = 0; i < iterations && isfinite(best.cost); i++) {
        const normal_equations sums = linearize(p, best, used);
        trial next;
        do {
            next = best;
            if (damping > 1e30 || take_step(p, sums, damping, &next) < fmax(p->noise, 1e-11)) {
                return best;
            }
            next.cost = cost(p, next.t, used, best.cost);
            damping = next.cost < best.cost ? fmax(damping / 10, 1e-14) : damping * 10;
        } while (!(next.cost < best.cost));
        const bool has_settled = best.cost - next.cost < fmax(p->noise, 1e-13) * best.cost;
        best = next;
        if (has_settled || (known && is_near(p, best, *known))) {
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
    static const size_t bases[FBR_MATRIX_MAX] = {2, 3, 5, 7, 11, 13, 17, 19};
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
static trial better_of(trial a, trial b) {
    return b.cost < a.cost ? b : a;
}

/* Does some change of the parameters leave the fit as it is? A descent stalls there. */
static bool is_on_plateau(const fbr_fit_problem *p, trial best, size_t used) {
    const fbr_matrix curvature = linearize(p, best, used).curvature;
    double values[FBR_MATRIX_MAX];
    (void)fbr_symmetric_eigen(curvature, values);
    return !(values[p->parameters - 1] > 1e-9 * values[0]);
}

/* Starts again from points along each parameter in turn. The others move too, since the way off a plateau is seldom
 * along one axis. */
static trial restart_along_axes(const fbr_fit_problem *p, trial best, size_t used) {
    const int points = p->is_costly ? 8 : 64;
    trial found = {.cost = INFINITY};
    for (size_t i = 0; i < p->parameters && i < FBR_MATRIX_MAX; i++) {
        const double from = fbr_fold(p->bounds[i], p->likely[i].low);
        const double to = fbr_fold(p->bounds[i], p->likely[i].high);
        for (int n = 0; n <= points; n++) {
            trial next = best;
            next.t[i] = from + (to - from) * n / points;
            found = better_of(found, descend(p, next, used, GLANCE, NULL));
        }
    }
    return descend(p, found, used, MAX_ITERATIONS, NULL);
}

/* The given start, with the rest from the best trial, or from the middle of what is likely. */
static trial given_start(const fbr_fit_problem *p, trial best) {
    for (size_t i = 0; i < p->parameters && i < FBR_MATRIX_MAX; i++) {
        const double t = fbr_fold(p->bounds[i], p->start[i]);
        const double middle =
            (fbr_fold(p->bounds[i], p->likely[i].low) + fbr_fold(p->bounds[i], p->likely[i].high)) / 2;
        if (isfinite(t) || isinf(best.cost)) {
            best.t[i] = isfinite(t) ? t : middle;
        }
    }
    return best;
}

/* Searches and descends on a sample of the data, then finishes on all of it. */
static trial best_fit(const fbr_fit_problem *p, size_t searched, size_t trials) {
    trial starts[STARTS];
    search(p, at_most(p->rows, searched), trials, starts);
    const size_t polished = at_most(p->rows, searched > POLISH_ROWS ? searched : POLISH_ROWS);
    trial best = {.cost = INFINITY};
    if (p->start) {
        best = descend(p, given_start(p, starts[0]), polished, MAX_ITERATIONS, NULL);
    }
    for (size_t i = 0; i < STARTS && isfinite(starts[i].cost); i++) {
        /* A costly descent goes on only if it soon rivals the best. */
        const trial found =
            descend(p, starts[i], polished, p->is_costly ? 2 * GLANCE : MAX_ITERATIONS, p->noise > 0 ? &best : NULL);
        if (found.cost < 10 * best.cost && !(p->noise > 0 && is_near(p, found, best))) {
            best = better_of(best, descend(p, found, polished, MAX_ITERATIONS, NULL));
        }
    }
    for (int round = 0; round < 3 && isfinite(best.cost) && (!p->is_costly || is_on_plateau(p, best, polished));
         round++) {
        const trial beside = restart_along_axes(p, best, polished);
        if (!(beside.cost < best.cost * (1 - 1e-6))) {
            break;
        }
        best = beside;
    }
    return polished == p->rows || isinf(best.cost) ? best : descend(p, best, p->rows, MAX_ITERATIONS, NULL);
}

static bool presses_on_edge(const fbr_fit_problem *p, trial best, size_t which) {
    for (int side = -1; side <= 1; side += 2) {
        trial moved = best;
        moved.t[which] += side * 1e-4;
        if (isinf(cost(p, moved.t, p->rows, INFINITY))) {
            return true;
        }
    }
    const fbr_interval bounds = p->bounds[which];
    const double inside = fbr_fold(bounds, p->likely[which].low);
    return best.t[which] < inside - 9 || (isfinite(bounds.high - bounds.low) && best.t[which] > 14);
}

/* Standard errors from the variance of the residuals and the inverse of J'J. */
static void judge(const fbr_fit_problem *p, trial best, fbr_fit *fit) {
    const fbr_matrix curvature = linearize(p, best, p->rows).curvature;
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
        const double stretch = (fbr_unfold(bounds, best.t[i] + 1e-4) - fbr_unfold(bounds, best.t[i] - 1e-4)) / 2e-4;
        fit->parameter[i] = x;
        fit->standard_error[i] = folded_error * stretch;
        fit->is_determined = fit->is_determined && inflation < 1e6 && fit->standard_error[i] < fabs(x);
        fit->is_at_edge = fit->is_at_edge || presses_on_edge(p, best, i);
    }
}

bool fbr_least_squares(const fbr_fit_problem *problem, fbr_fit *fit) {
    const size_t trials = (size_t)48 << (2 * at_most(problem->parameters, problem->is_costly ? 2 : 4));
    trial best = best_fit(problem, SEARCH_ROWS, trials);
    if (isinf(best.cost)) {
        best = best_fit(problem, problem->rows, 4 * trials);
    }
    if (isinf(best.cost)) {
        return false;
    }
    judge(problem, best, fit);
    return true;
}
