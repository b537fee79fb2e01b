/* Decimal numbers to and from text. fbr never sets a locale, so the point is always `.`. */
#ifndef FBR_BASE_NUMBER_H
#define FBR_BASE_NUMBER_H

#include <stddef.h>

enum { NUMBER_SIZE = 40 };

/* Reads the number at the start of text, and returns its length; 0 if there is none.
 * A number that a double cannot hold reads as NaN. */
size_t number_read(const char *text, double *number);

/* The same, or a fraction such as 2/3. */
size_t fraction_read(const char *text, double *number);

/* Writes a finite number exactly as "%.*g" does, for 1 to 17 digits. Returns the length. */
size_t number_write(char to[NUMBER_SIZE], double number, int digits);

/* With the fewest digits that read back as the same number. */
size_t number_write_exact(char to[NUMBER_SIZE], double number);

/* A number as a value, for use inside a call. */
typedef struct {
    char text[NUMBER_SIZE];
} numeral;

numeral numeral_of(double number, int digits);

/* As numeral_of, but 42020 in place of 4.202e+04. */
numeral numeral_for_reading(double number, int digits);

numeral numeral_exact(double number);

#endif
