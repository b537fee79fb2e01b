#include "study/sweep.h"

#include "base/number.h"
#include "tables/text_file.h"

#include <string.h>

input_value sweep_value(const sweep *s, size_t i) {
    input_value v = s->kind == SWEEP_LIST ? s->items[i] : s->first;
    v.number = sweep_number(s, i);
    return v;
}

/* Reads the numbers of one text, in their order. */
typedef struct {
    const quantity *q;
    unit shared; /* of every number without its own */
    const char *shared_text;
    const char *earlier; /* the last unit so far; it matters only if none is shared */
    message *why;
} number_series;

static const char *unit_part(const char *text) {
    double number = 0;
    text = skip_blanks(text);
    return skip_blanks(text + fraction_read(text, &number));
}

/* The unit after the last number holds for every number without one. */
static bool share_unit(number_series *n, const char *last) {
    double number = 0;
    n->shared_text = is_numeric(n->q) ? unit_part(last) : "";
    return !is_numeric(n->q) || measure_read(n->q, last, &number, &n->shared, n->why);
}

/* In a step or a spread, degrees and gauge pressures are differences. */
static bool read_in(const number_series *n, const char *text, unit u, bool is_difference, input_value *v) {
    double number = 0;
    if (!is_difference) {
        return value_read(n->q, text, u, v, n->why);
    }
    if (!measure_read(n->q, text, &number, &u, n->why)) {
        return false;
    }
    u.offset = 0;
    *v = value_in_unit(number, &u);
    return u.mesh == MESH_NONE || REFUSE(n->why, "sieve numbers are not evenly spaced; list them, as in 40,60,80mesh");
}

/* Refuses a bare number that would be another in the unit before it. A percentage is only a way to write a number. */
static bool read_next(number_series *n, const char *text, bool is_difference, input_value *v) {
    if (!read_in(n, text, n->shared, is_difference, v)) {
        return false;
    }
    if (!is_numeric(n->q) || n->q->dimension == PURE || *n->shared_text) {
        return true;
    }
    if (*unit_part(text) || !n->earlier) {
        n->earlier = *unit_part(text) ? unit_part(text) : NULL;
        return true;
    }
    unit u;
    double number = 0;
    (void)unit_read(n->earlier, n->q->dimension, &u, n->why);
    (void)fraction_read(skip_blanks(text), &number);
    u.offset = is_difference ? 0 : u.offset;
    const char *si = unit_label(n->q->dimension, UNITS_SI);
    return (unit_to_si(&u, number) == v->number && u.mesh == MESH_NONE && (u.basis == v->basis || number == 0)) ||
           REFUSE(n->why, "%.30s has no unit, so it could be %.30s%.30s or %.30s%s; write the one that you mean", text,
                  text, n->earlier, text, si + (*si == '1'));
}

/* Zero is zero on any basis. */
static bool are_comparable(input_value *a, input_value *b, message *why) {
    a->basis = a->number == 0 ? b->basis : a->basis;
    b->basis = b->number == 0 ? a->basis : b->basis;
    return (a->basis == b->basis && (a->order == b->order || isnan(a->order) || isnan(b->order))) ||
           REFUSE(why, "its units are of different kinds; give the numbers in one unit");
}

static bool split_span(number_series *n, char *text, input_value *low, input_value *high) {
    char *dots = strstr(text, "..");
    if (!dots || dots[2] == '.') {
        return REFUSE(n->why, "write a range as LOW..HIGH, such as 0.1..0.5");
    }
    *dots = '\0';
    return share_unit(n, dots + 2) && read_next(n, text, false, low) && read_next(n, dots + 2, false, high) &&
           are_comparable(low, high, n->why);
}

bool span_read(const quantity *q, const char *text, pool *memory, input_value *low, input_value *high, message *why) {
    char *copy = pool_copy(memory, text);
    return copy ? split_span(&(number_series){q, unit_si(), "", NULL, why}, copy, low, high) : NO_MEMORY(why);
}

static bool is_close(double a, double b) {
    return fabs(a - b) <= 1e-15 * fabs(b);
}

/* Counts in whole decimals where that gives the same ends, so that 0.5:0.05:0.95 has 0.6 and not 0.6000000000000001. */
static void space_evenly(sweep *s, double from, double to) {
    const double steps = fmax((double)s->count - 1, 1);
    s->start = from;
    s->step = (to - from) / steps;
    s->scale = 1;
    double scale = 1;
    for (int places = 0; places <= 15 && fmax(fabs(from), fabs(to)) * scale < 1e12; places++) {
        const double start = round(from * scale);
        const double step = round(s->step * scale);
        if (is_close(start / scale, from) && is_close((start + steps * step) / scale, to)) {
            s->start = start;
            s->step = step;
            s->scale = scale;
            return;
        }
        scale *= 10;
    }
}

static bool set_count(sweep *s, double count, message *why) {
    if (!(count <= MAX_CASES)) {
        return REFUSE(why, "that is more than the limit of 10^9 cases in a sweep; use fewer points");
    }
    s->count = (size_t)count;
    return true;
}

