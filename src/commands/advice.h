/* What fbr tells the user about each warning and error. */
#ifndef FBR_COMMANDS_ADVICE_H
#define FBR_COMMANDS_ADVICE_H

#include "case/case.h"

/* {name} stands for that quantity's value. */
const char *warning_text(fbr_warning warning, const fbr_diagnosis *d);

/* What to try after an error; NULL if its cause says it all. */
const char *usual_advice(fbr_status status);

/* Why the last evaluation failed, with the exit status that goes with that. */
void describe_error(const case_state *c, message *text);

/* Starts a warning, or with 0 the error, with the part that it comes from, if the command has parts. */
void say_part(const case_state *c, unsigned warning, message *text);

#endif
