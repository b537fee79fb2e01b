#include "size_tables/size_classes.h"

#include "base/words.h"

#include <stdlib.h>
#include <string.h>

enum { TELLING_RUN = 5 }; /* amounts that go one way for this long look like a running total */

static int by_size(const void *a, const void *b) {
    const size_span *x = &((const size_entry *)a)->size;
    const size_span *y = &((const size_entry *)b)->size;
    return x->low != y->low ? (x->low > y->low) - (x->low < y->low) : (x->high > y->high) - (x->high < y->high);
}

static bool is_running(const size_series *s) {
    return s->amounts.kind >= AMOUNT_RUNNING;
}

static void take_hints(size_series *s, const sieve_hints *hints) {
    static const size_role roles[] = {
        [SIZES_APERTURE] = HOLDS_APERTURE, [SIZES_MEAN] = HOLDS_MEAN, [SIZES_UPPER] = HOLDS_UPPER};
    static const amount_kind kinds[] = {[AMOUNTS_RETAINED] = AMOUNT_EACH,
                                        [AMOUNTS_PASSING] = AMOUNT_PASSING,
                                        [AMOUNTS_OVERSIZE] = AMOUNT_OVERSIZE,
                                        [AMOUNTS_NUMBER] = AMOUNT_EACH};
    s->role = hints->sizes == SIZES_AS_HEADED ? s->role : roles[hints->sizes];
    if (hints->amounts != AMOUNTS_AS_HEADED && !(hints->amounts == AMOUNTS_NUMBER && is_running(s))) {
        s->amounts.kind = kinds[hints->amounts];
    }
    if (hints->amounts == AMOUNTS_RETAINED || hints->amounts == AMOUNTS_NUMBER) {
        s->amounts.foreign = NULL;
        s->amounts.is_surface = false;
    }
    s->amounts.is_count =
        hints->amounts == AMOUNTS_NUMBER || (s->amounts.is_count && hints->amounts != AMOUNTS_RETAINED);
}

/* Among single sizes, ">355" is the sieve of 355, and a lone "<63" is the pan. Returns whether there are classes. */
static bool settle_bounds(size_series *s) {
    size_t classes = 0;
    size_t below = 0;
    for (const size_entry *e = s->entries; e < s->entries + s->count; e++) {
        classes += e->size.low > 0 && e->size.high > e->size.low && isfinite(e->size.high);
        below += e->size.low == 0 && e->size.high > 0;
    }
    for (size_entry *e = s->entries; classes == 0 && e < s->entries + s->count; e++) {
        const double size = below > 1 && e->size.low == 0 ? e->size.high : e->size.low;
        e->size = (size_span){size, size};
    }
    s->role = classes == 0 && below > 1 ? HOLDS_UPPER : s->role;
    return classes > 0;
}

static bool check_order(size_series *s, bool has_classes, message *why) {
    size_entry *e = s->entries;
    if (has_classes && e[0].size.high == 0) {
        e[0].size.high = e[1].size.low;
    }
    for (size_t i = 0; i < s->count; i++) {
        if (has_classes && e[i].size.low == e[i].size.high) {
            return REFUSE(why, "%g um is one size among classes; give it two ends, or write it as < or >",
                          1e6 * e[i].size.low);
        }
        if (i > 0 && (e[i].size.low == e[i - 1].size.low || e[i].size.low < e[i - 1].size.high * (1 - 1e-9))) {
            return REFUSE(why, "the size %g um is listed twice; keep one row for it", 1e6 * e[i].size.low);
        }
    }
    return true;
}

static bool goes_one_way(const size_series *s) {
    bool rises = false;
    bool falls = false;
    /* A running total of what is retained is often left at 0 for the pan. */
    const size_t first = s->entries[0].size.low == 0 && s->entries[0].amount == 0 && s->count > TELLING_RUN;
    for (size_t i = first + 1; i < s->count; i++) {
        rises = rises || s->entries[i].amount > s->entries[i - 1].amount;
        falls = falls || s->entries[i].amount < s->entries[i - 1].amount;
    }
    return s->count >= TELLING_RUN && rises != falls;
}

