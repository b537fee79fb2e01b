#include "core/reactor/one_reaction.h"

#include "core/bed/freeboard.h"
#include "core/bed/inventory.h"
#include "core/models/conventions.h"
#include "core/models/regions.h"
#include "core/reactor/axial.h"
#include "core/reactor/best_yield.h"
#include "core/reactor/heat.h"
#include "core/reactor/ideal.h"
#include "core/reactor/rate_constant.h"
#include "core/reactor/sizing.h"
#include "numeric/decay.h"

/* From results that already hold the rate constant. */
static fbr_reactor reactor_of(const fbr_reactor_input *in, fbr_reactor_result *out) {
    const fbr_kinetics *kinetics = &in->kinetics;
    fbr_reactor r = {in, out, fbr_model_of(in->model), fbr_k_in_bed(out), kinetics->order, 0, FBR_UNSET, 0};
    if (r.order != 1) {
        r.model = r.model->other_orders;
        r.k *= pow(out->heat.c_a0, r.order - 1);
    }
    r.k += fbr_activity(out) * fbr_given_or(kinetics->k_side, 0);
    return r;
}

static bool find_goal(const fbr_reactor *r, fbr_goal *goal) {
    const fbr_reactor_input *in = r->in;
    const fbr_reactor_size *size = &in->size;
    fbr_diagnosis *d = &r->out->diagnosis;
    if (fbr_is_set(size->conversion)) {
        const double x_eq = in->kinetics.x_eq;
        *goal = (fbr_goal){FBR_GOAL_EXTENT,
                           fbr_exponent_for(fbr_is_set(x_eq) ? size->conversion / x_eq : size->conversion)};
        return !(size->conversion >= x_eq) ||
               fbr_fail(d, FBR_UNREACHABLE, "the reaction stops at equilibrium; ask for a conversion below x_eq",
                        "conversion x_eq");
    }
    return fbr_goal_of_size(in, r->out, goal);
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
        out->size.conversion = x_eq * fbr_one_less_exp(top->extent);
        /* A conversion near 1 can be right while the little that is left has no sure digits. */
        out->unconverted = r->extent_error > r->model->accuracy ? FBR_UNSET : 1 - x_eq + x_eq * exp(-top->extent);
    }
    out->damkohler = fbr_damkohler(r, top->solids);
    if (in->freeboard_reaction) {
        report_freeboard(r, top);
    }
    fbr_report_inventory(in, top, out);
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
        out->conversion_limit = x_eq * fbr_one_less_exp(top->limit_extent);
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
        fbr_warn_of_clouds(bed, d);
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

bool fbr_solve_one_reaction(const fbr_reactor_input *in, bool is_whole, fbr_reactor_result *out) {
    fbr_diagnosis *d = &out->diagnosis;
    const fbr_bed_conventions usual = fbr_reactor_conventions(in);
    if (!fbr_find_rate_constant(in, in->bed.powder.rho_s, out) || !fbr_bed_prepare(&in->bed, &usual, &out->bed, d)) {
        return false;
    }
    fbr_feed_find(in, &out->bed, &out->heat, d);
    if (in->kinetics.order != 1 && !fbr_need(d, out->heat.c_a0, "c_a0")) {
        return false;
    }
    if (in->freeboard_reaction) {
        out->decay = fbr_thinning_rate(in->decay, out->bed.powder.d_p, out->bed.vessel.u_0, d);
    }
    fbr_reactor r = reactor_of(in, out);
    fbr_goal goal;
    fbr_bed_top top;
    if (!fbr_prepare_exchange(&r) || !find_goal(&r, &goal)) {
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
    return fbr_heat_find(in, fbr_heat_of_one_reaction(in, out), out) && finish(&r);
}

bool fbr_profile_one_reaction(const fbr_reactor_input *in, fbr_reactor_result *solved, fbr_profile_point *points,
                              size_t count) {
    fbr_reactor r = reactor_of(in, solved);
    if (!(in->axial ? fbr_profile_axial : r.model->profile)(&r, solved->size.height, points, count)) {
        return fbr_reactor_diverged(&r);
    }
    const double x_eq = fbr_given_or(in->kinetics.x_eq, 1);
    for (fbr_profile_point *p = points; p < points + count; p++) {
        p->c_b = 1 - x_eq + x_eq * p->c_b;
        p->c_c = 1 - x_eq + x_eq * p->c_c;
        p->c_e = 1 - x_eq + x_eq * p->c_e;
        p->conversion *= x_eq;
    }
    return true;
}
