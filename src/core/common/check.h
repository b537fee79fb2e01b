/* How the core checks inputs and reports. Each check returns false after it fills in the diagnosis. */
#ifndef FBR_CORE_COMMON_CHECK_H
#define FBR_CORE_COMMON_CHECK_H

#include "core/common/input_ranges.h"

#include <float.h>
#include <string.h>

/* A vessel that is rebuilt from its own figures may differ from its design by this part, and must not warn of that. */
#define FBR_ROUNDING 1e-6
static inline bool fbr_fail(fbr_diagnosis *d, fbr_status status, const char *reason, const char *about) {
    d->status = status;
    d->reason = reason;
    d->about = about;
    return false;
}

/* For a trial whose failure does not count. */
static inline void fbr_clear_error(fbr_diagnosis *d) {
    (void)fbr_fail(d, FBR_OK, "", "");
}

static inline void fbr_diagnosis_begin(fbr_diagnosis *d) {
    fbr_clear_error(d);
    d->warnings = d->out_of_range = d->later_warnings = d->later_out_of_range = d->outlier_count = 0;
    d->branches = 0;
}

/* Starts a result: every double is unset, since all ones is a NaN in IEC 60559. The caller sets the enums. */
#define FBR_BEGIN_RESULT(out) \
    (memset((char *)(out) + sizeof(fbr_diagnosis), 0xff, sizeof *(out) - sizeof(fbr_diagnosis)), \
     fbr_diagnosis_begin(&(out)->diagnosis))

static inline void fbr_warn_if(fbr_diagnosis *d, bool condition, fbr_warning warning) {
    const fbr_flags flag = condition ? FBR_FLAG(warning) : 0;
    d->warnings |= (unsigned)flag;
    d->later_warnings |= (unsigned)(flag >> 32);
}

/* Records whether a branch is taken, and gives that back. The last call counts. */
static inline bool fbr_branch_if(fbr_diagnosis *d, bool is_taken, fbr_branch branch) {
    d->branches = (d->branches & ~(1ULL << branch)) | (unsigned long long)is_taken << branch;
    return is_taken;
}
void fbr_note_outlier(fbr_diagnosis *d, fbr_correlation correlation, const char *name, double value);

/* Adds the warnings and the branches of a part. */
void fbr_add_warnings(fbr_diagnosis *d, const fbr_diagnosis *part);

/* False for an unset value, so that a range is only checked on what is known. */
static inline bool fbr_beyond(double value, double low, double high) {
    return value < low * (1 - 1e-12) || value > high * (1 + 1e-12);
}

/* Warns of a value outside a correlation's range. The name is as fbr_outlier has it. */
static inline void fbr_warn_if_outside(fbr_diagnosis *d, fbr_correlation correlation, const char *name, double value,
                                       double low, double high) {
    if (fbr_beyond(value, low, high)) {
        fbr_note_outlier(d, correlation, name, value);
    }
}

static inline double fbr_given_or(double given, double computed) {
    return fbr_is_set(given) ? given : computed;
}

static inline bool fbr_need(fbr_diagnosis *d, double value, const char *about) {
    return fbr_is_set(value) || fbr_fail(d, FBR_MISSING_INPUT, "a needed input is not given", about);
}

static inline bool fbr_valid_if(fbr_diagnosis *d, bool is_valid, const char *about) {
    return is_valid || fbr_fail(d, FBR_BAD_INPUT, "an input is outside its range", about);
}

static inline bool fbr_not_both(fbr_diagnosis *d, bool first, bool second, const char *about) {
    return !(first && second) || fbr_fail(d, FBR_CONFLICT, "only one of these inputs may be given", about);
}

/* An optional input, one that must be set, a whole number, an enum, and a pair that exclude each other. */
#define FBR_MAY_AS(d, in, name, key) fbr_valid_if(d, !fbr_is_outside((in)->name, FBR_VALID(key)), #name)
#define FBR_MAY(d, in, name) FBR_MAY_AS(d, in, name, name)
#define FBR_MUST(d, in, name) (fbr_need(d, (in)->name, #name) && FBR_MAY(d, in, name))
#define FBR_WHOLE(d, in, name) \
    (!((in)->name > floor((in)->name)) || fbr_fail(d, FBR_BAD_INPUT, #name " must be a whole number", #name))
#define FBR_CHOICE(d, in, name, list) fbr_valid_if(d, (unsigned)(in)->name < FBR_CHOICE_COUNT(list), #name)
#define FBR_EITHER(d, in, a, b) fbr_not_both(d, fbr_is_set((in)->a), fbr_is_set((in)->b), #a " " #b)

/* `sure` is a sum of results that must be numbers; `optional` is an array of results that may be unset. */
#define FBR_FINITE(d, sure, optional) fbr_finite(d, sure, optional, sizeof(optional) / sizeof *(optional))

static inline bool fbr_finite(fbr_diagnosis *d, double sure, const double *optional, size_t count) {
    bool is_finite = isfinite(sure);
    for (size_t i = 0; i < count; i++) {
        is_finite &= !(fabs(optional[i]) > DBL_MAX);
    }
    return is_finite || fbr_fail(d, FBR_OVERFLOW, "a result is too large to hold; check the inputs' units", "");
}

/* Fractions typed to whole percents, such as three times 33%, still pass. */
static inline bool fbr_sums_to_one(double sum) {
    return fabs(sum - 1) <= 0.01 + 1e-12;
}

/* A count, rounded up. A whole number that only rounding has pushed over stays what it is. */
static inline double fbr_round_up(double count) {
    return ceil(count * (1 - 1e-12));
}

#endif
