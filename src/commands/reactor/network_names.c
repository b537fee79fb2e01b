#include "commands/reactor/reactor.h"

#include <stdio.h>
#include <string.h>

#include "base/number.h"

joined_name name_with(const char *prefix, const char *own) {
    joined_name name;
    (void)snprintf(name.text, sizeof name.text, "%s_%s", prefix, own);
    return name;
}

joined_name name_of_reaction(const char *prefix, size_t reaction) {
    joined_name name;
    (void)snprintf(name.text, sizeof name.text, "%s_%zu", prefix, reaction + 1);
    return name;
}

typedef struct {
    schema *s;
    section place; /* of the reactor's input, and of its network's result */
    pool *memory;
    bool has_memory;
} name_adder;

/* `meaning` has a %s for `subject`. */
static const quantity *add(name_adder *a, quantity q, joined_name name, const char *subject) {
    char meaning[3 * NAME_SIZE];
    (void)snprintf(meaning, sizeof meaning, q.meaning, subject);
    quantity *kept = pool_take(a->memory, 1, sizeof *kept);
    q.name = pool_copy(a->memory, name.text);
    q.meaning = pool_copy(a->memory, meaning);
    q.traits |= OF_FILE;
    a->has_memory = a->has_memory && kept && q.name && q.meaning;
    if (a->has_memory) {
        *kept = q;
        schema_add(a->s, kept, &a->place);
    }
    return kept;
}

/* As IN and OUT give it. */
static unsigned short field_at(size_t array, size_t index, size_t size, size_t member) {
    return (unsigned short)(array + index * size + member + 1);
}

static void add_constant(name_adder *a, const kinetic_constant *c, size_t index) {
    quantity q = {.meaning = "constant on line %s of the kinetics file",
                  .dimension = c->dimension,
                  .range = FBR_EITHER_SIGN,
                  .typical = c->value};
    q.in = field_at(offsetof(fbr_reactor_input, constants), index, sizeof(double), 0);
    if (c->dimension == MOLAR_ENERGY) {
        q.usual.low = 500;
        q.usual.high = 2e6;
        q.usual.slips = "kJ/mol";
    }
    memcpy((char *)&a->s->defaults + a->place.in + q.in - 1, &c->value, sizeof c->value);
    (void)add(a, q, name_with("kin", c->name), numeral_of((double)c->line, 9).text);
}

static void add_species(name_adder *a, const kinetics_file *f, size_t i, quantity *column) {
    static const struct {
        const char *prefix, *meaning;
        size_t member;
    } results[] = {{"y", "mole fraction of %s at the exit", offsetof(fbr_species_result, y)},
                   {"flow", "flow of %s at the exit", offsetof(fbr_species_result, flow)},
                   {"conversion", "fraction of %s converted", offsetof(fbr_species_result, conversion)},
                   {"yield", "%s made per reactant fed", offsetof(fbr_species_result, yield)},
                   {"selectivity", "%s made per reactant converted", offsetof(fbr_species_result, selectivity)}};
    const fbr_species *gas = f->species[i];
    for (size_t n = 0; n < (f->reacts[i] ? COUNT(results) : 2); n++) {
        const quantity q = {
            .meaning = results[n].meaning,
            .dimension = n == 1 ? MOLAR_FLOW : PURE,
            .traits = DETAIL,
            .out = field_at(offsetof(fbr_network_result, species), i, sizeof(fbr_species_result), results[n].member),
            .molar_mass = gas->molar_mass};
        const quantity *kept = add(a, q, name_with(results[n].prefix, gas->name), gas->name);
        if (n == 0 && a->has_memory) {
            *column = (quantity){kept->name, "mole fraction", PURE, .supply = kept->name,
                                 .out = field_at(offsetof(fbr_profile_point, y), i, sizeof(double), 0)};
        }
    }
}

static void add_reaction(name_adder *a, const kinetics_file *f, size_t j) {
    const size_t array = offsetof(fbr_network_result, reactions);
    const quantity rate = {.meaning = "rate of %.100s in the feed",
                           .traits = DETAIL,
                           .dimension =
                               f->network.basis == FBR_RATE_PER_MASS ? MOLES_PER_MASS_TIME : MOLES_PER_VOLUME_TIME,
                           .out = field_at(array, j, sizeof(fbr_reaction_result), offsetof(fbr_reaction_result, rate))};
    const quantity heat = {.meaning = "heat of %.100s",
                           .dimension = MOLAR_ENERGY,
                           .traits = DETAIL,
                           .out = field_at(array, j, sizeof(fbr_reaction_result), offsetof(fbr_reaction_result, heat))};
    (void)add(a, rate, name_of_reaction("rate", j), f->lines[j].equation);
    (void)add(a, heat, name_of_reaction("heat", j), f->lines[j].equation);
}

bool add_network_names(schema *s, const kinetics_file *f, pool *memory, message *why) {
    const size_t slot = schema_find_own(s, "kinetics");
    s->kinetics = f;
    if (!f || slot == NO_SLOT) {
        return true;
    }
    name_adder a = {s, {.title = "Kinetics file"}, memory, true};
    a.place.in = s->at[slot].in - 1 - offsetof(fbr_reactor_input, network);
    a.place.out = s->at[s->u_exit].out - 1 - offsetof(fbr_network_result, u_exit);
    size_t own_columns = 0;
    while (s->profile_columns[own_columns].name) {
        own_columns++;
    }
    quantity *columns = pool_take(memory, own_columns + f->network.species_count + 1, sizeof *columns);
    if (!columns) {
        return NO_MEMORY(why);
    }
    memcpy(columns, s->profile_columns, own_columns * sizeof *columns);
    s->profile_columns = columns;
    for (size_t i = 0; i < f->constant_count; i++) {
        add_constant(&a, &f->constants[i], i);
    }
    for (size_t i = 0; i < f->network.species_count; i++) {
        add_species(&a, f, i, &columns[own_columns + i]);
    }
    for (size_t j = 0; j < f->network.reaction_count; j++) {
        add_reaction(&a, f, j);
    }
    return a.has_memory || NO_MEMORY(why);
}
