/* The bed without a reaction, for calculations that are made of it. */
#ifndef FBR_CORE_BED_FLUIDIZATION_H
#define FBR_CORE_BED_FLUIDIZATION_H

#include "core/common/check.h"
#include "fbr/fluidization.h"

void fbr_fluidization_begin(fbr_fluidization_result *out);
bool fbr_fluidization_check(const fbr_fluidization_input *in, fbr_diagnosis *d);

/* As fbr_fluidization_solve, less the percentiles of the sizes. */
fbr_status fbr_fluidization_solve_essentials(const fbr_fluidization_input *in, fbr_fluidization_result *out);

/* eps_mf from a weight and a height_mf; unset unless both are given. It may be no fraction. */
double fbr_measured_voidage(const fbr_fluidization_input *in);

#endif
