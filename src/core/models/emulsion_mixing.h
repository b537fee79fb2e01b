/* Davidson's two streams with an emulsion that mixes: in equal cells, or by dispersion. Empty bubbles, first order. */
#ifndef FBR_CORE_MODELS_EMULSION_MIXING_H
#define FBR_CORE_MODELS_EMULSION_MIXING_H

#include "core/models/two_streams.h"

/* Each gives the extent at the top, and fills in the points, of which there may be none. */
double fbr_mix_in_cells(fbr_two_streams s, double stages, double height, fbr_profile_point *points, size_t count);

/* E: the dispersion coefficient times the emulsion's gas per bed volume, m2/s. NaN if there is no solution. */
double fbr_mix_by_dispersion(fbr_two_streams s, double E, double height, fbr_profile_point *points, size_t count);

#endif
