#include "core/reactor/sizing.h"

#include "core/bed/inventory.h"
#include "core/models/products.h"
#include "core/models/regions.h"
#include "numeric/calculus.h"
#include "numeric/scan.h"

typedef struct {
    fbr_reactor *r;
    fbr_goal goal;
    fbr_point last; /* the last height whose extent was sure enough to take a slope from */
} search;

static double extent_shortfall(double height, void *context) {
    search *s = context;
    fbr_reactor *r = s->r;
    r->aim = s->goal.value;
    const double extent = r->model->extent(r, height);
    const double shortfall = extent - r->aim;
    r->aim = FBR_UNSET;
    if (isnan(extent)) {
        (void)fbr_reactor_diverged(r);
    }
    if (r->extent_error > 0 && fabs(shortfall) < 0.1 * extent && fabs(extent - s->last.y) > 4 * r->extent_error) {
        const double slope = (extent - s->last.y) / log(height / s->last.x);
        r->steepness = fabs(extent - s->last.y) < 0.2 * extent && slope > 0 ? slope / 2 : 0;
        s->last = (fbr_point){height, extent};
    }
    const double allowed = r->model->accuracy * fmax(r->steepness, fmin(extent, 1));
    return r->extent_error > 0 && fabs(shortfall) < allowed / 10 ? 0 : shortfall;
}

/* Up to first order the extent grows at least as fast as the height, so its relative error bounds the height's. */
static bool is_height_sure(const fbr_reactor *r, double extent) {
    return r->extent_error <= 5 * r->model->accuracy * fmax(r->steepness, r->order <= 1 ? extent : 1);
}

/* The height of a first-order plug-flow bed that holds these solids per bed volume. */
static double plug_height(const fbr_reactor *r, double extent, double solid_fraction) {
    return fmin(fmin(extent, 50) * r->out->bed.vessel.u_0 / (r->k * solid_fraction), 1e100);
}

static double height_for_extent(fbr_reactor *r, double extent) {
    if (r->model->height) {
        return r->model->height(r, extent);
    }

    search s = {r, {FBR_GOAL_EXTENT, extent}, {0, 0}};
    const double empty = extent_shortfall(0, &s);
    if (empty >= 0) {
        return empty == 0 ? 0 : INFINITY;
    }
    const double guess = fmax(plug_height(r, -empty, r->out->bed.bubble.f_total), 1e-200);
    const double height = fbr_root_of_rising((fbr_function){extent_shortfall, &s}, guess, 2, r->model->accuracy / 30);
    return is_height_sure(r, extent) || !isfinite(height) ? height : NAN;
}

static double coupled_shortfall(double height, void *context) {
    const search *s = context;
    if (!fbr_reactor_regions(s->r, height / 2)) {
        return NAN;
    }
    if (s->goal.kind == FBR_GOAL_SOLIDS) {
        return height * s->r->out->bed.bubble.f_total - s->goal.value;
    }
    /* Complete conversion is a plateau in the extent, but a plain crossing in the height. */
    return isinf(s->goal.value) ? height / s->r->model->height(s->r, INFINITY) - 1 : extent_shortfall(height, context);
}

static bool freeboard_does_more(const fbr_reactor *r) {
    return fbr_fail(&r->out->diagnosis, FBR_UNREACHABLE,
                    "the freeboard alone would convert more than this; ask for more, or shorten the freeboard",
                    "conversion freeboard");
}

/* Does the lowest bed that has a solution pass the goal already? */
static bool is_passed_at_once(search *s, double guess) {
    const fbr_diagnosis cause = s->r->out->diagnosis;
    double shortfall = NAN;
    for (int i = 0; i < 30 && isnan(shortfall); i++) {
        shortfall = coupled_shortfall(ldexp(guess, i), s);
    }
    s->r->out->diagnosis = cause;
    return shortfall > 0;
}

/* With growing bubbles this also finds the height; else that is left unset, unless it is given. */
static bool place_bubbles(fbr_reactor *r, fbr_goal goal, double *height) {
    *height = goal.kind == FBR_GOAL_HEIGHT ? goal.value : FBR_UNSET;
    if (r->in->bed.bubble.growth != FBR_GROWTH_NONE && goal.kind != FBR_GOAL_HEIGHT && goal.value > 0) {
        search s = {r, goal, {0, 0}};
        const double packing = 1 - fbr_given_or(r->out->bed.powder.eps_mf, 0.5);
        const double guess =
            goal.kind == FBR_GOAL_SOLIDS ? goal.value / packing : fmin(plug_height(r, goal.value, packing), 1);
        if (!fbr_coupled_height((fbr_function){coupled_shortfall, &s}, guess, height, &r->out->diagnosis)) {
            return r->in->freeboard_reaction && goal.kind == FBR_GOAL_EXTENT && is_passed_at_once(&s, guess) &&
                   freeboard_does_more(r);
        }
    }
    return fbr_reactor_regions(r, fbr_given_or(*height, 0) / 2);
}

