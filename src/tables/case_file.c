#include "tables/case_file.h"

#include "base/number.h"
#include "base/words.h"
#include "tables/table.h"
#include "units/units.h"

#include <string.h>

enum { MAX_ENTRIES = 10000, MAX_CELLS = 64, NO_COLUMN = MAX_CELLS };

/* The columns of a sheet, if it has a header. */
typedef struct {
    char separator;
    size_t name, value, unit;
} sheet_layout;

typedef struct {
    size_t count;
    char *at[MAX_CELLS];
} cell_list;

typedef struct {
    sheet_layout layout;
    unsigned long remark_line; /* the first with text beside its value; 0 if none */
} case_reader;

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

/* Inside double quotes, a double quote stands twice. */
static bool is_quoted_whole(const char *text, size_t length) {
    size_t at = 1;
    while (at + 1 < length && (text[at] != *text || (*text == '"' && text[at + 1] == '"'))) {
        at += text[at] == *text ? 2 : 1;
    }
    return (*text == '"' || *text == '\'') && at + 1 == length && text[at] == *text;
}

static char *unquote(char *text, size_t length) {
    char *to = text + 1;
    for (size_t at = 1; at + 1 < length; at++) {
        *to = text[at];
        at += *to++ == *text;
    }
    *to = '\0';
    return text + 1;
}
/* A spreadsheet pads its rows with separators, and quotes its cells. */
static char *unwrap(char *text) {
    size_t length = strlen(text);
    while (length > 0 && strchr(",;\t ", text[length - 1])) {
        text[--length] = '\0';
    }
    text = trim(text);
    length = strlen(text);
    return length >= 2 && is_quoted_whole(text, length) ? trim(unquote(text, length)) : text;
}

/* The last cell takes all that is left. */
static cell_list split_cells(char *text, char separator) {
    cell_list cells = {1, {text}};
    bool is_quoted = false;
    char *to = text;
    for (const char *at = text; *at; at++) {
        is_quoted = is_quoted != (*at == '"');
        if (*at == separator && !is_quoted && cells.count < MAX_CELLS) {
            *to++ = '\0';
            cells.at[cells.count++] = to;
        } else if (*at != '"') {
            *to++ = *at;
        }
    }
    *to = '\0';
    for (size_t i = 0; i < cells.count; i++) {
        cells.at[i] = trim(cells.at[i]);
    }
    return cells;
}

static size_t column_headed(const cell_list *cells, const char *words) {
    size_t i = 0;
    while (i < cells->count && !list_has(words, cells->at[i])) {
        i++;
    }
    return i < cells->count ? i : NO_COLUMN;
}

static bool take_header(const cell_list *cells, char separator, sheet_layout *layout) {
    const size_t value = column_headed(cells, "value values");
    const size_t symbol = column_headed(cells, "symbol key flag");
    const size_t name = symbol < NO_COLUMN ? symbol : column_headed(cells, "name parameter quantity variable input");
    if (value == NO_COLUMN || (value == 0 && name == NO_COLUMN)) {
        return false;
    }
    *layout = (sheet_layout){separator, name < NO_COLUMN ? name : 0, value, column_headed(cells, "unit units")};
    return true;
}

static bool starts_as_number(const char *cell) {
    double number = 0;
    return number_read(cell, &number) > 0 && !(unit_is_known(cell) && *cell == '1');
}

static bool is_unit_cell(const char *cell) {
    return strcmp(cell, "-") == 0 || strcmp(cell, "[-]") == 0 || unit_is_known(cell);
}

/* With no header: the name, the value or a list of them, and a unit before or after. Returns the cells used. */
static size_t take_plain_row(cell_list *cells, case_entry *entry) {
    size_t i = cells->count > 2 && strcmp(cells->at[1], "=") == 0 ? 2 : 1;
    if (i + 1 < cells->count && is_unit_cell(cells->at[i]) && starts_as_number(cells->at[i + 1])) {
        entry->unit = cells->at[i++];
    }
    entry->value = i < cells->count ? cells->at[i++] : strchr(cells->at[0], '\0');
    const bool is_number = starts_as_number(entry->value);
    for (; i < cells->count && *cells->at[i] &&
           (is_number ? starts_as_number(cells->at[i]) : !is_unit_cell(cells->at[i]));
         i++) {
        char *end = strchr(entry->value, '\0');
        *end = ',';
        memmove(end + 1, cells->at[i], strlen(cells->at[i]) + 1);
    }
    /* What follows a number at once is its unit, known or not. */
    if (i < cells->count && !*entry->unit) {
        entry->unit = cells->at[i++];
    }
    return i;
}

/* False for a header, and for a heading that stands alone under one. */
static bool take_row(case_reader *r, char *text, char separator, case_entry *entry) {
    cell_list cells = split_cells(text, separator);
    const sheet_layout *layout = &r->layout;
    if (take_header(&cells, separator, &r->layout)) {
        return false;
    }
    while (!layout->separator && cells.count > 1 && !*cells.at[0]) {
        memmove(cells.at, cells.at + 1, --cells.count * sizeof *cells.at);
    }
    const bool is_split = layout->value + 1 < cells.count && starts_as_number(cells.at[layout->value + 1]);
    size_t used = layout->value > layout->name ? layout->value + 1 : layout->name + 1;
    entry->name = cells.at[0];
    if (!layout->separator || (is_split && layout->name == 0)) {
        used = take_plain_row(&cells, entry);
    } else {
        entry->name = layout->name < cells.count ? cells.at[layout->name] : "";
        entry->value = layout->value < cells.count ? cells.at[layout->value] : strchr(cells.at[0], '\0');
        entry->unit = layout->unit < cells.count ? cells.at[layout->unit] : "";
        entry->may_be_title = false;
        used += layout->unit == used;
    }
    r->remark_line = used < cells.count && r->remark_line == 0 ? entry->line : r->remark_line;
    return *entry->value || !layout->separator || *entry->name;
}

