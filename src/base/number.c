#include "base/number.h"

#include "base/figures.h"
#include "base/words.h"

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { EXACT_POWERS = 22, POWER_BIAS = 40, FAST_DIGITS = 8 };

static const double NEAR_TIE = 1e-5; /* of the last digit; far more than the error of scaling */

#define TEN_POWERS(tens) \
    1e##tens##0, 1e##tens##1, 1e##tens##2, 1e##tens##3, 1e##tens##4, 1e##tens##5, 1e##tens##6, 1e##tens##7, \
        1e##tens##8, 1e##tens##9

static const double powers_of_ten[2 * POWER_BIAS] = {
    1e-40, 1e-39, 1e-38, 1e-37, 1e-36, 1e-35, 1e-34, 1e-33,         1e-32,         1e-31,         1e-30,
    1e-29, 1e-28, 1e-27, 1e-26, 1e-25, 1e-24, 1e-23, 1e-22,         1e-21,         1e-20,         1e-19,
    1e-18, 1e-17, 1e-16, 1e-15, 1e-14, 1e-13, 1e-12, 1e-11,         1e-10,         1e-9,          1e-8,
    1e-7,  1e-6,  1e-5,  1e-4,  1e-3,  1e-2,  1e-1,  TEN_POWERS(0), TEN_POWERS(1), TEN_POWERS(2), TEN_POWERS(3)};

static double ten_to(int exponent) {
    return powers_of_ten[exponent + POWER_BIAS];
}

typedef struct {
    uint64_t mantissa;
    int digits; /* significant ones, however many there are */
    long exponent;
} decimal;

static const char *read_digits(const char *at, bool is_fraction, decimal *d) {
    for (; is_digit(*at); at++) {
        d->digits += d->digits > 0 || *at != '0';
        d->mantissa = d->mantissa * 10 + (uint64_t)(*at - '0');
        d->exponent -= is_fraction;
    }
    return at;
}

static const char *read_exponent(const char *at, decimal *d) {
    if (lower_case(*at) != 'e') {
        return at;
    }
    const char *digit = at + 1 + (at[1] == '-' || at[1] == '+');
    if (!is_digit(*digit)) {
        return at;
    }
    long exponent = 0;
    for (; is_digit(*digit); digit++) {
        exponent = exponent < 100000000 ? exponent * 10 + (*digit - '0') : exponent;
    }
    d->exponent += at[1] == '-' ? -exponent : exponent;
    return digit;
}

size_t number_read(const char *text, double *number) {
    const bool has_typographic_minus = *text == '\xe2' && starts_with(text, "\xe2\x88\x92");
    const char *start = text + (has_typographic_minus ? 3 : *text == '-' || *text == '+');
    if (!is_digit(start[*start == '.'])) {
        return 0;
    }
    decimal d = {0, 0, 0};
    const char *end = read_digits(start, false, &d);
    end = read_exponent(*end == '.' ? read_digits(end + 1, true, &d) : end, &d);
    double size = 0;
    if (d.digits <= 15 && labs(d.exponent) <= EXACT_POWERS && FLT_EVAL_METHOD == 0) {
        /* Both factors are exact, so the one rounding is the right one (Clinger 1990). */
        const double power = ten_to((int)labs(d.exponent));
        size = d.exponent < 0 ? (double)d.mantissa / power : (double)d.mantissa * power;
    } else if (d.digits > 0) {
        size = strtod(start, NULL);
        size = size > 0 && isfinite(size) ? size : NAN;
    }
    *number = (has_typographic_minus || *text == '-') && size != 0 ? -size : size;
    return (size_t)(end - text);
}

size_t fraction_read(const char *text, double *number) {
    const size_t length = number_read(text, number);
    double below = 0;
    if (length == 0 || text[length] != '/' || !is_digit(text[length + 1])) {
        return length;
    }
    const size_t more = number_read(text + length + 1, &below);
    *number = isfinite(*number / below) ? *number / below : NAN;
    return length + 1 + more;
}

/* Rounds to `digits` digits in floating point, and is false wherever that could differ from exact rounding. */
static bool round_quickly(double size, int digits, uint64_t *mantissa, int *exponent) {
    if (FLT_EVAL_METHOD != 0 || digits > FAST_DIGITS || !(size >= 1e-25 && size < 1e25)) {
        return false;
    }
    int power = rough_power_of_ten(size);
    const double limit = ten_to(digits) - 0.5;
    double scaled = size * ten_to(digits - 1 - power);
    if (scaled >= limit) {
        if (scaled - limit < NEAR_TIE) {
            return false;
        }
        scaled = size * ten_to(digits - 2 - power++);
    }
    /* Adding 2^52 rounds to a whole number, and leaves that in the low bits. */
    const double shifted = scaled + 0x1p52;
    *mantissa = bits_of(shifted) & UINT32_MAX;
    *exponent = power;
    return fabs(scaled - (shifted - 0x1p52)) < 0.5 - NEAR_TIE;
}

/* With a point after the first `whole` digits, unless only zeros follow. Returns the end. */
static inline char *write_with_point(char *to, uint64_t digits, int whole) {
    const int count = significant_digits(digits);
    store_digits(to, digits);
    to[whole] = '.';
    store_digits(to + whole + 1, digits >> (8 * whole - 1) >> 1);
    return to + (count > whole ? count + 1 : whole);
}

size_t number_write(char to[NUMBER_SIZE], double number, int digits) {
    uint64_t mantissa = 0;
    int exponent = 0;
    if (!round_quickly(fabs(number), digits, &mantissa, &exponent)) {
        return number_write_long(to, number, digits);
    }
    const uint64_t figures = eight_digits(mantissa) >> 8 * (FAST_DIGITS - digits);
    char *end = to + (number < 0);
    to[0] = '-';
    if (exponent < -4 || exponent >= digits) {
        end = write_with_point(end, figures, 1);
        *end++ = 'e';
        *end++ = exponent < 0 ? '-' : '+';
        *end++ = (char)('0' + abs(exponent) / 10);
        *end++ = (char)('0' + abs(exponent) % 10);
    } else if (exponent < 0) {
        store_digits(end, 0);
        end[1] = '.';
        store_digits(end + 1 - exponent, figures);
        end += 1 - exponent + significant_digits(figures);
    } else {
        end = write_with_point(end, figures, exponent + 1);
    }
    *end = '\0';
    return (size_t)(end - to);
}

numeral numeral_of(double number, int digits) {
    numeral n;
    (void)number_write(n.text, number, digits);
    return n;
}

numeral numeral_for_reading(double number, int digits) {
    const numeral n = numeral_of(number, digits);
    return fabs(number) >= 1 && fabs(number) < 1e7 && strchr(n.text, 'e') ? numeral_of(strtod(n.text, NULL), 9) : n;
}

numeral numeral_exact(double number) {
    numeral n;
    (void)number_write_exact(n.text, number);
    return n;
}
