#include "run/quick_sweep.h"

enum { SHORTEST_USEFUL_RUN = 8, PAUSE_ROWS = 64 };

/* MAX_HEADLINES if it is not one of them. */
static size_t headline_index(const command *c, const char *name) {
    const char *names = c->headline;
    char word[NAME_SIZE];
    for (size_t i = 0; next_word(&names, word); i++) {
        if (same_name(word, name)) {
            return i;
        }
    }
    return MAX_HEADLINES;
}

void quick_sweep_prepare(quick_sweep *s, const cursor *at, const column_set *set) {
    if (!at->request->schema->command->solve_run || at->request->axis_count == 0 || at->batch ||
        at->c->special_units > 0 || request_unknown(at->request, 0) != NO_SLOT || at->request->profile_points > 0 ||
        at->request->uncertain_count > 0 || at->request->wants_sensitivity) {
        return;
    }
    const size_t slot = at->request->axes[at->request->axis_count - 1];
    if (at->request->settings[slot]->sweep.kind == SWEEP_LIST || !at->request->schema->at[slot].in) {
        return;
    }
    for (size_t i = 0; i < set->count; i++) {
        const output_column *c = &set->at[i];
        if (c->kind == COLUMN_STATUS || (c->slot != slot && at->c->given[c->slot])) {
            continue;
        }
        const size_t place = headline_index(at->request->schema->command, c->q->name);
        if ((c->slot != slot && place == MAX_HEADLINES) || s->column_count == QUICK_COLUMNS) {
            return;
        }
        s->columns[s->column_count].column = i;
        s->columns[s->column_count].first = c->slot == slot ? s->values : &s->headlines[0][place];
        s->columns[s->column_count++].stride = c->slot == slot ? 1 : MAX_HEADLINES;
    }
    s->is_possible = true;
}

size_t quick_sweep_solve(quick_sweep *s, const cursor *at, size_t most) {
    if (!case_is_solved(at->c) || s->pause > 0) {
        s->pause -= s->pause > 0;
        return 0;
    }
    const size_t slot = at->request->axes[at->request->axis_count - 1];
    const quantity *q = quantity_at(at->request, slot);
    const sweep *axis = &at->request->settings[slot]->sweep;
    const size_t left = axis->count - 1 - at->index[slot] < most ? axis->count - 1 - at->index[slot] : most;
    size_t count = left < QUICK_ROWS ? left : QUICK_ROWS;
    for (size_t i = 0; i < count; i++) {
        s->values[i] = sweep_number(axis, at->index[slot] + 1 + i);
    }
    /* The values run one way, so all are sound if the present one and the last are. */
    while (count > 0 && (is_outside_range(q, s->values[count - 1]) || is_implausible(q, s->values[count - 1]))) {
        count--;
    }
    const size_t solved = at->c->doubt[slot] != DOUBT_NONE
                              ? 0
                              : at->request->schema->command->solve_run(&at->c->input, &at->c->result,
                                                                        at->request->schema->at[slot].in - 1, s->values,
                                                                        count, s->headlines);
    s->pause = s->last_pause = solved < SHORTEST_USEFUL_RUN && solved < left ? PAUSE_ROWS + s->last_pause : 0;
    return solved;
}
