/* One case: a command's inputs as they are set, and the results of the last evaluation. */
#ifndef FBR_CASE_CASE_H
#define FBR_CASE_CASE_H

#include "base/notes.h"
#include "base/progress.h"
#include "case/material.h"
#include "case/warnings.h"

enum { CACHED_PLANS = 24 };
enum { SHAPE_OF_TABLE = 255 }; /* that of sizes which are read from a file */

/* What a worksheet implies, for every case of one shape. */
typedef struct {
    unsigned char shape[MAX_SLOTS];
    bool used[MAX_SLOTS], available[MAX_SLOTS];
    bool is_dropped[MAX_SLOTS]; /* results that the library finds and nothing needs; see drop_unless_needed */
    bool is_incomplete;         /* a needed input is missing */
    fbr_flags idle_ranges;      /* correlations that nothing which is asked for rests on */
    fbr_flags idle_warnings;    /* of a default that is not in use */
    unsigned char effort;       /* see steps.h */
    const char *headline;       /* NULL for the command's own */
    const char *remark;         /* NULL if there is none */
    const char *fault;          /* in the command's own steps; NULL if they are sound */
} plan;

typedef enum { VALUE_SOUND, VALUE_IMPLAUSIBLE, VALUE_OUT_OF_RANGE, VALIDITY_COUNT } validity;

typedef struct {
    const schema *schema;
    command_input input;
    command_result result;

    fbr_status status;
    warning_set warnings;
    enum { FAULT_IN_LIBRARY, FAULT_RANGE, FAULT_MISSING, FAULT_DESCRIBED } fault;

    bool given[MAX_SLOTS];
    unsigned char shape[MAX_SLOTS]; /* all about an input that can change the worksheet; 0 if it is not given */
    unsigned char validity[MAX_SLOTS];
    size_t validity_count[VALIDITY_COUNT];
    size_t asked_count;    /* if there are any, only the ranges that these results rest on are warned of */
    bool is_asked_by_name; /* only the results that --get names are wanted */
    bool is_asked[MAX_SLOTS];
    size_t special_units; /* inputs whose unit depends on other inputs */
    bool is_shape_stale, is_text_stale;
    unsigned extras; /* of the traits COSTLY and OF_RANGE, those whose results each evaluation must find */
    const plan *plan;
    input_value values[MAX_SLOTS];
    material materials[MAX_MATERIALS]; /* by slot_entry.material */

    fbr_gas_part blend[2 * FBR_MAX_SPECIES]; /* the gas, where a y0 changes it */
    note_list *notes;                        /* on how files were read; may be NULL */
    progress *progress;                      /* may be NULL */
    message problem;                         /* for FAULT_DESCRIBED */
    /* The text of each distribution that is a result. Readers write it as they need it, through the pointer. */
    pool written_memory[MAX_MATERIALS], *written;
    size_t plans_made;
    plan plans[CACHED_PLANS];
} case_state;

/* The case's memory starts as zero. */
void case_start(case_state *c, const schema *s);
void case_free(case_state *c);

/* A case of its own, which borrows the gases and sizes that the first has loaded. */
void case_copy(case_state *to, const case_state *from);

void case_set(case_state *c, size_t slot, input_value v);
void case_unset(case_state *c, size_t slot);

/* Changes the number of a numeric input that is already given. */
void case_set_number(case_state *c, size_t slot, double number);

/* Judges an input by its value in SI, once its unit is converted. */
void case_judge(case_state *c, size_t slot, double number);
/* Adds a result to those that are asked for by name. */
void case_ask(case_state *c, size_t slot);

/* Loads gases and files. On failure the cause is in c->problem. */
bool case_load(case_state *c);

/* Gives the library the gas with each y0 in it, and holds that against the kinetics file. On failure the cause is in
 * c->problem. */
bool case_blend_feed(case_state *c);

static inline bool case_is_solved(const case_state *c) {
    return c->status == FBR_OK;
}

/* The correlations that are used outside their ranges, of those that count. */
static inline fbr_flags case_ranges_left(const case_state *c) {
    return fbr_ranges_left(&c->result.diagnosis) & ~c->plan->idle_ranges;
}

static inline const quantity *case_quantity(const case_state *c, size_t slot) {
    return c->schema->at[slot].q;
}

static inline const material *case_material(const case_state *c, size_t slot) {
    return &c->materials[c->schema->at[slot].material];
}
/* Where the library keeps an input. */
static inline unsigned char *case_field(case_state *c, size_t slot) {
    return (unsigned char *)&c->input + c->schema->at[slot].in - 1;
}

static inline bool case_has_special_unit(const case_state *c, size_t slot) {
    return c->given[slot] && (c->values[slot].basis != BASIS_SI || !isnan(c->values[slot].order));
}

/* Marks the case as failed, for a cause that the caller has put in c->problem. */
fbr_status case_fail(case_state *c, fbr_status status);

/* The result, or else the input if it is given or used; NaN if the quantity has no value in this case. */
double case_number(const case_state *c, size_t slot);

/* Where that number lies, for every solved case with the present plan; NULL if it has to be worked out. */
const double *case_source(const case_state *c, size_t slot);

/* The same for an input alone. It also serves after a failure. */
double case_input(const case_state *c, size_t slot);

/* The text or word; NULL for a number. */
const char *case_text(const case_state *c, size_t slot, double number);

bool case_has_value(const case_state *c, size_t slot);

/* The SI value at bed conditions of one unit of a basis. NaN if the case lacks what that needs. */
double case_basis(const case_state *c, unit_basis basis);

/* The reactor that takes the case's kinetics file; NULL if the command has none. */
const fbr_reactor_input *case_reactor(const case_state *c);
/* What it gave in the last evaluation; NULL if the case has no file. */
const fbr_reactor_result *case_network(const case_state *c);

/* kg/mol: as given, or that of a network's product. NaN if there is neither. */
double case_product_mass(const case_state *c);
/* The pressure at which flows and the gas's density hold; NO_SLOT if the command has none. */
size_t case_pressure_slot(const case_state *c);

/* A value in SI at bed conditions, and such a number in a unit. */
static inline double case_actual(const case_state *c, input_value v) {
    return v.basis == BASIS_SI ? v.number : v.number * case_basis(c, v.basis);
}

static inline double case_in_unit(const case_state *c, const unit *u, double number) {
    return unit_from_si(u, u->basis == BASIS_SI ? number : number / case_basis(c, u->basis));
}

/* The case's fluid and powder, as `particle` takes them. The command has both. */
fbr_particle_input case_particle(const case_state *c);

bool case_is_liquid(const case_state *c);
double case_order(const case_state *c);

/* Is this input's number absurd, given the rest of the case? */
bool case_is_implausible(const case_state *c, size_t slot);

#endif
