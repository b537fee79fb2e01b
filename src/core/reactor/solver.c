/* Gives the solver a reactor's zones and its chemistry, as one method for any model and any kinetics. */
#include "core/reactor/reactor.h"

#include "core/bed/freeboard.h"
#include "core/bed/hydrodynamics.h"
#include "core/network/march.h"
#include "core/properties/gas.h"

#include <stdlib.h>
#include <string.h>

static const double TOLERANCE = 1e-8;       /* of a step */
static const double PLUG_TOLERANCE = 3e-10; /* where no region damps the errors */
static const double ROUGH_TOLERANCE = 3e-5;
static const double BARELY_FLUIDIZED = 1 + 1e-6; /* u over u_mf, where the bed counts as stopped */
static const double LEAST_STREAM = 1e-6;         /* of the feed */

typedef struct fbr_solver {
    fbr_zones zones; /* first, so that it leads back to its solver */
    fbr_reactor *r;
    fbr_chemistry *c;
    fbr_cells cells;
    struct solids_run {
        fbr_mixed_solids solids; /* first, likewise */
        struct fbr_solver *s;
    } run;

    /* The way that the gas takes. */
    fbr_zone zone; /* as the bed is placed; in a lean zone, the dense one's top */
    fbr_mixing mixing;
    bool is_local, is_lean; /* the zone is placed anew at each height; the march is in the lean zone */
    double lean_height, z_bubble, least_flow, lowest_overlap;
    fbr_lean_zone lean;

    fbr_goal goal;
    fbr_bed_top top; /* of the last climb */
    struct {
        double d_b, htu;
        bool is_rough, is_done;
    } placed; /* all else that it depended on */

    double constants[6];
    fbr_network_result simple; /* of fbr_simple_network */
} solver;

static fbr_zone lean_zone_at(const solver *s, double z) {
    const double f = fbr_lean_fraction(s->lean, z);
    const double scale = fbr_lean_segregation(z) * f / s->lean.f_dense;
    fbr_zone zone = s->zone;
    for (fbr_region *own = zone.behind; own < zone.behind + zone.count; own++) {
        *own = (fbr_region){scale * own->solids, scale * own->gas, scale * own->exchange, 0};
    }
    zone.stream.solids = f - scale * (s->lean.f_dense - zone.stream.solids);
    zone.f_total = f;
    zone.contact = 1;
    return fbr_with_stream_gas(zone);
}

static bool zone_at(fbr_zones *self, double z, const double *state, fbr_zone *zone) {
    solver *s = (solver *)self;
    fbr_reactor *r = s->r;
    if (s->is_lean || !s->is_local) {
        *zone = s->is_lean ? lean_zone_at(s, z) : s->zone;
        return true;
    }
    const bool may_overlap = r->may_overlap;
    const double expansion = r->model->carry ? r->model->carry(r, s->c, state) : 1;
    r->may_overlap = true;
    r->out->bed.vessel.u_0 = self->u_0 * fmax(fbr_total_flow(s->c, state), s->least_flow) * expansion;
    const bool is_placed = expansion > 0 && fbr_place(r, r->in->axial ? fmax(z, s->z_bubble) : s->z_bubble);
    *zone = r->model->zone(r);
    r->may_overlap = may_overlap;
    r->out->bed.vessel.u_0 = self->u_0;
    if (is_placed && fbr_took(&r->out->diagnosis, FBR_BRANCH_NO_EMULSION)) {
        s->lowest_overlap = fmin(s->lowest_overlap, z);
    }
    return is_placed;
}

static void add_shares(fbr_march *m, double converted) {
    solver *s = (solver *)m;
    fbr_add_shares(&s->top.shares, converted, s->zones.uptake, s->zones.solids);
}

/* Takes the bed as it is placed. */
static void take_bed(solver *s) {
    const fbr_reactor *r = s->r;
    const fbr_bed_properties *bed = &r->out->bed;
    s->zone = r->model->zone(r);
    s->mixing = r->model->mixing;
    s->is_local = r->model->follows_velocity;
    s->lean_height = r->lean_height;
    s->z_bubble = r->in->axial ? fbr_lowest_bubble(bed, r->in->bed.g) : r->z_placed;
    s->least_flow = s->is_local && !r->model->carry && fbr_is_set(bed->powder.u_mf)
                        ? fmin(BARELY_FLUIDIZED * bed->powder.u_mf / s->zones.u_0, 1 - 1e-9)
                        : LEAST_STREAM;
}

