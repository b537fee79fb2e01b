/* How far a case's results can move: percentiles under uncertain inputs, and sensitivities. */
#include "study/study.h"

#include "numeric/random.h"
#include "study/batch.h"

bool study_prepare(job *j, message *why) {
    study *s = &j->study;
    for (size_t slot = 0; has_option(j, OPT_SENSITIVITY) && slot < j->schema.count; slot++) {
        const quantity *q = quantity_at(j, slot);
        const bool has_default = !isnan(schema_default(&j->schema, slot)) && !(q->traits & SHAPES);
        if (q->kind == NUMBER && j->survey.used[slot] &&
            (j->c.given[slot] || (has_default && !job_displaces(j, slot)))) {
            bool is_displaced = false;
            for (size_t other = 0; other < j->schema.count; other++) {
                is_displaced =
                    is_displaced || (are_rivals(&j->schema, slot, other) && j->c.given[other] && !j->c.given[slot]);
            }
            s->levers[s->lever_count] = slot;
            s->lever_count += !is_displaced;
        }
    }
    if (s->lever_count > 0 &&
        !(s->sensitivity = pool_take(&j->memory, s->count * s->lever_count + 1, sizeof(double)))) {
        return NO_MEMORY(why);
    }
    if (s->uncertain_count > 0 && !(s->draws = pool_take(&j->memory, s->count * s->samples + 1, sizeof(double)))) {
        return NO_MEMORY(why);
    }
    return true;
}

/* A batch cell beats the flag, and its uncertainty with it. */
static double spread_of(const job *j, size_t slot) {
    for (size_t i = 0; j->batch && i < j->batch->table.column_count; i++) {
        if (j->batch->columns[i].slot == slot && j->batch->columns[i].is_filled) {
            return 0;
        }
    }
    return j->c.given[slot] ? j->settings[slot]->sweep.spread : 0;
}

static void draw_inputs(job *j, fbr_random *random) {
    const study *s = &j->study;
    for (const size_t *slot = s->uncertain; slot < s->uncertain + s->uncertain_count; slot++) {
        const double offset = random ? 2 * fbr_random_uniform(random) - 1 : 0;
        if (spread_of(j, *slot) > 0) {
            case_set_number(&j->c, *slot, j->settings[*slot]->sweep.first.number + offset * spread_of(j, *slot));
        }
    }
}

static void find_percentiles(job *j) {
    static const double levels[PERCENTILES] = {0.05, 0.5, 0.95};
    study *s = &j->study;
    size_t kept[MAX_SLOTS] = {0};
    fbr_random random = {s->seed};
    s->failed_samples = 0;
    for (size_t n = 0; n < s->samples; n++) {
        draw_inputs(j, &random);
        if (answer_nominal(j) != FBR_OK) {
            s->sample_failure = s->failed_samples++ == 0 ? j->c.status : s->sample_failure;
            continue;
        }
        for (size_t i = 0; i < s->count; i++) {
            const double result = case_number(&j->c, s->slots[i]);
            s->draws[i * s->samples + kept[i]] = result;
            kept[i] += isnan(result) ? 0 : 1;
        }
    }
    draw_inputs(j, NULL);
    for (size_t i = 0; i < s->count; i++) {
        for (size_t level = 0; level < PERCENTILES; level++) {
            s->percentile[i][level] =
                kept[i] > 0 ? fbr_quantile(s->draws + i * s->samples, kept[i], levels[level]) : NAN;
        }
    }
}

/* ln|result| for each watched result, with the input multiplied by exp(shift). */
static void log_results(job *j, size_t slot, input_value input, double shift, double *logs) {
    input.number *= exp(shift);
    case_set(&j->c, slot, input);
    const bool is_solved = case_evaluate(&j->c) == FBR_OK;
    for (size_t i = 0; i < j->study.count; i++) {
        logs[i] = is_solved ? log(fabs(case_number(&j->c, j->study.slots[i]))) : NAN;
    }
}

/* A central difference, or a one-sided one of the same order at the edge of what has a solution. */
static void find_sensitivity(job *j, size_t lever) {
    study *s = &j->study;
    const size_t slot = s->levers[lever];
    const bool was_given = j->c.given[slot];
    const input_value input = was_given ? j->c.values[slot] : value_of(case_input(&j->c, slot));
    const double room = log(valid_interval(quantity_at(j, slot)).high / input.number);
    const double h = room > 0 ? fmax(1e-4 * fmin(room, 1), 1e-14) : 1e-4;
    double logs[5][MAX_SLOTS];
    for (size_t i = 0; isnan(input.number) && i < s->count; i++) {
        s->sensitivity[i * s->lever_count + lever] = NAN;
    }
    if (isnan(input.number)) {
        return;
    }
    for (int k = 0; k < 5; k++) {
        log_results(j, slot, input, (k - 2) * h, logs[k]);
    }
    for (size_t i = 0; i < s->count; i++) {
        double slope = (logs[3][i] - logs[1][i]) / (2 * h);
        slope = isfinite(slope) ? slope : (4 * logs[3][i] - 3 * logs[2][i] - logs[4][i]) / (2 * h);
        slope = isfinite(slope) ? slope : (3 * logs[2][i] - 4 * logs[1][i] + logs[0][i]) / (2 * h);
        /* The eighth decimal is the difference's own noise. */
        s->sensitivity[i * s->lever_count + lever] = fabs(slope) < 1e7 ? round(slope * 1e7) / 1e7 + 0.0 : slope;
    }
    if (was_given) {
        case_set(&j->c, slot, input);
    } else {
        case_unset(&j->c, slot);
    }
    (void)case_plan(&j->c);
}

fbr_status answer_case(job *j) {
    study *s = &j->study;
    if (answer_nominal(j) != FBR_OK || (s->lever_count == 0 && s->uncertain_count == 0)) {
        return j->c.status;
    }
    for (size_t lever = 0; lever < s->lever_count; lever++) {
        find_sensitivity(j, lever);
    }
    if (s->uncertain_count > 0) {
        find_percentiles(j);
    }
    (void)answer_nominal(j);
    j->c.warnings |= s->failed_samples > 0 ? WARN_FAILED_SAMPLES : 0;
    return j->c.status;
}
