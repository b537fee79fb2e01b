/* The reactions and the heat of a riser. Each of its models is one more zone for the solver. */
#include "core/contactors/riser.h"

#include "core/bed/freeboard.h"
#include "core/bed/hydrodynamics.h"
#include "core/network/march.h"
#include "core/properties/gas.h"

#include <string.h>

typedef struct {
    fbr_reactor r; /* first, so that it leads back to its riser */
    const fbr_riser_input *in;
    fbr_riser_result *out;
    fbr_reactor_input reactor;
} riser;

fbr_reactor_input fbr_riser_reactor(const fbr_riser_input *in, double circulation) {
    fbr_reactor_input reactor = in->reaction;
    reactor.bed = in->bed;
    reactor.kinetics.k = in->k;
    reactor.kinetics.k_mass = in->k_mass;
    reactor.size = (fbr_reactor_size){FBR_UNSET, FBR_UNSET, FBR_UNSET, FBR_UNSET, FBR_UNSET};
    reactor.axial = reactor.freeboard_reaction = false;
    reactor.stages = 1;
    reactor.solids.feed_rate = reactor.regeneration.circulation = circulation;
    return reactor;
}

/* The lean core is the stream, and the solids at the wall lie behind it. */
static fbr_zone dense_zone(const fbr_reactor *r) {
    const fbr_riser_input *in = ((const riser *)r)->in;
    const double f = ((const riser *)r)->out->f_bottom;
    const double at_wall = f - r->f_star;
    const fbr_zone pinned = {.stream.solids = in->efficiency * f, .f_total = f, .contact = 1};
    const fbr_zone own = {{.solids = r->f_star}, 1, {{at_wall, at_wall * (1 - f) / f, in->core * in->K_cw, 0}}, f, 1};
    return fbr_with_stream_gas(fbr_is_set(in->efficiency) ? pinned : own);
}

static fbr_zone slip_zone(const fbr_reactor *r) {
    const riser *s = (const riser *)r;
    const double f = fbr_slip_fraction(s->in, &s->out->bed, s->out->size.solids_flux, r->out->bed.vessel.u_0);
    return fbr_with_stream_gas(
        (fbr_zone){.stream.solids = fbr_given_or(s->in->efficiency, 1) * f, .f_total = f, .contact = 1});
}

/* The heat that takes the gas and the solids from one temperature to another, over that difference, W/K. */
static double heat_capacity_flow(const riser *s, double from, double to) {
    fbr_diagnosis ignored = {0};
    return s->out->bed.vessel.flow * s->out->bed.gas.rho_g * fbr_gas_mean_cp(&s->in->bed.gas, from, to, &ignored) +
           s->out->circulation * s->reactor.solids.cp_s;
}

static double temperature_after(const riser *s, const fbr_chemistry *c, const double *amounts) {
    const fbr_reactor_input *in = &s->reactor;
    const double foot = in->bed.gas.temperature;
    double T = foot;
    const double heat = in->network ? amounts[c->places] * FBR_HEAT_UNIT * c->swell * c->out->molar_feed
                                    : -in->heat.heat_of_reaction * s->r.out->heat.feed_a *
                                          fbr_given_or(in->kinetics.x_eq, 1) * fbr_conversion_in(c, amounts);
    for (int i = 0; i < 12 && T > 0; i++) {
        T = foot + heat / heat_capacity_flow(s, foot, T);
    }
    return T;
}

static double carry(fbr_reactor *r, fbr_chemistry *c, const double *state) {
    const riser *s = (const riser *)r;
    const double T = s->in->adiabatic ? temperature_after(s, c, state) : c->setting.temperature;
    if (!(T > 0)) {
        return fbr_fail(&r->out->diagnosis, FBR_UNREACHABLE,
                        "the reactions take more heat than the gas and the solids hold; raise the circulation",
                        "circulation");
    }
    fbr_take_solids(c, state);
    fbr_chemistry_move_to(c, T, s->in->bed.powder.rho_s * state[fbr_catalyst_place(c)] / s->out->size.solids_flux);
    return s->in->adiabatic ? T / s->in->bed.gas.temperature : 1;
}

static const fbr_flow_model DENSE_RISER = {.has_no_bubbles = true, .zone = dense_zone};
static const fbr_flow_model SLIP_RISER = {
    .has_no_bubbles = true, .follows_velocity = true, .zone = slip_zone, .carry = carry};

static bool find_kinetics(riser *s, const fbr_riser_input *in, fbr_riser_result *out) {
    fbr_reactor_result *own = &out->reaction;
    const fbr_network *network = in->reaction.network;
    s->in = in;
    s->out = out;
    s->reactor = fbr_riser_reactor(in, out->circulation);
    fbr_reactor_begin(own);
    own->bed = out->bed;
    own->activity = network || s->reactor.activity != 1 ? s->reactor.activity : FBR_UNSET;
    fbr_feed_find(&s->reactor, &own->bed, &own->heat, &own->diagnosis);
    return network ? fbr_need(&own->diagnosis, in->bed.powder.rho_s, "rho_s")
                   : !fbr_riser_reacts(in) || fbr_find_rate_constant(&s->reactor, in->bed.powder.rho_s, own);
}

