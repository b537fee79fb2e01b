#include "text/files/size_rows.h"

#include "text/files/record.h"
#include "text/number.h"
#include "text/words.h"

#include <string.h>

enum { FEWEST_SIZES = 6 };

bool names_sauter_mean(const char *heading) {
    return mentions(heading, "d[3,2] d(3,2) d[3;2] d[3.2] d3,2 d32 sauter smd surfaceweighted");
}

static double rough_number(const grid *g, const char *text) {
    decimal_marks marks = g->marks;
    message ignored;
    message_clear(&ignored);
    char scratch[CELL_NUMBER_SIZE];
    const char *plain = marks_plain_number(&marks, text, 0, scratch, &ignored);
    double number = is_pan(text) ? 0 : NAN;
    (void)number_read(plain ? plain : text, &number);
    return number;
}

/* The row's numbers, if they stand together and go strictly one way. Returns how many. */
static size_t run_of_sizes(const grid *g, const grid_row *row, size_t *first) {
    size_t count = 0;
    double direction = 0;
    for (size_t i = 0; i < row->count; i++) {
        if (!is_figure(row->cells[i]) && !is_pan(row->cells[i])) {
            continue;
        }
        *first = count++ == 0 ? i : *first;
        const double step = count > 1 ? rough_number(g, row->cells[i]) - rough_number(g, row->cells[i - 1]) : 0;
        direction = count == 2 ? step : direction;
        if (count > 1 && (i + 1 != *first + count || !(step * direction > 0))) {
            return 0;
        }
    }
    return count;
}

const grid_row *size_row_of(const grid *g) {
    size_t first = 0;
    for (size_t i = 0; i + 1 < g->count; i++) {
        const grid_row *row = &g->rows[i];
        if (!row->is_hashed && grid_figures(row) >= FEWEST_SIZES - 1) {
            return run_of_sizes(g, row, &first) >= FEWEST_SIZES ? row : NULL;
        }
    }
    return NULL;
}

typedef struct {
    grid *g;
    const grid_row *sizes, *sample;
    size_t first, count;
    message words; /* all that is said of the sizes and shares */
} sample_table;

static const char *heading_over(const sample_table *x, size_t column) {
    const char *own = grid_cell(x->sizes, column);
    return (*own && !is_figure(own)) || x->sizes == x->g->rows ? own : grid_cell(x->sizes - 1, column);
}

static void gather_words(sample_table *x) {
    message_clear(&x->words);
    for (const grid_row *row = x->g->rows; row < x->sizes; row++) {
        say(&x->words, "%.120s ", row->count == 1 ? row->cells[0] : "");
    }
    const char *before = x->first > 0 ? heading_over(x, x->first - 1) : "";
    const bool is_label = x->first == 1 || size_heading_of(before).role == HOLDS_APERTURE;
    say(&x->words, "%.120s %.120s", is_label && !names_sauter_mean(before) ? before : "", heading_over(x, x->first));
}

static const char *name_of(const sample_table *x, const grid_row *row) {
    for (size_t i = 0; i < x->first; i++) {
        if (mentions(heading_over(x, i), "name sample") && *grid_cell(row, i)) {
            return grid_cell(row, i);
        }
    }
    return x->first > 0 && *row->cells[0] ? row->cells[0] : "the one sample";
}

static bool choose_sample(sample_table *x, const char *chosen, note_list *notes, message *why) {
    const grid *g = x->g;
    message names;
    message_clear(&names);
    size_t matches = 0;
    for (const grid_row *row = x->sizes + 1; row < g->rows + g->count; row++) {
        const char *name = name_of(x, row);
        const bool is_sample = (!row->is_hashed || row->is_numbered) && 2 * grid_figures(row) >= x->count;
        if (is_sample) {
            say(&names, "%s\"%.40s\"", names.length > 0 ? ", " : "", name);
        }
        if (is_sample && (chosen ? same_name(name, chosen) : !is_summary_label(name))) {
            x->sample = row;
            matches++;
        } else if (!chosen && (!row->is_hashed || grid_figures(row) > 1)) {
            note(notes, "%.200s, line %lu: this is no sample, so it is left out", g->name, row->line);
        }
    }
    return matches == 1 || REFUSE(why, "%.200s: %s; choose with --sieve-column NAME from: %.1200s", g->name,
                                  matches > 0 ? "there are several samples" : "there is no such sample",
                                  names.length > 0 ? names.text : "(none)");
}

static bool read_entries(sample_table *x, const size_heading *sizes, size_series *series, message *why) {
    for (size_t i = x->first; i < x->first + x->count; i++) {
        size_entry *entry = &series->entries[series->count++];
        const bool is_blank_end = !*grid_cell(x->sample, i) && (i == x->first || i + 1 == x->first + x->count);

        if (!size_cell_read(x->g, x->sizes, i, sizes, &entry->size, why) ||
            (!is_blank_end && !amount_cell_read(x->g, x->sample, i, &series->amounts, &entry->amount, why))) {
            return false;
        }
    }
    return true;
}

bool size_rows_read(grid *g, const grid_row *size_row, const sieve_hints *hints, pool *memory, sieve_analysis *analysis,
                    double *stated, note_list *notes, message *why) {
    sample_table x = {.g = g, .sizes = size_row};
    x.count = run_of_sizes(g, x.sizes, &x.first);
    gather_words(&x);
    if (!choose_sample(&x, hints->column, notes, why)) {
        return false;
    }
    size_heading sizes = size_heading_of(x.words.text);
    const bool is_sieved =
        mentions(x.words.text, "aperture mesh opening") || (x.first == 1 && mentions(x.sizes->cells[0], "sieve"));
    if (!sizes.has_unit && sizes.role != HOLDS_MESH && !strchr(x.sizes->cells[x.first + 1], 'm')) {
        sizes = size_heading_of("um");
        note(notes, "%.200s gives its sizes no unit, so they are read as um", g->name);
    }
    const char *name = name_of(&x, x.sample);
    say(&x.words, " %.120s", x.first == 1 && amount_heading_of(name).is_amount ? name : "");
    size_series series = {.entries = pool_take(&g->memory, x.count + 2, sizeof(size_entry)),
                          .role = is_sieved ? HOLDS_APERTURE : (sizes.role == HOLDS_MEAN ? HOLDS_MEAN : HOLDS_UPPER),
                          .starts_above_zero = true,
                          .amounts = amount_heading_of(x.words.text),
                          .label = name};
    series.amounts.is_gross = false;
    if (!(series.entries ? read_entries(&x, &sizes, &series, why) : NO_MEMORY(why))) {
        return false;
    }
    for (size_t i = 0; i < x.sample->count; i++) {
        *stated = names_sauter_mean(heading_over(&x, i)) ? unit_to_si(&sizes.unit, rough_number(g, x.sample->cells[i]))
                                                         : *stated;
    }
    return size_classes_of(&series, hints, memory, analysis, why) || REFUSE_AT(why, "%.200s: ", g->name);
}
