/* One bed at one flow and activity: its setting, its kinetics, its size and its results. */
#include "core/reactor/reactor.h"

#include "core/bed/freeboard.h"
#include "core/bed/inventory.h"
#include "numeric/decay.h"

static const double DEEPEST_BED = 30; /* m */

bool fbr_find_rate_constant(const fbr_reactor_input *in, double rho_s, fbr_reactor_result *out) {
    const fbr_kinetics *kinetics = &in->kinetics;
    out->k = fbr_given_or(kinetics->k, kinetics->k_mass * rho_s);
    if (fbr_is_set(kinetics->ea)) {
        out->k_bed =
            out->k * exp(kinetics->ea / FBR_GAS_CONSTANT * (1 / kinetics->t_ref - 1 / in->bed.gas.temperature));
        if (!(out->k_bed <= FBR_HUGE)) {
            return fbr_need(&out->diagnosis, out->k, "k") &&
                   fbr_fail(&out->diagnosis, FBR_OVERFLOW, "the scaled rate constant is too large; check the units",
                            "ea t_ref temperature");
        }
    }
    return fbr_need(&out->diagnosis, out->k, fbr_is_set(kinetics->k_mass) ? "rho_s" : "k");
}

bool fbr_reactor_open(fbr_reactor *r, const fbr_reactor_input *in, const fbr_flow_model *model,
                      fbr_reactor_result *out) {
    const fbr_kinetics *kinetics = &in->kinetics;
    *r = (fbr_reactor){in,
                       out,
                       model,
                       model->closed_form ? model->closed_form(in) : NULL,
                       .k = fbr_k_in_bed(out),
                       .order = kinetics->order,
                       .lean_height = in->freeboard_reaction ? in->freeboard : 0,
                       .may_overlap = in->axial,
                       .aim = FBR_UNSET,
                       .u_0 = out->bed.vessel.u_0};
    if (r->order != 1) {
        if (!fbr_need(&out->diagnosis, out->heat.c_a0, "c_a0")) {
            return false;
        }
        r->k *= pow(out->heat.c_a0, r->order - 1);
    }
    r->k += fbr_activity(out) * fbr_given_or(kinetics->k_side, 0);
    if (r->method) {
        return true;
    }
    if (!fbr_solver_open(r)) {
        return false;
    }
    if (in->network && fbr_has_kind(in->network, FBR_AT_INLET)) {
        out->u_bottom = out->bed.vessel.u_0 *= fbr_chemistry_of(r)->swell;
    }
    return true;
}

void fbr_reactor_close(fbr_reactor *r) {
    r->out->bed.vessel.u_0 = r->u_0;
    if (r->solver) {
        fbr_solver_close(r);
    }
}

static double report_network(fbr_reactor *r, const fbr_bed_top *top) {
    const fbr_reactor_input *in = r->in;
    fbr_reactor_result *out = r->out;
    fbr_network_result *n = &out->network;
    fbr_chemistry *c = fbr_chemistry_of(r);
    if (c->has_solids_feed) {
        fbr_take_solids(c, top->amounts);
    }
    const double heat = fbr_report_outlet(c, top->amounts, &out->diagnosis);
    const fbr_species_result *product = &n->species[n->product];
    out->size.conversion = fbr_given_or(in->size.conversion, fbr_conversion_in(c, top->amounts));
    n->species[n->reactant].conversion = out->size.conversion > 0 ? out->size.conversion : FBR_UNSET;
    out->unconverted =
        fbr_given_or(1 - in->size.conversion, n->species[n->reactant].flow / n->species[n->reactant].feed);
    out->yield = fbr_is_set(product->conversion) ? FBR_UNSET : fbr_given_or(product->yield, 0);
    out->heat.feed_a = n->species[n->reactant].feed;
    double molar_mass = 0;
    bool has_solids = false;
    for (size_t i = 0; i < n->species_count; i++) {
        molar_mass += fbr_given_or(n->species[i].y, 0) * n->species[i].species->molar_mass;
        has_solids = has_solids || n->species[i].species->is_solid;
    }
    const double expansion = c->setting.temperature / in->bed.gas.temperature;
    n->u_exit = r->u_0 * n->mole_ratio * expansion;
    n->flow_exit = out->bed.vessel.flow * n->mole_ratio * expansion;
    n->rho_exit = out->bed.gas.rho_g * molar_mass / out->bed.gas.molar_mass / expansion;
    out->discharge = has_solids ? fbr_solids_mass(c, top->amounts) * c->swell * n->molar_feed : FBR_UNSET;
    return heat * n->molar_feed;
}

