#include "core/bed/hydrodynamics.h"

#include "numeric/calculus.h"
#include "numeric/decay.h"
#include "numeric/scan.h"

/* d_b0, m (Kunii and Levenspiel 1991, chapter 5). Bubbles that would touch are like those of a porous plate. */
static double first_bubble(double x, double orifice_density, double g, fbr_diagnosis *d) {
    const double separate = 1.30 * pow(x / orifice_density, 0.4) / pow(g, 0.2);
    const bool has_room = separate <= 1 / sqrt(orifice_density);
    return fbr_branch_if(d, has_room, FBR_BRANCH_SEPARATE_ORIFICES) ? separate : 2.78 * x * x / g;
}

/* Geldart's rule: a bubble splits once it is faster than the fall of particles 2.7 times the mean size. The floor is
 * the largest bubble in Kunii and Levenspiel's commercial beds of fine catalyst, and the limit between tubes is that of
 * their Examples 13.1 and 17.1. None of the three is checked against a measurement. */
static void find_largest_bubble(const fbr_bed_input *in, fbr_bed_properties *bed, fbr_diagnosis *d) {
    fbr_bubble_properties *b = &bed->bubble;
    b->d_b_max = in->bubble.d_b_max;
    if (fbr_is_set(b->d_b_max)) {
        return;
    }
    if (fbr_is_set(bed->powder.Ar)) {
        b->u_t_coarse = fbr_terminal_velocity(&in->powder, &bed->gas, &bed->powder, 2.7 * bed->powder.d_p);
        const double splitting = 2 * b->u_t_coarse * b->u_t_coarse / in->g;
        b->d_b_max = fbr_branch_if(d, splitting <= 0.08, FBR_BRANCH_LEAST_D_B_MAX) ? 0.08 : splitting;
    }
    const double between_tubes = 1.25 * in->bubble.d_te;
    if (fbr_branch_if(d, fbr_is_set(between_tubes) && !(b->d_b_max <= between_tubes), FBR_BRANCH_HELD_BY_TUBES)) {
        b->d_b_max = between_tubes;
    }
}

/* Geldart's rule is trusted only for small bubbles. */
static bool is_stopped_by_sure_limit(const fbr_bubble_properties *b, const fbr_diagnosis *d) {
    const bool is_geldarts = fbr_is_set(b->u_t_coarse) && !fbr_took(d, FBR_BRANCH_HELD_BY_TUBES);
    return fbr_took(d, FBR_BRANCH_GROWTH_STOPPED) && !(is_geldarts && b->d_b_max > 0.2);
}

void fbr_growth_prepare(const fbr_bed_input *in, bool has_own_first_bubble, fbr_bed_properties *bed, fbr_diagnosis *d) {
    fbr_bubble_properties *b = &bed->bubble;
    const double x = bed->vessel.u_0 - bed->powder.u_mf;
    const double N = b->orifice_density =
        fbr_orifice_density(in->bubble.orifice_density, in->bubble.pitch, in->bubble.layout);
    const bool is_porous = !fbr_is_set(N);
    find_largest_bubble(in, bed, d);
    if (in->bubble.growth ==
        FBR_GROWTH_MORI_WEN) { /* Mori and Wen (1975), in cm and s; see fbr_growth_warn_if_outside */
        b->d_b0 = is_porous && has_own_first_bubble ? 0.376 * x * x : first_bubble(x, N, in->g, d);
        b->d_bm = 0.652 * pow(1e6 * bed->vessel.area * x, 0.4) / 100;
    } else if (in->bubble.growth == FBR_GROWTH_WERTHER) { /* Werther (1978), in cm and s */
        b->growth_scale = 0.853 * cbrt(1 + 0.272 * 100 * x) / 100;
        b->d_b0 = is_porous ? FBR_UNSET : first_bubble(x, N, in->g, d);
        const double shift = (pow(b->d_b0 / b->growth_scale, 1 / 1.21) - 1) / 6.84;
        b->z_origin = fbr_branch_if(d, shift <= 0, FBR_BRANCH_CURVE_NOT_SHIFTED) ? 0 : shift;
    } else { /* Darton and others (1977) */
        b->growth_scale = 0.54 * pow(x, 0.4) / pow(in->g, 0.2);
        b->z_origin = 4 / sqrt(N);
    }
}

