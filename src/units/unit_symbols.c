#include "units/unit_symbols.h"

#include "base/words.h"

#include <string.h>

#define POUND 0.45359237
#define POUND_FORCE (POUND * 9.80665)
#define PSI (POUND_FORCE / (0.0254 * 0.0254))
#define CUBIC_FOOT (0.3048 * 0.3048 * 0.3048)
#define GALLON 3.785411784e-3 /* US */
#define FROM_15_C (273.15 / 288.15)
#define FROM_60_F (273.15 * 1.8 / 519.67)
#define WATER(length) length "H2O " length "H\xe2\x82\x82O " length "WC " length "WG"
#define MICRO(rest) "u" rest " \xc2\xb5" rest " \xce\xbc" rest

/* clang-format off */
static const symbol symbols[] = {
    {"m metre meter", 1, 1, {1}, 0},            {"cm", 1, 100, {1}, 0},
    {"mm", 1, 1e3, {1}, 0},                     {MICRO("m") " micron microns micrometre micrometer", 1, 1e6, {1}, 0},
    {"nm", 1, 1e9, {1}, 0},                     {"dm", 1, 10, {1}, 0},
    {"km", 1e3, 1, {1}, 0},                     {"in in. inch inches \" \xe2\x80\xb3 \xe2\x80\x9d", 254, 1e4, {1}, 0},
    {"ft foot feet", 3048, 1e4, {1}, 0},
    {"s sec secs seconds", 1, 1, {0, 0, 1}, 0},              {"ms", 1, 1e3, {0, 0, 1}, 0},
    {"min mins minutes", 60, 1, {0, 0, 1}, 0},               {"h hr hour hours", 3600, 1, {0, 0, 1}, 0},
    {"yr year years y a", SECONDS_IN_A_YEAR, 1, {0, 0, 1}, 0},     {"kt", 1e6, 1, {0, 1}, 0},
    {"day days d", 86400, 1, {0, 0, 1}, 0},     {"Hz", 1, 1, {0, 0, -1}, 0},
    {"kg", 1, 1, {0, 1}, 0},                    {"g gram grams", 1, 1e3, {0, 1}, 0},
    {"mg", 1, 1e6, {0, 1}, 0},                  {"t tonne tonnes", 1e3, 1, {0, 1}, 0},
    {"lb lbm lbs", POUND, 1, {0, 1}, 0},
    {"% percent mol% vol% wt%", 1, 100, {0}, 0}, {"gr grain grains", POUND, 7000, {0, 1}, 0},
    {"kgK", 1, 1, {0, 1, 0, 1}, 0}, {"molK", 1, 1, {0, 0, 0, 1, 1}, 0}, {"Mcal", 4184e3, 1, {2, 1, -2}, 0},
    {WATER("ft"), 12 * 249.08891, 1, {-1, 1, -2}, 0},
    {"kg/cm2g kg/cm2(g) kgf/cm2g kgf/cm2(g)", 98066.5, 1, {-1, 1, -2}, 101325 / 98066.5},
    {"kg/cm2a kg/cm2(a) kgf/cm2a kgf/cm2(a)", 98066.5, 1, {-1, 1, -2}, 0},              {"ppm", 1, 1e6, {0}, 0},
    {"L l litre liter", 1, 1e3, {3}, 0},        {"cc mL ml", 1, 1e6, {3}, 0},
    {"mol gmol g-mol mole moles", 1, 1, {0, 0, 0, 0, 1}, 0},     {"kmol kgmol kg-mol kgmole", 1e3, 1, {0, 0, 0, 0, 1}, 0},
    {"mmol", 1, 1e3, {0, 0, 0, 0, 1}, 0},
    {MICRO("mol"), 1, 1e6, {0, 0, 0, 0, 1}, 0},       {"lbmol lb-mol lbmole", 1e3 * POUND, 1, {0, 0, 0, 0, 1}, 0},
    {"Pa", 1, 1, {-1, 1, -2}, 0},               {"kPa kPaa kPa(a)", 1e3, 1, {-1, 1, -2}, 0},
    {"MPa", 1e6, 1, {-1, 1, -2}, 0},            {"mPa", 1, 1e3, {-1, 1, -2}, 0},
    {MICRO("Pa"), 1, 1e6, {-1, 1, -2}, 0},      {"hPa mbar", 100, 1, {-1, 1, -2}, 0},
    {"bar bara bar(a)", 1e5, 1, {-1, 1, -2}, 0},       {"barg bar(g)", 1e5, 1, {-1, 1, -2}, 1.01325},
    {"psi psia psi(a)", PSI, 1, {-1, 1, -2}, 0},       {"psig psi(g)", PSI, 1, {-1, 1, -2}, 101325 / PSI},
    {"atm", 101325, 1, {-1, 1, -2}, 0},         {"torr", 101325, 760, {-1, 1, -2}, 0},
    {"mmHg", 133.322387415, 1, {-1, 1, -2}, 0},
    {"kPag kPa(g)", 1e3, 1, {-1, 1, -2}, 101.325}, {"MPag MPa(g)", 1e6, 1, {-1, 1, -2}, 0.101325},
    {"inHg", 25.4 * 133.322387415, 1, {-1, 1, -2}, 0}, {"psf", PSI, 144, {-1, 1, -2}, 0},
    {WATER("mm"), 9.80665, 1, {-1, 1, -2}, 0},  {WATER("cm"), 98.0665, 1, {-1, 1, -2}, 0},
    {WATER("m"), 9806.65, 1, {-1, 1, -2}, 0},   {WATER("in"), 249.08891, 1, {-1, 1, -2}, 0},
    {"cfm acfm", CUBIC_FOOT, 60, {3, 0, -1}, 0}, {"cfh acfh", CUBIC_FOOT, 3600, {3, 0, -1}, 0},
    {"gal", GALLON, 1, {3}, 0},                 {"gpm", GALLON, 60, {3, 0, -1}, 0},
    {"LPM", 1, 6e4, {3, 0, -1}, 0},             {"LPH", 1, 3.6e6, {3, 0, -1}, 0},
    {"Ns", 1, 1, {1, 1, -1}, 0},                {"mNs", 1, 1e3, {1, 1, -1}, 0},
    {MICRO("P"), 1, 1e7, {-1, 1, -1}, 0},       {"sg", 1e3, 1, {-3, 1}, 0},
    {"kgf", 9.80665, 1, {1, 1, -2}, 0},         {"degR \xc2\xb0" "R", 5, 9, {0, 0, 0, 1}, 0},
    {"N", 1, 1, {1, 1, -2}, 0},                 {"mN", 1, 1e3, {1, 1, -2}, 0},
    {"kN", 1e3, 1, {1, 1, -2}, 0},              {"dyn dyne", 1, 1e5, {1, 1, -2}, 0},
    {"lbf", POUND_FORCE, 1, {1, 1, -2}, 0},
    {"J", 1, 1, {2, 1, -2}, 0},                 {"kJ", 1e3, 1, {2, 1, -2}, 0},
    {"MJ", 1e6, 1, {2, 1, -2}, 0},              {"erg", 1, 1e7, {2, 1, -2}, 0},
    {"cal", 4184, 1e3, {2, 1, -2}, 0},          {"kcal", 4184, 1, {2, 1, -2}, 0},
    {"Btu", 1055.05585262, 1, {2, 1, -2}, 0},        {"MMBtu", 1055.05585262e6, 1, {2, 1, -2}, 0},
    {"GJ", 1e9, 1, {2, 1, -2}, 0},              {"Gcal", 4184e6, 1, {2, 1, -2}, 0},
    {"W", 1, 1, {2, 1, -3}, 0},                 {"kW", 1e3, 1, {2, 1, -3}, 0},
    {"MW", 1e6, 1, {2, 1, -3}, 0},              {"mW", 1, 1e3, {2, 1, -3}, 0},
    {"hp", 550 * 0.3048 * POUND_FORCE, 1, {2, 1, -3}, 0},
    {"P poise", 1, 10, {-1, 1, -1}, 0},         {"cP mPas centipoise", 1, 1e3, {-1, 1, -1}, 0},
    {"Pas", 1, 1, {-1, 1, -1}, 0},              {MICRO("Pas"), 1, 1e6, {-1, 1, -1}, 0},
    {"K", 1, 1, {0, 0, 0, 1}, 0},
    {"C degC \xc2\xb0" "C \xc2\xba" "C \xe2\x84\x83", 1, 1, {0, 0, 0, 1}, 273.15},
    {"F degF \xc2\xb0" "F \xc2\xba" "F \xe2\x84\x89", 5, 9, {0, 0, 0, 1}, 459.67},
};

