#include "kinetics/reading.h"

#include <math.h>
#include <string.h>

#include "base/number.h"
#include "core/properties/thermodynamics.h"

enum { MAX_DEPTH = 64, MAX_NESTING = 1000, NO_REACTION = FBR_MAX_REACTIONS };

/* After an error `has_failed` is set, and every function returns at once with an operation that means nothing. */
typedef struct {
    reading *r;
    const char *at;
    size_t reaction; /* whose Kp is meant; NO_REACTION while an unused name is checked */
    size_t depth;    /* of brackets, within one statement */
    size_t nesting;  /* of brackets, signs, powers and names together */
    bool has_kp, has_failed;
    const definition *within;                /* NULL in a law itself */
    uint32_t of_species[4][FBR_MAX_SPECIES]; /* y_X, p_X, c_X and w_X, once they are compiled; else 0 */
} compiler;

#define FAULT(c, at, ...) ((c)->has_failed = (c)->has_failed || !REFUSE_READING((c)->r, at, __VA_ARGS__), 0U)

static const struct {
    const char *name;
    operation_kind kind;
} functions[] = {{"exp", OP_EXP},   {"ln", OP_LN},   {"log10", OP_LOG10},
                 {"sqrt", OP_SQRT}, {"min", OP_MIN}, {"max", OP_MAX}};

static uint32_t emit(compiler *c, operation o) {
    rate_program *p = &c->r->file->program;
    if (c->has_failed || p->count == MAX_OPERATIONS) {
        return FAULT(c, c->at, "the laws have more than %d operations; name the parts that repeat", MAX_OPERATIONS);
    }
    o.varies = o.kind == OP_FRACTION || o.kind == OP_GAS_MASS ||
               (o.kind >= OP_NEGATE && (p->operations[o.a].varies || p->operations[o.b].varies));
    o.name = c->within ? c->within->name : NULL;
    o.line = c->within ? line_at(&c->r->all, c->within->at) : 0;
    p->operations[p->count] = o;
    return (uint32_t)p->count++;
}

static uint32_t number(compiler *c, double value) {
    return emit(c, (operation){.kind = OP_NUMBER, .number = value});
}

static uint32_t load(compiler *c, operation_kind kind, size_t place) {
    return emit(c, (operation){.kind = kind, .a = (uint32_t)place});
}

static uint32_t apply(compiler *c, operation_kind kind, uint32_t a, uint32_t b) {
    return emit(c, (operation){.kind = kind, .a = a, .b = b});
}

static bool accept(compiler *c, char sign) {
    c->at = skip_blanks(c->at);
    const bool is_there = !c->has_failed && *c->at == sign;
    c->at += is_there;
    return is_there;
}

static bool is_of_species(const char *name) {
    return *name && strchr("ypcw", lower_case(*name)) && name[1] == '_';
}

bool is_reserved(const reading *r, const char *name) {
    for (size_t i = 0; i < COUNT(functions); i++) {
        if (strcmp(functions[i].name, name) == 0) {
            return true;
        }
    }
    return strcmp(name, "T") == 0 || strcmp(name, "P") == 0 || strcmp(name, "arrhenius") == 0 ||
           (is_of_species(name) && strchr("ypc", *name) && is_species_name(r, name + 2));
}

size_t printed_number_read(const char *text, double *number) {
    const size_t length = number_read(text, number);
    const char *times = skip_blanks(text + length);
    const char *ten = *times == '*' || *times == 'x' ? skip_blanks(times + 1) : "";
    if (length == 0 || !starts_with(ten, "10^")) {
        return length;
    }
    const bool has_brackets = ten[3] == '(';
    double exponent = 0;
    const char *start = ten + 3 + has_brackets;
    const char *end = start + number_read(start, &exponent);
    if (end == start || (has_brackets && *end != ')')) {
        return length;
    }
    *number = exponent < 0 ? *number / pow(10, -exponent) : *number * pow(10, exponent);
    return (size_t)(end + has_brackets - text);
}

bool bracketed_unit_read(const char *text, dimension d, unit *u, message *why) {
    char inside[2 * NAME_SIZE];
    const char *start = skip_blanks(text);
    const size_t length = strlen(start);
    const bool has_brackets = *start == '(' && strchr(start, ')') == start + length - 1 &&
                              copy_text(inside, sizeof inside, start + 1, length - 2);
    return unit_read(has_brackets ? inside : start, d, u, why);
}