static bool open_solver(riser *s) {
    const fbr_riser_input *in = s->in;
    fbr_reactor_result *own = &s->out->reaction;
    const bool has_zones = fbr_is_set(in->f_dense);
    if (!fbr_reactor_open(&s->r, &s->reactor, has_zones ? &DENSE_RISER : &SLIP_RISER, own)) {
        return false;
    }
    s->r.lean_height = has_zones ? s->out->height_lean : 0;
    s->r.f_star = fmin(in->f_star, s->out->f_bottom);
    own->decay = in->decay * own->bed.vessel.u_0 / s->r.u_0;
    double heats = in->reaction.network ? 0 : s->reactor.heat.heat_of_reaction * own->heat.feed_a;
    for (size_t j = 0; j < own->network.reaction_count; j++) {
        heats += own->network.reactions[j].heat;
    }
    return !in->adiabatic ||
           (fbr_need(&own->diagnosis,
                     heat_capacity_flow(s, in->bed.gas.temperature, in->bed.gas.temperature) + in->bed.gas.temperature,
                     "temperature cp_s cp_g d_t") &&
            (fbr_is_set(heats) ||
             fbr_fail(&own->diagnosis, FBR_MISSING_INPUT,
                      "an adiabatic riser needs the heat of every reaction, and the feed's concentration",
                      "heat_of_reaction")));
}

static bool march_up(riser *s, double *heat_made) {
    const fbr_riser_input *in = s->in;
    fbr_riser_result *out = s->out;
    fbr_reactor *r = &s->r;
    fbr_bed_top top;
    if (!fbr_reach(r, (fbr_goal){FBR_GOAL_HEIGHT, fbr_given_or(out->height_dense, in->vessel_height)}, &top)) {
        return false;
    }
    fbr_chemistry *c = fbr_chemistry_of(r);
    if (r->model->carry) {
        double state[FBR_MAX_STATE];
        memcpy(state, top.amounts, sizeof top.amounts);
        state[fbr_catalyst_place(c)] = out->solids = top.solids;
        const double u = r->out->bed.vessel.u_0;
        out->slip = fbr_slip_at(in, &out->bed, u);
        out->f_bottom = slip_zone(r).f_total;
        out->f_exit =
            fbr_slip_fraction(in, &out->bed, out->size.solids_flux, u * fbr_total_flow(c, state) * carry(r, c, state));
        out->t_exit = in->adiabatic ? c->setting.temperature : FBR_UNSET;
    }
    *heat_made = fbr_report_gas(r, &top);
    if (in->reaction.network && !r->model->carry) {
        out->conversion_plug =
            fbr_ideal_conversion(r, FBR_IN_PLUG_FLOW, (fbr_load){out->solids, in->vessel_height - out->solids});
    }
    return true;
}

/* -ln(unconverted) of a first-order reaction at a height. */
static double exponent_at(const fbr_riser_input *in, const fbr_riser_result *r, double z) {
    const double dense = fmin(z, r->height_dense);
    const fbr_lean_zone zone = fbr_riser_zone(in, &r->bed, r->f_bottom);
    return fbr_k_in_bed(&r->reaction) / r->bed.vessel.u_0 *
           (r->efficiency * r->f_bottom * dense + fbr_lean_contact(zone, r->efficiency, z - dense));
}

static void react_at_first_order(const fbr_riser_input *in, fbr_riser_result *out) {
    const double x_eq = fbr_given_or(in->reaction.kinetics.x_eq, 1);
    if (fbr_is_set(in->f_dense)) {
        const fbr_lean_zone zone = fbr_riser_zone(in, &out->bed, out->f_bottom);
        const double at_wall = zone.f_dense - zone.f_star;
        const double working =
            at_wall > 0 ? 1 / (fbr_k_in_bed(&out->reaction) / (in->core * in->K_cw) + 1 / at_wall) : 0;
        out->efficiency = fbr_given_or(in->efficiency, (zone.f_star + working) / zone.f_dense);
        out->contact_lean = fbr_lean_contact(zone, out->efficiency, out->height_lean);
    }
    const double exponent = exponent_at(in, out, in->vessel_height);
    out->reaction.unconverted = 1 - x_eq + x_eq * exp(-exponent);
    out->reaction.size.conversion = x_eq * -expm1(-exponent);
}

