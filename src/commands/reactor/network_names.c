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
    /* A name that is younger than the files yields to one that is there, so that no file is refused for it. */
    const size_t twin = q.since > RELEASE_0_3 ? schema_find_own(a->s, name.text) : NO_SLOT;
    if (a->has_memory && (twin == NO_SLOT || strcmp(a->s->at[twin].q->name, name.text) != 0)) {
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

static void add_feed_share(name_adder *a, const kinetics_file *f, size_t i) {
    const section place = a->place;
    const bool is_solid = f->species[i]->is_solid;
    const quantity q = {.meaning = is_solid ? "mass fraction of %s in the solids' feed"
                                            : "mole fraction of %s in the feed; the other gases share the rest",
                        .dimension = PURE,
                        .range = FBR_VALID(w0),
                        .since = RELEASE_0_4,
                        .in = field_at(is_solid ? offsetof(fbr_reactor_input, solids.w0) : offsetof(command_input, y0),
                                       i, sizeof(double), 0)};
    a->place.in = is_solid ? place.in : 0;
    (void)add(a, q, name_with(is_solid ? "w0" : "y0", f->symbols[i]), f->species[i]->name);
    a->place = place;
}

#define OF_SPECIES(member) offsetof(fbr_species_result, member)

/* Returns the quantity of its mole fraction; NULL for a solid. */
static const quantity *add_species(name_adder *a, const kinetics_file *f, size_t i) {
    static const struct {
        const char *prefix, *meaning;
        size_t member;
        enum { OF_ANY, OF_A_GAS, OF_ONE_THAT_REACTS } owner;
        release since;
    } results[] = {
        {"y", "mole fraction of %s at the exit", OF_SPECIES(y), OF_A_GAS, RELEASE_0_3},
        {"flow", "flow of %s at the exit", OF_SPECIES(flow), OF_ANY, RELEASE_0_3},
        {"conversion", "fraction of %s converted", OF_SPECIES(conversion), OF_ONE_THAT_REACTS, RELEASE_0_3},
        {"yield", "%s made per reactant fed", OF_SPECIES(yield), OF_ONE_THAT_REACTS, RELEASE_0_3},
        {"selectivity", "%s made per reactant converted", OF_SPECIES(selectivity), OF_ONE_THAT_REACTS, RELEASE_0_3},
        {"mass_yield", "%s made per reactant fed, by mass", OF_SPECIES(mass_yield), OF_ONE_THAT_REACTS, RELEASE_0_4},
        {"w", "mass fraction of %s at the exit", OF_SPECIES(w), OF_ANY, RELEASE_0_4},
        {"y_dry", "mole fraction of %s without the steam", OF_SPECIES(y_dry), OF_A_GAS, RELEASE_0_4},
        {"feed", "flow of %s in the feed", OF_SPECIES(feed), OF_ANY, RELEASE_0_4}};
    const fbr_species *species = f->species[i];
    const quantity *fraction = NULL;
    for (size_t n = 0; n < COUNT(results); n++) {
        const bool is_flow = results[n].member == OF_SPECIES(flow) || results[n].member == OF_SPECIES(feed);
        const quantity q = {
            .meaning = results[n].meaning,
            .dimension = is_flow ? MOLAR_FLOW : PURE,
            .traits = DETAIL,
            .since = results[n].since,
            .out = field_at(offsetof(fbr_network_result, species), i, sizeof(fbr_species_result), results[n].member),
            .molar_mass = species->molar_mass};
        if (results[n].owner == OF_ANY || (results[n].owner == OF_A_GAS ? !species->is_solid : f->reacts[i])) {
            const quantity *kept = add(a, q, name_with(results[n].prefix, f->symbols[i]), species->name);
            fraction = n == 0 ? kept : fraction;
        }
    }
    add_feed_share(a, f, i);
    return a->has_memory ? fraction : NULL;
}

static void add_reaction(name_adder *a, const kinetics_file *f, size_t j) {
    const size_t array = offsetof(fbr_network_result, reactions);
    const bool is_by_mass = f->reactions[j].is_by_mass;
    const dimension per_mass = is_by_mass ? MASS_PER_MASS_TIME : MOLES_PER_MASS_TIME;
    const dimension per_volume = is_by_mass ? MASS_PER_VOLUME_TIME : MOLES_PER_VOLUME_TIME;
    const quantity rate = {.meaning = "rate of %.100s in the feed",
                           .traits = DETAIL,
                           .dimension = f->reactions[j].kind == FBR_OF_MASS ? per_mass : per_volume,
                           .out = field_at(array, j, sizeof(fbr_reaction_result), offsetof(fbr_reaction_result, rate))};
    const quantity heat = {.meaning = "heat of %.100s",
                           .dimension = is_by_mass ? SPECIFIC_ENERGY : MOLAR_ENERGY,
                           .traits = DETAIL,
                           .out = field_at(array, j, sizeof(fbr_reaction_result), offsetof(fbr_reaction_result, heat))};
    (void)add(a, rate, name_of_reaction("rate", j), f->lines[j].equation);
    (void)add(a, heat, name_of_reaction("heat", j), f->lines[j].equation);
}

bool add_network_names(schema *s, const kinetics_file *f, pool *memory, message *why) {
    const quantity *own = s->profile_columns;
    size_t count = 0;
    s->kinetics = f;
    if (!f || s->command->reactor_in == 0) {
        return true;
    }
    name_adder a = {s,
                    {.title = "Kinetics file",
                     .in = s->command->reactor_in - 1,
                     .out = s->command->reactor_out - 1 + offsetof(fbr_reactor_result, network)},
                    memory,
                    true};
    while (own[count].name) {
        count++;
    }
    quantity *column = pool_take(memory, count + f->network.species_count + 1, sizeof *column);
    if (!column) {
        return NO_MEMORY(why);
    }
    for (s->profile_columns = column; own->name && !(own->traits & LAST_COLUMN); own++) {
        *column++ = *own;
    }
    for (size_t i = 0; i < f->constant_count; i++) {
        add_constant(&a, &f->constants[i], i);
    }
    for (size_t i = 0; i < f->network.species_count; i++) {
        const quantity *y = add_species(&a, f, i);
        if (y) {
            *column++ = (quantity){y->name, "mole fraction", PURE, .supply = y->name,
                                   .out = field_at(offsetof(fbr_profile_point, y), i, sizeof(double), 0)};
        }
    }
    while (own->name) {
        *column++ = *own++;
    }
    for (size_t j = 0; j < f->network.reaction_count; j++) {
        add_reaction(&a, f, j);
    }
    return a.has_memory || NO_MEMORY(why);
}
