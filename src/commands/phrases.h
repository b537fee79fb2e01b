/* Figures as a report's closing words say them. */
#ifndef FBR_COMMANDS_PHRASES_H
#define FBR_COMMANDS_PHRASES_H

#include "text/number.h"

/* Each to three digits, with its unit: "31.9%", "12.5 MW", "3.2 cm/s", "160 um". */
numeral as_percent(double fraction);
numeral as_power(double watts);
numeral as_velocity(double metres_per_second);
numeral as_length(double metres);
numeral as_area(double square_metres);
numeral as_mass(double kilograms);
numeral as_mass_flow(double kilograms_per_second);
numeral as_pressure(double pascals);
numeral as_heat_transfer(double coefficient);
numeral as_count(double count); /* whole, and with no unit */

#endif
