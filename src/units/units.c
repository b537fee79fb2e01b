#include "units/units.h"

#include "base/number.h"
#include "base/words.h"
#include "fbr/gas.h"
#include "units/unit_symbols.h"

#include <math.h>
#include <string.h>

enum { MAX_BRACKETS = 6 };

static const struct {
    const char *what, *label[3];
} dimensions[] = {
#define AS_ROW(constant, what, si, cgs, us) {what, {si, cgs, us}},
    DIMENSION_LIST(AS_ROW)
#undef AS_ROW
};

typedef struct {
    unit unit;
    double power[BASE_COUNT];
    int factors;
    double years; /* the part of the power of time that was written so */
} product;

unit unit_si(void) {
    return (unit){1, 1, 0, NAN, BASIS_SI, MESH_NONE};
}

const char *unit_label(dimension d, unit_system system) {
    return dimensions[d].label[system];
}

const char *basis_label(unit_basis basis, dimension d) {
    static const char *const labels[][BASIS_COUNT] = {{NULL, "Nm3/s", "mol/s", "kg/s", "umf", "kg/s"},
                                                      {"m3/yr", "Nm3/yr", "mol/yr", "kg/yr", NULL, "kg/yr"}};
    if (basis == BASIS_YEARLY && d != VOLUME_FLOW) {
        return d == MASS_FLOW ? "kg/yr" : "mol/yr";
    }
    return basis == BASIS_SI ? unit_label(d, UNITS_SI) : labels[basis >= BASIS_YEARLY][basis_without_year(basis)];
}

/* A power as 2, -1, ^2, ^-1, ^0.5, **2 or in superscripts; 1 if there is none. */
static double read_power(const char **text) {
    char digits[8] = "";
    size_t count = 0;
    const char *at = *text;
    for (size_t length = 0; count + 1 < sizeof digits && (length = superscript_length(at, &digits[count])) > 0;
         count++) {
        at += length;
    }
    double power = 1;
    if (count > 0) {
        *text = number_read(digits, &power) == count ? at : *text;
    } else if (*at == '^' || starts_with(at, "**")) {
        at += *at == '^' ? 1 : 2;
        size_t length = number_read(at, &power);
        length -= length > 0 && at[length - 1] == '.'; /* that point is a sign of multiplication */
        *text = length > 0 ? at + length : *text;
    } else if (is_digit(at[*at == '-'])) {
        power = *at == '-' ? '0' - at[1] : *at - '0';
        *text = at + 1 + (*at == '-');
    }
    return power;
}

static void multiply(product *p, const product *factor, double power) {
    const unit *u = &factor->unit;
    const double size = fabs(power);
    p->unit.times *= size == 1 ? (power > 0 ? u->times : u->over) : pow(power > 0 ? u->times : u->over, size);
    p->unit.over *= size == 1 ? (power > 0 ? u->over : u->times) : pow(power > 0 ? u->over : u->times, size);
    p->unit.offset += u->offset;
    p->unit.basis = u->basis == BASIS_SI ? p->unit.basis : u->basis;
    p->factors += power == 1 ? factor->factors : 2;
    p->years += factor->years * power;
    for (int i = 0; i < BASE_COUNT; i++) {
        p->power[i] += factor->power[i] * power;
    }
}

static bool read_factor(const char **text, product *factor, message *why) {
    *factor = (product){unit_si(), {0}, 1, 0};
    if (**text == '1' && *skip_blanks(*text + 1) == '/') {
        ++*text;
        return true;
    }

    bool is_normal = false;
    const symbol *s = symbol_read(text, &is_normal, why);
    if (!s) {
        return false;
    }
    factor->unit.basis = is_normal ? BASIS_NORMAL : BASIS_SI;
    factor->unit.times = s->times;
    factor->unit.over = s->over;
    factor->unit.offset = s->offset;
    factor->years = s->times == SECONDS_IN_A_YEAR;
    for (int i = 0; i < BASE_COUNT; i++) {
        factor->power[i] = s->power[i];
    }
    return true;
}

/* Within each pair of brackets, all that follows a slash is below the line. */
static bool read_product(const char *text, product *whole, message *why) {
    const product one = {unit_si(), {0}, 0, 0};
    product open[MAX_BRACKETS] = {one};
    bool is_below[MAX_BRACKETS] = {false};
    int depth = 0;
    bool wants_factor = false;
    for (text = skip_blanks(text); *text; text = skip_blanks(text)) {
        product factor;
        if (!wants_factor && (*text == '/' || (times_length(text) > 0 && open[depth].factors > 0))) {
            is_below[depth] = is_below[depth] || *text == '/';
            text += *text == '/' ? 1 : times_length(text);
            wants_factor = true;
            continue;
        }
        if ((*text == '(' || *text == '[') && depth + 1 < MAX_BRACKETS) {
            text++;
            open[++depth] = one;
            is_below[depth] = wants_factor = false;
            continue;
        }
        if ((*text == ')' || *text == ']') && depth > 0 && !wants_factor && open[depth].factors > 0) {
            text++;
            factor = open[depth--];
        } else if (!read_factor(&text, &factor, why)) {
            return false;
        }
        multiply(&open[depth], &factor, read_power(&text) * (is_below[depth] ? -1 : 1));
        wants_factor = false;
    }
    *whole = open[0];
    const double scale = whole->unit.times / whole->unit.over;
    return (depth == 0 && !wants_factor && scale > 0 && isfinite(scale)) || REFUSE(why, "the unit is incomplete");
}

