/* The reactor's closing words, and what to try when it fails. */
#ifndef FBR_COMMANDS_REACTOR_REACTOR_WORDS_H
#define FBR_COMMANDS_REACTOR_REACTOR_WORDS_H

#include "base/message.h"
#include "fbr/reactor.h"

void reactor_verdict(const fbr_reactor_input *in, const fbr_reactor_result *r, message *text);

/* Starts a warning, or with 0 the error, with the reaction that it is about, if there is one. */
void name_reaction(const fbr_reactor_result *r, unsigned warning, message *text);
const char *reactor_advice(const fbr_reactor_result *r);

/* How far the bubble correlations disagree, as sentences that start with a space; nothing if that is not known. */
void say_range(const fbr_reactor_result *r, message *text);

#endif