static void insert_first(size_series *s, size_entry entry) {
    memmove(s->entries + 1, s->entries, s->count++ * sizeof *s->entries);
    s->entries[0] = entry;
}

static bool check_parts(size_series *s, const sieve_hints *hints, sieve_analysis *analysis, message *why) {
    if (s->amounts.density != PER_CLASS) {
        return true;
    }
    double total = 0;
    for (size_t i = 0; i < s->count; i++) {
        total += s->entries[i].amount;
    }
    if (goes_one_way(s) && s->amounts.kind == AMOUNT_UNSAID) {
        return REFUSE(why,
                      "the amounts under \"%.60s\" only go one way, so they may be a running total; say which with "
                      "--sieve-amounts retained, passing or oversize",
                      s->label);
    }
    if (goes_one_way(s) && hints->amounts == AMOUNTS_AS_HEADED && !s->amounts.is_percent && !s->amounts.is_fraction) {
        analysis->caution = "the amounts only go one way, but are read as headed; for a running total add "
                            "--sieve-amounts passing or oversize";
    }
    if (s->amounts.is_percent && fabs(total - 1) <= 0.01) {
        analysis->caution = "the percentages add up to 1, so they are read as parts of 1";
        return true;
    }
    const double sum = total;
    total *= s->amounts.is_fraction && total < 10 ? 100 : 1;
    const bool is_of_whole = s->amounts.is_percent || s->amounts.is_fraction;
    const size_span finest = s->entries[0].size;
    if (is_of_whole && total < 99.5 && total > 0 && finest.low > 0 && s->role != HOLDS_UPPER && s->role != HOLDS_MEAN) {
        insert_first(s, (size_entry){{0, finest.high > finest.low ? finest.low : 0}, sum * (100 - total) / total});
        analysis->caution = "there is no pan, and the parts fall short of 100%, so the rest is taken to be in the pan";
        return true;
    }
    return !is_of_whole || fabs(total - 100) <= fmin(0.5 * (double)s->count, 2) ||
           REFUSE(why,
                  "the parts add up to %g%%, not 100%%; check for a missing row, or if they are a running total add "
                  "--sieve-amounts passing or oversize",
                  total);
}

static double whole_of(const size_series *s, sieve_analysis *analysis) {
    const double most = fmax(s->entries[0].amount, s->entries[s->count - 1].amount);
    if (s->amounts.has_mass_unit || (!s->amounts.is_percent && most > 101)) {
        return most;
    }
    if (s->amounts.is_percent && most == 1) {
        analysis->caution = "the running percentage ends at 1, so it is read as parts of 1";
        return 1;
    }
    return s->amounts.is_percent || most > 1.01 ? 100 : 1;
}

/* Beside classes, what passes usually belongs to a class's top, and what is retained to its bottom. One that starts at
 * 0 and never reaches the whole belongs to the other edge. Returns whether it passes, and belongs to the top. */
static bool settle_edge(size_series *s, double whole, sieve_analysis *analysis) {
    size_entry *e = s->entries;
    const bool passes = s->amounts.kind == AMOUNT_PASSING;
    const double start = e[passes ? 0 : s->count - 1].amount;
    const double end = e[passes ? s->count - 1 : 0].amount;
    const bool is_other = s->is_at_other_edge || (start == 0 && end < 0.995 * whole);
    if (start == 0 && !is_other) {
        analysis->assumption = passes ? "what passes belongs to the top of its class"
                                      : "what is retained belongs to the bottom of its class";
    }
    for (size_t i = 0; is_other && !passes && i < s->count; i++) {
        e[i].amount = whole - e[i].amount;
    }
    s->amounts.kind = is_other ? AMOUNT_PASSING : s->amounts.kind;
    return passes != is_other;
}

