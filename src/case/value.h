/* One value of a quantity, from its text. */
#ifndef FBR_CASE_VALUE_H
#define FBR_CASE_VALUE_H

#include "case/schema.h"

typedef struct {
    double number;    /* SI or as its basis says, a word's index, or a switch's 0 or 1 */
    const char *text; /* for the kinds that are text; the caller keeps it alive */
    const char *path; /* where a file was found, if not at `text` */
    double order;     /* the reaction order that its unit implies, or NaN */
    unit_basis basis;
} input_value;

static inline input_value value_of(double number) {
    return (input_value){number, NULL, NULL, NAN, BASIS_SI};
}

/* A number or a fraction, and the unit after it if there is one; without one, *u is left as it is. */
bool measure_read(const quantity *q, const char *text, double *number, unit *u, message *why);
input_value value_in_unit(double number, const unit *u);

/* A number with no unit of its own is in `usual`. The range is not checked. */
bool value_read(const quantity *q, const char *text, unit usual, input_value *v, message *why);

static inline bool is_outside_range(const quantity *q, double number) {
    return is_numeric(q) && (fbr_is_outside(number, q->range) || (q->kind == WHOLE && number != floor(number)));
}

static inline bool is_implausible(const quantity *q, double number) {
    return (fabs(number) < q->usual.low && number != 0) || (fabs(number) > q->usual.high && q->usual.high > 0);
}

bool value_check_range(const quantity *q, double number, message *why);

/* Says that a number in SI is implausible, and names the likely slip if it could have been typed bare. */
void say_implausible(const quantity *q, double number, bool may_be_bare, message *text);

/* "0.32 m", in SI. */
void say_measure(const quantity *q, double number, message *text);

/* "a, b or c" */
void say_words(const quantity *q, message *text);

#endif
