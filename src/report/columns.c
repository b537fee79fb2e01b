#include "report/columns.h"

#include "report/warning_text.h"
#include "study/batch.h"
#include "study/study.h"

#include <string.h>

static const char *const percentile_suffix[PERCENTILES] = {"_p05", "_p50", "_p95"};

typedef struct {
    job *j;
    column_set *set;
    size_t capacity;
    bool is_table;
    bool names_percentiles; /* --get lists them itself */
    message *why;
} chooser;

static const char *rate_constant_label(const job *j, dimension d) {
    const bool is_fixed = j->schema.order == NO_SLOT || !job_varies(j, j->schema.order);
    if (is_fixed && case_order(&j->c) == 1) {
        return unit_label(d, UNITS_SI);
    }
    if (is_fixed && d == RATE_CONSTANT && (case_order(&j->c) == 0 || case_order(&j->c) == 2)) {
        return case_order(&j->c) == 0 ? "mol/m3.s" : "m3/mol.s";
    }
    return "SI";
}

bool column_units(const job *j, const quantity *q, const char *unit_text, column_heading *h, unit *u, message *why) {
    const bool is_chosen = unit_text && j->format != FORMAT_JSON;
    *h = (column_heading){.name = q->name,
                          .unit = is_chosen ? unit_text : unit_label(q->dimension, j->units),
                          .is_text = !is_numeric(q),
                          .is_switch = q->kind == SWITCH,
                          .is_own_text = !is_text(q)};
    h->is_si = strcmp(h->unit, unit_label(q->dimension, UNITS_SI)) == 0;
    *u = unit_si();
    if (unit_text && !is_numeric(q)) {
        return REFUSE(why, "%s is not a number, so it takes no unit", q->name);
    }
    if ((unit_text || !h->is_si) && !unit_read(unit_text ? unit_text : h->unit, q->dimension, u, why)) {
        return REFUSE_AT(why, "--get %s: ", q->name);
    }
    if (!isnan(u->order) && (fabs(u->order - case_order(&j->c)) > 1e-6 || job_varies(j, j->schema.order))) {
        return REFUSE(why, "--get %s: %.40s is a unit for order %g alone", q->name, h->unit, u->order);
    }
    if (u->is_normal_flow && (j->schema.temperature == NO_SLOT || !j->c.given[j->schema.temperature])) {
        return REFUSE(why, "--get %s: a flow at 0 C and 1 atm needs --temperature", q->name);
    }
    *u = h->is_si || j->format == FORMAT_JSON ? unit_si() : *u;
    h->unit = dimension_follows_order(q->dimension) && !is_chosen ? rate_constant_label(j, q->dimension) : h->unit;
    return true;
}

char *split_unit(char *name) {
    char *open = strchr(name, '[');
    if (!open || name[strlen(name) - 1] != ']') {
        return NULL;
    }
    name[strlen(name) - 1] = '\0';
    *open = '\0';
    (void)trim(name);
    return trim(open + 1);
}

static bool add(chooser *ch, output_column c, column_heading h) {
    column_set *set = ch->set;
    if (set->count == ch->capacity) {
        return REFUSE(ch->why, "that is too many columns; name fewer results with --get");
    }
    c.converts = c.q && is_numeric(c.q) && !h.is_si;
    set->at[set->count] = c;
    set->headings[set->count++] = h;
    return true;
}

static bool add_quantity(chooser *ch, output_column c, const char *unit_text) {
    column_heading h;
    c.q = c.q ? c.q : quantity_at(ch->j, c.slot);
    if (!column_units(ch->j, c.q, unit_text, &h, &c.unit, ch->why)) {
        return false;
    }
    if (c.kind == COLUMN_PERCENTILE) {
        char name[NAME_SIZE];
        (void)snprintf(name, sizeof name, "%s%s", h.name, percentile_suffix[c.index % PERCENTILES]);
        if (!(h.name = pool_copy(&ch->j->memory, name))) {
            return NO_MEMORY(ch->why);
        }
    }
    /* In a table each name stands once, in the unit that was last asked for. A line is read by position. */
    for (size_t i = 0; (ch->is_table || ch->j->format == FORMAT_JSON) && i < ch->set->count; i++) {
        output_column *earlier = &ch->set->at[i];
        if (earlier->q == c.q && strcmp(ch->set->headings[i].name, h.name) == 0 &&
            (earlier->kind != COLUMN_RESULT || strcmp(ch->set->headings[i].unit, h.unit) == 0)) {
            if (unit_text) {
                ch->set->headings[i] = h;
                earlier->unit = c.unit;
                earlier->converts = !h.is_si;
            }
            return true;
        }
    }
    return add(ch, c, h);
}

