#include "fbr/design.h"
#include "core/bed/bed.h"
#include "core/models/model.h"
#include "core/reactor/reactor.h"
#include "core/vessel/cyclone.h"
#include "core/vessel/design_bed.h"
#include "core/vessel/distributor.h"
#include "core/vessel/entrainment.h"
#include "core/vessel/tubes.h"
#include "fbr/packed.h"
#include "numeric/calculus.h"

static const double USUAL_PITCH = 0.1;     /* m */
static const double LARGEST_CYCLONE = 1.5; /* m */

fbr_design_input fbr_design_defaults(void) {
    const fbr_packed_input blower = fbr_packed_defaults();
    fbr_design_input in = {
        fbr_reactor_defaults(),   FBR_UNSET, FBR_PLATE_DEFAULTS, FBR_ELUTRIATION_DEFAULTS, fbr_cyclone_train_defaults(),
        fbr_tube_bank_defaults(), FBR_UNSET, blower.kappa,       blower.blower_efficiency, FBR_UNSET};
    in.train.cyclones = FBR_UNSET;
    in.train.cyclone_stages = 2;
    return in;
}

/* Before the vessel's area is known. */
static fbr_reactor_input with_usual_choices(const fbr_design_input *in) {
    fbr_reactor_input reactor = in->reactor;
    fbr_bubble_input *bubble = &reactor.bed.bubble;
    const fbr_flow_model *model = fbr_has_reaction(&reactor) ? fbr_model_of(reactor.model) : &fbr_model_kl;
    reactor.solids.cp_s = fbr_given_or(reactor.solids.cp_s, in->bank.cp_s);
    if (bubble->growth == FBR_GROWTH_NONE && !fbr_is_set(bubble->d_b) && model->d_b == 0 && !model->has_no_bubbles) {
        bubble->growth = FBR_GROWTH_MORI_WEN;
    }
    if (!fbr_has_spacing(bubble) && !fbr_is_set(in->plate.d_or) && !fbr_is_set(in->plate.orifices)) {
        bubble->pitch = USUAL_PITCH;
    }
    return reactor;
}

fbr_reactor_input fbr_design_reactor(const fbr_design_input *in, const fbr_design_result *solved) {
    fbr_reactor_input reactor = with_usual_choices(in);
    if (solved && !fbr_has_spacing(&reactor.bed.bubble)) {
        reactor.bed.bubble.orifice_density = solved->plate.orifice_density;
    }
    if (solved && fbr_is_set(in->bank.d_shell)) {
        reactor.bed.vessel.area = solved->reactor.bed.vessel.area;
    }
    if (solved && fbr_is_set(in->vessel_height)) {
        reactor.freeboard = solved->elutriation.freeboard;
    }
    return reactor;
}

static bool is_a_bed(const fbr_reactor_input *in, fbr_diagnosis *d) {
    return !fbr_is_ideal(in) ||
           fbr_fail(d, FBR_UNSUPPORTED, "an ideal reactor has no vessel to design; use the model kl, or fbr reactor",
                    "model");
}
static bool check(const fbr_design_input *in, fbr_design_result *out) {
    fbr_diagnosis *d = &out->diagnosis;
    return fbr_end_part(out, FBR_PART_REACTOR,
                        fbr_reactor_check_ranges(&in->reactor, d) && is_a_bed(&in->reactor, d)) &&
           fbr_end_part(out, FBR_PART_DISTRIBUTOR, FBR_MAY(d, in, bed_drop) && fbr_plate_check(&in->plate, d)) &&
           fbr_end_part(out, FBR_PART_ENTRAINMENT,
                        fbr_elutriation_check(&in->elutriation, d) && FBR_MAY(d, in, vessel_height) &&
                            fbr_not_both(d, fbr_is_set(in->vessel_height), fbr_is_set(in->reactor.freeboard),
                                         "vessel_height freeboard")) &&
           fbr_end_part(out, FBR_PART_CYCLONE,
                        fbr_cyclone_train_check(&in->train, d) && fbr_cyclone_takes_flow(&in->train, d)) &&
           fbr_end_part(out, FBR_PART_TUBES, fbr_tube_bank_check(&in->bank, d)) &&
           fbr_end_part(out, FBR_PART_BLOWER,
                        FBR_MAY(d, in, supply_pressure) && FBR_MUST(d, in, kappa) &&
                            FBR_MUST(d, in, blower_efficiency));
}

