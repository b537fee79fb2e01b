#include "run/quick_sweep.h"

enum { SHORTEST_USEFUL_RUN = 8, PAUSE_ROWS = 64 };

/* MAX_HEADLINES if it is not one of them. */
static size_t headline_index(const command *c, const char *name) {
    const char *headline = c->headline;
    char word[NAME_SIZE];
    for (size_t i = 0; next_word(&headline, word); i++) {
        if (same_name(word, name)) {
            return i;
        }
    }
    return MAX_HEADLINES;
}

void stream_prepare(stream *s, job *j, const column_set *set) {
    if (!j->schema.command->solve_run || j->axis_count == 0 || j->batch || j->goal.slot != NO_SLOT ||
        j->profile_points > 0 || j->study.uncertain_count > 0 || j->study.lever_count > 0) {
        return;
    }
    const size_t slot = j->axes[j->axis_count - 1];
    if (j->settings[slot]->sweep.kind == SWEEP_LIST || !j->schema.at[slot].in) {
        return;
    }
    for (size_t i = 0; i < set->count; i++) {
        const output_column *c = &set->at[i];
        if (c->kind == COLUMN_STATUS || (c->slot != slot && j->c.given[c->slot])) {
            continue;
        }
        const size_t headline = headline_index(j->schema.command, c->q->name);
        if ((c->slot != slot && headline == MAX_HEADLINES) || s->column_count == STREAM_COLUMNS) {
            return;
        }
        s->columns[s->column_count].column = i;
        s->columns[s->column_count].first = c->slot == slot ? s->values : &s->headlines[0][headline];
        s->columns[s->column_count++].stride = c->slot == slot ? 1 : MAX_HEADLINES;
    }
    s->is_possible = true;
}

size_t stream_solve(stream *s, job *j) {
    if (!j->c.is_solved || s->pause > 0) {
        s->pause -= s->pause > 0;
        return 0;
    }
    const size_t slot = j->axes[j->axis_count - 1];
    const quantity *q = quantity_at(j, slot);
    const setting *axis = j->settings[slot];
    const size_t left = axis->sweep.count - 1 - axis->index;
    size_t count = left < STREAM_ROWS ? left : STREAM_ROWS;
    for (size_t i = 0; i < count; i++) {
        s->values[i] = sweep_number(&axis->sweep, axis->index + 1 + i);
    }
    /* The values run one way, so all are sound if the present one and the last are. */
    while (count > 0 && (is_outside_range(q, s->values[count - 1]) || is_implausible(q, s->values[count - 1]))) {
        count--;
    }
    const size_t solved = j->c.doubt[slot] != DOUBT_NONE
                              ? 0
                              : j->schema.command->solve_run(&j->c.input, &j->c.result, j->schema.at[slot].in - 1,
                                                             s->values, count, s->headlines);
    s->pause = solved < SHORTEST_USEFUL_RUN && solved < left ? PAUSE_ROWS : 0;
    return solved;
}
