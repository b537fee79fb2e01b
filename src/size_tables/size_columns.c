#include "size_tables/size_columns.h"

#include "base/words.h"
#include "size_tables/size_evidence.h"
#include "size_tables/size_header.h"
#include "size_tables/size_pointing.h"
#include "tables/record.h"

#include <string.h>

typedef struct {
    grid *g;
    size_header header;
    sieve_hints hints;
    note_list *notes;
    size_evidence evidence;
    size_t count;
    struct size_row {
        const grid_row *row;
        size_span size;
    } * rows;
} stack;

static bool has_cell(const grid_row *row, bool (*is_wanted)(const char *)) {
    for (size_t i = 0; i < row->count; i++) {
        if (is_wanted(row->cells[i])) {
            return true;
        }
    }
    return false;
}

static bool holds_amounts(const stack *s, size_t column) {
    const size_header *h = &s->header;
    const bool is_size = column == h->size_column || column == h->upper_column;
    return !is_size && ((h->sizes[column].role == HOLDS_NO_SIZE && amount_heading_of(h->headings[column]).is_amount) ||
                        h->count == 2U + (h->upper_column != NO_SIZE_COLUMN) || is_figure(h->headings[column]));
}

/* #4 is a sieve number or a label, unless it stands where lengths or amounts do. */
static bool is_comment(const stack *s, const grid_row *row) {
    const size_heading *first = &s->header.sizes[0];
    const bool holds_sieves =
        first->role == HOLDS_MESH ||
        (first->role == HOLDS_APERTURE && (!first->has_unit || is_in_inches(first) || strchr(row->cells[0], '(')));
    const bool holds_labels = first->role == HOLDS_NO_SIZE && !holds_amounts(s, 0);
    return row->is_hashed &&
           !(is_figure(row->cells[0]) && row->count > 1 && (holds_sieves || (holds_labels && row->is_numbered)));
}

static bool read_size(stack *s, const grid_row *row, size_span *size, message *why) {
    const size_header *h = &s->header;
    if (h->upper_column == NO_SIZE_COLUMN) {
        *size = (size_span){0, 0};
        return has_cell(row, is_pan) || size_cell_read(s->g, row, h->size_column, &h->sizes[h->size_column], size, why);
    }
    const size_t columns[] = {h->size_column, h->upper_column};
    double ends[] = {0, INFINITY};
    for (size_t i = 0; i < 2; i++) {
        const char *text = grid_cell(row, columns[i]);
        const bool is_open = (!*text || !text[strspn(text, "-<>")]) && is_figure(grid_cell(row, columns[1 - i]));
        if (!is_open && !size_cell_read(s->g, row, columns[i], &h->sizes[columns[i]], size, why)) {
            return false;
        }
        if (!is_open && size->low != size->high && !is_figure(grid_cell(row, columns[1 - i]))) {
            return true; /* <63 or >355, in either column */
        }
        ends[i] = is_open ? ends[i] : (size->low > 0 ? size->low : size->high);
    }
    /* An instrument may close its last class at a size far beyond its range. */
    ends[1] = ends[0] > 0 && ends[1] >= 1 && ends[1] > 20 * ends[0] ? INFINITY : ends[1];
    *size = (size_span){fmin(ends[0], ends[1]), fmax(ends[0], ends[1])};
    return true;
}

static bool has_amount(const stack *s, const grid_row *row) {
    for (size_t i = 0; i < s->header.count; i++) {
        if (holds_amounts(s, i) && is_figure(grid_cell(row, i))) {
            return true;
        }
    }
    return false;
}