bool convert_measure(const char *unit_text, double *number, dimension *measured) {
    message ignored;
    message_clear(&ignored);
    unit u;
    const char first = unit_text[strspn(unit_text, " (")];
    *measured = bracketed_unit_read(unit_text, MOLAR_ENERGY, &u, &ignored) ? MOLAR_ENERGY : TEMPERATURE;
    if ((!is_letter(first) && (unsigned char)first < 0x80) ||
        !bracketed_unit_read(unit_text, *measured, &u, &ignored)) {
        return false;
    }
    *number = unit_to_si(&u, *number);
    return isfinite(*number);
}

static uint32_t load_constant(compiler *c, definition *d) {
    d->is_used = d->is_used || c->reaction != NO_REACTION;
    d->constant->is_used = d->is_used;
    return load(c, OP_CONSTANT, (size_t)(d->constant - c->r->file->constants));
}

static size_t argument_length(const char *text) {
    size_t length = 0;
    for (size_t depth = 0; text[length] && (depth > 0 || !strchr(",)", text[length])); length++) {
        depth += text[length] == '(';
        depth -= text[length] == ')';
    }
    return length;
}

/* An argument that is a number with its unit, or a constant that has one. *measured is PURE for any other. */
static uint32_t read_measure(compiler *c, dimension *measured) {
    char text[2 * NAME_SIZE];
    const size_t length = argument_length(c->at);
    const bool fits = copy_text(text, sizeof text, c->at, length);
    const char *argument = fits ? trim(text) : "";
    definition *d = definition_named(c->r, skip_blanks(argument + (*argument == '-')));
    double value = 0;
    const size_t digits = printed_number_read(argument, &value);
    c->at += length;
    if (d && d->constant) {
        const uint32_t own = load_constant(c, d);
        *measured = d->constant->dimension;
        if (*measured == PURE) {
            return FAULT(c, d->at, "%s needs its unit, such as kJ/mol or K, since arrhenius takes it on line %lu",
                         d->name, line_at(&c->r->all, c->at));
        }
        return *argument == '-' ? apply(c, OP_NEGATE, own, own) : own;
    }
    if (digits == 0 || !convert_measure(argument + digits, &value, measured)) {
        *measured = PURE;
    }
    return number(c, value);
}

static uint32_t in_pressure_unit(compiler *c, const char *name, uint32_t pascals) {
    if (!c->r->p_unit.at) {
        return FAULT(c, name, "%.*s needs the unit of pressure; add a line such as \"p_unit = bar\"",
                     (int)name_length(name), name);
    }
    return apply(c, OP_DIVIDE, pascals, number(c, c->r->p_unit.in_si));
}

static uint32_t read_kp(compiler *c, const char *name) {
    const kinetics_file *f = c->r->file;
    const uint32_t bar = in_pressure_unit(c, name, number(c, FBR_STANDARD_PRESSURE));
    double moles = 0;
    c->has_kp = true;
    for (size_t i = 0; c->reaction != NO_REACTION && i < f->own_species_count; i++) {
        const double coefficient = f->reactions[c->reaction].coefficients[i];
        moles += f->species[i]->is_solid ? 0 : coefficient;
        if (f->reactions[c->reaction].is_by_mass) {
            return FAULT(c, name,
                         "a reaction by mass has no Kp of its own; define it, as in \"Kp = exp(4400/T - 4.036)\"");
        }
        if (coefficient != 0 && f->species[i]->entropy == 0) {
            return FAULT(c, name,
                         "fbr has no Kp for the reaction on line %lu, since %s is not built in; define it, as in "
                         "\"Kp = exp(4400/T - 4.036)\"",
                         f->lines[c->reaction].line, f->species[i]->name);
        }
    }
    const uint32_t scale = apply(c, OP_POWER, bar, number(c, moles));
    return apply(c, OP_MULTIPLY, load(c, OP_KP, c->reaction), scale);
}

