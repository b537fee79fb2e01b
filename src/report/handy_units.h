/* The units in which people read figures: MW and mm on a datasheet, or in and psia in the United States. */
#ifndef FBR_REPORT_HANDY_UNITS_H
#define FBR_REPORT_HANDY_UNITS_H

#include "units/units.h"

typedef enum { ON_SHEET = 1, IN_SENTENCE = 2 } unit_place;

/* NULL for the system's plain unit. */
const char *handy_unit(unit_system system, unit_place place, dimension d, bool is_grain, double number);

/* Appends the words with each of their marked figures to three digits, in a handy unit. */
void say_with_units(const char *words, unit_system system, message *text);

#endif
