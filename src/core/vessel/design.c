#include "fbr/design.h"
#include "core/bed/bed.h"
#include "core/models/conventions.h"
#include "core/reactor/reactor.h"
#include "core/reactor/reactor_check.h"
#include "core/vessel/cyclone.h"
#include "core/vessel/distributor.h"
#include "core/vessel/entrainment.h"
#include "core/vessel/tubes.h"
#include "fbr/packed.h"
#include "numeric/roots.h"

static const double USUAL_PITCH = 0.1;     /* m */
static const double LARGEST_CYCLONE = 1.5; /* m */
static const double FINEST_PLATE = 1e7;    /* holes per m2 */
enum { MAX_SPACINGS = 2000 };

fbr_design_input fbr_design_defaults(void) {
    const fbr_packed_input blower = fbr_packed_defaults();
    fbr_design_input in = {
        fbr_reactor_defaults(),   FBR_UNSET, FBR_PLATE_DEFAULTS, FBR_ELUTRIATION_DEFAULTS, fbr_cyclone_train_defaults(),
        fbr_tube_bank_defaults(), FBR_UNSET, blower.kappa,       blower.blower_efficiency};
    in.train.cyclones = FBR_UNSET;
    in.train.cyclone_stages = 2;
    return in;
}

static bool has_spacing(const fbr_bubble_input *in) {
    return fbr_is_set(in->orifice_density) || fbr_is_set(in->pitch);
}

fbr_reactor_input fbr_design_reactor(const fbr_design_input *in, const fbr_design_result *solved) {
    fbr_reactor_input reactor = in->reactor;
    fbr_bubble_input *bubble = &reactor.bed.bubble;
    if (bubble->growth == FBR_GROWTH_NONE && !fbr_is_set(bubble->d_b)) {
        bubble->growth = FBR_GROWTH_MORI_WEN;
    }
    if (!has_spacing(bubble) && !fbr_is_set(in->plate.d_or)) {
        bubble->pitch = USUAL_PITCH;
    } else if (!has_spacing(bubble) && solved) {
        bubble->orifice_density = solved->plate.orifice_density;
    }
    return reactor;
}

/* A design on its way through the parts. */
typedef struct {
    const fbr_design_input *in;
    fbr_reactor_input reactor;
    fbr_design_result *out;
} plant;

/* Books the warnings since the last part to this one, and passes on whether it succeeded. */
static bool end_part(fbr_design_result *out, fbr_part part, bool is_done) {
    out->warnings_of[part] = out->diagnosis.warnings;
    out->diagnosis.warnings = 0;
    out->failed_part = part;
    return is_done;
}

static bool is_a_bed(const fbr_reactor_input *in, fbr_diagnosis *d) {
    return !fbr_is_ideal(in) ||
           fbr_fail(d, FBR_UNSUPPORTED, "an ideal reactor has no vessel to design; use the model kl, or fbr reactor",
                    "model");
}
static bool check(const fbr_design_input *in, fbr_design_result *out) {
    fbr_diagnosis *d = &out->diagnosis;
    return end_part(out, FBR_PART_REACTOR, fbr_reactor_check_ranges(&in->reactor, d) && is_a_bed(&in->reactor, d)) &&
           end_part(out, FBR_PART_DISTRIBUTOR, FBR_MAY(d, in, bed_drop) && fbr_plate_check(&in->plate, d)) &&
           end_part(out, FBR_PART_ENTRAINMENT, fbr_elutriation_check(&in->elutriation, d)) &&
           end_part(out, FBR_PART_CYCLONE, fbr_cyclone_train_check(&in->train, d)) &&
           end_part(out, FBR_PART_TUBES, fbr_tube_bank_check(&in->bank, d)) &&
           end_part(out, FBR_PART_BLOWER,
                    FBR_MAY(d, in, supply_pressure) && FBR_MUST(d, in, kappa) && FBR_MUST(d, in, blower_efficiency));
}

/* The bed over a plate of this many holes per m2, or of the input's own if that is unset; then the plate for that bed.
 */
