#include "size_tables/size_evidence.h"

#include "base/number.h"
#include "base/words.h"

#include <math.h>
#include <string.h>

bool names_sauter_mean(const char *heading) {
    return mentions(heading, "d[3,2] d(3,2) d[3;2] d(3;2) d[3.2] d(3.2) d[3][2] d3,2 d32 sauter smd surfaceweighted");
}

double passing_named(const char *label) {
    if (mentions(label, "median")) {
        return mentions(label, "ratio mean number") ? 0 : 0.5;
    }
    const char *at_q3 = strstr(label, "Q3");
    const char *at = at_q3 ? at_q3 + 2 + strspn(at_q3 + 2, " =") : label + 1 + strspn(label + 1, "xv ([,;_");
    char digits[NAME_SIZE];
    double number = 0;
    if (!*label || !strchr("dx", lower_case(*label)) ||
        !copy_text(digits, sizeof digits, at, strspn(at, "0123456789.,"))) {
        return 0;
    }
    char *comma = strchr(digits, ',');
    if (comma && (comma != digits + 1 || *digits == '0')) {
        *comma = '.';
    }
    const size_t length = number_read(digits, &number);
    const bool is_moment = digits[length] == ',' || strchr(";[", at[length] ? at[length] : '.') ||
                           (at[length] == ']' && at[length + 1] == '[');
    if (length == 0 || is_moment || number == 43 || (number >= 1 && number < 5)) {
        return 0;
    }
    return number < 1 ? number : (number < 100 ? number / 100 : 0);
}

void stated_add(stated_figures *stated, const grid *g, const char *label, const char *value, const char *after) {
    const bool is_mean = names_sauter_mean(label);
    const double passing = is_mean || !*label ? 0 : passing_named(label);
    decimal_marks marks = g->marks;
    message ignored;
    message_clear(&ignored);
    char scratch[CELL_NUMBER_SIZE];
    const char *plain =
        (is_mean || passing > 0) && is_figure(value) ? marks_plain_number(&marks, value, 0, scratch, &ignored) : NULL;
    double number = 0;
    const char *rest = plain ? plain + number_read(plain, &number) : "";
    if (!(number > 0) || stated->count == MAX_STATED) {
        return;
    }
    size_heading h = size_heading_of(rest);
    h = h.has_unit ? h : size_heading_of(label);
    h = h.has_unit || strlen(after) > 8 ? h : size_heading_of(after);
    stated->at[stated->count].passing = passing;
    stated->at[stated->count].has_unit = h.has_unit;
    stated->at[stated->count++].size = h.has_unit ? unit_to_si(&h.unit, number) : number * 1e-6;
}

void stated_add_rows(stated_figures *stated, const grid *g, size_t first_row, size_t end_row) {
    for (const grid_row *row = g->rows + first_row; row < g->rows + end_row; row++) {
        for (size_t i = 0; i < row->count; i++) {
            const char *text = row->cells[i];
            const size_t length = strcspn(text, strstr(text, "Q3") ? ":" : ":=");
            char label[NAME_SIZE];
            (void)copy_text(label, sizeof label, text, length);
            if (text[length] && is_figure(skip_blanks(text + length + 1))) {
                stated_add(stated, g, label, skip_blanks(text + length + 1), "");
            } else if (is_figure(grid_cell(row, i + 1))) {
                stated_add(stated, g, label, row->cells[i + 1], grid_cell(row, i + 2));
            } else if (row + 1 < g->rows + end_row) {
                stated_add(stated, g, label, grid_cell(row + 1, i), "");
            }
        }
    }
}

typedef struct {
    double distance; /* the size of the logarithm of their ratio */
    double passing, stated, own;
} miss;

/* Of the stated figure that lies furthest from the classes' own. */
static miss worst_miss(const stated_figures *stated, const fbr_sizes *sizes, double *sum) {
    miss worst = {0};
    *sum = 0;
    for (size_t i = 0; i < stated->count; i++) {
        miss m = {0, stated->at[i].passing, stated->at[i].size, 0};
        m.own = m.passing > 0 ? fbr_size_passing(sizes, m.passing) : fbr_sauter_mean(sizes);
        m.stated *= !stated->at[i].has_unit && m.own > 100 * m.stated ? 1e3 : 1;
        m.distance = fabs(log(m.own / m.stated));
        *sum += m.distance;
        worst = m.distance > worst.distance ? m : worst;
    }
    return worst;
}

bool sizes_of_percentiles(const stated_figures *stated, pool *memory, sieve_analysis *analysis, message *why) {
    fbr_percentile points[MAX_STATED];
    size_t count = 0;
    *analysis =
        (sieve_analysis){.reading = "The size table was read as percentiles, with a log-normal curve between them."};
    for (size_t i = 0; i < stated->count; i++) {
        if (stated->at[i].passing == 0) {
            continue;
        }
        size_t place = count++;
        for (; place > 0 && points[place - 1].passing > stated->at[i].passing; place--) {
            points[place] = points[place - 1];
        }
        points[place] = (fbr_percentile){stated->at[i].passing, stated->at[i].size};
        analysis->caution = stated->at[i].has_unit
                                ? analysis->caution
                                : "the percentiles have no unit, so they are read as um; --sieve-unit changes that";
    }
    fbr_size_class *classes = pool_take(memory, count + FBR_PERCENTILE_CLASSES, sizeof *classes);
    fbr_size_edges *edges = pool_take(memory, count + FBR_PERCENTILE_CLASSES, sizeof *edges);
    if (!classes || !edges) {
        return NO_MEMORY(why);
    }
    return fbr_sizes_from_percentiles(points, count, classes, edges, &analysis->sizes) == FBR_OK ||
           REFUSE(why, "the percentiles must be two or more, each once, and rise with the size; check them");
}

