/* Decimal figures, eight at a time, for the writers of numbers. */
#ifndef FBR_BASE_FIGURES_H
#define FBR_BASE_FIGURES_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

static inline uint64_t bits_of(double x) {
    uint64_t bits = 0;
    memcpy(&bits, &x, sizeof bits);
    return bits;
}

/* The power of ten, or one less. 1233/4096 is log10(2), and a bias of 4096 binary places keeps it positive. */
static inline int rough_power_of_ten(double size) {
    return (int)(((bits_of(size) >> 52) + (4096 - 1023)) * 1233 >> 12) - 1233;
}

/* The eight digits of n < 1e8, one to a byte with the first in the lowest. Each line splits every group in two. */
static inline uint64_t eight_digits(uint64_t n) {
    const uint64_t fours = n / 10000 | (n % 10000) << 32;
    const uint64_t hundreds = (fours * 10486 >> 20) & UINT64_C(0x0000007f0000007f);
    const uint64_t twos = hundreds | (fours - 100 * hundreds) << 16;
    const uint64_t tens = (twos * 103 >> 10) & UINT64_C(0x000f000f000f000f);
    return tens | (twos - 10 * tens) << 8;
}

/* Compilers make this one store. */
static inline void store_digits(char *to, uint64_t digits) {
    const uint64_t text = digits | UINT64_C(0x3030303030303030);
    const unsigned char bytes[8] = {(unsigned char)text,         (unsigned char)(text >> 8),
                                    (unsigned char)(text >> 16), (unsigned char)(text >> 24),
                                    (unsigned char)(text >> 32), (unsigned char)(text >> 40),
                                    (unsigned char)(text >> 48), (unsigned char)(text >> 56)};
    memcpy(to, bytes, sizeof bytes);
}

/* Up to the last digit that is not 0, counted without a branch. */
static inline int significant_digits(uint64_t digits) {
    digits |= digits >> 8;
    digits |= digits >> 16;
    digits |= digits >> 32;
    const uint64_t ones = ((digits + UINT64_C(0x7f7f7f7f7f7f7f7f)) >> 7) & UINT64_C(0x0101010101010101);
    return (int)(ones * UINT64_C(0x0101010101010101) >> 56);
}

/* As number_write, for any number of digits. */
size_t number_write_long(char *to, double number, int digits);

#endif
