#include "text/units.h"

#include "text/number.h"
#include "text/words.h"

#include <math.h>
#include <string.h>

enum { METRE, KILOGRAM, SECOND, KELVIN, MOLE, BASE_COUNT };
enum { MAX_BRACKETS = 6 };

typedef struct {
    const char *spellings;
    double times, over;
    signed char power[BASE_COUNT];
    double offset; /* in this unit, when it stands alone */
} symbol;

#define POUND 0.45359237
#define POUND_FORCE (POUND * 9.80665)
#define PSI (POUND_FORCE / (0.0254 * 0.0254))
#define MICRO(rest) "u" rest " \xc2\xb5" rest " \xce\xbc" rest

/* clang-format off */
static const symbol symbols[] = {
    {"m metre meter", 1, 1, {1}, 0},            {"cm", 1, 100, {1}, 0},
    {"mm", 1, 1e3, {1}, 0},                     {MICRO("m") " micron microns", 1, 1e6, {1}, 0},
    {"nm", 1, 1e9, {1}, 0},                     {"dm", 1, 10, {1}, 0},
    {"km", 1e3, 1, {1}, 0},                     {"in inch", 254, 1e4, {1}, 0},
    {"ft foot feet", 3048, 1e4, {1}, 0},
    {"s sec", 1, 1, {0, 0, 1}, 0},              {"ms", 1, 1e3, {0, 0, 1}, 0},
    {"min", 60, 1, {0, 0, 1}, 0},               {"h hr hour hours", 3600, 1, {0, 0, 1}, 0},
    {"day days", 86400, 1, {0, 0, 1}, 0},       {"Hz", 1, 1, {0, 0, -1}, 0},
    {"kg", 1, 1, {0, 1}, 0},                    {"g", 1, 1e3, {0, 1}, 0},
    {"mg", 1, 1e6, {0, 1}, 0},                  {"t tonne tonnes", 1e3, 1, {0, 1}, 0},
    {"lb lbm lbs", POUND, 1, {0, 1}, 0},
    {"% percent", 1, 100, {0}, 0},              {"ppm", 1, 1e6, {0}, 0},
    {"L l litre liter", 1, 1e3, {3}, 0},        {"cc mL ml", 1, 1e6, {3}, 0},
    {"mol gmol", 1, 1, {0, 0, 0, 0, 1}, 0},     {"kmol", 1e3, 1, {0, 0, 0, 0, 1}, 0},
    {"mmol", 1, 1e3, {0, 0, 0, 0, 1}, 0},       {"lbmol", 1e3 * POUND, 1, {0, 0, 0, 0, 1}, 0},
    {"Pa", 1, 1, {-1, 1, -2}, 0},               {"kPa", 1e3, 1, {-1, 1, -2}, 0},
    {"MPa", 1e6, 1, {-1, 1, -2}, 0},            {"mPa", 1, 1e3, {-1, 1, -2}, 0},
    {MICRO("Pa"), 1, 1e6, {-1, 1, -2}, 0},      {"hPa mbar", 100, 1, {-1, 1, -2}, 0},
    {"bar bara", 1e5, 1, {-1, 1, -2}, 0},       {"barg", 1e5, 1, {-1, 1, -2}, 1.01325},
    {"psi psia", PSI, 1, {-1, 1, -2}, 0},       {"psig", PSI, 1, {-1, 1, -2}, 101325 / PSI},
    {"atm", 101325, 1, {-1, 1, -2}, 0},         {"torr", 101325, 760, {-1, 1, -2}, 0},
    {"mmHg", 133.322387415, 1, {-1, 1, -2}, 0},
    {"N", 1, 1, {1, 1, -2}, 0},                 {"mN", 1, 1e3, {1, 1, -2}, 0},
    {"kN", 1e3, 1, {1, 1, -2}, 0},              {"dyn dyne", 1, 1e5, {1, 1, -2}, 0},
    {"lbf", POUND_FORCE, 1, {1, 1, -2}, 0},
    {"J", 1, 1, {2, 1, -2}, 0},                 {"kJ", 1e3, 1, {2, 1, -2}, 0},
    {"MJ", 1e6, 1, {2, 1, -2}, 0},              {"erg", 1, 1e7, {2, 1, -2}, 0},
    {"cal", 4184, 1e3, {2, 1, -2}, 0},          {"kcal", 4184, 1, {2, 1, -2}, 0},
    {"Btu", 1055.05585262, 1, {2, 1, -2}, 0},
    {"W", 1, 1, {2, 1, -3}, 0},                 {"kW", 1e3, 1, {2, 1, -3}, 0},
    {"MW", 1e6, 1, {2, 1, -3}, 0},              {"mW", 1, 1e3, {2, 1, -3}, 0},
    {"hp", 550 * 0.3048 * POUND_FORCE, 1, {2, 1, -3}, 0},
    {"P poise", 1, 10, {-1, 1, -1}, 0},         {"cP mPas", 1, 1e3, {-1, 1, -1}, 0},
    {"Pas", 1, 1, {-1, 1, -1}, 0},              {MICRO("Pas"), 1, 1e6, {-1, 1, -1}, 0},
    {"K", 1, 1, {0, 0, 0, 1}, 0},
    {"C degC \xc2\xb0" "C \xc2\xba" "C \xe2\x84\x83", 1, 1, {0, 0, 0, 1}, 273.15},
    {"F degF \xc2\xb0" "F \xc2\xba" "F \xe2\x84\x89", 5, 9, {0, 0, 0, 1}, 459.67},
};

