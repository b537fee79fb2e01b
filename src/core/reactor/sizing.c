#include "core/reactor/sizing.h"

#include "core/reactor/products.h"
#include "core/reactor/regions.h"
#include "numeric/roots.h"

typedef struct {
    fbr_reactor *r;
    fbr_goal goal;
} search;

static double extent_shortfall(double height, void *context) {
    const search *s = context;
    const double extent = s->r->model->extent(s->r, height);
    if (isnan(extent)) {
        (void)fbr_reactor_diverged(s->r);
    }
    return extent - s->goal.value;
}

/* The height of a first-order plug-flow bed that holds these solids per bed volume. */
static double plug_height(const fbr_reactor *r, double extent, double solid_fraction) {
    return fmin(fmin(extent, 50) * r->out->bed.vessel.u_0 / (r->k * solid_fraction), 1e100);
}

static double rough_shortfall(double height, void *context) {
    const search *s = context;
    return s->r->model->rough_extent(s->r, height) - s->goal.value;
}

static double height_for_extent(fbr_reactor *r, double extent) {
    if (r->model->height) {
        return r->model->height(r, extent);
    }

    search s = {r, {FBR_GOAL_EXTENT, extent}};
    const double empty = extent_shortfall(0, &s);
    if (empty >= 0) {
        return empty == 0 ? 0 : INFINITY;
    }
    const double guess = fmax(plug_height(r, -empty, r->out->bed.bubble.f_total), 1e-200);
    const double rough =
        r->model->rough_extent ? fbr_root_of_rising((fbr_function){rough_shortfall, &s}, guess, 2, 1e-4) : NAN;
    const bool is_near = rough > 0 && isfinite(rough);
    const double height = fbr_root_of_rising((fbr_function){extent_shortfall, &s}, is_near ? rough : guess,
                                             is_near ? 1.01 : 2, r->model->accuracy / 30);
    /* Up to first order the extent grows at least as fast as the height, so its relative error bounds the height's. */
    return r->extent_error > r->model->accuracy * (r->order <= 1 ? extent : 1) && isfinite(height) ? NAN : height;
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

static bool place_bubbles(fbr_reactor *r, fbr_goal goal) {
    double height = goal.kind == FBR_GOAL_HEIGHT ? goal.value : 0;
    if (r->in->bed.bubble.growth != FBR_GROWTH_NONE && goal.kind != FBR_GOAL_HEIGHT && goal.value > 0) {
        search s = {r, goal};
        const double packing = 1 - r->out->bed.powder.eps_mf;
        const double guess =
            goal.kind == FBR_GOAL_SOLIDS ? goal.value / packing : fmin(plug_height(r, goal.value, packing), 1);
        if (!fbr_coupled_height((fbr_function){coupled_shortfall, &s}, guess, &height, &r->out->diagnosis)) {
            return false;
        }
    }
    return fbr_reactor_regions(r, height / 2);
}

bool fbr_size_uniform(fbr_reactor *r, fbr_goal goal, fbr_bed_top *top) {
    const fbr_bubble_properties *b = &r->out->bed.bubble;
    const bool is_extent = goal.kind == FBR_GOAL_EXTENT;
    if (is_extent && goal.value > 0 && r->k == 0) {
        return fbr_reactor_falls_short(r);
    }
    if (isinf(goal.value) && !r->model->height) {
        return fbr_fail(
            &r->out->diagnosis, FBR_NOT_CONVERGED,
            "this model does not converge on complete conversion; ask for less, such as 99.99%, or use the model kl",
            "model");
    }
    if (!place_bubbles(r, goal)) {
        return false;
    }
    if (is_extent) {
        top->extent = goal.value;
        top->height = goal.value == 0 && r->model->height ? 0 : height_for_extent(r, goal.value);
        if (isinf(top->height)) {
            return fbr_reactor_falls_short(r);
        }
    } else {
        top->height = goal.kind == FBR_GOAL_HEIGHT ? goal.value : goal.value / b->f_total;
        top->extent = r->model->extent(r, top->height);
    }
    top->solids = goal.kind == FBR_GOAL_SOLIDS ? goal.value : top->height * b->f_total;
    top->limit_extent = r->out->K_bc / b->u_b * top->height;
    top->yield = fbr_has_products(&r->in->kinetics) ? fbr_product_yield(r, top->height) : FBR_UNSET;
    return !isnan(top->height + top->extent) || fbr_reactor_diverged(r);
}
