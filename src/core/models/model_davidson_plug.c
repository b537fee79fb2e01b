/* Davidson and Harrison's (1963) two phases, with the emulsion gas in plug flow, or dispersed along it. */
#include "core/models/emulsion_mixing.h"

static double dispersed(const fbr_reactor *r, double height, fbr_profile_point *points, size_t count) {
    const fbr_bed_properties *bed = &r->out->bed;
    const double E = r->in->D_axial * bed->powder.eps_mf * (1 - bed->bubble.delta);
    return fbr_mix_by_dispersion(fbr_davidson_streams(r), E, height, points, count);
}

static double extent_at(fbr_reactor *r, double height) {
    return r->in->D_axial > FBR_TINY ? dispersed(r, height, NULL, 0) : fbr_two_streams_extent(r, height);
}

static bool profile(fbr_reactor *r, double height, fbr_profile_point *points, size_t count) {
    return r->in->D_axial > FBR_TINY ? !isnan(dispersed(r, height, points, count))
                                     : fbr_two_streams_profile(r, height, points, count);
}

const fbr_reactor_model fbr_model_davidson_plug = {
    .regions = FBR_REGIONS_TWO,
    .delta_form = FBR_DELTA_EXCESS,
    .needs = "K_bc f_total D_axial",
    .balances =
        "(u_0 - u_mf)*dC_b/dz = -delta*K_bc*(C_b - C_e) and u_mf*dC_e/dz = delta*K_bc*(C_b - C_e) - f_total*k*C_e + "
        "D_axial*eps_mf*(1 - delta)*d2C_e/dz2",
    .extent = extent_at,
    .profile = profile,
    .streams = fbr_davidson_streams};
