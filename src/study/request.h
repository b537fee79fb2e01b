/* What a run is asked: its inputs, its sweeps and its design question. Once read, it does not change. */
#ifndef FBR_STUDY_REQUEST_H
#define FBR_STUDY_REQUEST_H

#include "case/case.h"
#include "case/rivals.h"
#include "numeric/least_squares.h"
#include "numeric/optimum.h"
#include "study/sweep.h"

#include <stdint.h>

enum {
    MAX_FITTED = FBR_MATRIX_MAX,
    MAX_MEASURED = FBR_MAX_RESIDUALS,
    MAX_FREED = FBR_OPTIMUM_MAX_SIZE,
    MAX_BOUNDS = 16
};

/* An input as the flags and the case files leave it. */
typedef struct {
    const char *typed;
    const char *usual_unit; /* of its bare numbers, from a sheet's column; may be empty */
    sweep sweep;
    bool is_lent; /* by a case file for another command, so it need not be used */
} setting;

/* --solve */
typedef struct {
    size_t slot, target_slot; /* slot is NO_SLOT if nothing is solved for */
    setting target;           /* empty if a batch column holds it */
    fbr_interval within;
    bool is_narrowed;    /* by --within */
    input_value unknown; /* carries the unit's kind */
} goal;

/* One of --subject-to. */
typedef struct {
    size_t slot;
    double sign; /* 1 for an upper limit, -1 for a lower one */
    input_value limit;
    const char *typed;
} bound;

/* --minimize or --maximize */
typedef struct {
    size_t slot; /* NO_SLOT if there is no optimum to find */
    double sign; /* 1 to minimize, -1 to maximize */
    size_t freed_count, freed[MAX_FREED];
    size_t bound_count;
    bound bounds[MAX_BOUNDS];
} objective;

typedef struct {
    const schema *schema;
    const setting *settings[MAX_SLOTS]; /* NULL if not set */
    strengths strength;                 /* of the settings, and of the inputs that a question finds */
                                        /* The sweeps, slowest first; NO_SLOT stands for the target. */
    size_t axis_count, axes[MAX_SLOTS + 1];
    bool has_batch, has_column[MAX_SLOTS];

    goal goal;
    objective objective;
    size_t fitted_count, fitted[MAX_FITTED];
    double fit_starts[MAX_FITTED];                 /* their given or default values; NaN for none */
    size_t measured_count, measured[MAX_MEASURED]; /* the results that the batch holds: of a fit, or a target */
    size_t uncertain_count, uncertain[MAX_SLOTS], samples;
    uint64_t seed;
    size_t profile_points;
    const char *claims; /* the text of --check, or NULL */
    bool wants_sensitivity, is_strict;

    plan scope; /* what any of the run's cases uses or makes available; see scope.h */
} request;

static inline const quantity *quantity_at(const request *r, size_t slot) {
    return r->schema->at[slot].q;
}

static inline const sweep *axis_sweep(const request *r, size_t axis) {
    return r->axes[axis] == NO_SLOT ? &r->goal.target.sweep : &r->settings[r->axes[axis]]->sweep;
}

/* The quantity that an axis sweeps. */
static inline size_t axis_slot(const request *r, size_t axis) {
    return r->axes[axis] == NO_SLOT ? r->goal.target_slot : r->axes[axis];
}

static inline size_t grid_size(const request *r) {
    size_t count = 1;
    for (size_t axis = 0; axis < r->axis_count; axis++) {
        count *= axis_sweep(r, axis)->count;
    }
    return count;
}

static inline bool has_many_cases(const request *r) {
    return r->axis_count > 0 || r->has_batch;
}

static inline bool seeks_optimum(const request *r) {
    return r->objective.slot != NO_SLOT;
}

/* The i-th of the inputs that are found for each case, and then NO_SLOT. */
size_t request_unknown(const request *r, size_t i);

/* The i-th of the quantities that an optimum is judged by, and then NO_SLOT. */
size_t request_criterion(const request *r, size_t i);

/* The names of the headline results. */
const char *request_headline(const request *r);

/* Is this input found by a design question, or does it yield to one that is? */
bool request_finds(const request *r, size_t slot);
bool request_displaces(const request *r, size_t slot);

/* Does the batch hold measured or wanted values of this result? */
bool request_measures(const request *r, size_t slot);
/* Does this input change from row to row? */
bool request_varies(const request *r, size_t slot);

/* Is it given, with no effect on any case of the run? */
bool request_is_unused(const request *r, size_t slot);

/* WARN_UNUSED if any input is. */
warning_set unused_warning(const request *r);

#endif
