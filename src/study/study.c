#include "study/study.h"

bool study_prepare(study *s, pool *memory, message *why) {
    s->found.solved.memory = solve_memory_for(s->at.request, memory);
    return sensitivities_prepare(&s->sensitivities, &s->watched, memory, why) &&
           percentiles_prepare(&s->percentiles, s->at.request, &s->watched, memory, why);
}

fbr_status study_answer(study *s) {
    case_state *c = s->at.c;
    const bool is_uncertain = s->at.request->uncertain_count > 0;
    s->percentiles.of_draws_alone = 0;
    if (answer_nominal(&s->at, &s->found) != FBR_OK || (s->sensitivities.count == 0 && !is_uncertain)) {
        return c->status;
    }
    sensitivities_find(&s->sensitivities, c, &s->watched);
    if (is_uncertain) {
        percentiles_find(&s->percentiles, &s->at, &s->found, &s->watched);
    }
    (void)answer_nominal(&s->at, &s->found);
    s->percentiles.of_draws_alone = s->percentiles.warnings & ~c->warnings;
    c->warnings |= s->percentiles.warnings;
    c->warnings |= s->percentiles.failed > 0 ? WARN_FAILED_SAMPLES : 0;
    return c->status;
}
