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

bool is_species_name(const reading *r, const char *name) {
    fbr_species unused;
    return place_by_name(r->file, name) != NO_SPECIES || built_in_gas(name) || species_of_formula(name, &unused);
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
        return REFUSE_READING(r, at, "a species should stand here, such as CO2; its name starts with a letter");
    }
    return length <= LONGEST_NAME || REFUSE_READING(r, at, "a name may have %d characters; shorten it", LONGEST_NAME);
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
    if (gas) {
        return add_species(r, at, gas);
    }
    if (fbr_species_named(name)) {
        return REFUSE_READING(r, at, "%s is not one gas; write %s", name, same_name(name, "air") ? "O2 or N2" : "H2O");
    }
    if (species_of_formula(name, &own)) {
        return add_own_species(r, at, name, own);
    }
    return REFUSE_READING(
        r, at,
        "%s is no built-in gas, and no formula of two or more atoms of C, H, O, N, S and Cl; check it, "
        "or declare it, as in \"species %s = C4H2O3\" or \"species %s = 42 g/mol\"",
        name, name, name);
}

bool read_declaration(reading *r, char *text) {
    char name[NAME_SIZE];
    const size_t length = name_length(text);
    const char *equals = skip_blanks(text + length);
    if (!take_name(r, text, length, name)) {
        return false;
    }
    if (*equals != '=') {
        return REFUSE_READING(r, equals, "write \"species %s = \" and then a formula, or a molar mass such as 42 g/mol",
                              name);
    }
    if (place_by_name(r->file, name) != NO_SPECIES || fbr_species_named(name)) {
        return REFUSE_READING(r, text, "%s is %s already; drop this line, or choose another name", name,
                              fbr_species_named(name) ? "a built-in gas" : "declared");
    }
    const char *value = skip_blanks(equals + 1);
    fbr_species gas = {0};
    const size_t digits = number_read(value, &gas.molar_mass);
    if (digits == 0) {
        return species_of_formula(value, &gas)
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
        return REFUSE_READING(r, value, "a lump needs a gas's molar mass with its unit, such as 42 g/mol");
    }
    return add_own_species(r, text, name, gas);
}

/* The first arrow, and its length. */
static const char *find_arrow(const char *text, size_t *length) {
    static const char *const arrows[] = {"<=>", "<->", "->", "=>"};
    for (; *text; text++) {
        for (size_t i = 0; i < COUNT(arrows); i++) {
            if (starts_with(text, arrows[i])) {
                *length = strlen(arrows[i]);
                return text;
            }
        }
    }
    return NULL;
}

bool is_reaction(const char *statement) {
    size_t length = 0;
    return find_arrow(statement, &length) != NULL;
}

typedef struct {
    size_t count, order[MAX_FILE_SPECIES]; /* the species as they were typed */
    double moles[FBR_MAX_SPECIES];
} side;

/* A coefficient has no exponent, so that 2E1 is two of E1. */
static bool read_coefficient(reading *r, const char **at, double *moles) {
    char digits[NAME_SIZE];
    const size_t length = strspn(*at, "0123456789./");
    *moles = 1;
    if (length > 0 && (!copy_text(digits, sizeof digits, *at, length) || fraction_read(digits, moles) != length ||
                       !(*moles >= 1e-6 && *moles <= 1e4))) {
        return REFUSE_READING(r, *at, "a coefficient is a number above 0, such as 2, 0.5 or 1/2");
    }
    *at = skip_blanks(*at + length);
    *at = length > 0 && **at == '*' ? skip_blanks(*at + 1) : *at;
    return true;
}

static bool read_side(reading *r, const char *at, const char *end, side *s) {
    for (at = skip_blanks(at);; at = skip_blanks(at + 1)) {
        double moles = 0;
        size_t place = 0;
        if (!read_coefficient(r, &at, &moles) || !find_species(r, at, name_length(at), &place)) {
            return false;
        }
        if (s->moles[place] == 0) {
            s->order[s->count++] = place;
        }
        s->moles[place] += moles;
        at = skip_blanks(at + name_length(at));
        at = starts_with(at, "(g)") ? skip_blanks(at + 3) : at;
        if (at == end) {
            return true;
        }
        if (*at != '+') {
            return REFUSE_READING(r, at, "species are joined by +, as in \"CO + 3 H2 -> CH4 + H2O : r = k*p_CO\"");
        }
    }
}

/* The atoms of one element on a side; with ELEMENT_COUNT, its grams. NaN if a lump has no atoms. */
static double amount_on(const kinetics_file *f, const side *s, size_t element) {
    double amount = 0;
    for (const size_t *place = s->order; place < s->order + s->count; place++) {
        const fbr_species *gas = f->species[*place];
        atom_counts atoms;
        if (element == ELEMENT_COUNT) {
            amount += s->moles[*place] * 1000 * gas->molar_mass;
        } else {
            amount += gas->formula && formula_read(gas->formula, &atoms) ? s->moles[*place] * atoms.of[element] : NAN;
        }
    }
    return amount;
}

static bool check_balance(reading *r, const char *at, const side *left, const side *right) {
    const bool has_lump = isnan(amount_on(r->file, left, 0) + amount_on(r->file, right, 0));
    for (size_t element = has_lump ? ELEMENT_COUNT : 0; element < ELEMENT_COUNT + (size_t)has_lump; element++) {
        const double before = amount_on(r->file, left, element);
        const double after = amount_on(r->file, right, element);
        if (has_lump && fabs(before - after) > 0.01 * fmax(before, after)) {
            return REFUSE_READING(
                r, at,
                "the mass does not balance to 1%%: %s g on the left and %s g on the right; correct the "
                "coefficients or a lump's molar mass",
                numeral_of(before, 5).text, numeral_of(after, 5).text);
        }
        if (!has_lump && fabs(before - after) > 1e-9 * before) {
            return REFUSE_READING(r, at,
                                  "%s does not balance: %s on the left and %s on the right; correct the coefficients%s",
                                  element_symbol(element), numeral_of(before, 10).text, numeral_of(after, 10).text,
                                  fabs(before - after) < 0.05 ? ", which may be fractions such as 1/3" : "");
        }
    }
    return true;
}

