#include "case/rivals.h"

/* The strongest given input of a group, other than `except`. The velocity does not count, since it goes with a flow. */
static size_t strongest_in(const schema *s, const strengths strength, one_of group, size_t except) {
    const size_t first = s->first_of[group];
    size_t best = NO_SLOT;
    for (size_t slot = first; slot != NO_SLOT;
         slot = s->at[slot].next_rival == first ? NO_SLOT : s->at[slot].next_rival) {
        if (slot != except && slot != s->velocity && strength[slot] > (best == NO_SLOT ? 0 : strength[best])) {
            best = slot;
        }
    }
    return best;
}

static unsigned strength_of(const strengths strength, size_t slot) {
    return slot == NO_SLOT ? 0 : strength[slot];
}

/* Any two of the vessel's size, the velocity and the amount of gas give the third. */
static size_t rival_in_vessel(const schema *s, const strengths strength, size_t slot) {
    const size_t size = strongest_in(s, strength, ONE_SECTION, NO_SLOT);
    const size_t amount = strongest_in(s, strength, ONE_FLOW, NO_SLOT);
    const unsigned of_size = strength_of(strength, size);
    const unsigned of_amount = strength_of(strength, amount);
    const unsigned of_velocity = strength_of(strength, s->velocity);
    if (of_size == 0 || of_amount == 0 || of_velocity == 0) {
        return NO_SLOT;
    }
    if (of_velocity == of_amount && of_amount > of_size) {
        return s->at[slot].q->one_of == ONE_SECTION ? amount : NO_SLOT;
    }
    const bool size_is_strongest = of_size > of_amount && of_size > of_velocity;
    if (slot == s->velocity) {
        return size_is_strongest || of_amount >= of_velocity ? amount : NO_SLOT;
    }
    return slot == amount && !size_is_strongest && of_velocity >= of_amount ? s->velocity : NO_SLOT;
}

/* Where the command allows it, two sizes from one source give something else: a weight and a height_mf give a voidage
 * that is not given, and a height with any other gives a flow that is not. */
static bool give_more(const schema *s, const strengths strength, size_t a, size_t b) {
    if (!s->command->voidage || strength[a] != strength[b] || s->at[a].q->one_of != ONE_BED_SIZE) {
        return false;
    }
    size_t sizes = 0;
    for (size_t slot = 0; slot < s->count; slot++) {
        sizes += s->at[slot].q->one_of == ONE_BED_SIZE && strength[slot] == strength[a];
    }
    const bool gives_flow = strength[schema_find_own(s, "height")] == strength[a] &&
                            strongest_in(s, strength, ONE_FLOW, NO_SLOT) == NO_SLOT &&
                            strength_of(strength, s->velocity) == 0;
    const bool gives_voidage = strength[schema_find_own(s, "weight")] == strength[a] &&
                               strength[schema_find_own(s, "height_mf")] == strength[a] &&
                               strength[schema_find_own(s, "eps_mf")] == 0 &&
                               strength[schema_find_own(s, "rho_bulk")] == 0;
    return sizes == 1U + gives_flow + gives_voidage;
}

size_t rival_of(const schema *s, const strengths strength, size_t slot) {
    const one_of group = s->at[slot].q->one_of;
    /* With no flow, a cyclone's diameter and inlet velocity give it. */
    if (group == ALONE || (group == ONE_CYCLONE_SIZE && strongest_in(s, strength, ONE_FLOW, NO_SLOT) == NO_SLOT &&
                           strength_of(strength, s->velocity) == 0)) {
        return NO_SLOT;
    }
    const size_t rival = slot == s->velocity ? NO_SLOT : strongest_in(s, strength, group, slot);
    if (rival != NO_SLOT && strength[rival] >= strength[slot] && !give_more(s, strength, slot, rival)) {
        return rival;
    }
    return group == ONE_FLOW || group == ONE_SECTION ? rival_in_vessel(s, strength, slot) : NO_SLOT;
}

size_t third_of_clash(const schema *s, const strengths strength, size_t a, size_t b) {
    if (s->at[a].q->one_of == ONE_CYCLONE_SIZE) {
        const size_t amount = strongest_in(s, strength, ONE_FLOW, NO_SLOT);
        return amount != NO_SLOT ? amount : s->velocity;
    }
    return a == s->velocity || b == s->velocity ? strongest_in(s, strength, ONE_SECTION, NO_SLOT) : NO_SLOT;
}