double fbr_report_gas(fbr_reactor *r, const fbr_bed_top *top) {
    const fbr_reactor_input *in = r->in;
    fbr_reactor_result *out = r->out;
    const double x_eq = fbr_given_or(in->kinetics.x_eq, 1);
    const double heat = in->network ? report_network(r, top) : FBR_UNSET;
    if (!in->network && fbr_is_set(in->size.conversion)) {
        out->size.conversion = in->size.conversion;
        out->unconverted = 1 - in->size.conversion;
    } else if (!in->network) { /* A conversion near 1 can be right while the little that is left has no sure digits. */
        const bool is_sure = r->extent_error <= r->method->accuracy && !(r->solver && top->extent > 16);
        out->size.conversion = x_eq * fbr_one_less_exp(top->extent);
        out->unconverted = is_sure || x_eq < 1 ? 1 - x_eq + x_eq * exp(-top->extent) : FBR_UNSET;
    }
    out->yield = fbr_has_products(&in->kinetics) ? top->yield : out->yield;
    out->selectivity = out->size.conversion > 0 ? out->yield / out->size.conversion : FBR_UNSET;
    return in->network ? heat : fbr_heat_of_one_reaction(in, out);
}

static fbr_inventory inventory_of(const fbr_reactor_size *size) {
    return (fbr_inventory){size->weight, size->height_mf, size->height_settled, size->height};
}

static bool find_goal(const fbr_reactor *r, fbr_goal *goal) {
    const fbr_reactor_input *in = r->in;
    const fbr_reactor_size *size = &in->size;
    fbr_diagnosis *d = &r->out->diagnosis;
    if (fbr_is_set(size->conversion)) {
        *goal = (fbr_goal){FBR_GOAL_EXTENT, fbr_exponent_for(size->conversion / fbr_given_or(in->kinetics.x_eq, 1))};
        return !(size->conversion >= in->kinetics.x_eq) ||
               fbr_fail(d, FBR_UNREACHABLE, "the reaction stops at equilibrium; ask for a conversion below x_eq",
                        "conversion x_eq");
    }
    if (r->model->is_ideal || fbr_is_set(size->height)) {
        *goal = (fbr_goal){FBR_GOAL_HEIGHT, r->model->is_ideal ? fbr_given_or(size->weight, in->volume) : size->height};
        return true;
    }
    *goal = (fbr_goal){FBR_GOAL_SOLIDS,
                       fbr_solids_of(inventory_of(size), fbr_packing_of(&in->bed, &r->out->bed, in->eps_m))};
    if (fbr_is_set(size->weight)) {
        return fbr_need(d, goal->value, "rho_s d_t");
    }
    return fbr_need(d, goal->value, fbr_is_set(size->height_mf) ? "eps_mf" : "eps_m");
}

static void report_inventory(const fbr_reactor *r, const fbr_bed_top *top) {
    const fbr_reactor_input *in = r->in;
    fbr_reactor_result *out = r->out;
    const fbr_inventory held =
        fbr_inventory_of(inventory_of(&in->size), top->solids, fbr_packing_of(&in->bed, &out->bed, in->eps_m));
    out->solids = top->solids;
    out->size = (fbr_reactor_size){out->size.conversion, top->height, held.weight, held.height_mf, held.height_settled};
    out->pressure_drop = top->solids * fbr_specific_weight(&in->bed, &out->bed);
    out->bed_density = in->bed.powder.rho_s * out->bed.bubble.f_total;
    if (in->freeboard_reaction) {
        const double in_bed = r->solver ? top->bed_extent : top->extent - fbr_damkohler(r, out->contact_freeboard);
        out->solids_freeboard = r->solver ? top->lean_solids : out->solids_freeboard;
        out->weight_freeboard = in->bed.powder.rho_s * out->bed.vessel.area * out->solids_freeboard;
        out->conversion_bed =
            fbr_given_or(in->kinetics.x_eq, 1) *
            -expm1(-(r->solver || in_bed < 0 ? in_bed : out->K_o * top->height / r->u_0 * r->model->zone(r).contact));
        if (out->solids_freeboard > top->solids) {
            fbr_note_outlier(&out->diagnosis, FBR_RANGE_FREEBOARD, "the freeboard holds more", FBR_UNSET);
        }
    }
}

