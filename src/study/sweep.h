/* What a flag's text can be: one value, many, or one with an uncertainty. */
#ifndef FBR_STUDY_SWEEP_H
#define FBR_STUDY_SWEEP_H

#include "base/pool.h"
#include "case/value.h"

#define MAX_CASES 1e9

typedef struct {
    enum { SWEEP_ONE, SWEEP_LIST, SWEEP_LINEAR, SWEEP_LOG } kind;
    size_t count;
    input_value first;
    const char *unit_text; /* that of the last number, as typed; may be empty */
    bool is_free;          /* a range with no count, from `first` to `last`, for an optimum */
    bool is_uncertain;
    bool is_doubtful_list; /* such as 80,90, which could have been one number */
    double spread;         /* half the width of its range, in SI */
    input_value *items;    /* of a list */
    /* Point i is (start + i step)/scale, or 10 to that power; the last is exactly `last`. */
    double start, step, scale, last;
} sweep;

/* A number with no unit, and none after it, is in `usual`. Values that are text, and lists, live in the pool. */
bool sweep_read(const quantity *q, const char *text, unit usual, pool *memory, sweep *s, message *why);

/* For a free range where there is no optimum to find. */
bool refuse_free(message *why);

/* Reads LOW..HIGH. */
bool span_read(const quantity *q, const char *text, pool *memory, input_value *low, input_value *high, message *why);

static inline double sweep_number(const sweep *s, size_t i) {
    if (s->kind == SWEEP_LIST) {
        return s->items[i].number;
    }
    if (i == 0 || i + 1 == s->count) {
        return i == 0 ? s->first.number : s->last;
    }
    const double place = (s->start + (double)(long)i * s->step) / s->scale;
    return s->kind == SWEEP_LOG ? pow(10, place) : place;
}

input_value sweep_value(const sweep *s, size_t i);

#endif
