#include "run/requests.h"

#include "commands/commands.h"

static bool needs(const arguments *a, option_id id, option_id other, message *why) {
    return !has_option(a, id) || has_option(a, other) ||
           REFUSE(why, "--%s needs --%s %s", options[id].name, options[other].name, options[other].value);
}

static bool excludes(const arguments *a, option_id id, option_id other, message *why) {
    return !has_option(a, id) || !has_option(a, other) ||
           REFUSE(why, "--%s and --%s do not go together; run them one at a time", options[id].name,
                  options[other].name);
}

static bool check_combinations(const arguments *a, const style *look, const command *c, message *why) {
    static const option_id needed[][2] = {{OPT_SOLVE, OPT_TARGET}, {OPT_TARGET, OPT_SOLVE}, {OPT_WITHIN, OPT_SOLVE},
                                          {OPT_FIT, OPT_TO},       {OPT_TO, OPT_FIT},       {OPT_FIT, OPT_BATCH}};
    static const option_id excluded[][2] = {
        {OPT_FIT, OPT_SOLVE},       {OPT_MINIMIZE, OPT_MAXIMIZE},  {OPT_FIT, OPT_MINIMIZE}, {OPT_FIT, OPT_MAXIMIZE},
        {OPT_FIT, OPT_SENSITIVITY}, {OPT_FIT, OPT_PROFILE},        {OPT_CHECK, OPT_GET},    {OPT_EXPLAIN, OPT_PROFILE},
        {OPT_CHECK, OPT_PROFILE},   {OPT_EXPLAIN, OPT_PLOT},       {OPT_CHECK, OPT_PLOT},   {OPT_EXPLAIN, OPT_BATCH},
        {OPT_CHECK, OPT_BATCH},     {OPT_PROFILE, OPT_SENSITIVITY}};
    for (size_t i = 0; i < COUNT(needed); i++) {
        if (!needs(a, needed[i][0], needed[i][1], why)) {
            return false;
        }
    }
    for (size_t i = 0; i < COUNT(excluded); i++) {
        if (!excludes(a, excluded[i][0], excluded[i][1], why)) {
            return false;
        }
    }
    const char *plot = a->option[OPT_PLOT];
    if (plot && strcmp(plot, "-") != 0 && !ends_with_any_case(plot, ".svg")) {
        return REFUSE(why, "--plot writes SVG; give a name that ends in .svg, or - for the terminal");
    }
    if (has_option(a, OPT_PROFILE) && !c->profile) {
        return REFUSE(why, "%s has no --profile; sweep an input instead", c->name);
    }
    const bool is_coursework = has_option(a, OPT_EXPLAIN) || has_option(a, OPT_CHECK);
    if (is_coursework && (is_delimited(look->format) || saves_case(look))) {
        return REFUSE(why, "--explain and --check print as text, markdown or json; change --format");
    }
    if (look->format == FORMAT_BUILT && (!c->as_built || has_option(a, OPT_FIT))) {
        return REFUSE(why, "--format built saves the hardware of one case of fbr design; here, use --format case");
    }
    return !saves_case(look) ||
           !(has_option(a, OPT_GET) || has_option(a, OPT_PROFILE) || has_option(a, OPT_SENSITIVITY) || plot ||
             (has_option(a, OPT_BATCH) && !has_option(a, OPT_FIT))) ||
           REFUSE(why, "a case file holds the inputs alone; drop --get, --batch, --profile, --sensitivity and --plot");
}

static size_t number_result(const request *r, const char *name, message *why) {
    const size_t slot = schema_quantity(r->schema, name, why);
    if (slot != NO_SLOT && (!is_numeric(quantity_at(r, slot)) || !quantity_at(r, slot)->out)) {
        (void)REFUSE(why, "%s is not a numeric result; name one such as those that --help lists",
                     quantity_at(r, slot)->name);
        return NO_SLOT;
    }
    return slot;
}

static bool read_within(const arguments *a, request *r, pool *memory, message *why) {
    goal *g = &r->goal;
    const quantity *q = quantity_at(r, g->slot);
    input_value high;
    g->within = has_option(a, OPT_WITHIN) ? valid_interval(q) : search_interval(q);
    g->unknown = value_of(likely_interval(q).high);
    if (!has_option(a, OPT_WITHIN)) {
        return true;
    }
    if (!span_read(q, a->option[OPT_WITHIN], memory, &g->unknown, &high, why)) {
        return false;
    }
    const fbr_interval asked = {fmin(g->unknown.number, high.number), fmax(g->unknown.number, high.number)};
    g->within = (fbr_interval){fmax(asked.low, g->within.low), fmin(asked.high, g->within.high)};
    return g->within.low < g->within.high ||
           REFUSE(why, "the range holds no values of %s, which must be %s", q->name, fbr_limits_of(q->range)->words);
}

