#include "core/reactor/reactor.h"

#include "core/bed/bed.h"
#include "core/common/check.h"
#include "core/models/model.h"
#include "core/properties/gas.h"
#include "numeric/calculus.h"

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
                               .stages = 1,
                               .activity = 1,
                               .regeneration = {FBR_UNSET, FBR_UNSET, FBR_UNSET, FBR_UNSET},
                               .production = FBR_UNSET,
                               .htu = FBR_UNSET,
                               .htu_factor = 1,
                               .eps = FBR_UNSET,
                               .volume = FBR_UNSET,
                               .solids = {FBR_UNSET, FBR_UNSET, FBR_UNSET, {0}}};
}

/* The network's arrays are large, and have no meaning until it fills them. */
void fbr_reactor_begin(fbr_reactor_result *out) {
    memset(&out->bed, 0xff, offsetof(fbr_reactor_result, network.reactions) - offsetof(fbr_reactor_result, bed));
    memset(&out->bed_density, 0xff, sizeof *out - offsetof(fbr_reactor_result, bed_density));
    fbr_diagnosis_begin(&out->diagnosis);
    out->is_range_cut = false;
    out->network.lacking = NULL;
    fbr_bed_begin(&out->bed);
    out->kce_velocity = FBR_KCE_DEFAULT;
    out->limiting_step = FBR_LIMIT_UNKNOWN;
    out->network.culprit = NULL;
    out->network.species_count = out->network.reaction_count = out->network.reactant = out->network.product = 0;
}

typedef struct {
    const fbr_reactor_input *in;
    fbr_scope scope;
    fbr_reactor_result *out;
} task;

/* The result has just been begun. */
static bool solve_at_activity(const task *t, double activity) {
    if (activity != 1 || t->in->network || fbr_is_set(t->in->regeneration.k_decay)) {
        t->out->activity = activity;
    }
    return fbr_is_ideal(t->in) && !t->in->network ? fbr_solve_ideal(t->in, t->out)
                                                  : fbr_solve_bed(t->in, t->scope, t->out);
}

/* What each kg in the bed adds to 1/activity while it waits to be regenerated, and then for being so only in part. */
static double loss_in_bed(const fbr_regeneration *r) {
    return r->k_decay / r->circulation;
}

static double loss_in_regenerator(const fbr_regeneration *r) {
    return fbr_given_or(r->k_decay / (r->k_regen * r->weight_regen), 0);
}

/* 1/activity of the bed that a catalyst of this 1/activity calls for. */
static double slowness_of_bed(double slowness, void *context) {
    const task *t = context;
    const fbr_regeneration *r = &t->in->regeneration;
    fbr_reactor_begin(t->out);
    if (!solve_at_activity(t, 1 / slowness) || !fbr_need(&t->out->diagnosis, t->out->size.weight, "rho_s d_t")) {
        return NAN;
    }
    return 1 + (loss_in_bed(r) + loss_in_regenerator(r)) * t->out->size.weight;
}

static double accuracy_of(const fbr_reactor_input *in) {
    const fbr_flow_model *model = fbr_model_of(in->model);
    const fbr_method *method = model->closed_form ? model->closed_form(in) : NULL;
    const bool is_formula = method ? method->accuracy == 0 : model->is_ideal && !in->network;
    return is_formula ? 1e-12 : 1e-7;
}

/* `out` holds a bed whose catalyst is all but dead. Its weight times its activity is then the least that does the work.
 */
static bool refuse_circulation(const task *t) {
    const fbr_regeneration *r = &t->in->regeneration;
    fbr_reactor_result *out = t->out;
    const double room = 1 / (out->size.weight * out->activity) - loss_in_regenerator(r);
    if (room <= 0) {
        return fbr_fail(&out->diagnosis, FBR_UNREACHABLE,
                        "the regenerator cannot restore the catalyst as fast as this "
                        "conversion spends it, at any circulation; enlarge it",
                        "conversion k_regen weight_regen");
    }
    out->circulation_min = r->k_decay / room;
    return fbr_fail(&out->diagnosis, FBR_UNREACHABLE,
                    "a larger bed would only hold more spent catalyst; raise the circulation",
                    "conversion circulation circulation_min");
}

