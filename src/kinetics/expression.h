/* Compiles the expressions of a kinetics file into its rate program. */
#ifndef FBR_KINETICS_EXPRESSION_H
#define FBR_KINETICS_EXPRESSION_H

#include "kinetics/reading.h"

/* Compiles every law, and checks the definitions that none of them uses. */
bool compile_laws(reading *r);

/* Is this a name that expressions have already? */
bool is_reserved(const reading *r, const char *name);

/* Reads a number as papers print it, such as -4.2e15 or 4.2 x 10^15. Returns its length; 0 if there is none. */
size_t printed_number_read(const char *text, double *number);

/* Takes a number in the unit of an energy per mole or of a temperature to SI. False for any other unit. */
bool convert_measure(const char *unit_text, double *number, dimension *measured);

#define ONLY_IN_ARRHENIUS \
    "a number with a unit can stand only as the E or T_ref of arrhenius(k, E, T_ref), in a unit such as kJ/mol or K. " \
    "All else is bare numbers in the file's own units, so to write exp(-E/(R*T)), define both E and R without units"

#endif