static bool read_goal(const arguments *a, request *r, pool *memory, message *why) {
    goal *g = &r->goal;
    char *target = pool_copy(memory, a->option[OPT_TARGET]);
    if (!target) {
        return NO_MEMORY(why);
    }
    g->slot = schema_number_input(r->schema, a->option[OPT_SOLVE], true, why);
    if (g->slot == NO_SLOT || !read_within(a, r, memory, why)) {
        return REFUSE_AT(why, g->slot == NO_SLOT ? "--solve: " : "--within: ");
    }
    r->strength[g->slot] = FROM_QUESTION;
    g->target_slot = number_result(r, next_item(&target, '='), why);
    if (g->target_slot == NO_SLOT) {
        return REFUSE_AT(why, "--target: ");
    }
    const quantity *q = quantity_at(r, g->target_slot);
    if (g->target_slot == g->slot) {
        return REFUSE(why, "--solve and --target name the same quantity; give it as %s", flag_of(q->name).text);
    }
    if (!target) {
        r->measured[r->measured_count++] = g->target_slot;
        return has_option(a, OPT_BATCH) || REFUSE(why, "--target needs a value, as in --target %s=0.5", q->name);
    }
    if (!sweep_read(q, target, unit_si(), memory, &g->target.sweep, why) ||
        (g->target.sweep.is_free && !refuse_free(why)) ||
        (is_input(q) && g->target.sweep.count == 1 && !value_check_range(q, g->target.sweep.first.number, why))) {
        return REFUSE_AT(why, "--target: ");
    }
    return !g->target.sweep.is_uncertain || REFUSE(why, "a target cannot be uncertain; sweep it instead");
}

static bool read_fit(const arguments *a, request *r, pool *memory, message *why) {
    char *names = pool_copy(memory, a->option[OPT_FIT]);
    char *results = pool_copy(memory, a->option[OPT_TO]);
    if (!names || !results) {
        return NO_MEMORY(why);
    }
    while (results) {
        const size_t slot = number_result(r, next_item(&results, ','), why);
        if (slot == NO_SLOT) {
            return REFUSE_AT(why, "--to: ");
        }
        if (r->measured_count == MAX_MEASURED || request_measures(r, slot)) {
            return REFUSE(why, "--to takes one to eight different results");
        }
        r->measured[r->measured_count++] = slot;
    }
    while (names) {
        const size_t slot = schema_number_input(r->schema, next_item(&names, ','), false, why);
        if (slot == NO_SLOT) {
            return REFUSE_AT(why, "--fit: ");
        }
        if (r->fitted_count == MAX_FITTED || request_displaces(r, slot)) {
            return REFUSE(
                why, "--fit takes one to eight different inputs, none of them the measured one or its alternative");
        }
        r->fitted[r->fitted_count++] = slot;
        r->strength[slot] = FROM_QUESTION;
    }
    return true;
}

bool style_read(const arguments *a, bool is_terminal, style *look, message *why) {
    int format = -1;
    int units = UNITS_SI;
    double digits = 0;
    if (!option_choice(a, OPT_FORMAT, FORMAT_WORDS, &format, why) ||
        !option_choice(a, OPT_UNITS, "si cgs us", &units, why) || !option_count(a, OPT_DIGITS, 1, 17, &digits, why)) {
        return false;
    }
    *look = (style){(output_format)(format + 1), (unit_system)units,         (int)digits, a->option[OPT_GET],
                    a->option[OPT_PLOT],         has_option(a, OPT_EXPLAIN), false,       has_option(a, OPT_NO_HEADER)};
    const bool is_for_screen = is_terminal && (look->format == FORMAT_DEFAULT || look->format == FORMAT_TEXT);
    look->is_brief = !has_option(a, OPT_FULL) && (has_option(a, OPT_BRIEF) || is_for_screen);
    look->units = look->format == FORMAT_JSON ? UNITS_SI : look->units;
    return true;
}

bool questions_read(const arguments *a, const style *look, request *r, pool *memory, message *why) {
    double points = 0;
    if (!option_count(a, OPT_PROFILE, 2, 1e6, &points, why)) {
        return false;
    }
    r->profile_points = (size_t)points;
    r->claims = a->option[OPT_CHECK];
    r->has_batch = has_option(a, OPT_BATCH);
    r->wants_sensitivity = has_option(a, OPT_SENSITIVITY);
    r->is_strict = has_option(a, OPT_STRICT);
    r->goal.slot = r->goal.target_slot = NO_SLOT;
    r->goal.is_narrowed = has_option(a, OPT_WITHIN);
    return check_combinations(a, look, r->schema->command, why) &&
           (!has_option(a, OPT_SOLVE) || read_goal(a, r, memory, why)) &&
           (!has_option(a, OPT_FIT) || read_fit(a, r, memory, why)) && objective_read(a, r, memory, why);
}
