/* Gas that is mixed: one reactor, or a row of cells that a stream passes.
 *
 * A cell is a mixed reactor too. Its feed is the gas of the cell below, and the part of the stream that it has swapped
 * for its own. */
#include "core/network/march.h"

#include <string.h>

static const double LEAST_STREAM = 1e-6; /* of the feed */

/* Its state ends in the catalyst, and the moles that are made. */
typedef struct {
    fbr_march *m;
    fbr_load load;                /* in a unit of x */
    double feed[FBR_MAX_SOURCES]; /* all that enters whatever happens */
    const double *stream;         /* the flows of one that passes; NULL if there is none */
    double stream_flow, units;    /* their sum, and the exchange with it over the cell's height */
    double conversion;            /* if it is set, the catalyst is free to meet it */
} mixed_reactor;

/* The part of the stream's excess over the cell that is left at the top. */
static double kept_part(const mixed_reactor *r, double made) {
    const double growth = fmax(made / r->stream_flow, LEAST_STREAM / 10 - 1);
    return exp(-(r->units + fmax(made, 0)) / r->stream_flow * (growth == 0 ? 1 : log1p(growth) / growth));
}

static double swapped_flow(const mixed_reactor *r, double made) {
    return r->stream ? r->stream_flow - fmax(r->stream_flow + made, 0) * kept_part(r, made) : 0;
}

/* The steady state is followed as the catalyst grows from none: n = feed + catalyst R(n). */
static bool mixed_slope(double x, const double *n, double *f, double *jacobian, void *context) {
    const mixed_reactor *r = context;
    fbr_chemistry *c = r->m->chemistry;
    fbr_sources *sources = &r->m->sources;
    const size_t last = fbr_catalyst_place(c);
    const size_t made = last + 1;
    const size_t size = made + 1;
    const bool is_free = fbr_is_set(r->conversion);
    const double catalyst = is_free ? n[last] : x;
    const double swapped = swapped_flow(r, n[made]);
    const double swap_slope = (swapped_flow(r, n[made] + 1e-8) - swapped) / 1e-8;
    if (!fbr_find_sources_of_flows(c, n, fbr_total_flow(c, n), r->load, sources)) {
        return false;
    }
    for (size_t i = 0; i < last; i++) {
        const double y_stream = r->stream && i < c->count ? r->stream[i] / r->stream_flow : 0;
        f[i] = (r->feed[i] + swapped * y_stream - n[i] + catalyst * sources->rate[i]) / x;
        for (size_t k = 0; k < c->count; k++) {
            jacobian[i * size + k] = catalyst * sources->slope[k][i] / x;
        }
        jacobian[i * size + i] -= 1 / x;
        jacobian[i * size + last] = is_free ? sources->rate[i] / x : 0;
        jacobian[i * size + made] = swap_slope * y_stream / x;
        jacobian[made * size + i] = i < c->count;
    }
    f[last] = is_free ? c->fed[c->reactant] * (1 - r->conversion) - n[c->reactant] : x - n[last];
    jacobian[last * size + (is_free ? c->reactant : last)] = -1;
    f[made] = fbr_total_flow(c, n) - fbr_total_flow(c, r->feed) - swapped - n[made];
    jacobian[made * size + made] = -1 - swap_slope;
    return true;
}

/* From the feed, with no catalyst. */
static bool start(mixed_reactor *r, fbr_chemistry *c, fbr_diagnosis *d) {
    fbr_march *m = r->m;
    const size_t last = fbr_catalyst_place(c);
    fbr_march_prepare(m, c, 0);
    m->load = r->load;
    for (size_t k = 0; k < last; k++) {
        m->state[k] = r->feed[k] + (r->stream && k < c->count ? swapped_flow(r, 0) * r->stream[k] / r->stream_flow : 0);
        m->variables[k] =
            k < c->count ? fbr_steady_variable(c, k) : (fbr_stiff_variable){0, 0, INFINITY, INFINITY, false};
    }
    m->variables[last] = (fbr_stiff_variable){0, 0, INFINITY, 0, true};
    m->variables[last + 1] = (fbr_stiff_variable){0, 0, INFINITY, 1e-7, false};
    m->state[last + 1] = 0;
    return fbr_march_start(m, (fbr_stiff_problem){last + 2, NULL, mixed_slope, r}, d);
}

