#include "report/columns.h"

#include "case/evaluate.h"
#include "commands/commands.h"

static const char *const percentile_suffix[PERCENTILES] = {"_p05", "_p50", "_p95"};

typedef struct {
    const cursor *at;
    const request *r;
    const style *look;
    result_list *watched;
    pool *memory;
    column_set *set;
    size_t capacity;
    bool is_table;
    bool names_percentiles; /* --get lists them itself */
    message *why;
} chooser;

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
    c.q = c.q ? c.q : quantity_at(ch->r, c.slot);
    if (!heading_of(ch->at, ch->look, c.q, unit_text, &h, &c.unit, ch->why)) {
        return false;
    }
    c.has_chosen_unit = unit_text != NULL;
    c.unit.basis = c.kind == COLUMN_PERCENTILE ? BASIS_SI : c.unit.basis; /* each draw has been converted already */
    if (c.kind == COLUMN_PERCENTILE) {
        char name[NAME_SIZE];
        (void)snprintf(name, sizeof name, "%s%s", h.name, percentile_suffix[c.index % PERCENTILES]);
        if (!(h.name = pool_copy(ch->memory, name))) {
            return NO_MEMORY(ch->why);
        }
    }
    /* In a table each name stands once, in the unit that was last asked for. A line is read by position. */
    for (size_t i = 0; (ch->is_table || ch->look->format == FORMAT_JSON) && i < ch->set->count; i++) {
        output_column *earlier = &ch->set->at[i];
        if (earlier->q == c.q && strcmp(ch->set->headings[i].name, h.name) == 0 &&
            (earlier->kind != COLUMN_RESULT || strcmp(ch->set->headings[i].unit, h.unit) == 0)) {
            if (unit_text) {
                ch->set->headings[i] = h;
                earlier->unit = c.unit;
                earlier->index = c.kind == COLUMN_PERCENTILE ? c.index : earlier->index;
                earlier->converts = !h.is_si;
                earlier->has_chosen_unit = true;
            }
            return true;
        }
    }
    return add(ch, c, h);
}

static bool add_varying(chooser *ch) {
    bool is_added = true;
    for (size_t i = 0; is_added && ch->at->batch && i < ch->at->batch->table.column_count; i++) {
        const batch_column *source = &ch->at->batch->columns[i];
        if (batch_carries(ch->at->batch, i)) {
            const column_heading h = {.name = ch->at->batch->table.columns[i].heading, .unit = "", .is_text = true};
            is_added = add(ch, (output_column){.kind = COLUMN_CARRIED, .index = i}, h);
        } else if (source->is_input || request_measures(ch->r, source->slot)) {
            is_added = add_quantity(
                ch, (output_column){.kind = source->is_input ? COLUMN_INPUT : COLUMN_TARGET, .slot = source->slot},
                NULL);
        }
    }
    for (size_t axis = 0; is_added && axis < ch->r->axis_count; axis++) {
        const bool is_target = ch->r->axes[axis] == NO_SLOT;
        const output_column c = {.kind = is_target ? COLUMN_TARGET : COLUMN_INPUT,
                                 .slot = is_target ? ch->r->goal.target_slot : ch->r->axes[axis]};
        is_added = add_quantity(ch, c, NULL);
    }
    return is_added;
}

/* An unreadable unit is refused where its column is added. */
static size_t watch_result(chooser *ch, size_t slot, const char *unit_text) {
    message ignored;
    message_clear(&ignored);
    column_heading h;
    unit u = unit_si();
    (void)heading_of(ch->at, ch->look, quantity_at(ch->r, slot), unit_text, &h, &u, &ignored);
    return result_list_add(ch->watched, slot, u.basis);
}

static bool add_percentile(chooser *ch, size_t slot, size_t level, const char *unit_text) {
    const size_t index = watch_result(ch, slot, unit_text) * PERCENTILES + level;
    return add_quantity(ch, (output_column){.kind = COLUMN_PERCENTILE, .slot = slot, .index = index}, unit_text);
}

/* JSON's own key stays SI, so the unit that was asked for gets another. */
static bool add_converted_key(chooser *ch, size_t slot, const char *unit_text) {
    output_column c = {.kind = COLUMN_RESULT, .q = quantity_at(ch->r, slot), .slot = slot, .has_chosen_unit = true};
    column_heading h;
    message key;
    message_clear(&key);
    say(&key, "%s [%.60s]", c.q->name, unit_text);
    if (!heading_of(ch->at, &(style){.format = FORMAT_CSV}, c.q, unit_text, &h, &c.unit, ch->why)) {
        return false;
    }
    h.name = pool_copy(ch->memory, key.text);
    return h.name ? add(ch, c, h) : NO_MEMORY(ch->why);
}

