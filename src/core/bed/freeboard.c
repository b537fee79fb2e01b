#include "core/bed/freeboard.h"

#include "numeric/special.h"

static const double CONTACT_GAIN = 6.62; /* 1/m */

/* The integral of f exp(-rate z). */
static double weighted_solids(fbr_lean_zone zone, double rate, double z) {
    return z * (zone.f_star * fbr_mean_decay(rate * z) +
                (zone.f_dense - zone.f_star) * fbr_mean_decay((zone.fall + rate) * z));
}

double fbr_lean_segregation(double z) {
    return exp(-CONTACT_GAIN * z);
}

double fbr_lean_solids(fbr_lean_zone zone, double z) {
    return weighted_solids(zone, 0, z);
}

double fbr_lean_contact(fbr_lean_zone zone, double efficiency, double z) {
    const double near_surface = weighted_solids(zone, CONTACT_GAIN, z);
    return efficiency * near_surface + fmax(weighted_solids(zone, 0, z) - near_surface, 0);
}

double fbr_thinning_rate(double given, double d_p, double u_0, fbr_diagnosis *d) {
    if (fbr_is_set(given)) {
        return given;
    }
    fbr_warn_if_outside(d, FBR_RANGE_DECAY, "d_p, m", d_p, 34e-6, 800e-6);
    fbr_warn_if_outside(d, FBR_RANGE_DECAY, "u_0, m/s", u_0, 0, 1.25);
    return 0.03918 * pow(1e6 * d_p, 0.65883); /* the fit is in um */
}
