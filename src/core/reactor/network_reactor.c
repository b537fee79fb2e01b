#include "core/reactor/network_reactor.h"

#include <stdlib.h>

#include "core/bed/bed.h"
#include "core/models/conventions.h"
#include "core/network/ideal_flow.h"
#include "core/network/outlet.h"
#include "core/properties/gas.h"
#include "core/reactor/heat.h"
#include "core/reactor/ideal.h"
#include "core/reactor/network_bed.h"

static double concentration_of(const fbr_reactor_input *in, const fbr_reactor_result *out) {
    return 1 / fbr_molar_volume(&in->bed.gas, &out->bed.gas);
}

/* The catalyst in 1 m3 of solid, as the rates measure it. */
static double catalyst_per_volume(const fbr_reactor_input *in) {
    return in->network->basis == FBR_RATE_PER_MASS ? in->bed.powder.rho_s : 1;
}

static fbr_chemistry *chemistry_of(const fbr_reactor_input *in, fbr_reactor_result *out) {
    const fbr_chemistry_input chemistry = {
        in->network, in->constants, &in->bed.gas, in->product, concentration_of(in, out), out->activity};
    out->network.molar_feed = out->bed.vessel.flow * chemistry.concentration;
    return fbr_chemistry_for(&chemistry, &out->network, &out->diagnosis);
}

static bool report_gas(const fbr_reactor_input *in, fbr_chemistry *c, const double *state, fbr_reactor_result *out) {
    fbr_network_result *n = &out->network;
    const double heat = fbr_report_outlet(c, state, &out->diagnosis);
    const double fed = n->species[n->reactant].y_feed;
    const fbr_species_result *product = &n->species[n->product];
    const double made = product->y * n->mole_ratio - product->y_feed;
    const double left = state[c->reactant] / fed;
    out->size.conversion = fbr_given_or(in->size.conversion, fbr_conversion_in(c, state));
    n->species[n->reactant].conversion = out->size.conversion > 0 ? out->size.conversion : FBR_UNSET;
    out->unconverted = fbr_given_or(1 - in->size.conversion, left);
    out->yield = made >= 0 ? fbr_given_or(product->yield, 0) : product->yield;
    out->selectivity = out->size.conversion > 0 ? out->yield / out->size.conversion : FBR_UNSET;
    double molar_mass = 0;
    for (size_t i = 0; i < n->species_count; i++) {
        molar_mass += fbr_given_or(n->species[i].y, 0) * n->species[i].species->molar_mass;
    }
    n->u_exit = out->bed.vessel.u_0 * n->mole_ratio;
    n->flow_exit = out->bed.vessel.flow * n->mole_ratio;
    n->rho_exit = out->bed.gas.rho_g * molar_mass / out->bed.gas.molar_mass;
    return fbr_heat_find(in, heat * n->molar_feed, out);
}

static bool solve_ideal(const fbr_reactor_input *in, fbr_chemistry *c, fbr_reactor_result *out) {
    const double kilograms = in->network->basis == FBR_RATE_PER_MASS ? 1 : in->bed.powder.rho_s;
    const double weight_per_catalyst = kilograms * out->network.molar_feed;
    const fbr_ideal_goal goal = {in->size.weight / weight_per_catalyst, in->size.conversion};
    fbr_march m;
    if (!fbr_need(&out->diagnosis, kilograms, "rho_s") ||
        !(in->model == FBR_MODEL_PLUG ? fbr_run_plug_flow : fbr_run_mixed_flow)(c, goal, &m, &out->diagnosis)) {
        return false;
    }
    out->size.weight = fbr_given_or(in->size.weight, m.state[fbr_catalyst_place(c)] * weight_per_catalyst);
    return report_gas(in, c, m.state, out);
}

/* A comparison that cannot be solved is left out. */
static void compare_with_ideal_reactors(const fbr_reactor_input *in, fbr_chemistry *c, bool is_whole,
                                        fbr_reactor_result *out) {
    const fbr_bubble_properties *b = &out->bed.bubble;
    const double u_0 = out->bed.vessel.u_0;
    const bool leaves_out_gas = b->delta * b->u_b < u_0 * (1 - 1e-9);
    const fbr_ideal_goal goal = {out->solids * catalyst_per_volume(in) / (u_0 * c->setting.concentration), FBR_UNSET};
    const fbr_reaction *culprit = out->network.culprit;
    fbr_diagnosis ignored = {.status = FBR_OK};
    fbr_march m;
    if (fbr_is_set(goal.catalyst) && (is_whole || leaves_out_gas) && fbr_run_plug_flow(c, goal, &m, &ignored)) {
        out->conversion_plug = fbr_conversion_in(c, m.state);
    }
    if (fbr_is_set(goal.catalyst) && is_whole && fbr_run_mixed_flow(c, goal, &m, &ignored)) {
        out->conversion_mixed = fbr_conversion_in(c, m.state);
    }
    out->network.culprit = culprit;
    fbr_warn_if(&out->diagnosis,
                leaves_out_gas && out->size.conversion > out->conversion_plug + 1e-6 * fabs(out->conversion_plug),
                FBR_WARN_BEATS_PLUG_FLOW);
}

static bool solve_bed(const fbr_reactor_input *in, fbr_chemistry *c, bool is_whole, fbr_reactor_result *out) {
    double state[FBR_MAX_STATE];
    if (!fbr_size_network_bed(in, c, catalyst_per_volume(in), state, out) || !report_gas(in, c, state, out)) {
        return false;
    }
    compare_with_ideal_reactors(in, c, is_whole, out);
    const double optional[] = {out->size.weight, out->pressure_drop, out->gamma_e, out->K_bc + out->K_ce};
    return fbr_bed_finish(&in->bed, &out->bed, &out->diagnosis) &&
           FBR_FINITE(&out->diagnosis, out->size.height, optional);
}

static bool find_setting(const fbr_reactor_input *in, fbr_reactor_result *out) {
    fbr_diagnosis *d = &out->diagnosis;
    if (fbr_is_ideal(in)) {
        return fbr_find_ideal_feed(in, out);
    }
    const fbr_bed_conventions usual = fbr_reactor_conventions(in);
    if (!fbr_bed_prepare(&in->bed, &usual, &out->bed, d)) {
        return false;
    }
    fbr_feed_find(in, &out->bed, &out->heat, d);
    return fbr_need(d, out->bed.vessel.u_0, "u_0") && fbr_need(d, catalyst_per_volume(in), "rho_s");
}

static fbr_reactor_input with_reactant(const fbr_reactor_input *in) {
    fbr_reactor_input whole = *in;
    whole.bed.gas = fbr_feed_gas(in);
    return whole;
}

bool fbr_solve_network(const fbr_reactor_input *in, bool is_whole, fbr_reactor_result *out) {
    const fbr_reactor_input whole = with_reactant(in);
    fbr_chemistry *c = find_setting(&whole, out) ? chemistry_of(&whole, out) : NULL;
    const bool is_solved = c && (fbr_is_ideal(in) ? solve_ideal(&whole, c, out) : solve_bed(&whole, c, is_whole, out));
    free(c);
    return is_solved;
}

bool fbr_profile_network(const fbr_reactor_input *in, fbr_reactor_result *solved, fbr_profile_point *points,
                         size_t count) {
    const fbr_reactor_input whole = with_reactant(in);
    fbr_chemistry *c = chemistry_of(&whole, solved);
    const bool is_found = c && fbr_profile_network_bed(&whole, c, catalyst_per_volume(in), solved, points, count);
    free(c);
    return is_found;
}
