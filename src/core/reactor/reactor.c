#include "core/reactor/reactor.h"

#include "core/bed/freeboard.h"
#include "core/bed/inventory.h"
#include "core/models/conventions.h"
#include "core/reactor/axial.h"
#include "core/reactor/best_yield.h"
#include "core/reactor/heat.h"
#include "core/reactor/ideal.h"
#include "core/reactor/reactor_check.h"
#include "core/reactor/sizing.h"
#include "numeric/decay.h"

fbr_reactor_input fbr_reactor_defaults(void) {
    return (fbr_reactor_input){.bed = fbr_bed_defaults(),
                               .kinetics = {.k = FBR_UNSET,
                                            .k_mass = FBR_UNSET,
                                            .order = 1,
                                            .c_a0 = FBR_UNSET,
                                            .ea = FBR_UNSET,
                                            .t_ref = FBR_UNSET,
                                            .x_eq = FBR_UNSET,
                                            .k2 = FBR_UNSET,
                                            .k_side = FBR_UNSET,
                                            .diffusivity_r = FBR_UNSET},
                               .size = {FBR_UNSET, FBR_UNSET, FBR_UNSET, FBR_UNSET, FBR_UNSET},
                               .eps_m = FBR_UNSET,
                               .gamma_b = FBR_DEFAULT_GAMMA_B,
                               .f_b = FBR_UNSET,
                               .K_bc = FBR_UNSET,
                               .K_ce = FBR_UNSET,
                               .kce_constant = FBR_UNSET,
                               .gamma_c = FBR_UNSET,
                               .gamma_e = FBR_UNSET,
                               .y_a0 = FBR_UNSET,
                               .heat = {FBR_UNSET, FBR_UNSET, 0, FBR_UNSET},
                               .freeboard = FBR_UNSET,
                               .decay = FBR_UNSET,
                               .stages = 1};
}

/* From results that already hold the rate constant. */
static fbr_reactor reactor_of(const fbr_reactor_input *in, fbr_reactor_result *out) {
    const fbr_kinetics *kinetics = &in->kinetics;
    fbr_reactor r = {in, out, fbr_model_of(in->model), fbr_k_in_bed(out), kinetics->order, 0, FBR_UNSET, 0};
    if (r.order != 1) {
        r.model = r.model->other_orders;
        r.k *= pow(out->heat.c_a0, r.order - 1);
    }
    r.k += fbr_given_or(kinetics->k_side, 0);
    return r;
}