static double tolerance_of(const solver *s) {
    if (s->r->is_rough) {
        return ROUGH_TOLERANCE;
    }
    return s->zone.count > 0 ? TOLERANCE : PLUG_TOLERANCE;
}

static bool start_zones(solver *s) {
    s->is_lean = false;
    s->lowest_overlap = INFINITY;
    s->zone.stream.flow = s->zone.count > 0 && s->zone.behind[0].flow > 0 ? s->zone.stream.flow : s->zones.u_0;
    fbr_zones_prepare(&s->zones, s->c, &s->zone, tolerance_of(s));
    s->zones.march.after_step = s->zone.count == 2 ? add_shares : NULL;
    return fbr_zones_start(&s->zones, &s->r->out->diagnosis);
}

/* From the state at the top of the dense zone. */
static bool start_lean_zone(solver *s) {
    fbr_march *m = &s->zones.march;
    fbr_zone top;
    const double flow = s->is_local ? fbr_total_flow(s->c, m->state) : 1;
    if (!zone_at(&s->zones, m->x, m->state, &top)) {
        return false;
    }
    s->zone = top;
    s->lean = (fbr_lean_zone){top.f_total, s->r->f_star, s->r->out->decay / (s->zones.u_0 * flow)};
    s->is_lean = true;
    m->after_step = NULL;
    fbr_march_end(m);
    return fbr_zones_start(&s->zones, &s->r->out->diagnosis);
}

static void start_cells(solver *s, double height) {
    fbr_cells *cells = &s->cells;
    cells->zone = s->zone;
    cells->u_0 = s->zones.u_0;
    cells->flux = s->zones.flux;
    cells->count = (size_t)s->r->in->stages;
    cells->cell_height = height / s->r->in->stages;
    cells->tolerance = tolerance_of(s);
    fbr_cells_prepare(cells, &s->zones.march, s->c);
}

static fbr_march_outcome pass_dense_zone(solver *s) {
    fbr_march *m = &s->zones.march;
    fbr_diagnosis *d = &s->r->out->diagnosis;
    const fbr_goal goal = s->goal;
    const bool is_ideal = s->r->model->is_ideal;
    const fbr_march_goal end = {goal.kind == FBR_GOAL_HEIGHT ? goal.value
                                                             : (is_ideal ? 1e30 * s->zones.flux : FBR_TALLEST),
                                goal.kind == FBR_GOAL_SOLIDS ? goal.value : FBR_UNSET,
                                goal.kind == FBR_GOAL_EXTENT ? -expm1(-goal.value) : FBR_UNSET, s->least_flow,
                                goal.kind == FBR_GOAL_EXTENT || s->zone.f_total == 0};
    switch (s->mixing) {
    case FBR_IN_MIXED_FLOW:
        return fbr_run_mixed(m, s->c,
                             (fbr_load){s->zone.stream.solids / s->zones.flux, s->zone.stream.gas / s->zones.flux}, end,
                             &s->top.is_unsure, d);
    case FBR_IN_CELLS:
        start_cells(s, fbr_given_or(end.catalyst / s->zone.f_total, end.end));
        return fbr_cells_climb(&s->cells, m, s->cells.cell_height * s->r->in->stages, d);
    case FBR_IN_PLUG_FLOW:
        break;
    }
    return start_zones(s) ? fbr_march_to(m, end, d) : FBR_MARCH_FAILED;
}

static bool judge(const solver *s, fbr_march_outcome outcome, fbr_goal_kind kind) {
    fbr_reactor_result *out = s->r->out;
    const fbr_march *m = &s->zones.march;
    if (outcome == FBR_MARCH_AT_LEAST_FLOW && s->r->model->is_ideal) {
        return fbr_fail(&out->diagnosis, FBR_NOT_FLUIDIZED,
                        "the reactions use up all the gas before the exit; feed more, or an inert gas", "flow");
    }
    if (outcome == FBR_MARCH_AT_LEAST_FLOW) {
        out->network.z_stopped = m->x + (s->is_lean ? s->top.height : 0);
        return fbr_fail(&out->diagnosis, FBR_NOT_FLUIDIZED,
                        "the reactions use up so much gas that the bed is no longer fluidized from this height up",
                        "z_stopped u_0 u_mf");
    }
    if (outcome == FBR_MARCH_AT_END && kind == FBR_GOAL_EXTENT) {
        out->network.conversion_max = m->conversion_max;
        return fbr_reactions_fall_short(&out->diagnosis);
    }
    if (outcome == FBR_MARCH_AT_END && kind == FBR_GOAL_SOLIDS && s->mixing == FBR_IN_PLUG_FLOW) {
        return fbr_fail(&out->diagnosis, FBR_OVERFLOW,
                        "the bed would be absurdly tall; check the units of its size and its vessel", "weight d_t");
    }
    return outcome != FBR_MARCH_FAILED;
}

