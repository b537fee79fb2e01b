#include "size_tables/size_rows.h"

#include "base/number.h"
#include "base/words.h"
#include "size_tables/size_evidence.h"
#include "size_tables/size_header.h"
#include "size_tables/size_pointing.h"
#include "tables/record.h"

#include <string.h>

/* A short row of other numbers can go one way but for one cell by chance. */
enum { FEWEST_SIZES = 6, FEWEST_SIZES_WITH_SLIP = 10 };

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

static bool is_size(const char *text) {
    return is_figure(text) || is_pan(text);
}

/* Counts the cells from the row's first number to its last. */
static size_t span_of_sizes(const grid_row *row, size_t *first) {
    size_t count = 0;
    for (size_t i = 0; i < row->count; i++) {
        if (is_size(row->cells[i])) {
            *first = count == 0 ? i : *first;
            count = i + 1 - *first;
        }
    }
    return count;
}

/* The first cell of that span, other than `skipped`, that does not go strictly its way; NO_SIZE_COLUMN if all do. */
static size_t first_break(const grid *g, const grid_row *row, size_t skipped) {
    size_t first = 0;
    const size_t count = span_of_sizes(row, &first);
    double before = rough_number(g, row->cells[first]);
    const double direction = rough_number(g, grid_cell(row, first + count - 1)) - before;
    for (size_t i = first + 1; i < first + count; i++) {
        if (i == skipped) {
            continue;
        }
        const double size = is_size(row->cells[i]) ? rough_number(g, row->cells[i]) : NAN;
        if (!((size - before) * direction > 0)) {
            return i;
        }
        before = size;
    }
    return NO_SIZE_COLUMN;
}

/* The one cell without which the sizes would go one way; NO_SIZE_COLUMN if there is no such cell. */
static size_t slip_in(const grid *g, const grid_row *row) {
    const size_t broken = first_break(g, row, NO_SIZE_COLUMN);
    if (broken == NO_SIZE_COLUMN || first_break(g, row, broken) == NO_SIZE_COLUMN) {
        return broken;
    }
    return first_break(g, row, broken - 1) == NO_SIZE_COLUMN ? broken - 1 : NO_SIZE_COLUMN;
}

/* A row of sizes with a slip in it is still the row of sizes, and is refused as such. */
static bool holds_sizes(const grid *g, const grid_row *row) {
    size_t first = 0;
    const size_t count = span_of_sizes(row, &first);
    return (count >= FEWEST_SIZES && first_break(g, row, NO_SIZE_COLUMN) == NO_SIZE_COLUMN) ||
           (count >= FEWEST_SIZES_WITH_SLIP && slip_in(g, row) != NO_SIZE_COLUMN);
}

