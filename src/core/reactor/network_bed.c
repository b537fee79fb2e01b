#include "core/reactor/network_bed.h"

#include "core/bed/bed.h"
#include "core/models/regions.h"
#include "core/network/three_regions.h"
#include "core/reactor/axial.h"
#include "core/reactor/sizing.h"
#include "numeric/calculus.h"

static const fbr_reactor_model THREE_REGIONS = {.regions = FBR_REGIONS_THREE};

static const double BARELY_FLUIDIZED = 1 + 1e-6; /* u over u_mf, where the bed counts as stopped */

typedef struct {
    fbr_three_regions regions; /* first, so that it leads back to its bed */
    fbr_chemistry *chemistry;
    fbr_reactor at_feed; /* the caller's, at the feed's velocity */
    fbr_reactor local;   /* at the local velocity, where the clouds may come to overlap */
    fbr_reactor_input local_input;
    fbr_reactor_result local_result;
    fbr_march_goal goal;
    double z_bubble;       /* m: where the one bubble is taken; if axial, the lowest bubble */
    double lowest_overlap; /* m, of the heights that were found to have no emulsion */
    double marched_d_b;    /* of the march that stands; unset if none does */
    bool has_failed;       /* for a cause that no other height of the bubble would mend */
} network_bed;

static bool find_local_bed(fbr_three_regions *self, double z, double flow_ratio, fbr_local_bed *local) {
    network_bed *b = (network_bed *)self;
    fbr_reactor_result *out = &b->local_result;
    const double u_0 = b->at_feed.out->bed.vessel.u_0;
    const double u = u_0 * fmax(flow_ratio, b->goal.least_flow);
    out->bed.vessel.u_0 = u;
    if (!fbr_reactor_regions(&b->local, b->at_feed.in->axial ? fmax(z, b->z_bubble) : b->z_bubble)) {
        return fbr_fail(&b->at_feed.out->diagnosis, out->diagnosis.status, out->diagnosis.reason, out->diagnosis.about);
    }
    if (fbr_took(&out->diagnosis, FBR_BRANCH_NO_EMULSION)) {
        b->lowest_overlap = fmin(b->lowest_overlap, z);
    }
    *local = (fbr_local_bed){
        u / (u_0 * out->bed.bubble.u_b), fbr_solids_split_of(out), {out->K_bc, out->K_ce}, out->bed.bubble.f_total};
    return true;
}

static void begin(network_bed *b, const fbr_reactor_input *in, fbr_chemistry *c, double catalyst_per_volume,
                  fbr_reactor_result *out) {
    const double least_flow = fmin(BARELY_FLUIDIZED * out->bed.powder.u_mf / out->bed.vessel.u_0, 1 - 1e-9);
    b->regions.find_bed = find_local_bed;
    b->regions.rate_scale = catalyst_per_volume / c->setting.concentration;
    b->chemistry = c;
    b->local_input = *in;
    b->local_input.axial = true;
    b->local_result = *out;
    b->at_feed = (fbr_reactor){.in = in, .out = out, .model = &THREE_REGIONS};
    b->local = (fbr_reactor){.in = &b->local_input, .out = &b->local_result, .model = &THREE_REGIONS};
    b->goal = (fbr_march_goal){FBR_TALLEST, FBR_UNSET, FBR_UNSET, fbr_is_set(out->bed.powder.u_mf) ? least_flow : 1e-6,
                               false};
    b->z_bubble = in->axial ? fbr_lowest_bubble(&b->at_feed) : 0;
    b->lowest_overlap = INFINITY;
    b->marched_d_b = FBR_UNSET;
    b->has_failed = false;
}