static double extent_in(const fbr_chemistry *c, const double *amounts) {
    return fbr_extent_of(fbr_conversion_in(c, amounts), fmax(amounts[c->reactant], 0) / c->fed[c->reactant]);
}

/* One pass of the gas, with the chemistry's present solids. */
static bool pass_gas(fbr_mixed_solids *self, double amounts[FBR_MAX_SOURCES]) {
    solver *s = ((struct solids_run *)self)->s;
    fbr_march *m = &s->zones.march;
    fbr_bed_top *top = &s->top;
    const fbr_zone placed = s->zone;
    top->shares = (fbr_shares){0};
    top->is_unsure = false;
    s->is_lean = false;
    s->lowest_overlap = INFINITY;
    bool is_done = judge(s, pass_dense_zone(s), s->goal.kind);
    top->height = s->goal.kind == FBR_GOAL_HEIGHT ? s->goal.value : m->x;
    top->solids = fbr_is_set(placed.f_total) ? m->state[fbr_catalyst_place(s->c)] : FBR_UNSET;
    top->least_flow = m->least_flow;
    top->most_flow = m->most_flow;
    top->has_overlap = s->lowest_overlap <= m->x;
    fbr_march_amounts(m, amounts);
    top->bed_extent = extent_in(s->c, amounts);
    if (is_done && s->lean_height > 0) {
        const fbr_march_goal end = {s->lean_height, FBR_UNSET, FBR_UNSET, LEAST_STREAM, false};
        is_done = start_lean_zone(s) && judge(s, fbr_march_to(m, end, &s->r->out->diagnosis), FBR_GOAL_HEIGHT);
        fbr_march_amounts(m, amounts);
    }
    top->lean_solids = is_done && s->lean_height > 0 ? fbr_lean_solids(s->lean, s->lean_height) : 0;
    fbr_march_end(m);
    s->zone = placed;
    return is_done;
}

static bool has_mixed_solids(const solver *s) {
    return s->c->has_solids_feed && !s->r->model->carry;
}

static bool pass_bed(solver *s, fbr_goal goal) {
    fbr_bed_top *top = &s->top;
    s->goal = goal;
    s->run.solids.tolerance = s->r->is_rough ? ROUGH_TOLERANCE : TOLERANCE;
    if (!(has_mixed_solids(s) ? fbr_settle_solids(&s->run.solids, s->c, top->amounts, &s->r->out->diagnosis)
                              : pass_gas(&s->run.solids, top->amounts))) {
        return false;
    }
    top->extent = extent_in(s->c, top->amounts);
    top->limit_extent = FBR_UNSET;
    top->yield = 0;
    for (size_t k = 0; k < s->c->count; k++) {
        top->yield += s->c->species[k] == s->c->out->product ? top->amounts[k] : 0;
    }
    return true;
}

/* Bubbles that have stopped growing make a search ask for the same bed again. */
static bool climb(fbr_reactor *r, fbr_goal goal, fbr_bed_top *top) {
    solver *s = r->solver;
    const double d_b = fbr_given_or(r->out->bed.bubble.d_b, 0);
    const double htu = fbr_given_or(r->out->htu, 0);
    const bool is_known = s->placed.is_done && goal.kind == s->goal.kind && goal.value == s->goal.value &&
                          d_b == s->placed.d_b && htu == s->placed.htu && (r->is_rough || !s->placed.is_rough);
    if (!is_known) {
        take_bed(s);
        s->placed.d_b = d_b;
        s->placed.htu = htu;
        s->placed.is_rough = r->is_rough;
        s->placed.is_done = pass_bed(s, goal);
    }
    *top = s->top;
    return s->placed.is_done;
}

