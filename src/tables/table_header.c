#include "tables/table.h"

#include "base/number.h"
#include "base/words.h"
#include "units/units.h"

#include <string.h>

enum { MAX_TITLE_ROWS = 100, ROWS_AFTER_CANDIDATE = 10, HEADING_SIZE = 256 };

char *split_heading(char *heading) {
    const size_t length = strlen(heading);
    int depth = 0;
    for (size_t i = length; i-- > 0;) {
        depth += (heading[i] == ')' || heading[i] == ']') - (heading[i] == '(' || heading[i] == '[');
        if (depth <= 0 && i + 1 < length) {
            heading[i] = heading[length - 1] = '\0';
            (void)trim(heading);
            char *unit_text = trim(heading + i + 1);
            return unit_text + (strcmp(unit_text, "-") == 0 || strcmp(unit_text, "1") == 0);
        }
        if (depth <= 0) {
            break;
        }
    }
    return heading + length;
}

static column_role role_of_heading(const char *heading, column_guide guide) {
    char name[HEADING_SIZE];
    if (!copy_text(name, sizeof name, heading, strlen(heading))) {
        return COLUMN_UNKNOWN;
    }
    const char *unit_text = split_heading(name);
    return *name ? guide.role_of(name, unit_text, guide.context) : COLUMN_UNKNOWN;
}

static bool is_number_cell(const char *cell) {
    double number = 0;
    return number_read(cell, &number) > 0 && !unit_is_known(cell);
}

/* A row that might be the header. */
typedef struct {
    text_position at;
    char separator;
    size_t known, cells;
    bool is_hashed;
    bool is_known[MAX_COLUMNS];
} candidate;

static void rate(const record *r, column_guide guide, candidate *c) {
    c->known = c->cells = 0;
    memset(c->is_known, 0, sizeof c->is_known);
    bool has_number = false;
    bool has_separator = false;
    for (size_t i = 0; i < r->count; i++) {
        const char *cell = record_cell(r, i);
        double number = 0;
        c->is_known[i] = role_of_heading(cell, guide) != COLUMN_UNKNOWN;
        c->known += c->is_known[i];
        c->cells += *cell != '\0';
        has_separator = has_separator || strpbrk(cell, ",;\t|");
        has_number = has_number || (i == 1 && c->is_known[0] && number_read(cell, &number) > 0);
    }
    /* "Temperature,500" is a note above the table. */
    c->known = has_number && c->known == 1 ? 0 : c->known;
    c->is_hashed = r->is_hashed;
    /* Blanks part the columns only between names, and a comment is a header only if it is mostly names. */
    if ((c->separator == ' ' && (has_separator || c->known < 2 || c->known < c->cells)) ||
        (r->is_hashed && 2 * c->known < c->cells)) {
        c->known = c->cells = 0;
    }
    c->cells = r->is_hashed && c->known == 0 ? 0 : c->cells;
}

static bool is_better(const candidate *a, const candidate *b) {
    if (a->is_hashed != b->is_hashed && a->known > 0 && b->known > 0) {
        return b->is_hashed;
    }
    return a->known > b->known || (a->known == b->known && a->cells > b->cells);
}

/* Do numbers, or nothing but units, stand under the candidate's names? */
static bool is_body(const record *r, const candidate *header) {
    size_t units = 0;
    size_t others = 0;
    for (size_t i = 0; i < r->count; i++) {
        const char *cell = record_cell(r, i);
        if (header->is_known[i] && is_number_cell(cell)) {
            return true;
        }
        units += header->is_known[i] && unit_is_known(cell);
        others += header->is_known[i] && *cell && !unit_is_known(cell);
    }
    return units > 0 && others == 0 && r->count <= header->cells + 1 && header->separator;
}

/* Reads the next row with each separator, and keeps the reading that knows the most names. */
static read_outcome rate_next_row(table *t, column_guide guide, candidate *best, message *why) {
    static const char separators[] = {'\0', ',', ';', '\t', '|', ' '};
    const text_position start = t->file.at;
    text_position end = start;
    for (size_t i = 0; i < sizeof separators; i++) {
        text_return(&t->file, start);
        const read_outcome outcome = record_read(&t->ahead, &t->file, separators[i], why);
        if (outcome == READ_FAILED || (outcome == READ_END && i == 0)) {
            return outcome;
        }
        candidate c = {.at = start, .separator = separators[i]};
        if (outcome == READ_DONE) {
            rate(&t->ahead, guide, &c);
        }
        if (outcome == READ_DONE && (i == 0 || is_better(&c, best))) {
            *best = c;
            end = t->file.at;
        }
        if (t->ahead.flaw == RECORD_TOO_WIDE && separators[i] != ' ') {
            (void)REFUSE(why, "%.200s, line %lu: there are more columns than the limit of 1000", t->file.name,
                         t->ahead.line);
            return READ_FAILED;
        }
    }
    text_return(&t->file, end);
    return READ_DONE;
}