static bool read_points(number_series *n, char *text, sweep *s, message *why) {
    char *at = strrchr(text, '@');
    double count = 0;
    const size_t length = at ? number_read(at + 1, &count) : 0;
    const char *spacing = at ? skip_blanks(at + 1 + length) : "";
    if (length == 0 || !(count >= 1) || count != floor(count) || (*spacing && !same_name(spacing, "log"))) {
        return REFUSE(why, "a range needs a whole number of points, as in 0.1..0.5@41 or 0.1..10@21log");
    }
    *at = '\0';
    input_value high;
    if (!split_span(n, text, &s->first, &high) || !set_count(s, count, why)) {
        return false;
    }
    s->kind = *spacing ? SWEEP_LOG : SWEEP_LINEAR;
    s->last = high.number;
    if (count == 1 && high.number != s->first.number) {
        return REFUSE(why, "a range needs at least 2 points");
    }
    if (s->kind == SWEEP_LINEAR) {
        space_evenly(s, s->first.number, s->last);
    } else if (s->first.number > 0 && s->last > 0) {
        space_evenly(s, log10(s->first.number), log10(s->last));
    } else {
        return REFUSE(why, "both ends of a log range must be above 0");
    }
    return isfinite(s->step) || REFUSE(why, "the range is too wide");
}

static bool read_free(number_series *n, char *text, sweep *s, message *why) {
    input_value high;
    if (!split_span(n, text, &s->first, &high)) {
        return false;
    }
    s->is_free = true;
    s->last = fmax(s->first.number, high.number);
    s->first.number = fmin(s->first.number, high.number);
    return (s->first.number < s->last && isfinite(s->last - s->first.number)) ||
           REFUSE(why, "a range needs two different ends");
}

bool refuse_free(message *why) {
    return REFUSE(why, "a range needs a whole number of points, as in 0.1..0.5@41 or 0.1..10@21log; without one it is "
                       "for --minimize or --maximize");
}

static bool read_steps(number_series *n, char *text, sweep *s, message *why) {
    const char *from = next_item(&text, ':');
    const char *by = next_item(&text, ':');
    const char *to = next_item(&text, ':');
    if (!to || text) {
        return REFUSE(why, "write a sweep as START:STEP:STOP, such as 0.5:0.05:0.95");
    }
    input_value stop;
    input_value step;
    if (!share_unit(n, to) || !read_next(n, from, false, &s->first) || !read_next(n, by, true, &step) ||
        !read_next(n, to, false, &stop) || !are_comparable(&step, &stop, why) ||
        !are_comparable(&s->first, &stop, why)) {
        return false;
    }
    const double exact_steps = (stop.number - s->first.number) / step.number;
    if (step.number == 0 || !isfinite(step.number) || !(exact_steps >= 0)) {
        return REFUSE(why, "that step never leads from the start to the stop; the order is START:STEP:STOP");
    }
    const double slack = fmin(1e-9 + 1e-15 * (fabs(s->first.number) + fabs(stop.number)) / fabs(step.number), 0.25);
    const double steps = floor(exact_steps + slack);
    if (steps == 0 && exact_steps > 0 && fabs(step.number) > fabs(stop.number)) {
        return REFUSE(why, "the step is larger than the stop; the order is START:STEP:STOP");
    }
    if (!set_count(s, steps + 1, why)) {
        return false;
    }
    s->kind = SWEEP_LINEAR;
    space_evenly(s, s->first.number,
                 exact_steps - steps <= slack ? stop.number : s->first.number + steps * step.number);
    s->last = exact_steps - steps <= slack ? stop.number : (s->start + steps * s->step) / s->scale;
    return true;
}

/* Two whole numbers of one length, such as 80,90%. Of three digits, only temperatures: 101,325 is a pressure. */
static bool is_pair_of_like_numbers(const quantity *q, const char *text) {
    const size_t length = strspn(text, "0123456789");
    const char *second = text + length + 1;
    if (length < 2 || text[length] != ',' || strspn(second, "0123456789") != length || *text == '0' || *second == '0') {
        return false;
    }
    double number = 0;
    return !strchr(second, ',') && number_read(second, &number) == length &&
           (length != 3 || q->dimension == TEMPERATURE);
}
/* Refuses a list that could be one number written with a comma. */
static bool check_commas(const quantity *q, const char *text, message *why) {
    const char *const digits = "0123456789";
    const char *start = text + (*text == '-' || *text == '+');
    const size_t whole = strspn(start, digits);
    const char *comma = strchr(text, ',');
    const size_t after = strspn(comma + 1, digits);
    const char *rest = comma + 1 + after;
    const bool is_plain = whole > 0 && start + whole == comma && after > 0;
    const bool may_group = is_plain && *start != '0' && whole <= 3 && after == 3;
    const bool is_last = !strchr(rest, ',');
    const int before = (int)(comma - text);
    if (may_group && (is_last || comma[1] == '0' || strstr(rest, ",00"))) {
        say(why, "this could be one number or a list; write ");
        for (const char *at = text; *at; at++) {
            say(why, "%.*s", *at != ',', at);
        }
        if (is_last && *rest != '.') {
            say(why, " or %.*s.%.40s", before, text, comma + 1);
        }
        return REFUSE(why, " for one number, or %.*s.0,%.40s for a list", before, text, comma + 1);
    }
    if (is_plain && is_last && *rest != '.' && q->kind != WHOLE) {
        return REFUSE(why,
                      "this could be one number or a list; write %.*s.%.40s for one number, or %.*s.0,%.40s for a list",
                      before, text, comma + 1, before, text, comma + 1);
    }
    const bool is_continental = *start != '0' && whole >= 1 && whole <= 3 && start[whole] == '.' &&
                                start + whole + 4 == comma && after > 0 && is_last && *rest != '.';
    return !is_continental ||
           REFUSE(why,
                  "this could be one number or a list; write %.*s%.3s.%.40s for one number, or %.*s0,%.40s for a list",
                  before - 4, text, comma - 3, comma + 1, before, text, comma + 1);
}

