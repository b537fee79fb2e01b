/* Davidson and Harrison's (1963) two phases, with the emulsion gas in plug flow, or dispersed along it. */
#include "core/models/closed_forms.h"

static double dispersed(const fbr_reactor *r, double height, fbr_profile_point *points, size_t count) {
    const fbr_bed_properties *bed = &r->out->bed;
    const double E = r->in->D_axial * bed->powder.eps_mf * (1 - bed->bubble.delta);
    return fbr_mix_by_dispersion(fbr_streams_of(r), E, height, points, count);
}

static double extent_at(fbr_reactor *r, double height) {
    return dispersed(r, height, NULL, 0);
}

static bool profile(fbr_reactor *r, double height, fbr_profile_point *points, size_t count) {
    return !isnan(dispersed(r, height, points, count));
}

static const fbr_method *closed_form(const fbr_reactor_input *in) {
    static const fbr_method by_dispersion = {.extent = extent_at, .profile = profile};
    return in->D_axial > FBR_TINY ? &by_dispersion : fbr_two_streams_form(in);
}

static const char *refusal(const fbr_reactor_input *in) {
    if (in->D_axial > FBR_TINY && (!fbr_is_linear(in) || fbr_is_set(in->kinetics.x_eq))) {
        return "D_axial takes one irreversible first-order reaction; for other kinetics, davidson-plug without it and "
               "davidson-mixed span its range";
    }
    return NULL;
}

const fbr_flow_model fbr_model_davidson_plug = {.delta_form = FBR_DELTA_EXCESS,
                                                .refusal = refusal,
                                                .begin = fbr_begin_davidson,
                                                .place = fbr_place_davidson,
                                                .zone = fbr_davidson_zone,
                                                .closed_form = closed_form,
                                                .finish = fbr_finish_bubbles};