/* `;` starts a comment, unless it only follows a sheet's empty first cell. */
static bool holds_nothing(const char *text) {
    const bool is_indented_row = *text == ';' && !blank_length(text + 1) && strchr(text + 1, ';') && !strchr(text, '=');
    return !*text || (*text == ';' && !is_indented_row) || (*text == '[' && !strchr(text, '=')) ||
           starts_with(text, "```") || strcmp(text, "sep=") == 0;
}

/* False for a line that holds no entry. */
static bool split_entry(case_reader *r, char *line, case_entry *entry) {
    cut_comment(line);
    char *text = unwrap(line);
    cut_comment(text); /* again, for a line that was quoted whole */
    if (holds_nothing(text)) {
        return false;
    }
    const bool is_in_sheet = r->layout.separator && strchr(text, r->layout.separator);
    const bool has_equals = strchr(text, '=') && !is_in_sheet;
    char *joint = text + strcspn(text, has_equals ? "=" : "\t;,:");
    joint = *joint ? joint : text + strcspn(text, " ");
    entry->may_be_title = !has_equals;
    entry->is_spaced = *joint == ' ' || !*joint;
    if (is_in_sheet || (*joint && strchr("\t;,", *joint))) {
        if (!take_row(r, text, (char)(is_in_sheet ? r->layout.separator : *joint), entry)) {
            return false;
        }
    } else {
        char *value = joint + (*joint != '\0');
        *joint = '\0';
        entry->name = unwrap(text);
        entry->value = unwrap(value + strspn(value, ";\t"));
    }
    entry->column = (size_t)(entry->value - line) + 1;
    return true;
}

static case_entry *kept_entry(case_entry entry, pool *memory) {
    case_entry *kept = pool_take(memory, 1, sizeof entry);
    char *name = pool_copy(memory, entry.name);
    char *unit_text = pool_copy(memory, entry.unit);
    entry.value = pool_copy(memory, entry.value);
    if (!kept || !name || !unit_text || !entry.value) {
        return NULL;
    }
    const char *after_name = split_heading(name);
    entry.name = name;
    entry.unit = *unit_text == '[' ? split_heading(unit_text) : unit_text + (strcmp(unit_text, "-") == 0);
    entry.unit = *entry.unit ? entry.unit : after_name;
    *kept = entry;
    return kept;
}

static bool read_entries(text_file *f, pool *memory, case_entry **entries, note_list *notes, message *why) {
    case_reader r = {0};
    size_t count = 0;
    char *line = NULL;
    read_outcome outcome = READ_DONE;
    while ((outcome = text_read_line(f, &line, why)) == READ_DONE) {
        case_entry entry = {.unit = "", .file = f->name, .line = f->at.line};
        if (!split_entry(&r, line, &entry)) {
            continue;
        }
        if (++count > MAX_ENTRIES) {
            return REFUSE(why, "%.200s has over 10000 entries; a table goes with --batch", f->name);
        }
        if (!(*entries = kept_entry(entry, memory))) {
            return NO_MEMORY(why);
        }
        entries = &(*entries)->next;
    }
    if (r.remark_line > 0) {
        note(notes, "%.200s, line %lu: cells after a value and its unit are taken as remarks", f->name, r.remark_line);
    }
    return outcome == READ_END;
}

bool case_file_read(const char *path, pool *memory, case_entry **entries, note_list *notes, message *why) {
    text_file file;
    *entries = NULL;
    const bool is_read = text_open(&file, path, why) && read_entries(&file, memory, entries, notes, why);
    text_close(&file);
    return is_read;
}

/* The comma of a value such as 16,5 cm, which has no other comma and no point. */
static char *lone_comma(char *value) {
    char *comma = value + strspn(value, "0123456789");
    if (comma == value || *comma != ',' || !is_digit(comma[1]) || strchr(comma + 1, ',')) {
        return NULL;
    }
    return comma[1 + strspn(comma + 1, "0123456789")] == '.' ? NULL : comma;
}

void case_file_mend_commas(case_entry *entries, note_list *notes) {
    decimal_marks marks = {0};
    for (const case_entry *e = entries; e; e = e->next) {
        marks.has_commas = marks.has_commas || (starts_with(e->value, "0,") && lone_comma(e->value));
        const char *point = e->value + strspn(e->value, "+-0123456789");
        marks.has_points = marks.has_points || (*point == '.' && is_digit(point[1]) && !looks_grouped(e->value, '.'));
        marks.ambiguous_line =
            marks.ambiguous_line == 0 && looks_grouped(e->value, '.') ? e->line : marks.ambiguous_line;
    }
    if (entries && !marks.has_commas) {
        marks_note(&marks, entries->file, notes);
    }
    for (case_entry *e = entries; e && marks.has_commas && !marks.has_points; e = e->next) {
        char *comma = lone_comma(e->value);
        /* In such a file 7.000 may be seven thousand. As 7,000 it is refused, with both spellings. */
        if (looks_grouped(e->value, '.')) {
            e->value[strcspn(e->value, ".")] = ',';
        } else if (comma && !looks_grouped(e->value, ',')) {
            *comma = '.';
        }
    }
}
