#include "study/derived.h"

#include "case/evaluate.h"

static double field_in(const command_input *in, const slot_entry *e) {
    return read_field(e->q, (const unsigned char *)in + e->in - 1);
}

static void take_away(built_case *b, size_t slot) {
    case_unset(&b->c, slot);
    b->request.settings[slot] = NULL;
    b->request.strength[slot] = 0;
}

static void take_changes(const case_state *c, const command_input *built, built_case *b) {
    for (size_t slot = 0; slot < c->schema->count; slot++) {
        const slot_entry *e = &c->schema->at[slot];
        const double number = e->in ? field_in(built, e) : NAN;
        const double before = e->in ? field_in(&c->input, e) : NAN;
        if (number == before || (isnan(number) && isnan(before))) {
            continue;
        }
        take_away(b, slot);
        if (!isnan(number) && number != schema_default(c->schema, slot)) {
            case_set(&b->c, slot, value_of(number));
            b->request.strength[slot] = FROM_QUESTION;
        }
    }
}

const built_case *built_case_of(const cursor *at, pool *memory) {
    const case_state *c = at->c;
    built_case *b = pool_take(memory, 1, sizeof *b);
    if (!b) {
        return NULL;
    }
    command_input built = c->input;
    c->schema->command->as_built(&c->input, &c->result, &built);
    b->request = *at->request;
    case_copy(&b->c, c);
    take_changes(c, &built, b);
    const size_t stages = schema_find(c->schema, "cyclone_stages");
    if (b->c.given[schema_find(c->schema, "cyclones")] && !b->c.given[stages]) {
        case_set(&b->c, stages, value_of(case_number(c, stages))); /* hardware, though it is the default */
        b->request.strength[stages] = FROM_QUESTION;
    }
    /* Some inputs served only the sizing, such as the molar mass for a production. */
    const plan *needs = case_plan(&b->c);
    for (size_t slot = 0; slot < c->schema->count; slot++) {
        const bool is_displaced =
            !request_finds(&b->request, slot) && rival_of(c->schema, b->request.strength, slot) != NO_SLOT;
        if (b->c.given[slot] && (!needs->used[slot] || is_displaced)) {
            take_away(b, slot);
        }
    }
    return b;
}

void note_resized_hardware(const cursor *at, note_list *notes) {
    const request *r = at->request;
    bool has_one_diameter = false;
    for (size_t slot = 0; slot < r->schema->count; slot++) {
        has_one_diameter = has_one_diameter || (quantity_at(r, slot)->one_of == ONE_SECTION && at->c->given[slot] &&
                                                !request_varies(r, slot));
    }
    if (!r->schema->command->name_resized || !has_one_diameter) {
        return;
    }
    message parts;
    message_clear(&parts);
    (void)case_evaluate(at->c);
    r->schema->command->name_resized(&at->c->input, &at->c->result, &parts);
    if (parts.length > 0) {
        note(notes,
             "each row has its own %s, sized afresh; to run one vessel as it is, save it with --format built and sweep "
             "that file",
             parts.text);
    }
}
