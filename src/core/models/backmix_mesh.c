#include "core/models/backmix.h"

#include <stdlib.h>

enum { B = FBR_BUBBLE, C = FBR_CLOUD, E = FBR_EMULSION, REGIONS = FBR_REGION_COUNT };
enum { FIRST_CELLS = 16, MAX_ITERATIONS = 120 };

/* The depth of the layer in which a stream settles to its neighbours, kept within what the mesh can afford. */
static double layer_depth(const fbr_mesh *m, int region) {
    const fbr_backmix *b = &m->bed;
    const double exchange = (region == E ? 0 : b->bubble_cloud) + (region == B ? 0 : b->cloud_emulsion);
    const double depth = fabs(b->q[region]) / (exchange + b->rate[region] * fmax(m->order, 1));
    return fmin(fmax(depth, 1e-6 * m->height), m->height);
}

/* Cells shrink geometrically towards the inlet, and towards the top when gas enters the emulsion there. */
static void place_cells(fbr_mesh *m) {
    const bool flows_down = m->bed.q[E] < 0;
    const double bottom = fmin(fmin(layer_depth(m, B), layer_depth(m, C)), flows_down ? m->height : layer_depth(m, E));
    const double top = flows_down ? layer_depth(m, E) : 10 * m->height;
    const double first = bottom / (m->height + top);
    const double span = log((m->height + bottom) / top / first);
    for (size_t i = 0; i < m->count; i++) {
        const double growth = expm1(span * (double)(i + 1) / (double)m->count);
        m->cells[i].top = i + 1 == m->count ? m->height : bottom * growth / (1 + first * (1 + growth));
    }
}

/* Solves c + load c^order = supply, starting from the present c. */
static void settle(double supply, double load, double order, double *c, double *rate) {
    if (!(supply > 1e-250)) {
        *c = *rate = 0;
        return;
    }
    if (order == 0 || load == 0) {
        *c = fmax(supply - load, 0);
        *rate = *c > 0 ? pow(*c, order) : supply / load;
        return;
    }
    /* Newton's method in ln c, where the equation is convex. */
    double s = log(*c > 0 && *c < supply ? *c : supply);
    for (int i = 0; i < 100; i++) {
        *c = exp(s);
        *rate = exp(order * s);
        const double total = *c + load * *rate;
        const double step = log(total / supply) * total / (*c + order * load * *rate);
        if (!(fabs(step) > 1e-7) || fabs(total - supply) < 1e-15 * supply) {
            const double last = fabs(step) > 1e-7 ? 0 : step;
            *c *= 1 - last;
            *rate *= 1 - order * last;
            return;
        }
        s = fmin(s - step, 1);
    }
}

static double thickness(const fbr_mesh *m, size_t i) {
    return m->cells[i].top - (i > 0 ? m->cells[i - 1].top : 0);
}

/* What enters the bottom cell, in the form of a cell below it. */
static fbr_cell inlet(const fbr_backmix *b) {
    fbr_cell feed = {.base = {1, 1, 1}};
    if (b->q[E] < 0) {
        feed.base[C] = fbr_backmix_cloud_feed(b) / b->q[C];
        feed.gain[C] = -b->q[E] / b->q[C];
    }
    return feed;
}

/* Linearizes one cell and folds in the cells below it. Written as conductances in series, which is free of
 * cancellation when the exchange dwarfs the flows. */
static void eliminate(const fbr_mesh *m, double h, const fbr_cell *below, fbr_cell *cell) {
    const fbr_backmix *b = &m->bed;
    double sink[REGIONS];
    double source[REGIONS];
    for (int i = 0; i < REGIONS; i++) {
        const double steep = 1e100;
        const double c = cell->c[i];
        const double slope = c > 1 / steep ? m->order * cell->rate[i] / c : (m->order < 1 ? steep : 0);
        const double at_zero = c > 1 / steep ? (1 - m->order) * cell->rate[i] : 0;
        sink[i] = fabs(b->q[i]) + h * b->rate[i] * slope;
        source[i] = fmax(b->q[i], 0) * below->base[i] - h * b->rate[i] * at_zero;
    }
    const double bc = h * b->bubble_cloud;
    const double ce = h * b->cloud_emulsion;
    const double returned_b = b->q[B] * below->gain[B];
    const double passed = bc / (sink[B] + bc);
    const double cloud_sink = sink[C] + passed * sink[B];
    const double cloud_source = source[C] + passed * source[B];
    const double returned_c = b->q[C] * below->gain[C] + passed * returned_b;
    const double reached = ce / (cloud_sink + ce);
    const double emulsion_sink = sink[E] + reached * (cloud_sink - returned_c);
    cell->base[E] = (source[E] + reached * cloud_source) / emulsion_sink;
    cell->gain[E] = fmax(-b->q[E], 0) / emulsion_sink;
    cell->base[C] = (cloud_source + (returned_c + ce) * cell->base[E]) / (cloud_sink + ce);
    cell->gain[C] = (returned_c + ce) * cell->gain[E] / (cloud_sink + ce);
    cell->base[B] = (source[B] + returned_b * cell->base[E] + bc * cell->base[C]) / (sink[B] + bc);
    cell->gain[B] = (returned_b * cell->gain[E] + bc * cell->gain[C]) / (sink[B] + bc);
}

/* Takes the linearized solution down from the top, and settles each region on what its neighbours supply.
 * In terms of that supply the system is concave or convex throughout, so the iteration cannot cycle.
 * Returns the largest change, as a multiple of what counts as converged. */
