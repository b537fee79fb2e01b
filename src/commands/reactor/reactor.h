/* The reactor's tables, worksheet and words, for it and for the commands that are made of it. */
#ifndef FBR_COMMANDS_REACTOR_REACTOR_H
#define FBR_COMMANDS_REACTOR_REACTOR_H

#include "base/message.h"
#include "case/schema.h"
#include "case/steps.h"
#include "commands/shared.h"
#include "fbr/reactor.h"

extern const section reactor_sections[];
/* Parts of those: the bed without its kinetics, the kinetics without a bed, and the heat. */
extern const section contact_sections[], kinetics_sections[], heat_sections[];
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
void heat_steps(worksheet *s, const fbr_reactor_input *in);

/* A kinetics file's steps. First its reactions at the inlet, after which the steps read u_bottom for u_0; then its
 * rates; and after the balances, all that follows from the exit. */
void inlet_steps(worksheet *s);
void rate_steps(worksheet *s);
void exit_gas_steps(worksheet *s, const char *solved_from, const char *expansion);
/* Those last two around the reactor's balances, once its zone has its steps. */
void network_steps(worksheet *s, const fbr_reactor_input *in);
/* The solver's balances, in words. */
extern const char *const ZONE_BALANCES;

/* What a flow model says of itself. */
typedef struct {
    void (*steps)(worksheet *s, const fbr_reactor_input *in); /* its hydrodynamics */
    const char *needs;                                        /* the quantities of its zone */
    const char *zone;                                         /* that in words, for the solver's balances */
    const char *balances;        /* those of its closed form, where that is no plain exponential */
    const char *rate, *velocity; /* else unconverted = exp(-rate*height/velocity), with %s for k */
    void (*rate_steps)(worksheet *s, const fbr_reactor_input *in,
                       const char *k); /* what a closed form of first order has before the size; may be NULL */
    void (*last_steps)(worksheet *s, const fbr_reactor_input *in,
                       const char *k); /* after the size; k is NULL without such a form. May be NULL. */
    const char *subject;               /* of its verdict; NULL for "This bed" */
    void (*verdict)(const fbr_reactor_input *in, const fbr_reactor_result *r, message *text); /* may be NULL */
} model_sheet;

const model_sheet *sheet_of(const fbr_reactor_input *in);
extern const model_sheet kl_sheet;
void cloud_steps(worksheet *s, const fbr_reactor_input *in);
void bubbling_steps(worksheet *s, const fbr_reactor_input *in);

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
/* What a file lacks or assumes, and the duty, as sentences that start with a space. */
void say_chemistry(const fbr_reactor_input *in, const fbr_reactor_result *r, message *text);

const char *reactor_advice(const fbr_reactor_result *r);

/* How far the correlations disagree, as sentences that start with a space; nothing if that is not known. */
void say_range(const fbr_reactor_input *in, const fbr_reactor_result *r, message *text);

/* From a given size to the height, the solids and the Damkohler number. */
void size_and_damkohler_steps(worksheet *s, const fbr_reactor_input *in, const char *k);
/* The constant that consumes A, as a formula. */
const char *consuming_constant(const worksheet *s);
/* conversion_plug from the Damkohler number. */
void plug_conversion_step(worksheet *s, double order);
/* The solver's balances in the model's zone, as a step that finds `name` from `from`. */
void solver_step(worksheet *s, const fbr_reactor_input *in, const char *name, const char *from);

/* The last step rests on the file's rates and its feed. */
void needs_rates(worksheet *s);

#endif
