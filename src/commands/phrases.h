/* Figures as a report's closing words say them. */
#ifndef FBR_COMMANDS_PHRASES_H
#define FBR_COMMANDS_PHRASES_H

#include "base/number.h"
#include "units/units.h"

/* A figure with a unit is left as a mark in braces, for the writer to put into the report's system of units. */
numeral as_measure(dimension d, double number);

/* The same for the size of particles. */
numeral as_size(double metres);

typedef struct {
    dimension dimension;
    bool is_grain;
    double number;
} marked_figure;

/* Reads the mark at the start of text. Returns its length; 0 if there is none. */
size_t mark_read(const char *text, marked_figure *figure);

/* To three digits: "31.9%". */
numeral as_percent(double fraction);
numeral as_count(double count); /* whole, and with no unit */

#endif
