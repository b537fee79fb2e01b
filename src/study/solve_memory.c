#include "study/solve_memory.h"

#include <string.h>

solve_memory *solve_memory_for(const request *r, pool *memory) {
    size_t count = 0;
    size_t varying[MAX_SLOTS];
    for (size_t slot = 0; slot < r->schema->count; slot++) {
        const bool varies = slot != r->goal.slot &&
                            (request_varies(r, slot) || (r->settings[slot] && r->settings[slot]->sweep.is_uncertain));
        if (varies && is_text(quantity_at(r, slot))) {
            return NULL;
        }
        varying[count] = slot;
        count += varies && is_numeric(quantity_at(r, slot));
    }
    const bool repeats = r->goal.slot != NO_SLOT && (has_many_cases(r) || count > 0);
    solve_memory *m = repeats && count <= MAX_VARYING ? pool_take(memory, 1, sizeof *m) : NULL;
    if (m) {
        m->varying_count = count;
        memcpy(m->varying, varying, count * sizeof *varying);
    }
    return m;
}

static double number_of(const case_state *c, size_t slot) {
    return c->given[slot] ? c->values[slot].number : 0;
}

cached_scan *find_cached_scan(solve_memory *m, const case_state *c, bool *is_same) {
    const size_t count = m->count < MAX_CACHED_SCANS ? m->count : MAX_CACHED_SCANS;
    for (size_t n = 0; n < count; n++) {
        const size_t place = m->latest + n - (m->latest + n < count ? 0 : count);
        cached_scan *l = &m->scans[place];
        bool is_like = true;
        *is_same = true;
        for (size_t i = 0; is_like && i < m->varying_count; i++) {
            const double distance = fabs(number_of(c, m->varying[i]) - l->inputs[i]);
            is_like = distance <= l->reach[i];
            *is_same = *is_same && distance == 0;
        }
        if (is_like && memcmp(l->shape, c->shape, c->schema->count) == 0) {
            m->latest = place;
            return l;
        }
    }
    return NULL;
}

/* A like case is within a few percent in each input, measured from the nearer end of that input's range. With several
 * inputs they seldom all pull one way. A temperature acts through an exponent, so it may move less. */
cached_scan *add_cached_scan(solve_memory *m, const case_state *c) {
    const double part = fmin(0.02 * (double)(m->varying_count * m->varying_count), 0.1);
    m->latest = m->count++ % MAX_CACHED_SCANS;
    cached_scan *l = &m->scans[m->latest];
    memcpy(l->shape, c->shape, sizeof l->shape);

    for (size_t i = 0; i < m->varying_count; i++) {
        const quantity *q = case_quantity(c, m->varying[i]);
        const fbr_interval valid = valid_interval(q);
        const double number = l->inputs[i] = number_of(c, m->varying[i]);
        l->reach[i] = q->kind == WHOLE ? 0
                                       : part * fmin(fabs(number), fmin(number - valid.low, valid.high - number)) /
                                             (q->dimension == TEMPERATURE ? 4 : 1);
    }
    return l;
}
