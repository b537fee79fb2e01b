/* Gas back-mixing at any order: finer and finer meshes, extrapolated to cells of no size (Richardson). */
#include "core/models/backmix.h"

#include "core/models/closed_forms.h"

#include <stdlib.h>

enum { MODEST_CELLS = 512, MOST_CELLS = 32768, PROFILE_CELLS = 4096, EXTRAPOLATIONS = 3 };

#define ACCURACY 1e-5
static const double AS_COMPLETE = 25; /* an extent beyond which the conversion is 1 to within 1e-10 */

static bool refine(fbr_reactor *r, fbr_mesh *mesh) {
    const fbr_status status = fbr_mesh_refine(mesh);
    if (status == FBR_NO_MEMORY) {
        return fbr_fail(&r->out->diagnosis, status, "there is no memory for the back-mixing mesh", "");
    }
    return status == FBR_OK;
}

/* Romberg's table for (1 - exp(-power*extent))/power. With a power of 0 that is the extent itself; with 1 - order it is
 * the Damkohler number of plug flow, which stays smooth as the gas runs dry. */
typedef struct {
    double power;
    double row[EXTRAPOLATIONS];
    double extent, last_move, error;
} extrapolation;

static void extrapolate(extrapolation *e, int level, double extent) {
    double estimate = e->power == 0 ? extent : -expm1(-e->power * extent) / e->power;
    for (int i = 0; i < EXTRAPOLATIONS; i++) {
        const double coarser = e->row[i];
        e->row[i] = estimate;
        if (i == level) {
            break;
        }
        estimate += (estimate - coarser) / ((2 << i) - 1);
    }
    estimate = e->power == 0 ? estimate : -log1p(-e->power * estimate) / e->power;
    const double move = isfinite(estimate - e->extent) ? fabs(estimate - e->extent) : INFINITY;
    e->error = fmax(3 * move, e->last_move / 2); /* two moves, since one can be small by chance */
    e->last_move = move;
    e->extent = estimate;
}

static bool has_conversion(double extent, double error) {
    return expm1(error) <= ACCURACY * expm1(extent);
}

/* The aim is the digits of both the conversion and what is left. Beside a dry zone the second come slowly,
 * and a modest mesh settles for what the height or the conversion needs. */
static bool is_fine_enough(const fbr_mesh *mesh, double extent, double error) {
    const bool settles = mesh->order < 1 && mesh->count >= MODEST_CELLS && has_conversion(extent, error);
    return error <= ACCURACY * fmin(extent, 1) || (settles && (error <= ACCURACY * extent || extent > AS_COMPLETE / 2));
}

static bool can_steer(const fbr_reactor *r, double extent) {
    return fbr_is_set(r->aim) && r->extent_error <= fmax(0.2 * fabs(extent - r->aim), ACCURACY * r->steepness);
}

static double converge(fbr_reactor *r, fbr_mesh *mesh) {
    extrapolation plain = {.extent = NAN, .last_move = INFINITY};
    extrapolation near_dry = {.power = fmax(1 - r->order, 0), .extent = NAN, .last_move = INFINITY};
    double estimate = NAN;
    r->extent_error = INFINITY;
    for (int level = 0; mesh->count < MOST_CELLS && refine(r, mesh); level++) {
        const double extent = fbr_mesh_extent(mesh);
        /* Mixed cells convert less than the bed does, so a mesh that leaves nothing settles the conversion. */
        if (extent > AS_COMPLETE && (r->order < 1 || extent > 4 * AS_COMPLETE)) {
            r->extent_error = INFINITY;
            return fmin(extent, 4 * AS_COMPLETE);
        }
        extrapolate(&plain, level, extent);
        extrapolate(&near_dry, level, extent);
        const extrapolation *best = near_dry.error < plain.error ? &near_dry : &plain;
        r->extent_error = best->error;
        estimate = best->extent;
        if (can_steer(r, estimate) || is_fine_enough(mesh, estimate, r->extent_error)) {
            return estimate;
        }
    }
    return has_conversion(estimate, r->extent_error) || fbr_is_set(r->aim) ? estimate : NAN;
}

static double extent_at(fbr_reactor *r, double height) {
    r->extent_error = 0;
    if (r->k == 0 || height == 0) {
        return 0;
    }
    fbr_mesh mesh = {fbr_backmix_of(r), r->order, height, NULL, 0};
    const double extent = converge(r, &mesh);
    free(mesh.cells);
    return extent;
}

static void sample_twice(const fbr_mesh *fine, fbr_profile_point *coarse) {
    fbr_profile_point p = *coarse;
    fbr_mesh_sample(fine, &p);
    /* At the edge of a dry zone the extrapolation overshoots by less than its own error. */
    coarse->c_b = fmax(2 * p.c_b - coarse->c_b, 0);
    coarse->c_c = fmax(2 * p.c_c - coarse->c_c, 0);
    coarse->c_e = fmax(2 * p.c_e - coarse->c_e, 0);
    coarse->conversion = fmin(2 * p.conversion - coarse->conversion, 1);
}

static bool profile(fbr_reactor *r, double height, fbr_profile_point *points, size_t count) {
    if (r->k == 0 || height == 0) {
        for (size_t i = 0; i < count; i++) {
            fbr_bubble_point(&points[i], 0, (fbr_uptake){.cloud = 1, .emulsion = 1});
        }
        return true;
    }
    fbr_mesh mesh = {fbr_backmix_of(r), r->order, height, NULL, 0};
    bool is_solved = true;
    while (is_solved && mesh.count < PROFILE_CELLS) {
        is_solved = refine(r, &mesh);
    }
    for (size_t i = 0; is_solved && i < count; i++) {
        fbr_mesh_sample(&mesh, &points[i]);
    }
    is_solved = is_solved && refine(r, &mesh);
    for (size_t i = 0; is_solved && i < count; i++) {
        sample_twice(&mesh, &points[i]);
        /* The exit is known better than these two meshes know it. */
        points[i].conversion = points[i].z == height ? r->out->size.conversion : points[i].conversion;
    }
    free(mesh.cells);
    return is_solved;
}

const fbr_method fbr_by_backmix_orders = {.accuracy = ACCURACY, .extent = extent_at, .profile = profile};
