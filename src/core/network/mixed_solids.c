/* The composition of a bed whose solids are mixed: Newton's method on the amounts that leave, around the march of the
 * gas.
 *
 * A solid that is nearly used up may leave in traces, so no step takes more than 99% of what there is. */
#include "core/network/march.h"

#include "numeric/linear.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_ITERATIONS = 120 };

static const double DEEPEST_FALL = 0.01;
static const double TRACE = 1e-26; /* of the solids that are fed, by mass */

typedef struct {
    fbr_mixed_solids *bed;
    fbr_chemistry *c;
    size_t size;                                        /* the solids */
    double fed;                                         /* kg of them */
    double left[FBR_MAX_SOURCES], run[FBR_MAX_SOURCES]; /* the trial, and what its run gives */
    double slopes[FBR_MAX_SPECIES][FBR_MAX_SPECIES];    /* of the run's amounts by each mass fraction, then by solid */
    double matrix[FBR_MAX_SPECIES * FBR_MAX_SPECIES];
    bool is_starved[FBR_MAX_SOURCES];
} search;

static bool run_trial(search *s) {
    fbr_take_solids(s->c, s->left);
    return s->bed->run(s->bed, s->run);
}

/* The largest miss, as a part of all that is fed and made of its solid. */
static double miss_of(const search *s) {
    double largest = 0;
    for (size_t k = s->c->count; k < s->c->places; k++) {
        const double turnover = s->c->start[k] + fabs(s->run[k] - s->c->start[k]) + s->left[k];
        largest = fmax(largest, fabs(s->run[k] - s->left[k]) / (turnover + 1e-3 * s->fed / fbr_molar_mass_at(s->c, k)));
    }
    return largest;
}

static bool find_slope(search *s, size_t k, double step) {
    fbr_chemistry *c = s->c;
    double moved[FBR_MAX_SOURCES];
    const double w = c->w[k];
    c->w[k] = w + step;
    const bool is_run = !c->reacts[k] || s->bed->run(s->bed, moved);
    c->w[k] = w;
    for (size_t i = c->count; is_run && i < c->places; i++) {
        s->slopes[k][i] = c->reacts[k] ? (moved[i] - s->run[i]) / step : 0;
    }
    return is_run;
}

/* A solid is starved if more is used than there is, by a law that hardly heeds it. It must fall to a trace before that
 * law slows. The chord down to none of it then tells the other solids what its supply allows. */
static bool find_slopes(search *s) {
    const fbr_chemistry *c = s->c;
    for (size_t k = c->count; k < c->places; k++) {
        const double w = c->w[k];
        if (!find_slope(s, k, sqrt(s->bed->tolerance) * w + fmin(1e-16, w))) {
            return false;
        }
        s->is_starved[k] = s->run[k] < 0 && s->run[k] - w * s->slopes[k][k] < 0;
        if (s->is_starved[k] && !find_slope(s, k, -w)) {
            return false;
        }
    }
    return true;
}

/* Leaves Newton's step in `step`, by solid. */
static bool find_step(search *s, double *step) {
    const fbr_chemistry *c = s->c;
    const double mass = fbr_solids_mass(c, s->left);
    size_t pivots[FBR_MAX_SPECIES];
    for (size_t i = 0; i < s->size; i++) {
        const size_t row = c->count + i;
        double dilution = 0;
        for (size_t k = c->count; k < c->places; k++) {
            dilution += c->w[k] * s->slopes[k][row];
        }
        for (size_t j = 0; j < s->size; j++) {
            s->matrix[i * s->size + j] =
                (i == j) - (s->slopes[c->count + j][row] - dilution) * fbr_molar_mass_at(c, c->count + j) / mass;
        }
        /* A solid that breeds itself would lead Newton to the unstable state. It follows its own growth instead. */
        double *own = &s->matrix[i * s->size + i];
        *own = *own > 0 ? *own : 1;
        step[i] = s->run[row] - s->left[row];
    }
    if (!fbr_lu_factor(s->size, s->size, s->matrix, pivots)) {
        return false;
    }
    fbr_lu_solve(s->size, s->size, s->matrix, pivots, step);
    return true;
}

