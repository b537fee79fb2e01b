#include "case/worksheet.h"

#include "base/number.h"
#include "core/properties/gas.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

const char *next_name(const char *text, size_t *length) {
    while (*text) {
        double number = 0;
        if (is_digit(*text)) {
            text += number_read(text, &number);
        } else if (!is_letter(*text)) {
            text++;
        } else {
            for (*length = 1; is_letter(text[*length]) || is_digit(text[*length]) || text[*length] == '_';) {
                ++*length;
            }
            const bool is_pi = *length == 2 && text[0] == 'p' && text[1] == 'i';
            if (!is_pi && text[*length] != '(') {
                return text;
            }
            text += *length;
        }
    }
    return NULL;
}

size_t worksheet_slot(const worksheet *s, const char *name, size_t length) {
    char whole[NAME_SIZE];
    (void)copy_text(whole, sizeof whole, name, length);
    return schema_find_own(s->c->schema, whole);
}

/* Reads the next name of a list or formula into *slot. */
static bool next_slot(const worksheet *s, const char **names, size_t *slot) {
    size_t length = 0;
    const char *name = next_name(*names, &length);
    if (name) {
        *slot = worksheet_slot(s, name, length);
        *names = name + length;
    }
    return name != NULL;
}

static void note_unknown(worksheet *s, const char *name, size_t length) {

    char whole[NAME_SIZE];
    (void)copy_text(whole, sizeof whole, name, length);
    if (!schema_lacks(s->c->schema, whole)) {
        s->plan.fault = "a step names a quantity that the command lacks";
    }
}

/* The same for a name that must exist. */
static bool next_own_slot(worksheet *s, const char **names, size_t *slot) {
    size_t length = 0;
    for (const char *name = next_name(*names, &length); name; name = next_name(*names, &length)) {
        *slot = worksheet_slot(s, name, length);
        *names = name + length;
        if (*slot != NO_SLOT) {
            return true;
        }
        note_unknown(s, name, length);
    }
    return false;
}

bool given(const worksheet *s, const char *names) {
    for (size_t slot = 0; next_slot(s, &names, &slot);) {
        if (slot != NO_SLOT && s->c->given[slot]) {
            return true;
        }
    }
    return false;
}

bool known(const worksheet *s, const char *name) {
    const size_t slot = schema_find_own(s->c->schema, name);
    return slot != NO_SLOT && (s->c->given[slot] || s->step_of[slot]);
}

bool available(const worksheet *s, const char *name) {
    const size_t slot = schema_find_own(s->c->schema, name);
    return slot != NO_SLOT && s->plan.available[slot];
}

bool rests_on(const worksheet *s, const char *name, const char *need) {
    const size_t slot = schema_find_own(s->c->schema, name);
    return slot != NO_SLOT && s->step_of[slot] && step_needs(s->step_of[slot], schema_find_own(s->c->schema, need));
}
bool in_liquid(const worksheet *s) {
    return case_is_liquid(s->c);
}

const kinetics_file *kinetics_of(const worksheet *s) {
    return given(s, "kinetics") ? s->c->schema->kinetics : NULL;
}

static fbr_mixture mixture_of(const worksheet *s) {
    return s->c->given[s->c->schema->gas] ? case_material(s->c, s->c->schema->gas)->loaded.mixture : (fbr_mixture){0};
}

bool may_be_fed(const worksheet *s, const fbr_species *species) {
    const fbr_mixture gas = mixture_of(s);
    const kinetics_file *f = s->c->schema->kinetics;
    bool is_fed = gas.count == 0;
    for (size_t i = 0; f && i < f->network.species_count; i++) {
        is_fed = is_fed || (f->species[i] == species && !isnan(s->c->input.y0[i]));
    }
    for (size_t i = 0; i < gas.count; i++) {
        is_fed = is_fed || fbr_part_of(gas.parts[i].species, species) > 0;
    }
    return is_fed;
}

bool has_built_in_gas(const worksheet *s) {
    return fbr_has_built_in_gas(mixture_of(s));
}
bool took(const worksheet *s, fbr_branch branch) {
    return s->is_solved && fbr_took(&s->c->result.diagnosis, branch);
}
double solved(const worksheet *s, const char *name) {
    const size_t slot = schema_find_own(s->c->schema, name);
    return s->is_solved && slot != NO_SLOT ? case_number(s->c, slot) : NAN;
}

bool step_needs(const step *each, size_t slot) {
    for (size_t i = 0; i < each->need_count; i++) {
        if (each->needs[i] == slot) {
            return true;
        }
    }
    return false;
}

