#include "study/request.h"

bool request_finds(const request *r, size_t slot) {
    return r->strength[slot] == FROM_QUESTION;
}

bool request_displaces(const request *r, size_t slot) {
    strengths strength;
    for (size_t other = 0; other < r->schema->count; other++) {
        const bool is_cell = (r->has_column[other] || other == slot) && !request_finds(r, other);
        strength[other] = is_cell ? FROM_CELL : r->strength[other];
    }
    const size_t rival = rival_of(r->schema, strength, slot);
    return request_measures(r, slot) || request_finds(r, slot) || (rival != NO_SLOT && request_finds(r, rival));
}

bool request_varies(const request *r, size_t slot) {
    const setting *s = r->settings[slot];
    return (s && s->sweep.kind != SWEEP_ONE) || r->has_column[slot] || request_finds(r, slot);
}

bool request_is_unused(const request *r, size_t slot) {
    const bool is_given = (r->settings[slot] && !r->settings[slot]->is_lent) || r->has_column[slot];
    /* A setting that the batch's cells displace is a fallback, not a mistake. */
    return is_given && !r->scope.used[slot] && r->scope.shape[slot] > 0;
}

warning_set unused_warning(const request *r) {
    for (size_t slot = 0; slot < r->schema->count; slot++) {
        if (request_is_unused(r, slot)) {
            return WARN_UNUSED;
        }
    }
    return 0;
}

const char *request_headline(const request *r) {
    const command *c = r->schema->command;
    return r->scope.headline ? r->scope.headline : c->headline;
}

size_t request_unknown(const request *r, size_t i) {
    if (i < r->objective.freed_count) {
        return r->objective.freed[i];
    }
    return i == r->objective.freed_count ? r->goal.slot : NO_SLOT;
}

size_t request_criterion(const request *r, size_t i) {
    if (i == 0) {
        return r->objective.slot;
    }
    return i <= r->objective.bound_count ? r->objective.bounds[i - 1].slot : NO_SLOT;
}

bool request_measures(const request *r, size_t slot) {
    for (size_t i = 0; i < r->measured_count; i++) {
        if (r->measured[i] == slot) {
            return true;
        }
    }
    return false;
}
