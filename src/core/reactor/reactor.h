/* The reactor calculation from end to end, for any model and any kinetics. */
#ifndef FBR_CORE_REACTOR_REACTOR_H
#define FBR_CORE_REACTOR_REACTOR_H

#include "core/models/model.h"

/* Starts a result with nothing set. */
void fbr_reactor_begin(fbr_reactor_result *out);

/* Each input's own range, and then the rules between inputs. */
bool fbr_reactor_check_ranges(const fbr_reactor_input *in, fbr_diagnosis *d);
bool fbr_reactor_check_rules(const fbr_reactor_input *in, fbr_diagnosis *d);
/* The rules among the kinetics alone. */
bool fbr_kinetics_check_rules(const fbr_reactor_input *in, fbr_diagnosis *d);

typedef struct {
    bool is_whole;  /* else what only describes the bed is left out: its ideal reactors, shares and best yield */
    double tallest; /* m: a conversion that needs more is unreachable, with no word of how far; 0 for no limit */
} fbr_scope;

/* fbr_reactor_solve, for a caller that has already held each input against its range. */
fbr_status fbr_reactor_solve_within(const fbr_reactor_input *in, fbr_scope scope, fbr_reactor_result *out);

static inline fbr_status fbr_reactor_solve_in_range(const fbr_reactor_input *in, fbr_reactor_result *out) {
    return fbr_reactor_solve_within(in, (fbr_scope){true, 0}, out);
}

static inline fbr_status fbr_reactor_solve_essentials(const fbr_reactor_input *in, fbr_reactor_result *out) {
    return fbr_reactor_solve_within(in, (fbr_scope){false, 0}, out);
}

/* The other correlations of a solved case, one for each index from 0. False past the last. */
bool fbr_alternative(const fbr_reactor_input *in, const fbr_reactor_result *solved, size_t index,
                     fbr_reactor_input *trial);

/* At one activity and one flow. */
bool fbr_solve_bed(const fbr_reactor_input *in, fbr_scope scope, fbr_reactor_result *out);
bool fbr_profile_bed(const fbr_reactor_input *in, fbr_reactor_result *solved, fbr_profile_point *points, size_t count);

/* Unsets all but their heights, which must rise from 0 to at most this one. */
fbr_status fbr_clear_points(fbr_profile_point *points, size_t count, double height);

/* Fills in k and k_bed, for a solid of this density. */
bool fbr_find_rate_constant(const fbr_reactor_input *in, double rho_s, fbr_reactor_result *out);

/* The kinetics, once the setting is known. A network's reactions at the inlet leave u_bottom in u_0's place until it is
 * closed. Close it either way. */
bool fbr_reactor_open(fbr_reactor *r, const fbr_reactor_input *in, const fbr_flow_model *model,
                      fbr_reactor_result *out);
void fbr_reactor_close(fbr_reactor *r);
/* The conversion and the yield, and a network's species. Returns the heat that is made, in W; it may be unset. */
double fbr_report_gas(fbr_reactor *r, const fbr_bed_top *top);

/* The solver, for a network or for a rate constant. Opening sets the reactor's method. */
bool fbr_solver_open(fbr_reactor *r);
void fbr_solver_close(fbr_reactor *r);
fbr_chemistry *fbr_chemistry_of(const fbr_reactor *r);
/* The conversion of an ideal reactor with so much solid and gas per m2 of the bed; unset if it has no solution. */
double fbr_ideal_conversion(fbr_reactor *r, fbr_mixing mixing, fbr_load load);
/* The reactions of `order`, `k2` and `k_side`, at constant volume. Its constants are the three first-order ones, the
 * order, ea/R, and the temperature at which they hold. */
extern const fbr_network fbr_simple_network;

/* The top of the bed as it is placed. */
bool fbr_reach(fbr_reactor *r, fbr_goal goal, fbr_bed_top *top);
/* Finds the shortest bed that meets the goal, and leaves it placed. */
bool fbr_size_bed(fbr_reactor *r, fbr_goal goal, double tallest, fbr_bed_top *top);
/* Finds the peak of the yield, if there is one. It leaves the bed at some trial height. */
void fbr_find_best_height(fbr_reactor *r);

static inline bool fbr_depends_on_height(const fbr_reactor *r) {
    return !r->in->axial && (r->model->depends_on_height || r->out->bed.bubble.growth != FBR_GROWTH_NONE);
}

/* Conversion in ideal reactors of any order, at constant gas volume. The Damkohler number is at the feed's
 * concentration. */
double fbr_plug_conversion(double damkohler, double order);
double fbr_mixed_conversion(double damkohler, double order);
/* The gas's density and flow, and the feed: all that an ideal reactor needs of its setting. */
bool fbr_find_ideal_feed(const fbr_reactor_input *in, fbr_reactor_result *out);
/* The models plug and mixed, for a rate constant. */
bool fbr_solve_ideal(const fbr_reactor_input *in, fbr_reactor_result *out);

/* The feed, and the heat balance. */
bool fbr_heat_check(const fbr_reactor_input *in, fbr_diagnosis *d);
/* The one that is named, or a network's own; NULL if there is neither. */
const fbr_species *fbr_reactant_of(const fbr_reactor_input *in);
/* The input's gas, with the reactant whose diffusivity counts. */
fbr_gas_input fbr_feed_gas(const fbr_reactor_input *in);
/* y_a0, c_a0 and feed_a, as far as the inputs allow, once the bed's gas and vessel are known. */
void fbr_feed_find(const fbr_reactor_input *in, const fbr_bed_properties *bed, fbr_heat_balance *out, fbr_diagnosis *d);
/* The heat that takes 1 kg of the solids' feed from t_solids to T, J; unset without cp_s where that is needed. */
double fbr_solids_heat(const fbr_reactor_input *in, double T);
/* The rest, once the conversion is known. heat_made may be unset. */
bool fbr_heat_find(const fbr_reactor_input *in, double heat_made, fbr_reactor_result *out);

/* The heat that a plain reaction gives off, W. */
static inline double fbr_heat_of_one_reaction(const fbr_reactor_input *in, const fbr_reactor_result *out) {
    return 0 - in->heat.heat_of_reaction * out->heat.feed_a * out->size.conversion;
}

static inline bool fbr_reactions_fall_short(fbr_diagnosis *d) {
    return fbr_fail(d, FBR_UNREACHABLE,
                    "no amount of catalyst gives this conversion, since the reactions stop short of it or are too slow",
                    "conversion conversion_max");
}

#endif
