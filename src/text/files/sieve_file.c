#include "text/files/sieve_file.h"

#include "text/number.h"
#include "text/units.h"
#include "text/words.h"

#include <stdlib.h>
#include <string.h>

static const char *const SIZE_WORDS = "aperture size sieve opening diameter screen mesh micron";
static const char *const MASS_WORDS = "mass weight retained passing cumul percent fraction undersize oversize finer %";
static const char *const GROSS_WORDS = "gross tare tray empty withsieve sieve+ +sieve sieveand andsieve sievemass "
                                       "sieveweight ofsieve";
static const double LARGEST_BARE_APERTURE = 0.02; /* m; a larger number with no unit is surely in mm or um */

typedef struct {
    table *table;
    size_t size_column, mass_column;
    unit size_unit;
    bool is_cumulative, is_percent, is_mass, has_size_unit;
    fbr_sieve *sieves; /* `retained` holds the column's number until it is converted */
    size_t count;
} stack;

static bool mentions(const char *heading, const char *words) {
    char folded[NAME_SIZE];
    char word[NAME_SIZE];
    fold_name(heading, folded);
    while (next_word(&words, word)) {
        if (strstr(folded, word)) {
            return true;
        }
    }
    return false;
}

static bool is_unit_of(const char *text, dimension d) {
    message ignored;
    message_clear(&ignored);
    unit u;
    return *text && unit_read(text, d, &u, &ignored);
}

static bool holds_amounts(const char *name, const char *unit_text) {
    return !is_unit_of(unit_text, LENGTH) &&
           (is_unit_of(unit_text, MASS) || strchr(unit_text, '%') || mentions(name, MASS_WORDS));
}

/* 0 for a column that cannot be the apertures; more for a surer one. */
static int size_likelihood(const char *name, const char *unit_text) {
    if (is_unit_of(unit_text, LENGTH)) {
        return 3;
    }
    if (holds_amounts(name, unit_text) || !(mentions(name, SIZE_WORDS) || list_has("d dp", name))) {
        return 0;
    }
    return mentions(name, "mesh no. number #") || ends_with_any_case(name, "no") ? 1 : 2;
}

static column_role role_of(const char *name, const char *unit_text, const void *context) {
    const char *chosen = context;
    const bool is_known = size_likelihood(name, unit_text) > 0 || holds_amounts(name, unit_text);
    return is_known || (chosen && same_name(name, chosen)) ? COLUMN_NUMBERS : COLUMN_UNKNOWN;
}

static bool choose_size_column(stack *s, message *why) {
    const table *t = s->table;
    int best = 0;
    for (size_t i = 0; i < t->column_count; i++) {
        const int likelihood = size_likelihood(t->columns[i].name, t->columns[i].unit);
        if (likelihood == 3 && best == 3 && strcmp(t->columns[i].unit, t->columns[s->size_column].unit) == 0) {
            return REFUSE(why, "two columns hold sizes; keep only the aperture of each sieve");
        }
        s->size_column = likelihood > best ? i : s->size_column;
        best = likelihood > best ? likelihood : best;
    }
    if (best < 2) {
        return REFUSE(why, "no column holds the apertures%s; head one as \"aperture [um]\"",
                      best == 1 ? ", and mesh numbers differ between standards" : "");
    }
    s->has_size_unit = *t->columns[s->size_column].unit != '\0';
    return unit_read(t->columns[s->size_column].unit, LENGTH, &s->size_unit, why);
}

