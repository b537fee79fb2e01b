/* The back-mixing balances of any order, on a chain of mixed cells.
 * The chain conserves gas, stays positive however stiff the bed, and errs in proportion to its cell size. */
#ifndef FBR_CORE_MODELS_BACKMIX_MESH_H
#define FBR_CORE_MODELS_BACKMIX_MESH_H

#include "core/models/backmix.h"

typedef struct {
    double top;                    /* m */
    double c[FBR_REGION_COUNT];    /* over the feed's concentration */
    double rate[FBR_REGION_COUNT]; /* c to the power of the order; at order 0, less than 1 in a dry region */
    double converted;              /* up to the cell's top */
    /* The linearized concentrations are base + gain times the emulsion's in the cell above. */
    double base[FBR_REGION_COUNT], gain[FBR_REGION_COUNT];
} fbr_cell;

typedef struct {
    fbr_backmix bed;
    double order, height;
    fbr_cell *cells; /* from malloc; the owner frees it */
    size_t count;
} fbr_mesh;

/* Starts the mesh, or halves its cells, and solves it. */
fbr_status fbr_mesh_refine(fbr_mesh *mesh);

double fbr_mesh_extent(const fbr_mesh *mesh);

/* Interpolates the solution at point->z. */
void fbr_mesh_sample(const fbr_mesh *mesh, fbr_profile_point *point);

#endif