double fbr_grown_size(fbr_growth growth, const fbr_bed_properties *bed, double z) {
    const fbr_bubble_properties *b = &bed->bubble;
    if (growth == FBR_GROWTH_MORI_WEN) {
        const double grown = fbr_one_less_exp(0.3 * z / bed->vessel.d_t);
        return b->d_b0 * (1 - grown) + b->d_bm * grown;
    }
    const double risen = z + fbr_given_or(b->z_origin, 0);
    return b->growth_scale * (growth == FBR_GROWTH_WERTHER ? pow(1 + 6.84 * risen, 1.21) : pow(risen, 0.8));
}

void fbr_growth_warn_if_outside(fbr_growth growth, const fbr_bed_properties *bed, fbr_diagnosis *d) {
    static const struct {
        fbr_correlation correlation;
        double d_t[2], u_mf[2], d_p[2], x[2];
    } ranges[] = {
        [FBR_GROWTH_MORI_WEN] = {FBR_RANGE_MORI_WEN, {0, 1.3}, {0.005, 0.2}, {60e-6, 450e-6}, {0, 0.48}},
        [FBR_GROWTH_WERTHER] = {FBR_RANGE_WERTHER, {0.2, INFINITY}, {0.01, 0.08}, {100e-6, 350e-6}, {0.05, 0.3}}};
    fbr_warn_if_outside(d, FBR_RANGE_GROWTH, "d_b, m", bed->bubble.d_b, 0, 2);
    if (growth == FBR_GROWTH_DARTON || !fbr_is_set(bed->bubble.d_b) || is_stopped_by_sure_limit(&bed->bubble, d)) {
        return;
    }
    const fbr_correlation own = ranges[growth].correlation;
    const double u_mf = bed->powder.u_mf;
    fbr_warn_if_outside(d, own, "d_t, m", bed->vessel.d_t, ranges[growth].d_t[0], ranges[growth].d_t[1]);
    fbr_warn_if_outside(d, own, "u_mf, m/s", u_mf, ranges[growth].u_mf[0], ranges[growth].u_mf[1]);
    fbr_warn_if_outside(d, own, "d_p, m", bed->powder.d_p, ranges[growth].d_p[0], ranges[growth].d_p[1]);
    fbr_warn_if_outside(d, own, "u_0 - u_mf, m/s", bed->vessel.u_0 - u_mf, ranges[growth].x[0], ranges[growth].x[1]);
}

/* The wall effect starts with a small jump, which can hide a lower root from a scan. */
static bool has_left_growth_curve(const fbr_diagnosis *d) {
    return fbr_took(d, FBR_BRANCH_SLOWED_BY_WALL) || fbr_took(d, FBR_BRANCH_GROWTH_STOPPED);
}

/* Where the bubbles stop growing or meet the wall, a falling shortfall can rise again within one step of a scan. So the
 * smooth part below that height is scanned by itself. */
static double root_on_growth_curve(fbr_function shortfall, double low, double root, const fbr_diagnosis *d) {
    double smooth = low;
    for (double beyond = root; beyond > smooth * (1 + 1e-4);) {
        const fbr_point middle = fbr_sample(shortfall, sqrt(smooth * beyond));
        *(has_left_growth_curve(d) ? &beyond : &smooth) = middle.x;
    }
    const fbr_scan scan = {
        .f = shortfall, .interval = {0, smooth}, .from = -1, .to = 9, .step = 1, .zero = INFINITY, .wanted = 1};
    const fbr_scan_result found = smooth > low ? fbr_scan_roots(&scan) : (fbr_scan_result){.count = 0};
    return found.count > 0 && found.first.y < 0 ? found.roots[0] : root;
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
        (void)fbr_sample(shortfall, found.roots[0] * (1 + 1e-6)); /* a root may be the jump itself */
        *height = has_left_growth_curve(d) ? root_on_growth_curve(shortfall, low, found.roots[0], d) : found.roots[0];
        fbr_clear_error(d);
        return true;
    }
    /* Try once more where the answer would lie, so that d names the cause. */
    const double highest = exp(scan.to);
    fbr_clear_error(d);
    const double last = found.first.y < 0 ? highest : fmin(guess, found.first.x * (1 - 1e-6));
    const double just_past_greatest = found.greatest.x + found.greatest.x / 100;
    const bool has_peaked = found.first.y < 0 && shortfall.at(just_past_greatest, shortfall.context) < 0;
    if (has_peaked || (d->status == FBR_OK && !isnan(shortfall.at(last, shortfall.context)))) {
        return fbr_fail(d, FBR_UNREACHABLE, "the bubbles grow so fast that no height reaches this size", "growth");
    }
    return false;
}
