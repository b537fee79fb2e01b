#include "study/variation.h"

#include "case/evaluate.h"
#include "case/steps.h"

static bool yields_to_a_rival(const case_state *c, size_t slot) {
    for (size_t other = 0; other < c->schema->count; other++) {
        if (are_rivals(c->schema, slot, other) && c->given[other]) {
            return true;
        }
    }
    return false;
}

void sensitivities_choose(sensitivities *s, const cursor *at) {
    const request *r = at->request;
    for (size_t slot = 0; r->wants_sensitivity && slot < r->schema->count; slot++) {
        const quantity *q = quantity_at(r, slot);
        const bool has_default = !isnan(schema_default(r->schema, slot)) && !(q->traits & SHAPES);
        if (q->kind == NUMBER && r->scope.used[slot] &&
            (at->c->given[slot] || (has_default && !request_displaces(r, slot) && !yields_to_a_rival(at->c, slot)))) {
            s->inputs[s->count++] = slot;
        }
    }
}

bool sensitivities_prepare(sensitivities *s, const result_list *watched, pool *memory, message *why) {
    return s->count == 0 || (s->slopes = pool_take(memory, watched->count * s->count + 1, sizeof(double))) != NULL ||
           NO_MEMORY(why);
}

typedef struct {
    case_state *c;
    const result_list *watched;
    size_t slot;
    input_value input;
    const double *counts; /* by slot, in the nominal case; NaN for all but the counts that are results */
} varied_input;

static double count_in(const case_state *c, size_t slot) {
    return case_quantity(c, slot)->kind == WHOLE && !c->given[slot] ? case_number(c, slot) : NAN;
}

static bool has_same_counts(const case_state *c, const double *counts) {
    for (size_t slot = 0; slot < c->schema->count; slot++) {
        if (!isnan(counts[slot]) && count_in(c, slot) != counts[slot]) {
            return false;
        }
    }
    return true;
}

/* ln|result| for each watched result, with the input multiplied by exp(shift). NaN across a step in a count. */
static void log_results(const varied_input *l, double shift, double *logs) {
    input_value moved = l->input;
    moved.number *= exp(shift);
    case_set(l->c, l->slot, moved);
    const bool is_solved = case_evaluate(l->c) == FBR_OK && has_same_counts(l->c, l->counts);
    for (size_t i = 0; i < l->watched->count; i++) {
        logs[i] = is_solved ? log(fabs(result_list_value(l->watched, i, l->c))) : NAN;
    }
}

/* A central difference, or a one-sided one of the same order beside a failure or a step. False if there is neither. */
static bool find_slopes(const varied_input *l, double h, double *slopes, size_t stride) {
    double logs[5][MAX_SLOTS] = {{0}};
    log_results(l, -h, logs[1]);
    log_results(l, h, logs[3]);
    bool has_all_five = false;
    bool has_any = false;
    for (size_t i = 0; i < l->watched->count; i++) {
        double slope = (logs[3][i] - logs[1][i]) / (2 * h);
        for (int k = 0; k < 5 && !isfinite(slope) && !has_all_five; k += 2) {
            log_results(l, (k - 2) * h, logs[k]);
            has_all_five = k == 4;
        }
        slope = isfinite(slope) ? slope : (4 * logs[3][i] - 3 * logs[2][i] - logs[4][i]) / (2 * h);
        slope = isfinite(slope) ? slope : (3 * logs[2][i] - 4 * logs[1][i] + logs[0][i]) / (2 * h);
        has_any = has_any || isfinite(slope);
        /* The eighth decimal is the difference's own noise. */
        slopes[i * stride] = fabs(slope) < 1e7 ? round(slope * 1e7) / 1e7 + 0.0 : slope;
    }
    return has_any;
}

/* Where a large count steps on both sides, a shorter difference fits between. */
static void find_slopes_between_steps(const varied_input *l, double *slopes, size_t stride) {
    const double room = log(valid_interval(case_quantity(l->c, l->slot)).high / l->input.number);
    const double step = l->c->plan->effort == EFFORT_MARCH ? 4e-3 : 1e-4; /* well above the noise of a mesh */
    double h = room > 0 ? fmax(step * fmin(room, 1), 1e-14) : step;
    for (int tries = 0; tries < 4 && !find_slopes(l, h, slopes, stride); tries++) {
        h /= 10;
    }
}

void sensitivities_find(sensitivities *s, case_state *c, const result_list *watched) {
    double counts[MAX_SLOTS] = {0};
    for (size_t slot = 0; slot < c->schema->count; slot++) {
        counts[slot] = count_in(c, slot);
    }
    for (size_t n = 0; n < s->count; n++) {
        const size_t slot = s->inputs[n];
        const bool was_given = c->given[slot];
        const varied_input l = {c, watched, slot, was_given ? c->values[slot] : value_of(case_input(c, slot)), counts};
        if (isnan(l.input.number)) {
            for (size_t i = 0; i < watched->count; i++) {
                s->slopes[i * s->count + n] = NAN;
            }
            continue;
        }
        find_slopes_between_steps(&l, s->slopes + n, s->count);
        if (was_given) {
            case_set(c, slot, l.input);
        } else {
            case_unset(c, slot);
        }
        (void)case_plan(c);
    }
}
