/* A reaction's line: its equation, its law, its heat and its own unit. */
#include "kinetics/reading.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/notes.h"
#include "base/number.h"
#include "kinetics/chemical_formula.h"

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

/* `order` gets the species in the order in which they were typed, and ends in NO_SPECIES. */
static bool read_side(reading *r, const char *at, const char *end, double *amounts, size_t *order) {
    for (at = skip_blanks(at);; at = skip_blanks(at + 1)) {
        double amount = 0;
        size_t place = 0;
        size_t arrow = 0;
        if (!read_coefficient(r, &at, &amount) || !find_species(r, at, species_length(at), &place)) {
            return false;
        }
        if (amounts[place] == 0) {
            *order++ = place;
            *order = NO_SPECIES;
        }
        amounts[place] += amount;
        at = skip_blanks(at + species_length(at));
        at = starts_with(at, "(g)") ? skip_blanks(at + 3) : at;
        if (at == end) {
            return true;
        }
        if (find_arrow(at, &arrow) == at) {
            return REFUSE_READING(
                r, at, "a line has one arrow; write each step of a chain on a line of its own, with its own rate");
        }
        if (*at != '+') {
            return REFUSE_READING(r, at,
                                  *at && strchr("=-(", *at)
                                      ? "write a gas by its plain formula, with no bonds or brackets, such as C3H3N; "
                                        "or give it a name, as in \"species AN = C3H3N\""
                                      : "species are joined by +, as in \"CO + 3 H2 -> CH4 + H2O : r = k*p_CO\"");
        }
    }
}

/* The first species of a side that the reaction has more of there; NO_SPECIES if there is none. */
static size_t first_of(const size_t *order, const double *own, const double *other) {
    while (*order != NO_SPECIES && own[*order] <= other[*order]) {
        order++;
    }
    return *order;
}

static bool read_equation(reading *r, const char *text, size_t j) {
    kinetics_file *f = r->file;
    size_t length = 0;
    const char *arrow = find_arrow(text, &length);
    double *left = r->laws[j].left;
    double *right = r->laws[j].right;
    size_t reactants[MAX_FILE_SPECIES + 1] = {NO_SPECIES};
    size_t products[MAX_FILE_SPECIES + 1] = {NO_SPECIES};
    if (!arrow) {
        return REFUSE_READING(r, text,
                              "a reaction starts with its reactants, with no label before them; put a label after #");
    }
    if (!read_side(r, text, arrow, left, reactants) ||
        !read_side(r, arrow + length, text + strlen(text), right, products)) {
        return false;
    }
    f->reactions[j].first = first_of(reactants, left, right);
    const size_t product = first_of(products, right, left);
    if (f->reactions[j].first == NO_SPECIES || product == NO_SPECIES) {
        return REFUSE_READING(r, text, "this reaction changes nothing; drop it, or correct it");
    }
    f->network.reactant = j == 0 ? f->reactions[j].first : f->network.reactant;
    f->network.product = j == 0 ? product : f->network.product;
    return true;
}

/* r, rate, r1, or r_ with a label that is no species. */
static bool is_plain_rate(const reading *r, const char *name) {
    const char *label = name + 1 + (name[1] == '_');
    return same_name(name, "rate") ||
           (lower_case(*name) == 'r' &&
            (!label[strspn(label, "0123456789")] || (name[1] == '_' && !is_species_name(r, label) &&
                                                     solid_with_symbol(r->file, label, strlen(label)) == NO_SPECIES)));
}

static bool read_species_law(reading *r, const char *text, const char *name, size_t length, size_t j) {
    size_t place = solid_with_symbol(r->file, name + 2, length - 2);
    const bool is_negated = *text == '-';
    if (place == NO_SPECIES && !find_species(r, name + 2, length - 2, &place)) {
        return false;
    }
    const char *gas = r->file->species[place]->name;
    r->laws[j].divisor = (is_negated ? -1 : 1) * (r->laws[j].right[place] - r->laws[j].left[place]);
    if (r->laws[j].divisor < 0 && *r->laws[j].expression != '-') {
        note(r->notes,
             "%.200s, line %lu: r_%s is the rate at which %s is made, so a positive law runs this reaction backwards; "
             "did you mean %sr_%s?",
             r->all.path, line_at(&r->all, text), gas, gas, is_negated ? "" : "-", gas);
    }
    return r->laws[j].divisor != 0 ||
           REFUSE_READING(r, name, "this reaction does not change %s; name one of its own species", gas);
}