static bool solve_with_decay(task *t) {
    const fbr_reactor_input *in = t->in;
    if (!fbr_is_set(in->regeneration.k_decay)) {
        return solve_at_activity(t, in->activity);
    }
    if (isnan(slowness_of_bed(1, t))) {
        return false;
    }
    /* For a given size the first step lands on the answer, however far that is. */
    const double highest = fbr_is_set(in->size.conversion) ? 1e6 : FBR_HUGE;
    const double slowness = fbr_fixed_point((fbr_function){slowness_of_bed, t}, 1, highest, accuracy_of(in));
    if (isinf(slowness)) {
        return refuse_circulation(t);
    }
    return t->out->diagnosis.status == FBR_OK &&
           (isfinite(slowness) || fbr_fail(&t->out->diagnosis, FBR_NOT_CONVERGED,
                                           "the activity and the weight did not settle; "
                                           "raise the circulation",
                                           "circulation"));
}

typedef struct {
    fbr_reactor_input trial;
    task task;
    bool has_solved;
} flow_search;

/* The flow that would make the production at the yield of this one. It at most doubles, so as to pass no answer. */
static double flow_needed(double flow, void *context) {
    flow_search *s = context;
    s->trial.bed.vessel.flow = flow;
    fbr_reactor_begin(s->task.out);
    if (!solve_with_decay(&s->task)) {
        return NAN;
    }
    s->has_solved = true;
    return flow * fmin(s->trial.production / s->task.out->heat.production, 2);
}

static bool solve_for_production(const task *t) {
    fbr_diagnosis *d = &t->out->diagnosis;
    flow_search s = {*t->in, {&s.trial, t->scope, t->out}, false};

    s.trial.bed.vessel.flow = 1;
    if (!fbr_find_ideal_feed(&s.trial, t->out) || !fbr_need(d, t->out->heat.c_a0, "c_a0")) {
        return false;
    }
    /* A network may make several moles of product from one of reactant. */
    const double at_full_yield = t->in->production / t->out->heat.c_a0;
    const double least = at_full_yield / (t->in->network ? 8 : 1);
    if (isfinite(fbr_fixed_point((fbr_function){flow_needed, &s}, least, 1e7 * least, accuracy_of(t->in)))) {
        return true;
    }
    if (!s.has_solved && isnan(flow_needed(at_full_yield, &s))) {
        return false;
    }
    return fbr_fail(d, FBR_UNREACHABLE, "no flow through this bed makes so much; enlarge the vessel or the bed",
                    "production");
}

fbr_status fbr_reactor_solve_within(const fbr_reactor_input *in, fbr_scope scope, fbr_reactor_result *out) {
    fbr_reactor_input room;
    in = fbr_with_book_growth(in, &room);
    task t = {in, scope, out};
    fbr_reactor_begin(out);
    if (fbr_reactor_check_rules(in, &out->diagnosis)) {
        (void)(fbr_is_set(in->production) ? solve_for_production(&t) : solve_with_decay(&t));
    }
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

fbr_status fbr_clear_points(fbr_profile_point *points, size_t count, double height) {
    for (size_t i = 0; i < count; i++) {
        const double z = points[i].z;
        if (!(z >= (i > 0 ? points[i - 1].z : 0) && z <= height)) {
            return FBR_BAD_INPUT;
        }
        memset(&points[i], 0xff, sizeof points[i]);
        points[i].z = z;
    }
    return FBR_OK;
}

fbr_status fbr_reactor_profile(const fbr_reactor_input *in, const fbr_reactor_result *solved, fbr_profile_point *points,
                               size_t count) {
    fbr_reactor_input room;
    in = fbr_with_book_growth(in, &room);
    if (solved->diagnosis.status != FBR_OK || !fbr_is_set(solved->size.height)) {
        return solved->diagnosis.status != FBR_OK ? solved->diagnosis.status : FBR_UNSUPPORTED;
    }
    if (fbr_clear_points(points, count, solved->size.height) != FBR_OK) {
        return FBR_BAD_INPUT;
    }
    fbr_reactor_result scratch = *solved;
    return fbr_profile_bed(in, &scratch, points, count) ? FBR_OK : scratch.diagnosis.status;
}