/* Volumes and flows at a reference state, as those at 0 C and 1 atm. */
static const symbol normal_symbols[] = {
    {"Nm3 NM3 Nm\xc2\xb3 Nm^3", 1, 1, {3}, 0},      {"NL Nl", 1, 1e3, {3}, 0},
    {"SLM slm SLPM slpm NLPM", 1, 6e4, {3, 0, -1}, 0}, {"sccm SCCM", 1, 6e7, {3, 0, -1}, 0},
    {"Sm3 sm3 SM3 Sm\xc2\xb3 Sm^3", FROM_15_C, 1, {3}, 0}, {"scf Scf SCF", CUBIC_FOOT * FROM_60_F, 1, {3}, 0},
    {"scfm Scfm SCFM", CUBIC_FOOT * FROM_60_F, 60, {3, 0, -1}, 0}, {"scfh Scfh SCFH", CUBIC_FOOT * FROM_60_F, 3600, {3, 0, -1}, 0},
};
/* clang-format on */

/* In another letter case these would be other units, a million or more times apart. */
static const char *const CASE_MATTERS = "nm mg ms ml mmol mPa MPa MPag mPas mN mNs MJ MW mW Mcal";

size_t times_length(const char *text) {
    if (starts_with(text, "\xc2\xb7") || starts_with(text, "\xe2\x8b\x85")) {
        return utf8_length(text);
    }
    return *text == '*' || *text == '.' || (*text == '-' && is_letter(text[1]));
}