static bool react(riser *s) {
    const fbr_riser_input *in = s->in;
    fbr_riser_result *out = s->out;
    fbr_reactor_result *own = &out->reaction;
    const fbr_kinetics *k = &s->reactor.kinetics;
    double heat_made = FBR_UNSET;
    out->efficiency = fbr_is_set(in->f_dense) ? in->efficiency : fbr_given_or(in->efficiency, 1);
    if (fbr_riser_has_closed_form(in)) {
        react_at_first_order(in, out);
        heat_made = fbr_heat_of_one_reaction(&s->reactor, own);
    } else {
        const bool is_solved = open_solver(s) && march_up(s, &heat_made);
        fbr_reactor_close(&s->r);
        if (!is_solved) {
            return false;
        }
    }
    out->k = own->k;
    out->conversion = own->size.conversion;
    out->unconverted = own->unconverted;
    if (!s->reactor.network && !in->adiabatic) {
        const double rate =
            fbr_k_in_bed(own) * pow(own->heat.c_a0, k->order - 1) + fbr_activity(own) * fbr_given_or(k->k_side, 0);
        out->damkohler = rate * out->solids / out->bed.vessel.u_0;
        out->conversion_plug = fbr_given_or(k->x_eq, 1) * fbr_plug_conversion(out->damkohler, k->order);
        (void)fbr_branch_if(&own->diagnosis, (1 - k->order) * out->damkohler >= 1, FBR_BRANCH_PLUG_RUNS_DRY);
    }
    s->reactor.solids.feed_rate = FBR_UNSET;
    const bool has_heat = fbr_heat_find(&s->reactor, heat_made, own);
    if (in->adiabatic) {
        own->heat.duty = own->heat.heat_removed = own->heat.heat_surplus = FBR_UNSET;
        out->temperature = in->bed.gas.temperature;
    }
    return has_heat;
}

bool fbr_riser_react(const fbr_riser_input *in, fbr_riser_result *out) {
    riser s;
    const fbr_diagnosis *own = &out->reaction.diagnosis;
    if (!fbr_riser_reacts(in)) {
        return true;
    }
    const bool is_solved = find_kinetics(&s, in, out) && react(&s);
    fbr_add_warnings(&out->diagnosis, own);
    return is_solved || fbr_fail(&out->diagnosis, own->status, own->reason, own->about);
}

static void fill_in_closed_form(const fbr_riser_input *in, const fbr_riser_result *r, fbr_profile_point *p) {
    const double lean = fmax(p->z - r->height_dense, 0);
    p->f_total = fbr_lean_fraction(fbr_riser_zone(in, &r->bed, r->f_bottom), lean);
    p->u = r->bed.vessel.u_0;
    p->conversion = fbr_given_or(in->reaction.kinetics.x_eq, 1) * -expm1(-exponent_at(in, r, p->z));
    p->age = r->residence_time * p->z / in->vessel_height;
    p->temperature = in->bed.gas.temperature;
}

fbr_status fbr_riser_profile(const fbr_riser_input *in, const fbr_riser_result *solved, fbr_profile_point *points,
                             size_t count) {
    const fbr_status status = solved->diagnosis.status == FBR_OK ? fbr_clear_points(points, count, in->vessel_height)
                                                                 : solved->diagnosis.status;
    for (size_t i = 0; status == FBR_OK && fbr_riser_has_closed_form(in) && i < count; i++) {
        fill_in_closed_form(in, solved, &points[i]);
    }
    if (status != FBR_OK || fbr_riser_has_closed_form(in)) {
        return status;
    }
    fbr_riser_result scratch = *solved;
    riser s;
    if (find_kinetics(&s, in, &scratch)) {
        (void)(open_solver(&s) &&
               s.r.method->profile(&s.r, fbr_given_or(solved->height_dense, in->vessel_height), points, count));
        fbr_reactor_close(&s.r);
    }
    for (size_t i = 0; i < count; i++) {
        points[i].conversion *= fbr_given_or(in->reaction.kinetics.x_eq, 1);
    }
    return scratch.reaction.diagnosis.status;
}

fbr_riser_point fbr_riser_at(const fbr_riser_input *in, const fbr_riser_result *solved, double z) {
    fbr_profile_point p = {.z = fmin(fmax(z, 0), in->vessel_height)};
    return fbr_riser_profile(in, solved, &p, 1) == FBR_OK ? (fbr_riser_point){z, p.f_total, p.conversion}
                                                          : (fbr_riser_point){z, FBR_UNSET, FBR_UNSET};
}

typedef struct {
    fbr_reactor_input reactor;
    double gas, solids; /* kg/s */
} meeting;

static double heat_to_warm(double T, void *context) {
    const meeting *m = context;
    const double t_feed = m->reactor.heat.t_feed;
    fbr_diagnosis ignored = {0};
    return m->gas * fbr_gas_mean_cp(&m->reactor.bed.gas, t_feed, T, &ignored) * (T - t_feed) +
           m->solids * fbr_solids_heat(&m->reactor, T) + m->reactor.heat_loss;
}

double fbr_riser_foot_temperature(const fbr_riser_input *in) {
    fbr_diagnosis d = {0};
    fbr_gas_properties gas;
    fbr_vessel vessel;
    if (!fbr_gas_find(&in->bed.gas, &gas, &d) || !fbr_bed_vessel_find(&in->bed, &vessel, &d)) {
        return FBR_UNSET;
    }
    meeting m = {fbr_riser_reactor(in, FBR_UNSET), vessel.flow * gas.rho_g,
                 fbr_given_or(in->circulation, in->size.solids_flux * vessel.area)};
    const double T = fbr_root_of_rising((fbr_function){heat_to_warm, &m}, in->reaction.solids.t_solids, 1.1, 0);
    return T > 1 && T < 1e4 ? T : FBR_UNSET;
}
