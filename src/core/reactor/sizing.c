/* The one sizer: the shortest bed that meets a goal, for any model and any method. */
#include "core/reactor/reactor.h"

#include "core/bed/hydrodynamics.h"
#include "core/models/closed_forms.h"
#include "numeric/scan.h"
#include <string.h>

static const double ROUGHLY = 3e-4; /* how far a rough extent can be trusted */
static const double NEAR = 3e-3;    /* how closely rough beds are followed */

typedef struct {
    fbr_reactor *r;
    fbr_goal goal;
    fbr_bed_top *top;
    fbr_point last;  /* the last height whose extent was sure enough to take a slope from */
    bool is_passed;  /* some bed went beyond the goal */
    bool is_climbed; /* the search came up from a bed that was too short, and every bed on the way had a solution */
    size_t trials;
} search;

static bool does_more(const fbr_reactor *r) {
    return fbr_fail(&r->out->diagnosis, FBR_UNREACHABLE,
                    r->lean_height > 0
                        ? "the freeboard alone would convert more than this; ask for more, or shorten the freeboard"
                        : "more than this is converted with no bed at all; ask for more",
                    "conversion freeboard");
}

static bool has_inverse(const fbr_reactor *r) {
    return r->method->height || r->method->climbs_to_extent;
}

bool fbr_reach(fbr_reactor *r, fbr_goal goal, fbr_bed_top *top) {
    const fbr_bubble_properties *b = &r->out->bed.bubble;
    top->least_flow = top->most_flow = 1;
    top->has_overlap = top->is_unsure = false;
    if (goal.kind == FBR_GOAL_SOLIDS && !fbr_need(&r->out->diagnosis, b->f_total, "eps_mf delta")) {
        return false;
    }
    if (r->method->climb) {
        return r->method->climb(r, goal, top);
    }
    if (goal.kind == FBR_GOAL_EXTENT) {
        top->height = goal.value == 0 && (r->k == 0 || !(r->lean_height > 0)) ? 0 : r->method->height(r, goal.value);
        top->extent = goal.value;
    } else {
        top->height = goal.kind == FBR_GOAL_HEIGHT ? goal.value : goal.value / b->f_total;
        top->extent = r->method->extent(r, top->height);
    }
    if (top->height < 0 || isinf(top->height)) {
        return top->height < 0 ? does_more(r) : fbr_reactor_falls_short(r);
    }
    top->solids = top->height * b->f_total;
    top->limit_extent = r->out->K_bc / b->u_b * top->height;
    top->yield = fbr_has_products(&r->in->kinetics) ? fbr_product_yield(r, top->height) : FBR_UNSET;
    return !isnan(top->height + top->extent) || fbr_reactor_diverged(r);
}

/* A method that cannot always meet its accuracy is told how steep the extent is near its aim. */
static bool reach_height(search *s, double height) {
    fbr_reactor *r = s->r;
    r->aim = s->goal.value;
    const bool is_reached = fbr_reach(r, (fbr_goal){FBR_GOAL_HEIGHT, height}, s->top);
    const double extent = s->top->extent;
    r->aim = FBR_UNSET;
    if (is_reached && r->extent_error > 0 && fabs(extent - s->goal.value) < 0.1 * extent &&
        fabs(extent - s->last.y) > 4 * r->extent_error) {
        const double slope = (extent - s->last.y) / log(height / s->last.x);
        r->steepness = fabs(extent - s->last.y) < 0.2 * extent && slope > 0 ? slope / 2 : 0;
        s->last = (fbr_point){height, extent};
    }
    return is_reached;
}

/* Up to first order the extent grows at least as fast as the height, so its relative error bounds the height's. */
static bool is_height_sure(const fbr_reactor *r, double extent) {
    return r->extent_error <= 5 * r->method->accuracy * fmax(r->steepness, r->order <= 1 ? extent : 1);
}

