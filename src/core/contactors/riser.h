/* The parts of a riser: its two models of the solids, and the reactions in either. */
#ifndef FBR_CORE_CONTACTORS_RISER_H
#define FBR_CORE_CONTACTORS_RISER_H

#include "core/bed/freeboard.h"
#include "core/reactor/reactor.h"
#include "fbr/riser.h"

/* By zones: how the solids thin out above a bottom that holds f_bottom. */
fbr_lean_zone fbr_riser_zone(const fbr_riser_input *in, const fbr_bed_properties *bed, double f_bottom);

/* The solids per volume where the gas has this velocity, and the slip there. */
double fbr_slip_at(const fbr_riser_input *in, const fbr_bed_properties *bed, double u);
double fbr_slip_fraction(const fbr_riser_input *in, const fbr_bed_properties *bed, double flux, double u);

/* The riser by its slip, once its setting is known. */
bool fbr_solve_by_slip(const fbr_riser_input *in, fbr_riser_result *out);

/* The input's kinetics and heat as a reactor's, with so many solids passing. */
fbr_reactor_input fbr_riser_reactor(const fbr_riser_input *in, double circulation);

static inline bool fbr_riser_reacts(const fbr_riser_input *in) {
    return in->reaction.network || fbr_is_set(in->k) || fbr_is_set(in->k_mass);
}

static inline bool fbr_riser_has_closed_form(const fbr_riser_input *in) {
    return !fbr_riser_reacts(in) || (fbr_is_linear(&in->reaction) && !in->adiabatic);
}

/* The conversion and the heat, once the solids' flux and zones are known. By slip, it also finds the solids that a
 * changing gas holds. */
bool fbr_riser_react(const fbr_riser_input *in, fbr_riser_result *out);

#endif
