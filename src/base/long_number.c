#include "base/number.h"

#include "base/figures.h"

#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

/* A number is scaled to 17 digits in twice the precision of a double (Dekker 1971), which is good to 1e-13 of the last
 * digit. Whatever lies nearer than this to a decision is left to the C library. */
static const double ROUNDING_MARGIN = 1e-9;

typedef struct {
    double high, low;
} wide;

static wide halves_of(double x) {
    const double spread = 134217729.0 * x;
    const double high = spread - (spread - x);
    return (wide){high, x - high};
}

static wide exact_product(double a, double b) {
    const wide x = halves_of(a);
    const wide y = halves_of(b);
    const double product = a * b;
    return (wide){product, ((x.high * y.high - product) + x.high * y.low + x.low * y.high) + x.low * y.low};
}

static wide scaled_by_ten_to(double size, int power) {
    static const double exact[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
                                   1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    wide x = {size, 0};
    while (power != 0) {
        const int step = abs(power) < 22 ? abs(power) : 22;
        if (power > 0) {
            const wide product = exact_product(x.high, exact[step]);
            x = (wide){product.high, product.low + x.low * exact[step]};
        } else {
            const double quotient = x.high / exact[step];
            const wide back = exact_product(quotient, exact[step]);
            x = (wide){quotient, (x.high - back.high - back.low + x.low) / exact[step]};
        }
        power -= power > 0 ? step : -step;
    }
    return x;
}

/* The number is (whole + part) 10^(exponent - 16), where whole has 17 digits. */
typedef struct {
    uint64_t whole;
    double part;
    int exponent;
    double above, below; /* half the way to the next double on either side, on the same scale */
} expansion;

static bool expand(double size, expansion *e) {
    if (FLT_EVAL_METHOD != 0 || !(size > 1e-280 && size < 1e280)) {
        return false;
    }
    e->exponent = rough_power_of_ten(size);
    wide x = scaled_by_ten_to(size, 16 - e->exponent);
    if (x.high >= 1e17) {
        x = scaled_by_ten_to(size, 16 - ++e->exponent);
    }
    const int64_t carried = (int64_t)(x.low + 1024) - 1024;
    const int64_t stored = (int64_t)(bits_of(size) & ((UINT64_C(1) << 52) - 1));
    e->whole = (uint64_t)((int64_t)x.high + carried);
    e->part = x.low - (double)carried;
    e->above = x.high / (2 * ((double)stored + 0x1p52));
    e->below = stored == 0 ? e->above / 2 : e->above;
    return e->whole >= UINT64_C(10000000000000000) && e->whole < UINT64_C(100000000000000000);
}

/* To a multiple of `unit`. `moved` is by how much, or NaN for a near tie. */
static uint64_t rounded(const expansion *e, uint64_t unit, double *moved) {
    const uint64_t rest = e->whole % unit;
    const double past_half = (double)(2 * (int64_t)rest - (int64_t)unit) / 2 + e->part;
    const uint64_t whole = e->whole - rest + unit * (past_half > 0);
    *moved = fabs(past_half) < ROUNDING_MARGIN ? NAN : (double)((int64_t)whole - (int64_t)e->whole) - e->part;
    return whole;
}

/* Writes all seventeen, and returns how many come before the last zeros. */
static int write_figures(char *to, uint64_t whole) {
    const uint64_t middle = eight_digits(whole / 100000000 % 100000000);
    const uint64_t last = eight_digits(whole % 100000000);
    *to = (char)('0' + whole / UINT64_C(10000000000000000));
    store_digits(to + 1, middle);
    store_digits(to + 9, last);
    return 1 + (last != 0 ? 8 + significant_digits(last) : significant_digits(middle));
}

/* As "%.*g" lays it out. */
static size_t lay_out(char *to, bool is_negative, uint64_t whole, int exponent, int digits) {
    if (whole == UINT64_C(100000000000000000)) {
        whole /= 10;
        exponent++;
    }
    const bool has_exponent = exponent < -4 || exponent >= digits;
    const int before_point = has_exponent ? 1 : exponent + 1;
    *to = '-';
    char *end = to + is_negative;
    if (before_point <= 0) {
        memcpy(end, "0.000", 6);
        end += 2 - before_point;
        end += write_figures(end, whole);
    } else {
        const int count = write_figures(end + 1, whole);
        for (int i = 0; i < before_point; i++) {
            end[i] = end[i + 1];
            end[i + 1] = '.';
        }
        end += count > before_point ? count + 1 : before_point;
    }
    if (has_exponent) {
        *end++ = 'e';
        *end++ = exponent < 0 ? '-' : '+';
        *end = (char)('0' + abs(exponent) / 100);
        end += abs(exponent) >= 100;
        *end++ = (char)('0' + abs(exponent) / 10 % 10);
        *end++ = (char)('0' + abs(exponent) % 10);
    }
    *end = '\0';
    return (size_t)(end - to);
}

size_t number_write_long(char *to, double number, int digits) {
    expansion e;
    if (expand(fabs(number), &e)) {
        uint64_t unit = 1;
        double moved = NAN;
        for (int i = digits; i < 17; i++) {
            unit *= 10;
        }
        const uint64_t whole = rounded(&e, unit, &moved);
        if (!isnan(moved)) {
            return lay_out(to, number < 0, whole, e.exponent, digits);
        }
    }
    return (size_t)snprintf(to, NUMBER_SIZE, "%.*g", digits, number);
}

static size_t write_by_trial(char to[NUMBER_SIZE], double number) {
    size_t length = 0;
    for (int digits = fabs(number) < DBL_MIN ? 1 : 15; digits <= 17 && (length == 0 || strtod(to, NULL) != number);
         digits++) {
        length = number_write_long(to, number, digits);
    }
    return length;
}

/* How far a rounding is inside the numbers that read back as the same double. Negative outside them. */
static double room_left(const expansion *e, double moved) {
    const double above = e->above - moved;
    const double below = e->below + moved;
    return above < below ? above : below;
}

/* Any shorter form of a normal number is its 15 digits less their last zeros. */
size_t number_write_exact(char to[NUMBER_SIZE], double number) {
    expansion e;
    if (!expand(fabs(number), &e)) {
        return write_by_trial(to, number);
    }
    double moved[3];
    const uint64_t wholes[] = {rounded(&e, 100, &moved[0]), rounded(&e, 10, &moved[1]), rounded(&e, 1, &moved[2])};
    const double room_15 = room_left(&e, moved[0]);
    const double room_16 = room_left(&e, moved[1]);
    const int extra = (room_15 < 0) * (1 + (room_16 < 0)); /* digits; too random for a branch to be quick */
    if (fabs(room_15) > ROUNDING_MARGIN && fabs(room_16) > ROUNDING_MARGIN && !isnan(moved[extra])) {
        return lay_out(to, number < 0, wholes[extra], e.exponent, 15 + extra);
    }
    return write_by_trial(to, number);
}
