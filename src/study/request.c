#include "study/request.h"

bool request_finds(const request *r, size_t slot) {
    for (size_t i = 0; i < r->fitted_count; i++) {
        if (r->fitted[i] == slot) {
            return true;
        }
    }
    return slot == r->goal.slot;
}

bool request_displaces(const request *r, size_t slot) {
    for (size_t other = 0; (r->goal.slot != NO_SLOT || r->fitted_count > 0) && other < r->schema->count; other++) {
        if (request_finds(r, other) && (other == slot || are_rivals(r->schema, slot, other))) {
            return true;
        }
    }
    return slot == r->measured_slot;
}

bool request_varies(const request *r, size_t slot) {
    const setting *s = r->settings[slot];
    return (s && s->sweep.kind != SWEEP_ONE) || r->has_column[slot] || request_finds(r, slot);
}

bool request_wastes(const request *r, size_t slot) {
    const bool is_given = r->settings[slot] || r->has_column[slot];
    /* A setting that the batch's cells displace is a fallback, not a mistake. */
    return is_given && !r->scope.used[slot] && r->scope.shape[slot] > 0;
}

warning_set unused_warning(const request *r) {
    for (size_t slot = 0; slot < r->schema->count; slot++) {
        if (request_wastes(r, slot)) {
            return WARN_UNUSED;
        }
    }
    return 0;
}
