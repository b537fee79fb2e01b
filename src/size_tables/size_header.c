#include "size_tables/size_header.h"

#include "base/words.h"
#include "size_tables/size_cells.h"
#include "size_tables/size_pointing.h"

#include <stddef.h>
#include <string.h>

enum { MOST_HEADER_ROWS = 3 };

typedef struct {
    const sieve_hints *hints;
    bool in_comments;
} header_search;

/* Samples may be headed by numbers, as in "size (um),1,2,3". */
bool heads_numbered_samples(const grid *g, const grid_row *row) {
    const bool is_last = row + 1 == g->rows + g->count;
    return row->count > 2 && grid_figures(row) + 1 == row->count && !is_last &&
           (is_figure(row[1].cells[0]) || is_pan(row[1].cells[0])) && !is_figure(row->cells[0]) &&
           size_heading_of(row->cells[0]).role != HOLDS_NO_SIZE;
}

static bool is_full_row(const grid_row *row) {
    bool has_pan = false;
    for (size_t i = 0; i < row->count; i++) {
        has_pan = has_pan || is_pan(row->cells[i]);
    }
    /* A first row with a slip in it is still the first row, and is refused as such. */
    const bool is_led_by_number = row->count >= 2 && is_figure(row->cells[0]) && strcmp(row->cells[0], "1") != 0;
    return (!row->is_hashed || row->is_numbered) && (is_led_by_number || grid_figures(row) + has_pan >= 2);
}

/* Above a full row, one with a single figure has an empty cell or a slip. */
static bool is_data(const grid *g, const grid_row *row) {
    const bool has_gap = !row->is_hashed && grid_figures(row) == 1 && strcmp(row->cells[row->count - 1], "1") != 0 &&
                         row + 1 < g->rows + g->count && is_full_row(row + 1);
    return (has_gap || is_full_row(row)) && !heads_numbered_samples(g, row);
}
static bool is_text_row(const grid_row *row) {
    for (size_t i = 0; i < row->count; i++) {
        if (is_figure(row->cells[i]) && strcmp(row->cells[i], "1") != 0) {
            return false;
        }
    }
    return true;
}

/* Is this row the top of a tall header, rather than a title or a remark such as "Sample,Fine fraction"? */
static bool is_top_of_header(const grid_row *row) {
    size_t known = 0;
    bool starts_known = false;
    for (size_t i = 0; i < row->count; i++) {
        const char *text = row->cells[i];
        const bool is_short = !strchr(text, ' ') || strchr(text, ' ') == strrchr(text, ' ');
        const bool is_known =
            size_heading_of(text).role != HOLDS_NO_SIZE || amount_heading_of(text).is_amount || mentions(text, "total");
        known += is_known && (row->count > 1 || (is_short && !strpbrk(text, "0123456789")));
        starts_known = i == 0 ? is_known || !*text : starts_known;
    }
    return known > 0 && (starts_known || row->count > 2);
}

/* A merged cell is saved in its first column alone, so a bare unit takes the words to its upper left. */
static bool add_row_above(grid *g, const grid_row *row, size_header *h) {
    const char *left = "";
    h->count = row->count > h->count ? (row->count < MAX_SIZE_COLUMNS ? row->count : MAX_SIZE_COLUMNS) : h->count;
    for (size_t i = 0; i < h->count; i++) {
        const char *below = h->headings[i] ? h->headings[i] : "";
        const char *own = grid_cell(row, i);
        own = !*own && *below && strlen(below) <= 5 && size_heading_of(left).role == HOLDS_NO_SIZE ? left : own;
        message joined;
        message_clear(&joined);
        say(&joined, "%.120s%s%.260s", own, *own && *below ? " " : "", below);
        if (!(h->headings[i] = pool_copy(&g->memory, joined.text))) {
            return false;
        }
        h->sizes[i] = size_heading_of(h->headings[i]);
        left = own;
    }
    return true;
}

static bool has_sizes(const size_header *h) {
    for (size_t i = 0; i < h->count; i++) {
        if (h->sizes[i].role != HOLDS_NO_SIZE) {
            return h->count > 1;
        }
    }
    return false;
}