static bool find_bed_and_plate(const plant *p, double orifice_density) {
    fbr_design_result *out = p->out;
    fbr_diagnosis *d = &out->diagnosis;
    const fbr_bed_properties *bed = &out->reactor.bed;
    fbr_reactor_input reactor = p->reactor;
    reactor.bed.bubble.orifice_density = fbr_given_or(orifice_density, reactor.bed.bubble.orifice_density);
    const bool is_solved = fbr_reactor_solve_in_range(&reactor, &out->reactor) == FBR_OK;
    *d = out->reactor.diagnosis;
    d->warnings &= ~(unsigned)FBR_WARN_CARRYOVER; /* the cyclones return the solids */
    out->bed_drop = fbr_given_or(p->in->bed_drop, out->reactor.pressure_drop);
    const fbr_plate_setting at = {&p->reactor.bed, bed, out->bed_drop, reactor.heat.t_feed, out->reactor.size.height};
    return end_part(out, FBR_PART_REACTOR,
                    is_solved && fbr_need(d, bed->powder.Ar, "d_p rho_s rho_g mu") &&
                        fbr_need(d, bed->vessel.area, "d_t")) &&
           end_part(out, FBR_PART_DISTRIBUTOR, fbr_plate_find(&p->in->plate, &at, &out->plate, d));
}

static double surplus_holes(double orifice_density, void *context) {
    const plant *p = context;
    return find_bed_and_plate(p, orifice_density) ? log(orifice_density / p->out->plate.orifice_density) : NAN;
}

/* The greatest root of surplus_holes below a point at which it is positive. Fewer holes make larger bubbles, a heavier
 * bed, and so fewer holes still. Going to the number that the plate asks for therefore never passes a root. */
static double most_holes(plant *p, fbr_point above) {
    const fbr_function surplus = {surplus_holes, p};
    for (int i = 0; i < MAX_SPACINGS && above.y > 1e-14; i++) {
        const fbr_point next = fbr_sample(surplus, above.x * exp(-above.y));
        if (next.y < -1e-14) {
            return fbr_root_between(surplus, above, next, 1e-14).x;
        }
        /* Close to a root, a look a little beyond where the steps are heading brackets it. */
        const double remaining = next.y * above.y / (above.y - next.y);
        const fbr_point beyond =
            remaining > 1e-14 && remaining < 0.01 ? fbr_sample(surplus, next.x * exp(-2 * remaining)) : next;
        if (beyond.y < -1e-14) {
            return fbr_root_between(surplus, next, beyond, 1e-14).x;
        }
        above = next;
    }
    return above.x;
}

/* With d_or alone, the spacing sets the first bubbles, they set the bed's weight, and that sets the spacing. Several
 * beds may give one conversion. The shortest has the most holes, so the search comes down from a very fine plate. */
static bool find_spacing(plant *p) {
    const fbr_bubble_input *bubble = &p->reactor.bed.bubble;
    if (has_spacing(bubble) || bubble->growth == FBR_GROWTH_NONE) {
        return find_bed_and_plate(p, FBR_UNSET);
    }
    const fbr_function surplus = {surplus_holes, p};
    fbr_point first = fbr_sample(surplus, FINEST_PLATE);
    while (isnan(first.y) && first.x > 1) {
        first = fbr_sample(surplus, first.x / 10);
    }
    if (isnan(first.y)) {
        return false;
    }
    const double density = first.y >= 0 ? most_holes(p, first) : fbr_root_of_rising(surplus, first.x, 1.1, 1e-14);
    if (density > 0 && isfinite(density) && fabs(surplus_holes(density, p)) < 1e-6) {
        return true;
    }
    return p->out->diagnosis.status == FBR_OK &&
           fbr_fail(&p->out->diagnosis, FBR_NOT_CONVERGED,
                    "no spacing of these holes agrees with the bed that it gives; give pitch too", "d_or");
}

