/* The species of a kinetics file: gases and solids, built in, by formula or declared. */
#include "kinetics/reading.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/notes.h"
#include "base/number.h"
#include "kinetics/chemical_formula.h"

static size_t place_by_name(const kinetics_file *f, const char *name) {
    size_t i = 0;
    while (i < f->own_species_count && strcmp(f->species[i]->name, name) != 0) {
        i++;
    }
    return i < f->own_species_count ? i : NO_SPECIES;
}

static const fbr_species *built_in_gas(const char *name) {
    const fbr_species *gas = fbr_species_named(name);
    return gas && gas->formula ? gas : NULL;
}

static bool has_phase(const char *name, size_t length) {
    return length > 3 && (starts_with(name + length - 3, "(s)") || starts_with(name + length - 3, "(l)"));
}

size_t species_length(const char *text) {
    size_t length = 0;
    while (is_letter(text[length]) || text[length] == '(' ||
           (length > 0 && text[length] && strchr("0123456789_.)", text[length]))) {
        if (has_phase(text, ++length)) {
            return length;
        }
    }
    const char *phase = skip_blanks(text + length);
    return length > 0 && (starts_with(phase, "(s)") || starts_with(phase, "(l)")) ? (size_t)(phase + 3 - text)
                                                                                  : name_length(text);
}

/* Without its brackets and its phase; a liquid ends in _l. */
static void plain_symbol(const char *name, char symbol[NAME_SIZE]) {
    const size_t length = strlen(name) - 3;
    size_t end = 0;
    for (size_t i = 0; i < length; i++) {
        if (!strchr("()", name[i])) {
            symbol[end++] = (char)(name[i] == '.' ? '_' : name[i]);
        }
    }
    (void)snprintf(symbol + end, NAME_SIZE - end, "%s", name[length + 1] == 'l' ? "_l" : "");
}

static void symbol_of_solid(const kinetics_file *f, const char *name, char symbol[NAME_SIZE]) {
    plain_symbol(name, symbol);
    const fbr_species *gas = built_in_gas(symbol);
    if (place_by_name(f, symbol) != NO_SPECIES || (gas && strcmp(gas->name, symbol) == 0)) {
        memcpy(symbol + strlen(symbol), "_s", sizeof "_s");
    }
}

size_t solid_with_symbol(const kinetics_file *f, const char *symbol, size_t length) {
    for (size_t i = 0; i < f->own_species_count; i++) {
        char own[NAME_SIZE] = "";
        if (f->species[i]->is_solid) {
            symbol_of_solid(f, f->species[i]->name, own);
        }
        if (*own && strlen(own) == length && starts_with(symbol, own)) {
            return i;
        }
    }
    return NO_SPECIES;
}

bool give_symbols(reading *r) {
    kinetics_file *f = r->file;
    for (size_t i = 0; i < f->network.species_count; i++) {
        char symbol[NAME_SIZE];
        f->symbols[i] = f->species[i]->name;
        if (f->species[i]->is_solid) {
            symbol_of_solid(f, f->species[i]->name, symbol);
            f->symbols[i] = pool_copy(r->memory, symbol);
            f->has_solids = true;
        }
        if (!f->symbols[i]) {
            return NO_MEMORY(r->why);
        }
    }
    return true;
}

bool is_species_name(const reading *r, const char *name) {
    fbr_species unused;
    return place_by_name(r->file, name) != NO_SPECIES || built_in_gas(name) || species_of_formula(name, false, &unused);
}

static bool add_species(reading *r, const char *at, const fbr_species *gas) {
    if (r->file->own_species_count == MAX_FILE_SPECIES) {
        return REFUSE_READING(r, at, "there are more species than the limit of %d; lump some", MAX_FILE_SPECIES);
    }
    r->file->species[r->file->own_species_count++] = gas;
    return true;
}

static bool add_own_species(reading *r, const char *at, const char *name, fbr_species gas) {
    fbr_species *kept = pool_take(r->memory, 1, sizeof *kept);
    if (!kept) {
        return NO_MEMORY(r->why);
    }
    *kept = gas;
    kept->name = pool_copy(r->memory, name);
    kept->formula = gas.formula ? pool_copy(r->memory, gas.formula) : NULL;
    return kept->name && (kept->formula || !gas.formula) ? add_species(r, at, kept) : NO_MEMORY(r->why);
}

static bool take_name(reading *r, const char *at, size_t length, char name[NAME_SIZE]) {
    (void)copy_text(name, NAME_SIZE, at, length);
    if (length == 0) {
        return REFUSE_READING(
            r, at,
            *at == '-'
                ? "write a species by its formula, with no bonds; a polymer is a solid, as in \"species PE(s) = C2H4\""
                : "a species should stand here, such as CO2; its name starts with a letter");
    }
    for (char *blank = strchr(name, ' '); blank; blank = strchr(name, ' ')) {
        memmove(blank, blank + 1, strlen(blank));
    }
    return length <= LONGEST_NAME || REFUSE_READING(r, at, "a name may have %d characters; shorten it", LONGEST_NAME);
}

