#include "text/files/size_cells.h"

#include "text/number.h"
#include "text/words.h"

#include <math.h>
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

static bool read_bound(grid *g, unsigned long line, const char **at, bound *b, message *why) {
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
    /* A fraction is a sieve in inches; without them, 40/50 is a class. */
    const size_t length =
        strstr(plain, "in") || strchr(plain, '"') ? fraction_read(plain, &b->number) : number_read(plain, &b->number);
    const char *unit_start = skip_blanks(strchr(digits, '\0') - strlen(plain + length));
    for (*at = unit_start; !ends_bound(*at);) {
        ++*at;
    }
    (void)copy_text(b->unit, sizeof b->unit, unit_start, (size_t)(*at - unit_start));
    (void)trim(b->unit);
    return (length > 0 && b->number >= 0) || REFUSE(why, "this must be a size, a class such as 250-355, or pan");
}

static bool size_of(const bound *b, const char *unit_text, const size_heading *h, double *size, message *why) {
    unit u = h->unit;
    if (*unit_text && !unit_read(strcmp(unit_text, "\"") == 0 ? "in" : unit_text, LENGTH, &u, why)) {
        return false;
    }
    if (b->number > 0 && (u.mesh != MESH_NONE || b->is_numbered)) {
        return mesh_aperture(h->is_tyler || u.mesh == MESH_TYLER ? MESH_TYLER : MESH_US, b->number, size, why);
    }
    *size = unit_to_si(&u, b->number);
    return h->has_unit || *unit_text || *size <= LARGEST_BARE_APERTURE ||
           REFUSE(
               why,
               "with no unit this is in metres; head the column as \"aperture [um]\", \"aperture [mm]\" or \"mesh\"");
}

static bool read_span(grid *g, const grid_row *row, size_t column, const size_heading *h, size_span *span,
                      message *why) {
    const char *at = grid_cell(row, column);
    bound first;
    bound second = {0};
    if (!read_bound(g, row->line, &at, &first, why)) {
        return false;
    }
    first.is_numbered = first.is_numbered || (row->is_hashed && column == 0);
    const bool has_second = *at != '\0';
    at = after_any(at, "/ x to ..");
    if (has_second && !read_bound(g, row->line, &at, &second, why)) {
        return false;
    }
    if (*at) {
        return REFUSE(why, "a class has two ends, as in 250-355");
    }
    if (!size_of(&first, *first.unit || !has_second ? first.unit : second.unit, h, &span->low, why)) {
        return false;
    }
    double other = span->low;
    if (!has_second && first.sign) {
        other = first.sign == '<' ? 0 : INFINITY;
    }
    second.is_numbered = second.is_numbered || first.is_numbered;
    if (has_second && !size_of(&second, *second.unit ? second.unit : first.unit, h, &other, why)) {
        return false;
    }
    *span = (size_span){fmin(span->low, other), fmax(span->low, other)};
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
