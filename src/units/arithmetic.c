#include "units/arithmetic.h"

#include "base/number.h"
#include "base/words.h"
#include "numeric/calculus.h"

#include <float.h>
#include <math.h>

/* A result, with the rounding that it inherits and its own. */
static rounded result_of(double value, double inherited) {
    return (rounded){value, inherited + DBL_EPSILON * fabs(value) + DBL_MIN};
}

static rounded combine(rounded a, char sign, rounded b) {
    switch (sign) {
    case '+':
    case '-':
        return result_of(sign == '+' ? a.value + b.value : a.value - b.value, a.rounding + b.rounding);
    case '*':
        return result_of(a.value * b.value, a.rounding * fabs(b.value) + b.rounding * (fabs(a.value) + a.rounding));
    case '/':
        return result_of(a.value / b.value,
                         (a.rounding + b.rounding * fabs(a.value / b.value)) / fmax(fabs(b.value) - b.rounding, 0));
    default:
        break;
    }
    const double power = pow(a.value, b.value);
    return result_of(power, fabs(pow(fabs(a.value) + a.rounding, b.value + b.rounding) - fabs(power)) +
                                fabs(pow(fabs(a.value) + a.rounding, b.value) - fabs(power)));
}

/* Recursive descent. The text is fbr's own, so its depth is small. A fault makes the value NaN. */
/* NOLINTBEGIN(misc-no-recursion) */
static rounded read_sum(const char **at);

static bool accept(const char **at, char sign) {
    *at = skip_blanks(*at);
    const bool is_there = **at == sign;
    *at += is_there;
    return is_there;
}

static rounded read_atom(const char **at) {
    static const struct {
        const char *name;
        size_t length;
        double (*of)(double);
    } functions[] = {{"sqrt(", 4, sqrt}, {"exp(", 3, exp}, {"ln(", 2, log}};
    if (accept(at, '(')) {
        const rounded inside = read_sum(at);
        return accept(at, ')') ? inside : (rounded){NAN, 0};
    }
    for (size_t i = 0; i < sizeof functions / sizeof *functions; i++) {
        if (starts_with(*at, functions[i].name)) {
            *at += functions[i].length;
            const rounded x = read_atom(at);
            const double value = functions[i].of(x.value);
            return result_of(value, fabs(functions[i].of(x.value + x.rounding) - value));
        }
    }
    if (starts_with(*at, "pi")) {
        *at += 2;
        return result_of(FBR_PI, 0);
    }
    double number = NAN;
    *at += number_read(*at, &number);
    return result_of(number, 0);
}

static rounded read_power(const char **at) {
    if (accept(at, '-')) {
        const rounded x = read_power(at);
        return (rounded){-x.value, x.rounding};
    }
    const rounded base = read_atom(at);
    return accept(at, '^') ? combine(base, '^', read_power(at)) : base;
}

static rounded read_product(const char **at) {
    rounded value = read_power(at);
    while (accept(at, '*') || accept(at, '/')) {
        const char sign = (*at)[-1];
        value = combine(value, sign, read_power(at));
    }
    return value;
}

static rounded read_sum(const char **at) {
    rounded value = read_product(at);
    while (accept(at, '+') || accept(at, '-')) {
        const char sign = (*at)[-1];
        value = combine(value, sign, read_product(at));
    }
    return value;
}
/* NOLINTEND(misc-no-recursion) */

rounded arithmetic_rounded(const char *text) {
    const rounded value = read_sum(&text);
    return *skip_blanks(text) ? (rounded){NAN, 0} : value;
}