/* Comments are passed over, unless there is no other header. */
static bool take_header(grid *g, size_t first_row, header_search search, size_header *h) {
    memset(h, 0, offsetof(size_header, sizes));
    h->first_row = first_row;
    size_t taken = 0;
    for (size_t i = first_row; i-- > 0 && taken < MOST_HEADER_ROWS;) {
        const grid_row *row = &g->rows[i];
        if (row->is_hashed && !search.in_comments) {
            continue;
        }
        const bool is_next_above = row->line + (row->count > 1 ? 2 : 1) >= h->line;
        if (!(is_text_row(row) || heads_numbered_samples(g, row)) ||
            (taken > 0 && !(is_next_above && is_top_of_header(row))) || !add_row_above(g, row, h)) {
            break;
        }
        h->line = row->line;
        taken++;
    }
    /* A cell such as 250-355um says what it is, whatever stands over it. */
    for (size_t i = 0; i < h->count; i++) {
        const char *first = grid_cell(&g->rows[first_row], i);
        if (h->sizes[i].role == HOLDS_NO_SIZE && is_figure(first) &&
            size_heading_of(first + strcspn(first, "umi\xc2\xce")).has_unit) {
            h->sizes[i].role = HOLDS_APERTURE;
        }
        const bool is_numbered = (i == 0 && g->rows[first_row].is_hashed) || *first == '#' || starts_with(first, "No");
        if (h->sizes[i].role == HOLDS_APERTURE && !h->sizes[i].has_unit && is_numbered) {
            h->sizes[i].role = HOLDS_MESH;
        }
    }
    return search.hints->size_column ? point_at_sizes(&g->rows[first_row], search.hints->size_column, h) : has_sizes(h);
}

/* Lengths are surer than sieve numbers, and a column with a unit surer than one without. */
static int rank_of(const size_heading *s) {
    static const int ranks[] = {
        [HOLDS_MESH] = 3, [HOLDS_MEAN] = 2, [HOLDS_UPPER] = 4, [HOLDS_LOWER] = 6, [HOLDS_APERTURE] = 5};
    if (s->role == HOLDS_NO_SIZE || s->role == HOLDS_MESH) {
        return ranks[s->role];
    }
    return s->has_unit ? ranks[s->role] + 2 : (s->role == HOLDS_APERTURE ? 2 : 1);
}

static bool are_edges(const grid *g, const size_header *h, size_t a, size_t b) {
    const size_role roles[] = {h->sizes[a].role, h->sizes[b].role};
    if ((roles[0] == HOLDS_LOWER && roles[1] == HOLDS_UPPER) ||
        (mentions(h->headings[a], "on") && mentions(h->headings[b], "through"))) {
        return true;
    }
    const bool is_under_one_heading = (b == a + 1 || b + 1 == a) && !amount_heading_of(h->headings[b]).is_amount;
    return (roles[1] != HOLDS_NO_SIZE ? b > a : is_under_one_heading) &&
           are_chained(g->rows + h->first_row, g->rows + h->end_row, a, b);
}

/* An empty cell means no end, so it matters which column is the lower. The first row with both tells. */
static void take_edges(grid *g, size_header *h, size_t a, size_t b) {
    size_heading *first = &h->sizes[a];
    size_heading *second = &h->sizes[b];
    const bool is_radius = first->is_radius || second->is_radius;
    if (second->role == HOLDS_NO_SIZE || first->has_unit != second->has_unit) {
        *first = *second = second->has_unit ? *second : *first;
    }
    first->is_radius = second->is_radius = is_radius;
    message ignored;
    size_span ends[2] = {{0, 0}, {0, 0}};
    for (const grid_row *row = g->rows + h->first_row; row < g->rows + h->end_row; row++) {
        message_clear(&ignored);
        if (size_cell_read(g, row, a, first, &ends[0], &ignored) &&
            size_cell_read(g, row, b, second, &ends[1], &ignored)) {
            break;
        }
    }
    h->size_column = ends[0].low > ends[1].low ? b : a;
    h->upper_column = ends[0].low > ends[1].low ? a : b;
}

/* Lengths are taken before sieve numbers. */
static bool find_edges(grid *g, size_header *h) {
    enum { FURTHEST = 4 };
    for (int in_mesh = 0; in_mesh < 2; in_mesh++) {
        for (size_t a = 0; a < h->count; a++) {
            const bool is_wanted = h->sizes[a].role != HOLDS_NO_SIZE && (h->sizes[a].role == HOLDS_MESH) == in_mesh;
            for (size_t b = a > FURTHEST ? a - FURTHEST : 0; is_wanted && b < h->count && b <= a + FURTHEST; b++) {
                if (b != a && are_edges(g, h, a, b)) {
                    take_edges(g, h, a, b);
                    return true;
                }
            }
        }
    }
    return false;
}

static bool choose_sizes(grid *g, size_header *h, message *why) {
    if (find_edges(g, h)) {
        return true;
    }
    h->size_column = 0;
    h->upper_column = NO_SIZE_COLUMN;
    for (size_t i = 1; i < h->count; i++) {
        const size_heading *best = &h->sizes[h->size_column];
        const size_heading *own = &h->sizes[i];
        if (own->has_unit && own->role != HOLDS_MEAN && rank_of(own) == rank_of(best) &&
            own->unit.over == best->unit.over && own->unit.times == best->unit.times) {
            return REFUSE(why, "two columns hold sizes, and they are not the two ends of classes");
        }
        h->size_column = rank_of(own) > rank_of(best) ? i : h->size_column;
    }
    for (size_t i = h->size_column + 1; h->sizes[h->size_column].role == HOLDS_MEAN && i < h->count; i++) {
        if (h->sizes[i].has_unit && !same_name(h->headings[i], h->headings[h->size_column])) {
            return REFUSE(why, "two columns hold mean sizes");
        }
    }
    return true;
}