/* Turns running totals into the part in each entry. With has_spans, an entry stands for a whole class. */
static bool take_differences(size_series *s, bool has_spans, sieve_analysis *analysis, message *why) {
    size_entry *e = s->entries;
    const double whole = whole_of(s, analysis);
    const bool is_at_top = has_spans && (s->role == HOLDS_MEAN || settle_edge(s, whole, analysis));
    const bool passes = s->amounts.kind == AMOUNT_PASSING;
    const double at_zero = passes ? 0 : whole;
    if (passes && is_at_top) {
        const double end = e[s->count - 1].size.high;
        e[s->count] = (size_entry){{end, INFINITY}, e[s->count - 1].amount};
        for (size_t i = s->count++; i-- > 0;) {
            e[i].amount = i > 0 ? e[i - 1].amount : 0;
        }
    } else if (e[0].size.low > 0) {
        insert_first(s, (size_entry){{0, has_spans ? e[0].size.low : 0}, at_zero});
    }
    if (fmax(e[0].amount, e[s->count - 1].amount) > 1.01 * whole || fabs(e[0].amount - at_zero) > 0.01 * whole) {
        return REFUSE(why, "a running total goes from 0 to 100%%, and nothing passes the pan; --sieve-amounts says "
                           "what the column holds");
    }
    for (size_t i = 0; i < s->count; i++) {
        const double beyond = i + 1 < s->count ? e[i + 1].amount : (passes ? fmax(whole, e[i].amount) : 0);
        e[i].amount = passes ? beyond - e[i].amount : e[i].amount - beyond;
        if (e[i].amount < 0) {
            return REFUSE(
                why,
                "the running total goes the wrong way above %g um; check that row, or say what the column holds "
                "with --sieve-amounts",
                1e6 * e[i].size.low);
        }
    }
    return true;
}

/* Gives each single size the class that it stands for. */
static void widen(size_series *s) {
    size_entry *e = s->entries;
    for (size_t i = 0; s->role != HOLDS_UPPER && i < s->count; i++) {
        e[i].size.high = i + 1 < s->count ? e[i + 1].size.low : INFINITY;
    }
    for (size_t i = 0; s->role == HOLDS_UPPER && i < s->count; i++) {
        e[i].size.low =
            i > 0 ? e[i - 1].size.high : (s->starts_above_zero ? e[0].size.high * e[0].size.high / e[1].size.high : 0);
    }
}

/* The mass in a class of this size, but for a constant factor. A class that has only a mean reaches halfway to the
 * next. */
static double mass_in(const size_series *s, size_t i, fbr_size_edges edges, double size) {
    const size_entry *e = s->entries;
    if (s->role == HOLDS_MEAN && s->count > 1) {
        const double below = i > 0 ? e[i - 1].size.low : size * size / e[1].size.low;
        const double above = i + 1 < s->count ? e[i + 1].size.low : size * size / e[i - 1].size.low;
        edges = (fbr_size_edges){sqrt(below * size), sqrt(size * above)};
    }
    const double widths[] = {[PER_CLASS] = 1,
                             [PER_SIZE] = edges.high - edges.low,
                             [PER_LOG_SIZE] = log(edges.high / (edges.low > 0 ? edges.low : size))};
    const double to_mass = s->amounts.is_count ? size * size * size : (s->amounts.is_surface ? size : 1);
    return e[i].amount * widths[s->amounts.density] * to_mass;
}

static bool weigh(const size_series *s, pool *memory, fbr_sizes *sizes, message *why) {
    fbr_size_class *classes = pool_take(memory, s->count, sizeof *classes);
    fbr_size_edges *edges = pool_take(memory, s->count, sizeof *edges);
    if (!classes || !edges) {
        return NO_MEMORY(why);
    }
    double total = 0;
    *sizes = (fbr_sizes){classes, 0, false, s->role == HOLDS_MEAN ? NULL : edges};
    for (const size_entry *e = s->entries; e < s->entries + s->count; e++) {
        const bool is_open = isinf(e->size.high);
        const double size = (e->size.low + (is_open ? sqrt(2) * e->size.low : e->size.high)) / 2;
        if (e->amount > 0 &&
            (!(size > 0 && isfinite(size)) || (s->role == HOLDS_MEAN && e->size.low != e->size.high))) {
            return REFUSE(why, "part of the powder has no size, as on a pan among class means; give it one, or use "
                               "--sieve-sizes aperture");
        }
        if (e->amount > 0) {
            sizes->open_top = is_open;
            edges[sizes->count] = (fbr_size_edges){e->size.low, is_open ? sqrt(2) * e->size.low : e->size.high};
            classes[sizes->count] =
                (fbr_size_class){size, mass_in(s, (size_t)(e - s->entries), edges[sizes->count], size)};
            total += classes[sizes->count++].fraction;
        }
    }
    for (size_t i = 0; i < sizes->count; i++) {
        classes[i].fraction /= total;
    }
    return sizes->count > FBR_MAX_SIZE_CLASSES
               ? REFUSE(why, "there are more size classes than the limit of 10000")
               : (total > 0 && isfinite(total)) || REFUSE(why, "the sieves hold no mass");
}

