/* What the options ask for. */
#include "study/request.h"

#include <string.h>

static bool needs(const job *j, option_id id, option_id other, message *why) {
    return !has_option(j, id) || has_option(j, other) ||
           REFUSE(why, "--%s needs --%s %s", options[id].name, options[other].name, options[other].value);
}

static bool excludes(const job *j, option_id id, option_id other, message *why) {
    return !has_option(j, id) || !has_option(j, other) ||
           REFUSE(why, "--%s and --%s do not go together; run them one at a time", options[id].name,
                  options[other].name);
}

static bool check_combinations(const job *j, message *why) {
    static const option_id needed[][2] = {{OPT_SOLVE, OPT_TARGET}, {OPT_TARGET, OPT_SOLVE}, {OPT_WITHIN, OPT_SOLVE},
                                          {OPT_FIT, OPT_TO},       {OPT_TO, OPT_FIT},       {OPT_FIT, OPT_BATCH}};
    static const option_id excluded[][2] = {
        {OPT_FIT, OPT_SOLVE},  {OPT_FIT, OPT_SENSITIVITY}, {OPT_FIT, OPT_PROFILE},   {OPT_EXPLAIN, OPT_GET},
        {OPT_CHECK, OPT_GET},  {OPT_EXPLAIN, OPT_PROFILE}, {OPT_CHECK, OPT_PROFILE}, {OPT_EXPLAIN, OPT_PLOT},
        {OPT_CHECK, OPT_PLOT}, {OPT_EXPLAIN, OPT_BATCH},   {OPT_CHECK, OPT_BATCH},   {OPT_PROFILE, OPT_SENSITIVITY}};
    for (size_t i = 0; i < COUNT(needed); i++) {
        if (!needs(j, needed[i][0], needed[i][1], why)) {
            return false;
        }
    }
    for (size_t i = 0; i < COUNT(excluded); i++) {
        if (!excludes(j, excluded[i][0], excluded[i][1], why)) {
            return false;
        }
    }
    const char *plot = j->arguments.option[OPT_PLOT];
    if (plot && strcmp(plot, "-") != 0 && !ends_with_any_case(plot, ".svg")) {
        return REFUSE(why, "--plot writes SVG; give a name that ends in .svg, or - for the terminal");
    }
    if (has_option(j, OPT_PROFILE) && !j->schema.command->profile) {
        return REFUSE(why, "%s has no --profile; sweep an input instead", j->schema.command->name);
    }
    const bool is_coursework = has_option(j, OPT_EXPLAIN) || has_option(j, OPT_CHECK);
    if (is_coursework && (j->format == FORMAT_CSV || j->format == FORMAT_CASE)) {
        return REFUSE(why, "--explain and --check print as text or json; change --format");
    }
    return j->format != FORMAT_CASE ||
           !(has_option(j, OPT_GET) || has_option(j, OPT_PROFILE) || has_option(j, OPT_SENSITIVITY) || plot ||
             (has_option(j, OPT_BATCH) && !has_option(j, OPT_FIT))) ||
           REFUSE(why,
                  "--format case saves the inputs alone; drop --get, --batch, --profile, --sensitivity and --plot");
}

static size_t number_result(const job *j, const char *name, message *why) {
    const size_t slot = schema_quantity(&j->schema, name, why);
    if (slot != NO_SLOT && (!is_numeric(quantity_at(j, slot)) || !quantity_at(j, slot)->out)) {
        (void)REFUSE(why, "%s is not a numeric result; name one such as those that --help lists",
                     quantity_at(j, slot)->name);
        return NO_SLOT;
    }
    return slot;
}

static bool read_within(job *j, message *why) {
    goal *g = &j->goal;
    const quantity *q = quantity_at(j, g->slot);
    input_value high;
    g->within = valid_interval(q);
    g->unknown = value_of(likely_interval(q).high);
    if (!has_option(j, OPT_WITHIN)) {
        return true;
    }
    if (!span_read(q, j->arguments.option[OPT_WITHIN], &j->memory, &g->unknown, &high, why)) {
        return false;
    }
    const fbr_interval asked = {fmin(g->unknown.number, high.number), fmax(g->unknown.number, high.number)};
    g->within = (fbr_interval){fmax(asked.low, g->within.low), fmin(asked.high, g->within.high)};
    return g->within.low < g->within.high ||
           REFUSE(why, "the range holds no values of %s, which must be %s", q->name, fbr_limits_of(q->range)->words);
}

