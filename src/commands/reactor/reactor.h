/* The reactor's tables, worksheet and words, for it and for the commands that are made of it. */
#ifndef FBR_COMMANDS_REACTOR_REACTOR_H
#define FBR_COMMANDS_REACTOR_REACTOR_H

#include "base/message.h"
#include "case/schema.h"
#include "case/steps.h"
#include "commands/shared.h"
#include "fbr/reactor.h"

/* The reactor's tables and worksheet, for it and for the commands that are made of it. */
extern const section reactor_sections[];
extern const quantity reactor_profile_columns[];

void reactor_steps(worksheet *s, const fbr_reactor_input *in);

/* Where the activity is not 1, the steps from here on multiply each rate constant by it. */
void activity_steps(worksheet *s, const fbr_reactor_input *in);

/* k from k_mass, and k_bed. */
void rate_constant_steps(worksheet *s);

/* The size, and any products, in plug or mixed flow. */
void ideal_reactor_steps(worksheet *s, const fbr_reactor_input *in);

/* y_a0 and c_a0. */
void feed_steps(worksheet *s, const fbr_gas_input *gas);

/* Once the conversion has its step. */
void heat_steps(worksheet *s, const fbr_heat_input *in);

/* Once the bed's exchange, or an ideal reactor's flow, has its steps: the rates, the balances and the size. */
void network_steps(worksheet *s, const fbr_reactor_input *in);

/* Does nothing without a file. A command that takes no kinetics only learns the file's species. */
bool add_network_names(schema *s, const kinetics_file *f, pool *memory, message *why);

typedef struct {
    char text[NAME_SIZE];
} joined_name;

/* "y_CO", and "rate_1" for the first reaction. */
joined_name name_with(const char *prefix, const char *own);
joined_name name_of_reaction(const char *prefix, size_t reaction);

/* The reactor's closing words, and what to try when it fails. */
void reactor_verdict(const fbr_reactor_input *in, const fbr_reactor_result *r, message *text);

/* Starts a warning, or with 0 the error, with the reaction that it is about, if there is one. */
void name_reaction(const fbr_reactor_result *r, unsigned warning, message *text);
const char *reactor_advice(const fbr_reactor_result *r);

/* How far the bubble correlations disagree, as sentences that start with a space; nothing if that is not known. */
void say_range(const fbr_reactor_result *r, message *text);

#endif