static double height_for_solids(double height, void *context) {
    const search *s = context;
    return fbr_place(s->r, height / 2) ? s->goal.value / s->r->out->bed.bubble.f_total : NAN;
}

/* With the hydrodynamics of a bed of this height. Without an inverse, the extent is taken to grow in proportion. */
static double find_needed(search *s, double height) {
    fbr_reactor *r = s->r;
    fbr_clear_error(&r->out->diagnosis);
    if (!fbr_place(r, r->in->axial ? fmax(height / 2, fbr_lowest_bubble(&r->out->bed, r->in->bed.g)) : height / 2)) {
        return NAN;
    }
    if (s->goal.kind == FBR_GOAL_SOLIDS || has_inverse(r)) {
        if (fbr_reach(r, s->goal, s->top)) {
            return s->top->height;
        }
        s->is_passed = s->is_passed || s->top->height < 0;
        return r->out->diagnosis.status == FBR_UNREACHABLE && !(s->top->height < 0) ? INFINITY : NAN;
    }
    const double at_bottom = r->method->extent(r, 0);
    if (at_bottom > s->goal.value || (r->method->is_slow && height < 1e-9)) {
        s->is_passed = true;
        return does_more(r) ? 0 : NAN;
    }
    if (!reach_height(s, height)) {
        return NAN;
    }
    s->is_passed = s->is_passed || s->top->extent > s->goal.value;
    const double ratio = (s->goal.value - at_bottom) / (s->top->extent - at_bottom);
    return height * (ratio >= 0 ? fmin(fmax(ratio, 1e-3), 1e3) : 20);
}

static double height_needed(double height, void *context) {
    search *s = context;
    const double needed = find_needed(s, height);
    s->is_climbed = s->trials++ == 0 ? needed > height : s->is_climbed && !isnan(needed);
    return needed;
}

/* For a conversion, a first-order plug-flow bed is the guess where there is a k. */
static fbr_height_search search_of(search *s, double tallest) {
    const fbr_reactor *r = s->r;
    const fbr_bed_properties *bed = &r->out->bed;
    const double packing = 1 - fbr_given_or(bed->powder.eps_mf, 0.5);
    const double plug = fmin(s->goal.value, 50) * bed->vessel.u_0 / (r->k * packing);
    fbr_height_search found = {{height_needed, s}, s->goal.value / packing, 0, 1e-14};
    if (s->goal.kind == FBR_GOAL_EXTENT) {
        found.guess = r->model->is_ideal ? bed->vessel.flow / 100 : (plug > 1e-200 ? fmin(plug, 1) : 0.01);
    }
    found.highest = fmin(fmax(found.guess * (r->model->is_ideal ? 1e14 : 1e9), 1e3), 1e100);
    if (!r->model->is_ideal && s->goal.kind == FBR_GOAL_EXTENT) {
        found.highest = r->method->is_slow ? 1e4 : fmax(found.highest, fmin(1e9 * fbr_given_or(plug, 1), 1e100));
    }
    found.highest = tallest > 0 && s->goal.kind == FBR_GOAL_EXTENT && !r->model->is_ideal ? tallest : found.highest;
    found.tolerance =
        fmax(found.tolerance, r->method->accuracy / (r->method->is_slow && s->goal.kind == FBR_GOAL_SOLIDS ? 1 : 10));
    return found;
}

/* The last two rough beds of a search. */
typedef struct {
    search *s;
    size_t count;
    double heights[2];
    fbr_bed_top tops[2];
} rough_trail;

/* Bubbles that have stopped growing will be those of the answer, so that bed is solved well at once. */
static double rough_height_needed(double height, void *context) {
    rough_trail *t = context;
    fbr_reactor *r = t->s->r;
    r->is_rough = !(fbr_place(r, height / 2) && fbr_took(&r->out->diagnosis, FBR_BRANCH_GROWTH_STOPPED) &&
                    !r->model->depends_on_height && has_inverse(r));
    const double needed = height_needed(height, t->s);
    if (isfinite(needed) && r->is_rough && !(t->count > 0 && height == t->heights[(t->count - 1) % 2])) {
        t->heights[t->count % 2] = height;
        t->tops[t->count++ % 2] = *t->s->top;
    }
    r->is_rough = false;
    return needed;
}

