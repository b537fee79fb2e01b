/* Turns a height into a conversion and back, for any model with one bubble size. */
#ifndef FBR_CORE_REACTOR_SIZING_H
#define FBR_CORE_REACTOR_SIZING_H

#include "core/models/model.h"

/* Sizes the bed, and leaves its bubbles at mid-height. */
bool fbr_size_uniform(fbr_reactor *r, fbr_goal goal, fbr_bed_top *top);

/* With growing bubbles: would some shorter bed than this one convert more? */
bool fbr_is_past_peak(const fbr_reactor *r, const fbr_bed_top *top);

/* The goal of a reactor whose size is given as a height or as solids. */
bool fbr_goal_of_size(const fbr_reactor_input *in, fbr_reactor_result *out, fbr_goal *goal);

/* The solids, the heights, the weight and the drop of a bed that is sized. */
void fbr_report_inventory(const fbr_reactor_input *in, const fbr_bed_top *top, fbr_reactor_result *out);

#endif