/* A row with no size is a remark if it has no amount, or if the table is plainly over. */
static bool sort_rows(stack *s, message *why) {
    const grid *g = s->g;
    bool is_over = false;
    for (const grid_row *row = g->rows + s->header.first_row; row < g->rows + s->header.end_row; row++) {
        struct size_row *next = &s->rows[s->count];
        const char *size_text = grid_cell(row, s->header.size_column);
        const bool is_summary = has_cell(row, is_summary_label);
        message fault;
        message_clear(&fault);
        if (is_comment(s, row) || is_summary) {
            if (is_summary || row->is_numbered || grid_figures(row) >= 2) {
                note(s->notes, "%.200s, line %lu: this %s, so it is left out", g->name, row->line,
                     row->is_hashed ? "starts with #" : "row sums up others");
            }
            is_over = is_over || (is_summary && !row->is_hashed);
        } else if (read_size(s, row, &next->size, &fault)) {
            next->row = row;
            is_over = next->size.low == 0 && s->count > 0;
            s->count++;
        } else if (!is_figure(size_text) && (!has_amount(s, row) || (is_over && is_letter(*size_text)))) {
            note(s->notes, "%.200s, line %lu: this is taken as a remark", g->name, row->line);
        } else {
            *why = fault;
            if (!s->header.sizes[s->header.size_column].has_unit && !s->hints.size_column && s->count == 0) {
                say_pointing(g, &s->hints, why);
            }
            return false;
        }
    }
    if (s->header.end_row < g->count) {
        note(s->notes, "%.200s, line %lu: another table starts here, and is left out", g->name,
             g->rows[s->header.end_row].line);
    }
    return true;
}

/* A sample's name may stand only on its first row. */
static const char *label_of(const stack *s, size_t row, size_t column) {
    while (row > 0 && !*grid_cell(s->rows[row].row, column)) {
        row--;
    }
    return grid_cell(s->rows[row].row, column);
}

static bool is_same_size(const stack *s, size_t a, size_t b) {
    return s->rows[a].size.low == s->rows[b].size.low && s->rows[a].size.high == s->rows[b].size.high;
}

/* Does the column tell apart all rows of one size, and give each name to several sizes? The first rows show it. */
static bool names_samples(const stack *s, size_t column) {
    enum { ROWS_JUDGED = 300 };
    const size_t count = s->count < ROWS_JUDGED ? s->count : ROWS_JUDGED;
    bool has_repeats = false;
    for (size_t i = 0; i < count; i++) {
        size_t alike = 0;
        for (size_t j = 0; j < count; j++) {
            const bool is_alike = strcmp(label_of(s, i, column), label_of(s, j, column)) == 0;
            if (j != i && is_same_size(s, i, j) && is_alike) {
                return false;
            }
            has_repeats = has_repeats || (j != i && is_same_size(s, i, j));
            alike += is_alike;
        }
        if (alike < 2 && count == s->count) {
            return false;
        }
    }
    return has_repeats;
}

/* Of samples that are stacked, one row for each sample and size, keeps the rows of the chosen one. */
static bool unstack(stack *s, message *why) {
    const size_header *h = &s->header;
    size_t column = 0;
    while (column < h->count && (column == h->size_column || holds_amounts(s, column) || !names_samples(s, column))) {
        column++;
    }
    if (column == h->count) {
        return true;
    }
    name_list names = {0};
    const char *label = "";
    size_t kept = 0;
    const size_span first = s->rows[0].size;
    for (size_t i = 0; i < s->count; i++) {
        const struct size_row each = s->rows[i];
        label = *grid_cell(each.row, column) ? grid_cell(each.row, column) : label;
        if (each.size.low == first.low) {
            list_add_name(&names, label);
        }
        if (s->hints.column && same_name(label, s->hints.column)) {
            s->rows[kept++] = each;
        }
    }
    s->count = kept;
    s->hints.column = NULL;
    if (kept == 0) {
        (void)REFUSE(why, "%.200s holds several samples; choose with --sieve-column NAME from: ", s->g->name);
        say_names(&names, why);
    }
    return kept > 0;
}

static bool is_top_sieve(const stack *s, const struct size_row *row) {
    for (const struct size_row *each = s->rows; each < s->rows + s->count; each++) {
        if (each->size.low > row->size.low) {
            return false;
        }
    }
    return true;
}

static bool read_series(stack *s, size_t column, size_series *series, message *why) {
    const size_header *h = &s->header;
    *series = (size_series){.entries = pool_take(&s->g->memory, s->count + 2, sizeof(size_entry)),
                            .role = h->sizes[h->size_column].role,
                            .amounts = amount_heading_of(h->headings[column]),
                            .label = h->headings[column]};
    if (!series->entries) {
        return NO_MEMORY(why);
    }
    const bool is_running = series->amounts.kind >= AMOUNT_RUNNING || s->hints.amounts == AMOUNTS_PASSING ||
                            s->hints.amounts == AMOUNTS_OVERSIZE;
    const bool may_pass = is_running && series->amounts.kind != AMOUNT_OVERSIZE;
    for (const struct size_row *each = s->rows; each < s->rows + s->count; each++) {
        const bool is_empty = !*grid_cell(each->row, column) || strcmp(grid_cell(each->row, column), "-") == 0;
        if (each->row->count > h->count && is_figure(each->row->cells[h->count])) {
            say(why,
                "this cell has no heading; give it one, or if a decimal comma split a number, write it with a point");
            return grid_blame(s->g, each->row, h->count, why);
        }
        if (is_empty && is_running && (each->size.high == 0 || (may_pass && is_top_sieve(s, each)))) {
            continue;
        }
        size_entry *entry = &series->entries[series->count++];
        *entry = (size_entry){each->size, 0};
        if (!(is_empty && is_top_sieve(s, each)) &&
            !amount_cell_read(s->g, each->row, column, &series->amounts, &entry->amount, why)) {
            return false;
        }
    }
    return true;
}

