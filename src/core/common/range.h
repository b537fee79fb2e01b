/* The kinds of range that an input can have. */
#ifndef FBR_CORE_COMMON_RANGE_H
#define FBR_CORE_COMMON_RANGE_H

#include "fbr/rtd.h"

/* No physical input comes near these sizes, and within them the formulas keep their digits. */
#define FBR_TINY 1e-50
#define FBR_HUGE 1e50
#define FBR_BELOW_ONE (1 - 0x1p-53)

/* X(constant, low, high, words). Both ends belong to the range. */
#define FBR_RANGE_LIST(X) \
    X(FBR_POSITIVE, FBR_TINY, FBR_HUGE, "above 0") \
    X(FBR_NOT_NEGATIVE, 0, FBR_HUGE, "0 or more") \
    X(FBR_EITHER_SIGN, -FBR_HUGE, FBR_HUGE, "within 1e50 of 0") \
    X(FBR_FRACTION, 0, 1, "from 0 to 1") \
    X(FBR_OPEN_FRACTION, FBR_TINY, FBR_BELOW_ONE, "above 0 and below 1") \
    X(FBR_UP_TO_ONE, FBR_TINY, 1, "above 0 and at most 1") \
    X(FBR_UNDER_ONE, 0, FBR_BELOW_ONE, "0 or more and below 1") \
    X(FBR_ABOVE_ONE, 1 + 0x1p-52, FBR_HUGE, "above 1") \
    X(FBR_ONE_TO_TWO, 1, 2, "from 1 to 2") \
    X(FBR_ORDERS, 0, 4, "from 0 to 4") \
    X(FBR_STAGE_COUNTS, 1, FBR_MAX_STAGES, "from 1 to 1000") \
    X(FBR_COUNTS, 1, 1e9, "from 1 to 1e9") \
    X(FBR_COUNTS_OR_NONE, 0, 1e9, "from 0 to 1e9") \
    X(FBR_FEW, 1, 10, "from 1 to 10") \
    X(FBR_PECLETS, 0.01, 1000, "from 0.01 to 1000")

typedef enum { FBR_RANGE_LIST(FBR_CHOICE_CONSTANT) } fbr_range;

typedef struct {
    double low, high;
    const char *words;
} fbr_limits;

static inline const fbr_limits *fbr_limits_of(fbr_range range) {
#define FBR_AS_LIMITS(constant, low, high, words) {low, high, words},
    static const fbr_limits limits[] = {FBR_RANGE_LIST(FBR_AS_LIMITS)};
#undef FBR_AS_LIMITS
    return &limits[range];
}

/* An unset value is not outside any range. */
static inline bool fbr_is_outside(double value, fbr_range range) {
    return value < fbr_limits_of(range)->low || value > fbr_limits_of(range)->high;
}

#endif