/* The header is the row that knows the most names, of those above the first row of numbers. */
static bool find_header(table *t, column_guide guide, candidate *header, message *why) {
    const text_position top = t->file.at;
    candidate first = {.at = top};
    int since_candidate = 0;
    for (int row = 0; row < MAX_TITLE_ROWS && since_candidate < ROWS_AFTER_CANDIDATE; row += !t->ahead.is_hashed) {
        const text_position start = t->file.at;
        read_outcome outcome = READ_DONE;
        if (header->known > 0) {
            outcome = record_read(&t->ahead, &t->file, header->separator, why);
            if (outcome == READ_DONE && (!t->ahead.is_hashed || t->ahead.is_numbered) && is_body(&t->ahead, header)) {
                break;
            }
            text_return(&t->file, start);
            since_candidate += !t->ahead.is_hashed;
        }
        candidate next = {.at = start};
        outcome = outcome == READ_DONE ? rate_next_row(t, guide, &next, why) : outcome;
        if (outcome == READ_FAILED) {
            return false;
        }
        if (outcome == READ_END || t->file.at.offset > MAX_LINE_BYTES) {
            *header = outcome == READ_DONE && next.known > header->known ? next : *header;
            break;
        }
        first = first.cells <= 1 && next.cells > first.cells ? next : first;
        if (next.known > 0 && (is_better(&next, header) || (header->is_hashed && !is_better(header, &next)))) {
            *header = next;
        }
    }
    /* With no name known, the caller can still say what is wrong with the likeliest row. */
    *header = header->known > 0 ? *header : first;
    return header->cells > 0 || REFUSE(why, "%.200s is empty; it needs a header row and data", t->file.name);
}

static bool take_headings(table *t, column_guide guide, message *why) {
    t->header_line = t->row.line;
    t->columns = pool_take(&t->memory, MAX_COLUMNS, sizeof *t->columns);
    for (size_t i = 0; t->columns && i < t->row.count; i++) {
        const char *heading = pool_copy(&t->memory, record_cell(&t->row, i));
        char *name = pool_copy(&t->memory, record_cell(&t->row, i));
        if (!heading || !name) {
            return NO_MEMORY(why);
        }
        for (char *line_end = strchr(name, '\n'); line_end; line_end = strchr(line_end, '\n')) {
            *line_end = ' ';
        }
        const column_role role = role_of_heading(name, guide);
        const char *unit_text = split_heading(name);
        t->columns[t->column_count++] = (table_column){heading, *name ? name : heading, unit_text, role};
    }
    return t->columns || NO_MEMORY(why);
}

static bool is_unit_row(const table *t) {
    bool has_unit = false;
    for (size_t i = 0; i < t->column_count; i++) {
        const char *cell = record_cell(&t->ahead, i);
        if (t->columns[i].role == COLUMN_NUMBERS) {
            if (is_number_cell(cell)) {
                return false;
            }
            has_unit = has_unit || unit_is_known(cell) || *cell == '[' || *cell == '(' || strcmp(cell, "-") == 0 ||
                       (is_letter(*cell) && strchr(cell, '/') && !same_name(cell, "n/a"));
        }
    }
    return has_unit;
}

static bool take_units(table *t, message *why) {
    for (size_t i = 0; i < t->column_count; i++) {
        table_column *column = &t->columns[i];
        char *cell = pool_copy(&t->memory, record_cell(&t->ahead, i));
        if (!cell) {
            return NO_MEMORY(why);
        }
        const bool is_bracketed = (*cell == '[' || *cell == '(') && !unit_is_known(cell);
        const char *unit_text = is_bracketed ? split_heading(cell) : cell + (strcmp(cell, "-") == 0);
        if (*unit_text && *column->unit && column->role == COLUMN_NUMBERS && strcmp(unit_text, column->unit) != 0) {
            return REFUSE(why, "%.200s, line %lu, column %zu: the unit %.40s differs from the header's %.40s; keep one",
                          t->file.name, t->ahead.line, i + 1, unit_text, column->unit);
        }
        column->unit = *unit_text ? unit_text : column->unit;
    }
    return true;
}

/* A column with data but no heading, such as an index, is named for its place. */
static bool name_unheaded_columns(table *t, message *why) {
    for (size_t i = 0; i < t->column_count; i++) {
        if (!*t->columns[i].name && *record_cell(&t->ahead, i)) {
            char name[NAME_SIZE];
            (void)snprintf(name, sizeof name, "column_%zu", i + 1);
            t->columns[i].name = t->columns[i].heading = pool_copy(&t->memory, name);
            if (!t->columns[i].name) {
                return NO_MEMORY(why);
            }
        }
    }
    return true;
}

/* A row of units may stand behind a #, as the header may. */
static bool read_below_header(table *t, message *why) {
    text_position body = t->file.at;
    read_outcome outcome = record_read(&t->ahead, &t->file, t->marks.separator, why);
    if (outcome == READ_DONE && !(t->ahead.is_hashed && t->ahead.count == t->column_count && is_unit_row(t))) {
        text_return(&t->file, body);
        outcome = table_peek_row(t, why);
    }
    if (outcome == READ_DONE && is_unit_row(t)) {
        if (!take_units(t, why)) {
            return false;
        }
        body = t->file.at;
        outcome = table_peek_row(t, why);
    }
    text_return(&t->file, body);
    return outcome == READ_END || (outcome == READ_DONE && name_unheaded_columns(t, why));
}

static void look_over_titles(table *t, text_position top, text_position header, message *why) {
    text_return(&t->file, top);
    while (t->valued_title_line == 0 && t->file.at.offset < header.offset &&
           record_read(&t->ahead, &t->file, t->marks.separator, why) == READ_DONE) {
        if (!t->ahead.is_hashed && t->file.at.offset <= header.offset && record_has_number(&t->ahead, 0)) {
            t->valued_title_line = t->ahead.line;
        }
    }
}

bool table_read_header(table *t, column_guide guide, message *why) {
    const text_position top = text_mark(&t->file);
    candidate header = {.at = top};
    if (!find_header(t, guide, &header, why)) {
        return false;
    }
    t->marks.separator = header.separator;
    look_over_titles(t, top, header.at, why);
    text_return(&t->file, header.at);
    const bool is_read = record_read(&t->row, &t->file, t->marks.separator, why) == READ_DONE &&
                         take_headings(t, guide, why) && read_below_header(t, why);
    text_release(&t->file);
    return is_read;
}