/* top->height is set already if the bubbles grow. */
static bool size_for_extent(fbr_reactor *r, double extent, fbr_bed_top *top) {
    top->extent = extent;
    if (extent == 0 && r->model->height && !r->in->freeboard_reaction) {
        top->height = 0;
    } else if (!fbr_is_set(top->height) || r->model->height) {
        top->height = height_for_extent(r, extent);
    } else if (!is_height_sure(r, extent)) {
        return fbr_reactor_diverged(r);
    }
    if (top->height < 0) {
        return freeboard_does_more(r);
    }
    return !isinf(top->height) || fbr_reactor_falls_short(r);
}

static bool rate_given_size(fbr_reactor *r, fbr_goal goal, fbr_bed_top *top) {
    top->height = goal.kind == FBR_GOAL_HEIGHT ? goal.value : goal.value / r->out->bed.bubble.f_total;
    if (!fbr_need(&r->out->diagnosis, top->height, "eps_mf delta")) {
        return false;
    }
    top->extent = r->model->extent(r, top->height);
    return true;
}

bool fbr_size_uniform(fbr_reactor *r, fbr_goal goal, fbr_bed_top *top) {
    const fbr_bubble_properties *b = &r->out->bed.bubble;
    const bool is_extent = goal.kind == FBR_GOAL_EXTENT;
    if (is_extent && goal.value > 0 && r->k == 0) {
        return fbr_reactor_falls_short(r);
    }
    if (isinf(goal.value) && !r->model->height) {
        return fbr_fail(&r->out->diagnosis, FBR_NOT_CONVERGED,
                        "this model does not converge on complete conversion; ask for less, or use the model kl",
                        "model");
    }
    if (!place_bubbles(r, goal, &top->height) ||
        !(is_extent ? size_for_extent(r, goal.value, top) : rate_given_size(r, goal, top))) {
        return false;
    }
    top->solids = goal.kind == FBR_GOAL_SOLIDS ? goal.value : top->height * b->f_total;
    top->limit_extent = r->out->K_bc / b->u_b * top->height;
    top->yield = fbr_has_products(&r->in->kinetics) ? fbr_product_yield(r, top->height) : FBR_UNSET;
    return !isnan(top->height + top->extent) || fbr_reactor_diverged(r);
}

static double gain_of_shorter_bed(double height, void *context) {
    search *s = context;
    fbr_clear_error(&s->r->out->diagnosis);
    if (!fbr_reactor_regions(s->r, height / 2)) {
        return NAN;
    }
    return s->r->model->extent(s->r, height) - s->goal.value;
}

bool fbr_is_past_peak(const fbr_reactor *r, const fbr_bed_top *top) {
    if (!(top->extent > 0 && top->extent < FBR_NOTHING_LEFT && top->height > 0)) {
        return false;
    }
    fbr_reactor_result scratch = *r->out;
    fbr_reactor trial = *r;
    trial.out = &scratch;
    trial.aim = top->extent * (1 + 1e-9 + 3 * r->model->accuracy);
    search s = {&trial, {FBR_GOAL_EXTENT, trial.aim}, {0, 0}};
    const fbr_scan scan = {.f = {gain_of_shorter_bed, &s},
                           .interval = {0, top->height},
                           .from = -7,
                           .to = 7,
                           .step = 1,
                           .tolerance = 1e-3,
                           .zero = INFINITY,
                           .wanted = 1};
    return fbr_scan_roots(&scan).greatest.y > 0;
}

static fbr_inventory inventory_of(const fbr_reactor_size *size) {
    return (fbr_inventory){size->weight, size->height_mf, size->height_settled, size->height};
}

bool fbr_goal_of_size(const fbr_reactor_input *in, fbr_reactor_result *out, fbr_goal *goal) {
    const fbr_reactor_size *size = &in->size;
    if (fbr_is_set(size->height)) {
        *goal = (fbr_goal){FBR_GOAL_HEIGHT, size->height};
        return true;
    }
    *goal =
        (fbr_goal){FBR_GOAL_SOLIDS, fbr_solids_of(inventory_of(size), fbr_packing_of(&in->bed, &out->bed, in->eps_m))};
    if (fbr_is_set(size->weight)) {
        return fbr_need(&out->diagnosis, goal->value, "rho_s d_t");
    }
    return fbr_need(&out->diagnosis, goal->value, fbr_is_set(size->height_mf) ? "eps_mf" : "eps_m");
}

void fbr_report_inventory(const fbr_reactor_input *in, const fbr_bed_top *top, fbr_reactor_result *out) {
    const fbr_inventory held =
        fbr_inventory_of(inventory_of(&in->size), top->solids, fbr_packing_of(&in->bed, &out->bed, in->eps_m));
    out->solids = top->solids;
    out->size = (fbr_reactor_size){out->size.conversion, top->height, held.weight, held.height_mf, held.height_settled};
    out->pressure_drop = top->solids * fbr_specific_weight(&in->bed, &out->bed);
}
