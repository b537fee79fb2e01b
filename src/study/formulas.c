#include "study/derived.h"

#include "case/evaluate.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    schema schema;
    case_state c;
    worksheet sheet;
    const char *name;
    pool *memory;
    known_formula **list;
    bool has_failed;
} gatherer;

static void keep(gatherer *g, const step *each) {
    const char *name = g->schema.at[each->slot].q->name;
    if (g->name && strcmp(name, g->name) != 0) {
        return;
    }
    known_formula **end = g->list;
    for (; *end; end = &(*end)->next) {
        if (strcmp((*end)->name, name) == 0 && strcmp((*end)->text, each->text) == 0) {
            return;
        }
    }
    const char *text = pool_copy(g->memory, each->text);
    *end = text ? pool_take(g->memory, 1, sizeof **end) : NULL;
    g->has_failed = g->has_failed || !*end;
    if (*end) {
        **end = (known_formula){g->schema.command, name, text, each->source, each->kind, NULL};
    }
}

static void write_sheet(gatherer *g, unsigned long long branches) {
    (void)case_plan(&g->c);
    g->c.result.diagnosis.branches = branches;
    worksheet_fill(&g->sheet, &g->c, branches != 0);
    for (const step *each = g->sheet.steps; each < g->sheet.steps + g->sheet.count; each++) {
        keep(g, each);
    }
}

/* A sheet asks only which inputs are given, and what their words are. */
static void give(gatherer *g, size_t slot, double number) {
    input_value v = value_of(number);
    v.text = "";
    case_set(&g->c, slot, v);
}

static void vary(gatherer *g, size_t slot) {
    const quantity *q = g->schema.at[slot].q;
    const input_value before = g->c.values[slot];
    const bool was_given = g->c.given[slot];
    for (int word = 0; q->kind == WORD && q->words[word]; word++) {
        give(g, slot, word);
        write_sheet(g, 0);
    }
    if (q->kind != WORD && !was_given) {
        give(g, slot, q->kind == SWITCH ? 1 : 2);
        write_sheet(g, 0);
    }
    case_unset(&g->c, slot);
    write_sheet(g, 0);
    if (was_given) {
        case_set(&g->c, slot, before);
    }
}

/* `flags` names the inputs that are given to start with, each after two dashes. */
static void try_around(gatherer *g, const char *flags) {

    memset(&g->c, 0, sizeof g->c);
    case_start(&g->c, &g->schema);
    memset(&g->c.result, 0xff, sizeof g->c.result);
    for (char word[NAME_SIZE]; next_word(&flags, word);) {
        const size_t slot = starts_with(word, "--") ? schema_find(&g->schema, word + 2) : NO_SLOT;
        if (slot != NO_SLOT && is_input(g->schema.at[slot].q)) {
            give(g, slot, 1);
        }
    }
    write_sheet(g, 0);
    for (size_t slot = 0; slot < g->schema.count; slot++) {
        if (g->schema.at[slot].in && g->schema.at[slot].q->kind != KINETICS) {
            vary(g, slot);
        }
    }
    for (int branch = 0; branch < FBR_BRANCH_COUNT; branch++) {
        write_sheet(g, 1ULL << branch);
    }
}

bool formulas_gather(const command *c, const char *name, pool *memory, known_formula **list) {
    gatherer *g = calloc(1, sizeof *g);
    if (!g) {
        return false;
    }
    schema_build(&g->schema, c);
    g->name = name;
    g->memory = memory;
    g->list = list;
    if (!name || schema_find_own(&g->schema, name) != NO_SLOT) {
        try_around(g, c->example);
        try_around(g, "--umf --eps-mf --rho-s --dt --u0 --height --k --growth");
        try_around(
            g,
            "--dp --rho-s --gas --T --reactant --dt --u0 --weight --k --growth --pitch --t-coolant --cp-s --solids-in");
    }
    const bool is_whole = !g->has_failed;
    free(g);
    return is_whole;
}