/* The rough beds tell how the answer moves with the bubbles' height. So one good bed close to the answer can be moved
 * the rest of the way. */
static bool finish_by_slopes(const rough_trail *t, double *height) {
    search *s = t->s;
    fbr_bed_top *top = s->top;
    const fbr_bed_top *a = &t->tops[0];
    const fbr_bed_top *b = &t->tops[1];
    const double span = t->count >= 2 ? t->heights[1] - t->heights[0] : 0;
    const double slope = span != 0 ? (b->height - a->height) / span : NAN;
    if (!(s->goal.kind == FBR_GOAL_SOLIDS || has_inverse(s->r)) ||
        !(fabs(span) > 1e-4 * *height && fabs(span) < 0.1 * *height && slope < 0.7)) {
        return false;
    }
    *height = t->heights[1] + (b->height - t->heights[1]) / (1 - slope);
    const double shift = (height_needed(*height, s) - *height) / (1 - slope);
    const double part = shift / span;
    const size_t places = fbr_chemistry_of(s->r)->places;
    bool is_small = fabs(shift) < 1e-4 * *height && fabs(part) < 0.02;
    for (size_t k = 0; k < places; k++) {
        is_small = is_small && fabs(part * (b->amounts[k] - a->amounts[k])) <= 1e-3 * fabs(top->amounts[k]);
    }
    *height += isfinite(shift) ? shift : 0;
    for (size_t k = 0; is_small && k <= places; k++) {
        top->amounts[k] += part * (b->amounts[k] - a->amounts[k]);
    }
    if (is_small) {
        top->height = *height;
        top->solids += part * (b->solids - a->solids);
        top->yield += part * (b->yield - a->yield);
        top->extent += isfinite(top->extent) ? part * (b->extent - a->extent) : 0;
        top->bed_extent += part * (b->bed_extent - a->bed_extent);
    }
    return is_small;
}

static bool find_height(search *s, double tallest) {
    fbr_reactor *r = s->r;
    fbr_diagnosis *d = &r->out->diagnosis;
    fbr_height_search heights = search_of(s, tallest);
    if (s->goal.kind == FBR_GOAL_SOLIDS) {
        const fbr_height_search at_feed = {{height_for_solids, s}, heights.guess, heights.highest, 1e-14};
        heights.guess = fbr_least_height(&at_feed, d);
        if (!fbr_is_set(heights.guess) || !r->method->climb) {
            return fbr_is_set(heights.guess) && fbr_reach(r, s->goal, s->top);
        }
    }
    if (r->method->is_slow) {
        rough_trail trail = {.s = s};
        double rough =
            fbr_least_fixed_point((fbr_function){rough_height_needed, &trail}, heights.guess, heights.highest, NEAR);
        if (!(rough > 0 && rough < 1.01 * heights.highest)) {
            return fbr_is_set(fbr_scan_heights(&heights, d));
        }
        if (trail.count == 1 && fabs(rough / trail.heights[0] - 1) > 1e-4) {
            (void)rough_height_needed(rough, &trail);
        }
        if (finish_by_slopes(&trail, &rough)) {
            return true;
        }
        heights.guess = rough;
    }
    return fbr_is_set(fbr_least_height(&heights, d));
}

/* Does a shorter bed have more of anything that helps: solids that the gas meets early, or exchange? */
static bool is_richer(const fbr_zone *zone, double height, const fbr_zone *tall, double tall_height) {
    const double scale = zone->contact * height / (tall->contact * tall_height);
    double solids = zone->stream.solids;
    double tall_solids = tall->stream.solids;
    bool has_more = scale * solids > tall_solids;
    for (size_t i = 0; i < zone->count; i++) {
        solids += zone->behind[i].solids;
        tall_solids += tall->behind[i].solids;
        has_more =
            has_more || scale * solids > tall_solids || scale * zone->behind[i].exchange > tall->behind[i].exchange;
    }
    return has_more;
}

