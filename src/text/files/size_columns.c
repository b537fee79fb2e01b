#include "text/files/size_columns.h"

#include "text/files/record.h"
#include "text/files/size_header.h"
#include "text/words.h"

#include <string.h>

typedef struct {
    grid *g;
    size_header header;
    const sieve_hints *hints;
    note_list *notes;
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
                        h->count == 2U + (h->upper_column != NO_SIZE_COLUMN));
}

/* #4 is a sieve number or a label, unless it stands where lengths or amounts do. */
static bool is_comment(const stack *s, const grid_row *row) {
    const size_heading *first = &s->header.sizes[0];
    const bool holds_sieves = first->role == HOLDS_MESH || (first->role == HOLDS_APERTURE && !first->has_unit);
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
        ends[i] = is_open ? ends[i] : (size->low > 0 ? size->low : size->high);
    }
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
    for (const grid_row *row = g->rows + s->header.first_row; row < g->rows + g->count; row++) {
        struct size_row *next = &s->rows[s->count];
        const char *size_text = grid_cell(row, s->header.size_column);
        const bool is_summary = has_cell(row, is_summary_label);
        message fault;
        message_clear(&fault);
        if (is_comment(s, row) || is_summary) {
            if (is_summary || grid_figures(row) >= 2) {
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
            return false;
        }
    }
    return true;
}

static bool read_column(stack *s, size_t column, pool *memory, sieve_analysis *analysis, message *why) {
    const size_header *h = &s->header;
    size_series series = {.entries = pool_take(&s->g->memory, s->count + 2, sizeof(size_entry)),
                          .role = h->sizes[h->size_column].role,
                          .amounts = amount_heading_of(h->headings[column]),
                          .label = h->headings[column]};
    if (!series.entries) {
        return NO_MEMORY(why);
    }
    for (const struct size_row *each = s->rows; each < s->rows + s->count; each++) {
        const char *text = grid_cell(each->row, column);
        if (each->row->count > h->count && is_figure(each->row->cells[h->count])) {
            say(why,
                "this cell has no heading; give it one, or if a decimal comma split a number, write it with a point");
            return grid_blame(s->g, each->row, h->count, why);
        }
        const bool is_running = series.amounts.kind >= AMOUNT_RUNNING || s->hints->amounts == AMOUNTS_PASSING ||
                                s->hints->amounts == AMOUNTS_OVERSIZE;
        if (each->size.high == 0 && is_running && (!*text || strcmp(text, "-") == 0)) {
            continue;
        }
        size_entry *entry = &series.entries[series.count++];
        entry->size = each->size;
        if (!amount_cell_read(s->g, each->row, column, &series.amounts, &entry->amount, why)) {
            return false;
        }
    }
    return size_classes_of(&series, s->hints, memory, analysis, why) || REFUSE_AT(why, "%.200s: ", s->g->name);
}

static bool is_chosen(const char *heading, const char *chosen) {
    char name[NAME_SIZE];
    (void)copy_text(name, sizeof name, heading, strcspn(heading, "[("));
    return same_name(heading, chosen) || same_name(name, chosen);
}

static bool refuse_columns(const stack *s, const char *cause, message *why) {
    const size_header *h = &s->header;
    message_clear(why);
    (void)REFUSE(why, "%.200s, line %lu: %s; choose with --sieve-column NAME from:", s->g->name, h->line, cause);
    for (size_t i = 0, listed = 0; i < h->count; i++) {
        if (i != h->size_column && i != h->upper_column && *h->headings[i]) {
            say(why, "%s \"%.40s\"", listed++ > 0 ? "," : "", h->headings[i]);
        }
    }
    return false;
}

static bool is_same_form(const amount_heading *a, const amount_heading *b) {
    return (a->kind == b->kind || (a->kind <= AMOUNT_EACH && b->kind <= AMOUNT_EACH)) &&
           a->has_mass_unit == b->has_mass_unit && a->is_percent == b->is_percent;
}

/* A lab sheet often has one powder as mass, percent and running total. If those agree, there is nothing to choose. */
static bool read_agreeing(stack *s, const size_t *columns, size_t count, pool *memory, sieve_analysis *analysis,
                          message *why) {
    const size_header *h = &s->header;
    size_t net = 0;
    bool agrees = true;
    for (size_t i = 0; i < count && agrees; i++) {
        const amount_heading own = amount_heading_of(h->headings[columns[i]]);
        for (size_t j = 0; j < i; j++) {
            const amount_heading other = amount_heading_of(h->headings[columns[j]]);
            agrees = agrees && (own.is_gross || other.is_gross || !is_same_form(&own, &other));
        }
        sieve_analysis next;
        if (!own.is_gross && agrees) {
            agrees = read_column(s, columns[i], memory, net++ == 0 ? analysis : &next, why) &&
                     (net == 1 || fabs(fbr_sauter_mean(&next.sizes) / fbr_sauter_mean(&analysis->sizes) - 1) < 0.02);
        }
    }
    return (agrees && net >= 2) || refuse_columns(s, "several columns could be the amounts", why);
}

bool size_columns_read(grid *g, const sieve_hints *hints, pool *memory, sieve_analysis *analysis, note_list *notes,
                       message *why) {
    stack s = {.g = g, .hints = hints, .notes = notes, .rows = pool_take(&g->memory, g->count + 1, sizeof *s.rows)};
    const size_header *h = &s.header;
    if (!(s.rows ? size_header_find(g, &s.header, why) : NO_MEMORY(why)) || !sort_rows(&s, why)) {
        return false;
    }
    size_t columns[MAX_SIZE_COLUMNS];
    size_t count = 0;
    for (size_t i = 0; i < h->count; i++) {
        columns[count] = i;
        count += hints->column ? i != h->size_column && is_chosen(h->headings[i], hints->column) : holds_amounts(&s, i);
    }
    if (count == 0 || (count > 1 && hints->column)) {
        return refuse_columns(
            &s, count > 0 ? "several columns have that name" : "no column is the mass retained or the percent passing",
            why);
    }
    if (count > 1) {
        return read_agreeing(&s, columns, count, memory, analysis, why);
    }
    if (!hints->column && amount_heading_of(h->headings[*columns]).is_gross) {
        return REFUSE(
            why,
            "%.200s, line %lu: \"%.40s\" seems to include the tray; give the net mass, or insist with --sieve-column",
            g->name, h->line, h->headings[*columns]);
    }
    return read_column(&s, *columns, memory, analysis, why);
}