/* Volumes and flows at 0 C and 1 atm. */
static const symbol normal_symbols[] = {
    {"Nm3 Nm\xc2\xb3 Nm^3", 1, 1, {3}, 0},      {"NL Nl", 1, 1e3, {3}, 0},
    {"SLM slm SLPM slpm", 1, 6e4, {3, 0, -1}, 0}, {"sccm SCCM", 1, 6e7, {3, 0, -1}, 0},
};
/* clang-format on */

/* In another letter case these would be other units, a million or more times apart. */
static const char *const CASE_MATTERS = "nm mg ms ml mmol mPa MPa mPas mN MJ MW mW";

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
} product;

unit unit_si(void) {
    return (unit){1, 1, 0, NAN, false};
}

const char *unit_label(dimension d, unit_system system) {
    return dimensions[d].label[system];
}

/* The length of the sign of multiplication at the start of text. */
static size_t times_length(const char *text) {
    if (starts_with(text, "\xc2\xb7") || starts_with(text, "\xe2\x8b\x85")) {
        return utf8_length(text);
    }
    return *text == '*' || *text == '.';
}

/* The length of the superscript at the start of text, and the character that it stands for. */
static size_t superscript_length(const char *text, char *plain) {
    static const char *const raised[] = {"\xc2\xb9", "\xc2\xb2", "\xc2\xb3", "\xe2\x81\xb4", "\xe2\x81\xbb"};
    for (size_t i = 0; (unsigned char)*text >= 0x80 && i < COUNT(raised); i++) {
        if (starts_with(text, raised[i])) {
            *plain = "1234-"[i];
            return strlen(raised[i]);
        }
    }
    return 0;
}

static size_t symbol_length(const char *text) {
    char unused = 0;
    const char *end = text;
    while (is_letter(*end) || *end == '%' ||
           ((unsigned char)*end >= 0x80 && !times_length(end) && !blank_length(end) &&
            !superscript_length(end, &unused))) {
        end++;
    }
    return (size_t)(end - text);
}

