/* The three regions with their gas flows kept (Fryer and Potter 1972), as its two solvers see it. */
#ifndef FBR_CORE_MODELS_BACKMIX_H
#define FBR_CORE_MODELS_BACKMIX_H

#include "core/models/model.h"

enum { FBR_BUBBLE, FBR_CLOUD, FBR_EMULSION, FBR_REGION_COUNT };

typedef struct {
    double q[FBR_REGION_COUNT];          /* m/s; the emulsion's is negative when it flows down */
    double rate[FBR_REGION_COUNT];       /* f k, 1/s per bed volume */
    double bubble_cloud, cloud_emulsion; /* delta K, 1/s per bed volume */
    double u_0;
} fbr_backmix;

extern const fbr_method fbr_by_backmix_orders;

static inline fbr_backmix fbr_backmix_of(const fbr_reactor *r) {
    const fbr_reactor_result *out = r->out;
    return (fbr_backmix){{out->q_b, out->q_c, out->u_emulsion},
                         {out->f_b * r->k, out->f_c * r->k, out->f_e * r->k},
                         out->bed.bubble.delta * out->K_bc,
                         out->bed.bubble.delta * out->K_ce,
                         out->bed.vessel.u_0};
}

/* The part of the feed that enters the clouds when the emulsion flows down, m/s. */
static inline double fbr_backmix_cloud_feed(const fbr_backmix *b) {
    return fmax(b->u_0 - b->q[FBR_BUBBLE], 0);
}

/* The back-mixing balances of any order, on a chain of mixed cells.
 * The chain conserves gas, stays positive however stiff the bed, and errs in proportion to its cell size. */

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
