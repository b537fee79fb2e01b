/* The ideal reactors. Their size stands for the height: kg of catalyst, or m3 of gas where nothing else reacts. */
#include "core/models/model.h"

static fbr_zone zone(const fbr_reactor *r) {
    const double solids = 1 / fbr_given_or(r->in->bed.powder.rho_s, 1);
    const fbr_region per_kg = {.solids = solids, .gas = fbr_given_or(solids * r->in->eps / (1 - r->in->eps), 0)};
    return (fbr_zone){.stream = fbr_is_sized_by_volume(r->in) ? (fbr_region){.gas = 1} : per_kg, .contact = 1};
}

static bool begin(fbr_reactor *r) {
    const fbr_reactor_input *in = r->in;
    const bool has_gas_rates = fbr_has_kind(in->network, FBR_OF_GAS);
    fbr_diagnosis *d = &r->out->diagnosis;
    return fbr_is_sized_by_volume(in) || ((!has_gas_rates || fbr_need(d, in->eps, "eps")) &&
                                          (!(has_gas_rates || fbr_has_kind(in->network, FBR_OF_SOLID)) ||
                                           fbr_need(d, in->bed.powder.rho_s, "rho_s")));
}

const fbr_flow_model fbr_model_plug = {.is_ideal = true, .has_no_bubbles = true, .begin = begin, .zone = zone};

const fbr_flow_model fbr_model_mixed = {
    .is_ideal = true, .has_no_bubbles = true, .mixing = FBR_IN_MIXED_FLOW, .begin = begin, .zone = zone};
