#include "kinetics/kinetics_file.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "kinetics/reading.h"

/* Drops each of a list of words from the text, and says whether any was there. */
static bool drop_words(char *text, const char *const *words) {
    bool was_there = false;
    for (; *words; words++) {
        char *at = strstr(text, *words);
        if (at) {
            memmove(at, at + strlen(*words), strlen(at + strlen(*words)) + 1);
            was_there = true;
        }
    }
    return was_there;
}

static bool read_rate_unit(reading *r, const char *at, declared_unit *own, unit *u) {
    char text[2 * NAME_SIZE];
    message ignored;
    message_clear(&ignored);
    (void)copy_text(text, sizeof text, at, strlen(at));
    const bool is_of_gas = drop_words(text, (const char *const[]){" of gas", "_gas", "(gas)", NULL});
    const bool is_of_solid =
        drop_words(text, (const char *const[]){" of solids", " of solid", "_solids", "_solid", " of catalyst",
                                               "_catalyst", " catalyst", "(cat)", "_cat", "-cat", " cat", "cat", NULL});
    const bool is_unit = is_letter(text[strspn(text, " (")]);
    for (int by_mass = 0; is_unit && by_mass < 2; by_mass++) {
        own->is_by_mass = by_mass == 1;
        if (bracketed_unit_read(text, by_mass ? MASS_PER_VOLUME_TIME : MOLES_PER_VOLUME_TIME, u, &ignored)) {
            own->kind = is_of_gas ? FBR_OF_GAS : FBR_OF_SOLID;
            return is_of_solid != is_of_gas || REFUSE_READING(r, at,
                                                              "a rate per volume could be per volume of bed, of gas or "
                                                              "of solid; write \"%.40s of solid\" or \"%.40s of gas\"",
                                                              at, at);
        }
        /* The masses of a rate by mass cancel, so 1/s would pass for one. */
        if (!is_of_gas && (!by_mass || strpbrk(text, "gbt")) &&
            bracketed_unit_read(text, by_mass ? MASS_PER_MASS_TIME : MOLES_PER_MASS_TIME, u, &ignored)) {
            own->kind = FBR_OF_MASS;
            return true;
        }
    }
    return REFUSE_READING(r, at,
                          "rate_unit is moles or mass, per mass of catalyst and time, such as mol/kg s or kg/kgcat h; "
                          "or per volume, such as mol/m3 s of solid or mol/m3 s of gas");
}

bool read_unit(reading *r, const char *at, const char *value, declared_unit *own) {
    unit u;
    if (own->at) {
        return REFUSE_READING(r, at, "this unit is set on line %lu already; keep only one", line_at(&r->all, own->at));
    }
    if (own != &r->p_unit && own != &r->c_unit) {
        if (!read_rate_unit(r, value, own, &u)) {
            return false;
        }
    } else if (!bracketed_unit_read(value, own == &r->p_unit ? PRESSURE : CONCENTRATION, &u, r->why)) {
        return blame_place(&r->all, value, r->why);
    }
    own->at = at;
    own->in_si = u.times / u.over;
    return u.offset == 0 || REFUSE_READING(r, value, "partial pressures are absolute; use a unit such as bar");
}

/* A value that is one number, with or without a unit, makes the name a constant. */
static bool read_constant(reading *r, definition *d) {
    kinetic_constant own = {.name = d->name, .dimension = PURE, .line = line_at(&r->all, d->at)};
    const size_t length = printed_number_read(d->value, &own.value);
    const char *rest = skip_blanks(d->value + length);
    if (length > 0 && strcmp(rest, "%") == 0) {
        own.value /= 100;
        rest++;
    }
    if (length == 0 || (*rest && !convert_measure(rest, &own.value, &own.dimension))) {
        const bool has_other_unit = length > 0 && (is_letter(*rest) || *rest == '1') && unit_is_known(rest);
        return !has_other_unit || REFUSE_READING(r, rest, ONLY_IN_ARRHENIUS);
    }
    d->constant = &r->file->constants[r->file->constant_count++];
    *d->constant = own;
    return fabs(own.value) <= 1e50 ||
           REFUSE_READING(r, d->value, "a constant must be within 1e50 of 0; write it as exp(...)");
}

static bool read_definition(reading *r, const char *at, const char *name, const char *value) {
    const definition *earlier = definition_named(r, name);
    if (earlier) {
        return REFUSE_READING(r, at, "%s is defined on line %lu already; keep only one", name,
                              line_at(&r->all, earlier->at));
    }
    if (is_reserved(r, name)) {
        return REFUSE_READING(
            r, at,
            "%s has a meaning of its own in a rate; choose another name. The gas, its temperature and its "
            "pressure are inputs of the case",
            name);
    }
    if (r->definition_count == FBR_MAX_CONSTANTS || strlen(name) > LONGEST_NAME) {
        return REFUSE_READING(r, at, "the limit is %d names of %d characters; use fewer or shorter ones",
                              FBR_MAX_CONSTANTS, LONGEST_NAME);
    }
    definition *d = &r->definitions[r->definition_count++];
    *d = (definition){.name = pool_copy(r->memory, name), .at = at, .value = value, .operation = NO_OPERATION};
    return d->name ? read_constant(r, d) : NO_MEMORY(r->why);
}

