#include "study/batch.h"

#include "case/material.h"
#include "commands/commands.h"
#include "tables/table.h"

#include <string.h>

static column_role role_of(const char *name, const char *unit_text, const void *context) {
    (void)unit_text;
    const request *r = context;
    const size_t slot = schema_find(r->schema, name);
    if (slot == NO_SLOT || !(is_input(quantity_at(r, slot)) || request_measures(r, slot))) {
        return COLUMN_UNKNOWN;
    }
    return is_numeric(quantity_at(r, slot)) ? COLUMN_NUMBERS : COLUMN_TEXT;
}

/* Was this name free for users' own columns in an earlier release? Such a column must not start to fail. */
static bool is_added_name(const schema *s, size_t slot, const char *heading) {
    return release_of_name(s, slot, heading) > s->command->since;
}

/* An input's name with something after it, as in "db cm", "db_mm" or "u0/(cm/s)". */
static size_t input_with_suffix(const schema *s, const char *heading) {
    char name[NAME_SIZE];
    for (size_t length = strlen(heading) < NAME_SIZE ? strlen(heading) : 0; length-- > 1;) {
        (void)copy_text(name, sizeof name, heading, length);
        const size_t slot = strchr(" _,/[(", heading[length]) ? schema_find(s, name) : NO_SLOT;
        const char *suffix = skip_blanks(heading + length + 1);
        char first_unit[NAME_SIZE];
        (void)copy_text(first_unit, sizeof first_unit, suffix, strcspn(suffix, "_ ])"));
        if (slot != NO_SLOT && is_input(s->at[slot].q) && is_numeric(s->at[slot].q) && !is_added_name(s, slot, name) &&
            (unit_is_known(suffix) || unit_is_known(first_unit) || strchr(suffix, '/') ||
             strchr("[(", heading[length]) || (unsigned char)*suffix >= 0x80)) {
            return slot;
        }
    }
    return NO_SLOT;
}

static bool is_near_miss(const char *heading, const char *input) {
    static const char *const ordinary = "date day data mode note notes no id run row case name label tag test "
                                        "trial unit user rate year lot ref src idx index kind key eq";
    char typed[NAME_SIZE];
    char own[NAME_SIZE];
    fold_name(heading, typed);
    fold_name(input, own);
    const size_t length = strlen(own);
    const size_t distance = name_distance(heading, input);
    if (list_has(ordinary, heading) || length < 2 || strlen(typed) < 2) {
        return false;
    }
    const bool is_abbreviation = strlen(typed) >= 4 && starts_with(own, typed);
    return is_abbreviation || (length >= 5 ? distance <= (length >= 8 ? 2U : 1U) : distance <= 1 && typed[0] == own[0]);
}

static bool check_unknown_column(const schema *s, const table_column *column, message *why) {
    if (!*column->name || schema_find(s, column->name) != NO_SLOT) {
        return true;
    }
    const size_t slot = input_with_suffix(s, column->name);
    if (slot != NO_SLOT) {
        return REFUSE(why, "this looks like the input %s with a unit; put the unit in brackets, as in \"%s [%s]\"",
                      s->at[slot].q->name, s->at[slot].q->name, unit_label(s->at[slot].q->dimension, UNITS_SI));
    }
    size_t nearest = NO_SLOT;
    for (size_t other = 0; other < s->count; other++) {
        const char *name = s->at[other].q->name;
        if (is_input(s->at[other].q) && !is_added_name(s, other, name) && is_near_miss(column->name, name) &&
            (nearest == NO_SLOT ||
             name_distance(column->name, name) < name_distance(column->name, s->at[nearest].q->name))) {
            nearest = other;
        }
    }
    return nearest == NO_SLOT ||
           REFUSE(why, "this is nearly the input %s; correct it, or give the column a clearly different name",
                  s->at[nearest].q->name);
}

