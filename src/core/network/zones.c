/* The balances of a stream and the regions behind it, for any zone and any chemistry.
 *
 * After a region's mole fractions comes its outward bulk flow v. As an unknown of its own it stays smooth where fast
 * rates are not. */
#include "core/network/march.h"

#include <string.h>

/* The balances as they are being written. All terms are per mole of feed and m of height. */
typedef struct {
    const fbr_chemistry *c;
    size_t size;
    const double *state;
    double total; /* of the flows in the stream */
    double *f, *jacobian;
} balances;

static double *row_of(const balances *b, size_t place) {
    return b->jacobian + place * b->size;
}

/* Adds what a region makes: gases to its own balances, solids and heat to the bed's, and moles to each bulk flow that
 * carries them. */
static void add_reaction(const balances *b, const fbr_sources *s, size_t region) {
    const size_t count = b->c->count;
    double moles[FBR_MAX_SOURCES] = {0}; /* the slopes, and then the rate */
    for (size_t i = 0; i <= b->c->places; i++) {
        const size_t place = i < count ? region + i : i;
        double *row = row_of(b, place) + region;
        b->f[place] += s->rate[i];
        for (size_t k = 0; k < count; k++) {
            row[k] += s->slope[k][i];
        }
    }
    for (size_t i = 0; region > 0 && i < count; i++) {
        moles[count] += s->rate[i];
        for (size_t k = 0; k < count; k++) {
            moles[k] += s->slope[k][i];
        }
    }
    for (size_t flow = fbr_region_place(b->c, 0) + count; flow <= region + count; flow += count + 1) {
        b->f[flow] += moles[count];
        for (size_t k = 0; k < count; k++) {
            row_of(b, flow)[region + k] += moles[k];
        }
    }
}

/* Moves a term's slope by one variable from the balance `from` to the balance `to`. */
static void move_slope(const balances *b, size_t from, size_t to, size_t variable, double slope) {
    row_of(b, from)[variable] -= slope;
    row_of(b, to)[variable] += slope;
}

/* Exchange and bulk flow from a region to the one before it, which may be the stream. */
static void add_transfer(const balances *b, size_t inner, size_t outer, double e) {
    const size_t count = b->c->count;
    const size_t flow = inner + count;
    const double v = b->state[flow];
    const double out_of_inner = e + fmax(v, 0);
    const double per_outer = outer == 0 ? 1 / b->total : 1;
    const double out_of_outer = (e - fmin(v, 0)) * per_outer;
    b->f[flow] -= v;
    row_of(b, flow)[flow] -= 1;
    for (size_t i = 0; i < count; i++) {
        const double y_inner = b->state[inner + i];
        const double y_outer = b->state[outer + i] * per_outer;
        const double y_up = v > 0 ? y_inner : y_outer;
        const double transfer = e * (y_inner - y_outer) + v * y_up;
        b->f[inner + i] -= transfer;
        b->f[outer + i] += transfer;
        move_slope(b, inner + i, outer + i, inner + i, out_of_inner);
        move_slope(b, inner + i, outer + i, outer + i, -out_of_outer);
        move_slope(b, inner + i, outer + i, flow, y_up);
        for (size_t k = 0; outer == 0 && k < count; k++) {
            move_slope(b, inner + i, outer + i, k, out_of_outer * y_outer);
        }
    }
}

