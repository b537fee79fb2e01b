#include "study/variation.h"

#include "base/threads.h"
#include "case/evaluate.h"
#include "case/steps.h"
#include "numeric/random.h"

#include <stdlib.h>
#include <string.h>

bool percentiles_prepare(percentiles *p, const request *r, const result_list *watched, pool *memory, message *why) {
    if (r->uncertain_count == 0) {
        return true;
    }
    p->levels = pool_take(memory, watched->count + 1, sizeof *p->levels);
    p->draws = pool_take(memory, watched->count * r->samples + 1, sizeof(double));
    return (p->levels && p->draws) ||
           FAIL(why, EXIT_FILE,
                "there is no memory for %zu draws of %zu results; lower --samples, or name fewer results with --get",
                r->samples, watched->count);
}

/* A batch cell beats the flag, and its uncertainty with it. */
static double spread_of(const cursor *at, size_t slot) {
    for (size_t i = 0; at->batch && i < at->batch->table.column_count; i++) {
        if (at->batch->columns[i].slot == slot && at->batch->columns[i].is_filled) {
            return 0;
        }
    }
    return at->c->given[slot] ? at->request->settings[slot]->sweep.spread : 0;
}

/* With no generator, the nominal values. */
static void draw_inputs(const cursor *at, fbr_random *random) {
    const request *r = at->request;
    for (const size_t *slot = r->uncertain; slot < r->uncertain + r->uncertain_count; slot++) {
        const double offset = random ? 2 * fbr_random_uniform(random) - 1 : 0;
        if (spread_of(at, *slot) > 0) {
            case_set_number(at->c, *slot, r->settings[*slot]->sweep.first.number + offset * spread_of(at, *slot));
        }
    }
}

/* Every so many draws, with a case of its own. Each steps through all the random numbers, so the draws are the same
 * however they are shared. */
typedef struct {
    percentiles tally; /* its draws are the shared ones */
    cursor at;
    findings *found;
    const result_list *watched;
    size_t first, stride, first_failed;
} drawer;

static int draw_share(void *context) {
    drawer *d = context;
    percentiles *p = &d->tally;
    case_state *c = d->at.c;
    const size_t samples = d->at.request->samples;
    fbr_random random = {d->at.request->seed};
    for (size_t n = 0; n < samples; n++) {
        draw_inputs(&d->at, &random);
        if (n % d->stride != d->first) {
            continue;
        }
        if (c->progress) {
            c->progress->draws = (tally){(double)n, (double)samples};
        }
        const bool is_solved = answer_nominal(&d->at, d->found) == FBR_OK;
        for (size_t i = 0; i < d->watched->count; i++) {
            p->draws[i * samples + n] = is_solved ? result_list_value(d->watched, i, c) : NAN;
        }
        if (!is_solved && p->failed++ == 0) {
            p->first_failure = c->status;
            d->first_failed = n;
        }
        for (warning_set rest = is_solved ? c->warnings : 0; rest; rest &= rest - 1) {
            p->warned[warning_index(rest)]++;
            p->warnings |= rest;
            p->out_of_range |= case_ranges_left(c);
        }
    }
    draw_inputs(&d->at, NULL);
    return 0;
}

static void add_share(percentiles *p, const drawer *d, size_t *first_failed) {
    if (d->tally.failed > 0 && d->first_failed < *first_failed) {
        p->first_failure = d->tally.first_failure;
        *first_failed = d->first_failed;
    }
    p->failed += d->tally.failed;
    p->warnings |= d->tally.warnings;
    p->out_of_range |= d->tally.out_of_range;
    for (size_t i = 0; i < WARNING_BITS; i++) {
        p->warned[i] += d->tally.warned[i];
    }
}

/* The draws of a solve learn from each other, so they are taken in order. */
static void draw_all(percentiles *p, const cursor *at, findings *found, const result_list *watched) {
    const bool is_worth_sharing = !p->is_in_a_thread && at->request->goal.slot == NO_SLOT &&
                                  (case_plan(at->c)->effort != EFFORT_FORMULAS || at->request->samples >= 10000) &&
                                  at->request->samples >= 20;
    struct {
        case_state c;
        findings found;
    } *others = is_worth_sharing ? calloc(worker_count(), sizeof *others) : NULL;
    const size_t count = others ? worker_count() : 1;
    drawer drawers[MAX_WORKERS];
    size_t first_failed = SIZE_MAX;
    for (size_t i = 0; i < count; i++) {
        drawers[i] = (drawer){{.draws = p->draws}, *at, found, watched, i, count, 0};
        if (i > 0) {
            case_copy(&others[i].c, at->c);
            drawers[i].at.c = &others[i].c;
            drawers[i].found = &others[i].found;
        }
    }
    run_workers(draw_share, drawers, sizeof *drawers, count);
    p->failed = 0;
    p->warnings = p->out_of_range = 0;
    memset(p->warned, 0, sizeof p->warned);
    for (size_t i = 0; i < count; i++) {
        add_share(p, &drawers[i], &first_failed);
        if (i > 0) {
            case_free(&others[i].c);
        }
    }
    free(others);
}

void percentiles_find(percentiles *p, const cursor *at, findings *found, const result_list *watched) {
    static const double levels[PERCENTILES] = {0.05, 0.5, 0.95};
    const size_t samples = at->request->samples;
    draw_all(p, at, found, watched);
    for (size_t i = 0; i < watched->count; i++) {
        double *draws = p->draws + i * samples;
        size_t kept = 0;
        for (size_t n = 0; n < samples; n++) {
            draws[kept] = draws[n];
            kept += isnan(draws[n]) ? 0 : 1;
        }
        for (size_t level = 0; level < PERCENTILES; level++) {
            p->levels[i][level] = kept > 0 ? fbr_quantile(draws, kept, levels[level]) : NAN;
        }
    }
}