static double gain_of_bed(double height, void *context) {
    search *s = context;
    fbr_clear_error(&s->r->out->diagnosis);
    return fbr_place(s->r, height / 2) && reach_height(s, height) ? s->top->extent - s->goal.value : NAN;
}

/* One bubble for the whole bed can make a taller bed convert less. Gives a shorter one that converts more, if there is
 * one. */
static double better_height(fbr_reactor *r, const fbr_bed_top *top) {
    static const double parts[] = {0.03, 0.1, 0.35, 0.9};
    fbr_bed_top trial;
    search s = {.r = r, .goal = {FBR_GOAL_EXTENT, top->extent * (1 + 1e-9 + 3 * r->method->accuracy)}, .top = &trial};
    if (!(top->extent > 0 && top->extent < (r->method->is_slow ? 20 : FBR_NOTHING_LEFT) && top->height > 0)) {
        return FBR_UNSET;
    }
    if (!r->method->is_slow) {
        const fbr_scan scan = {.f = {gain_of_bed, &s},
                               .interval = {0, top->height},
                               .from = -7,
                               .to = 7,
                               .step = 1,
                               .tolerance = 1e-3,
                               .zero = INFINITY,
                               .wanted = 1};
        const fbr_point best = fbr_scan_roots(&scan).greatest;
        return best.y > 0 ? best.x : FBR_UNSET;
    }
    const fbr_zone tall = fbr_place(r, top->height / 2) ? r->model->zone(r) : (fbr_zone){.count = 0};
    double better = FBR_UNSET;
    r->is_rough = true;
    for (size_t i = 0; i < sizeof parts / sizeof *parts && !fbr_is_set(better); i++) {
        const double height = parts[i] * top->height;
        const fbr_zone zone = fbr_place(r, height / 2) ? r->model->zone(r) : tall;
        if (is_richer(&zone, height, &tall, top->height) && gain_of_bed(height, &s) > ROUGHLY * top->extent) {
            better = height;
        }
    }
    r->is_rough = false;
    return better;
}

/* A conversion that a shorter bed passes is met lower down too, unless those beds have no solution. */
static bool is_past_peak(search *s, double tallest) {
    fbr_reactor *r = s->r;
    const fbr_diagnosis before = r->out->diagnosis;
    const double error = r->extent_error;
    fbr_bed_top lower;
    search below = {r, s->goal, &lower, {0, 0}, false, false, 0};
    fbr_height_search heights = search_of(&below, tallest);
    heights.highest = better_height(r, s->top);
    const bool is_met_lower = fbr_is_set(heights.highest) && s->goal.kind == FBR_GOAL_EXTENT &&
                              fbr_is_set(fbr_scan_heights(&heights, &r->out->diagnosis));
    if (is_met_lower) {
        *s->top = lower;
    }
    const bool is_past = is_met_lower ? fbr_is_set(better_height(r, s->top)) : fbr_is_set(heights.highest);
    r->out->diagnosis = before;
    r->extent_error = error;
    r->out->network.z_stopped = r->out->network.conversion_max = FBR_UNSET;
    return is_past;
}

static double conversion_less_one(double height, void *context) {
    const double extent = gain_of_bed(height, context);
    return isinf(extent) ? -1e-300 : -exp(-extent);
}

/* The most that any bed converts. The search for it knows nothing of the goal. */
static bool tell_most(fbr_reactor *r, fbr_bed_top *top) {
    search s = {.r = r, .goal = {FBR_GOAL_EXTENT, 0}, .top = top};
    const fbr_height_search heights = search_of(&s, 0);
    const fbr_scan scan = {.f = {conversion_less_one, &s},
                           .interval = {0, INFINITY},
                           .from = log(heights.guess) - 3,
                           .to = log(heights.highest),
                           .step = 1,
                           .tolerance = 1e-3,
                           .wanted = 1};
    r->out->network.conversion_max = 1 + fbr_scan_roots(&scan).greatest.y;
    return fbr_reactions_fall_short(&r->out->diagnosis);
}