static double substitute(fbr_mesh *m) {
    const fbr_backmix *b = &m->bed;
    const fbr_cell feed = inlet(b);
    const fbr_cell *last = &m->cells[m->count - 1];
    double above = last->base[C] / (1 - last->gain[C]);
    double change = 0;
    for (size_t n = m->count; n-- > 0;) {
        fbr_cell *cell = &m->cells[n];
        const fbr_cell *below = n > 0 ? cell - 1 : &feed;
        const double h = thickness(m, n);
        const double bc = h * b->bubble_cloud;
        const double ce = h * b->cloud_emulsion;
        const double c_b = cell->base[B] + cell->gain[B] * above;
        const double c_c = cell->base[C] + cell->gain[C] * above;
        const double c_e = cell->base[E] + cell->gain[E] * above;
        const double exchange[REGIONS] = {bc, bc + ce, ce};
        const double exchanged[REGIONS] = {bc * c_c, bc * c_b + ce * c_e, ce * c_c};
        for (int i = 0; i < REGIONS; i++) {
            const double upstream = b->q[i] < 0 ? above : below->base[i] + below->gain[i] * c_e;
            const double outflow = fabs(b->q[i]) + exchange[i];
            const double supply = (fabs(b->q[i]) * upstream + exchanged[i]) / outflow;
            const double load = h * b->rate[i] / outflow;
            const double before = cell->c[i] + load * cell->rate[i];
            settle(supply, load, m->order, &cell->c[i], &cell->rate[i]);
            const double moved = fabs(fmax(supply, 0) - before) / (1e-6 * before + (m->order < 1 ? 1e-15 : 1e-60));
            change = isnan(moved) ? INFINITY : fmax(change, moved);
        }
        above = c_e;
    }
    return change;
}

static bool iterate(fbr_mesh *m) {
    const fbr_cell feed = inlet(&m->bed);
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
        for (size_t n = 0; n < m->count; n++) {
            eliminate(m, thickness(m, n), n > 0 ? &m->cells[n - 1] : &feed, &m->cells[n]);
        }
        const double change = substitute(m);
        if (change <= 1 || isinf(change)) {
            return change <= 1;
        }
    }
    return false;
}

fbr_status fbr_mesh_refine(fbr_mesh *mesh) {
    const size_t count = mesh->count > 0 ? 2 * mesh->count : FIRST_CELLS;
    fbr_cell *cells = realloc(mesh->cells, count * sizeof *cells);
    if (!cells) {
        return FBR_NO_MEMORY;
    }
    for (size_t n = count; n-- > 0;) {
        cells[n] = mesh->count > 0 ? cells[n / 2] : (fbr_cell){.c = {1, 1, 1}, .rate = {1, 1, 1}};
    }
    mesh->cells = cells;
    mesh->count = count;
    place_cells(mesh);
    if (!iterate(mesh)) {
        return FBR_NOT_CONVERGED;
    }
    double converted = 0;
    for (size_t n = 0; n < count; n++) {
        for (int i = 0; i < REGIONS; i++) {
            converted += thickness(mesh, n) * mesh->bed.rate[i] * cells[n].rate[i] / mesh->bed.u_0;
        }
        cells[n].converted = converted;
    }
    return FBR_OK;
}

double fbr_mesh_extent(const fbr_mesh *mesh) {
    const fbr_backmix *b = &mesh->bed;
    const fbr_cell *top = &mesh->cells[mesh->count - 1];
    const double beside_bubbles =
        b->q[E] < 0 ? fbr_backmix_cloud_feed(b) * top->c[C] : b->q[C] * top->c[C] + b->q[E] * top->c[E];
    return fbr_extent_of(top->converted, (b->q[B] * top->c[B] + beside_bubbles) / b->u_0);
}

/* The streams as they cross the top of cell n - 1: each has the concentration of the cell that it leaves. */
static fbr_profile_point face(const fbr_mesh *m, size_t n) {
    const bool flows_down = m->bed.q[E] < 0;
    if (n == 0) {
        const fbr_cell feed = inlet(&m->bed);
        const double c_e = flows_down ? m->cells[0].c[E] : 1;
        return (fbr_profile_point){.c_b = 1, .c_c = feed.base[C] + feed.gain[C] * c_e, .c_e = c_e};
    }
    const fbr_cell *cell = &m->cells[n - 1];
    const double descending = n < m->count ? cell[1].c[E] : cell->c[C];
    return (fbr_profile_point){.z = cell->top,
                               .c_b = cell->c[B],
                               .c_c = cell->c[C],
                               .c_e = flows_down ? descending : cell->c[E],
                               .conversion = cell->converted};
}

void fbr_mesh_sample(const fbr_mesh *mesh, fbr_profile_point *point) {
    size_t low = 0;
    size_t high = mesh->count;
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        *(mesh->cells[middle - 1].top <= point->z ? &low : &high) = middle;
    }
    const fbr_profile_point a = face(mesh, low);
    const fbr_profile_point b = face(mesh, high);
    const double t = (point->z - a.z) / (b.z - a.z);
    point->c_b = (1 - t) * a.c_b + t * b.c_b;
    point->c_c = (1 - t) * a.c_c + t * b.c_c;
    point->c_e = (1 - t) * a.c_e + t * b.c_e;
    point->conversion = (1 - t) * a.conversion + t * b.conversion;
}
