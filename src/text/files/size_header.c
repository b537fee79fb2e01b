#include "text/files/size_header.h"

#include "text/words.h"

#include <string.h>

enum { MOST_HEADER_ROWS = 3 };

static bool is_data(const grid_row *row) {
    bool has_pan = false;
    for (size_t i = 0; i < row->count; i++) {
        has_pan = has_pan || is_pan(row->cells[i]);
    }
    /* A first row with a slip in it is still the first row, and is refused as such. */
    const bool is_led_by_number = row->count >= 2 && is_figure(row->cells[0]) && strcmp(row->cells[0], "1") != 0;
    return (!row->is_hashed || row->is_numbered) && (is_led_by_number || grid_figures(row) + has_pan >= 2);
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
static bool take_header(grid *g, size_t first_row, bool in_comments, size_header *h) {
    *h = (size_header){.first_row = first_row};
    size_t taken = 0;
    for (size_t i = first_row; i-- > 0 && taken < MOST_HEADER_ROWS;) {
        const grid_row *row = &g->rows[i];
        if (row->is_hashed && !in_comments) {
            continue;
        }
        const bool is_next_above = row->line + (row->count > 1 ? 2 : 1) >= h->line;
        if (!is_text_row(row) || (taken > 0 && !(is_next_above && is_top_of_header(row))) ||
            !add_row_above(g, row, h)) {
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
    return has_sizes(h);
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

static size_t column_with(const size_header *h, size_role role) {
    size_t i = 0;
    while (i < h->count && h->sizes[i].role != role) {
        i++;
    }
    return i < h->count ? i : NO_SIZE_COLUMN;
}

static bool choose_sizes(size_header *h, message *why) {
    h->size_column = column_with(h, HOLDS_LOWER);
    h->upper_column = column_with(h, HOLDS_UPPER);
    if (h->size_column != NO_SIZE_COLUMN && h->upper_column != NO_SIZE_COLUMN) {
        size_heading *low = &h->sizes[h->size_column];
        size_heading *high = &h->sizes[h->upper_column];
        if (low->has_unit != high->has_unit) {
            *low = *high = low->has_unit ? *low : *high;
        }
        return true;
    }
    h->size_column = 0;
    h->upper_column = NO_SIZE_COLUMN;
    for (size_t i = 1; i < h->count; i++) {
        const size_heading *best = &h->sizes[h->size_column];
        const size_heading *own = &h->sizes[i];
        if (own->has_unit && rank_of(own) == rank_of(best) && own->unit.over == best->unit.over &&
            own->unit.times == best->unit.times) {
            return REFUSE(why, "two columns hold sizes; head them \"from\" and \"to\", or keep only one");
        }
        h->size_column = rank_of(own) > rank_of(best) ? i : h->size_column;
    }
    return true;
}

bool size_header_find(grid *g, size_header *h, message *why) {
    for (int in_comments = 0; in_comments < 2; in_comments++) {
        for (size_t i = 0; i < g->count; i++) {
            if (is_data(&g->rows[i]) && take_header(g, i, in_comments, h)) {
                return choose_sizes(h, why) || REFUSE_AT(why, "%.200s, line %lu: ", g->name, h->line);
            }
        }
    }
    return REFUSE(why,
                  "%.200s: no column holds the sizes; put a header such as \"aperture [um],mass retained [g]\" right "
                  "above the numbers",
                  g->name);
}
