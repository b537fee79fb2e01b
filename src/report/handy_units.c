#include "report/page.h"

#include "commands/words.h"

#include <math.h>
#include <string.h>

enum { ANYWHERE = ON_SHEET | IN_SENTENCE };

/* The first that fits is taken. The limits are in SI. */
static const struct {
    unit_system system;
    int places;
    dimension d;
    double from, below;
    const char *unit;
} units[] = {{UNITS_SI, ANYWHERE, LENGTH, 1e-8, 1e-3, "um"},
             {UNITS_SI, IN_SENTENCE, LENGTH, 1e-2, 1, "cm"},
             {UNITS_SI, ANYWHERE, LENGTH, 1e-3, 0.1, "mm"},
             {UNITS_SI, IN_SENTENCE, VELOCITY, 0, 0.1, "cm/s"},
             {UNITS_SI, IN_SENTENCE, MASS, 1e3, 1e10, "t"},
             {UNITS_SI, ANYWHERE, MASS, 1e4, 1e10, "t"},
             {UNITS_SI, ANYWHERE, PRESSURE, 1e4, 1e9, "kPa"},
             {UNITS_SI, ANYWHERE, PRESSURE_DROP, 1e3, 1e9, "kPa"},
             {UNITS_SI, ANYWHERE, POWER, 1e3, 1e6, "kW"},
             {UNITS_SI, ANYWHERE, POWER, 1e6, 1e12, "MW"},
             {UNITS_SI, ANYWHERE, HEAT_FLOW, 1e3, 1e6, "kW"},
             {UNITS_SI, ANYWHERE, HEAT_FLOW, 1e6, 1e12, "MW"},
             {UNITS_SI, ANYWHERE, MOLAR_ENERGY, 1e3, 1e9, "kJ/mol"},
             {UNITS_SI, ANYWHERE, SPECIFIC_ENERGY, 1e3, 1e9, "kJ/kg"},
             {UNITS_SI, IN_SENTENCE, MASS_FLOW, 1e-30, 0.1 / 3600, "g/h"},
             {UNITS_SI, ANYWHERE, MASS_FLOW, 1e-30, 0.1, "kg/h"},
             {UNITS_US, ANYWHERE, LENGTH, 1e-30, 0.3048, "in"},
             {UNITS_US, ANYWHERE, PRESSURE, 0, INFINITY, "psia"},
             {UNITS_US, ANYWHERE, HEAT_FLOW, 3e4, INFINITY, "MMBtu/h"},
             {UNITS_US, ANYWHERE, VOLUME_FLOW, 0, INFINITY, "acfm"},
             {UNITS_US, ANYWHERE, MASS_FLOW, 0, INFINITY, "lb/h"},
             {UNITS_US, ANYWHERE, MOLAR_FLOW, 0, INFINITY, "lbmol/h"},
             {UNITS_US, ANYWHERE, VISCOSITY, 0, INFINITY, "cP"}};

const char *handy_unit(unit_system system, unit_place place, dimension d, bool is_grain, double number) {
    const double size = isnan(number) ? 0 : fabs(number);
    if (is_grain && system == UNITS_US && size < 0.005) {
        return "um";
    }
    for (size_t i = 0; i < COUNT(units); i++) {
        if (units[i].system == system && (units[i].places & (int)place) && units[i].d == d && size >= units[i].from &&
            size < units[i].below) {
            return units[i].unit;
        }
    }
    return NULL;
}

void say_with_units(const char *words, unit_system system, message *text) {
    while (*words) {
        marked_figure f;
        const size_t length = mark_read(words, &f);
        const size_t plain = length > 0 ? 0 : 1 + strcspn(words + 1, "{");
        say(text, "%.*s", (int)plain, words);
        if (length > 0) {
            const char *handy = handy_unit(system, IN_SENTENCE, f.dimension, f.is_grain, f.number);
            const char *label = handy ? handy : unit_label(f.dimension, system);
            unit u;
            (void)unit_read(label, f.dimension, &u, text);
            say(text, "%s %s", numeral_for_reading(unit_from_si(&u, f.number), 3).text, label);
        }
        words += plain + length;
    }
}
