#include "study/batch.h"

#include "commands/names.h"

#include <string.h>

static column_role role_of(const char *name, const char *unit_text, const void *context) {
    (void)unit_text;
    const request *r = context;
    const size_t slot = schema_find(r->schema, name);
    if (slot == NO_SLOT || !(is_input(quantity_at(r, slot)) || slot == r->measured_slot)) {
        return COLUMN_UNKNOWN;
    }
    return is_numeric(quantity_at(r, slot)) ? COLUMN_NUMBERS : COLUMN_TEXT;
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
        if (slot != NO_SLOT && is_input(s->at[slot].q) && is_numeric(s->at[slot].q) &&
            (unit_is_known(suffix) || unit_is_known(first_unit) || strchr(suffix, '/') ||
             strchr("[(", heading[length]) || (unsigned char)*suffix >= 0x80)) {
            return slot;
        }
    }
    return NO_SLOT;
}

static bool is_near_miss(const char *heading, const char *input, size_t distance) {
    static const char *const ordinary = "date day data mode note notes no id run row case name label tag test "
                                        "trial unit user rate year lot ref src idx index kind key eq";
    char typed[NAME_SIZE];
    char own[NAME_SIZE];
    fold_name(heading, typed);
    fold_name(input, own);
    const size_t length = strlen(own);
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
    size_t distance = 0;
    const char *nearest = s->at[schema_nearest(s, column->name, true, &distance)].q->name;
    return !is_near_miss(column->name, nearest, distance) ||
           REFUSE(why, "this is nearly the input %s; correct it, or give the column a clearly different name", nearest);
}

static bool take_column(batch *b, request *r, size_t i, message *why) {
    const table_column *heading = &b->table.columns[i];
    batch_column *column = &b->columns[i];
    *column = (batch_column){.slot = NO_SLOT, .unit = unit_si()};
    if (heading->role == COLUMN_UNKNOWN) {
        return check_unknown_column(r->schema, heading, why);
    }
    const size_t slot = column->slot = schema_find(r->schema, heading->name);
    const quantity *q = quantity_at(r, slot);
    for (size_t other = 0; other < i; other++) {
        if (b->columns[other].slot == slot) {
            return REFUSE(why, "column %zu is also %s; keep only one", other + 1, q->name);
        }
    }
    r->has_column[slot] = true;
    b->measured_column = slot == r->measured_slot ? i : b->measured_column;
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
    is_touched[ONE_FLOW] = is_touched[ONE_FLOW] || is_touched[ONE_SECTION];
    is_touched[ALONE] = false;
    b->touched_count = 0;
    for (size_t slot = 0; slot < s->count; slot++) {
        b->touched[b->touched_count] = slot;
        b->touched_count += r->has_column[slot] || is_touched[s->at[slot].q->one_of];
    }
    memcpy(b->strength, r->strength, sizeof b->strength);
}

static bool take_columns(batch *b, request *r, message *why) {
    const table *t = &b->table;
    bool has_known_column = false;
    b->measured_column = t->column_count;
    for (size_t i = 0; i < t->column_count; i++) {
        if (!take_column(b, r, i, why)) {
            return REFUSE_AT(why, "%.200s, line %lu, column %zu, \"%.60s\": ", t->file.name, t->header_line, i + 1,
                             t->columns[i].heading);
        }
        has_known_column = has_known_column || b->columns[i].slot != NO_SLOT;
    }
    if (r->measured_slot != NO_SLOT && b->measured_column == t->column_count) {
        return REFUSE(why, "%.200s has no column %s; head the measured values so", t->file.name,
                      quantity_at(r, r->measured_slot)->name);
    }
    find_touched(b, r);
    return has_known_column ||
           REFUSE(why,
                  "%.200s: no column is an input of %s; the header needs names as --help lists them, with comma, "
                  "semicolon or tab between",
                  t->file.name, r->schema->command->name);
}

bool batch_open(batch *b, const char *path, request *r, message *why) {
    b->request = r;
    if (!text_open(&b->table.file, path, why) || !table_read_header(&b->table, (column_guide){role_of, r}, why)) {
        return false;
    }
    b->columns = pool_take(&b->table.memory, b->table.column_count + 1, sizeof *b->columns);
    return b->columns ? take_columns(b, r, why) : NO_MEMORY(why);
}