/* A formula that a rate is the first to name may be a slip, which only the feed can tell. */
static bool find_named_species(compiler *c, const char *name, size_t *place) {
    kinetics_file *f = c->r->file;
    const size_t length = name_length(name) - 2;
    const size_t before = f->own_species_count;
    *place = lower_case(*name) == 'w' ? solid_with_symbol(f, name + 2, length) : NO_SPECIES;
    if (*place == NO_SPECIES && !find_species(c->r, name + 2, length, place)) {
        return false;
    }
    if (c->reaction != NO_REACTION) {
        f->is_in_a_rate[*place] = true;
        f->stray_lines[*place] = *place == before && !fbr_species_named(f->species[before]->name)
                                     ? line_at(&c->r->all, name)
                                     : f->stray_lines[*place];
    }
    return true;
}

static uint32_t read_species_value(compiler *c, const char *name) {
    const char kind = lower_case(*name);
    size_t place = 0;
    if (!find_named_species(c, name, &place)) {
        c->has_failed = true;
        return 0;
    }
    if (kind == 'c' && !c->r->c_unit.at) {
        return FAULT(c, name, "%.*s needs the unit of concentration; add a line such as \"c_unit = mol/m3\"",
                     (int)name_length(name), name);
    }
    const fbr_species *species = c->r->file->species[place];
    uint32_t *known = &c->of_species[strcspn("ypcw", (const char[]){kind, '\0'})][place];
    if (*known != 0) {
        return *known;
    }
    *known = load(c, OP_FRACTION, place);
    if (kind == 'p') {
        *known = apply(c, OP_MULTIPLY, *known, in_pressure_unit(c, name, load(c, OP_PRESSURE, 0)));
    } else if (kind == 'c') {
        const uint32_t total = load(c, OP_CONCENTRATION, 0);
        *known = apply(c, OP_MULTIPLY, *known, apply(c, OP_DIVIDE, total, number(c, c->r->c_unit.in_si)));
    } else if (kind == 'w' && !species->is_solid) {
        const uint32_t own = apply(c, OP_MULTIPLY, *known, number(c, species->molar_mass));
        *known = apply(c, OP_DIVIDE, own, load(c, OP_GAS_MASS, 0));
    }
    return *known;
}

/* A name of the file that differs in letter case alone. */
static bool has_namesake(const reading *r, const char *name) {
    bool has_one = false;
    for (const definition *d = r->definitions; d < r->definitions + r->definition_count; d++) {
        has_one = has_one || same_name(d->name, name);
    }
    return has_one && strcmp(name, "Kp") != 0;
}

static uint32_t refuse_unknown(compiler *c, const char *at, const char *name) {
    if (strcmp(name, "R") == 0) {
        return FAULT(
            c, at,
            "there is no built-in R; use arrhenius(k, E) with a unit on E, or define both E and R as bare numbers");
    }
    for (const definition *d = c->r->definitions; d < c->r->definitions + c->r->definition_count; d++) {
        if (same_name(d->name, name)) {
            return FAULT(c, at, "%s is not defined; did you mean %s? Letter case counts here", name, d->name);
        }
    }
    return FAULT(c, at, "%s is not defined; add a line \"%s = ...\", or write a species' value as p_X, c_X, y_X or w_X",
                 name, name);
}

/* What stands where an operator or the end should. */
static uint32_t refuse_rest(compiler *c) {
    char word[NAME_SIZE];
    const char *at = skip_blanks(c->at);
    (void)copy_text(word, sizeof word, at, name_length(at));
    if (unit_is_known(word) && !definition_named(c->r, word) && !is_reserved(c->r, word)) {
        return FAULT(c, at, ONLY_IN_ARRHENIUS);
    }
    if (*at == ',') {
        return FAULT(c, at, "a comma only parts a function's arguments; write decimals with a point, as in 0.5");
    }
    if (*word || is_digit(*at) || *at == '(') {
        return FAULT(c, at, "an operator is missing here; write * for a product");
    }
    return FAULT(c, at,
                 *at == ')' ? "this bracket was never opened; drop it" : "an operator should stand here: + - * / or ^");
}

static void close_bracket(compiler *c) {
    c->depth--;
    if (!accept(c, ')')) {
        (void)refuse_rest(c);
    }
}

static void open_bracket(compiler *c) {
    if (++c->depth > MAX_DEPTH) {
        (void)FAULT(c, c->at - 1, "brackets may go %d deep; give a part of this a name", MAX_DEPTH);
    }
}

/* Recursive descent, whose depth is limited. */
/* NOLINTBEGIN(misc-no-recursion) */
static uint32_t read_sum(compiler *c);
static uint32_t read_power(compiler *c);