static bool is_heat(const char *key) {
    return same_name(key, "heat") ||
           (strlen(key) < 12 && (same_name(key, "dH") || starts_with(key, "DeltaH") || starts_with(key, "deltaH") ||
                                 same_name(key, "delta_H") || same_name(key, "dH_r")));
}

/* One "key = value" after a colon. */
static bool read_clause(reading *r, const char *text, size_t j) {
    char key[NAME_SIZE];
    const char *name = skip_blanks(text + (*text == '-'));
    const size_t length = name_length(name);
    const char *equals = skip_blanks(name + length);
    const char *value = skip_blanks(equals + (*equals == '='));
    const bool is_plain = *equals == '=' && name == text;
    (void)copy_text(key, sizeof key, name, length);
    if (is_plain && same_name(key, "rate_unit")) {
        return read_unit(r, text, value, &r->laws[j].unit);
    }
    if (is_plain && is_heat(key) && !r->laws[j].heat) {
        r->laws[j].heat = value;
        return true;
    }
    if (r->laws[j].expression) {
        return REFUSE_READING(r, text,
                              "after a further colon comes the heat with its unit, as in \"heat = -206 kJ/mol\", or "
                              "the rate's own rate_unit");
    }
    r->laws[j].expression = value;
    r->laws[j].divisor = 1;
    r->file->lines[j].law = text;
    if (is_plain && same_name(key, "conversion")) {
        r->file->reactions[j].kind = FBR_AT_INLET;
        return true;
    }
    if (*equals == '=' && length > 0 && (is_plain_rate(r, key) ? is_plain : lower_case(*key) == 'r' && key[1] == '_')) {
        return is_plain_rate(r, key) || read_species_law(r, text, name, length, j);
    }
    return REFUSE_READING(r, text,
                          "after the colon comes \"r = \" for the reaction as written, a species' rate such as \"-r_CO "
                          "= \", or \"conversion = \" for one at the inlet");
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
    char name[3 * NAME_SIZE];
    f->lines[j].line = line_at(&r->all, statement);
    f->lines[j].equation = next_item(&rest, ':');
    (void)snprintf(name, sizeof name, "line %lu, %.150s", f->lines[j].line, f->lines[j].equation);
    if (!(f->reactions[j].name = pool_copy(r->memory, name))) {
        return NO_MEMORY(r->why);
    }
    bool is_read = read_equation(r, f->lines[j].equation, j);
    while (is_read && rest) {
        is_read = read_clause(r, next_item(&rest, ':'), j);
    }
    return is_read &&
           (r->laws[j].expression ||
            REFUSE_READING(r, end, "this reaction has no rate; add a colon and the law, as in \": r = k*p_CO\""));
}

/* The atoms of one element on a side; with ELEMENT_COUNT, its grams. NaN if a lump has no atoms. */
static double amount_on(const kinetics_file *f, const double *moles, size_t element) {
    double amount = 0;
    for (size_t i = 0; i < f->own_species_count; i++) {
        atom_counts atoms;
        if (moles[i] > 0 && element == ELEMENT_COUNT) {
            amount += moles[i] * 1000 * f->species[i]->molar_mass;
        } else if (moles[i] > 0) {
            amount += f->species[i]->formula && formula_read(f->species[i]->formula, &atoms)
                          ? moles[i] * atoms.of[element]
                          : NAN;
        }
    }
    return amount;
}

static bool has_lump(const reading *r, size_t j) {
    return isnan(amount_on(r->file, r->laws[j].left, 0) + amount_on(r->file, r->laws[j].right, 0));
}

