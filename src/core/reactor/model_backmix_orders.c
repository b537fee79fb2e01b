/* Gas back-mixing at any order: finer and finer meshes, extrapolated to cells of no size (Richardson). */
#include "core/reactor/backmix_mesh.h"

#include "core/reactor/uptake.h"

#include <stdlib.h>

enum { ROUGH_CELLS = 64, MODEST_CELLS = 512, MOST_CELLS = 32768, PROFILE_CELLS = 4096, EXTRAPOLATIONS = 3 };

#define ACCURACY 1e-5
static const double AS_COMPLETE = 25; /* an extent beyond which the conversion is 1 to within 1e-10 */

static bool refine(fbr_reactor *r, fbr_mesh *mesh) {
    const fbr_status status = fbr_mesh_refine(mesh);
    if (status == FBR_NO_MEMORY) {
        return fbr_fail(&r->out->diagnosis, status, "there is no memory for the back-mixing mesh", "");
    }
    return status == FBR_OK;
}

/* Adds a mesh's extent to the newest row of Romberg's table, and returns the best estimate. */
static double extrapolate(double *row, int level, double extent) {
    double estimate = extent;
    for (int i = 0; i < EXTRAPOLATIONS; i++) {
        const double coarser = row[i];
        row[i] = estimate;
        if (i == level) {
            break;
        }
        estimate += (estimate - coarser) / ((2 << i) - 1);
    }
    return estimate;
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

static double converge(fbr_reactor *r, fbr_mesh *mesh, bool is_rough) {
    double row[EXTRAPOLATIONS] = {0};
    double estimate = NAN;
    double last_move = INFINITY;
    r->extent_error = INFINITY;
    for (int level = 0; mesh->count < MOST_CELLS && refine(r, mesh); level++) {
        const double extent = fbr_mesh_extent(mesh);
        /* Mixed cells convert less than the bed does, so a mesh that leaves nothing settles the conversion. */
        if (extent > AS_COMPLETE && (r->order < 1 || extent > 4 * AS_COMPLETE)) {
            r->extent_error = INFINITY;
            return fmin(extent, 4 * AS_COMPLETE);
        }
        const double next = extrapolate(row, level, extent);
        const double move = level > 0 ? fabs(next - estimate) : INFINITY;
        r->extent_error = fmax(3 * move, last_move / 2); /* two moves, since one can be small by chance */
        last_move = move;
        estimate = next;
        if (is_rough ? mesh->count >= ROUGH_CELLS : is_fine_enough(mesh, estimate, r->extent_error)) {
            return estimate;
        }
    }
    return has_conversion(estimate, r->extent_error) ? estimate : NAN;
}

static double find_extent(fbr_reactor *r, double height, bool is_rough) {
    r->extent_error = 0;
    if (r->k == 0 || height == 0) {
        return 0;
    }
    fbr_mesh mesh = {fbr_backmix_of(r), r->order, height, NULL, 0};
    const double extent = converge(r, &mesh, is_rough);
    free(mesh.cells);
    return extent;
}

static double extent_at(fbr_reactor *r, double height) {
    return find_extent(r, height, false);
}

static double rough_extent_at(fbr_reactor *r, double height) {
    return find_extent(r, height, true);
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

const fbr_reactor_model fbr_model_backmix_orders = {.regions = FBR_REGIONS_THREE,
                                                    .accuracy = ACCURACY,
                                                    .prepare = fbr_backmix_prepare,
                                                    .extent = extent_at,
                                                    .rough_extent = rough_extent_at,
                                                    .profile = profile};