/* They get the solids and the gas of both zones. Only a model that leaves out gas can beat plug flow, so only then is
 * that always needed. */
static void compare_with_ideal_reactors(fbr_reactor *r, const fbr_bed_top *top, bool is_whole) {
    fbr_reactor_result *out = r->out;
    const double x_eq = fbr_given_or(r->in->kinetics.x_eq, 1);
    const double solids = top->solids + fbr_given_or(out->solids_freeboard, 0);
    bool may_beat = true;
    if (r->in->network) {
        const fbr_load load = {solids, top->height + r->lean_height - solids};
        may_beat = r->model->zone(r).contact > 1 + 1e-9;
        out->conversion_plug = is_whole || may_beat ? fbr_ideal_conversion(r, FBR_IN_PLUG_FLOW, load) : FBR_UNSET;
        out->conversion_mixed = is_whole ? fbr_ideal_conversion(r, FBR_IN_MIXED_FLOW, load) : FBR_UNSET;
    } else {
        out->damkohler = fbr_damkohler(r, solids);
        (void)fbr_branch_if(&out->diagnosis, (1 - r->order) * out->damkohler >= 1, FBR_BRANCH_PLUG_RUNS_DRY);
        out->conversion_plug = is_whole || r->order != 1 || top->extent > out->damkohler
                                   ? x_eq * fbr_plug_conversion(out->damkohler, r->order)
                                   : FBR_UNSET;
    }
    fbr_warn_if(&out->diagnosis,
                may_beat && out->size.conversion >
                                out->conversion_plug + (1e-8 + r->method->accuracy) * fabs(out->conversion_plug),
                FBR_WARN_BEATS_PLUG_FLOW);
}

static void describe(const fbr_reactor *r, const fbr_bed_top *top) {
    fbr_reactor_result *out = r->out;
    const double x_eq = fbr_given_or(r->in->kinetics.x_eq, 1);
    out->conversion_mixed = x_eq * fbr_mixed_conversion(out->damkohler, r->order);
    out->conversion_limit = r->model->takes_axial ? x_eq * fbr_one_less_exp(top->limit_extent) : FBR_UNSET;
    if (r->order == 1 && out->damkohler > 0) {
        out->c_mean = 1 - x_eq + out->size.conversion / out->damkohler;
    }
    if (r->method->describe) {
        r->method->describe(r, top);
    }
}

/* The model has warned of the regime at the bottom. */
static void warn_of_height(const fbr_reactor *r, const fbr_bed_top *top) {
    fbr_reactor_result *out = r->out;
    fbr_diagnosis *d = &out->diagnosis;
    const fbr_bed_properties *bed = &out->bed;
    fbr_warn_if(d,
                top->height > DEEPEST_BED ||
                    (r->in->bed.gas.mixture.count > 0 && out->pressure_drop > r->in->bed.gas.pressure),
                FBR_WARN_DEEP_BED);
    if (r->in->network && !r->model->has_htu) {
        const unsigned before = d->warnings;
        fbr_warn_of_regime(bed, bed->vessel.u_0 * top->most_flow, d);
        (void)fbr_branch_if(d,
                            d->warnings != before || fbr_is_set(out->u_bottom) ||
                                ((before & FBR_WARN_LOW_VELOCITY) && bed->vessel.u_0 >= 3 * bed->powder.u_mf),
                            FBR_BRANCH_VELOCITY_CHANGES);
        if (bed->bubble.growth != FBR_GROWTH_NONE) {
            fbr_warn_if_outside(d, FBR_RANGE_FEED_BUBBLES, "u_exit/u_0", out->network.u_exit / bed->vessel.u_0, 2.0 / 3,
                                1.5);
        }
    }
}

static bool finish_bed(fbr_reactor *r, const fbr_bed_top *top, bool is_whole) {
    fbr_reactor_result *out = r->out;
    fbr_diagnosis *d = &out->diagnosis;
    report_inventory(r, top);
    compare_with_ideal_reactors(r, top, is_whole);
    if (is_whole && !r->in->network) {
        describe(r, top);
    }
    if (!r->model->finish(r, top)) {
        return false;
    }
    warn_of_height(r, top);
    if (!r->in->network && out->size.conversion < -1e-9 && !(d->warnings & FBR_WARN_GAS_BALANCE)) {
        return fbr_reactor_diverged(r);
    }
    const double optional[] = {out->size.weight, out->pressure_drop, out->gamma_e,       out->K_bc + out->K_ce,
                               out->height_best, out->damkohler,     out->transfer_units};
    return FBR_FINITE(d, out->size.conversion + out->size.height, optional);
}

