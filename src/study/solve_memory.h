/* What earlier cases of a run have shown about the function that --solve looks along. */
#ifndef FBR_STUDY_SOLVE_MEMORY_H
#define FBR_STUDY_SOLVE_MEMORY_H

#include "numeric/outline.h"
#include "study/request.h"

enum { MAX_VARYING = 16, MAX_CACHED_SCANS = 128 };

/* From one full scan. */
typedef struct {
    unsigned char shape[MAX_SLOTS];
    double inputs[MAX_VARYING],
        reach[MAX_VARYING]; /* those that vary, and how far each may be from that in a like case */
    fbr_outline outline;

} cached_scan;

typedef struct {
    size_t varying_count, varying[MAX_VARYING];
    size_t count, latest;
    fbr_trail trail;
    cached_scan scans[MAX_CACHED_SCANS];
} solve_memory;

/* NULL if the run has nothing to learn, if more than numbers and words change, or if there is no memory. */
solve_memory *solve_memory_for(const request *r, pool *memory);

/* That of a case much like this one, or NULL. */
cached_scan *find_cached_scan(solve_memory *m, const case_state *c, bool *is_same);

/* A blank one for this case, in place of the oldest if need be. */
cached_scan *add_cached_scan(solve_memory *m, const case_state *c);

#endif
