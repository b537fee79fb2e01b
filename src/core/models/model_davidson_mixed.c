/* Davidson and Harrison's (1963) two phases, with the emulsion gas fully mixed in one or more stages. */
#include "core/models/closed_forms.h"

static double extent_at(fbr_reactor *r, double height) {
    return fbr_mix_in_cells(fbr_streams_of(r), r->in->stages, height, NULL, 0);
}

static bool profile(fbr_reactor *r, double height, fbr_profile_point *points, size_t count) {
    return !isnan(fbr_mix_in_cells(fbr_streams_of(r), r->in->stages, height, points, count));
}

static const fbr_method *closed_form(const fbr_reactor_input *in) {
    static const fbr_method method = {.extent = extent_at, .profile = profile};
    return fbr_is_linear(in) ? &method : NULL;
}

const fbr_flow_model fbr_model_davidson_mixed = {.delta_form = FBR_DELTA_EXCESS,
                                                 .mixing = FBR_IN_CELLS,
                                                 .begin = fbr_begin_davidson,
                                                 .place = fbr_place_davidson,
                                                 .zone = fbr_davidson_zone,
                                                 .closed_form = closed_form,
                                                 .finish = fbr_finish_bubbles};
