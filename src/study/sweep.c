#include "study/sweep.h"

#include "text/number.h"
#include "text/table.h"

#include <string.h>

input_value sweep_value(const sweep *s, size_t i) {
    input_value v = s->kind == SWEEP_LIST ? s->items[i] : s->first;
    v.number = sweep_number(s, i);
    return v;
}

/* The unit after the last number, which holds for every number without one. */
static bool read_shared_unit(const quantity *q, const char *last, unit *u, message *why) {
    double number = 0;
    *u = unit_si();
    return !is_numeric(q) || measure_read(q, last, &number, u, why);
}

/* A step or a spread, in which degrees and gauge pressures are differences. */
static bool read_difference(const quantity *q, const char *text, unit usual, input_value *v, message *why) {
    double number = 0;
    if (!measure_read(q, text, &number, &usual, why)) {
        return false;
    }
    usual.offset = 0;
    *v = value_in_unit(number, &usual);
    return true;
}

static bool are_comparable(input_value a, input_value b, message *why) {
    return (a.is_normal_flow == b.is_normal_flow && (a.order == b.order || isnan(a.order) || isnan(b.order))) ||
           REFUSE(why, "its units are of different kinds; give the numbers in one unit");
}

static bool read_ends(const quantity *q, const char *from, const char *to, input_value *low, input_value *high,
                      message *why) {
    unit shared;
    return read_shared_unit(q, to, &shared, why) && value_read(q, from, shared, low, why) &&
           value_read(q, to, shared, high, why) && are_comparable(*low, *high, why);
}

static bool split_span(const quantity *q, char *text, input_value *low, input_value *high, message *why) {
    char *dots = strstr(text, "..");
    if (!dots || dots[2] == '.') {
        return REFUSE(why, "write a range as LOW..HIGH, such as 0.1..0.5");
    }
    *dots = '\0';
    return read_ends(q, text, dots + 2, low, high, why);
}

bool span_read(const quantity *q, const char *text, pool *memory, input_value *low, input_value *high, message *why) {
    char *copy = pool_copy(memory, text);
    return copy ? split_span(q, copy, low, high, why) : NO_MEMORY(why);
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

static bool read_points(const quantity *q, char *text, sweep *s, message *why) {
    char *at = strrchr(text, '@');
    double count = 0;
    const size_t length = at ? number_read(at + 1, &count) : 0;
    const char *spacing = at ? skip_blanks(at + 1 + length) : "";
    if (length == 0 || !(count >= 1) || count != floor(count) || (*spacing && !same_name(spacing, "log"))) {
        return REFUSE(why, "a range needs a whole number of points, as in 0.1..0.5@41 or 0.1..10@21log");
    }
    *at = '\0';
    input_value high;
    if (!split_span(q, text, &s->first, &high, why) || !set_count(s, count, why)) {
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

static bool read_steps(const quantity *q, char *text, sweep *s, message *why) {
    const char *from = next_item(&text, ':');
    const char *by = next_item(&text, ':');
    const char *to = next_item(&text, ':');
    if (!to || text) {
        return REFUSE(why, "write a sweep as START:STEP:STOP, such as 0.5:0.05:0.95");
    }
    unit shared;
    input_value stop;
    input_value step;
    if (!read_ends(q, from, to, &s->first, &stop, why) || !read_shared_unit(q, to, &shared, why) ||
        !read_difference(q, by, shared, &step, why) || !are_comparable(step, stop, why)) {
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

static bool read_list(const quantity *q, char *text, pool *memory, sweep *s, message *why) {
    unit shared;
    if ((is_numeric(q) && !check_commas(q, text, why)) || !read_shared_unit(q, strrchr(text, ',') + 1, &shared, why)) {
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
        if (!value_read(q, next_item(&text, ','), shared, &s->items[i], why)) {
            return false;
        }
    }
    s->first = s->items[0];
    return true;
}

static bool read_uncertain(const quantity *q, char *text, char *sign, sweep *s, message *why) {
    const char *width = trim(sign + (starts_with(sign, "+/-") ? 3 : 2));
    *sign = '\0';
    double percent = 0;
    const size_t length = number_read(width, &percent);
    const bool is_relative = length > 0 && strcmp(skip_blanks(width + length), "%") == 0;
    unit shared = unit_si();
    input_value spread = value_of(0);
    if (q->kind == WHOLE) {
        return REFUSE(why, "a whole number cannot be uncertain; sweep it instead");
    }
    if (!is_relative &&
        (!read_shared_unit(q, width, &shared, why) || !read_difference(q, width, shared, &spread, why))) {
        return false;
    }
    if (!value_read(q, text, shared, &s->first, why) || (!is_relative && !are_comparable(spread, s->first, why))) {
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

bool sweep_read(const quantity *q, const char *typed, pool *memory, sweep *s, message *why) {
    *s = (sweep){.kind = SWEEP_ONE, .count = 1};
    char *text = pool_copy(memory, typed);
    if (!text) {
        return NO_MEMORY(why);
    }
    text = trim(text);
    if (is_numeric(q)) {
        static const char *const signs[] = {"+-", "+/-", "\xc2\xb1"};
        for (size_t i = 0; i < COUNT(signs); i++) {
            char *sign = strstr(text, signs[i]);
            if (sign) {
                return read_uncertain(q, text, sign, s, why);
            }
        }
        if (strstr(text, "..") || strchr(text, ':')) {
            return strchr(text, ':') ? read_steps(q, text, s, why) : read_points(q, text, s, why);
        }
    }
    if (strchr(text, ',') && q->kind != SIZES && !(q->kind == SIEVE && file_is_readable(text))) {
        return read_list(q, text, memory, s, why);
    }
    return value_read(q, text, unit_si(), &s->first, why);
}
