#include "io/number.h"

#include "io/words.h"

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { EXACT_POWERS = 22, POWER_BIAS = 40, FAST_DIGITS = 12 };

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

/* Rounds to `digits` digits in floating point, and is false wherever that could differ from exact rounding. */
static bool round_quickly(double size, int digits, uint64_t *mantissa, int *exponent) {
    if (digits > FAST_DIGITS || !(size >= 1e-25 && size < 1e25)) {
        return false;
    }
    uint64_t bits = 0;
    memcpy(&bits, &size, sizeof bits);
    /* 1233/4096 is log10(2). The bias of 4096 binary places keeps the product positive. */
    int power = (int)(((bits >> 52) + (4096 - 1023)) * 1233 >> 12) - 1233;
    power += size >= ten_to(power + 1);
    const double scaled = size * ten_to(digits - 1 - power);
    const int64_t nearest = (int64_t)(scaled + 0.5);
    if (fabs(scaled - (double)nearest) > 0.499) {
        return false;
    }
    const bool carries = (double)nearest >= ten_to(digits);
    *mantissa = (uint64_t)(carries ? (int64_t)ten_to(digits - 1) : nearest);
    *exponent = power + carries;
    return true;
}

static void write_pair(char *to, uint64_t pair) {
    static const char pairs[] = "00010203040506070809101112131415161718192021222324252627282930313233343536373839"
                                "40414243444546474849505152535455565758596061626364656667686970717273747576777879"
                                "8081828384858687888990919293949596979899";
    memcpy(to, pairs + 2 * pair, 2);
}

/* Writes the digits, with a point after the first `whole` of them, and returns the end without trailing zeros. */
static char *write_digits(char *to, uint64_t mantissa, int digits, int whole) {
    for (int i = digits - 1; i >= 0; i--) {
        to[i + (i >= whole)] = (char)('0' + mantissa % 10);
        mantissa /= 10;
    }
    to[whole] = '.';
    char *end = to + digits;
    while (*end == '0') {
        end--;
    }
    return end + (*end != '.');
}

size_t number_write(char to[NUMBER_SIZE], double number, int digits) {
    uint64_t mantissa = 0;
    int exponent = 0;
    if (!round_quickly(fabs(number), digits, &mantissa, &exponent)) {
        return (size_t)snprintf(to, NUMBER_SIZE, "%.*g", digits, number);
    }
    char *end = to + (number < 0);
    to[0] = '-';
    if (exponent < -4 || exponent >= digits) {
        end = write_digits(end, mantissa, digits, 1);
        end[0] = 'e';
        end[1] = exponent < 0 ? '-' : '+';
        write_pair(end + 2, (uint64_t)abs(exponent));
        end += 4;
    } else if (exponent < 0) {
        end = write_digits(end, mantissa, digits - exponent, 1);
    } else {
        end = write_digits(end, mantissa, digits, exponent + 1);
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
    for (int digits = 15; digits < 17; digits++) {
        const numeral n = numeral_of(number, digits);
        if (strtod(n.text, NULL) == number) {
            return n;
        }
    }
    return numeral_of(number, 17);
}