/* Sieves hold what lies above them. Of an instrument's sizes, only the file can tell. */
static void weigh_words(stack *s, size_series *series) {
    const char *heading = s->header.headings[s->header.size_column];
    const bool is_sieved = s->g->series != MESH_NONE || mentions(heading, "sieve screen aperture opening") ||
                           mentions(series->label, "retain residue");
    bool has_pan = false;
    for (const struct size_row *each = s->rows; each < s->rows + s->count; each++) {
        has_pan = has_pan || each->size.high == 0;
    }
    if (series->role == HOLDS_APERTURE &&
        (starts_with(series->label, "q(%") || starts_with(series->label, "q (%") || mentions(series->label, "%chan"))) {
        series->role = HOLDS_UPPER;
    }
    /* A share that went through a sieve lies below it. */
    if (s->header.upper_column == NO_SIZE_COLUMN && mentions(heading, "through thru") &&
        series->amounts.kind <= AMOUNT_EACH) {
        series->role = HOLDS_UPPER;
    }
    s->evidence.is_open = !is_sieved && !has_pan;
    s->evidence.words = series->role == HOLDS_APERTURE ? NULL : "the headings";
}

static bool refuse_columns(const stack *s, const char *cause, message *why) {
    const size_header *h = &s->header;
    name_list names = {0};
    for (size_t i = 0; i < h->count; i++) {
        if (i != h->size_column && i != h->upper_column && *h->headings[i]) {
            list_add_name(&names, h->headings[i]);
        }
    }
    message_clear(why);
    (void)REFUSE(why, "%.200s, line %lu: %s; choose with --sieve-column NAME from: ", s->g->name, h->line, cause);
    say_names(&names, why);
    return false;
}

typedef struct {
    size_t count, at[MAX_SIZE_COLUMNS];
    bool has_trays; /* other columns include them, so a lone one here may too */
} column_list;

/* The columns of the highest rank. Those that include a tray count only if there are no others. */
static void list_amounts(const stack *s, column_list *list) {
    int best = -1;
    list->count = 0;
    list->has_trays = false;
    for (size_t i = 0; i < s->header.count; i++) {
        const amount_heading own = amount_heading_of(s->header.headings[i]);
        const int rank = own.is_gross ? 0 : own.rank + 1;
        list->has_trays = list->has_trays || (own.is_gross && holds_amounts(s, i));
        if (holds_amounts(s, i) && rank >= best) {
            list->count = rank > best ? 0 : list->count;
            list->at[list->count++] = i;
            best = rank;
        }
    }
}

static bool has_two_alike(const stack *s, const column_list *list) {
    for (size_t i = 0; i < list->count; i++) {
        const amount_heading a = amount_heading_of(s->header.headings[list->at[i]]);
        for (size_t j = 0; j < i; j++) {
            const amount_heading b = amount_heading_of(s->header.headings[list->at[j]]);
            if ((a.kind == b.kind || (a.kind <= AMOUNT_EACH && b.kind <= AMOUNT_EACH)) &&
                a.has_mass_unit == b.has_mass_unit && a.is_percent == b.is_percent) {
                return true;
            }
        }
    }
    return false;
}

/* The first column that holds a running total, or with !is_running shares; NO_SIZE_COLUMN if none does. */
static size_t first_of_kind(const stack *s, const column_list *list, bool is_running) {
    for (size_t i = 0; i < list->count; i++) {
        if ((amount_heading_of(s->header.headings[list->at[i]]).kind >= AMOUNT_RUNNING) == is_running) {
            return list->at[i];
        }
    }
    return NO_SIZE_COLUMN;
}