static double distance_between(const fbr_sizes *a, const fbr_sizes *b) {
    static const double parts[] = {0.1, 0.5, 0.9};
    double distance = 0;
    for (size_t i = 0; i < COUNT(parts); i++) {
        distance = fmax(distance, fabs(log(fbr_size_passing(a, parts[i]) / fbr_size_passing(b, parts[i]))));
    }
    return distance;
}

/* Rounding in the finest classes can move the mean a long way. */
bool is_same_powder(const fbr_sizes *a, const fbr_sizes *b) {
    return fabs(fbr_sauter_mean(a) / fbr_sauter_mean(b) - 1) < 0.02 ||
           (a->count >= 15 && distance_between(a, b) < 0.01);
}

static bool read_as(const size_series *s, size_role role, const sieve_hints *hints, pool *memory,
                    sieve_analysis *analysis, message *why) {
    size_series own = *s;
    own.role = role;
    own.entries = pool_take(memory, s->count + 2, sizeof *own.entries);
    if (!own.entries) {
        return NO_MEMORY(why);
    }
    memcpy(own.entries, s->entries, s->count * sizeof *own.entries);
    return size_classes_of(&own, hints, memory, analysis, why);
}

/* Reads the series both ways. Returns what chose between them; NULL if nothing did, and the role stays. */
static const char *choose_role(const size_series *s, const size_evidence *evidence, const sieve_hints *hints,
                               pool *memory, size_role *role) {
    const size_role roles[] = {s->role, s->role == HOLDS_UPPER ? HOLDS_LOWER : HOLDS_UPPER};
    double from_running[] = {INFINITY, INFINITY};
    double from_stated[] = {INFINITY, INFINITY};
    for (size_t i = 0; i < 2; i++) {
        sieve_analysis trial;
        message ignored;
        message_clear(&ignored);
        if (!read_as(s, roles[i], hints, memory, &trial, &ignored)) {
            continue;
        }
        if (evidence->running && is_same_powder(&trial.sizes, evidence->running)) {
            from_running[i] = distance_between(&trial.sizes, evidence->running);
        }
        (void)worst_miss(&evidence->stated, &trial.sizes, &from_stated[i]);
    }
    if (isfinite(fmin(from_running[0], from_running[1]))) {
        *role = roles[from_running[1] < from_running[0]];
        return "the running total beside them";
    }
    if (evidence->stated.count > 0 && isfinite(from_stated[0] + from_stated[1])) {
        *role = roles[from_stated[1] < from_stated[0]];
        return "the figures that the file states";
    }
    return evidence->words;
}

static void judge(const stated_figures *stated, pool *memory, sieve_analysis *analysis) {
    double sum = 0;
    const miss worst = worst_miss(stated, &analysis->sizes, &sum);
    if (fabs(worst.own / worst.stated - 1) > 0.05) {
        message text;
        message_clear(&text);
        say(&text, worst.passing > 0 ? "the file gives d%g" : "the file gives D[3,2]", 100 * worst.passing);
        say(&text, " as %s um, but its classes as read give %s um; check --sieve-sizes and --sieve-amounts",
            numeral_of(1e6 * worst.stated, 4).text, numeral_of(1e6 * worst.own, 4).text);
        analysis->why_implausible = pool_copy(memory, text.text);
    }
}

static bool has_single_sizes(const size_series *s) {
    for (const size_entry *e = s->entries; e < s->entries + s->count; e++) {
        if (e->size.low != e->size.high) {
            return false;
        }
    }
    return true;
}

bool sizes_by_evidence(const size_series *s, const size_evidence *evidence, const sieve_hints *hints, pool *memory,
                       sieve_analysis *analysis, message *why) {
    const bool is_running = hints->amounts == AMOUNTS_PASSING || hints->amounts == AMOUNTS_OVERSIZE ||
                            (hints->amounts != AMOUNTS_RETAINED && s->amounts.kind >= AMOUNT_RUNNING);
    const bool is_open = evidence->is_open && hints->sizes == SIZES_AS_HEADED && s->role != HOLDS_MEAN && !is_running &&
                         has_single_sizes(s);
    size_role role = s->role;
    const char *cause = is_open ? choose_role(s, evidence, hints, memory, &role) : NULL;
    if (!read_as(s, role, hints, memory, analysis, why)) {
        return false;
    }
    judge(&evidence->stated, memory, analysis);
    message words;
    message_clear(&words);
    say(&words, "%s", analysis->reading);
    if (cause) {
        say(&words, " That the shares lie %s their sizes follows from %s.", role == HOLDS_UPPER ? "below" : "above",
            cause);
    } else if (is_open) {
        analysis->assumption =
            role == HOLDS_UPPER ? "the shares lie below their sizes" : "the shares lie above their sizes";
    }
    if (analysis->assumption) {
        say(&words, " It is assumed that %s, since the file does not say.", analysis->assumption);
    }
    analysis->reading = pool_copy(memory, words.text);
    return analysis->reading || NO_MEMORY(why);
}