/* Does the text start with one of the spellings, and go on with no more of a symbol? Returns that one's length. */
static size_t spelled(const char *spellings, const char *text) {
    for (const char *at = spellings; *at;) {
        size_t same = 0;
        while (at[same] && at[same] != ' ' && at[same] == text[same]) {
            same++;
        }
        if ((!at[same] || at[same] == ' ') && symbol_length(text + same) == 0) {
            return same;
        }
        for (at += same; *at && *at++ != ' ';) {
        }
    }
    return 0;
}

static const symbol *read_symbol(const char **text, bool *is_normal, message *why) {
    for (size_t i = 0; i < COUNT(normal_symbols) + COUNT(symbols); i++) {
        *is_normal = i < COUNT(normal_symbols);
        const symbol *s = *is_normal ? &normal_symbols[i] : &symbols[i - COUNT(normal_symbols)];
        const size_t length = spelled(s->spellings, *text);
        if (length > 0) {
            *text += length;
            return s;
        }
    }
    char name[NAME_SIZE];
    (void)copy_text(name, sizeof name, *text, symbol_length(*text));
    for (size_t i = 0; i < COUNT(symbols) && !list_has(CASE_MATTERS, name) && strcmp(name, "Mm") != 0; i++) {
        if (list_has(symbols[i].spellings, name)) {
            *text += strlen(name);
            return &symbols[i];
        }
    }
    if (list_has("ton tons", name)) {
        (void)REFUSE(why, "a ton is 907, 1000 or 1016 kg by country; write t for the tonne, or use lb");
    } else {
        (void)REFUSE(why, "\"%s\" is not a unit that fbr knows%s", name,
                     list_has(CASE_MATTERS, name) ? "; letter case matters here" : "");
    }
    return NULL;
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
    p->unit.is_normal_flow = p->unit.is_normal_flow || u->is_normal_flow;
    p->factors += power == 1 ? factor->factors : 2;
    for (int i = 0; i < BASE_COUNT; i++) {
        p->power[i] += factor->power[i] * power;
    }
}

static bool read_factor(const char **text, product *factor, message *why) {
    *factor = (product){unit_si(), {0}, 1};
    if (**text == '1' && *skip_blanks(*text + 1) == '/') {
        ++*text;
        return true;
    }
    if (symbol_length(*text) == 0) {
        return REFUSE(why, "\"%.20s\" is not a unit", *text);
    }
    const symbol *s = read_symbol(text, &factor->unit.is_normal_flow, why);
    if (!s) {
        return false;
    }
    factor->unit.times = s->times;
    factor->unit.over = s->over;
    factor->unit.offset = s->offset;
    for (int i = 0; i < BASE_COUNT; i++) {
        factor->power[i] = s->power[i];
    }
    return true;
}

/* Within each pair of brackets, all that follows a slash is below the line. */
static bool read_product(const char *text, product *whole, message *why) {
    const product one = {unit_si(), {0}, 0};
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

bool unit_is_known(const char *text) {
    message ignored;
    message_clear(&ignored);
    product p;
    return read_product(text, &p, &ignored) && p.factors > 0;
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

bool unit_read(const char *text, dimension wanted, unit *u, message *why) {
    *u = unit_si();
    text = skip_blanks(text);
    product p;
    if (!*text) {
        return true;
    }
    if (!read_product(text, &p, why)) {
        return false;
    }
    if (!measures(&p, wanted, dimension_follows_order(wanted))) {
        return refuse_dimension(text, &p, wanted, why);
    }
    if (p.unit.is_normal_flow && wanted != VOLUME_FLOW) {
        return REFUSE(why, "%.40s is measured at 0 C and 1 atm, and only a flow can be", text);
    }
    if (p.unit.offset != 0 && wanted == PRESSURE_DROP) {
        return REFUSE(why, "%.40s is a gauge pressure, not a pressure difference; use bar or psi", text);
    }
    *u = p.unit;
    u->offset = p.factors == 1 ? u->offset : 0; /* inside a compound unit, degrees are intervals */
    u->order = dimension_follows_order(wanted) ? 1 - p.power[MOLE] : NAN;
    return true;
}