static bool add_result(chooser *ch, size_t slot, const char *unit_text) {
    bool is_added = add_quantity(ch, (output_column){.kind = COLUMN_RESULT, .slot = slot}, unit_text);
    is_added = is_added && (!unit_text || ch->look->format != FORMAT_JSON || add_converted_key(ch, slot, unit_text));
    if (is_numeric(quantity_at(ch->r, slot))) {
        (void)watch_result(ch, slot, unit_text);
        for (size_t level = 0; ch->r->uncertain_count > 0 && !ch->names_percentiles && level < PERCENTILES; level++) {
            is_added = is_added && add_percentile(ch, slot, level, unit_text);
        }
    }
    return is_added;
}

static bool profile_has(const chooser *ch, const quantity *q) {
    const char *names = q->supply ? q->supply : "";
    bool has_all = true;
    for (char name[NAME_SIZE]; next_word(&names, name);) {
        const size_t slot = schema_find(ch->r->schema, name);
        has_all = has_all && slot != NO_SLOT && ch->r->scope.available[slot];
    }
    return has_all;
}

/* Every column that applies, or the one that is named. */
static bool add_profile(chooser *ch, const char *name, const char *unit_text) {
    const size_t slot = name ? schema_find(ch->r->schema, name) : NO_SLOT;
    message names;
    message_clear(&names);
    for (const quantity *q = ch->r->schema->profile_columns; q->name; q++) {
        const bool is_named =
            name && (slot == NO_SLOT ? same_name(q->name, name) : strcmp(q->name, quantity_at(ch->r, slot)->name) == 0);
        if (!profile_has(ch, q)) {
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
    const char *unit_text = split_unit(name);
    if (ch->r->profile_points > 0) {
        return add_profile(ch, name, unit_text);
    }
    const size_t level = percentile_named(name);
    if (level < PERCENTILES) {
        name[strlen(name) - 4] = '\0';
    }
    const size_t slot = schema_quantity(ch->r->schema, name, ch->why);
    if (slot == NO_SLOT) {
        return REFUSE_AT(ch->why, "--get: ");
    }
    const quantity *q = quantity_at(ch->r, slot);
    if (!ch->r->scope.available[slot] && q->kind != SWITCH) {
        return describe_lack(ch->at->c, slot, ch->why);
    }
    case_ask(ch->at->c, slot);
    case_ask(ch->at->c, ch->r->goal.target_slot);
    for (size_t i = 0; request_criterion(ch->r, i) != NO_SLOT; i++) {
        case_ask(ch->at->c, request_criterion(ch->r, i));
    }
    if (level == PERCENTILES) {
        return add_result(ch, slot, unit_text);
    }
    return ch->r->uncertain_count > 0 && is_numeric(q)
               ? add_percentile(ch, slot, level, unit_text)
               : REFUSE(ch->why, "percentiles need a numeric result and an uncertain input, such as --db 32cm+-20%%");
}

/* The results that apply: all of them, or the headline ones. */
static bool add_usual(chooser *ch) {
    if (ch->r->profile_points > 0) {
        return add_profile(ch, NULL, NULL);
    }
    bool is_added = true;
    for (size_t i = 0; is_added && request_unknown(ch->r, i) != NO_SLOT; i++) {
        is_added = add_result(ch, request_unknown(ch->r, i), NULL);
    }
    for (size_t i = 0; is_added && request_criterion(ch->r, i) != NO_SLOT; i++) {
        is_added = add_result(ch, request_criterion(ch->r, i), NULL);
    }
    const char *names = request_headline(ch->r);
    char name[NAME_SIZE];
    while (is_added && next_word(&names, name)) {
        const size_t slot = schema_find(ch->r->schema, name);
        is_added = !ch->r->scope.available[slot] || add_result(ch, slot, NULL);
    }
    for (size_t slot = 0; is_added && asks_for_all(ch->look) && slot < ch->r->schema->count; slot++) {
        const quantity *q = quantity_at(ch->r, slot);
        const bool is_idle_input = is_input(q) && !ch->r->scope.used[slot] &&
                                   ((q->traits & RESOLVED) || !isnan(schema_default(ch->r->schema, slot)));
        is_added = !q->out || !ch->r->scope.available[slot] || is_idle_input || add_result(ch, slot, NULL);
    }
    return is_added;
}

static bool add_results(chooser *ch) {
    if (!asks_by_name(ch->look)) {
        return add_usual(ch);
    }
    char *names = pool_copy(ch->memory, ch->look->get);
    if (!names) {
        return NO_MEMORY(ch->why);
    }
    ch->names_percentiles = strstr(names, "_p05") || strstr(names, "_p50") || strstr(names, "_p95");
    for (size_t i = 0; ch->is_table && has_many_cases(ch->r) && request_unknown(ch->r, i) != NO_SLOT; i++) {
        if (!add_quantity(ch, (output_column){.kind = COLUMN_RESULT, .slot = request_unknown(ch->r, i)}, NULL)) {
            return false;
        }
    }
    message *const why = ch->why;
    bool is_added = true;
    while (names) {
        message fault;
        message_clear(&fault);
        ch->why = &fault;
        if (!add_named(ch, next_item(&names, ','))) {
            say_also(why, &fault);
            is_added = false;
        }
    }
    ch->why = why;
    return is_added;
}

static bool add_sensitivities(chooser *ch, const sensitivities *s) {
    for (size_t i = 0; i < ch->watched->count * s->count; i++) {
        const column_heading h = {.name = quantity_at(ch->r, s->inputs[i % s->count])->name,
                                  .unit = "",
                                  .parent = "sensitivity",
                                  .subject = quantity_at(ch->r, ch->watched->slots[i / s->count])->name};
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
                if (!(set->headings[i].name = pool_copy(ch->memory, renamed.text))) {
                    return NO_MEMORY(ch->why);
                }
                later = i;
            }
        }
    }
    return true;
}