static fbr_march_outcome grow(mixed_reactor *r, fbr_chemistry *c, fbr_march_goal goal, fbr_diagnosis *d) {
    return start(r, c, d) ? fbr_march_to(r->m, goal, d) : FBR_MARCH_FAILED;
}

/* The march may pass the conversion in a jump between two steady states. The state that has it is found from there. */
static bool meet_conversion(mixed_reactor *r, fbr_march_goal goal, bool *is_unsure, fbr_diagnosis *d) {
    fbr_march *m = r->m;
    fbr_chemistry *c = m->chemistry;
    const double passed = m->state[fbr_catalyst_place(c)] = m->x;
    r->conversion = goal.conversion;
    if (!fbr_stiff_settle(&m->solver, m->x, m->state)) {
        return fbr_fail(d, FBR_UNREACHABLE,
                        "the mixed reactor jumps past this conversion; sweep the weight to see where", "conversion");
    }
    m->x = m->state[fbr_catalyst_place(c)];
    if (fabs(m->x / passed - 1) > 1e-6) {
        fbr_march again;
        mixed_reactor from_feed = *r;
        fbr_diagnosis ignored = {.status = FBR_OK};
        from_feed.m = &again;
        from_feed.conversion = goal.conversion = FBR_UNSET;
        goal.end = m->x;
        *is_unsure = grow(&from_feed, c, goal, &ignored) == FBR_MARCH_AT_END &&
                     fabs(fbr_conversion_in(c, again.state) - r->conversion) > 1e-4;
        fbr_march_end(&again);
    }
    return true;
}

fbr_march_outcome fbr_run_mixed(fbr_march *m, fbr_chemistry *c, fbr_load load, fbr_march_goal goal, bool *is_unsure,
                                fbr_diagnosis *d) {
    mixed_reactor r = {.m = m, .load = load, .conversion = FBR_UNSET};
    memcpy(r.feed, c->start, sizeof r.feed);
    fbr_march_outcome outcome = grow(&r, c, goal, d);
    if (outcome == FBR_MARCH_AT_GOAL && m->x > 0 && !meet_conversion(&r, goal, is_unsure, d)) {
        outcome = FBR_MARCH_FAILED;
    }
    fbr_march_end(m);
    return outcome;
}

void fbr_cells_prepare(fbr_cells *cells, fbr_march *m, fbr_chemistry *c) {
    const size_t region = fbr_region_place(c, 0);
    fbr_march_prepare(m, c, 0);
    memcpy(cells->below, m->state, region * sizeof *m->state);
    for (size_t k = 0; k < c->count; k++) {
        cells->below[k] *= cells->zone.stream.flow / cells->u_0;
        cells->below[region + k] = c->start[k];
    }
    cells->done = 0;
    cells->has_cell = false;
}

/* The part of a cell's height up to `part`, with no catalyst of its own. */
static mixed_reactor reactor_of_cell(const fbr_cells *cells, fbr_march *m, double part) {
    const fbr_chemistry *c = m->chemistry;
    const fbr_region *own = &cells->zone.behind[0];
    const double height = part * cells->cell_height;
    mixed_reactor r = {m,
                       {own->solids * height / cells->flux, own->gas * height / cells->flux},
                       {0},
                       cells->below,
                       fbr_total_flow(c, cells->below),
                       own->exchange * height / cells->u_0,
                       FBR_UNSET};
    for (size_t k = 0; k <= c->places; k++) {
        r.feed[k] = k < c->count ? own->flow / cells->u_0 * cells->below[fbr_region_place(c, 0) + k] : cells->below[k];
    }
    return r;
}