static double surface_bubble(const fbr_bed_properties *bed, double height, fbr_diagnosis *d) {
    const fbr_bubble_properties *b = &bed->bubble;
    if (b->growth == FBR_GROWTH_NONE) {
        return b->d_b;
    }
    const double grown = fbr_grown_size(bed, height);
    return fbr_branch_if(d, grown >= b->d_b_max, FBR_BRANCH_STOPPED_AT_SURFACE) ? b->d_b_max : grown;
}
/* A network changes the gas on its way through the bed. */
static bool find_gas_above_bed(const fbr_plant *p) {
    fbr_design_result *out = p->out;
    fbr_bed_properties *above = &out->above_bed;
    const fbr_network_result *network = &out->reactor.network;
    const fbr_bed_input *in = &p->reactor.bed;
    *above = out->reactor.bed;
    if (!p->reactor.network) {
        return true;
    }
    above->vessel.u_0 = network->u_exit;
    above->vessel.flow = network->flow_exit;
    above->gas.rho_g = network->rho_exit;
    fbr_diagnosis own = {.status = FBR_OK}; /* its ranges have been warned of for the feed */
    const bool is_found =
        fbr_powder_find(&in->powder, &above->gas, in->g, above->powder.umf_method, &above->powder, &own);
    out->u_t_exit = above->powder.u_t;
    return is_found || fbr_fail(&out->diagnosis, own.status, own.reason, own.about);
}
static bool find_entrainment(const fbr_plant *p) {
    fbr_design_result *out = p->out;
    const fbr_bed_properties *bed = &out->above_bed;
    fbr_elutriation linked = p->in->elutriation;
    linked.d_surface = fbr_given_or(linked.d_surface, surface_bubble(bed, out->reactor.size.height, &out->diagnosis));
    fbr_tdh_find(&linked, &bed->vessel, &out->elutriation, &out->diagnosis);
    const double given = fbr_given_or(p->reactor.freeboard, p->in->vessel_height - out->reactor.size.height);
    out->elutriation.freeboard = fbr_given_or(given, out->elutriation.tdh);
    out->elutriation.decay = fbr_given_or(p->reactor.decay, out->reactor.decay);
    out->vessel_height = fbr_given_or(p->in->vessel_height, out->reactor.size.height + out->elutriation.freeboard);
    if (out->elutriation.freeboard < 0) {
        return fbr_fail(&out->diagnosis, FBR_UNREACHABLE,
                        "the bed does not fit into the vessel; use fewer solids or less gas", "height vessel_height");
    }
    return fbr_elutriation_find(&linked, &p->reactor.bed, bed, &out->elutriation, &out->diagnosis);
}

static bool find_cyclones(const fbr_plant *p) {
    fbr_design_result *out = p->out;
    const fbr_bed_properties *bed = &out->above_bed;
    fbr_cyclone_train linked = p->in->train;
    linked.solids_in = fbr_given_or(linked.solids_in, out->elutriation.carryover);
    if (fbr_branch_if(&out->diagnosis, linked.solids_in == 0, FBR_BRANCH_NO_CYCLONES)) {
        out->train.cyclones = out->train.cyclone_count = out->train.solids_in = out->train.solids_lost = 0;
        return true;
    }
    linked.cyclones =
        fbr_given_or(linked.cyclones,
                     fbr_fewest_cyclones(&linked, bed->vessel.flow, fbr_given_or(linked.d_cyclone, LARGEST_CYCLONE)));
    if (!fbr_cyclones_size(&linked, p->reactor.bed.powder.rho_s, bed, &out->train, &out->diagnosis)) {
        return false;
    }
    fbr_passage passage = fbr_passage_begin(&linked, out->train.d_cut);
    if (passage.mass[0] == 0) {
        const fbr_dust dust = fbr_dust_of(&p->reactor.bed, bed, p->in->elutriation.elutriation_method);
        for (size_t i = 0; i < dust.count; i++) {
            fbr_passage_add(&passage, fbr_dust_class(&dust, i));
        }
    }
    return fbr_cyclones_collect(&passage, linked.solids_in, p->reactor.bed.powder.rho_s, bed, &out->train,
                                &out->diagnosis);
}

