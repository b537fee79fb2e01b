/* The feed of a kinetics file: the gas, with the mole fractions that are set one by one. */
#include "case/case.h"

#include "core/properties/gas.h"

#include <string.h>

static bool is_set_alone(const case_state *c, const fbr_species *gas) {
    const kinetics_file *f = c->schema->kinetics;
    bool is_set = false;
    for (size_t i = 0; i < f->network.species_count; i++) {
        is_set = is_set || (!isnan(c->input.y0[i]) && fbr_part_of(gas, f->species[i]) > 0);
    }
    return is_set;
}

/* Adds what is left of one gas of the mixture. Air is taken apart only if one of its gases is set. */
static size_t add_rest(const case_state *c, fbr_gas_part part, fbr_gas_part *blend) {
    if (!is_set_alone(c, part.species)) {
        blend[0] = part;
        return 1;
    }
    size_t count = 0;
    for (size_t i = 0; fbr_species_at(i); i++) {
        const fbr_species *gas = fbr_species_at(i);
        if (gas != part.species && fbr_part_of(part.species, gas) > 0 && !is_set_alone(c, gas)) {
            blend[count++] = (fbr_gas_part){gas, part.fraction * fbr_part_of(part.species, gas)};
        }
    }
    return count;
}

bool case_blend_feed(case_state *c) {
    const kinetics_file *f = c->schema->kinetics;
    const size_t slot = c->schema->gas;
    if (!f || !case_reactor(c) || !case_reactor(c)->network || !c->given[slot]) {
        return true;
    }
    fbr_mixture gas = case_material(c, slot)->loaded.mixture;
    size_t count = 0;
    double set = 0;
    double rest = 0;
    for (size_t i = 0; i < f->network.species_count; i++) {
        if (!isnan(c->input.y0[i])) {
            c->blend[count++] = (fbr_gas_part){f->species[i], c->input.y0[i]};
            set += c->input.y0[i];
        }
    }
    const size_t alone = count;
    for (size_t i = 0; alone > 0 && i < gas.count; i++) {
        count += add_rest(c, gas.parts[i], c->blend + count);
    }
    for (size_t i = alone; i < count; i++) {
        rest += c->blend[i].fraction;
    }
    for (size_t i = alone; i < count && rest > 0; i++) {
        c->blend[i].fraction *= fmax(1 - set, 0) / rest;
    }
    gas = alone > 0 ? (fbr_mixture){c->blend, count} : gas;
    memcpy(case_field(c, slot), &gas, sizeof gas);
    message_clear(&c->problem);
    if (alone > 0 && (set > 1 + 1e-9 || (rest == 0 && set < 1 - 1e-9))) {
        return REFUSE(&c->problem,
                      set > 1 ? "the y0 add up to %g; lower them to 1 or less"
                              : "the y0 add up to %g, and --gas has no other gas for the rest; add one, such as N2",
                      set);
    }
    return kinetics_check_feed(f, gas, &c->problem);
}
