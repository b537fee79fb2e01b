/* What fbr tells its user: advice, the books' words, and figures within sentences. */
#ifndef FBR_COMMANDS_WORDS_H
#define FBR_COMMANDS_WORDS_H

#include "base/number.h"
#include "case/case.h"
#include "units/units.h"

#include <stdbool.h>

/* {name} stands for that quantity's value. */
const char *warning_text(fbr_warning warning, const fbr_diagnosis *d);

/* What to try after an error; NULL if its cause says it all. */
const char *usual_advice(fbr_status status);

/* Why the last evaluation failed, with the exit status that goes with that. */
void describe_error(const case_state *c, message *text);

/* Starts a warning, or with 0 the error, with the part that it comes from, if the command has parts. */
void say_part(const case_state *c, unsigned warning, message *text);

/* NULL if the books have no other words for it. */
const char *book_words(const char *name);

/* The source of a step. `cited` is what the step says of itself, and may be NULL. */
const char *source_of(const char *name, const char *cited);

/* Does such a source name authors, and not just say how the step follows? */
bool is_from_literature(const char *source);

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
