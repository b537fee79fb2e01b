/* Decimal marks and thousands separators in a table's cells. */
#include "text/table.h"

#include "text/words.h"

#include <string.h>

enum { LOOK_AHEAD_BYTES = 1 << 16 };

static size_t digits_at(const char *text) {
    size_t count = 0;
    while (is_digit(text[count])) {
        count++;
    }
    return count;
}

static const char *after_sign(const char *text) {
    return text + (*text == '-' || *text == '+');
}

/* The length of a separator that is followed by exactly three digits. */
static size_t group_separator(const char *text) {
    size_t length = *text && strchr(".,'", *text) ? 1 : blank_length(text);
    length = starts_with(text, "\xe2\x80\x99") ? 3 : length;
    return length > 0 && digits_at(text + length) == 3 ? length : 0;
}

static bool can_lead_groups(const char *digits) {
    return *digits != '0' && digits_at(digits) >= 1 && digits_at(digits) <= 3;
}

bool looks_grouped(const char *text, char mark) {
    const char *digits = after_sign(text);
    const char *at = digits + digits_at(digits);
    if (*at != mark || !can_lead_groups(digits) || digits_at(at + 1) != 3) {
        return false;
    }
    const bool has_more = (at[4] == '.' || at[4] == ',') && is_digit(at[5]);
    return !has_more && lower_case(at[4]) != 'e';
}

/* Copies the number without its grouping and with a point. Returns the decimal mark that it had or implies, or 0. */
static char ungroup(const char *cell, bool one_mark_groups, char *to) {
    const char *digits = after_sign(cell);
    const char *at = digits + digits_at(digits);
    const char separator = *at;
    const bool is_mark = separator == '.' || separator == ',';
    const bool is_followed = group_separator(at) == 1 && (at[4] == '.' || at[4] == ',') && is_digit(at[5]);
    const bool is_grouped =
        can_lead_groups(digits) && group_separator(at) && (!is_mark || is_followed || one_mark_groups);
    size_t length = (size_t)(at - cell);
    memcpy(to, cell, length);
    while (is_grouped && *at == separator && group_separator(at)) {
        at += group_separator(at);
        memcpy(to + length, at, 3);
        length += 3;
        at += 3;
    }
    const bool has_mark = (*at == '.' || *at == ',') && is_digit(at[1]) && !(is_grouped && *at == separator);
    memcpy(to + length, at, strlen(at) + 1);
    if (has_mark) {
        to[length] = '.';
        return *at;
    }
    return (char)(is_grouped && is_mark ? '.' + ',' - separator : '\0');
}

static bool is_ambiguous(const char *cell) {
    return looks_grouped(cell, '.') || looks_grouped(cell, ',');
}

static void learn(table *t, char mark) {
    t->has_points = t->has_points || mark == '.';
    t->has_commas = t->has_commas || mark == ',';
}

static void learn_from_row(table *t, const record *row) {
    char scratch[CELL_NUMBER_SIZE];
    for (size_t i = 0; i < t->column_count; i++) {
        const char *cell = record_cell(row, i);
        if (t->columns[i].role == COLUMN_NUMBERS && strlen(cell) < sizeof scratch && !is_ambiguous(cell)) {
            learn(t, ungroup(cell, false, scratch));
        }
    }
}

static void look_ahead(table *t) {
    message later; /* a fault ahead is met again when its row is read */
    message_clear(&later);
    const text_position here = text_mark(&t->file);
    learn_from_row(t, &t->row);
    while (!t->has_looked_ahead && t->file.at.offset - here.offset < LOOK_AHEAD_BYTES &&
           record_read(&t->ahead, &t->file, t->separator, &later) == READ_DONE) {
        learn_from_row(t, &t->ahead);
    }
    text_return(&t->file, here);
    text_release(&t->file);
    t->has_looked_ahead = true;
}

/* Is the one mark of 7,000 or 7.000 a thousands separator? The file's other numbers decide. */
static bool resolve(table *t, const char *cell, bool *groups, message *why) {
    const bool is_point = looks_grouped(cell, '.');
    *groups = false;
    if (is_point && t->separator == ',' && !t->has_commas) {
        learn_from_row(t, &t->row);
        if (!t->has_commas) {
            return true;
        }
    }
    look_ahead(t);
    if (t->has_points != t->has_commas) {
        *groups = is_point == t->has_commas;
        t->grouped_line = *groups && t->grouped_line == 0 ? t->row.line : t->grouped_line;
        return true;
    }
    if (is_point && !t->has_commas && t->separator != ';') {
        return true;
    }
    const int whole = (int)strcspn(cell, ".,");
    return REFUSE(why, "this could be a decimal or a thousands separator; write %.*s%.3s, or %.*s%.4s0", whole, cell,
                  cell + whole + 1, whole, cell, cell + whole);
}

const char *table_number_text(table *t, size_t column, char scratch[CELL_NUMBER_SIZE], message *why) {
    const char *cell = record_cell(&t->row, column);
    const char *after_whole = cell + digits_at(cell);
    if (*after_whole == '\0') {
        return cell;
    }
    if (*after_whole == '.' && (*cell == '0' || digits_at(after_whole + 1) != 3)) {
        learn(t, '.');
        return cell;
    }
    if (strlen(cell) >= CELL_NUMBER_SIZE) {
        return cell;
    }
    bool groups = false;
    if (!is_ambiguous(cell)) {
        learn(t, ungroup(cell, false, scratch));
    } else if (resolve(t, cell, &groups, why)) {
        (void)ungroup(cell, groups, scratch);
    } else {
        return NULL;
    }
    return scratch;
}