static bool read_list(number_series *n, char *text, pool *memory, sweep *s, message *why) {
    const bool is_pair = is_numeric(n->q) && is_pair_of_like_numbers(n->q, text);
    s->is_doubtful_list = is_pair && n->q->kind != WHOLE;
    if ((is_numeric(n->q) && !is_pair && !check_commas(n->q, text, why)) || !share_unit(n, strrchr(text, ',') + 1)) {
        return false;
    }
    s->kind = SWEEP_LIST;
    for (const char *comma = strchr(text, ','); comma; comma = strchr(comma + 1, ',')) {
        s->count++;
    }
    s->items = pool_take(memory, s->count, sizeof *s->items);
    if (!s->items) {
        return NO_MEMORY(why);
    }
    for (size_t i = 0; i < s->count; i++) {
        if (!read_next(n, next_item(&text, ','), false, &s->items[i])) {
            return false;
        }
    }
    s->first = s->items[0];
    return true;
}

static bool read_uncertain(number_series *n, char *text, char *sign, sweep *s, message *why) {
    const quantity *q = n->q;
    const char *width = trim(sign + (starts_with(sign, "+/-") ? 3 : 2));
    *sign = '\0';
    double percent = 0;
    const bool is_relative = number_read(width, &percent) > 0 && strcmp(unit_part(width), "%") == 0;
    input_value spread = value_of(0);
    if (q->kind == WHOLE) {
        return REFUSE(why, "a whole number cannot be uncertain; sweep it instead");
    }
    if (!share_unit(n, is_relative ? text : width) || !read_next(n, text, false, &s->first) ||
        (!is_relative && (!read_next(n, width, true, &spread) || !are_comparable(&spread, &s->first, why)))) {
        return false;
    }
    s->is_uncertain = true;
    s->spread = is_relative ? fabs(s->first.number) * percent / 100 : spread.number;
    if (!(s->spread >= 0)) {
        return REFUSE(why, "the uncertainty must be 0 or more");
    }
    return (value_check_range(q, s->first.number - s->spread, why) &&
            value_check_range(q, s->first.number + s->spread, why)) ||
           REFUSE_AT(why, "the uncertainty is too wide: ");
}

static bool read_any(number_series *n, char *text, pool *memory, sweep *s, message *why) {
    static const char *const signs[] = {"+-", "+/-", "\xc2\xb1"};
    const quantity *q = n->q;
    for (size_t i = 0; is_numeric(q) && i < COUNT(signs); i++) {
        char *sign = strstr(text, signs[i]);
        if (sign) {
            return read_uncertain(n, text, sign, s, why);
        }
    }
    if (is_numeric(q) && strstr(text, "..") && !strpbrk(text, ":@")) {
        return read_free(n, text, s, why);
    }
    if (is_numeric(q) && (strstr(text, "..") || strchr(text, ':'))) {
        return strchr(text, ':') ? read_steps(n, text, s, why) : read_points(n, text, s, why);
    }
    if (strchr(text, ',') && q->kind != SIZES && q->kind != KINETICS && !(q->traits & ONE_TEXT) &&
        !(is_file(q->kind) && file_is_readable(text))) {
        return read_list(n, text, memory, s, why);
    }
    n->shared_text = is_numeric(q) ? unit_part(text) : "";
    return value_read(q, text, n->shared, &s->first, why);
}

bool sweep_read(const quantity *q, const char *typed, unit usual, pool *memory, sweep *s, message *why) {
    *s = (sweep){.kind = SWEEP_ONE, .count = 1};
    number_series n = {q, usual, "", NULL, why};
    char *text = pool_copy(memory, typed);
    const bool is_read = text ? read_any(&n, trim(text), memory, s, why) : NO_MEMORY(why);
    s->unit_text = n.shared_text;
    return is_read;
}