static uint32_t read_whole(compiler *c, const char *text) {
    const char *outer = c->at;
    const size_t depth = c->depth;
    c->at = text;
    c->depth = 0;
    const uint32_t value = read_sum(c);
    if (*skip_blanks(c->at)) {
        (void)refuse_rest(c);
    }
    c->at = outer;
    c->depth = depth;
    return value;
}

static uint32_t read_definition(compiler *c, const char *at, definition *d) {
    if (d->constant) {
        return d->constant->dimension == PURE
                   ? load_constant(c, d)
                   : FAULT(c, d->at, "%s has a unit but stands in plain arithmetic on line %lu, and " ONLY_IN_ARRHENIUS,
                           d->name, line_at(&c->r->all, at));
    }
    if (d->is_open) {
        return FAULT(c, at, "%s is defined in a circle, through line %lu; define it by other names", d->name,
                     line_at(&c->r->all, d->at));
    }
    if (d->operation == NO_OPERATION || (d->holds_kp && d->reaction != c->reaction)) {
        const bool had_kp = c->has_kp;
        c->has_kp = false;
        const definition *outer = c->within;
        c->within = d;
        d->is_open = true;
        d->operation = read_whole(c, d->value);
        c->within = outer;
        d->is_open = false;
        d->holds_kp = c->has_kp;
        d->reaction = c->reaction;
        c->has_kp = had_kp;
    }
    c->has_kp = c->has_kp || d->holds_kp;
    d->is_used = d->is_used || c->reaction != NO_REACTION;
    return d->operation;
}

static uint32_t read_arrhenius(compiler *c) {
    const uint32_t k = read_sum(c);
    if (!accept(c, ',')) {
        return *c->at == ')' ? FAULT(c, c->at, "write arrhenius(k, E) or arrhenius(k, E, T_ref)") : refuse_rest(c);
    }
    const char *at = skip_blanks(c->at);
    dimension measured = PURE;
    uint32_t energy = read_measure(c, &measured);
    if (measured == PURE) {
        return FAULT(
            c, at, "the E of arrhenius is one number or constant with its unit, such as 80 kJ/mol, or 9600 K for E/R");
    }
    energy = measured == MOLAR_ENERGY ? apply(c, OP_DIVIDE, energy, number(c, FBR_GAS_CONSTANT)) : energy;
    uint32_t exponent = apply(c, OP_DIVIDE, energy, load(c, OP_TEMPERATURE, 0));
    if (accept(c, ',')) {
        at = skip_blanks(c->at);
        const uint32_t reference = read_measure(c, &measured);
        if (measured != TEMPERATURE) {
            return FAULT(c, at,
                         "the T_ref of arrhenius is one number or constant with its unit, such as 555 K or 282 C");
        }
        exponent = apply(c, OP_SUBTRACT, exponent, apply(c, OP_DIVIDE, energy, reference));
    }
    exponent = apply(c, OP_NEGATE, exponent, exponent);
    return apply(c, OP_MULTIPLY, k, apply(c, OP_EXP, exponent, exponent));
}

static uint32_t read_call(compiler *c, const char *at, const char *name) {
    if (same_name(name, "arrhenius")) {
        return read_arrhenius(c);
    }
    for (size_t i = 0; i < COUNT(functions); i++) {
        if (!same_name(functions[i].name, name)) {
            continue;
        }
        const uint32_t first = read_sum(c);
        if (functions[i].kind < OP_ADD) {
            return apply(c, functions[i].kind, first, first);
        }
        return accept(c, ',') ? apply(c, functions[i].kind, first, read_sum(c)) : FAULT(c, at, "write %s(a, b)", name);
    }
    if (same_name(name, "log")) {
        return FAULT(c, at, "log could be either logarithm; write ln or log10");
    }
    return FAULT(c, at, "%s is no function; for a product write *, or use exp, ln, log10, sqrt, min, max or arrhenius",
                 name);
}