static bool read_goal(job *j, message *why) {
    goal *g = &j->goal;
    char *target = pool_copy(&j->memory, j->arguments.option[OPT_TARGET]);
    if (!target) {
        return NO_MEMORY(why);
    }
    g->slot = schema_number_input(&j->schema, j->arguments.option[OPT_SOLVE], why);
    if (g->slot == NO_SLOT || !read_within(j, why)) {
        return REFUSE_AT(why, g->slot == NO_SLOT ? "--solve: " : "--within: ");
    }
    g->target_slot = number_result(j, next_item(&target, '='), why);
    if (g->target_slot == NO_SLOT) {
        return REFUSE_AT(why, "--target: ");
    }
    const quantity *q = quantity_at(j, g->target_slot);
    if (g->target_slot == g->slot) {
        return REFUSE(why, "--solve and --target name the same quantity; give it as %s", flag_of(q->name).text);
    }
    if (!target) {
        j->measured_slot = g->target_slot;
        return has_option(j, OPT_BATCH) || REFUSE(why, "--target needs a value, as in --target %s=0.5", q->name);
    }
    if (!sweep_read(q, target, &j->memory, &g->target.sweep, why) ||
        (is_input(q) && g->target.sweep.count == 1 && !value_check_range(q, g->target.sweep.first.number, why))) {
        return REFUSE_AT(why, "--target: ");
    }
    g->wanted = g->target.sweep.first;
    return !g->target.sweep.is_uncertain || REFUSE(why, "a target cannot be uncertain; sweep it instead");
}

static bool read_fit(job *j, message *why) {
    char *names = pool_copy(&j->memory, j->arguments.option[OPT_FIT]);
    if (!names) {
        return NO_MEMORY(why);
    }
    j->measured_slot = number_result(j, j->arguments.option[OPT_TO], why);
    if (j->measured_slot == NO_SLOT) {
        return REFUSE_AT(why, "--to: ");
    }
    while (names) {
        const size_t slot = schema_number_input(&j->schema, next_item(&names, ','), why);
        if (slot == NO_SLOT) {
            return REFUSE_AT(why, "--fit: ");
        }
        if (j->fitted_count == MAX_FITTED || job_displaces(j, slot)) {
            return REFUSE(
                why, "--fit takes one to three different inputs, none of them the measured one or its alternative");
        }
        j->fitted[j->fitted_count++] = slot;
    }
    return true;
}

bool job_read_options(job *j, message *why) {
    const arguments *a = &j->arguments;
    int format = -1;
    int units = UNITS_SI;
    double digits = 0;
    double points = 0;
    if (!option_choice(a, OPT_FORMAT, "text json csv case", &format, why) ||
        !option_choice(a, OPT_UNITS, "si cgs us", &units, why) || !option_count(a, OPT_DIGITS, 1, 17, &digits, why) ||
        !option_count(a, OPT_PROFILE, 2, 1e6, &points, why)) {
        return false;
    }
    j->format = (output_format)(format + 1);
    j->units = j->format == FORMAT_JSON ? UNITS_SI : (unit_system)units;
    j->digits = (int)digits;
    j->profile_points = (size_t)points;
    j->goal.slot = j->goal.target_slot = j->measured_slot = NO_SLOT;
    return check_combinations(j, why) && (!has_option(j, OPT_SOLVE) || read_goal(j, why)) &&
           (!has_option(j, OPT_FIT) || read_fit(j, why));
}

bool job_finds(const job *j, size_t slot) {
    for (size_t i = 0; i < j->fitted_count; i++) {
        if (j->fitted[i] == slot) {
            return true;
        }
    }
    return slot == j->goal.slot;
}

bool job_displaces(const job *j, size_t slot) {
    for (size_t other = 0; (j->goal.slot != NO_SLOT || j->fitted_count > 0) && other < j->schema.count; other++) {
        if (job_finds(j, other) && (other == slot || are_rivals(&j->schema, slot, other))) {
            return true;
        }
    }
    return slot == j->measured_slot;
}
