/* The symbols that units are made of. */
#ifndef FBR_UNITS_UNIT_SYMBOLS_H
#define FBR_UNITS_UNIT_SYMBOLS_H

#include "base/message.h"

enum { METRE, KILOGRAM, SECOND, KELVIN, MOLE, BASE_COUNT };

typedef struct {
    const char *spellings;
    double times, over;
    signed char power[BASE_COUNT];
    double offset; /* in this unit, when it stands alone */
} symbol;

#define SECONDS_IN_A_YEAR (365 * 86400.0)
/* The length of the sign of multiplication at the start of text. */
size_t times_length(const char *text);

/* The length of the superscript at the start of text, and the character that it stands for. */
size_t superscript_length(const char *text, char *plain);

/* Reads the symbol at *text and moves past it. NULL if there is none. A normal one is measured at a reference state. */
const symbol *symbol_read(const char **text, bool *is_normal, message *why);

#endif
