#include "case/rivals.h"

static unsigned strongest_of(const schema *s, const strengths strength, size_t first) {
    unsigned most = first == NO_SLOT ? 0 : strength[first];
    for (size_t other = first; first != NO_SLOT && (other = s->at[other].next_rival) != first;) {
        most = strength[other] > most ? strength[other] : most;
    }
    return most;
}

size_t rival_of(const schema *s, const strengths strength, size_t slot) {
    size_t rival = NO_SLOT;
    for (size_t other = s->at[slot].next_rival; other != slot; other = s->at[other].next_rival) {
        if (strength[other] > 0 && (rival == NO_SLOT || strength[other] > strength[rival])) {
            rival = other;
        }
    }
    if (rival != NO_SLOT && s->at[slot].q->one_of == ONE_FLOW) {
        /* Together these size the vessel. A size from a source above both takes the velocity's place. */
        const unsigned vessel = strongest_of(s, strength, s->first_of[ONE_SECTION]);
        if (vessel == 0 || vessel > strongest_of(s, strength, slot)) {
            return vessel > 0 && s->at[slot].q->dimension == VELOCITY ? rival : NO_SLOT;
        }
    }
    return rival != NO_SLOT && strength[rival] >= strength[slot] ? rival : NO_SLOT;
}