static bool add_everything(chooser *ch) {
    for (size_t slot = 0; slot < ch->r->schema->count; slot++) {
        if (!add_quantity(ch, (output_column){.kind = COLUMN_RESULT, .slot = slot}, NULL)) {
            return false;
        }
    }
    return true;
}

/* A report and a check read the whole case. */
static unsigned extras_shown(const chooser *ch) {
    unsigned traits = ch->r->claims || !(ch->is_table || asks_by_name(ch->look)) ? ~0U : 0;
    for (size_t i = 0; i < ch->set->count; i++) {
        traits |= ch->set->at[i].q && ch->set->at[i].kind != COLUMN_PROFILE ? ch->set->at[i].q->traits : 0;
    }
    return traits & (COSTLY | OF_RANGE);
}

static size_t most_columns(const study *s, const style *look, column_purpose purpose) {
    const request *r = s->at.request;
    const bool is_wide = purpose == COLUMNS_FOR_OBJECT || asks_for_all(look);
    const size_t results = (is_wide ? r->schema->count : 12) + (r->profile_points > 0 ? FBR_MAX_SPECIES : 1) +
                           MAX_FREED + r->objective.bound_count + (look->get ? strlen(look->get) / 2 : 0);
    const size_t each = 1U + (r->uncertain_count > 0 ? PERCENTILES : 0U) + s->sensitivities.count;
    return results * each + r->axis_count + (s->at.batch ? s->at.batch->table.column_count : 0) + 3;
}

bool columns_choose(study *s, const style *look, column_purpose purpose, column_set *set, pool *memory, message *why) {
    const request *r = s->at.request;
    chooser ch = {
        &s->at, r,  look, &s->watched, memory, set, most_columns(s, look, purpose), purpose == COLUMNS_FOR_TABLE,
        false,  why};
    set->count = 0;
    set->plan = NULL;
    set->plans_made = 0;

    set->at = pool_take(memory, ch.capacity, sizeof *set->at);
    set->headings = pool_take(memory, ch.capacity, sizeof *set->headings);
    set->cells = pool_take(memory, ch.capacity, sizeof *set->cells);
    if (!set->at || !set->headings || !set->cells) {
        return NO_MEMORY(why);
    }
    const column_heading status = {.name = "status", .unit = "", .is_text = true, .is_own_text = true};
    const column_heading held_by = {.name = "held_by", .unit = "", .is_text = true};
    const bool has_holds =
        seeks_optimum(r) && purpose != COLUMNS_FOR_LINE && r->profile_points == 0 && !asks_by_name(look);
    const bool has_status = ch.is_table && (r->profile_points == 0 || has_many_cases(r));
    const bool is_chosen = add_varying(&ch) && add_results(&ch) &&
                           (purpose != COLUMNS_FOR_OBJECT || asks_by_name(look) || add_everything(&ch)) &&
                           (!has_holds || add(&ch, (output_column){.kind = COLUMN_HOLDS}, held_by)) &&
                           add_sensitivities(&ch, &s->sensitivities) &&
                           (!has_status || add(&ch, (output_column){.kind = COLUMN_STATUS}, status)) &&
                           rename_clashes(&ch);
    s->shown_extras = extras_shown(&ch);
    s->at.c->extras |= r->claims ? s->shown_extras : 0;
    return is_chosen;
}

size_t column_of_axis(const request *r, const column_set *set, size_t axis) {
    size_t i = 0;
    while (set->at[i].q != quantity_at(r, axis_slot(r, axis))) {
        i++;
    }
    return i;
}
