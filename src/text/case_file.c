#include "text/case_file.h"

#include "text/table.h"
#include "text/words.h"

#include <string.h>

enum { MAX_ENTRIES = 10000 };

static void cut_comment(char *line) {
    bool is_quoted = false;
    for (char *at = line; *at; at++) {
        is_quoted = is_quoted != (*at == '"');
        if (!is_quoted && (*at == '#' || (*at == ';' && at > line && at[-1] == ' ' && at[1] == ' '))) {
            *at = '\0';
            return;
        }
    }
}

/* A spreadsheet pads its rows with separators, and quotes its cells. */
static char *unwrap(char *text) {
    size_t length = strlen(text);
    while (length > 0 && strchr(",;\t ", text[length - 1])) {
        text[--length] = '\0';
    }
    text = trim(text);
    length = strlen(text);
    if (length >= 2 && (*text == '"' || *text == '\'') && strchr(text + 1, *text) == text + length - 1) {
        text[length - 1] = '\0';
        return trim(text + 1);
    }
    return text;
}

/* The cells after the name, such as `30;cm/s` or `"0,5"`, become one value. */
static char *join_cells(char *cells, char separator) {
    bool is_quoted = false;
    char *to = cells;
    for (const char *at = cells; *at; at++) {
        is_quoted = is_quoted != (*at == '"');
        if (*at != '"') {
            *to++ = (char)(*at == separator && !is_quoted && !is_digit(at[1]) ? ' ' : *at);
        }
    }
    *to = '\0';
    cells = trim(cells);
    return trim(cells + (*cells == '='));
}

/* False for a line that holds no entry. */
static bool split_entry(char *line, case_entry *entry) {
    cut_comment(line);
    char *text = unwrap(line);
    cut_comment(text); /* again, for a line that was quoted whole */
    if (*text == '\0' || *text == ';' || *text == '[') {
        return false;
    }
    const bool has_equals = strchr(text, '=') != NULL;
    char *joint = text + strcspn(text, has_equals ? "=" : "\t;,:");
    joint = *joint ? joint : text + strcspn(text, " ");
    const char separator = *joint;
    char *value = joint + (separator != '\0');
    *joint = '\0';
    entry->name = unwrap(text);
    entry->value = has_equals ? unwrap(value + strspn(value, ";\t")) : join_cells(value, separator);
    entry->column = (size_t)(entry->value - line) + 1;
    entry->may_be_title = !has_equals;
    return true;
}

bool case_file_read(text_file *f, pool *memory, case_entry **entries, message *why) {
    *entries = NULL;
    size_t count = 0;
    char *line = NULL;
    read_outcome outcome = READ_DONE;
    while ((outcome = text_read_line(f, &line, why)) == READ_DONE) {
        case_entry entry = {.line = f->at.line};
        if (!split_entry(line, &entry)) {
            continue;
        }
        if (++count > MAX_ENTRIES) {
            return REFUSE(why, "%.200s has over 10000 entries; a table goes with --batch", f->name);
        }
        entry.name = pool_copy(memory, entry.name);
        entry.value = pool_copy(memory, entry.value);
        *entries = pool_take(memory, 1, sizeof entry);
        if (!entry.name || !entry.value || !*entries) {
            return NO_MEMORY(why);
        }
        **entries = entry;
        entries = &(*entries)->next;
    }
    return outcome == READ_END;
}

/* The comma of a value such as 16,5 cm, which has no other comma and no point. */
static char *lone_comma(char *value) {
    char *comma = value + strspn(value, "0123456789");
    if (comma == value || *comma != ',' || !is_digit(comma[1]) || strchr(comma + 1, ',')) {
        return NULL;
    }
    return comma[1 + strspn(comma + 1, "0123456789")] == '.' ? NULL : comma;
}

void case_file_mend_commas(case_entry *entries) {
    bool uses_commas = false;
    for (const case_entry *e = entries; e; e = e->next) {
        uses_commas = uses_commas || (starts_with(e->value, "0,") && lone_comma(e->value));
    }
    for (case_entry *e = entries; e && uses_commas; e = e->next) {
        char *comma = lone_comma(e->value);
        /* In such a file 7.000 may be seven thousand. As 7,000 it is refused, with both spellings. */
        if (looks_grouped(e->value, '.')) {
            e->value[strcspn(e->value, ".")] = ',';
        } else if (comma && !looks_grouped(e->value, ',')) {
            *comma = '.';
        }
    }
}