static bool find_rate_constant(const fbr_reactor_input *in, fbr_reactor_result *out) {
    const fbr_kinetics *kinetics = &in->kinetics;
    out->k = fbr_given_or(kinetics->k, kinetics->k_mass * in->bed.powder.rho_s);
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

static bool prepare_exchange(const fbr_reactor *r) {
    const fbr_reactor_input *in = r->in;
    const bool has_clouds = r->model->regions == FBR_REGIONS_THREE;
    if (has_clouds) {
        r->out->kce_velocity = fbr_reactor_kce_velocity(in);
        r->out->kce_constant = fbr_reactor_kce_constant(in);
    }
    const bool needs_diffusivity =
        (r->model->regions >= FBR_REGIONS_TWO && !fbr_is_set(in->K_bc)) || (has_clouds && !fbr_is_set(in->K_ce));
    return !needs_diffusivity || fbr_need(&r->out->diagnosis, r->out->bed.gas.diffusivity, "diffusivity");
}

static fbr_inventory inventory_of(const fbr_reactor_size *size) {
    return (fbr_inventory){size->weight, size->height_mf, size->height_settled, size->height};
}

static bool find_goal(const fbr_reactor *r, fbr_goal *goal) {
    const fbr_reactor_input *in = r->in;
    const fbr_reactor_size *size = &in->size;
    fbr_diagnosis *d = &r->out->diagnosis;
    if (fbr_is_set(size->conversion)) {
        const double x_eq = in->kinetics.x_eq;
        *goal =
            (fbr_goal){FBR_GOAL_EXTENT, fbr_decay_for(fbr_is_set(x_eq) ? size->conversion / x_eq : size->conversion)};
        return !(size->conversion >= x_eq) ||
               fbr_fail(d, FBR_UNREACHABLE, "the reaction stops at equilibrium; ask for a conversion below x_eq",
                        "conversion x_eq");
    }
    if (fbr_is_set(size->height)) {
        *goal = (fbr_goal){FBR_GOAL_HEIGHT, size->height};
        return true;
    }
    *goal = (fbr_goal){FBR_GOAL_SOLIDS,
                       fbr_solids_of(inventory_of(size), fbr_packing_of(&in->bed, &r->out->bed, in->eps_m))};
    return fbr_need(d, goal->value,
                    fbr_is_set(size->weight) ? "rho_s d_t" : (fbr_is_set(size->height_mf) ? "eps_mf" : "eps_m"));
}

/* The ideal reactors get the solids of both zones. */
static void report_freeboard(const fbr_reactor *r, const fbr_bed_top *top) {
    fbr_reactor_result *out = r->out;
    out->damkohler = fbr_damkohler(r, top->solids + out->solids_freeboard);
    out->weight_freeboard = r->in->bed.powder.rho_s * out->bed.vessel.area * out->solids_freeboard;
    out->conversion_bed = fbr_given_or(r->in->kinetics.x_eq, 1) * -expm1(-out->K_f * top->height / out->bed.bubble.u_b);
    if (out->solids_freeboard > top->solids) {
        fbr_note_outlier(&out->diagnosis, FBR_RANGE_FREEBOARD, "the freeboard holds more", FBR_UNSET);
    }
}

static void report_size(const fbr_reactor *r, const fbr_bed_top *top) {
    const fbr_reactor_input *in = r->in;
    fbr_reactor_result *out = r->out;
    if (fbr_is_set(in->size.conversion)) {
        out->size.conversion = in->size.conversion;
        out->unconverted = 1 - in->size.conversion;
    } else {
        const double x_eq = fbr_given_or(in->kinetics.x_eq, 1);
        out->size.conversion = x_eq * fbr_decayed(top->extent);
        /* A conversion near 1 can be right while the little that is left has no sure digits. */
        out->unconverted = r->extent_error > r->model->accuracy ? FBR_UNSET : 1 - x_eq + x_eq * exp(-top->extent);
    }
    out->solids = top->solids;
    out->damkohler = fbr_damkohler(r, top->solids);
    if (in->freeboard_reaction) {
        report_freeboard(r, top);
    }
    const fbr_inventory held =
        fbr_inventory_of(inventory_of(&in->size), top->solids, fbr_packing_of(&in->bed, &out->bed, in->eps_m));
    out->size = (fbr_reactor_size){out->size.conversion, top->height, held.weight, held.height_mf, held.height_settled};
    out->pressure_drop = top->solids * fbr_specific_weight(&in->bed, &out->bed);
    if (fbr_has_products(&in->kinetics)) {
        out->yield = top->yield;
        out->selectivity = out->size.conversion > 0 ? top->yield / out->size.conversion : FBR_UNSET;
    }
}

static void compare_with_plug_flow(const fbr_reactor *r) {
    fbr_reactor_result *out = r->out;
    const double rounding = 1e-8 + r->model->accuracy;
    out->conversion_plug = fbr_given_or(r->in->kinetics.x_eq, 1) * fbr_plug_conversion(out->damkohler, r->order);
    (void)fbr_branch_if(&out->diagnosis, (1 - r->order) * out->damkohler >= 1, FBR_BRANCH_PLUG_RUNS_DRY);
    fbr_warn_if(&out->diagnosis, out->size.conversion > out->conversion_plug * (1 + rounding),
                FBR_WARN_BEATS_PLUG_FLOW);
}

static void describe(const fbr_reactor *r, const fbr_bed_top *top) {
    fbr_reactor_result *out = r->out;
    const double x_eq = fbr_given_or(r->in->kinetics.x_eq, 1);
    out->conversion_mixed = x_eq * fbr_mixed_conversion(out->damkohler, r->order);
    if (r->in->model == FBR_MODEL_KL) {
        out->conversion_limit = x_eq * fbr_decayed(top->limit_extent);
    }
    if (r->order == 1 && out->damkohler > 0) {
        out->c_mean = 1 - x_eq + out->size.conversion / out->damkohler;
    }
    if (r->model->describe) {
        r->model->describe(r);
    }
}

static bool finish(const fbr_reactor *r) {
    fbr_reactor_result *out = r->out;
    fbr_diagnosis *d = &out->diagnosis;
    const fbr_bed_properties *bed = &out->bed;
    if (r->model->regions == FBR_REGIONS_THREE) {
        fbr_warn_if(d, bed->vessel.u_0 < 3 * (1 - 1e-12) * bed->powder.u_mf, FBR_WARN_LOW_VELOCITY);
        fbr_warn_if(d, bed->bubble.u_b < 5 * bed->bubble.u_f, FBR_WARN_THICK_CLOUD);
    } else if (r->model->streams) {
        fbr_warn_if(d, fabs((out->q_b + out->u_emulsion) / bed->vessel.u_0 - 1) > 1e-9, FBR_WARN_GAS_BALANCE);
    }
    if (r->model->warn) {
        r->model->warn(r);
    }
    if (out->size.conversion < -1e-9 && !(d->warnings & FBR_WARN_GAS_BALANCE)) {
        return fbr_reactor_diverged(r);
    }
    const double optional[] = {out->size.weight,      out->pressure_drop, out->gamma_e,
                               out->K_bc + out->K_ce, out->height_best,   out->damkohler};
    return fbr_bed_finish(&r->in->bed, bed, d) && FBR_FINITE(d, out->size.conversion + out->size.height, optional);
}

void fbr_reactor_begin(fbr_reactor_result *out) {
    FBR_BEGIN_RESULT(out);
    fbr_bed_begin(&out->bed);
    out->kce_velocity = FBR_KCE_DEFAULT;
    out->limiting_step = FBR_LIMIT_UNKNOWN;
}

static bool solve(const fbr_reactor_input *in, bool is_whole, fbr_reactor_result *out) {
    fbr_diagnosis *d = &out->diagnosis;
    const fbr_bed_conventions usual = fbr_reactor_conventions(in);
    if (!fbr_reactor_check_rules(in, d) || !find_rate_constant(in, out) ||
        !fbr_bed_prepare(&in->bed, &usual, &out->bed, d)) {
        return false;
    }
    fbr_feed_find(in, &out->bed, &out->heat, d);
    if (in->kinetics.order != 1 && !fbr_need(d, out->heat.c_a0, "c_a0")) {
        return false;
    }
    if (in->freeboard_reaction) {
        out->decay = fbr_decay(in->decay, out->bed.powder.d_p, out->bed.vessel.u_0, d);
    }
    fbr_reactor r = reactor_of(in, out);
    fbr_goal goal;
    fbr_bed_top top;
    if (!prepare_exchange(&r) || !find_goal(&r, &goal)) {
        return false;
    }
    if (is_whole && in->kinetics.k2 > 0) {
        fbr_find_best_height(&r);
    }
    if (!(in->axial ? fbr_size_axial(&r, goal, &top) : fbr_size_uniform(&r, goal, &top))) {
        return false;
    }
    if (in->bed.bubble.growth != FBR_GROWTH_NONE && !in->axial &&
        (goal.kind != FBR_GOAL_EXTENT || in->freeboard_reaction)) {
        fbr_warn_if(d, fbr_is_past_peak(&r, &top), FBR_WARN_PAST_PEAK);
    }
    report_size(&r, &top);
    if (is_whole || r.order != 1 || top.extent > out->damkohler) {
        compare_with_plug_flow(&r);
    }
    if (is_whole) {
        describe(&r, &top);
    }
    return fbr_heat_find(in, out) && finish(&r);
}

fbr_status fbr_reactor_solve_in_range(const fbr_reactor_input *in, fbr_reactor_result *out) {
    fbr_reactor_begin(out);
    (void)solve(in, true, out);
    return out->diagnosis.status;
}

fbr_status fbr_reactor_solve_essentials(const fbr_reactor_input *in, fbr_reactor_result *out) {
    fbr_reactor_begin(out);
    (void)solve(in, false, out);
    return out->diagnosis.status;
}

fbr_status fbr_reactor_solve(const fbr_reactor_input *in, fbr_reactor_result *out) {
    fbr_diagnosis checked = {.status = FBR_OK};
    if (fbr_reactor_check_ranges(in, &checked)) {
        return fbr_reactor_solve_in_range(in, out);
    }
    fbr_reactor_begin(out);
    out->diagnosis = checked;
    return checked.status;
}

fbr_status fbr_reactor_profile(const fbr_reactor_input *in, const fbr_reactor_result *solved, fbr_profile_point *points,
                               size_t count) {
    if (solved->diagnosis.status != FBR_OK) {
        return solved->diagnosis.status;
    }
    const double height = solved->size.height;
    for (size_t i = 0; i < count; i++) {
        if (!(points[i].z >= (i > 0 ? points[i - 1].z : 0) && points[i].z <= height)) {
            return FBR_BAD_INPUT;
        }
        points[i] = (fbr_profile_point){points[i].z, FBR_UNSET, FBR_UNSET, FBR_UNSET, FBR_UNSET, FBR_UNSET, FBR_UNSET};
    }
    fbr_reactor_result scratch = *solved;
    fbr_reactor r = reactor_of(in, &scratch);
    if (!(in->axial ? fbr_profile_axial : r.model->profile)(&r, height, points, count)) {
        (void)fbr_reactor_diverged(&r);
        return scratch.diagnosis.status;
    }
    const double x_eq = fbr_given_or(in->kinetics.x_eq, 1);
    for (fbr_profile_point *p = points; p < points + count; p++) {
        p->c_b = 1 - x_eq + x_eq * p->c_b;
        p->c_c = 1 - x_eq + x_eq * p->c_c;
        p->c_e = 1 - x_eq + x_eq * p->c_e;
        p->conversion *= x_eq;
    }
    return FBR_OK;
}