/* Always false. Where the search only ran out of heights, it has blamed the bubbles' growth. */
static bool explain_failure(const search *s, double tallest) {
    fbr_reactor *r = s->r;
    const fbr_diagnosis *d = &r->out->diagnosis;
    if (s->is_passed && (r->lean_height > 0 || d->status == FBR_UNREACHABLE)) {
        return does_more(r);
    }
    if (d->status != FBR_UNREACHABLE || s->goal.kind != FBR_GOAL_EXTENT || strcmp(d->about, "feed_rate") == 0) {
        return false;
    }
    if (r->in->network && tallest == 0) {
        return tell_most(r, s->top);
    }
    return r->out->bed.bubble.growth == FBR_GROWTH_NONE && fbr_reactor_falls_short(r);
}

static bool size_directly(fbr_reactor *r, fbr_goal goal, fbr_bed_top *top) {
    const double z = goal.kind == FBR_GOAL_HEIGHT ? goal.value / 2 : 0;
    if (goal.kind == FBR_GOAL_EXTENT && r->solver && r->method->extent(r, 0) > goal.value) {
        return does_more(r);
    }
    return fbr_place(r, r->in->axial ? fbr_lowest_bubble(&r->out->bed, r->in->bed.g) : z) && fbr_reach(r, goal, top);
}

bool fbr_size_bed(fbr_reactor *r, fbr_goal goal, double tallest, fbr_bed_top *top) {
    search s = {.r = r, .goal = goal, .top = top};
    const bool is_extent = goal.kind == FBR_GOAL_EXTENT;
    top->height = 0;
    if (is_extent && goal.value > 0 && r->k == 0) {
        return fbr_reactor_falls_short(r);
    }
    if (isinf(goal.value) && (!has_inverse(r) || r->solver)) {
        return fbr_fail(&r->out->diagnosis, FBR_NOT_CONVERGED,
                        "this model does not converge on complete conversion; ask for less, or use the model kl",
                        "model");
    }
    const bool is_empty =
        goal.value == 0 &&
        (!is_extent || has_inverse(r) || (size_directly(r, (fbr_goal){FBR_GOAL_HEIGHT, 0}, top) && top->extent == 0));
    if (is_empty || goal.kind == FBR_GOAL_HEIGHT || (!fbr_depends_on_height(r) && (!is_extent || has_inverse(r)))) {
        if (!size_directly(r, is_empty && !has_inverse(r) ? (fbr_goal){FBR_GOAL_HEIGHT, 0} : goal, top)) {
            return false;
        }
    } else if (!find_height(&s, tallest)) {
        return explain_failure(&s, tallest);
    } else if (is_extent && !is_height_sure(r, goal.value)) {
        return fbr_reactor_diverged(r);
    }
    /* A climb stops at the first bed that meets the goal, so no shorter one converts more. */
    const bool is_past = r->out->bed.bubble.growth != FBR_GROWTH_NONE && !r->in->axial &&
                         (is_extent ? !s.is_climbed : tallest == 0) && is_past_peak(&s, tallest);
    fbr_warn_if(&r->out->diagnosis, is_past, FBR_WARN_PAST_PEAK);
    fbr_warn_if(&r->out->diagnosis, top->is_unsure, FBR_WARN_SEVERAL_ROOTS);
    top->solids = goal.kind == FBR_GOAL_SOLIDS ? goal.value : top->solids;
    top->extent = is_extent ? goal.value : top->extent;
    if (!r->solver && !r->in->axial && !fbr_depends_on_height(r)) {
        return true;
    }
    return fbr_place(r, r->in->axial && top->height == 0 ? fbr_lowest_bubble(&r->out->bed, r->in->bed.g)
                                                         : top->height / 2);
}