/* The slopes leave out how the zone changes with the flow, which is slow. */
static bool write_balances(fbr_zones *z, double height, const double *state, double *f, double *jacobian) {
    fbr_march *m = &z->march;
    fbr_chemistry *c = m->chemistry;
    balances b = {c, m->solver.problem.size, state, fbr_total_flow(c, state), f, NULL};
    b.jacobian = jacobian;
    fbr_zone zone;
    memset(f, 0, b.size * sizeof *f);
    if (!z->zone_at(z, height, state, &zone)) {
        return false;
    }
    m->load = (fbr_load){0, 0};
    for (size_t i = 0; i <= m->regions; i++) {
        const fbr_region *own = i == 0 ? &zone.stream : &zone.behind[i - 1];
        const size_t place = i == 0 ? 0 : fbr_region_place(c, i - 1);
        const fbr_load load = {zone.contact * own->solids / z->flux, zone.contact * own->gas / z->flux};
        if (i == 0 ? !fbr_find_sources_of_flows(c, state, b.total, load, &m->sources)
                   : !fbr_find_sources(c, state + place, load, &m->sources)) {
            return false;
        }
        add_reaction(&b, &m->sources, place);
        if (i > 0) {
            add_transfer(&b, place, i == 1 ? 0 : fbr_region_place(c, i - 2), zone.contact * own->exchange / z->u_0);
        }
        z->uptake[i] = -m->sources.rate[c->reactant];
        z->solids[i] = own->solids;
        m->load.solids += load.solids;
        m->load.gas += load.gas;
    }
    if (m->regions > 0) {
        f[fbr_region_place(c, 0) + c->count] += z->swelling;
    }
    f[fbr_catalyst_place(c)] = fbr_given_or(zone.f_total, 0);
    return true;
}

/* Where the solids, the heat and the age act on the rates, their slopes are found by differences. Such a zone has no
 * regions. */
static bool slope(double height, const double *state, double *f, double *jacobian, void *context) {
    fbr_zones *z = context;
    const fbr_chemistry *c = z->march.chemistry;
    const size_t size = z->march.solver.problem.size;
    if (!write_balances(z, height, state, f, jacobian)) {
        return false;
    }
    for (size_t k = c->count; z->carries_solids && k <= c->places; k++) {
        double moved[FBR_MAX_STATE];
        double shifted[FBR_MAX_STATE];
        double unused[(FBR_MAX_SOURCES + 1) * (FBR_MAX_SOURCES + 1)];
        memcpy(moved, state, size * sizeof *state);
        memset(unused, 0, size * size * sizeof *unused);
        moved[k] += 1e-7 * fabs(state[k]) +
                    (k < c->places ? 1e-16 * fbr_solids_mass(c, state) / fbr_molar_mass_at(c, k) : 1e-10);
        if (!write_balances(z, height, moved, shifted, unused)) {
            return false;
        }
        for (size_t i = 0; i < size; i++) {
            jacobian[i * size + k] = (shifted[i] - f[i]) / (moved[k] - state[k]);
        }
    }
    return true;
}

void fbr_zones_prepare(fbr_zones *z, fbr_chemistry *c, const fbr_zone *first, double tolerance) {
    fbr_march *m = &z->march;
    fbr_march_prepare(m, c, tolerance);
    m->regions = first->count;
    z->swelling = 0;
    for (size_t k = 0; k < c->places; k++) {
        m->state[k] *= k < c->count ? first->stream.flow / z->u_0 : 1;
        m->variables[k] = z->carries_solids ? fbr_flow_variable(c, k, tolerance) : m->variables[k];
        m->variables[k].is_positive = k < c->count || z->carries_solids;
    }
    if (z->carries_solids) {
        m->variables[c->places] = (fbr_stiff_variable){1, tolerance, 1e-3 * tolerance, 1e-10, false};
    }
    for (size_t i = 0; i < m->regions; i++) {
        const size_t region = fbr_region_place(c, i);
        m->flows[i] = first->behind[i].flow / z->u_0;
        for (size_t k = 0; k < c->count; k++) {
            m->variables[region + k] = m->flows[i] > 0 ? fbr_flow_variable(c, k, tolerance) : fbr_steady_variable(c, k);
            m->variables[region + k].mass = fmax(m->flows[i], fbr_steady_variable(c, k).mass);
            m->state[region + k] = c->start[k];
        }
        m->variables[region + c->count] = (fbr_stiff_variable){0, 0, INFINITY, 1e-4, false};
        m->state[region + c->count] = 0;
    }
}

bool fbr_zones_start(fbr_zones *z, fbr_diagnosis *d) {
    return fbr_march_start(
        &z->march, (fbr_stiff_problem){fbr_region_place(z->march.chemistry, z->march.regions), NULL, slope, z}, d);
}