/* The first species of a side that the reaction has more of there; NO_SPECIES if there is none. */
static size_t first_of(const side *s, const side *other) {
    for (const size_t *place = s->order; place < s->order + s->count; place++) {
        if (s->moles[*place] > other->moles[*place]) {
            return *place;
        }
    }
    return NO_SPECIES;
}

static bool read_equation(reading *r, const char *text, size_t j) {
    kinetics_file *f = r->file;
    size_t length = 0;
    const char *arrow = find_arrow(text, &length);
    side left = {0};
    side right = {0};
    if (!arrow) {
        return REFUSE_READING(r, text,
                              "a reaction starts with its reactants, with no label before them; put a label after #");
    }
    if (!read_side(r, text, arrow, &left) || !read_side(r, arrow + length, text + strlen(text), &right) ||
        !check_balance(r, text, &left, &right)) {
        return false;
    }
    if (first_of(&left, &right) == NO_SPECIES || first_of(&right, &left) == NO_SPECIES) {
        return REFUSE_READING(r, text, "this reaction changes nothing; drop it, or correct it");
    }
    f->network.reactant = j == 0 ? first_of(&left, &right) : f->network.reactant;
    f->network.product = j == 0 ? first_of(&right, &left) : f->network.product;
    f->lines[j].has_heat = true;
    for (size_t i = 0; i < f->own_species_count; i++) {
        f->reactions[j].coefficients[i] = right.moles[i] - left.moles[i];
        f->reacts[i] = f->reacts[i] || right.moles[i] != left.moles[i];
        f->lines[j].has_heat = f->lines[j].has_heat && (right.moles[i] == left.moles[i] || f->species[i]->entropy > 0);
    }
    return true;
}

/* r, r_X or -r_X, and then = */
static bool read_law(reading *r, const char *text, size_t j) {
    const bool is_negated = *text == '-';
    const char *name = skip_blanks(text + is_negated);
    const size_t length = name_length(name);
    const char *equals = skip_blanks(name + length);
    const bool is_of_species = starts_with(name, "r_");
    if (*equals != '=' || !(is_of_species || (*name == 'r' && length == 1 && !is_negated))) {
        return REFUSE_READING(
            r, text,
            "after the colon comes \"r = \" for the reaction as written, or a species' rate such as \"-r_CO = \"");
    }
    r->laws[j].expression = skip_blanks(equals + 1);
    r->laws[j].divisor = 1;
    size_t place = 0;
    if (!is_of_species || !find_species(r, name + 2, length - 2, &place)) {
        return !is_of_species;
    }
    const char *gas = r->file->species[place]->name;
    r->laws[j].divisor = (is_negated ? -1 : 1) * r->file->reactions[j].coefficients[place];
    if (r->laws[j].divisor < 0 && *r->laws[j].expression != '-') {
        note(r->notes,
             "%.200s, line %lu: r_%s is the rate at which %s is made, so a positive law runs this reaction backwards; "
             "did you mean %sr_%s?",
             r->all.path, line_at(&r->all, text), gas, gas, is_negated ? "" : "-", gas);
    }
    return r->laws[j].divisor != 0 ||
           REFUSE_READING(r, name, "this reaction does not change %s; name one of its own species", gas);
}

static bool read_heat(reading *r, const char *text, size_t j) {
    const char *equals = starts_with(text, "heat") ? skip_blanks(text + strlen("heat")) : text;
    const char *value = *equals == '=' && equals > text ? skip_blanks(equals + 1) : "";
    double number = NAN;
    const size_t digits = number_read(value, &number);
    unit u;
    if (digits == 0 || !value[digits] || !(fabs(number) < 1e20)) {
        return REFUSE_READING(r, text,
                              "after a second colon comes the heat with its unit, as in \"heat = -206 kJ/mol\"");
    }
    if (!unit_read(value + digits, MOLAR_ENERGY, &u, r->why)) {
        return blame_place(&r->all, value + digits, r->why);
    }
    r->file->reactions[j].heat = unit_to_si(&u, number);
    r->file->lines[j].has_heat = true;
    return true;
}

bool read_reaction(reading *r, char *statement) {
    kinetics_file *f = r->file;
    const size_t j = f->network.reaction_count++;
    if (j == FBR_MAX_REACTIONS) {
        return REFUSE_READING(r, statement, "there are more reactions than the limit of %d; lump some",
                              FBR_MAX_REACTIONS);
    }
    char *rest = statement;
    const char *end = statement + strlen(statement);
    f->lines[j].line = line_at(&r->all, statement);
    f->lines[j].equation = next_item(&rest, ':');
    if (!rest) {
        return REFUSE_READING(r, end, "this reaction has no rate; add a colon and the law, as in \": r = k*p_CO\"");
    }
    f->lines[j].law = next_item(&rest, ':');
    f->reactions[j].heat = FBR_UNSET;
    char name[3 * NAME_SIZE];
    (void)snprintf(name, sizeof name, "line %lu, %.150s", f->lines[j].line, f->lines[j].equation);
    if (!(f->reactions[j].name = pool_copy(r->memory, name))) {
        return NO_MEMORY(r->why);
    }
    return read_equation(r, f->lines[j].equation, j) && read_law(r, f->lines[j].law, j) &&
           (!rest || read_heat(r, trim(rest), j));
}