/* Only the extent before the bed is asked for in this way. */
static double extent_at_inlet(fbr_reactor *r, double height) {
    (void)height;
    return extent_in(r->solver->c, r->solver->c->start);
}

double fbr_ideal_conversion(fbr_reactor *r, fbr_mixing mixing, fbr_load load) {
    solver *s = r->solver;
    const fbr_diagnosis before = r->out->diagnosis;
    const fbr_reaction *culprit = s->c->out->culprit;
    s->zone = (fbr_zone){.stream = {load.solids, load.gas, 0, 0}, .contact = 1};
    s->mixing = mixing;
    s->is_local = s->placed.is_done = false;
    s->lean_height = 0;
    s->least_flow = LEAST_STREAM;
    const bool is_done = fbr_is_set(load.solids) && pass_bed(s, (fbr_goal){FBR_GOAL_HEIGHT, 1});
    r->out->diagnosis = before;
    s->c->out->culprit = culprit;
    r->out->network.z_stopped = FBR_UNSET;
    return is_done ? fbr_conversion_in(s->c, s->top.amounts) : FBR_UNSET;
}

static bool take_point(solver *s, double z, fbr_profile_point *p) {
    const fbr_chemistry *c = s->c;
    const fbr_march *m = &s->zones.march;
    const fbr_network_result *out = c->out;
    const double *state = p->z > 0 ? m->state : c->start;
    double amounts[FBR_MAX_SOURCES];
    fbr_zone zone;
    fbr_march_amounts(m, amounts);
    const double *flows = p->z > 0 ? amounts : c->start;
    const double total = fbr_total_flow(c, flows);
    const double fed = c->fed[c->reactant];
    double made = 0;
    for (size_t i = 0; s->r->in->network && i < out->species_count; i++) {
        p->y[i] = fbr_is_set(out->species[i].y_feed) ? 0 : FBR_UNSET;
    }
    for (size_t k = 0; k < c->places; k++) {
        made += c->species[k] == out->product ? flows[k] - c->fed[k] : 0;
        if (s->r->in->network && k < c->count) {
            p->y[c->species[k]] = flows[k] / total;
        }
    }
    if (c->reactant < c->count) {
        p->c_b = state[c->reactant] / fbr_total_flow(c, state) / fed / c->swell;
        p->c_c = m->regions == 2 ? m->state[fbr_region_place(c, 0) + c->reactant] / fed / c->swell : FBR_UNSET;
        p->c_e = m->regions > 0 ? m->state[fbr_region_place(c, m->regions - 1) + c->reactant] / fed / c->swell : p->c_b;
    }
    p->conversion = fbr_conversion_in(c, flows);
    p->yield = made >= 0 && (s->r->in->network || fbr_has_products(&s->r->in->kinetics)) ? made / fed : FBR_UNSET;
    if (!zone_at(&s->zones, z, m->state, &zone)) {
        return false;
    }
    p->d_b = s->r->in->axial ? s->r->out->bed.bubble.d_b : FBR_UNSET;
    p->f_total = zone.f_total;
    p->u = s->zones.u_0 * total * (s->zones.flux / s->zones.u_0 / c->setting.concentration);
    if (s->r->model->carry) {
        p->temperature = c->setting.temperature;
        p->age = p->z > 0 ? c->setting.age : 0;
    }
    return true;
}

static bool profile(fbr_reactor *r, double height, fbr_profile_point *points, size_t count) {
    solver *s = r->solver;
    fbr_march *m = &s->zones.march;
    fbr_diagnosis *d = &r->out->diagnosis;
    const double settled = 1e-8; /* m, by which the regions have left the feed's state behind */
    const double top = fmax(height, settled);
    fbr_bed_top whole;
    if (has_mixed_solids(s) && !climb(r, (fbr_goal){FBR_GOAL_HEIGHT, height}, &whole)) {
        return false;
    }
    if (!has_mixed_solids(s)) {
        take_bed(s);
    }
    const bool has_cells = s->mixing == FBR_IN_CELLS;
    start_cells(s, top);
    bool is_found = has_cells || start_zones(s);
    for (fbr_profile_point *p = points; is_found && p < points + count; p++) {
        if (p->z > top && !s->is_lean) {
            is_found = fbr_march_sample(m, top, top, d) && start_lean_zone(s);
        }
        const double z = fmax(s->is_lean ? p->z - top : p->z, settled);
        is_found = is_found &&
                   (has_cells ? fbr_cells_climb(&s->cells, m, z, d) == FBR_MARCH_AT_END
                              : fbr_march_sample(m, z, s->is_lean ? fmax(z, s->lean_height) : top, d)) &&
                   take_point(s, z, p);
    }
    fbr_march_end(m);
    return is_found;
}

