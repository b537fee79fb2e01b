#include "size_tables/size_pointing.h"

#include "base/words.h"

#include <stdlib.h>
#include <string.h>

/* 3 for the very text, 2 but for case and blanks, 1 without its unit. In ISO's symbols, q3 and Q3 are two things. */
static int fit_of(const char *heading, const char *name) {
    char bare[NAME_SIZE];
    (void)copy_text(bare, sizeof bare, heading, strcspn(heading, "[("));
    if (strcmp(heading, name) == 0 && mentions(heading, "q3 q0")) {
        return 3;
    }
    return same_name(heading, name) ? 2 : same_name(bare, name);
}

size_t column_named(const size_header *h, const char *name, bool *is_shared) {
    char plain[4 * NAME_SIZE];
    (void)copy_text(plain, sizeof plain, name, strlen(name));
    name = trim(plain_text(plain));
    size_t found = NO_SIZE_COLUMN;
    int best = 0;
    *is_shared = false;
    for (size_t i = 0; *name && i < h->count; i++) {
        const int fit = fit_of(h->headings[i], name);
        *is_shared = fit > best ? false : *is_shared || (fit > 0 && fit == best);
        found = fit > best ? i : found;
        best = fit > best ? fit : best;
    }
    if (best == 0 && starts_with(name, "col") && is_digit(name[3])) {
        char *end = NULL;
        const unsigned long position = strtoul(name + 3, &end, 10);
        return !*end && position >= 1 && position <= h->count ? position - 1 : NO_SIZE_COLUMN;
    }
    return *is_shared ? NO_SIZE_COLUMN : found;
}

bool point_at_sizes(const grid_row *first_row, const char *names, size_header *h) {
    for (; h->count < first_row->count && h->count < MAX_SIZE_COLUMNS && h->line == 0; h->count++) {
        h->headings[h->count] = ""; /* a table with no header */
        h->sizes[h->count] = size_heading_of("");
    }
    bool is_shared = false;
    h->size_column = column_named(h, names, &is_shared);
    h->upper_column = NO_SIZE_COLUMN;
    for (const char *comma = strchr(names, ','); comma && h->size_column == NO_SIZE_COLUMN;
         comma = strchr(comma + 1, ',')) {
        char first[4 * NAME_SIZE];
        (void)copy_text(first, sizeof first, names, (size_t)(comma - names));
        h->upper_column = column_named(h, comma + 1, &is_shared);
        h->size_column = h->upper_column == NO_SIZE_COLUMN ? NO_SIZE_COLUMN : column_named(h, first, &is_shared);
    }
    const size_t pointed[] = {h->size_column, h->upper_column};
    for (size_t i = 0; i < COUNT(pointed) && pointed[i] != NO_SIZE_COLUMN; i++) {
        size_heading *own = &h->sizes[pointed[i]];
        own->role = own->role == HOLDS_NO_SIZE ? HOLDS_APERTURE : own->role;
    }
    return h->size_column != NO_SIZE_COLUMN;
}

bool take_unit(const sieve_hints *hints, size_heading *h, message *why) {
    if (!hints->unit) {
        return true;
    }
    if (!unit_read(hints->unit, LENGTH, &h->unit, why)) {
        return REFUSE_AT(why, "--sieve-unit %.40s: ", hints->unit);
    }
    h->has_unit = h->unit.mesh == MESH_NONE;
    h->role = h->has_unit ? (h->role == HOLDS_MESH ? HOLDS_APERTURE : h->role) : HOLDS_MESH;
    h->unknown_unit = NULL;
    return true;
}

bool are_chained(const grid_row *first, const grid_row *end, size_t a, size_t b) {
    size_t pairs = 0;
    size_t links = 0;
    for (const grid_row *row = first; row + 1 < end; row++) {
        const char *own[] = {grid_cell(row, a), grid_cell(row, b)};
        const char *next[] = {grid_cell(row + 1, a), grid_cell(row + 1, b)};
        const bool is_pair = (is_figure(own[0]) || is_figure(own[1])) && (is_figure(next[0]) || is_figure(next[1]));
        pairs += is_pair;
        links +=
            is_pair && strcmp(own[0], own[1]) != 0 && (strcmp(own[1], next[0]) == 0 || strcmp(own[0], next[1]) == 0);
    }
    return 2 * links > pairs;
}

/* Does a column hold figures that are not all alike, and if `goes_one_way`, that only rise or only fall? */
static bool varies(const grid_row *first, const grid_row *end, size_t column, bool goes_one_way) {
    bool rises = false;
    bool falls = false;
    for (const grid_row *row = first; row + 1 < end; row++) {
        if (is_figure(grid_cell(row, column)) && is_figure(grid_cell(row + 1, column))) {
            const double step = strtod(grid_cell(row + 1, column), NULL) - strtod(grid_cell(row, column), NULL);
            rises = rises || step > 0;
            falls = falls || step < 0;
        }
    }
    return goes_one_way ? rises != falls : rises || falls;
}

void say_pointing(const grid *g, const sieve_hints *hints, message *why) {
    const grid_row *first = g->rows;
    const grid_row *end = g->rows + g->count;
    while (first + 1 < end && grid_figures(first) < 2) {
        first++;
    }
    size_t sizes = 0;
    while (sizes < first->count && !varies(first, end, sizes, true)) {
        sizes++;
    }
    sizes = sizes < first->count ? sizes : 0;
    const bool has_edges = are_chained(first, end, sizes, sizes + 1);
    size_t amounts = first->count;
    for (size_t i = first->count; i-- > 0;) {
        const bool is_length = first > g->rows && size_heading_of(grid_cell(first - 1, i)).has_unit;
        amounts = (i < sizes || i > sizes + has_edges) && !is_length && varies(first, end, i, false) ? i : amounts;
    }
    const bool has_unit = hints->unit || (first > g->rows && size_heading_of(grid_cell(first - 1, sizes)).has_unit);
    say(why, "; point at the right columns, as in --sieve-size-column col%zu", sizes + 1);
    if (has_edges) {
        say(why, ",col%zu", sizes + 2);
    }
    say(why, "%s --sieve-column col%zu", has_unit ? "" : " --sieve-unit um",
        amounts < first->count ? amounts + 1 : sizes + 2);
}