/* Measures that stand alone, since they are no multiple of an SI unit. */
static bool read_own_measure(const char *text, dimension wanted, unit *u) {
    *u = unit_si();
    if (wanted == LENGTH && list_has("mesh usmesh tyler tylermesh", text)) {
        u->mesh = lower_case(*text) == 't' ? MESH_TYLER : MESH_US;
    } else if (wanted == VELOCITY && list_has("umf *umf xumf", text)) {
        u->basis = BASIS_UMF;
    }
    return u->mesh != MESH_NONE || u->basis != BASIS_SI;
}

bool unit_is_known(const char *text) {
    message ignored;
    message_clear(&ignored);
    product p;
    unit own;
    return read_own_measure(text, LENGTH, &own) || read_own_measure(text, VELOCITY, &own) ||
           (read_product(text, &p, &ignored) && p.factors > 0 &&
            !list_has("a y yr year years d kt gr grain grains", skip_blanks(text)));
}

/* A rate constant of order n has the first-order dimension, times a concentration to the power 1 - n. */
static bool measures(const product *p, dimension d, bool at_any_order) {
    message ignored;
    message_clear(&ignored);
    product si;
    if (!read_product(dimensions[d].label[UNITS_SI], &si, &ignored)) {
        return false;
    }
    if (at_any_order) {
        si.power[MOLE] = p->power[MOLE];
        si.power[METRE] -= 3 * p->power[MOLE];
    }
    for (int i = 0; i < BASE_COUNT; i++) {
        if (!(fabs(p->power[i] - si.power[i]) < 1e-9)) {
            return false;
        }
    }
    return true;
}

static bool refuse_dimension(const char *text, const product *p, dimension wanted, message *why) {
    const char *found = "another kind of quantity";
    for (size_t d = COUNT(dimensions); d-- > 0;) {
        found = measures(p, (dimension)d, false) ? dimensions[d].what : found;
    }
    say(why, "%.40s is %s, not %s; ", text, found, dimensions[wanted].what);
    return wanted == PURE ? REFUSE(why, "give a bare number or a percentage")
                          : REFUSE(why, "use a unit such as %s", dimensions[wanted].label[UNITS_SI]);
}

/* A gas flow may be by mass or by moles, and a molar flow by mass or by normal volume. */
static bool is_other_flow(product *p, dimension wanted) {
    const bool is_mass = measures(p, MASS_FLOW, false);
    if (wanted == VOLUME_FLOW && (is_mass || measures(p, MOLAR_FLOW, false))) {
        p->unit.basis = is_mass ? BASIS_MASS : BASIS_MOLES;
        return true;
    }
    if (wanted == MOLAR_FLOW && (is_mass || p->unit.basis == BASIS_NORMAL)) {
        p->unit.times *= is_mass ? 1 : FBR_ATMOSPHERE / (FBR_GAS_CONSTANT * FBR_ZERO_CELSIUS);
        p->unit.basis = is_mass ? BASIS_PRODUCT_MASS : BASIS_SI;
        return true;
    }
    return false;
}
/* Plants write kg/cm2 and lb/in2 for the pressure of that mass's weight. */
static void weigh_mass_per_area(product *p, dimension wanted) {
    const double *power = p->power;
    const bool is_mass_per_area = power[METRE] == -2 && power[KILOGRAM] == 1 && power[SECOND] == 0;
    if (is_mass_per_area && (wanted == PRESSURE || wanted == PRESSURE_DROP)) {
        p->unit.times *= FBR_STANDARD_GRAVITY;
        p->power[METRE] = -1;
        p->power[SECOND] = -2;
    }
}
bool unit_read(const char *text, dimension wanted, unit *u, message *why) {
    *u = unit_si();
    text = skip_blanks(text);
    product p;
    if (!*text || strcmp(text, "-") == 0 || read_own_measure(text, wanted, u)) {
        return true;
    }
    if (!read_product(text, &p, why)) {
        return false;
    }
    if (p.unit.basis != BASIS_SI &&
        !((wanted == VOLUME_FLOW || wanted == MOLAR_FLOW) && measures(&p, VOLUME_FLOW, false))) {
        return REFUSE(why, "%.40s is measured at a reference state, and only a gas flow can be", text);
    }
    weigh_mass_per_area(&p, wanted);
    if (!is_other_flow(&p, wanted) && !measures(&p, wanted, dimension_follows_order(wanted))) {
        return refuse_dimension(text, &p, wanted, why);
    }
    if (p.unit.offset != 0 && wanted == PRESSURE_DROP) {
        return REFUSE(why, "%.40s is a gauge pressure, not a pressure difference; use bar or psi", text);
    }
    *u = p.unit;
    if (is_flow(wanted) && p.years == -1) {
        u->over /= SECONDS_IN_A_YEAR;
        u->basis |= BASIS_YEARLY;
    }
    u->offset = p.factors == 1 ? u->offset : 0; /* inside a compound unit, degrees are intervals */
    u->order = dimension_follows_order(wanted) ? 1 - p.power[MOLE] : NAN;
    return true;
}