static void add_needs(worksheet *s, const char *names) {
    step *last = s->last;
    for (size_t slot = 0; last && next_own_slot(s, &names, &slot);) {
        if (s->needs_used == MAX_NEEDS) {
            s->plan.fault = "the steps have more needs than there is room for";
        } else if (!step_needs(last, slot)) {
            s->needs[s->needs_used++] = (slot_index)slot;
            last->need_count++;
        }
        s->plan.available[last->slot] = s->plan.available[last->slot] && s->plan.available[slot];
    }
}

static void append_step(worksheet *s, size_t slot, step_kind kind, const char *text, const char *needs) {
    s->last = s->step_of[slot] = &s->steps[s->count++];
    *s->last = (step){
        .text = text, .kind = kind, .partner = NO_SLOT, .slot = (slot_index)slot, .needs = s->needs + s->needs_used};
    s->plan.available[slot] = true;
    add_needs(s, needs);
}

static const char *keep_text(worksheet *s, const char *format, va_list arguments) {
    if (!strchr(format, '%')) {
        return format;
    }
    char *text = s->text + s->text_used;
    const size_t room = sizeof s->text - s->text_used;
    const size_t length = (size_t)vsnprintf(text, room, format, arguments);
    if (length >= room) {
        s->plan.fault = "the steps have more text than there is room for";
        return "";
    }
    s->text_used += length + 1;
    return text;
}

PRINTF_LIKE(2) static const char *kept(worksheet *s, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = keep_text(s, format, arguments);
    va_end(arguments);
    return text;
}
const substitution *substitute_names(worksheet *s, const substitution *pairs) {
    const substitution *before = s->substitutions;
    s->substitutions = pairs;
    return before;
}

static const char *substituted(worksheet *s, const char *text) {
    if (!s->substitutions) {
        return text;
    }
    message line;
    message_clear(&line);
    const char *rest = text;
    size_t length = 0;
    for (const char *name = next_name(text, &length); name; name = next_name(name + length, &length)) {
        for (const substitution *pair = s->substitutions; pair->name; pair++) {
            if (strlen(pair->name) == length && starts_with(name, pair->name)) {
                say(&line, "%.*s%s", (int)(name - rest), rest, pair->stand_in);
                rest = name + length;
            }
        }
    }
    return rest == text ? text : kept(s, "%s%s", line.text, rest);
}

void also_needs(worksheet *s, const char *names) {
    add_needs(s, substituted(s, names));
}

/* What takes a number of this basis to SI. */
static const char *factor_of(worksheet *s, unit_basis basis) {
    switch (basis) {
    case BASIS_NORMAL:
        return kept(s, "*%s(temperature/273.15)*(101325/%s)", compressibility_factor(s), pressure_name(s));
    case BASIS_MOLES:
        return known(s, "molar_mass") && in_liquid(s)
                   ? "*molar_mass/rho_g"
                   : kept(s, "*%s8.314462618*temperature/%s", compressibility_factor(s), pressure_name(s));
    case BASIS_MASS:
        return "/rho_g";
    case BASIS_UMF:
        return "*u_mf";
    case BASIS_PRODUCT_MASS:
        return kinetics_of(s) && !given(s, "molar_mass_r") ? kept(s, "/%.10g", fbr_given_or(case_product_mass(s->c), 1))
                                                           : "/molar_mass_r";
    default:
        return "";
    }
}
/* The step that turns an input, such as a mass flow, into SI at bed conditions. */
static void convert_basis(worksheet *s, size_t slot) {
    static const char *const sources[BASIS_COUNT] = {"from a year's flow", "from 0 C and 1 atm", "from moles",
                                                     "from a mass",        "as given",           "from a mass"};
    const unit_basis basis = s->c->values[slot].basis;
    const unit_basis own = basis_without_year(basis);
    const size_t converter = own == BASIS_UMF ? s->c->schema->u_mf : s->c->schema->gas;
    const bool lacks_converter = converter == NO_SLOT && own != BASIS_SI && own != BASIS_PRODUCT_MASS;
    if (!s->c->given[slot] || basis == BASIS_SI || s->step_of[slot] || lacks_converter) {
        return;
    }
    const char *text = kept(s, "%s%s%s", numeral_of(s->c->values[slot].number, 9).text, factor_of(s, own),
                            own == basis ? "" : "/uptime");
    append_step(s, slot, STEP_FORMULA, text, text);
    cite(s, sources[own]);
    s->is_required[slot] = true;
}

const char *compressibility_factor(const worksheet *s) {
    return known(s, "compressibility") ? "compressibility*" : "";
}

const char *pressure_name(const worksheet *s) {
    const size_t slot = case_pressure_slot(s->c);
    return slot == NO_SLOT ? "pressure" : case_quantity(s->c, slot)->name;
}

