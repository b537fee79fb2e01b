/* The bubbling bed integrated along its height, with the local bubble. */
#ifndef FBR_CORE_REACTOR_AXIAL_H
#define FBR_CORE_REACTOR_AXIAL_H

#include "core/models/model.h"

#define FBR_TALLEST 1e7 /* m, where the search for a goal ends */

/* The height whose bubble stands for all below it, m. */
double fbr_lowest_bubble(const fbr_reactor *r);
/* Sizes the bed, and leaves its bubbles at mid-height. */
bool fbr_size_axial(fbr_reactor *r, fbr_goal goal, fbr_bed_top *top);
bool fbr_profile_axial(fbr_reactor *r, double height, fbr_profile_point *points, size_t count);

/* The height and the yield of the highest peak; unset if there is none. */
fbr_point fbr_peak_yield_axial(fbr_reactor *r);

#endif