/* The state this part of the way up the solved cell, if nothing reacts in the stream. */
static void pass_cell(const fbr_cells *cells, fbr_march *m, double part, double *state) {
    const fbr_chemistry *c = m->chemistry;
    const mixed_reactor r = reactor_of_cell(cells, m, part);
    const double made = part * cells->cell[fbr_catalyst_place(c) + 1];
    const double kept = kept_part(&r, made);
    for (size_t k = 0; k <= c->places; k++) {
        state[k] = cells->below[k] + part * (cells->cell[k] - cells->below[k]);
    }
    for (size_t k = 0; k < c->count; k++) {
        const double y = state[fbr_region_place(c, 0) + k] = cells->cell[k] / fbr_total_flow(c, cells->cell);
        state[k] = (r.stream_flow + made) * (y * (1 - kept) + kept * cells->below[k] / r.stream_flow);
    }
    state[fbr_catalyst_place(c)] = cells->zone.f_total * cells->cell_height * ((double)cells->done + part);
}

typedef struct {
    fbr_zones zones; /* first, so that it leads back */
    fbr_zone zone;
} stream_past_cell;

static bool same_zone(fbr_zones *self, double z, const double *state, fbr_zone *zone) {
    (void)z;
    (void)state;
    *zone = ((stream_past_cell *)self)->zone;
    return true;
}

/* Corrects that state for rates in the stream's gas, and gives what the cell then sends beyond the closed form. The
 * cell is a region of so large a flow that it hardly changes, and the little by which it does tells what it has sent.
 */
static bool react_in_stream(const fbr_cells *cells, fbr_chemistry *c, double part, double *state, double *surplus,
                            fbr_diagnosis *d) {
    const double large = 1e7;
    const size_t region = fbr_region_place(c, 0);
    stream_past_cell s;
    s.zone = cells->zone;
    s.zone.behind[0] = (fbr_region){0, 0, cells->zone.behind[0].exchange, large * cells->u_0};
    s.zones.zone_at = same_zone;
    s.zones.u_0 = cells->u_0;
    s.zones.flux = cells->flux;
    s.zones.carries_solids = false;
    fbr_march *m = &s.zones.march;
    fbr_zones_prepare(&s.zones, c, &s.zone, cells->tolerance);
    s.zones.swelling = cells->cell[fbr_catalyst_place(c) + 1] / cells->cell_height;
    memcpy(m->state, cells->below, region * sizeof *state);
    memcpy(m->state + region, state + region, c->count * sizeof *state);
    const bool is_done =
        fbr_zones_start(&s.zones, d) && fbr_march_sample(m, part * cells->cell_height, part * cells->cell_height, d);
    fbr_march_end(m);
    for (size_t k = 0; k <= c->places; k++) {
        surplus[k] =
            k < c->count ? large * (state[region + k] - m->state[region + k]) - (state[k] - cells->below[k]) : 0;
        state[k] = m->state[k] + (k < c->count ? 0 : state[k] - cells->below[k]);
    }
    return is_done;
}

/* It starts from the last cell that was solved, and failing that from its feed. */
static bool solve_reactor(fbr_cells *cells, mixed_reactor *r, bool has_guess, fbr_diagnosis *d) {
    fbr_march *m = r->m;
    fbr_chemistry *c = m->chemistry;
    bool is_solved = start(r, c, d);
    if (is_solved && !(has_guess && fbr_stiff_settle(&m->solver, 1, cells->cell))) {
        is_solved = fbr_march_sample(m, 1, 1, d);
        memcpy(cells->cell, m->state, (fbr_catalyst_place(c) + 2) * sizeof *m->state);
    }
    fbr_march_end(m);
    return is_solved;
}