/* An input is converted just before the first step that needs it, by when what converts it is known. */
static void add_step(worksheet *s, size_t slot, step_kind kind, const char *text, const char *needs) {
    text = substituted(s, text);
    needs = substituted(s, needs);
    const char *names = needs;
    for (size_t need = 0; s->c->special_units > 0 && next_own_slot(s, &names, &need);) {
        convert_basis(s, need);
    }
    append_step(s, slot, kind, text, needs);
}

/* The slot of a step that is to be taken, else NO_SLOT. */
static size_t open_slot(worksheet *s, const char *name) {
    const size_t slot = schema_find_own(s->c->schema, name);
    if (slot == NO_SLOT) {
        note_unknown(s, name, strlen(name));
    }
    s->last = NULL;
    return slot == NO_SLOT || s->c->given[slot] || s->step_of[slot] ? NO_SLOT : slot;
}

void formula(worksheet *s, const char *name, const char *format, ...) {
    const size_t slot = open_slot(s, name);
    if (slot != NO_SLOT) {
        va_list arguments;
        va_start(arguments, format);
        const char *text = keep_text(s, format, arguments);
        va_end(arguments);
        add_step(s, slot, STEP_FORMULA, text, text);
    }
}

void numerical(worksheet *s, const char *name, const char *needs, const char *equation) {
    const size_t slot = open_slot(s, name);
    if (slot != NO_SLOT) {
        add_step(s, slot, STEP_NUMERICAL, equation, needs);
    }
}

void rule(worksheet *s, const char *name, const char *needs, const char *format, ...) {
    const size_t slot = open_slot(s, name);
    if (slot != NO_SLOT) {
        va_list arguments;
        va_start(arguments, format);
        const char *text = keep_text(s, format, arguments);
        va_end(arguments);
        add_step(s, slot, STEP_RULE, text, needs);
    }
}

void cite(worksheet *s, const char *source) {
    if (s->last) {
        s->last->source = source;
    }
}

void as_detail(worksheet *s) {
    if (s->last) {
        s->last->is_detail = true;
    }
}

void as_details(worksheet *s, const char *names) {
    for (size_t slot = 0; next_own_slot(s, &names, &slot);) {
        if (s->step_of[slot]) {
            s->step_of[slot]->is_detail = true;
        }
    }
}

void if_missing(worksheet *s, const char *name, const char *ways) {
    for (size_t slot = 0; next_own_slot(s, &name, &slot);) {
        s->ways[slot] = ways;
    }
}

void headline(worksheet *s, const char *names) {
    s->plan.headline = names;
}

void has_valid_range(worksheet *s, fbr_flags correlations) {
    if (s->last) {
        s->last->correlations |= correlations;
    }
}

void never_warns(worksheet *s, fbr_warning warning) {
    s->plan.idle_warnings |= FBR_FLAG(warning);
}

void coupled_with(worksheet *s, const char *name) {
    if (s->last) {
        s->last->partner = (slot_index)schema_find_own(s->c->schema, name);
    }
}

void takes_effort(worksheet *s, effort level) {
    s->plan.effort = level > s->plan.effort ? (unsigned char)level : s->plan.effort;
}

void uses(worksheet *s, const char *names) {
    for (size_t slot = 0; next_own_slot(s, &names, &slot);) {
        s->plan.used[slot] = true;
    }
}

void requires_result(worksheet *s, const char *names) {
    for (size_t slot = 0; next_own_slot(s, &names, &slot);) {
        s->is_required[slot] = s->plan.used[slot] = true;
    }
}

bool is_asked_by_name(const worksheet *s) {
    return s->c->is_asked_by_name;
}

void remark(worksheet *s, const char *text) {
    s->plan.remark = text;
}

const char *kept_text(worksheet *s, const char *text) {
    return kept(s, "%s", text);
}
void if_unused(worksheet *s, const char *names, const char *advice) {
    for (size_t slot = 0; next_own_slot(s, &names, &slot);) {
        s->unused_advice[slot] = advice;
    }
}
void drop_unless_needed(worksheet *s) {
    s->optional_count = s->count;
}

void worksheet_fill(worksheet *s, const case_state *c, bool is_solved) {
    const schema *table = c->schema;
    memset(s, 0, offsetof(worksheet, steps));
    s->c = c;
    s->is_solved = is_solved;
    memcpy(s->plan.shape, c->shape, sizeof c->shape);
    for (size_t slot = 0; slot < table->count; slot++) {
        const quantity *q = table->at[slot].q;
        s->plan.available[slot] = q->kind == SWITCH
                                      ? c->shape[slot] > 1
                                      : c->given[slot] || (q->traits & RESOLVED) || !isnan(schema_default(table, slot));
    }
    table->command->steps(s, &c->input);
    for (size_t slot = 0; c->special_units > 0 && slot < table->count; slot++) {
        convert_basis(s, slot);
    }
}
