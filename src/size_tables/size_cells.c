#include "size_tables/size_cells.h"

#include "base/number.h"
#include "base/words.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const double LARGEST_BARE_APERTURE = 0.02; /* m; a larger number with no unit is surely in mm or um */

bool is_pan(const char *text) {
    return list_has("pan bottom bottompan receiver base collector", text);
}

/* One end of a size cell. */
typedef struct {
    char sign; /* '<', '>' or 0 */
    bool is_numbered;
    double number;
    char unit[NAME_SIZE];
} bound;

static const char *after_any(const char *text, const char *prefixes) {
    char word[NAME_SIZE];
    while (next_word(&prefixes, word)) {
        if (starts_with(text, word)) {
            return skip_blanks(text + strlen(word));
        }
    }
    return text;
}

#define DASHES "- \xe2\x80\x93 \xe2\x80\x94 \xe2\x88\x92"

static bool ends_bound(const char *at) {
    const bool is_joined_word = (*at == 'x' && is_digit(*skip_blanks(at + 1))) || starts_with(at, "to ");
    return !*at || is_joined_word || after_any(at, DASHES " + / < > ..") != at;
}

/* Sieves in inches go by halves, as in 3/8 or 1 1/2. Any other pair is a class, such as 40/50. Returns the length. */
static size_t inch_fraction_read(const char *text, double *inches) {
    const size_t first = strspn(text, "0123456789");
    const size_t start = first > 0 && text[first] && strchr(" -", text[first]) ? first + 1 : 0;
    char *end = NULL;
    const long above = is_digit(text[start]) ? strtol(text + start, &end, 10) : 0;
    const long below = above % 2 == 1 && *end == '/' && is_digit(end[1]) ? strtol(end + 1, &end, 10) : 0;
    if (below < 2 || below <= above || 64 % below != 0 || *end == '.') {
        return 0;
    }
    *inches = (start > 0 ? strtod(text, NULL) : 0) + (double)above / (double)below;
    return (size_t)(end - text);
}

static bool read_bound(grid *g, unsigned long line, const size_heading *h, const char **at, bound *b, message *why) {
    const char *below = after_any(*at, DASHES " <= < \xe2\x89\xa4");
    const char *above = after_any(*at, "+ >= > \xe2\x89\xa5");
    const char *start = below != *at ? below : above;
    const char *digits = after_any(start, "# No. no. No");
    char scratch[CELL_NUMBER_SIZE];
    *b = (bound){.sign = (char)(below != *at ? '<' : (above != *at ? '>' : 0)), .is_numbered = digits != start};
    const char *plain = marks_plain_number(&g->marks, digits, line, scratch, why);
    if (!plain) {
        return false;
    }
    const bool says_inches = strstr(plain, "in") || strchr(plain, '"');
    const bool says_other = strchr(plain, 'm') || (h->has_unit && !is_in_inches(h));
    const size_t fraction = says_inches || !says_other ? inch_fraction_read(plain, &b->number) : 0;
    const size_t length = fraction > 0 ? fraction : (says_inches ? fraction_read : number_read)(plain, &b->number);
    const char *unit_start = skip_blanks(strchr(digits, '\0') - strlen(plain + length));
    for (*at = unit_start; !ends_bound(*at);) {
        ++*at;
    }
    (void)copy_text(b->unit, sizeof b->unit, unit_start, (size_t)(*at - unit_start));
    (void)trim(b->unit);
    if (fraction > 0 && !*b->unit) {
        (void)copy_text(b->unit, sizeof b->unit, "in", 2);
    }
    return (length > 0 && b->number >= 0) || REFUSE(why, "this must be a size, a class such as 250-355, or pan");
}