/* What the stream's own reactions change is fed back until it settles, at Aitken's pace. */
static bool solve_cell(fbr_cells *cells, fbr_march *m, fbr_diagnosis *d) {
    fbr_chemistry *c = m->chemistry;
    mixed_reactor r = reactor_of_cell(cells, m, 1);
    double sent[FBR_MAX_SOURCES] = {0};
    double last_miss[FBR_MAX_SOURCES] = {0};
    double pace = 1 / (1 + r.units);
    for (int i = 0; i < 200; i++) {
        double top[FBR_MAX_STATE] = {0};
        double miss[FBR_MAX_SOURCES] = {0};
        double along = 0;
        double change = 0;
        double largest = 0;
        if (!solve_reactor(cells, &r, cells->done > 0 || i > 0, d)) {
            return false;
        }
        pass_cell(cells, m, 1, top);
        if (fbr_has_kind(c->setting.network, FBR_OF_GAS) && fbr_total_flow(c, top) > LEAST_STREAM &&
            !react_in_stream(cells, c, 1, top, miss, d)) {
            return false;
        }
        for (size_t k = 0; k < c->count; k++) {
            miss[k] -= sent[k];
            along += last_miss[k] * (miss[k] - last_miss[k]);
            change += (miss[k] - last_miss[k]) * (miss[k] - last_miss[k]);
            largest = fmax(largest, fabs(miss[k]));
        }
        if (largest <= 3 * cells->tolerance * fmin(1, 10 * c->fed[c->reactant])) {
            memcpy(cells->unsent, miss, sizeof miss);
            return true;
        }
        pace = i > 0 && change > 0 ? fmin(fmax(-pace * along / change, 0.1 / (1 + r.units)), 2) : pace;
        for (size_t k = 0; k < c->count; k++) {
            sent[k] += pace * miss[k];
            r.feed[k] -= pace * miss[k];
            last_miss[k] = miss[k];
        }
    }
    return fbr_fail(d, FBR_NOT_CONVERGED,
                    "the reactions in the bubbles' gas and the mixed emulsion did not settle; use more --stages, or "
                    "--model davidson-plug",
                    "stages");
}

fbr_march_outcome fbr_cells_climb(fbr_cells *cells, fbr_march *m, double z, fbr_diagnosis *d) {
    fbr_chemistry *c = m->chemistry;
    const double flow = cells->zone.behind[0].flow / cells->u_0;
    double least = m->least_flow;
    double most = m->most_flow;
    bool is_there = cells->cell_height == 0;
    memcpy(m->state, cells->below, sizeof m->state);
    while (!is_there) {
        const double part = fmin(z / cells->cell_height - (double)cells->done, 1);
        double surplus[FBR_MAX_SOURCES];
        is_there = z <= cells->cell_height * (double)(cells->done + 1) || cells->done + 1 == cells->count;
        if (!cells->has_cell && !solve_cell(cells, m, d)) {
            return FBR_MARCH_FAILED;
        }
        pass_cell(cells, m, part, m->state);
        const double stream = fbr_total_flow(c, m->state);
        if (stream <= LEAST_STREAM) {
            m->x = cells->cell_height * ((double)cells->done + part * fbr_total_flow(c, cells->below) /
                                                                   (fbr_total_flow(c, cells->below) - stream));
            return FBR_MARCH_AT_LEAST_FLOW;
        }
        if (part > 0 && fbr_has_kind(c->setting.network, FBR_OF_GAS) &&
            !react_in_stream(cells, c, part, m->state, surplus, d)) {
            return FBR_MARCH_FAILED;
        }
        for (size_t k = 0; k < c->count; k++) {
            m->state[fbr_region_place(c, 0) + k] -= part * cells->unsent[k] / flow;
        }
        least = fmin(least, stream + flow);
        most = fmax(most, stream + flow);
        cells->has_cell = is_there;
        if (!is_there) {
            memcpy(cells->below, m->state, sizeof m->state);
            cells->done++;
        }
    }
    m->x = z;
    m->regions = 1;
    m->flows[0] = flow;
    m->least_flow = least;
    m->most_flow = most;
    return FBR_MARCH_AT_END;
}