static fbr_chemistry *simple_chemistry(solver *s) {
    const fbr_reactor *r = s->r;
    const fbr_kinetics *k = &r->in->kinetics;
    const double side = fbr_activity(r->out) * fbr_given_or(k->k_side, 0);
    const fbr_gas_part pure = {fbr_simple_network.species[0], 1};
    const fbr_gas_input gas = {.mixture = {&pure, 1},
                               .temperature = fbr_given_or(r->in->bed.gas.temperature, FBR_ZERO_CELSIUS),
                               .pressure = FBR_ATMOSPHERE};
    const double constants[] = {r->order == 1 ? fbr_k_in_bed(r->out) : r->k,   side,
                                fbr_activity(r->out) * fbr_given_or(k->k2, 0), r->order,
                                fbr_given_or(k->ea, 0) / FBR_GAS_CONSTANT,     gas.temperature};
    memcpy(s->constants, constants, sizeof constants);
    s->simple.molar_feed = FBR_UNSET;
    s->simple.culprit = NULL;
    return fbr_chemistry_for(
        &(fbr_chemistry_input){&fbr_simple_network, s->constants, &gas, NULL, NULL, &r->in->solids, 1, 1, 1},
        &s->simple, &r->out->diagnosis);
}

static fbr_chemistry *own_chemistry(const fbr_reactor *r) {
    const fbr_reactor_input *in = r->in;
    fbr_reactor_result *out = r->out;
    const fbr_chemistry_input chemistry = {in->network,
                                           in->constants,
                                           &in->bed.gas,
                                           in->bed.gas.reactant,
                                           in->product,
                                           &in->solids,
                                           1 / fbr_molar_volume(&in->bed.gas, &out->bed.gas),
                                           fbr_activity(out),
                                           fbr_given_or(in->bed.powder.rho_s, 1)};
    out->network.molar_feed = out->bed.vessel.flow * chemistry.concentration;
    return fbr_chemistry_for(&chemistry, &out->network, &out->diagnosis);
}

bool fbr_solver_open(fbr_reactor *r) {
    static const fbr_method by_march = {.accuracy = 1e-6,
                                        .is_slow = true,
                                        .extent = extent_at_inlet,
                                        .climb = climb,
                                        .climbs_to_extent = true,
                                        .profile = profile};
    static const fbr_method by_trial = {
        .accuracy = 1e-6, .is_slow = true, .extent = extent_at_inlet, .climb = climb, .profile = profile};
    solver *s = r->solver = malloc(sizeof *s);
    if (!s) {
        return fbr_fail(&r->out->diagnosis, FBR_NO_MEMORY, "out of memory", "");
    }
    s->r = r;
    s->c = r->in->network ? own_chemistry(r) : simple_chemistry(s);
    if (!s->c) {
        return false;
    }
    s->run = (struct solids_run){{.run = pass_gas}, s};
    s->placed.is_done = false;
    s->zones.march.solver = (fbr_stiff){0};
    s->zones.zone_at = zone_at;
    s->zones.carries_solids = r->model->carry != NULL;
    s->zones.u_0 = s->c->swell * (r->model->is_ideal ? r->out->bed.vessel.flow : r->out->bed.vessel.u_0);
    s->zones.flux = s->zones.u_0 * s->c->setting.concentration;
    /* Where the whole bed acts on its own bottom, or more follows its top, a march cannot stop at a conversion. */
    r->method = r->model->mixing == FBR_IN_CELLS || has_mixed_solids(s) || r->lean_height > 0 ? &by_trial : &by_march;
    return true;
}

void fbr_solver_close(fbr_reactor *r) {
    if (r->solver) {
        free(r->solver->c);
    }
    free(r->solver);
    r->solver = NULL;
}

fbr_chemistry *fbr_chemistry_of(const fbr_reactor *r) {
    return r->solver->c;
}
