/* The way of a bed's particles down through the sizes, in short legs, and what becomes of their mass on each. */
#ifndef FBR_CORE_VESSEL_PARTICLE_PATH_H
#define FBR_CORE_VESSEL_PARTICLE_PATH_H

#include "fbr/balance.h"

enum { FBR_LEG_POINTS = 3 };

/* A particle of one size. */
typedef struct {
    double size; /* m */
    double loss; /* 1/s if the rates are given; else kg/s, which over the bed's weight is that */
    double wear; /* part of its mass that it loses, 1/s */
    double pace; /* s for ln(d - d_min) to fall by 1 */
} fbr_path_point;

/* Per kg/s of feed. */
typedef struct {
    double held, lost, worn;           /* kg, kg/s and kg/s */
    double held_surface, lost_surface; /* the first two, each part over its size */
} fbr_fate;

typedef struct {
    double feed;  /* part of the feed that starts here */
    double width; /* in ln(d - d_min); 0 where the particles stay as they are, at the first point */
    fbr_path_point at[FBR_LEG_POINTS]; /* start, middle and end */
    fbr_fate fate;                     /* after the last walk */
} fbr_leg;

/* Coarsest first. */
typedef struct {
    size_t count, room;
    fbr_leg *legs;
} fbr_path;

/* False if there is no memory. Free its legs either way. */
bool fbr_path_lay(const fbr_balance_input *in, const fbr_bed_properties *bed, fbr_path *path);

/* The part of this size that passes the cyclones' vortex, or the given collection. */
double fbr_path_passes(const fbr_balance_input *in, double size);

/* `draw` is discharge/weight, and `loss_scale` takes each loss to 1/s. The mass held is infinite if some has no way
 * out. */
fbr_fate fbr_path_walk(fbr_path *path, double draw, double loss_scale);

fbr_fate fbr_path_total(const fbr_path *path);

#endif