static bool choose_mass_column(stack *s, const char *chosen, message *why) {
    const table *t = s->table;
    message names;
    message_clear(&names);
    size_t matches = 0;
    for (size_t i = 0; i < t->column_count; i++) {
        const table_column *c = &t->columns[i];
        const bool is_possible =
            i != s->size_column && *c->name && (holds_amounts(c->name, c->unit) || t->column_count == 2);
        if (chosen ? i != s->size_column && (same_name(c->name, chosen) || same_name(c->heading, chosen))
                   : is_possible) {
            s->mass_column = i;
            matches++;
        }
        if (i != s->size_column && *c->name) {
            say(&names, "%s\"%.40s\"", names.length > 0 ? ", " : "", c->heading);
        }
    }
    if (matches != 1) {
        say(why, matches > 0 ? "several columns could be the mass"
                             : "no column is the mass retained or the percent passing");
        return REFUSE(why, "; choose with --sieve-column NAME from: %s", names.length > 0 ? names.text : "(none)");
    }
    const table_column *c = &t->columns[s->mass_column];
    s->is_cumulative = mentions(c->heading, "cum passing undersize oversize finer coarser");
    s->is_percent = mentions(c->heading, "% percent pct") || strchr(c->unit, '%');
    s->is_mass = is_unit_of(c->unit, MASS);
    return chosen || !mentions(c->name, GROSS_WORDS) ||
           REFUSE(why, "\"%.40s\" seems to include the tray; give the net mass, or insist with --sieve-column",
                  c->heading);
}

/* The number in a cell, and the text after it. */
static bool read_cell(table *t, size_t column, char *scratch, double *number, const char **rest, message *why) {
    const char *text = table_number_text(t, column, scratch, why);
    const size_t length = text ? number_read(text, number) : 0;
    if (text && (length == 0 || !(*number >= 0))) {
        say(why, "this must be a number, 0 or more");
        return false;
    }
    *rest = text ? skip_blanks(text + length) : "";
    return text != NULL;
}

static bool read_aperture(stack *s, double *aperture, message *why) {
    char scratch[CELL_NUMBER_SIZE];
    const char *rest = NULL;
    unit u = s->size_unit;
    if (list_has("pan bottom receiver base", record_cell(&s->table->row, s->size_column))) {
        *aperture = 0;
        return true;
    }
    if (!read_cell(s->table, s->size_column, scratch, aperture, &rest, why) ||
        (*rest && !unit_read(rest, LENGTH, &u, why))) {
        return false;
    }
    *aperture = unit_to_si(&u, *aperture);
    return s->has_size_unit || *rest || *aperture <= LARGEST_BARE_APERTURE ||
           REFUSE(why, "with no unit this is in metres; head the column as \"aperture [um]\" or \"aperture [mm]\"");
}

/* A mass is kept in the header's unit. */
static bool read_amount(stack *s, double *amount, message *why) {
    char scratch[CELL_NUMBER_SIZE];
    const char *rest = NULL;
    if (!read_cell(s->table, s->mass_column, scratch, amount, &rest, why)) {
        return false;
    }
    if (*rest == '\0' || (strcmp(rest, "%") == 0 && !s->is_mass)) {
        s->is_percent = s->is_percent || *rest;
        return true;
    }
    unit own;
    unit usual;
    if (!unit_read(rest, MASS, &own, why) || !unit_read(s->table->columns[s->mass_column].unit, MASS, &usual, why)) {
        return false;
    }
    *amount = unit_from_si(&usual, unit_to_si(&own, *amount));
    return true;
}

static bool read_rows(stack *s, message *why) {
    table *t = s->table;
    read_outcome outcome = READ_DONE;
    while ((outcome = table_read_row(t, why)) == READ_DONE) {
        if (!table_row_fits(t, why)) {
            return false;
        }
        if (list_has("total totals sum total:", record_cell(&t->row, s->size_column))) {
            continue;
        }
        fbr_sieve sieve = {0, 0};
        if (!read_aperture(s, &sieve.aperture, why)) {
            return table_blame_cell(t, s->size_column, why);
        }
        if (sieve.aperture == 0 && s->is_cumulative && !*record_cell(&t->row, s->mass_column)) {
            continue;
        }
        if (!read_amount(s, &sieve.retained, why)) {
            return table_blame_cell(t, s->mass_column, why);
        }
        if (s->count > FBR_MAX_SIZE_CLASSES) {
            return REFUSE(why, "%.200s has more size classes than the limit of 10000", t->file.name);
        }
        s->sieves[s->count++] = sieve;
    }
    return outcome == READ_END;
}

static int by_aperture(const void *a, const void *b) {
    const double first = ((const fbr_sieve *)a)->aperture;
    const double second = ((const fbr_sieve *)b)->aperture;
    return (first > second) - (first < second);
}