static const char *reading_of(const size_series *s, const char *sizes, size_t classes, pool *memory) {
    static const char *const kinds[] = {[AMOUNT_UNSAID] = "in each class",
                                        [AMOUNT_EACH] = "in each class",
                                        [AMOUNT_RUNNING] = "",
                                        [AMOUNT_PASSING] = "that passes, as a running total",
                                        [AMOUNT_OVERSIZE] = "retained, as a running total"};
    message words;
    message_clear(&words);
    const amount_heading *h = &s->amounts;
    say(&words, "The size table was read as %s, with \"%.60s\" as the %s %s", sizes, s->label,
        h->is_count ? "number of particles" : (h->is_surface ? "surface" : "mass"),
        h->density == PER_CLASS ? kinds[h->kind] : "over each class's width");
    say(&words, "%s. That gives %zu class%s.",
        h->is_count ? ", weighted by size cubed" : (h->is_surface ? ", weighted by size" : ""), classes,
        classes == 1 ? "" : "es");
    return pool_copy(memory, words.text);
}

bool size_classes_of(size_series *s, const sieve_hints *hints, pool *memory, sieve_analysis *analysis, message *why) {
    static const char *const roles[] = {[HOLDS_MESH] = "sieve numbers",
                                        [HOLDS_MEAN] = "the mean size of each class",
                                        [HOLDS_UPPER] = "the upper size of each class",
                                        [HOLDS_LOWER] = "the lower size of each class",
                                        [HOLDS_APERTURE] = "sieve apertures"};
    *analysis = (sieve_analysis){0};
    if (s->count == 0) {
        return REFUSE(why, "there are no sizes below the header");
    }
    const bool has_classes = settle_bounds(s);
    take_hints(s, hints);
    if (s->amounts.foreign) {
        return REFUSE(why,
                      "\"%.60s\" is a share of %s, which cannot be turned into mass; export the distribution by volume",
                      s->label, s->amounts.foreign);
    }
    const char *sizes = has_classes ? "size classes" : roles[s->role];
    qsort(s->entries, s->count, sizeof *s->entries, by_size);
    if (!check_order(s, has_classes, why)) {
        return false;
    }
    if (s->amounts.kind == AMOUNT_RUNNING) {
        s->amounts.kind = s->entries[s->count - 1].amount >= s->entries[0].amount ? AMOUNT_PASSING : AMOUNT_OVERSIZE;
    }
    s->role = has_classes || (is_running(s) && s->role == HOLDS_UPPER) ? HOLDS_APERTURE : s->role;
    const bool has_spans = has_classes || s->role == HOLDS_MEAN;
    const amount_kind kind = s->amounts.kind;
    if (is_running(s) ? !take_differences(s, has_spans, analysis, why) : !check_parts(s, hints, analysis, why)) {
        return false;
    }
    s->amounts.kind = kind;
    if (!has_spans) {
        widen(s);
    }
    if (!weigh(s, memory, &analysis->sizes, why)) {
        return false;
    }
    analysis->why_implausible =
        s->amounts.is_gross ? "the chosen column seems to include the tray's own mass; the mass retained is the net"
                            : NULL;
    analysis->reading = reading_of(s, sizes, analysis->sizes.count, memory);
    return analysis->reading || NO_MEMORY(why);
}
