#include "tables/decimal_marks.h"

#include "base/words.h"

#include <string.h>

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
static char ungroup(const char *text, bool one_mark_groups, char *to) {
    const char *digits = after_sign(text);
    const char *at = digits + digits_at(digits);
    const char separator = *at;
    const bool is_mark = separator == '.' || separator == ',';
    const bool is_followed = group_separator(at) == 1 && (at[4] == '.' || at[4] == ',') && is_digit(at[5]);
    const bool is_grouped =
        can_lead_groups(digits) && group_separator(at) && (!is_mark || is_followed || one_mark_groups);
    size_t length = (size_t)(at - text);
    memcpy(to, text, length);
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

static void learn(decimal_marks *m, char mark) {
    m->has_points = m->has_points || mark == '.';
    m->has_commas = m->has_commas || mark == ',';
}

void marks_learn(decimal_marks *m, const char *text) {
    char scratch[CELL_NUMBER_SIZE];
    if (strlen(text) < sizeof scratch && !mark_is_ambiguous(text)) {
        learn(m, ungroup(text, false, scratch));
    }
}

/* Is the one mark of 7,000 or 7.000 a thousands separator? The file's other numbers decide. */
static bool resolve(decimal_marks *m, const char *text, unsigned long line, bool *groups, message *why) {
    const bool is_point = looks_grouped(text, '.');
    if (m->has_points != m->has_commas) {
        *groups = is_point == m->has_commas;
        m->grouped_line = *groups && m->grouped_line == 0 ? line : m->grouped_line;
        return true;
    }
    if (is_point && !m->has_commas && m->separator != ';') {
        m->ambiguous_line = m->ambiguous_line == 0 ? line : m->ambiguous_line;
        return true;
    }
    const int whole = (int)strcspn(text, ".,");
    return REFUSE(why, "this could be a decimal or a thousands separator; write %.*s%.3s, or %.*s%.4s0", whole, text,
                  text + whole + 1, whole, text, text + whole);
}

const char *marks_plain_number(decimal_marks *m, const char *text, unsigned long line, char scratch[CELL_NUMBER_SIZE],
                               message *why) {
    const char *after_whole = text + digits_at(text);
    if (*after_whole == '\0') {
        return text;
    }
    if (*after_whole == '.' && (*text == '0' || digits_at(after_whole + 1) != 3)) {
        learn(m, '.');
        return text;
    }
    if (strlen(text) >= CELL_NUMBER_SIZE) {
        return text;
    }
    bool groups = false;
    if (!mark_is_ambiguous(text)) {
        learn(m, ungroup(text, false, scratch));
    } else if (resolve(m, text, line, &groups, why)) {
        (void)ungroup(text, groups, scratch);
    } else {
        return NULL;
    }
    return scratch;
}

void marks_note(const decimal_marks *m, const char *file_name, note_list *notes) {
    if (m->grouped_line > 0) {
        note(notes, "%.200s, line %lu: the file's decimal mark is a %s, so a %s was read as a thousands separator",
             file_name, m->grouped_line, m->has_commas ? "comma" : "point", m->has_commas ? "point" : "comma");
    }
    if (m->ambiguous_line > 0 && !m->has_points) {
        note(notes,
             "%.200s, line %lu: a point before three digits was read as a decimal mark; if it groups thousands, "
             "take it out",
             file_name, m->ambiguous_line);
    }
}
