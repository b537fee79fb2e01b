/* After the mole fractions of the cloud, and of the emulsion, comes that region's outward bulk flow v, in 1/s. As an
 * unknown of its own it stays smooth where fast rates are not. */
#include "core/network/three_regions.h"

#include "core/common/check.h"

static const double TOLERANCE = 1e-8;

/* The balances as they are being written. All terms are in 1/s, until the end. */
typedef struct {
    size_t count, size;
    const double *state;
    double total; /* of the flows in the bubbles */
    double *f, *jacobian;
} balances;

static double *row_of(const balances *b, size_t place) {
    return b->jacobian + place * b->size;
}

/* Adds what a region's solids make to its own balances and to the heat, and the moles to each bulk flow that carries
 * them. */
static void add_reaction(const balances *b, const fbr_sources *s, size_t region, double solids, size_t first_flow) {
    const size_t last_flow = region + b->count;
    for (size_t i = 0; i <= b->count; i++) {
        const size_t place = i < b->count ? region + i : b->count;
        double *row = row_of(b, place) + region;
        b->f[place] += solids * s->rate[i];
        for (size_t k = 0; k < b->count; k++) {
            row[k] += solids * s->slope[k][i];
        }
    }
    for (size_t k = 0; region > 0 && k <= b->count; k++) {
        const double *sources = k < b->count ? s->slope[k] : s->rate;
        double moles = 0;
        for (size_t i = 0; i < b->count; i++) {
            moles += sources[i];
        }
        for (size_t flow = first_flow; flow <= last_flow; flow += b->count + 1) {
            *(k < b->count ? row_of(b, flow) + region + k : &b->f[flow]) += solids * moles;
        }
    }
}

/* Moves a term, and its slope by one variable, from the balance `from` to the balance `to`. */
static void move_slope(const balances *b, size_t from, size_t to, size_t variable, double slope) {
    row_of(b, from)[variable] -= slope;
    row_of(b, to)[variable] += slope;
}

/* Exchange and bulk flow from a region to the one outside it, which may be the bubble. */
static void add_transfer(const balances *b, size_t inner, size_t outer, double K) {
    const size_t flow = inner + b->count;
    const double v = b->state[flow];
    const double out_of_inner = K + fmax(v, 0);
    const double per_outer = outer == 0 ? 1 / b->total : 1;
    const double out_of_outer = (K - fmin(v, 0)) * per_outer;
    b->f[flow] -= v;
    row_of(b, flow)[flow] -= 1;
    for (size_t i = 0; i < b->count; i++) {
        const double y_inner = b->state[inner + i];
        const double y_outer = b->state[outer + i] * per_outer;
        const double y_up = v > 0 ? y_inner : y_outer;
        const double transfer = K * (y_inner - y_outer) + v * y_up;
        b->f[inner + i] -= transfer;
        b->f[outer + i] += transfer;
        move_slope(b, inner + i, outer + i, inner + i, out_of_inner);
        move_slope(b, inner + i, outer + i, outer + i, -out_of_outer);
        move_slope(b, inner + i, outer + i, flow, y_up);
        for (size_t k = 0; outer == 0 && k < b->count; k++) {
            move_slope(b, inner + i, outer + i, k, out_of_outer * y_outer);
        }
    }
}

/* The slopes leave out how the bed changes with the flow, which is slow. */
static bool slope(double z, const double *state, double *f, double *jacobian, void *context) {
    fbr_three_regions *r = context;
    fbr_chemistry *c = r->march.chemistry;
    const size_t cloud = fbr_cloud_place(c);
    const size_t emulsion = fbr_emulsion_place(c);
    const balances b = {c->count, emulsion + c->count + 1, state, fbr_total_flow(c, state), f, jacobian};
    fbr_local_bed bed;
    memset(f, 0, b.size * sizeof *f);
    if (!r->find_bed(r, z, b.total, &bed) || !fbr_find_sources_of_flows(c, state, b.total, &r->sources)) {
        return false;
    }
    add_reaction(&b, &r->sources, 0, r->rate_scale * bed.solids.gamma_b, 0);
    const size_t regions[] = {cloud, emulsion};
    const double solids[] = {bed.solids.gamma_c, bed.solids.gamma_e};
    for (size_t i = 0; i < 2; i++) {
        if (!fbr_find_sources(c, state + regions[i], &r->sources)) {
            return false;
        }
        add_reaction(&b, &r->sources, regions[i], r->rate_scale * solids[i], cloud + c->count);
    }
    add_transfer(&b, emulsion, cloud, bed.exchange.K_ce);
    add_transfer(&b, cloud, 0, bed.exchange.K_bc);
    for (size_t i = 0; i < b.size; i++) {
        f[i] *= bed.bubble_time;
    }
    for (size_t i = 0; i < b.size * b.size; i++) {
        jacobian[i] *= bed.bubble_time;
    }
    f[fbr_catalyst_place(c)] = fbr_given_or(bed.f_total, 0);
    return true;
}

bool fbr_three_regions_start(fbr_three_regions *r, fbr_chemistry *c, fbr_diagnosis *d) {
    fbr_march *m = &r->march;
    const size_t regions[] = {fbr_cloud_place(c), fbr_emulsion_place(c)};
    fbr_march_prepare(m, c, TOLERANCE);
    m->variables[fbr_catalyst_place(c)] = (fbr_stiff_variable){1, TOLERANCE, 1e-12, INFINITY, false};
    for (size_t i = 0; i < 2; i++) {
        for (size_t k = 0; k < c->count; k++) {
            m->variables[regions[i] + k] = fbr_steady_variable(c, k);
            m->state[regions[i] + k] = c->feed[k];
        }
        m->variables[regions[i] + c->count] = (fbr_stiff_variable){0, 0, INFINITY, 1e-4, false};
    }
    return fbr_march_start(m, (fbr_stiff_problem){regions[1] + c->count + 1, NULL, slope, r}, d);
}
