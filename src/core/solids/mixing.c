#include "fbr/mixing.h"

#include "core/bed/bed.h"

fbr_mixing_input fbr_mixing_defaults(void) {
    return (fbr_mixing_input){.bed = fbr_bed_defaults(),
                              .height_mf = FBR_UNSET,
                              .wake_width = 1,
                              .y = FBR_UNSET,
                              .beta_w = FBR_UNSET,
                              .beta_d = FBR_UNSET,
                              .feed_rate = FBR_UNSET};
}

static bool check(const fbr_mixing_input *in, fbr_diagnosis *d) {
    return fbr_bed_check(&in->bed, d) && FBR_MAY(d, in, height_mf) && FBR_MUST(d, in, wake_width) &&
           FBR_MAY(d, in, y) && FBR_MAY(d, in, beta_w) && FBR_MAY(d, in, beta_d) && FBR_MAY(d, in, feed_rate);
}

static bool find_bubbles(const fbr_mixing_input *in, fbr_mixing_result *out) {
    fbr_diagnosis *d = &out->diagnosis;
    return (in->bed.bubble.growth == FBR_GROWTH_NONE || fbr_need(d, in->height_mf, "height_mf")) &&
           fbr_bed_bubbles_for_solids(&in->bed, in->height_mf * (1 - out->bed.powder.eps_mf), true, &out->bed, d);
}

/* Kunii and Levenspiel (1991), chapter 9: the wake model, and fits for small and large beds. */
static void find_vertical(const fbr_mixing_input *in, fbr_mixing_result *out) {
    const fbr_bed_properties *bed = &out->bed;
    const fbr_bubble_properties *b = &bed->bubble;
    const double alpha = in->bed.bubble.alpha;
    const double u_0 = bed->vessel.u_0;
    out->K_s = fbr_wake_exchange(bed);
    out->D_sv = alpha * alpha * bed->powder.eps_mf * b->delta * b->d_b * b->u_b * b->u_b / (3 * bed->powder.u_mf);
    out->D_sv_small = 0.06 + 0.1 * u_0;
    out->D_sv_large = 0.30 * pow(bed->vessel.d_t, 0.65);
    /* Miyauchi's fit is in cm and s. */
    out->D_sv_miyauchi = 12 * sqrt(100 * u_0) * pow(100 * bed->vessel.d_t, 0.9) / 1e4;

    if (fbr_is_set(out->D_sv_miyauchi)) {
        fbr_warn_unless_group(&out->diagnosis, FBR_RANGE_MIYAUCHI, bed->powder.geldart, FBR_GELDART_A);
        fbr_warn_if_outside(&out->diagnosis, FBR_RANGE_MIYAUCHI, "u_0, m/s", u_0, 0.1, INFINITY);
    }
}

static void find_horizontal(const fbr_mixing_input *in, fbr_mixing_result *out) {
    const fbr_bed_properties *bed = &out->bed;
    const fbr_bubble_properties *b = &bed->bubble;
    const double L = 3.0 / 16 * b->delta / (1 - b->delta) * in->wake_width * in->wake_width * b->d_b;
    out->D_sh = L * b->u_br * fbr_cloud_reach(b->u_br, b->u_f);
    out->D_sh_fast = L * b->u_f;
    /* Shi and Fan (1984). */
    const double x = bed->vessel.u_0 - bed->powder.u_mf;
    const double rho_g = bed->gas.rho_g;
    out->D_sr = 0.46 * x * in->height_mf * pow(x * bed->powder.d_p * rho_g / bed->gas.mu, -0.21) *
                pow(in->height_mf / bed->powder.d_p, 0.24) * pow((in->bed.powder.rho_s - rho_g) / rho_g, -0.43);
}

static void find_turnover(const fbr_mixing_input *in, fbr_mixing_result *out) {
    const fbr_bed_properties *bed = &out->bed;
    const double rho_s = in->bed.powder.rho_s;
    const double bulk_density = rho_s * (1 - bed->powder.eps_mf);
    const double x = bed->vessel.u_0 - bed->powder.u_mf;
    out->J_geldart = bulk_density * x * in->y * (in->beta_w + 0.38 * in->beta_d);
    const double log_p = log1p(-0.3 * exp(-8 * x)) - 7.2 * x * exp(-4.1 * x) * in->height_mf / 2;
    out->J_werther = 0.67 * bulk_density * x * expm1(-log_p);
    if (fbr_is_set(out->J_werther)) {
        fbr_warn_if_outside(&out->diagnosis, FBR_RANGE_J_WERTHER, "rho_s, kg/m3", rho_s, 1115, 2624);
        fbr_warn_if_outside(&out->diagnosis, FBR_RANGE_J_WERTHER, "d_p, m", bed->powder.d_p, 100e-6, 635e-6);
        fbr_warn_if_outside(&out->diagnosis, FBR_RANGE_J_WERTHER, "u_mf, m/s", bed->powder.u_mf, 0.02, 0.24);
        fbr_warn_if_outside(&out->diagnosis, FBR_RANGE_J_WERTHER, "u_0 - u_mf, m/s", x, 0, 0.8);
    }
    out->turnover_time = in->height_mf * bulk_density / fbr_given_or(out->J_geldart, out->J_werther);
    out->residence_time = in->height_mf * bulk_density * bed->vessel.area / in->feed_rate;
    out->turnover_ratio = out->residence_time / out->turnover_time;
    fbr_warn_if(&out->diagnosis, out->turnover_ratio < 5, FBR_WARN_POORLY_MIXED);
}

fbr_status fbr_mixing_solve(const fbr_mixing_input *in, fbr_mixing_result *out) {
    FBR_BEGIN_RESULT(out);
    fbr_bed_begin(&out->bed);
    fbr_diagnosis *d = &out->diagnosis;
    if (check(in, d) && fbr_bed_prepare(&in->bed, FBR_PLAIN_BED, &out->bed, d) && find_bubbles(in, out) &&
        fbr_bed_finish(&out->bed, d)) {
        find_vertical(in, out);
        find_horizontal(in, out);
        find_turnover(in, out);
        const double optional[] = {out->D_sr,          out->J_geldart,      out->J_werther,
                                   out->turnover_time, out->residence_time, out->turnover_ratio};
        (void)FBR_FINITE(d, out->K_s + out->D_sv + out->D_sh + out->D_sh_fast, optional);
    }
    return d->status;
}
