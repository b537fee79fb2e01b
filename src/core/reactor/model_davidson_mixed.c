/* Davidson and Harrison's (1963) two phases, with the emulsion gas fully mixed. */
#include "core/reactor/model.h"

/* The parts of the feed that have and have not met the emulsion by height z. */
typedef struct {
    double met, bypassed;
    double in_bubble; /* the second, as a part of the bubble gas */
} contact;

static contact contact_at(const fbr_reactor *r, double z) {
    const fbr_bed_properties *bed = &r->out->bed;
    const double u_0 = bed->vessel.u_0;
    const double x = u_0 - bed->powder.u_mf;
    const double exchanges = bed->bubble.delta * r->out->K_bc * z / x;
    return (contact){(bed->powder.u_mf - x * expm1(-exchanges)) / u_0, x / u_0 * exp(-exchanges), exp(-exchanges)};
}

static double extent_at(fbr_reactor *r, double height) {
    const contact top = contact_at(r, height);
    const double damkohler = fbr_damkohler(r, r->out->bed.bubble.f_total * height);
    const double c_e = top.met / (damkohler + top.met);
    return fbr_extent_of(damkohler * c_e, top.bypassed + top.met * c_e);
}

static bool profile(fbr_reactor *r, double height, fbr_profile_point *points, size_t count) {
    const double met = contact_at(r, height).met;
    const double damkohler = fbr_damkohler(r, r->out->bed.bubble.f_total * height);
    const double converted_in_emulsion = damkohler / (damkohler + met);
    for (fbr_profile_point *p = points; p < points + count; p++) {
        const contact here = contact_at(r, p->z);
        p->c_e = met / (damkohler + met);
        p->c_b = p->c_e + converted_in_emulsion * here.in_bubble;
        p->conversion = here.met * converted_in_emulsion;
    }
    return true;
}

const fbr_reactor_model fbr_model_davidson_mixed = {.regions = FBR_REGIONS_TWO,
                                                    .delta_form = FBR_DELTA_EXCESS,
                                                    .needs = "K_bc f_total",
                                                    .balances =
                                                        "1 - conversion = b + (1 - b)^2/(damkohler + 1 - b), where b = "
                                                        "(1 - u_mf/u_0)*exp(-delta*K_bc*height/(u_0 - u_mf))",
                                                    .extent = extent_at,
                                                    .profile = profile};