/* A step to a bed that has no solution, or that misses by far more, is shortened. */
static bool take_step(search *s, const double *step, double miss) {
    const fbr_chemistry *c = s->c;
    double from[FBR_MAX_SOURCES];
    memcpy(from, s->left, sizeof from);
    for (int cuts = 0; cuts < 6; cuts++) {
        for (size_t k = c->count; k < c->places; k++) {
            const double least = fmax(DEEPEST_FALL * from[k], TRACE * s->fed / fbr_molar_mass_at(c, k));
            const double whole = fmin(fmax(from[k] + step[k - c->count], least),
                                      1e3 * fbr_solids_mass(c, from) / fbr_molar_mass_at(c, k));
            s->left[k] = from[k] + ldexp((s->is_starved[k] ? least : whole) - from[k], -2 * cuts);
        }
        if (run_trial(s) && (miss_of(s) <= fmax(1.1 * miss, 100 * s->bed->tolerance) || cuts >= 2)) {
            return true;
        }
    }
    return false;
}

/* Solids as fresh as the feed may give off more gas than any bed can pass, so the first trial may have to hold less. */
static bool run_first_trial(search *s, fbr_diagnosis *d) {
    const fbr_diagnosis before = *d;
    if (run_trial(s)) {
        return true;
    }
    const fbr_diagnosis first = *d;
    for (int cuts = 0; cuts < 4 && !fbr_status_is_bad_input(first.status); cuts++) {
        for (size_t k = s->c->count; k < s->c->places; k++) {
            s->left[k] *= s->c->reacts[k] && s->c->start[k] > 0 ? DEEPEST_FALL : 1;
        }
        *d = before;
        if (run_trial(s)) {
            return true;
        }
    }
    *d = first;
    return false;
}

static bool iterate(search *s, fbr_diagnosis *d) {
    double miss = INFINITY;
    if (!run_first_trial(s, d)) {
        return false;
    }
    for (int i = 0; i < MAX_ITERATIONS; i++) {
        const double before = miss;
        double step[FBR_MAX_SPECIES] = {0};
        miss = miss_of(s);
        /* The runs have their own error, below which the miss may cease to fall. */
        if (miss <= s->bed->tolerance / 100 || (miss <= 10 * s->bed->tolerance && miss > before / 2)) {
            return true;
        }
        if (fbr_solids_mass(s->c, s->left) < 1e-9 * s->fed) {
            return fbr_fail(d, FBR_UNREACHABLE,
                            "the solids would react away and leave nothing to hold the bed; count their ash or sand, "
                            "so that the w0 add up to less than 1",
                            "feed_rate");
        }
        memset(s->is_starved, 0, sizeof s->is_starved);
        if ((i == 0 || miss > before / 20) && !find_slopes(s)) {
            return false;
        }
        if (!find_step(s, step) || !take_step(s, step, miss)) {
            break;
        }
    }
    return d->status == FBR_OK &&
           fbr_fail(d, FBR_NOT_CONVERGED,
                    "the composition of the bed's solids did not settle; check the units of the rates", "feed_rate");
}

bool fbr_settle_solids(fbr_mixed_solids *bed, fbr_chemistry *c, double amounts[FBR_MAX_SOURCES], fbr_diagnosis *d) {
    search *s = malloc(sizeof *s);
    if (!s) {
        return fbr_fail(d, FBR_NO_MEMORY, "out of memory", "");
    }
    s->bed = bed;
    s->c = c;
    s->size = c->places - c->count;
    s->fed = fbr_solids_mass(c, c->start);
    memset(s->left, 0, sizeof s->left);
    for (size_t k = c->count; k < c->places; k++) {
        s->left[k] = bed->has_guess ? bed->guess[k] : fmax(c->start[k], 1e-4 * s->fed / fbr_molar_mass_at(c, k));
    }
    bed->has_guess = iterate(s, d);
    for (size_t k = 0; bed->has_guess && k <= c->places; k++) {
        /* The run's amount conserves the atoms exactly, but for a trace it has no digits. */
        const bool is_trace = k >= c->count && k < c->places && s->run[k] < 1e3 * fabs(s->run[k] - s->left[k]);
        amounts[k] = is_trace ? s->left[k] : s->run[k];
        bed->guess[k] = s->left[k];
    }
    free(s);
    return bed->has_guess;
}