static bool add_solid(reading *r, const char *at, const char *name) {
    char formula[NAME_SIZE];
    fbr_species own;
    (void)copy_text(formula, sizeof formula, name, strlen(name) - 3);
    if (fbr_solid_named(name)) {
        return add_species(r, at, fbr_solid_named(name));
    }
    return species_of_formula(formula, true, &own)
               ? add_own_species(r, at, name, own)
               : REFUSE_READING(r, at,
                                "%s is no formula; check it, or declare it, as in \"species %s = CH0.5\" or \"species "
                                "%s = 60 g/mol\"",
                                name, name, name);
}

static bool refuse_gas(reading *r, const char *at, const char *name) {
    fbr_species unused;
    if (fbr_species_named(name)) {
        return REFUSE_READING(r, at, "%s is not one gas; write %s", name,
                              same_name(name, "air") ? "O2 or N2" : "H2O, or H2O(l) for the liquid");
    }
    if (solid_with_symbol(r->file, name, strlen(name)) != NO_SPECIES) {
        return REFUSE_READING(r, at, "%s is a solid; write %s(s) in a reaction, and its mass fraction w_%s in a rate",
                              name, name, name);
    }
    if (species_of_formula(name, true, &unused)) {
        return REFUSE_READING(r, at,
                              "%s is no gas that fbr knows; for a solid write %s(s), and for a gas declare it, as in "
                              "\"species %s = 42 g/mol\"",
                              name, name, name);
    }
    return REFUSE_READING(r, at,
                          "%s is no built-in gas, and no formula of two or more atoms of C, H, O, N, S and Cl; check "
                          "it, or declare it, as in \"species %s = C4H2O3\" or \"species %s = 42 g/mol\"",
                          name, name, name);
}

bool find_species(reading *r, const char *at, size_t length, size_t *place) {
    char name[NAME_SIZE];
    if (!take_name(r, at, length, name)) {
        return false;
    }
    const fbr_species *gas = place_by_name(r->file, name) == NO_SPECIES ? built_in_gas(name) : NULL;
    *place = place_by_name(r->file, gas ? gas->name : name);
    if (*place != NO_SPECIES) {
        return true;
    }
    fbr_species own;
    *place = r->file->own_species_count;
    if (gas || has_phase(name, strlen(name))) {
        return gas ? add_species(r, at, gas) : add_solid(r, at, name);
    }
    return !fbr_species_named(name) && species_of_formula(name, false, &own) ? add_own_species(r, at, name, own)
                                                                             : refuse_gas(r, at, name);
}

bool read_declaration(reading *r, char *text) {
    char name[NAME_SIZE];
    const size_t length = species_length(text);
    const char *equals = skip_blanks(text + length);
    if (!take_name(r, text, length, name)) {
        return false;
    }
    if (*equals != '=') {
        return REFUSE_READING(r, equals, "write \"species %s = \" and then a formula, or a molar mass such as 42 g/mol",
                              name);
    }
    if (place_by_name(r->file, name) != NO_SPECIES || fbr_species_named(name) || fbr_solid_named(name)) {
        return REFUSE_READING(r, text, "%s is %s already; drop this line, or choose another name", name,
                              fbr_species_named(name) ? "a built-in gas" : "known");
    }
    const char *value = skip_blanks(equals + 1);
    const bool is_solid = has_phase(name, strlen(name));
    fbr_species gas = {.is_solid = is_solid};
    const size_t digits = number_read(value, &gas.molar_mass);
    if (digits == 0) {
        return species_of_formula(value, is_solid, &gas)
                   ? add_own_species(r, text, name, gas)
                   : REFUSE_READING(
                         r, value,
                         "this is no formula of two or more atoms of C, H, O, N, S and Cl; write one such as "
                         "C4H2O3, or a molar mass such as 42 g/mol");
    }
    unit u;
    if (!unit_read(value + digits, MOLAR_MASS, &u, r->why)) {
        return blame_place(&r->all, value + digits, r->why);
    }
    gas.molar_mass = unit_to_si(&u, gas.molar_mass);
    if (!value[digits] || !(gas.molar_mass >= 1e-4 && gas.molar_mass <= 1e3)) {
        return REFUSE_READING(r, value, "a lump needs a molar mass with its unit, such as 42 g/mol");
    }
    return add_own_species(r, text, name, gas);
}

/* The built-in gas that the name would be with a letter O for each digit 0, or else NULL. */
static const fbr_species *gas_meant_by(const char *name) {
    char letters[NAME_SIZE];
    (void)copy_text(letters, sizeof letters, name, strlen(name));
    for (char *zero = strchr(letters, '0'); zero; zero = strchr(zero, '0')) {
        *zero = 'O';
    }
    return built_in_gas(letters);
}

bool kinetics_check_feed(const kinetics_file *f, fbr_mixture feed, message *why) {
    for (size_t i = 0; i < f->own_species_count; i++) {
        bool is_known = f->stray_lines[i] == 0;
        for (size_t part = 0; !is_known && part < feed.count; part++) {
            is_known = feed.parts[part].species == f->species[i];
        }
        if (!is_known) {
            const char *name = f->species[i]->name;
            const fbr_species *meant = gas_meant_by(name);
            (void)REFUSE(why,
                         "kinetics, line %lu: a rate names %s, which is neither built in, declared, fed nor made; ",
                         f->stray_lines[i], name);
            return meant ? REFUSE(why, "did you mean %s, with the letter O?", meant->name)
                         : REFUSE(why, "correct it, or declare it with \"species %s = %s\"", name, name);
        }
    }
    return true;
}