static bool size_and_report(fbr_reactor *r, fbr_scope scope) {
    const fbr_reactor_input *in = r->in;
    fbr_reactor_result *out = r->out;
    fbr_goal goal = {FBR_GOAL_HEIGHT, 0};
    fbr_bed_top top;
    const bool has_size = !in->network || fbr_has_rates(in->network);
    if (in->freeboard_reaction && has_size) {
        out->decay = fbr_thinning_rate(in->decay, out->bed.powder.d_p, out->bed.vessel.u_0, &out->diagnosis);
        if (!fbr_need(&out->diagnosis, in->freeboard + out->decay + out->bed.vessel.u_0, "freeboard decay u_0")) {
            return false;
        }
    }
    if (has_size && (!r->model->begin(r) || !find_goal(r, &goal))) {
        return false;
    }
    if (scope.is_whole && in->kinetics.k2 > 0) {
        fbr_find_best_height(r);
    }
    r->lean_height = has_size ? r->lean_height : 0;
    if (!fbr_size_bed(r, goal, scope.tallest, &top)) {
        return false;
    }
    const double heat_made = fbr_report_gas(r, &top);
    if (r->model->is_ideal) {
        out->volume = has_size && fbr_is_sized_by_volume(in) ? top.height : FBR_UNSET;
        out->size.weight = has_size && !fbr_is_sized_by_volume(in) ? top.height : in->size.weight;
    } else if (!finish_bed(r, &top, scope.is_whole)) {
        return false;
    }
    out->residence_time = out->discharge > 0 ? out->size.weight / out->discharge : FBR_UNSET;
    return fbr_heat_find(in, heat_made, out);
}

static bool find_setting(const fbr_reactor_input *in, const fbr_flow_model *model, fbr_reactor_result *out) {
    fbr_diagnosis *d = &out->diagnosis;
    const fbr_umf_method usual = fbr_book_umf(in->book);
    if (model->is_ideal) {
        return fbr_find_ideal_feed(in, out);
    }
    if (in->network) {
        fbr_bed_input bed = in->bed;
        bed.gas = fbr_feed_gas(in);
        if (!fbr_bed_find_setting(&bed, usual, &out->bed, d) || !fbr_need(d, out->bed.vessel.u_0, "u_0") ||
            (fbr_has_kind(in->network, FBR_OF_MASS) && !fbr_need(d, in->bed.powder.rho_s, "rho_s")) ||
            (fbr_has_kind(in->network, FBR_OF_GAS) && !fbr_need(d, out->bed.powder.eps_mf, "eps_mf"))) {
            return false;
        }
    } else if (!fbr_find_rate_constant(in, in->bed.powder.rho_s, out) ||
               !fbr_bed_find_setting(&in->bed, usual, &out->bed, d)) {
        return false;
    }
    fbr_feed_find(in, &out->bed, &out->heat, d);
    return true;
}

bool fbr_solve_bed(const fbr_reactor_input *in, fbr_scope scope, fbr_reactor_result *out) {
    fbr_reactor r;
    const fbr_flow_model *model =
        in->network && !fbr_has_rates(in->network) ? &fbr_model_plug : fbr_model_of(in->model);
    if (!find_setting(in, model, out)) {
        return false;
    }
    const bool is_solved = fbr_reactor_open(&r, in, model, out) && size_and_report(&r, scope);
    fbr_reactor_close(&r);
    return is_solved;
}

bool fbr_profile_bed(const fbr_reactor_input *in, fbr_reactor_result *solved, fbr_profile_point *points, size_t count) {
    fbr_reactor r;
    const double height = solved->size.height;
    const double x_eq = fbr_given_or(in->kinetics.x_eq, 1);
    const bool is_found = fbr_reactor_open(&r, in, fbr_model_of(in->model), solved) &&
                          fbr_place(&r, fbr_given_or(solved->bed.bubble.z_bubble, height / 2)) &&
                          (r.method->profile(&r, height, points, count) || fbr_reactor_diverged(&r));
    fbr_reactor_close(&r);
    for (fbr_profile_point *p = points; p < points + count; p++) {
        p->c_b = 1 - x_eq + x_eq * p->c_b;
        p->c_c = 1 - x_eq + x_eq * p->c_c;
        p->c_e = 1 - x_eq + x_eq * p->c_e;
        p->conversion *= x_eq;
    }
    return is_found;
}