/* The sides are in moles. */
static bool check_balance(reading *r, size_t j, bool is_by_mass) {
    const bool weighs = is_by_mass || has_lump(r, j);
    const char *at = r->file->lines[j].equation;
    for (size_t element = weighs ? ELEMENT_COUNT : 0; element < ELEMENT_COUNT + (size_t)weighs; element++) {
        const double scale = is_by_mass ? 1e-3 : 1;
        const double before = scale * amount_on(r->file, r->laws[j].left, element);
        const double after = scale * amount_on(r->file, r->laws[j].right, element);
        if (weighs && fabs(before - after) > 0.01 * fmax(before, after)) {
            return REFUSE_READING(
                r, at,
                "the mass does not balance to 1%%: %s g on the left and %s g on the right; correct the coefficients%s",
                numeral_of(before, 5).text, numeral_of(after, 5).text,
                is_by_mass ? ", which are by mass, as the rate is" : " or a lump's molar mass");
        }
        if (!weighs && fabs(before - after) > 1e-9 * before) {
            return REFUSE_READING(r, at,
                                  "%s does not balance: %s on the left and %s on the right; correct the coefficients%s",
                                  element_symbol(element), numeral_of(before, 10).text, numeral_of(after, 10).text,
                                  fabs(before - after) < 0.05 ? ", which may be fractions such as 1/3" : "");
        }
    }
    return true;
}

static bool read_heat(reading *r, const char *value, fbr_reaction *reaction) {
    double number = NAN;
    const size_t digits = printed_number_read(value, &number);
    unit u;
    if (digits == 0 || !value[digits] || !(fabs(number) < 1e20)) {
        return REFUSE_READING(r, value, "a heat is a number with its unit, as in \"heat = -206 kJ/%s\"",
                              reaction->is_by_mass ? "kg" : "mol");
    }
    if (!bracketed_unit_read(value + digits, reaction->is_by_mass ? SPECIFIC_ENERGY : MOLAR_ENERGY, &u, r->why)) {
        say(r->why, reaction->is_by_mass ? ", since this reaction is by mass" : "%s", "");
        return blame_place(&r->all, value + digits, r->why);
    }
    reaction->heat = unit_to_si(&u, number);
    return true;
}

/* A line at the inlet has no rate, so it is by mass only if the file is and it has a lump. */
bool finish_reaction(reading *r, size_t j) {
    kinetics_file *f = r->file;
    fbr_reaction *reaction = &f->reactions[j];
    const bool is_at_inlet = reaction->kind == FBR_AT_INLET;
    const bool has_own_unit = r->laws[j].unit.at != NULL;
    r->laws[j].unit = has_own_unit ? r->laws[j].unit : r->rate_unit;
    if (!is_at_inlet && !r->laws[j].unit.at) {
        return REFUSE(r->why, "%.200s, line %lu: the rates have no unit; add a line such as \"rate_unit = mol/kg s\"",
                      r->all.path, f->lines[j].line);
    }
    reaction->is_by_mass = r->laws[j].unit.is_by_mass && (!is_at_inlet || has_own_unit || has_lump(r, j));
    reaction->kind = is_at_inlet ? FBR_AT_INLET : r->laws[j].unit.kind;
    reaction->heat = FBR_UNSET;
    r->laws[j].unit.in_si = is_at_inlet ? 1 : r->laws[j].unit.in_si;
    bool has_tables = true;
    for (size_t i = 0; i < f->own_species_count; i++) {
        r->laws[j].left[i] /= reaction->is_by_mass ? f->species[i]->molar_mass : 1;
        r->laws[j].right[i] /= reaction->is_by_mass ? f->species[i]->molar_mass : 1;
        reaction->coefficients[i] = r->laws[j].right[i] - r->laws[j].left[i];
        f->reacts[i] = f->reacts[i] || reaction->coefficients[i] != 0;
        has_tables = has_tables && (reaction->coefficients[i] == 0 || f->species[i]->entropy > 0);
    }
    f->lines[j].has_heat = has_tables || r->laws[j].heat;
    return check_balance(r, j, reaction->is_by_mass) && (!r->laws[j].heat || read_heat(r, r->laws[j].heat, reaction));
}
