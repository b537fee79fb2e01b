#include "core/reactor/reactor.h"

#include "core/models/model.h"
#include "core/network/chemistry.h"

static bool check_kinetics(const fbr_kinetics *in, fbr_diagnosis *d) {
    return FBR_MAY(d, in, k) && FBR_MAY(d, in, k_mass) && FBR_MUST(d, in, order) && FBR_MAY(d, in, c_a0) &&
           FBR_MAY(d, in, ea) && FBR_MAY(d, in, t_ref) && FBR_MAY(d, in, x_eq) && FBR_MAY(d, in, k2) &&
           FBR_MAY(d, in, k_side) && FBR_MAY(d, in, diffusivity_r);
}

static bool check_size(const fbr_reactor_size *in, fbr_diagnosis *d) {
    return FBR_MAY_AS(d, in, conversion, gas_conversion) && FBR_MAY_AS(d, in, height, reactor_size) &&
           FBR_MAY_AS(d, in, weight, reactor_size) && FBR_MAY_AS(d, in, height_mf, reactor_size) &&
           FBR_MAY_AS(d, in, height_settled, reactor_size);
}

static bool check_catalyst(const fbr_reactor_input *in, fbr_diagnosis *d) {
    const fbr_regeneration *r = &in->regeneration;
    return FBR_MUST(d, in, activity) && FBR_MAY(d, r, k_decay) && FBR_MAY(d, r, circulation) &&
           FBR_MAY(d, r, k_regen) && FBR_MAY(d, r, weight_regen) && (!in->network || fbr_network_check(in->network, d));
}
bool fbr_reactor_check_ranges(const fbr_reactor_input *in, fbr_diagnosis *d) {
    return fbr_bed_check(&in->bed, d) && check_kinetics(&in->kinetics, d) && check_size(&in->size, d) &&
           FBR_MAY(d, in, eps_m) && fbr_bubble_solids_check(in->gamma_b, in->f_b, d) && FBR_MAY(d, in, K_bc) &&
           FBR_MAY(d, in, K_ce) && FBR_MAY(d, in, gamma_c) && FBR_MAY(d, in, gamma_e) &&
           fbr_valid_if(d, fbr_model_of(in->model) != NULL, "model") && FBR_CHOICE(d, in, book, FBR_BOOK_LIST) &&
           FBR_CHOICE(d, in, kce_velocity, FBR_KCE_VELOCITY_LIST) && FBR_MAY(d, in, kce_constant) &&
           FBR_MAY(d, in, y_a0) && fbr_heat_check(in, d) && FBR_MAY(d, in, freeboard) && FBR_MAY(d, in, decay) &&
           FBR_MUST(d, in, stages) && FBR_WHOLE(d, in, stages) && FBR_MUST(d, in, D_axial) && check_catalyst(in, d) &&
           FBR_MAY(d, in, production) && FBR_MAY(d, in, htu) && FBR_MUST(d, in, htu_factor) && FBR_MAY(d, in, eps) &&
           FBR_MAY(d, in, volume);
}

static bool refuse_if(fbr_diagnosis *d, bool is_undefined, const char *reason, const char *about) {
    return !is_undefined || fbr_fail(d, FBR_UNSUPPORTED, reason, about);
}

static bool is_network_defined(const fbr_reactor_input *in, fbr_diagnosis *d) {
    const fbr_kinetics *k = &in->kinetics;
    const double others[] = {
        k->c_a0, in->y_a0, k->ea, k->t_ref, k->x_eq, k->k2, k->k_side, k->diffusivity_r, in->heat.heat_of_reaction};
    bool has_others = k->order != 1;
    for (size_t i = 0; i < sizeof others / sizeof *others; i++) {
        has_others = has_others || fbr_is_set(others[i]);
    }
    return fbr_not_both(d, true, fbr_is_set(k->k) || fbr_is_set(k->k_mass), "kinetics k k_mass") &&

           refuse_if(
               d, has_others,
               "with a kinetics file, the rates and heats come from the file and the feed from the gas; drop these",
               "order c_a0 y_a0 ea t_ref x_eq k2 k_side diffusivity_r heat_of_reaction") &&
           fbr_need(d, in->bed.gas.mixture.count > 0 ? in->bed.gas.temperature : FBR_UNSET, "gas temperature");
}

static bool is_ideal_defined(const fbr_reactor_input *in, fbr_diagnosis *d) {
    const fbr_reactor_size *size = &in->size;
    return refuse_if(d, fbr_is_set(size->height) || fbr_is_set(size->height_mf) || fbr_is_set(size->height_settled),
                     "an ideal reactor has no height; give its weight or its conversion",
                     "model height height_mf height_settled");
}

