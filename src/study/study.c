#include "study/study.h"

bool study_prepare(study *s, pool *memory, message *why) {
    const bool has_trials = s->sensitivities.count > 0 || s->at.request->uncertain_count > 0;
    for (size_t i = 0; has_trials && i < s->watched.count; i++) {
        s->at.c->extras |= case_quantity(s->at.c, s->watched.slots[i])->traits & (COSTLY | OF_RANGE);
    }
    s->found.solved.memory = solve_memory_for(s->at.request, memory);
    return sensitivities_prepare(&s->sensitivities, &s->watched, memory, why) &&
           percentiles_prepare(&s->percentiles, s->at.request, &s->watched, memory, why);
}

/* A search finds only what it steers by, so what else is shown comes from one more evaluation of its answer. */
static fbr_status answer_in_full(study *s) {
    case_state *c = s->at.c;
    const unsigned usual = c->extras;
    const bool searches = request_unknown(s->at.request, 0) != NO_SLOT;
    c->extras |= searches ? 0 : s->shown_extras;
    if (answer_nominal(&s->at, &s->found) == FBR_OK && (s->shown_extras & ~c->extras)) {
        const warning_set warnings = c->warnings;
        c->extras |= s->shown_extras;
        (void)case_evaluate(c);
        c->warnings |= warnings;
    }
    c->extras = usual;
    return c->status;
}

fbr_status study_answer(study *s) {
    case_state *c = s->at.c;
    const bool is_uncertain = s->at.request->uncertain_count > 0;
    s->percentiles.of_draws_alone = 0;
    if (answer_in_full(s) != FBR_OK || (s->sensitivities.count == 0 && !is_uncertain)) {
        return c->status;
    }
    sensitivities_find(&s->sensitivities, c, &s->watched);
    if (is_uncertain) {
        percentiles_find(&s->percentiles, &s->at, &s->found, &s->watched);
    }
    (void)answer_in_full(s);
    s->percentiles.of_draws_alone = s->percentiles.warnings & ~c->warnings;
    c->warnings |= s->percentiles.warnings;
    c->warnings |= s->percentiles.failed > 0 ? WARN_FAILED_SAMPLES : 0;
    return c->status;
}