static bool find_tubes(const fbr_plant *p, double least_count) {
    fbr_design_result *out = p->out;
    fbr_tube_bank linked = p->in->bank;
    linked.duty = fbr_given_or(linked.duty, out->reactor.heat.duty);
    linked.tube_length = fbr_given_or(linked.tube_length, out->reactor.size.height);
    const fbr_tube_setting at = {&p->reactor.bed, p->reactor.heat.t_coolant, out->reactor.size.height, least_count};
    const bool is_found = fbr_tube_bank_find(&linked, &at, &out->reactor.bed, &out->bank, &out->diagnosis);
    out->bank.d_shell = fbr_given_or(out->bank.d_shell, out->reactor.bed.vessel.d_t);

    return is_found;
}

static bool find_power(const fbr_design_input *in, fbr_design_result *out) {
    const fbr_gas_input *gas = &in->reactor.bed.gas;
    const double supply = fbr_given_or(in->supply_pressure, gas->pressure);
    const double intake =
        gas->pressure * out->reactor.bed.vessel.flow * fbr_given_or(in->reactor.heat.t_feed / gas->temperature, 1);
    out->total_drop =
        out->plate.distributor_drop + out->reactor.pressure_drop + fbr_given_or(out->train.cyclone_drop, 0);
    const double rise = (gas->pressure - supply + out->total_drop) / supply;
    const bool is_needless = fbr_branch_if(&out->diagnosis, rise <= 0, FBR_BRANCH_NO_BLOWER);
    out->power = is_needless ? 0 : intake * fbr_compression_work(rise, in->kappa) / in->blower_efficiency;
    return fbr_finite(&out->diagnosis, out->power, NULL, 0);
}

static void begin(fbr_design_result *out) {
    FBR_BEGIN_RESULT(out);
    fbr_reactor_begin(&out->reactor);
    fbr_bed_begin(&out->above_bed);
    out->elutriation.tdh_method = FBR_TDH_DEFAULT;
    memset(out->warnings_of, 0, sizeof out->warnings_of);
    out->clash_below = out->clash_above = (fbr_flow_limit){FBR_UNSET, FBR_OK, 0};
    for (size_t i = 0; i < FBR_FLOW_LIMITS; i++) {
        out->below[i] = out->above[i] = (fbr_flow_limit){FBR_UNSET, FBR_OK, 0};
    }
}

typedef struct {
    fbr_shell shell; /* first, so that it leads back to its task */
    const fbr_design_input *in;
    fbr_design_result *out;
    fbr_scope scope;
} design_task;

/* All but the blower. */
static bool solve_with_area(fbr_shell *shell, double area, double least_count) {
    const design_task *task = (design_task *)shell;
    fbr_design_result *out = task->out;
    fbr_plant p = {task->in, with_usual_choices(task->in), out, task->scope};
    p.reactor.bed.vessel.area = fbr_given_or(area, p.reactor.bed.vessel.area);
    begin(out);
    return fbr_end_part(out, FBR_PART_DISTRIBUTOR, fbr_space_orifices(&p.in->plate, &p.reactor.bed, &out->diagnosis)) &&
           fbr_find_bed_and_plate(&p) &&
           fbr_end_part(out, FBR_PART_ENTRAINMENT, find_gas_above_bed(&p) && find_entrainment(&p)) &&
           fbr_end_part(out, FBR_PART_CYCLONE, find_cyclones(&p)) &&
           fbr_end_part(out, FBR_PART_TUBES, find_tubes(&p, least_count));
}

static fbr_status solve(const fbr_design_input *in, bool is_whole, fbr_design_result *out) {
    design_task task = {
        {solve_with_area, &in->bank, &in->reactor.bed, &out->bank, &out->diagnosis}, in, out, {is_whole, 0}};
    begin(out);
    if (check(in, out)) {
        out->failed_part = FBR_PART_TUBES;
        (void)(fbr_solve_in_shell(&task.shell) && fbr_end_part(out, FBR_PART_BLOWER, find_power(in, out)));
    }
    for (size_t part = 0; part < FBR_PARTS; part++) {
        out->diagnosis.warnings |= out->warnings_of[part];
    }
    return out->diagnosis.status;
}

fbr_status fbr_design_solve(const fbr_design_input *in, fbr_design_result *out) {
    return solve(in, true, out);
}

fbr_status fbr_design_solve_essentials(const fbr_design_input *in, fbr_design_result *out) {
    return solve(in, false, out);
}