static bool is_value(table *t, size_t column, const quantity *q, unit usual, const kinetics_file *kinetics) {
    message ignored;
    message_clear(&ignored);
    char scratch[CELL_NUMBER_SIZE];
    decimal_marks marks = {.has_points = true};
    const char *cell = record_cell(&t->ahead, column);
    const char *text = is_numeric(q) ? marks_plain_number(&marks, cell, 0, scratch, &ignored) : cell;
    input_value v;
    material loaded = {0};
    const bool is_sound = text && value_read(q, text, usual, &v, &ignored) && !is_outside_range(q, v.number) &&
                          (!is_text(q) || kind_of_text(q, text) >= SIEVE ||
                           (q->kind != KINETICS &&
                            material_load(&loaded, q->kind, text, (material_context){.kinetics = kinetics}, &ignored)));
    pool_free(&loaded.memory);
    return is_sound;
}

/* Judges by the first rows. A few slips among numbers are the rows' own faults. */
static bool holds_values(batch *b, size_t column, const quantity *q) {
    table *t = &b->table;
    message ignored;
    message_clear(&ignored);
    unit usual = unit_si();
    size_t filled = 0;
    size_t faults = 0;
    if (is_numeric(q) && !unit_read(t->columns[column].unit, q->dimension, &usual, &ignored)) {
        return false;
    }
    const text_position body = text_mark(&t->file);
    for (int row = 0; row < 100 && table_peek_row(t, &ignored) == READ_DONE; row++) {
        filled += *record_cell(&t->ahead, column) != '\0';
        faults += *record_cell(&t->ahead, column) && !takes_back(record_cell(&t->ahead, column)) &&
                  !is_value(t, column, q, usual, b->request->schema->kinetics);
    }
    text_return(&t->file, body);
    (void)table_peek_row(t, &ignored);
    text_return(&t->file, body);
    text_release(&t->file);
    return faults == 0 || (is_numeric(q) && 2 * faults < filled);
}

/* Whatever their strengths, would the column displace an input that is given, or be displaced? */
static bool would_clash(const batch *b, size_t column, size_t slot) {
    const schema *s = b->request->schema;
    const bool is_alias = schema_find_own(s, b->table.columns[column].name) != slot;
    strengths is_given;
    for (size_t other = 0; other < s->count; other++) {
        is_given[other] = other == slot || b->request->strength[other] > 0;
    }
    for (size_t i = 0; i < b->table.column_count; i++) {
        const char *name = b->table.columns[i].name;
        const size_t other = i == column ? NO_SLOT : schema_find(s, name);
        if (other != NO_SLOT && !is_added_name(s, other, name)) {
            is_given[other] = true;
            if (other == slot) {
                return true;
            }
        }
    }
    return (is_alias && b->request->strength[slot] >= FROM_FLAG) || rival_of(s, is_given, slot) != NO_SLOT;
}

static void carry(batch *b, size_t column, size_t slot, const char *cause, note_list *notes) {
    b->columns[column] = (batch_column){.slot = NO_SLOT, .unit = unit_si()};
    b->table.columns[column].role = COLUMN_UNKNOWN;
    note(notes, "the column \"%.40s\" has the name of the input %s, but %s, so it is not used as one",
         b->table.columns[column].heading, quantity_at(b->request, slot)->name, cause);
}

static bool take_column(batch *b, request *r, size_t i, note_list *notes, message *why) {
    const table_column *heading = &b->table.columns[i];
    batch_column *column = &b->columns[i];
    *column = (batch_column){.slot = NO_SLOT, .unit = unit_si()};
    if (heading->role == COLUMN_UNKNOWN) {
        return check_unknown_column(r->schema, heading, why);
    }
    const size_t slot = schema_find(r->schema, heading->name);
    if (is_added_name(r->schema, slot, heading->name) && !request_measures(r, slot)) {
        const bool clashes = would_clash(b, i, slot);
        if (clashes || !holds_values(b, i, quantity_at(r, slot))) {
            carry(b, i, slot, clashes ? "clashes with an input that is given" : "does not hold its values", notes);
            return true;
        }
    }
    column->slot = slot;
    const quantity *q = quantity_at(r, slot);
    for (size_t other = 0; other < i; other++) {
        if (b->columns[other].slot == slot) {
            return REFUSE(why, "column %zu is also %s; keep only one", other + 1, q->name);
        }
    }
    r->has_column[slot] = true;
    for (size_t n = 0; n < r->measured_count; n++) {
        b->measured_columns[n] = slot == r->measured[n] ? i : b->measured_columns[n];
    }
    return !is_numeric(q) || unit_read(heading->unit, q->dimension, &column->unit, why);
}