static uint32_t read_name(compiler *c) {
    char name[NAME_SIZE];
    const char *at = c->at;
    (void)copy_text(name, sizeof name, at, name_length(at));
    c->at += name_length(at);
    definition *d = definition_named(c->r, name);
    if (accept(c, '(')) {
        open_bracket(c);
        const uint32_t value = read_call(c, at, name);
        close_bracket(c);
        return value;
    }
    if (d) {
        return read_definition(c, at, d);
    }
    if (strcmp(name, "T") == 0) {
        return load(c, OP_TEMPERATURE, 0);
    }
    if (strcmp(name, "P") == 0) {
        return in_pressure_unit(c, at, load(c, OP_PRESSURE, 0));
    }
    if (strcmp(name, "sqrt") == 0) { /* as a root sign stands, with no bracket */
        const uint32_t inside = read_power(c);
        return apply(c, OP_SQRT, inside, inside);
    }
    if (same_name(name, "age") && !has_namesake(c->r, name)) {
        c->r->file->network.uses_age = c->r->file->network.uses_age || c->reaction != NO_REACTION;
        return load(c, OP_AGE, 0);
    }
    if (same_name(name, "Kp") && !has_namesake(c->r, name)) {
        return read_kp(c, at);
    }
    return is_of_species(name) ? read_species_value(c, at) : refuse_unknown(c, at, name);
}

static uint32_t read_atom(compiler *c) {
    if (accept(c, '(')) {
        open_bracket(c);
        const uint32_t inside = read_sum(c);
        close_bracket(c);
        return inside;
    }
    if (name_length(c->at) > 0) {
        return read_name(c);
    }
    double value = 0;
    const size_t length = number_read(c->at, &value);
    if (length == 0 || isnan(value)) {
        return FAULT(c, c->at,
                     length == 0 ? "a number, a name or a bracket should stand here"
                                 : "this is beyond the range of numbers");
    }
    c->at += length;
    return number(c, accept(c, '%') ? value / 100 : value);
}

static uint32_t read_power(compiler *c) {
    if (c->has_failed || c->nesting == MAX_NESTING) {
        return FAULT(c, c->at, "this is nested too deeply; write it more plainly");
    }
    uint32_t value = 0;
    c->nesting++;
    if (accept(c, '-')) {
        value = read_power(c);
        value = apply(c, OP_NEGATE, value, value);
    } else if (accept(c, '+')) {
        value = read_power(c);
    } else {
        value = read_atom(c);
        value = accept(c, '^') ? apply(c, OP_POWER, value, read_power(c)) : value;
    }
    c->nesting--;
    return value;
}

static uint32_t read_product(compiler *c) {
    uint32_t value = read_power(c);
    while (accept(c, '*') || accept(c, '/')) {
        const operation_kind kind = c->at[-1] == '*' ? OP_MULTIPLY : OP_DIVIDE;
        value = apply(c, kind, value, read_power(c));
    }
    return value;
}

static uint32_t read_sum(compiler *c) {
    uint32_t value = read_product(c);
    while (accept(c, '+') || accept(c, '-')) {
        const operation_kind kind = c->at[-1] == '+' ? OP_ADD : OP_SUBTRACT;
        value = apply(c, kind, value, read_product(c));
    }
    return value;
}
/* NOLINTEND(misc-no-recursion) */

bool compile_laws(reading *r) {
    rate_program *p = &r->file->program;
    compiler c = {.r = r, .at = r->all.text};
    p->operations = pool_take(r->memory, MAX_OPERATIONS, sizeof *p->operations);
    p->varying = pool_take(r->memory, MAX_OPERATIONS, sizeof *p->varying);
    if (!p->operations || !p->varying) {
        return NO_MEMORY(r->why);
    }
    for (; c.reaction < r->file->network.reaction_count; c.reaction++) {
        const uint32_t scale = number(&c, r->laws[c.reaction].unit.in_si / r->laws[c.reaction].divisor);
        p->rates[c.reaction] = apply(&c, OP_MULTIPLY, scale, read_whole(&c, r->laws[c.reaction].expression));
    }
    const size_t needed = p->count;
    c.reaction = NO_REACTION;
    for (definition *d = r->definitions; d < r->definitions + r->definition_count; d++) {
        if (!d->is_used && !d->constant) {
            (void)read_definition(&c, d->at, d);
        }
    }
    p->count = needed;
    for (uint32_t i = 0; i < p->count; i++) {
        if (p->operations[i].varies) {
            p->varying[p->varying_count++] = i;
            p->operations[i].row = (uint32_t)p->varying_count;
            p->operations[i].has_varying_exponent =
                p->operations[i].kind == OP_POWER && p->operations[p->operations[i].b].varies;
        }
    }
    return !c.has_failed;
}