static bool march(network_bed *b, fbr_diagnosis *d) {
    fbr_march *m = &b->regions.march;
    b->lowest_overlap = INFINITY;
    const fbr_march_outcome outcome =
        fbr_three_regions_start(&b->regions, b->chemistry, d) ? fbr_march_to(m, b->goal, d) : FBR_MARCH_FAILED;
    fbr_march_end(m);
    if (outcome == FBR_MARCH_AT_LEAST_FLOW) {
        b->at_feed.out->network.z_stopped = m->x;
        return fbr_fail(d, FBR_NOT_FLUIDIZED,
                        "the reactions use up so much gas that the bed is no longer fluidized from this height up",
                        "z_stopped u_0 u_mf");
    }
    if (outcome == FBR_MARCH_AT_END && fbr_is_set(b->goal.conversion)) {
        return fbr_march_falls_short(m, d);
    }
    if (outcome == FBR_MARCH_AT_END && fbr_is_set(b->goal.catalyst)) {
        return fbr_fail(d, FBR_OVERFLOW, "the bed would be absurdly tall; check the units of its size and its vessel",
                        "weight d_t");
    }
    return outcome != FBR_MARCH_FAILED;
}

/* The height that meets the goal, with the bubble of a bed of this height. */
static double height_needed(double height, void *context) {
    network_bed *b = context;
    fbr_reactor_result *out = b->at_feed.out;
    if (b->has_failed) {
        return NAN;
    }
    fbr_clear_error(&out->diagnosis);
    b->z_bubble = height / 2;
    if (!fbr_reactor_regions(&b->at_feed, b->z_bubble)) {
        return NAN;
    }
    if (out->bed.bubble.d_b != b->marched_d_b) {
        b->has_failed = !march(b, &out->diagnosis);
        b->marched_d_b = out->bed.bubble.d_b;
    }
    return b->has_failed ? NAN : b->regions.march.x;
}

static bool march_with_coupled_bubble(network_bed *b) {
    fbr_diagnosis *d = &b->at_feed.out->diagnosis;
    const double height =
        fbr_fixed_point((fbr_function){height_needed, b}, fbr_given_or(b->goal.catalyst, 1e-4), 1e4, 1e-7);
    if (isfinite(height) || d->status != FBR_OK) {
        return d->status == FBR_OK;
    }
    return fbr_fail(d, FBR_UNREACHABLE, "the bubbles grow so fast that no height reaches this size", "growth");
}

/* One bubble for the whole bed can make a taller bed convert less. A few shorter ones are tried. */
static bool is_past_peak(network_bed *b, const fbr_reactor_result *out, double conversion) {
    static const double parts[] = {0.97, 0.4, 0.1};
    fbr_reactor_result scratch = *out;
    b->at_feed.out = &scratch;
    b->goal.catalyst = FBR_UNSET;
    bool is_past = false;
    for (size_t i = 0; i < sizeof parts / sizeof *parts && !is_past; i++) {
        b->goal.end = parts[i] * out->size.height;
        b->z_bubble = b->goal.end / 2;
        is_past = fbr_reactor_regions(&b->at_feed, b->z_bubble) && scratch.bed.bubble.d_b < out->bed.bubble.d_b &&
                  march(b, &scratch.diagnosis) &&
                  fbr_conversion_in(b->chemistry, b->regions.march.state) > conversion + 1e-6 * fabs(conversion);
    }
    b->at_feed.out = NULL;
    return is_past;
}

static bool find_goal(network_bed *b) {
    const fbr_reactor_input *in = b->at_feed.in;
    fbr_goal size;
    if (fbr_is_set(in->size.conversion)) {
        b->goal.conversion = in->size.conversion;
        b->goal.stops_when_steady = true;
        return true;
    }
    if (!fbr_goal_of_size(in, b->at_feed.out, &size)) {
        return false;
    }
    *(size.kind == FBR_GOAL_HEIGHT ? &b->goal.end : &b->goal.catalyst) = size.value;
    return true;
}

static bool reach_goal(network_bed *b) {
    const fbr_reactor_input *in = b->at_feed.in;
    fbr_diagnosis *d = &b->at_feed.out->diagnosis;
    const bool has_one_bubble = in->bed.bubble.growth != FBR_GROWTH_NONE && !in->axial;
    if (has_one_bubble && (b->goal.catalyst > 0 || b->goal.conversion > 0)) {
        return march_with_coupled_bubble(b);
    }
    if (in->axial) {
        const fbr_march *m = &b->regions.march;
        return march(b, d) && fbr_reactor_regions(&b->at_feed, m->x > 0 ? m->x / 2 : b->z_bubble);
    }
    b->z_bubble = fbr_given_or(in->size.height, 0) / 2;
    return fbr_reactor_regions(&b->at_feed, b->z_bubble) &&
           (!fbr_is_set(b->goal.catalyst) || fbr_need(d, b->at_feed.out->bed.bubble.f_total, "eps_mf delta")) &&
           march(b, d);
}

