/* Davidson and Harrison's (1963) two phases, with the emulsion gas fully mixed in one or more stages. */
#include "core/models/emulsion_mixing.h"

static double extent_at(fbr_reactor *r, double height) {
    return fbr_mix_in_cells(fbr_davidson_streams(r), r->in->stages, height, NULL, 0);
}

static bool profile(fbr_reactor *r, double height, fbr_profile_point *points, size_t count) {
    return !isnan(fbr_mix_in_cells(fbr_davidson_streams(r), r->in->stages, height, points, count));
}

const fbr_reactor_model fbr_model_davidson_mixed = {
    .regions = FBR_REGIONS_TWO,
    .delta_form = FBR_DELTA_EXCESS,
    .needs = "K_bc f_total stages",
    .balances =
        "in each stage of height h, with m = exp(-delta*K_bc*h/(u_0 - u_mf)) and q = (u_0 - u_mf)*(1 - m), C_e becomes "
        "(u_mf*C_e + q*C_b)/(u_mf + q + f_total*k*h), and then C_b becomes C_e + (C_b - C_e)*m",
    .extent = extent_at,
    .profile = profile};
