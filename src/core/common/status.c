#include "fbr/status.h"

#include <stddef.h>

#define COUNT(table) (sizeof(table) / sizeof *(table))

typedef struct {
    const char *code, *meaning;
    unsigned value;
    bool is_bad_input;
} entry;

#define AS_STATUS(constant, code, is_bad_input, meaning) {code, meaning, constant, is_bad_input},
#define AS_FLAG(constant, bit, code, meaning) {code, meaning, constant, false},
static const entry statuses[] = {FBR_STATUS_LIST(AS_STATUS)};
static const entry warnings[] = {FBR_WARNING_LIST(AS_FLAG)};
static const entry correlations[] = {FBR_CORRELATION_LIST(AS_FLAG)};

static entry find(const entry *table, size_t count, unsigned value) {
    for (size_t i = 0; i < count; i++) {
        if (table[i].value == value) {
            return table[i];
        }
    }
    return (entry){"unknown", "unknown", value, false};
}

const char *fbr_status_code(fbr_status status) {
    return find(statuses, COUNT(statuses), status).code;
}

const char *fbr_status_meaning(fbr_status status) {
    return find(statuses, COUNT(statuses), status).meaning;
}

bool fbr_status_is_bad_input(fbr_status status) {
    return find(statuses, COUNT(statuses), status).is_bad_input;
}

const char *fbr_warning_code(fbr_warning warning) {
    return find(warnings, COUNT(warnings), warning).code;
}

const char *fbr_warning_meaning(fbr_warning warning) {
    return find(warnings, COUNT(warnings), warning).meaning;
}

const char *fbr_correlation_name(fbr_correlation correlation) {
    return find(correlations, COUNT(correlations), correlation).code;
}

const char *fbr_correlation_range(fbr_correlation correlation) {
    return find(correlations, COUNT(correlations), correlation).meaning;
}
