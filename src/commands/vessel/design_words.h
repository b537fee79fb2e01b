/* The datasheet's closing words. */
#ifndef FBR_COMMANDS_VESSEL_DESIGN_WORDS_H
#define FBR_COMMANDS_VESSEL_DESIGN_WORDS_H

#include "base/message.h"
#include "fbr/design.h"

void say_design(const fbr_design_input *in, const fbr_design_result *r, message *text);

/* Is any of its hardware given, and its bed too? */
bool is_rated(const fbr_design_input *in);

#endif
