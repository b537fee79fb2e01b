/* The shape of a function as one scan saw it: where it ends, turns and flattens. With that, its roots at another level,
 * or those of a function that is much like it, take a few evaluations. Where the shape leaves doubt, a scan must tell.
 */
#ifndef FBR_NUMERIC_OUTLINE_H
#define FBR_NUMERIC_OUTLINE_H

#include "numeric/scan.h"

enum { FBR_OUTLINE_GUIDES = 256, FBR_OUTLINE_LANDMARKS = 16 };

/* Between two landmarks the function runs one way. */
typedef struct {
    size_t guide, probe; /* its own guide, and one nearby at which a like function is sure to be defined */
    fbr_interval flat;   /* levels about it at which a small change could bring more roots */
    bool ends_piece;     /* a hole follows, or nothing does */
} fbr_landmark;

typedef struct {
    size_t guide_count, landmark_count; /* both 0 for a shape that is too intricate */
    fbr_point guides[FBR_OUTLINE_GUIDES];
    fbr_landmark landmarks[FBR_OUTLINE_LANDMARKS];
} fbr_outline;

/* From the trail of a scan. `level` is what that scan's f took off the function. `noise` is relative. */
void fbr_outline_draw(fbr_outline *o, const fbr_scan *scan, double level, double noise);

/* The roots of scan->f, which is the function less `level`, or with is_same false a like one. False if in doubt. */
bool fbr_outline_roots(const fbr_outline *o, const fbr_scan *scan, double level, bool is_same, fbr_scan_result *found);

#endif