static bool starts_table(const grid *g, size_t row) {
    const grid_row *above = &g->rows[row - 1];
    bool is_headed = false;
    for (size_t i = 0; above->count > 1 && !above->is_hashed && i < above->count; i++) {
        is_headed = is_headed || size_heading_of(above->cells[i]).role != HOLDS_NO_SIZE ||
                    amount_heading_of(above->cells[i]).is_amount;
    }
    return is_headed && is_text_row(above) && is_data(g, &g->rows[row]);
}

/* Sets end_row, and counts the rows that lead with a figure, which lines of facts about the sample do not. */
static size_t measure_table(const grid *g, size_header *h) {
    size_t rows = 0;
    for (h->end_row = h->first_row; h->end_row < g->count; h->end_row++) {
        if (h->end_row + 1 < g->count && h->end_row > h->first_row && starts_table(g, h->end_row + 1)) {
            break;
        }
        rows += is_figure(g->rows[h->end_row].cells[0]);
    }
    return rows + 1;
}

static bool find_longest(grid *g, header_search search, size_header *h, message *why) {
    size_t first_row = 0;
    size_t most = 0;
    const char *heading = NULL;
    for (size_t i = 0; i < g->count; i++) {
        if (!is_data(g, &g->rows[i]) || !take_header(g, i, search, h)) {
            continue;
        }
        const size_t rows = measure_table(g, h);
        if (heading && most > 2 && rows > 2 && i > 0 && strcmp(heading, g->rows[i - 1].cells[0]) == 0) {
            return REFUSE(why, "%.200s, line %lu: a second table like the first starts here; keep one table in a file",
                          g->name, h->line);
        }
        if (rows > most) {
            first_row = i;
            most = rows;
            heading = i > 0 ? g->rows[i - 1].cells[0] : NULL;
        }
        i = h->end_row;
    }
    return most > 0 && take_header(g, first_row, search, h) && measure_table(g, h) > 0;
}

/* A series that is named above the table counts for each column that names none. */
static void take_series(const grid *g, size_header *h) {
    sieve_series named = SERIES_UNSAID;
    for (const grid_row *row = g->rows; row < g->rows + h->first_row; row++) {
        for (size_t i = 0; i < row->count; i++) {
            const sieve_series own = series_named(row->cells[i]);
            named = own != SERIES_UNSAID && (named == SERIES_UNSAID || own < named) ? own : named;
        }
    }
    for (size_t i = 0; i < h->count; i++) {
        h->sizes[i].series = h->sizes[i].series == SERIES_UNSAID ? named : h->sizes[i].series;
    }
}

static bool settle_sizes(grid *g, const sieve_hints *hints, size_header *h, message *why) {
    take_series(g, h);
    if (!hints->size_column && !choose_sizes(g, h, why)) {
        say_pointing(g, hints, why);
        return REFUSE_AT(why, "%.200s, line %lu: ", g->name, h->line);
    }
    const bool has_edges = h->upper_column != NO_SIZE_COLUMN;
    if (!take_unit(hints, &h->sizes[h->size_column], why) ||
        (has_edges && !take_unit(hints, &h->sizes[h->upper_column], why))) {
        return false;
    }
    if (hints->size_column && has_edges) {
        take_edges(g, h, h->size_column, h->upper_column);
    }
    return true;
}

bool size_header_find(grid *g, const sieve_hints *hints, size_header *h, message *why) {
    const size_t said = why->length;
    if (find_longest(g, (header_search){hints, false}, h, why) ||
        (why->length == said && find_longest(g, (header_search){hints, true}, h, why))) {
        return settle_sizes(g, hints, h, why);
    }
    size_t figures = 0;
    for (size_t i = 0; i < g->count; i++) {
        figures += grid_figures(&g->rows[i]);
    }
    if (figures == 0) {
        return REFUSE(why, "%.200s has no numbers; give a row for each size, with its amount", g->name);
    }
    if (why->length == said) {
        (void)REFUSE(why,
                     hints->size_column ? "%.200s: no column has the name that --sieve-size-column gives"
                                        : "%.200s: no column holds the sizes under a header such as \"aperture [um]\"",
                     g->name);
        say_pointing(g, hints, why);
    }
    return false;
}
