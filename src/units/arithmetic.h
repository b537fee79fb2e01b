/* The plain arithmetic of a worked solution. */
#ifndef FBR_UNITS_ARITHMETIC_H
#define FBR_UNITS_ARITHMETIC_H

typedef struct {
    double value;
    double rounding; /* a bound on what the rounding of each number and operation has done to it */
} rounded;

/* Numbers, + - * / ^, brackets, sqrt, exp, ln and pi. NaN for anything else. */
rounded arithmetic_rounded(const char *text);

static inline double arithmetic_value(const char *text) {
    return arithmetic_rounded(text).value;
}

#endif