static bool read_assignment(reading *r, const char *statement) {
    char name[NAME_SIZE];
    const size_t length = name_length(statement);
    const char *equals = skip_blanks(statement + length);
    (void)copy_text(name, sizeof name, statement, length);
    if (strchr(statement, ':')) {
        return REFUSE_READING(r, statement,
                              "a reaction needs an arrow, -> or <=>, as in \"CO + H2O <=> CO2 + H2 : r = k*p_CO\"");
    }
    if (length == 0 || *equals != '=') {
        return REFUSE_READING(r, equals, "%s",
                              strchr("+-*/^", *statement)
                                  ? "a statement goes on in the next line only after an operator; "
                                    "move this one to the end of the line above"
                                  : "a line is \"name = value\", a species or a reaction; "
                                    "start a comment with #");
    }
    const char *value = skip_blanks(equals + 1);
    static const char *const keys[] = {"rate_unit", "p_unit", "c_unit"};
    declared_unit *const units[] = {&r->rate_unit, &r->p_unit, &r->c_unit};
    for (size_t i = 0; i < COUNT(keys);
         i++) { /* In another letter case, and set to a number, it is a name of the file's own. */
        if (strcmp(name, keys[i]) == 0 || (same_name(name, keys[i]) && is_letter(value[*value == '(']))) {
            return read_unit(r, statement, value, units[i]);
        }
    }
    return read_definition(r, statement, name, value);
}

static bool is_declaration(const char *statement) {
    char word[NAME_SIZE];
    const size_t length = name_length(statement);
    (void)copy_text(word, sizeof word, statement, length);
    return length == strlen("species") && same_name(word, "species") && statement[length] == ' ' &&
           *skip_blanks(statement + length) != '=';
}

/* The species come first, since lines may stand in any order. */
static bool read_statements(reading *r) {
    for (char *text = r->all.text; *text; text += strlen(text) + 1) {
        if (is_declaration(text) && !read_declaration(r, trim(text + strlen("species ")))) {
            return false;
        }
    }
    for (char *text = r->all.text; *text;) {
        char *next = text + strlen(text) + 1;
        if (!is_declaration(text) && !(is_reaction(text) ? read_reaction(r, text) : read_assignment(r, text))) {
            return false;
        }
        text = next;
    }
    if (r->file->network.reaction_count == 0) {
        return REFUSE(r->why, "%.200s holds no reaction; add a line such as \"CO + H2O -> CO2 + H2 : r = k*p_CO\"",
                      r->all.path);
    }
    for (size_t j = 0; j < r->file->network.reaction_count; j++) {
        if (!finish_reaction(r, j)) {
            return false;
        }
    }
    return true;
}

static void note_unused(const reading *r) {
    message names;
    message_clear(&names);
    for (const definition *d = r->definitions; d < r->definitions + r->definition_count; d++) {
        if (!d->is_used) {
            say(&names, "%s%s (line %lu)", names.length > 0 ? ", " : "", d->name, line_at(&r->all, d->at));
        }
    }
    if (names.length > 0) {
        note(r->notes, "%.200s: unused, since no rate needs it: %s", r->all.path, names.text);
    }
}

static void complete_network(kinetics_file *f) {
    fbr_network *n = &f->network;
    n->species_count = f->own_species_count;
    for (size_t i = 0; fbr_species_at(i); i++) {
        bool is_listed = !fbr_species_at(i)->formula;
        for (size_t own = 0; own < f->own_species_count; own++) {
            is_listed = is_listed || f->species[own] == fbr_species_at(i);
        }
        if (!is_listed) {
            f->species[n->species_count++] = fbr_species_at(i);
        }
    }
    n->species = f->species;
    n->reactions = f->reactions;
    n->rates = rate_program_run;
    n->prepare = rate_program_prepare;
    n->slopes = rate_program_slopes;
    n->work_size = f->program.count + (f->program.varying_count + 1) * n->species_count;
    n->context = f;
}

const kinetics_file *kinetics_read(const char *path, pool *memory, note_list *notes, message *why) {
    reading r = {.file = pool_take(memory, 1, sizeof *r.file), .memory = memory, .notes = notes, .why = why};
    if (!r.file) {
        (void)NO_MEMORY(why);
        return NULL;
    }
    if (!statements_read(path, memory, &r.all, why) || !read_statements(&r) || !compile_laws(&r)) {
        return NULL;
    }
    note_unused(&r);
    complete_network(r.file);
    r.file->typed = r.all.typed;
    return give_symbols(&r) ? r.file : NULL;
}

void say_undefined_name(const kinetics_file *f, const double *constants, double T, double P, message *text) {
    double *work = malloc((f->program.count + 1) * sizeof *work);
    fbr_rate_setting at = {&f->network, constants, T, P, P / (FBR_GAS_CONSTANT * T), {0}, work, 0};
    size_t i = 0;
    for (size_t j = 0; j < FBR_MAX_REACTIONS; j++) {
        at.Kp[j] = 1;
    }
    if (work) {
        rate_program_prepare(&at);
        while (i < f->program.count && isfinite(work[i])) {
            i++;
        }
    }
    if (work && i < f->program.count && f->program.operations[i].name) {
        say(text, "; the cause is in %s, on line %lu", f->program.operations[i].name, f->program.operations[i].line);
    }
    free(work);
}