size_t superscript_length(const char *text, char *plain) {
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

/* The length of the spelling that the text starts with, if it goes on with no more of a symbol; the longest counts. */
static size_t spelled(const char *spellings, const char *text, bool in_any_case) {
    size_t longest = 0;
    for (const char *at = spellings; *at;) {
        size_t same = 0;
        while (at[same] && at[same] != ' ' &&
               (at[same] == text[same] || (in_any_case && lower_case(at[same]) == lower_case(text[same])))) {
            same++;
        }
        if ((!at[same] || at[same] == ' ') && same > longest && symbol_length(text + same) == 0) {
            longest = same;
        }
        for (at += same; *at && *at++ != ' ';) {
        }
    }
    return longest;
}

static const symbol *longest_symbol(const char **text, bool in_any_case, bool *is_normal) {
    const symbol *found = NULL;
    size_t longest = 0;
    for (size_t i = 0; i < COUNT(normal_symbols) + COUNT(symbols); i++) {
        const bool is_of_state = i < COUNT(normal_symbols);
        const symbol *s = is_of_state ? &normal_symbols[i] : &symbols[i - COUNT(normal_symbols)];
        const size_t length = spelled(s->spellings, *text, in_any_case && !is_of_state);
        if (length > longest) {
            found = s;
            longest = length;
            *is_normal = is_of_state;
        }
    }
    *text += longest;
    return found;
}

/* Spellings that name a real unit, but never the one that is meant. */
static const char *likely_slip(const char *text, const char *name) {
    const char *power = text + strlen(name) + (text[strlen(name)] == '^');
    if (same_name(name, "nm") && strcmp(name, "Nm") != 0 && strcmp(name, "NM") != 0 &&
        (*power == '3' || starts_with(power, "\xc2\xb3"))) {
        return "nm3 is cubic nanometres; for normal cubic metres write Nm3";
    }
    if (*name == 'M' && same_name(name, "mbar")) {
        return "Mbar is a million bar; for millibar write mbar";
    }
    return list_has("ton tons", name) ? "a ton is 907, 1000 or 1016 kg by country; write t for the tonne, or use lb"
                                      : NULL;
}

const symbol *symbol_read(const char **text, bool *is_normal, message *why) {
    char name[NAME_SIZE];
    (void)copy_text(name, sizeof name, *text, symbol_length(*text));
    const char *slip = likely_slip(*text, name);
    if (slip) {
        (void)REFUSE(why, "%s", slip);
        return NULL;
    }
    const symbol *found = longest_symbol(text, false, is_normal);
    if (found) {
        return found;
    }
    const bool case_matters = list_has(CASE_MATTERS, name) || strcmp(name, "Mm") == 0;
    found = case_matters ? NULL : longest_symbol(text, true, is_normal);
    if (!found) {
        (void)REFUSE(why, *name ? "\"%.20s\" is not a unit that fbr knows%s" : "\"%.20s\" is not a unit%s",
                     *name ? name : *text, case_matters ? "; letter case matters here" : "");
    }
    return found;
}