static bool read_with_evidence(stack *s, size_t column, const column_list *others, pool *memory,
                               sieve_analysis *analysis, message *why) {
    const size_t beside = first_of_kind(s, others, true);
    size_series series;
    sieve_analysis running;
    message ignored;
    message_clear(&ignored);
    if (beside != NO_SIZE_COLUMN && read_series(s, beside, &series, &ignored) &&
        size_classes_of(&series, &(sieve_hints){0}, memory, &running, &ignored)) {
        s->evidence.running = &running.sizes;
    }
    bool is_read = read_series(s, column, &series, why);
    if (is_read) {
        weigh_words(s, &series);
        is_read = sizes_by_evidence(&series, &s->evidence, &s->hints, memory, analysis, why) ||
                  REFUSE_AT(why, "%.200s: ", s->g->name);
    }
    s->evidence.running = NULL;
    return is_read;
}

/* A sheet often has one powder as mass, percent and running total. If those agree, there is nothing to choose. */
static bool check_agreement(stack *s, const column_list *list, const fbr_sizes *sizes, pool *memory, message *why) {
    for (size_t i = 0; list->count > 1 && i < list->count; i++) {
        size_series series;
        if (!read_series(s, list->at[i], &series, why)) {
            return false;
        }
        bool agrees = false;
        for (int edge = 0; edge < 2 && !agrees; edge++) {
            const size_evidence given = {.is_open = s->evidence.is_open, .running = sizes};
            sieve_analysis other;
            message ignored;
            message_clear(&ignored);
            series.is_at_other_edge = edge == 1;
            agrees = sizes_by_evidence(&series, &given, &s->hints, memory, &other, &ignored) &&
                     is_same_powder(sizes, &other.sizes);
        }
        if (!agrees) {
            return refuse_columns(s, "several columns could be the amounts, and they do not agree", why);
        }
    }
    return true;
}

static bool read_chosen(stack *s, const column_list *amounts, pool *memory, sieve_analysis *analysis, message *why) {
    bool is_shared = false;
    const size_t chosen = column_named(&s->header, s->hints.column, &is_shared);
    if (chosen == NO_SIZE_COLUMN || chosen == s->header.size_column) {
        return refuse_columns(s, is_shared ? "several columns have that name" : "no column has that name", why);
    }
    return read_with_evidence(s, chosen, amounts, memory, analysis, why);
}

bool size_columns_read(grid *g, const sieve_hints *hints, pool *memory, sieve_analysis *analysis, note_list *notes,
                       message *why) {
    stack s = {.g = g, .hints = *hints, .notes = notes, .rows = pool_take(&g->memory, g->count + 1, sizeof *s.rows)};
    const size_header *h = &s.header;
    if (!(s.rows ? size_header_find(g, hints, &s.header, why) : NO_MEMORY(why)) || !sort_rows(&s, why) ||
        !unstack(&s, why)) {
        return false;
    }
    column_list amounts;
    list_amounts(&s, &amounts);
    stated_add_rows(&s.evidence.stated, g, 0, h->first_row - (h->first_row > 0));
    stated_add_rows(&s.evidence.stated, g, s.count > 0 ? (size_t)(s.rows[s.count - 1].row - g->rows) + 1 : g->count,
                    g->count);
    if (s.hints.column) {
        return read_chosen(&s, &amounts, memory, analysis, why);
    }
    const bool is_lone_net =
        amounts.count == 1 && amounts.has_trays && !amount_heading_of(h->headings[*amounts.at]).is_gross;
    if (amounts.count == 0 || is_lone_net || has_two_alike(&s, &amounts)) {
        return refuse_columns(&s,
                              amounts.count > 0 ? "several columns could be the amounts"
                                                : "no column is the mass retained or the percent passing",
                              why);
    }
    const size_t shares = first_of_kind(&s, &amounts, false);
    const size_t column = shares != NO_SIZE_COLUMN ? shares : amounts.at[0];
    if (amount_heading_of(h->headings[column]).is_gross) {
        return REFUSE(
            why,
            "%.200s, line %lu: \"%.40s\" seems to include the tray; give the net mass, or insist with --sieve-column",
            g->name, h->line, h->headings[column]);
    }
    return read_with_evidence(&s, column, &amounts, memory, analysis, why) &&
           check_agreement(&s, &amounts, &analysis->sizes, memory, why);
}
