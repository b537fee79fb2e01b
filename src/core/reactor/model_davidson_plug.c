/* Davidson and Harrison's (1963) two phases, with the emulsion gas in plug flow. */
#include "core/reactor/two_streams.h"

static fbr_two_streams streams_of(const fbr_reactor *r) {
    const fbr_bed_properties *bed = &r->out->bed;
    return (fbr_two_streams){.q_b = bed->vessel.u_0 - bed->powder.u_mf,
                             .q_e = bed->powder.u_mf,
                             .e = bed->bubble.delta * r->out->K_bc,
                             .s_b = 0,
                             .s_e = bed->bubble.f_total * r->k,
                             .u_0 = bed->vessel.u_0};
}

const fbr_reactor_model fbr_model_davidson_plug = {.regions = FBR_REGIONS_TWO,
                                                   .delta_form = FBR_DELTA_EXCESS,
                                                   .needs = "K_bc f_total",
                                                   .balances = "(u_0 - u_mf)*dC_b/dz = -delta*K_bc*(C_b - C_e) and "
                                                               "u_mf*dC_e/dz = delta*K_bc*(C_b - C_e) - f_total*k*C_e",
                                                   .extent = fbr_two_streams_extent,
                                                   .profile = fbr_two_streams_profile,
                                                   .streams = streams_of};