/* Turns running totals, of what passes or of what stays, into the part on each sieve. */
static bool take_differences(stack *s, message *why) {
    const char *heading = s->table->columns[s->mass_column].heading;
    const bool says_passing = mentions(heading, "pass undersize finer");
    const bool says_retained = mentions(heading, "retain oversize coarser");
    const double finest = s->sieves[0].retained;
    const double coarsest = s->sieves[s->count - 1].retained;
    const bool is_passing = says_passing != says_retained ? says_passing : coarsest >= finest;
    const double most = fmax(finest, coarsest);
    const double whole = s->is_mass ? most : (s->is_percent || most > 1.01 ? 100 : 1);
    if (s->sieves[0].aperture > 0) {
        memmove(s->sieves + 1, s->sieves, s->count++ * sizeof *s->sieves);
        s->sieves[0] = (fbr_sieve){0, is_passing ? 0 : whole};
    }
    if (most > 1.01 * whole || fabs(s->sieves[0].retained - (is_passing ? 0 : whole)) > 0.01 * whole) {
        return REFUSE(why, "a cumulative column runs between 0 and 100%%, and nothing passes the pan");
    }
    for (size_t i = 0; i < s->count; i++) {
        const double beyond_top = is_passing ? fmax(whole, most) : 0;
        const double above = i + 1 < s->count ? s->sieves[i + 1].retained : beyond_top;
        s->sieves[i].retained = is_passing ? above - s->sieves[i].retained : s->sieves[i].retained - above;
        if (s->sieves[i].retained < 0) {
            return REFUSE(why, "the cumulative column goes the wrong way above the aperture %g m",
                          s->sieves[i].aperture);
        }
    }
    return true;
}

static bool find_retained(stack *s, message *why) {
    if (s->count == 0) {
        return REFUSE(why, "there are no sieves below the header");
    }
    qsort(s->sieves, s->count, sizeof *s->sieves, by_aperture);
    double total = 0;
    for (size_t i = 0; i < s->count; i++) {
        if (i > 0 && s->sieves[i].aperture == s->sieves[i - 1].aperture) {
            return REFUSE(why, "the aperture %g m is listed twice; keep one row for it", s->sieves[i].aperture);
        }
        total += s->sieves[i].retained;
    }
    if (s->is_cumulative) {
        return take_differences(s, why);
    }
    if (!s->is_percent && !s->is_mass && mentions(s->table->columns[s->mass_column].name, "fraction")) {
        s->is_percent = true;
        total *= total < 10 ? 100 : 1;
    }
    const double rounding = fmin(0.5 * (double)s->count, 2);
    return !s->is_percent || fabs(total - 100) <= rounding ||
           REFUSE(why,
                  "the parts retained add up to %g%%, not 100%%; check for a missing row, or head the column "
                  "\"cumulative passing\" if that is what it holds",
                  total);
}

bool sieve_read(table *t, const char *mass_column, pool *memory, sieve_analysis *analysis, message *why) {
    stack s = {.table = t};
    if (!table_read_header(t, (column_guide){role_of, mass_column}, why)) {
        return false;
    }
    if (!choose_size_column(&s, why) || !choose_mass_column(&s, mass_column, why)) {
        return REFUSE_AT(why, "%.200s, line %lu: ", t->file.name, t->header_line);
    }
    t->columns[s.size_column].role = t->columns[s.mass_column].role = COLUMN_NUMBERS;
    s.sieves = pool_take(&t->memory, FBR_MAX_SIZE_CLASSES + 2, sizeof *s.sieves);
    if (!(s.sieves ? read_rows(&s, why) : NO_MEMORY(why))) {
        return false;
    }
    if (!find_retained(&s, why)) {
        return REFUSE_AT(why, "%.200s: ", t->file.name);
    }
    fbr_size_class *classes = pool_take(memory, s.count, sizeof *classes);
    if (!classes) {
        return NO_MEMORY(why);
    }
    analysis->may_be_gross = mentions(t->columns[s.mass_column].name, GROSS_WORDS);
    return fbr_sizes_from_sieves(s.sieves, s.count, classes, &analysis->sizes) == FBR_OK ||
           REFUSE(why, "%.200s: the sieves hold no mass, or there is only the pan", t->file.name);
}
