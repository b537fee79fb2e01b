/* One run of fbr: what was asked, and the case that it is asked of. */
#ifndef FBR_STUDY_REQUEST_H
#define FBR_STUDY_REQUEST_H

#include "case/case.h"
#include "run/arguments.h"
#include "study/sweep.h"
#include "text/rows.h"

#include <stdint.h>

enum { MAX_FITTED = 3, PERCENTILES = 3 };

typedef enum { FROM_NOWHERE, FROM_FILE, FROM_FLAG } input_source;

/* An input as the flags and the case file leave it. */
typedef struct {
    input_source source;
    const char *typed;
    sweep sweep;
    size_t index; /* the sweep's present point */
} setting;

typedef struct {
    size_t slot, target_slot; /* slot is NO_SLOT if nothing is solved for */
    setting target;           /* empty if a batch column holds it */
    input_value wanted;
    fbr_interval within;
    input_value unknown; /* carries the unit's kind */
    fbr_scan_result found;
} goal;

/* The results that percentiles and sensitivities are wanted for, and those figures for the present case. */
typedef struct {
    size_t count, slots[MAX_SLOTS];
    size_t uncertain_count, uncertain[MAX_SLOTS];
    size_t samples, failed_samples;
    fbr_status sample_failure;
    uint64_t seed;
    double *draws;
    double percentile[MAX_SLOTS][PERCENTILES];
    size_t lever_count, levers[MAX_SLOTS];
    double *sensitivity; /* by watched result, then lever */
} study;

typedef struct {
    schema schema;
    arguments arguments;
    output_format format;
    unit_system units;
    int digits; /* 0 for the format's own */
    size_t profile_points;
    FILE *errors;
    pool memory;

    setting *settings[MAX_SLOTS]; /* NULL if not set */
    /* The sweeps, slowest first; NO_SLOT stands for the target. */
    size_t axis_count, axes[MAX_SLOTS + 1];
    size_t fitted_count, fitted[MAX_FITTED], measured_slot;
    struct batch *batch; /* NULL if there is none */
    plan survey;         /* what any of the run's cases uses or makes available */

    goal goal;
    case_state c;
    study study;
    output out;
} job;

static inline bool has_option(const job *j, option_id id) {
    return j->arguments.option[id] != NULL;
}

static inline const quantity *quantity_at(const job *j, size_t slot) {
    return j->schema.at[slot].q;
}

static inline setting *axis_setting(job *j, size_t axis) {
    return j->axes[axis] == NO_SLOT ? &j->goal.target : j->settings[j->axes[axis]];
}

static inline bool asks_for_all(const job *j) {
    return has_option(j, OPT_GET) && same_name(j->arguments.option[OPT_GET], "all");
}

static inline bool asks_by_name(const job *j) {
    return has_option(j, OPT_GET) && !asks_for_all(j);
}

static inline bool has_many_cases(const job *j) {
    return j->axis_count > 0 || j->batch;
}

/* Reads the options, and checks that they go together. */
bool job_read_options(job *j, message *why);

/* Reads the case file and the flags into settings, and those into the case. */
bool job_read_settings(job *j, message *why);

/* Puts an input back to what the settings say. */
void job_restore(job *j, size_t slot);

/* Is this input found by --solve or --fit, or does it yield to one that is? */
bool job_finds(const job *j, size_t slot);
bool job_displaces(const job *j, size_t slot);

/* Does this input change from row to row? */
bool job_varies(const job *j, size_t slot);

/* Fills in j->survey, and refuses a run in which no case could have what it needs. */
bool job_survey(job *j, message *why);

/* Runs fbr on these words, of which the first is the program's name. */
exit_status run_fbr(int count, const char *const *words, FILE *out, FILE *errors);

#endif
