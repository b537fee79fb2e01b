#include "run/runs.h"

#include "case/evaluate.h"
#include "commands/words.h"
#include "report/columns.h"
#include "report/plots/plots.h"
#include "report/reports.h"
#include "study/derived.h"

bool answer_lone_case(study *s, console *io, message *why) {
    if (study_answer(s) == FBR_OK) {
        return true;
    }
    warning_list slips = {0};
    warning_list_describe(&slips, s, s->at.c->warnings, &io->memory);
    (void)console_conclude(io, &slips, false);
    describe_error(s->at.c, why);
    return false;
}

static void list_warnings(const study *s, console *io, warning_list *warnings) {
    warning_list_describe(warnings, s, s->at.c->warnings | unused_warning(s->at.request), &io->memory);
}

exit_status conclude_lone_case(const study *s, console *io) {
    warning_list warnings = {0};
    list_warnings(s, io, &warnings);
    return console_conclude(io, &warnings, s->at.request->is_strict);
}

static bool choose_columns(study *s, const style *look, column_set *set, pool *memory, message *why) {
    if (columns_choose(s, look, purpose_for_one_case(look), set, memory, why)) {
        return study_prepare(s, memory, why);
    }
    /* A combination that is refused outright is the better thing to say. */
    if (case_evaluate(s->at.c) == FBR_UNSUPPORTED) {
        message_clear(why);
        describe_error(s->at.c, why);
    }
    return false;
}

/* What --get names must have a value. */
static bool has_each_value(const case_state *c, const column_set *set, message *why) {
    for (size_t i = 0; i < set->count; i++) {
        const bool is_asked = set->at[i].kind == COLUMN_RESULT || set->at[i].kind == COLUMN_PERCENTILE;
        if (is_asked && !set->cells[i].text && !isfinite(set->cells[i].number)) {
            return describe_lack(c, set->at[i].slot, why);
        }
    }
    return true;
}

static bool draw(const cursor *at, const style *look, console *io, message *why) {
    const case_state *c = at->c;
    if (c->schema->command->picture == PICTURE_OF_VESSEL) {
        return plot_vessel(&io->out, at, look, why);
    }
    regime_map map;
    chart drawn;
    if (c->schema->command->picture == PICTURE_OF_PULSE) {
        return plot_pulse(c, &drawn, &io->memory, why) && plot_deliver(&io->out, look, &drawn, why);
    }
    if (c->schema->command->picture == PICTURE_OF_SIZES) {
        return plot_sizes(c, &drawn, &io->memory, why) && plot_deliver(&io->out, look, &drawn, why);
    }
    return regime_map_find(c, &map, why) && plot_regimes(&map, &drawn, &io->memory, why) &&
           plot_deliver(&io->out, look, &drawn, why);
}

exit_status run_one_case(study *s, const style *look, console *io, message *why) {
    const request *r = s->at.request;
    column_set set;
    claim_list claims;
    if (!choose_columns(s, look, &set, &io->memory, why) || !answer_lone_case(s, io, why) ||
        (r->claims && !check_claims(&s->at, &s->found, &claims, &io->memory, why))) {
        return why->status;
    }
    columns_fill(s, &set, NULL);
    if (asks_by_name(look) && !has_each_value(s->at.c, &set, why)) {
        return why->status;
    }
    if (look->plot && !draw(&s->at, look, io, why)) {
        return why->status;
    }
    const bool is_whole_report = !look->get && !is_delimited(look->format) && !saves_case(look);
    if (is_whole_report && r->schema->command->assumptions && !assumptions_try(s->at.c, &s->assumptions)) {
        (void)NO_MEMORY(why);
        return why->status;
    }
    warning_list warnings = {0};
    list_warnings(s, io, &warnings);
    if (look->format == FORMAT_BUILT) {
        const built_case *built = built_case_of(&s->at, &io->memory);
        if (!built) {
            (void)NO_MEMORY(why);
            return why->status;
        }
        put_case_file(&io->out, &built->request, &built->c);
    } else if (!plot_takes_terminal(look)) {
        put_one_case(&io->out, s, look, &set, r->claims ? &claims : NULL, &warnings);
    }
    const exit_status status = console_conclude(io, &warnings, r->is_strict);
    return r->claims && claims.miss ? EXIT_FLAGGED : status;
}