const grid_row *size_row_of(const grid *g) {
    for (size_t i = 0; i + 1 < g->count; i++) {
        const grid_row *row = &g->rows[i];
        if (!row->is_hashed && grid_figures(row) >= FEWEST_SIZES - 1) {
            return holds_sizes(g, row) && !heads_numbered_samples(g, row) ? row : NULL;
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

static bool is_beside_shares(const sample_table *x, size_t column) {
    return column < x->first || column >= x->first + x->count;
}

static const char *name_of(const sample_table *x, const grid_row *row) {
    const char *name = x->first > 0 && *row->cells[0] ? row->cells[0] : "the one sample";
    int best = 0;
    for (size_t i = 0; i < row->count; i++) {
        const char *heading = is_beside_shares(x, i) && *row->cells[i] ? heading_over(x, i) : "";
        const int rank = 2 * mentions(heading, "sample") + mentions(heading, "name");
        name = rank > best ? row->cells[i] : name;
        best = rank > best ? rank : best;
    }
    return name;
}

static bool is_sample(const sample_table *x, const grid_row *row) {
    return (!row->is_hashed || row->is_numbered) && 2 * grid_figures(row) >= x->count;
}

/* 2 for its name, 1 for another of its cells, 0 for neither. */
static int match_of(const sample_table *x, const grid_row *row, const char *chosen) {
    if (!chosen || same_name(name_of(x, row), chosen)) {
        return chosen || !is_summary_label(name_of(x, row)) ? 2 : 0;
    }
    for (size_t i = 0; i < row->count; i++) {
        if (is_beside_shares(x, i) && same_name(row->cells[i], chosen)) {
            return 1;
        }
    }
    return 0;
}

static bool choose_sample(sample_table *x, const char *chosen, note_list *notes, message *why) {
    const grid *g = x->g;
    name_list names = {0};
    size_t matches = 0;
    int best = 1;
    for (const grid_row *row = x->sizes + 1; row < g->rows + g->count; row++) {
        const int match = is_sample(x, row) ? match_of(x, row, chosen) : 0;
        if (is_sample(x, row)) {
            list_add_name(&names, name_of(x, row));
        }
        if (match >= best) {
            matches = match > best ? 1 : matches + 1;
            best = match;
            x->sample = row;
        } else if (!chosen && (!row->is_hashed || grid_figures(row) > 1)) {
            note(notes, "%.200s, line %lu: this is no sample, so it is left out", g->name, row->line);
        }
    }
    if (matches == 1) {
        return true;
    }
    (void)REFUSE(why, "%.200s: %s; choose with --sieve-column NAME, or any other cell of its row, from: ", g->name,
                 matches > 0 ? "there are several samples" : "there is no such sample");
    say_names(&names, why);
    return false;
}

static bool are_sieves(const size_series *series) {
    for (const size_entry *e = series->entries; e < series->entries + series->count; e++) {
        if (e->size.low > 0 && !is_standard_sieve(e->size.low)) {
            return false;
        }
    }
    return true;
}

/* With one share fewer than sizes, the empty cell shows the side on which the shares lie. */
static void gather_evidence(const sample_table *x, size_series *series, size_evidence *evidence) {
    const bool starts_empty = !*grid_cell(x->sample, x->first);
    const bool ends_empty = !*grid_cell(x->sample, x->first + x->count - 1);
    const bool rises = series->entries[0].size.low < series->entries[1].size.low;
    evidence->is_open = series->role == HOLDS_UPPER;
    if (evidence->is_open && starts_empty != ends_empty) {
        series->role = starts_empty == rises ? HOLDS_UPPER : HOLDS_LOWER;
        evidence->words = "the empty cell at one end of the row";
    } else if (evidence->is_open && mentions(x->words.text, "lower") != mentions(x->words.text, "upper")) {
        series->role = mentions(x->words.text, "lower") ? HOLDS_LOWER : HOLDS_UPPER;
        evidence->words = "the headings";
    } else if (evidence->is_open && are_sieves(series)) {
        series->role = HOLDS_APERTURE;
    }
    for (size_t i = 0; i < x->sample->count; i++) {
        stated_add(&evidence->stated, x->g, is_beside_shares(x, i) ? heading_over(x, i) : "", x->sample->cells[i], "");
    }
    if (x->sizes + 2 == x->g->rows + x->g->count) {
        stated_add_rows(&evidence->stated, x->g, 0, (size_t)(x->sizes - x->g->rows));
    }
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
                    note_list *notes, message *why) {
    sample_table x = {.g = g, .sizes = size_row};
    x.count = span_of_sizes(x.sizes, &x.first);
    const size_t slip = slip_in(g, size_row);
    if (slip != NO_SIZE_COLUMN) {
        say(why, "this must be a size between those beside it");
        return grid_blame(g, size_row, slip, why);
    }
    gather_words(&x);
    if (!choose_sample(&x, hints->column, notes, why)) {
        return false;
    }
    size_heading sizes = size_heading_of(x.words.text);
    const bool is_sieved =
        mentions(x.words.text, "aperture mesh opening") || (x.first == 1 && mentions(x.sizes->cells[0], "sieve"));
    if (!take_unit(hints, &sizes, why)) {
        return false;
    }
    if (!sizes.has_unit && sizes.role != HOLDS_MESH && !strchr(x.sizes->cells[x.first + 1], 'm')) {
        sizes = size_heading_of(sizes.is_radius ? "radius um" : "um");
        note(notes, "%.200s gives its sizes no unit, so they are read as um; --sieve-unit changes that", g->name);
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
    size_evidence evidence = {0};
    gather_evidence(&x, &series, &evidence);
    return sizes_by_evidence(&series, &evidence, hints, memory, analysis, why) || REFUSE_AT(why, "%.200s: ", g->name);
}

/* The cells that one size takes in a row that has its sizes and shares in turns from this heading on; 0 if it has not.
 */
static size_t turn_length(const grid *g, const grid_row *header, size_t first) {
    enum { FEWEST_TURNS = 3 };
    size_t length = 1;
    while (amount_heading_of(grid_cell(header, first + length)).is_amount) {
        length++;
    }
    const char *after = grid_cell(header, first + length);
    if (length == 1 || size_heading_of(header->cells[first]).role == HOLDS_NO_SIZE ||
        (*after && !same_name(after, header->cells[first]))) {
        return 0;
    }
    const grid_row *row = header + 1;
    double size = rough_number(g, grid_cell(row, first));
    const double direction = rough_number(g, grid_cell(row, first + length)) - size;
    for (size_t turn = 1; turn < FEWEST_TURNS; turn++) {
        const double next = rough_number(g, grid_cell(row, first + turn * length));
        if (!((next - size) * direction > 0)) {
            return 0;
        }
        size = next;
    }
    /* A table that is only set in several columns has other sizes in its next row. */
    const bool goes_on = row + 1 < g->rows + g->count && is_figure(grid_cell(row + 1, first));
    return goes_on && strcmp(grid_cell(row + 1, first), row->cells[first]) != 0 ? 0 : length;
}

/* The sample's other cells become rows of a label and a value, above the header and a row for each size. */
static bool unfold(sample_table *x, size_t length, message *why) {
    grid *g = x->g;
    const grid_row header = *x->sizes;
    const grid_row sample = *x->sample;
    grid_row *rows = pool_take(&g->memory, sample.count + 2, sizeof *rows);
    const char **pairs = pool_take(&g->memory, 2 * x->first + 1, sizeof *pairs);
    if (!rows || !pairs) {
        return NO_MEMORY(why);
    }
    g->rows = rows;
    for (size_t i = 0; i < x->first; i++) {
        pairs[2 * i] = header.cells[i];
        pairs[2 * i + 1] = sample.cells[i];
        if (is_figure(sample.cells[i]) && (passing_named(header.cells[i]) > 0 || names_sauter_mean(header.cells[i]))) {
            *rows++ = (grid_row){.count = 2, .cells = pairs + 2 * i};
        }
    }
    *rows++ = (grid_row){.line = header.line, .count = length, .cells = header.cells + x->first, .shift = x->first};
    for (size_t i = x->first; i + length <= sample.count && *sample.cells[i]; i += length) {
        *rows++ = (grid_row){.line = sample.line, .count = length, .cells = sample.cells + i, .shift = i};
    }
    g->count = (size_t)(rows - g->rows);
    return true;
}

bool size_turns_unfold(grid *g, sieve_hints *hints, note_list *notes, message *why) {
    for (const grid_row *header = g->rows; header + 1 < g->rows + g->count; header++) {
        if (grid_figures(header) > 0) {
            continue;
        }
        for (size_t first = 0; first < header->count; first++) {
            const size_t length = turn_length(g, header, first);
            if (length > 0) {
                sample_table x = {.g = g, .sizes = header, .first = first, .count = header[1].count - first};
                const char *chosen = hints->column;
                hints->column = NULL;
                return choose_sample(&x, chosen, notes, why) && unfold(&x, length, why);
            }
        }
    }
    return true;
}

const grid_row *percentile_row_of(const grid *g) {
    const grid_row *header = g->rows;
    while (header + 1 < g->rows + g->count && grid_figures(header + 1) < 2) {
        header++;
    }
    size_t percentiles = 0;
    for (size_t i = 0; header + 1 < g->rows + g->count && i < header->count; i++) {
        percentiles += passing_named(header->cells[i]) > 0;
    }
    for (const grid_row *row = header + 1; row < g->rows + g->count; row++) {
        percentiles = grid_figures(row) == 0 && row->count > 1 ? 0 : percentiles; /* another table follows */
    }
    return percentiles >= 2 && grid_figures(header) == 0 ? header : NULL;
}

bool percentile_row_read(grid *g, const grid_row *header, const sieve_hints *hints, pool *memory,
                         sieve_analysis *analysis, note_list *notes, message *why) {
    sample_table x = {.g = g, .sizes = header, .first = header->count};
    stated_figures stated = {0};
    if (!choose_sample(&x, hints->column, notes, why)) {
        return false;
    }
    for (size_t i = 0; i < header->count; i++) {
        stated_add(&stated, g, header->cells[i], grid_cell(x.sample, i), hints->unit ? hints->unit : "");
    }
    return sizes_of_percentiles(&stated, memory, analysis, why) ||
           REFUSE_AT(why, "%.200s, line %lu: ", g->name, x.sample->line);
}