static double surface_bubble(const fbr_bed_properties *bed, double height, fbr_diagnosis *d) {
    const fbr_bubble_properties *b = &bed->bubble;
    if (b->growth == FBR_GROWTH_NONE) {
        return b->d_b;
    }
    const double grown = fbr_grown_size(b->growth, bed, height);
    return fbr_branch_if(d, grown >= b->d_b_max, FBR_BRANCH_STOPPED_AT_SURFACE) ? b->d_b_max : grown;
}
/* A network changes the gas on its way through the bed. */
static bool find_gas_above_bed(const plant *p) {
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
static bool find_entrainment(const plant *p) {
    fbr_design_result *out = p->out;
    const fbr_bed_properties *bed = &out->above_bed;
    fbr_elutriation linked = p->in->elutriation;
    linked.d_surface = fbr_given_or(linked.d_surface, surface_bubble(bed, out->reactor.size.height, &out->diagnosis));
    fbr_tdh_find(&linked, &bed->vessel, &out->elutriation, &out->diagnosis);
    out->elutriation.freeboard = fbr_given_or(p->reactor.freeboard, out->elutriation.tdh);
    out->elutriation.decay = fbr_given_or(p->reactor.decay, out->reactor.decay);
    out->vessel_height = out->reactor.size.height + out->elutriation.freeboard;
    return fbr_elutriation_find(&linked, &p->reactor.bed, bed, &out->elutriation, &out->diagnosis);
}

static bool find_cyclones(const plant *p) {
    fbr_design_result *out = p->out;
    const fbr_bed_properties *bed = &out->above_bed;
    fbr_cyclone_train linked = p->in->train;
    linked.solids_in = fbr_given_or(linked.solids_in, out->elutriation.carryover);
    if (fbr_branch_if(&out->diagnosis, linked.solids_in == 0, FBR_BRANCH_NO_CYCLONES)) {
        out->train.cyclones = out->train.solids_in = out->train.solids_lost = 0;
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

static bool find_tubes(const plant *p) {
    fbr_design_result *out = p->out;
    fbr_tube_bank linked = p->in->bank;
    linked.duty = fbr_given_or(linked.duty, out->reactor.heat.duty);
    linked.tube_length = fbr_given_or(linked.tube_length, out->reactor.size.height);
    const bool is_found = fbr_tube_bank_find(&linked, p->reactor.heat.t_coolant, out->reactor.size.height,
                                             &p->reactor.bed, &out->reactor.bed, &out->bank, &out->diagnosis);
    out->bank.d_shell = fbr_given_or(out->bank.d_shell, out->reactor.bed.vessel.d_t);

    return is_found;
}

static bool find_power(const plant *p) {
    const fbr_design_input *in = p->in;
    fbr_design_result *out = p->out;
    const fbr_gas_input *gas = &p->reactor.bed.gas;
    const double supply = fbr_given_or(in->supply_pressure, gas->pressure);
    const double intake =
        gas->pressure * out->reactor.bed.vessel.flow * fbr_given_or(p->reactor.heat.t_feed / gas->temperature, 1);
    out->total_drop =
        out->plate.distributor_drop + out->reactor.pressure_drop + fbr_given_or(out->train.cyclone_drop, 0);
    const double rise = (gas->pressure - supply + out->total_drop) / supply;
    const bool is_needless = fbr_branch_if(&out->diagnosis, rise <= 0, FBR_BRANCH_NO_BLOWER);
    out->power = is_needless ? 0 : intake * fbr_compression_work(rise, in->kappa) / in->blower_efficiency;
    return fbr_finite(&out->diagnosis, out->power, NULL, 0);
}

fbr_status fbr_design_solve(const fbr_design_input *in, fbr_design_result *out) {
    FBR_BEGIN_RESULT(out);
    fbr_reactor_begin(&out->reactor);
    fbr_bed_begin(&out->above_bed);
    out->elutriation.tdh_method = FBR_TDH_DEFAULT;
    memset(out->warnings_of, 0, sizeof out->warnings_of);
    plant p = {in, fbr_design_reactor(in, NULL), out};
    (void)(check(in, out) && find_spacing(&p) &&
           end_part(out, FBR_PART_ENTRAINMENT, find_gas_above_bed(&p) && find_entrainment(&p)) &&
           end_part(out, FBR_PART_CYCLONE, find_cyclones(&p)) && end_part(out, FBR_PART_TUBES, find_tubes(&p)) &&
           end_part(out, FBR_PART_BLOWER, find_power(&p)));
    for (size_t part = 0; part < FBR_PARTS; part++) {
        out->diagnosis.warnings |= out->warnings_of[part];
    }
    return out->diagnosis.status;
}