static bool size_of(grid *g, const bound *b, const char *unit_text, const size_heading *h, double *size, message *why) {
    unit u = h->unit;
    if (*unit_text && !unit_read(unit_text, LENGTH, &u, why)) {
        return false;
    }
    if (b->number > 0 && (u.mesh != MESH_NONE || b->is_numbered)) {
        g->series = h->series == SERIES_TYLER || u.mesh == MESH_TYLER ? MESH_TYLER : MESH_US;
        return h->series == SERIES_OTHER ? REFUSE(why, "fbr has the US and Tyler sieve numbers, but not the series "
                                                       "that this file names; give the apertures")
                                         : sieve_aperture(g->series, b->number, size, why);
    }
    if (h->unknown_unit && !*unit_text && b->number > 0) {
        return REFUSE(why,
                      "\"%.*s\" in the heading is not a unit of length that fbr knows; head the column as \"aperture "
                      "[um]\", or with mm, in or m",
                      (int)strcspn(h->unknown_unit, " )]"), h->unknown_unit);
    }
    *size = unit_to_si(&u, b->number);
    return h->has_unit || *unit_text || *size <= LARGEST_BARE_APERTURE ||
           REFUSE(
               why,
               "with no unit this is in metres; head the column as \"aperture [um]\", \"aperture [mm]\" or \"mesh\"");
}

/* Of a sieve that is given twice, as in #40 (425 um), the aperture; else the cell as it is. */
static const char *aperture_in(const char *cell, char part[NAME_SIZE]) {
    const char *open = strchr(cell, '(');
    if (!open) {
        return cell;
    }
    (void)copy_text(part, NAME_SIZE, open + 1, strcspn(open + 1, ")"));
    if (!is_figure(part) || !strchr(part, 'm') || strstr(part, "mesh")) {
        (void)copy_text(part, NAME_SIZE, cell, (size_t)(open - cell));
    }
    return trim(part);
}
static bool read_span(grid *g, const grid_row *row, size_t column, const size_heading *h, size_span *span,
                      message *why) {
    char part[NAME_SIZE];
    const char *at = aperture_in(grid_cell(row, column), part);
    bound first;
    bound second = {0};
    if (!read_bound(g, row->line, h, &at, &first, why)) {
        return false;
    }
    first.is_numbered = first.is_numbered || (row->is_hashed && column == 0 && !strchr(first.unit, 'm'));
    const bool has_second = *at != '\0';
    at = after_any(at, "/ x to ..");
    if (has_second && !read_bound(g, row->line, h, &at, &second, why)) {
        return false;
    }
    if (*at) {
        return REFUSE(why, "a class has two ends, as in 250-355");
    }
    if (!size_of(g, &first, *first.unit || !has_second ? first.unit : second.unit, h, &span->low, why)) {
        return false;
    }
    double other = span->low;
    if (!has_second && first.sign) {
        other = first.sign == '<' ? 0 : INFINITY;
    }
    second.is_numbered = second.is_numbered || (first.is_numbered && !*second.unit);
    if (has_second && !size_of(g, &second, *second.unit ? second.unit : first.unit, h, &other, why)) {
        return false;
    }
    const double scale = h->is_radius ? 2 : 1;
    *span = (size_span){scale * fmin(span->low, other), scale * fmax(span->low, other)};
    g->has_radii = g->has_radii || h->is_radius;
    return true;
}

bool size_cell_read(grid *g, const grid_row *row, size_t column, const size_heading *h, size_span *span, message *why) {
    *span = (size_span){0, 0};
    return is_pan(grid_cell(row, column)) || read_span(g, row, column, h, span, why) || grid_blame(g, row, column, why);
}

static bool read_amount(grid *g, unsigned long line, const char *text, amount_heading *h, double *amount,
                        message *why) {
    char scratch[CELL_NUMBER_SIZE];
    const char *plain = marks_plain_number(&g->marks, text, line, scratch, why);
    if (!plain) {
        return false;
    }
    const size_t length = number_read(plain, amount);
    const char *rest = skip_blanks(plain + length);
    if (length == 0 || !(*amount >= 0)) {
        return REFUSE(why, "this must be a number, 0 or more");
    }
    if (!*rest || (strcmp(rest, "%") == 0 && !h->has_mass_unit)) {
        h->is_percent = h->is_percent || *rest;
        return true;
    }
    unit own;
    if (!unit_read(rest, MASS, &own, why)) {
        return false;
    }
    h->mass_unit = h->has_mass_unit ? h->mass_unit : own;
    h->has_mass_unit = true;
    *amount = unit_from_si(&h->mass_unit, unit_to_si(&own, *amount));
    return true;
}

bool amount_cell_read(grid *g, const grid_row *row, size_t column, amount_heading *h, double *amount, message *why) {
    return read_amount(g, row->line, grid_cell(row, column), h, amount, why) || grid_blame(g, row, column, why);
}