bool fbr_size_network_bed(const fbr_reactor_input *in, fbr_chemistry *c, double catalyst_per_volume,
                          double state[FBR_MAX_STATE], fbr_reactor_result *out) {
    network_bed b;
    fbr_diagnosis *d = &out->diagnosis;
    if (!fbr_prepare_exchange(&(fbr_reactor){.in = in, .out = out, .model = &THREE_REGIONS})) {
        return false;
    }
    begin(&b, in, c, catalyst_per_volume, out);
    if (!find_goal(&b) || !reach_goal(&b)) {
        return false;
    }
    const fbr_march *m = &b.regions.march;
    const double solids = fbr_is_set(out->bed.bubble.f_total) ? m->state[fbr_catalyst_place(c)] : FBR_UNSET;
    memcpy(state, m->state, sizeof m->state);
    fbr_report_inventory(in, &(fbr_bed_top){.height = m->x, .solids = fbr_given_or(b.goal.catalyst, solids)}, out);
    fbr_warn_if(d, b.lowest_overlap <= m->x, FBR_WARN_CLOUDS_OVERLAP);
    fbr_warn_of_clouds(&out->bed, d);
    if (in->bed.bubble.growth != FBR_GROWTH_NONE && !in->axial && !fbr_is_set(in->size.conversion)) {
        fbr_warn_if(d, is_past_peak(&b, out, fbr_conversion_in(c, state)), FBR_WARN_PAST_PEAK);
    }
    return true;
}

static void take_point(const network_bed *b, fbr_profile_point *p) {
    const fbr_chemistry *c = b->chemistry;
    const fbr_network_result *out = c->out;
    const double *state = b->regions.march.state;
    const double *flows = p->z > 0 ? state : c->feed;
    const double total = fbr_total_flow(c, flows);
    const double fed = c->feed[c->reactant];
    for (size_t i = 0; i < out->species_count; i++) {
        p->y[i] = fbr_is_set(out->species[i].y_feed) ? 0 : FBR_UNSET;
    }
    for (size_t k = 0; k < c->count; k++) {
        p->y[c->species[k]] = flows[k] / total;
    }
    p->c_b = flows[c->reactant] / total / fed;
    p->c_c = state[fbr_cloud_place(c) + c->reactant] / fed;
    p->c_e = state[fbr_emulsion_place(c) + c->reactant] / fed;
    p->conversion = fbr_conversion_in(c, flows);
    const double made = p->y[out->product] * total - out->species[out->product].y_feed;
    p->yield = made >= 0 ? made / fed : FBR_UNSET;
}

bool fbr_profile_network_bed(const fbr_reactor_input *in, fbr_chemistry *c, double catalyst_per_volume,
                             fbr_reactor_result *solved, fbr_profile_point *points, size_t count) {
    const double settled = 1e-8; /* m, by which the regions have left the feed's state behind */
    const double height = fmax(solved->size.height, settled);
    fbr_diagnosis *d = &solved->diagnosis;
    network_bed b;
    begin(&b, in, c, catalyst_per_volume, solved);
    b.z_bubble = in->axial ? b.z_bubble : fbr_given_or(solved->bed.bubble.z_bubble, 0);
    bool is_found = fbr_three_regions_start(&b.regions, c, d);
    for (fbr_profile_point *p = points; is_found && p < points + count; p++) {
        is_found = fbr_march_sample(&b.regions.march, fmax(p->z, settled), height, d) &&
                   (!in->axial || fbr_reactor_regions(&b.at_feed, fmax(p->z, b.z_bubble)));
        take_point(&b, p);
        p->d_b = in->axial ? solved->bed.bubble.d_b : FBR_UNSET;
    }
    fbr_march_end(&b.regions.march);
    return is_found;
}