static bool add_varying(chooser *ch) {
    job *j = ch->j;
    bool is_added = true;
    for (size_t i = 0; is_added && j->batch && i < j->batch->table.column_count; i++) {
        const batch_column *source = &j->batch->columns[i];
        if (batch_carries(j->batch, i)) {
            const column_heading h = {.name = j->batch->table.columns[i].heading, .unit = "", .is_text = true};
            is_added = add(ch, (output_column){.kind = COLUMN_CARRIED, .index = i}, h);
        } else if (source->is_input || i == j->batch->measured_column) {
            is_added = add_quantity(
                ch, (output_column){.kind = source->is_input ? COLUMN_INPUT : COLUMN_TARGET, .slot = source->slot},
                NULL);
        }
    }
    for (size_t axis = 0; is_added && axis < j->axis_count; axis++) {
        const bool is_target = j->axes[axis] == NO_SLOT;
        const output_column c = {.kind = is_target ? COLUMN_TARGET : COLUMN_INPUT,
                                 .slot = is_target ? j->goal.target_slot : j->axes[axis]};
        is_added = add_quantity(ch, c, NULL);
    }
    return is_added;
}

/* The result's place among those that the study watches. */
static size_t watch(study *s, size_t slot) {
    size_t i = 0;
    while (i < s->count && s->slots[i] != slot) {
        i++;
    }
    s->slots[i] = slot;
    s->count += i == s->count;
    return i;
}

static bool add_percentile(chooser *ch, size_t slot, size_t level, const char *unit_text) {
    const size_t index = watch(&ch->j->study, slot) * PERCENTILES + level;
    return add_quantity(ch, (output_column){.kind = COLUMN_PERCENTILE, .slot = slot, .index = index}, unit_text);
}

static bool add_result(chooser *ch, size_t slot, const char *unit_text) {
    job *j = ch->j;
    bool is_added = add_quantity(ch, (output_column){.kind = COLUMN_RESULT, .slot = slot}, unit_text);
    if (is_numeric(quantity_at(j, slot))) {
        (void)watch(&j->study, slot);
        for (size_t level = 0; j->study.uncertain_count > 0 && !ch->names_percentiles && level < PERCENTILES; level++) {
            is_added = is_added && add_percentile(ch, slot, level, unit_text);
        }
    }
    return is_added;
}

static bool profile_has(const job *j, const quantity *q) {
    return !q->supply || j->survey.available[schema_find(&j->schema, q->supply)];
}

/* Every column that applies, or the one that is named. */
static bool add_profile(chooser *ch, const char *name, const char *unit_text) {
    const job *j = ch->j;
    const size_t slot = name ? schema_find(&j->schema, name) : NO_SLOT;
    message names;
    message_clear(&names);
    for (const quantity *q = j->schema.command->profile_columns; q->name; q++) {
        const bool is_named = name && same_name(q->name, slot == NO_SLOT ? name : quantity_at(j, slot)->name);
        if (!profile_has(j, q)) {
            continue;
        }
        if ((!name || is_named) && !add_quantity(ch, (output_column){.kind = COLUMN_PROFILE, .q = q}, unit_text)) {
            return false;
        }
        if (is_named) {
            return true;
        }
        say(&names, " %s", q->name);
    }
    return !name || REFUSE(ch->why, "this profile has no \"%.40s\"; it has%s", name, names.text);
}

static size_t percentile_named(const char *name) {
    size_t level = 0;
    while (level < PERCENTILES && !(strlen(name) > 4 && ends_with_any_case(name, percentile_suffix[level]))) {
        level++;
    }
    return level;
}

static bool add_named(chooser *ch, char *name) {
    job *j = ch->j;
    const char *unit_text = split_unit(name);
    if (j->profile_points > 0) {
        return add_profile(ch, name, unit_text);
    }
    const size_t level = percentile_named(name);
    if (level < PERCENTILES) {
        name[strlen(name) - 4] = '\0';
    }
    const size_t slot = schema_quantity(&j->schema, name, ch->why);
    if (slot == NO_SLOT) {
        return REFUSE_AT(ch->why, "--get: ");
    }
    const quantity *q = quantity_at(j, slot);
    if (!j->survey.available[slot] && q->kind != SWITCH) {
        /* A combination that is refused outright is the better thing to say. */
        if (!has_many_cases(j) && case_evaluate(&j->c) == FBR_UNSUPPORTED) {
            describe_error(&j->c, ch->why);
            return false;
        }
        return describe_lack(&j->c, slot, ch->why);
    }
    if (level == PERCENTILES) {
        return add_result(ch, slot, unit_text);
    }
    return j->study.uncertain_count > 0 && is_numeric(q)
               ? add_percentile(ch, slot, level, unit_text)
               : REFUSE(ch->why, "percentiles need a numeric result and an uncertain input, such as --db 32cm+-20%%");
}

