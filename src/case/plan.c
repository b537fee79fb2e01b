#include "case/plan.h"

static void drop_needless_steps(worksheet *s) {
    bool is_needed[MAX_SLOTS + 1] = {false};
    for (size_t n = s->count; n-- > 0;) {
        const step *each = &s->steps[n];
        is_needed[each->slot] = is_needed[each->slot] || n >= s->optional_count || s->is_required[each->slot];
        for (size_t i = 0; is_needed[each->slot] && i < each->need_count; i++) {
            is_needed[each->needs[i]] = true;
        }
    }
    size_t kept = 0;
    fbr_flags kept_ranges = 0;
    for (size_t n = 0; n < s->count; n++) {
        const step each = s->steps[n];
        s->step_of[each.slot] = is_needed[each.slot] ? &s->steps[kept] : NULL;
        s->plan.is_dropped[each.slot] = !is_needed[each.slot];
        s->plan.available[each.slot] = s->plan.available[each.slot] && is_needed[each.slot];
        s->plan.idle_ranges |= each.correlations;
        if (is_needed[each.slot]) {
            s->steps[kept++] = each;
            kept_ranges |= each.correlations;
        }
    }
    s->plan.idle_ranges &= ~kept_ranges;
    s->count = kept;
}

/* Steps need earlier ones, so only a partner calls for a second pass. */
void worksheet_trace(const worksheet *s, bool counts[MAX_SLOTS + 1]) {
    for (int pass = 0; pass < 2; pass++) {
        for (size_t n = s->count; n-- > 0;) {
            const step *each = &s->steps[n];
            counts[each->partner] = counts[each->partner] || counts[each->slot];
            for (size_t i = 0; counts[each->slot] && i < each->need_count; i++) {
                counts[each->needs[i]] = true;
            }
        }
    }
}

fbr_flags worksheet_correlations(const worksheet *s, size_t slot) {
    bool counts[MAX_SLOTS + 1] = {false};
    fbr_flags correlations = 0;
    counts[slot] = true;
    worksheet_trace(s, counts);
    for (const step *each = s->steps; each < s->steps + s->count; each++) {
        correlations |= slot == NO_SLOT || counts[each->slot] ? each->correlations : 0;
    }
    return correlations;
}

/* The options for size tables count if any table does. */
static void use_table_options(worksheet *s) {
    const schema *table = s->c->schema;
    bool reads_table = false;
    for (size_t slot = 0; slot < table->count; slot++) {
        reads_table = reads_table || (s->plan.used[slot] && s->c->shape[slot] == SHAPE_OF_TABLE);
    }
    for (size_t slot = 0; reads_table && slot < table->count; slot++) {
        s->plan.used[slot] = s->plan.used[slot] || (table->at[slot].q->traits & OF_SIEVE);
    }
}
void worksheet_write(worksheet *s, const case_state *c, bool is_solved) {
    worksheet_fill(s, c, is_solved);
    if (s->optional_count > 0) {
        drop_needless_steps(s);
    }
    for (const step *each = s->steps; each < s->steps + s->count; each++) {
        for (size_t i = 0; s->plan.available[each->slot] && i < each->need_count; i++) {
            s->plan.used[each->needs[i]] = true;
        }
    }
    use_table_options(s);
    for (size_t slot = 0; slot < s->c->schema->count; slot++) {
        s->plan.is_incomplete = s->plan.is_incomplete || (s->is_required[slot] && !s->plan.available[slot]);
    }
}
