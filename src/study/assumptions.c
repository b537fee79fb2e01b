#include "study/assumptions.h"

#include "case/evaluate.h"

#include <stdlib.h>

static bool next_slot(const case_state *c, const char **names, size_t *slot) {
    char name[NAME_SIZE];
    if (!*names || !next_word(names, name)) {
        return false;
    }
    *slot = schema_find_own(c->schema, name);
    return true;
}

static bool applies(const case_state *c, const assumption *a, size_t input) {
    const char *names = a->unless_given;
    for (size_t slot = 0; next_slot(c, &names, &slot);) {
        if (c->given[slot]) {
            return false;
        }
    }
    return !isnan(case_number(c, input)) && (!a->applies || a->applies(&c->result));
}

static void pin(const case_state *c, case_state *trial, const char *names, double factor) {
    for (size_t slot = 0; next_slot(c, &names, &slot);) {
        case_set(trial, slot, value_of(factor * case_number(c, slot)));
    }
}

static void try_change(const case_state *c, case_state *trial, assumption_finding *f) {
    case_copy(trial, c);
    trial->extras = 0;
    const char *names = f->tried->dropped;
    for (size_t slot = 0; next_slot(c, &names, &slot);) {
        case_unset(trial, slot);
    }
    pin(c, trial, f->tried->scaled, f->tried->factor);
    pin(c, trial, f->tried->held, 1);
    f->status = case_evaluate(trial);
    f->effect = f->status == FBR_OK ? 0 : INFINITY;
    names = c->schema->command->assumption_figures;
    for (size_t slot = 0; f->status == FBR_OK && next_slot(c, &names, &slot);) {
        const double effect = fabs(log(case_number(trial, slot) / case_number(c, slot)));
        if (effect > f->effect) {
            f->effect = effect;
            f->figure = slot;
            f->was = case_number(c, slot);
            f->becomes = case_number(trial, slot);
        }
    }
    case_free(trial);
}

static void rank(assumption_findings *found, assumption_finding f) {
    for (size_t i = 0; i < found->count; i++) {
        if (f.effect > found->at[i].effect) {
            const assumption_finding displaced = found->at[i];
            found->at[i] = f;
            f = displaced;
        }
    }
    if (found->count < MAX_FINDINGS && f.effect > 0) {
        found->at[found->count++] = f;
    }
}

bool assumptions_try(const case_state *c, assumption_findings *found) {
    case_state *trial = malloc(sizeof *trial);
    if (!trial) {
        return false;
    }
    found->count = 0;
    for (const assumption *a = c->schema->command->assumptions; a && a->what; a++) {
        const char *names = a->scaled;
        assumption_finding f = {.tried = a};
        if (next_slot(c, &names, &f.input) && applies(c, a, f.input)) {
            f.value = case_number(c, f.input);
            try_change(c, trial, &f);
            rank(found, f);
        }
    }
    free(trial);
    return true;
}