static bool has_regeneration_inputs(const fbr_reactor_input *in, fbr_diagnosis *d) {
    const fbr_regeneration *r = &in->regeneration;
    return !fbr_is_set(r->k_decay) ||
           (fbr_not_both(d, true, in->activity != 1, "activity k_decay") &&
            fbr_need(d, r->circulation, "circulation") &&
            (fbr_is_set(r->k_regen) == fbr_is_set(r->weight_regen) || fbr_need(d, FBR_UNSET, "k_regen weight_regen")));
}
bool fbr_kinetics_check_rules(const fbr_reactor_input *in, fbr_diagnosis *d) {
    const fbr_kinetics *k = &in->kinetics;
    return (!in->network || is_network_defined(in, d)) &&
           refuse_if(d, fbr_is_set(k->x_eq) && k->order != 1,
                     "a reversible reaction is defined at first order only; drop one of the two", "x_eq order") &&
           refuse_if(d, fbr_has_products(k) && (k->order != 1 || fbr_is_set(k->x_eq)),
                     "series and side reactions are irreversible and of first order; for others use a kinetics file",
                     "k2 k_side order x_eq") &&
           FBR_EITHER(d, k, k, k_mass) && fbr_not_both(d, fbr_is_set(k->c_a0), fbr_is_set(in->y_a0), "c_a0 y_a0") &&
           (!fbr_is_set(k->ea) || fbr_need(d, k->t_ref + in->bed.gas.temperature, "t_ref temperature"));
}

static bool suits_network(const fbr_reactor_input *in, fbr_diagnosis *d) {
    const fbr_network *n = in->network;
    return refuse_if(d, n->uses_age,
                     "a rate names age, which only a riser by its slip has; use fbr riser, or k_decay with circulation "
                     "for a bed",
                     "kinetics") &&
           refuse_if(d, !fbr_has_rates(n) && fbr_is_set(in->size.conversion),
                     "no reaction has a rate, so the file sets the conversion; change it there, or make it a constant",
                     "conversion") &&
           refuse_if(
               d, fbr_is_set(in->production) && fbr_reactant_of(in)->is_solid,
               "the production of a solid reactant follows its feed; use --solve feed_rate --target production=VALUE",
               "production");
}

static bool is_defined(const fbr_reactor_input *in, fbr_diagnosis *d) {
    const fbr_flow_model *model = fbr_model_of(in->model);
    const char *refusal = model->refusal ? model->refusal(in) : NULL;
    return refuse_if(d, refusal != NULL, refusal, "model order x_eq k2 k_side") &&
           (!in->network || suits_network(in, d)) && (!model->is_ideal || is_ideal_defined(in, d)) &&
           refuse_if(d, fbr_is_set(in->volume) && !(model->is_ideal && in->network && !fbr_has_catalyst(in->network)),
                     "a volume sizes an ideal reactor whose rates are all of gas; give a weight or a height",
                     "volume") &&
           refuse_if(d, in->freeboard_reaction && !model->takes_freeboard,
                     "reaction in the freeboard needs the model kl or transfer-units", "model") &&
           refuse_if(d, in->axial && !(model->takes_axial && in->bed.bubble.growth != FBR_GROWTH_NONE),
                     "axial needs the model kl, and a growth correlation in place of d_b", "model d_b") &&
           fbr_kinetics_check_rules(in, d);
}

bool fbr_reactor_check_rules(const fbr_reactor_input *in, fbr_diagnosis *d) {
    const fbr_kinetics *k = &in->kinetics;
    const fbr_reactor_size *size = &in->size;
    const int sizes = fbr_is_set(size->conversion) + fbr_is_set(size->height) + fbr_is_set(size->weight) +
                      fbr_is_set(size->height_mf) + fbr_is_set(size->height_settled) + fbr_is_set(in->volume);
    const char *const size_names = "conversion height weight height_mf height_settled";
    if (size->conversion == 1 && in->network) {
        return fbr_fail(d, FBR_BAD_INPUT,
                        "a network is not solved for complete conversion; ask for less, such as 99.99%", "conversion");
    }
    if (size->conversion == 1 && k->order >= 1) {
        return fbr_fail(
            d, FBR_BAD_INPUT,
            "complete conversion needs an infinite bed at first order and above; ask for less, such as 99.9%",
            "conversion");
    }
    return is_defined(in, d) && has_regeneration_inputs(in, d) &&
           fbr_not_both(d, fbr_is_set(in->production), fbr_is_set(in->bed.vessel.flow), "production flow") &&
           fbr_not_both(d, true, sizes > 1, size_names) &&
           (sizes > 0 || (in->network && !fbr_has_rates(in->network)) || fbr_need(d, FBR_UNSET, size_names));
}