void batch_close(batch *b) {
    table_close(&b->table);
}

static bool read_cell(batch *b, case_state *c, size_t i, message *why) {
    const request *r = b->request;
    batch_column *column = &b->columns[i];
    const quantity *q = quantity_at(r, column->slot);
    char scratch[CELL_NUMBER_SIZE];
    const char *text = is_numeric(q) ? table_number_text(&b->table, i, scratch, why) : record_cell(&b->table.row, i);
    if (!text || !value_read(q, text, column->unit, &column->value, why)) {
        return false;
    }

    if (is_text(q) && q->kind != SIEVE && q->kind != LABEL) {
        c->is_text_stale = true;
        return material_load(&c->materials[q->kind - MIXTURE], q->kind, text, NULL, why);
    }
    return !column->is_input || value_check_range(q, column->value.number, why);
}

/* A spreadsheet's row of sums is all numbers, and would pass for a case. */
static bool is_a_case(const batch *b, message *why) {
    const char *label = record_cell(&b->table.row, 0);
    const bool may_be_total = lower_case(*label) == 't' || lower_case(*label) == 's';
    if (!may_be_total || !batch_carries(b, 0) || !list_has("total totals total: sum subtotal", label)) {
        return true;
    }
    say(why, "this row adds up the others; delete it, or rename it if it is a case");
    return table_blame_cell(&b->table, 0, why);
}

void batch_rank_cells(batch *b) {
    for (const batch_column *column = b->columns; column < b->columns + b->table.column_count; column++) {
        if (column->is_input) {
            b->strength[column->slot] = column->is_filled ? FROM_CELL : b->request->strength[column->slot];
        }
    }
}

static bool has_no_rivals(batch *b, message *why) {
    batch_rank_cells(b);
    for (size_t i = b->table.column_count; i-- > 0;) {
        batch_column *column = &b->columns[i];
        const size_t rival =
            column->is_input && column->is_filled ? rival_of(b->request->schema, b->strength, column->slot) : NO_SLOT;
        if (rival != NO_SLOT) {
            column->is_filled = false;
            column->is_faulty = true;
            say(why, "%s is given too, and one follows from the other; leave one of the cells empty",
                quantity_at(b->request, rival)->name);
            return table_blame_cell(&b->table, i, why);
        }
    }
    return true;
}

bool batch_read_cells(batch *b, case_state *c, message *why) {
    const bool fits = table_row_fits(&b->table, why) && is_a_case(b, why);
    bool is_sound = fits;
    message later; /* only the row's first fault is told */
    for (size_t i = 0; i < b->table.column_count; i++) {
        batch_column *column = &b->columns[i];
        const bool is_read = column->slot != NO_SLOT && (column->is_input || i == b->measured_column);
        column->is_filled = is_read && *record_cell(&b->table.row, i);
        if (!is_sound) {
            message_clear(&later);
        }
        column->is_faulty = is_read && (!fits || (column->is_filled && !read_cell(b, c, i, is_sound ? why : &later)));
        if (column->is_faulty) {
            column->is_filled = false;
            is_sound = is_sound && table_blame_cell(&b->table, i, why);
        }
    }
    return is_sound && has_no_rivals(b, why);
}

void batch_note(const batch *b, note_list *notes) {
    const table *t = &b->table;
    message names;
    message_clear(&names);
    for (size_t i = 0; i < t->column_count; i++) {
        if (batch_carries(b, i)) {
            say(&names, "%s%.40s", names.length > 0 ? ", " : "", t->columns[i].heading);
        }
    }
    if (names.length > 0) {
        note(notes, "not inputs, so %s: %s%s", b->request->fitted_count > 0 ? "passed over" : "carried through as text",
             names.text,
             t->file.has_windows_1252 ? "; the file is not UTF-8, so its text was read as Windows-1252" : "");
    }
    if (t->grouped_line > 0) {
        note(notes, "%.200s, line %lu: the file's decimal mark is a %s, so a %s was read as a thousands separator",
             t->file.name, t->grouped_line, t->has_commas ? "comma" : "point", t->has_commas ? "point" : "comma");
    }
}
