#include "core/bed/growth.h"

#include "numeric/scan.h"

static double orifice_bubble(double x, double orifice_density, double g) {
    return 1.30 * pow(x / orifice_density, 0.4) / pow(g, 0.2);
}

bool fbr_bubbles_leave_orifices(double x, double orifice_density, double g) {
    return orifice_bubble(x, orifice_density, g) <= 1 / sqrt(orifice_density);
}

/* d_b0, m (Kunii and Levenspiel 1991, chapter 5). */
static double first_bubble(double x, double orifice_density, double g) {
    return fbr_bubbles_leave_orifices(x, orifice_density, g) ? orifice_bubble(x, orifice_density, g) : 2.78 * x * x / g;
}

void fbr_growth_prepare(const fbr_bed_input *in, fbr_bed_properties *bed, fbr_diagnosis *d) {
    const double u_mf = bed->powder.u_mf;
    const double d_p = bed->powder.d_p;
    const double x = bed->vessel.u_0 - u_mf;
    if (in->bubble.growth == FBR_GROWTH_MORI_WEN) {
        bed->bubble.d_b0 = first_bubble(x, in->bubble.orifice_density, in->g);
        bed->bubble.d_bm = 0.652 * pow(1e6 * bed->vessel.area * x, 0.4) / 100; /* the fit is in cm and s */
        fbr_hold_within(d, FBR_RANGE_MORI_WEN, "d_t, m", bed->vessel.d_t, 0, 1.3);
        fbr_hold_within(d, FBR_RANGE_MORI_WEN, "u_mf, m/s", u_mf, 0.005, 0.2);
        fbr_hold_within(d, FBR_RANGE_MORI_WEN, "d_p, m", d_p, 60e-6, 450e-6);
        fbr_hold_within(d, FBR_RANGE_MORI_WEN, "u_0 - u_mf, m/s", x, 0, 0.48);
    } else if (in->bubble.growth == FBR_GROWTH_WERTHER) {
        fbr_hold_within(d, FBR_RANGE_WERTHER, "d_t, m", bed->vessel.d_t, 0.2, INFINITY);
        fbr_hold_within(d, FBR_RANGE_WERTHER, "u_mf, m/s", u_mf, 0.01, 0.08);
        fbr_hold_within(d, FBR_RANGE_WERTHER, "d_p, m", d_p, 100e-6, 350e-6);
        fbr_hold_within(d, FBR_RANGE_WERTHER, "u_0 - u_mf, m/s", x, 0.05, 0.3);
    }
}

double fbr_bubble_size(const fbr_bed_input *in, const fbr_bed_properties *bed, double z) {
    const double x = bed->vessel.u_0 - bed->powder.u_mf;
    const double grown = -expm1(-0.3 * z / bed->vessel.d_t);
    switch (in->bubble.growth) {
    case FBR_GROWTH_MORI_WEN: /* Mori and Wen (1975) */
        return bed->bubble.d_b0 * (1 - grown) + bed->bubble.d_bm * grown;
    case FBR_GROWTH_WERTHER: /* Werther (1978), in cm and s */
        return 0.853 * cbrt(1 + 0.272 * 100 * x) * pow(1 + 0.0684 * 100 * z, 1.21) / 100;
    case FBR_GROWTH_DARTON: /* Darton and others (1977) */
        return 0.54 * pow(x, 0.4) * pow(z + 4 / sqrt(in->bubble.orifice_density), 0.8) / pow(in->g, 0.2);
    case FBR_GROWTH_NONE:
        break;
    }
    return in->bubble.d_b;
}

bool fbr_coupled_height(fbr_function shortfall, double guess, double *height, fbr_diagnosis *d) {
    double low = fmax(guess, 1e-100);
    for (int i = 0; i < 80 && !(shortfall.at(low, shortfall.context) < 0); i++) {
        low /= 4;
    }
    /* The wall effect starts with a small jump, so a sign change counts even where it is no exact root. */
    const fbr_scan scan = {.f = shortfall,
                           .interval = {0, INFINITY},
                           .from = log(low),
                           .to = log(fmin(fmax(guess * 1e9, 1e3), 1e100)),
                           .step = 0.5,
                           .zero = INFINITY,
                           .wanted = 1};
    const fbr_scan_result found = fbr_scan_roots(&scan);
    if (found.count > 0) {
        *height = found.roots[0];
        fbr_forgive(d);
        return true;
    }
    /* Try once more where the answer would lie, so that d names the cause. */
    const double highest = exp(scan.to);
    fbr_forgive(d);
    const double last = found.first.y < 0 ? highest : fmin(guess, found.first.x * (1 - 1e-6));
    const bool has_peaked = found.first.y < 0 && shortfall.at(found.greatest.x * 1.01, shortfall.context) < 0;
    if (has_peaked || (d->status == FBR_OK && !isnan(shortfall.at(last, shortfall.context)))) {
        return fbr_fail(d, FBR_UNREACHABLE, "the bubbles grow so fast that no height reaches this size", "growth");
    }
    return false;
}
