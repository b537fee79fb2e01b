#include "study/variation.h"

#include "numeric/random.h"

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

static void count_warnings(percentiles *p, const case_state *c) {
    p->warnings |= c->warnings;
    p->out_of_range |= case_ranges_left(c);
    for (warning_set rest = c->warnings; rest; rest &= rest - 1) {
        p->warned[warning_index(rest)]++;
    }
}

void percentiles_find(percentiles *p, const cursor *at, findings *found, const result_list *watched) {
    static const double levels[PERCENTILES] = {0.05, 0.5, 0.95};
    const size_t samples = at->request->samples;
    size_t kept[MAX_SLOTS] = {0};
    fbr_random random = {at->request->seed};
    p->failed = 0;
    p->warnings = p->out_of_range = 0;
    memset(p->warned, 0, sizeof p->warned);
    for (size_t n = 0; n < samples; n++) {
        if (at->c->progress) {
            at->c->progress->draws = (tally){(double)n, (double)samples};
        }
        draw_inputs(at, &random);
        if (answer_nominal(at, found) != FBR_OK) {
            p->first_failure = p->failed++ == 0 ? at->c->status : p->first_failure;
            continue;
        }
        count_warnings(p, at->c);
        for (size_t i = 0; i < watched->count; i++) {
            const double result = result_list_value(watched, i, at->c);
            p->draws[i * samples + kept[i]] = result;
            kept[i] += isnan(result) ? 0 : 1;
        }
    }
    draw_inputs(at, NULL);
    for (size_t i = 0; i < watched->count; i++) {
        for (size_t level = 0; level < PERCENTILES; level++) {
            p->levels[i][level] = kept[i] > 0 ? fbr_quantile(p->draws + i * samples, kept[i], levels[level]) : NAN;
        }
    }
}