/* Settles which columns are inputs, and lists all that a row can set or displace. */
static void find_touched(batch *b, request *r) {
    const schema *s = r->schema;
    bool is_touched[ONE_OF_COUNT] = {false};
    for (batch_column *column = b->columns; column < b->columns + b->table.column_count; column++) {
        column->is_input = column->slot != NO_SLOT && !request_displaces(r, column->slot);
    }
    memset(r->has_column, 0, sizeof r->has_column);
    for (const batch_column *column = b->columns; column < b->columns + b->table.column_count; column++) {
        if (column->is_input) {
            r->has_column[column->slot] = is_touched[s->at[column->slot].q->one_of] = true;
        }
    }
    is_touched[ONE_FLOW] = is_touched[ONE_SECTION] = is_touched[ONE_FLOW] || is_touched[ONE_SECTION];
    is_touched[ONE_CYCLONE_SIZE] = is_touched[ONE_CYCLONE_SIZE] || is_touched[ONE_FLOW];
    is_touched[ALONE] = false;
    b->touched_count = 0;
    for (size_t slot = 0; slot < s->count; slot++) {
        b->touched[b->touched_count] = slot;
        b->touched_count += r->has_column[slot] || is_touched[s->at[slot].q->one_of];
    }
    memcpy(b->strength, r->strength, sizeof b->strength);
}

static bool take_columns(batch *b, request *r, note_list *notes, message *why) {
    const table *t = &b->table;
    bool has_known_column = false;

    for (size_t i = 0; i < t->column_count; i++) {
        if (!take_column(b, r, i, notes, why)) {
            return REFUSE_AT(why, "%.200s, line %lu, column %zu, \"%.60s\": ", t->file.name, t->header_line, i + 1,
                             t->columns[i].heading);
        }
        has_known_column = has_known_column || b->columns[i].slot != NO_SLOT;
    }
    if (r->fitted_count > 0) {
        batch_note_carried(b, notes);
    }
    for (size_t n = 0; n < r->measured_count; n++) {
        if (!r->has_column[r->measured[n]]) {
            return REFUSE(why, "%.200s has no column %s; head the measured values so", t->file.name,
                          quantity_at(r, r->measured[n])->name);
        }
    }
    find_touched(b, r);
    return has_known_column ||
           REFUSE(why,
                  "%.200s: no column is an input of %s; the header needs names as --help lists them, with comma, "
                  "semicolon or tab between",
                  t->file.name, r->schema->command->name);
}

bool batch_open(batch *b, const char *path, request *r, note_list *notes, message *why) {
    b->request = r;
    if (!text_open(&b->table.file, path, why) || !table_read_header(&b->table, (column_guide){role_of, r}, why)) {
        return false;
    }
    b->columns = pool_take(&b->table.memory, b->table.column_count + 1, sizeof *b->columns);
    return b->columns ? take_columns(b, r, notes, why) : NO_MEMORY(why);
}

static bool is_added_column(const batch *b, size_t i) {
    return b->columns[i].is_input && is_added_name(b->request->schema, b->columns[i].slot, b->table.columns[i].name);
}

bool batch_has_added_columns(const batch *b) {
    for (size_t i = 0; i < b->table.column_count; i++) {
        if (is_added_column(b, i)) {
            return true;
        }
    }
    return false;
}

void batch_carry_added_columns(batch *b, request *r, note_list *notes) {
    for (size_t i = 0; i < b->table.column_count; i++) {
        if (is_added_column(b, i)) {
            carry(b, i, b->columns[i].slot, "clashes with the inputs that are given", notes);
        }
    }
    find_touched(b, r);
}
