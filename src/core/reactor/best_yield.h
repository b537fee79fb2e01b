/* The height that makes the most of an intermediate product. */
#ifndef FBR_CORE_REACTOR_BEST_YIELD_H
#define FBR_CORE_REACTOR_BEST_YIELD_H

#include "core/models/model.h"

/* Finds the peak of the yield, if there is one. It leaves the bubbles at some trial height. */
void fbr_find_best_height(fbr_reactor *r);

#endif