/* The results that apply: all of them, or the headline ones. */
static bool add_usual(chooser *ch) {
    job *j = ch->j;
    if (j->profile_points > 0) {
        return add_profile(ch, NULL, NULL);
    }
    bool is_added = j->goal.slot == NO_SLOT || add_result(ch, j->goal.slot, NULL);
    const char *headline = j->schema.command->headline;
    char name[NAME_SIZE];
    while (is_added && next_word(&headline, name)) {
        const size_t slot = schema_find(&j->schema, name);
        is_added = !j->survey.available[slot] || add_result(ch, slot, NULL);
    }
    for (size_t slot = 0; is_added && asks_for_all(j) && slot < j->schema.count; slot++) {
        const quantity *q = quantity_at(j, slot);
        const bool is_idle_input = is_input(q) && !j->survey.used[slot] &&
                                   ((q->traits & RESOLVED) || !isnan(schema_default(&j->schema, slot)));
        is_added = !q->out || !j->survey.available[slot] || is_idle_input || add_result(ch, slot, NULL);
    }
    return is_added;
}

static bool add_results(chooser *ch) {
    job *j = ch->j;
    if (!asks_by_name(j)) {
        return add_usual(ch);
    }
    char *names = pool_copy(&j->memory, j->arguments.option[OPT_GET]);
    if (!names) {
        return NO_MEMORY(ch->why);
    }
    ch->names_percentiles = strstr(names, "_p05") || strstr(names, "_p50") || strstr(names, "_p95");
    if (ch->is_table && has_many_cases(j) && j->goal.slot != NO_SLOT &&
        !add_quantity(ch, (output_column){.kind = COLUMN_RESULT, .slot = j->goal.slot}, NULL)) {
        return false;
    }
    while (names) {
        if (!add_named(ch, next_item(&names, ','))) {
            return false;
        }
    }
    return true;
}

static bool add_sensitivities(chooser *ch) {
    const job *j = ch->j;
    const study *s = &j->study;
    for (size_t i = 0; i < s->count * s->lever_count; i++) {
        const column_heading h = {.name = quantity_at(j, s->levers[i % s->lever_count])->name,
                                  .unit = "",
                                  .parent = "sensitivity",
                                  .subject = quantity_at(j, s->slots[i / s->lever_count])->name};
        if (!add(ch, (output_column){.kind = COLUMN_SENSITIVITY, .index = i}, h)) {
            return false;
        }
    }
    return true;
}

/* An input, target or carried column gives way to a later one of the same name. */
static bool rename_clashes(chooser *ch) {
    column_set *set = ch->set;
    for (size_t i = set->count; ch->is_table && i-- > 0;) {
        const bool gives_way =
            set->at[i].kind == COLUMN_CARRIED || set->at[i].kind == COLUMN_INPUT || set->at[i].kind == COLUMN_TARGET;
        const char *name = set->headings[i].name;
        int clashes = 0;
        for (size_t later = i + 1; gives_way && later < set->count; later++) {
            if (!set->headings[later].parent && strcmp(set->headings[later].name, set->headings[i].name) == 0) {
                message renamed;
                message_clear(&renamed);
                clashes++;
                say(&renamed, clashes == 1 ? "%.1000s_in" : "%.1000s_in%d", name, clashes);
                if (!(set->headings[i].name = pool_copy(&ch->j->memory, renamed.text))) {
                    return NO_MEMORY(ch->why);
                }
                later = i;
            }
        }
    }
    return true;
}

static bool add_everything(chooser *ch) {
    for (size_t slot = 0; slot < ch->j->schema.count; slot++) {
        if (!add_quantity(ch, (output_column){.kind = COLUMN_RESULT, .slot = slot}, NULL)) {
            return false;
        }
    }
    return true;
}

static size_t most_columns(const job *j, column_purpose purpose) {
    const char *get = has_option(j, OPT_GET) ? j->arguments.option[OPT_GET] : "";
    const bool is_wide = purpose == COLUMNS_FOR_OBJECT || asks_for_all(j);
    const size_t results = (is_wide ? j->schema.count : 8) + strlen(get) / 2;
    const size_t each =
        1U + (j->study.uncertain_count > 0 ? PERCENTILES : 0U) + (has_option(j, OPT_SENSITIVITY) ? MAX_SLOTS / 2 : 0U);
    return results * each + j->axis_count + (j->batch ? j->batch->table.column_count : 0) + 2;
}

bool columns_choose(job *j, column_purpose purpose, column_set *set, message *why) {
    chooser ch = {j, set, most_columns(j, purpose), purpose == COLUMNS_FOR_TABLE, false, why};
    set->count = 0;

    set->at = pool_take(&j->memory, ch.capacity, sizeof *set->at);
    set->headings = pool_take(&j->memory, ch.capacity, sizeof *set->headings);
    set->cells = pool_take(&j->memory, ch.capacity, sizeof *set->cells);
    if (!set->at || !set->headings || !set->cells) {
        return NO_MEMORY(why);
    }
    const column_heading status = {.name = "status", .unit = "", .is_text = true, .is_own_text = true};
    const bool has_status = ch.is_table && (j->profile_points == 0 || has_many_cases(j));
    return add_varying(&ch) && add_results(&ch) &&
           (purpose != COLUMNS_FOR_OBJECT || asks_by_name(j) || add_everything(&ch)) && study_prepare(j, why) &&
           add_sensitivities(&ch) && (!has_status || add(&ch, (output_column){.kind = COLUMN_STATUS}, status)) &&
           rename_clashes(&ch);
}
