#include "text/arithmetic.h"

#include "numeric/function.h"
#include "text/number.h"
#include "text/words.h"

#include <math.h>

/* Recursive descent. The text is fbr's own, so its depth is small. A fault makes the value NaN. */
/* NOLINTBEGIN(misc-no-recursion) */
static double read_sum(const char **at);

static bool accept(const char **at, char sign) {
    *at = skip_blanks(*at);
    const bool is_there = **at == sign;
    *at += is_there;
    return is_there;
}

static double read_atom(const char **at) {
    static const struct {
        const char *name;
        size_t length;
        double (*of)(double);
    } functions[] = {{"sqrt(", 4, sqrt}, {"exp(", 3, exp}, {"ln(", 2, log}};
    if (accept(at, '(')) {
        const double inside = read_sum(at);
        return accept(at, ')') ? inside : NAN;
    }
    for (size_t i = 0; i < sizeof functions / sizeof *functions; i++) {
        if (starts_with(*at, functions[i].name)) {
            *at += functions[i].length;
            return functions[i].of(read_atom(at));
        }
    }
    if (starts_with(*at, "pi")) {
        *at += 2;
        return FBR_PI;
    }
    double number = NAN;
    *at += number_read(*at, &number);
    return number;
}

static double read_power(const char **at) {
    if (accept(at, '-')) {
        return -read_power(at);
    }
    const double base = read_atom(at);
    return accept(at, '^') ? pow(base, read_power(at)) : base;
}

static double read_product(const char **at) {
    double value = read_power(at);
    for (;;) {
        if (accept(at, '*')) {
            value *= read_power(at);
        } else if (accept(at, '/')) {
            value /= read_power(at);
        } else {
            return value;
        }
    }
}

static double read_sum(const char **at) {
    double value = read_product(at);
    for (;;) {
        if (accept(at, '+')) {
            value += read_product(at);
        } else if (accept(at, '-')) {
            value -= read_product(at);
        } else {
            return value;
        }
    }
}
/* NOLINTEND(misc-no-recursion) */

double arithmetic_value(const char *text) {
    const double value = read_sum(&text);
    return *text == '\0' ? value : NAN;
}
