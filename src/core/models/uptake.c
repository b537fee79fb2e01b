#include "core/models/closed_forms.h"

/* Below this order, C^n is 1 to working precision wherever C is not 0. */
static const double AS_ORDER_ZERO = 1e-11;
static const double MAX_EXPONENT = 700;

/* Each region consumes its full rate or all that reaches it, whichever is less. */
static fbr_uptake zero_order_uptake(const fbr_reactor_result *out, double k, double extent) {
    const double k_over_c = k * exp(fmin(extent, MAX_EXPONENT - fmax(log(k), 0)));
    const double cloud_rate = out->gamma_c * k_over_c;
    const double with_dry_emulsion = out->K_be * (cloud_rate / out->K_ce + 1);
    const double with_none_dry = cloud_rate + out->gamma_e * k_over_c;
    const double flux = fmin(out->K_bc, fmin(with_dry_emulsion, with_none_dry));
    const double cloud = 1 - flux / out->K_bc;
    const double emulsion = flux < with_none_dry ? 0 : fmax(cloud - out->gamma_e * k_over_c / out->K_ce, 0);
    return (fbr_uptake){out->gamma_b * k_over_c + flux, cloud, emulsion, FBR_UNSET};
}

/* The logarithm of a positive quantity, and its slope in ln C_e. */
typedef struct {
    double value, slope;
} logarithm;

static logarithm add(logarithm a, logarithm b) {
    const logarithm large = a.value >= b.value ? a : b;
    const logarithm small = a.value >= b.value ? b : a;
    if (!(small.value - large.value > -40)) {
        return large;
    }
    const double ratio = exp(small.value - large.value);
    return (logarithm){large.value + log(1 + ratio), (large.slope + ratio * small.slope) / (1 + ratio)};
}

/* Given C_e, the other concentrations are explicit. ln C_b is convex in ln C_e, so Newton's method always converges;
 * and logarithms hold a C_e that is far too small for a double, as it is when the emulsion is all but dry. */
static fbr_uptake power_law_uptake(fbr_bubble_logs *logs, double extent) {
    const fbr_reactor *r = logs->r;
    const double n = r->order;
    double s = fmin(logs->c_e - (extent - logs->extent) / logs->slope, -extent);
    for (int i = 0; i < 200; i++) {
        const logarithm in_emulsion = {logs->emulsion_rate + n * s, n};
        const logarithm c_c = add((logarithm){s, 1}, (logarithm){in_emulsion.value - logs->K_ce, n});
        const logarithm flux = add(in_emulsion, (logarithm){logs->cloud_rate + n * c_c.value, n * c_c.slope});
        const logarithm c_b = add(c_c, (logarithm){flux.value - logs->K_bc, flux.slope});
        const double miss = c_b.value + extent;
        const double step = miss / c_b.slope;
        s = fmin(s - step, -extent);
        /* The last step is carried through to the flux, whose error is then of the order of miss squared. */
        if (fabs(miss) < 1e-13 * (1 + extent) || fabs(step) < 1e-6) {
            logs->extent = extent;
            logs->c_e = s;
            logs->slope = c_b.slope;
            const double in_bubble = r->out->gamma_b * r->k * exp(fmin((1 - n) * extent, MAX_EXPONENT / 2));
            const double used_step = fabs(step) < 1e-6 ? step : 0;
            return (fbr_uptake){in_bubble + exp(flux.value - flux.slope * used_step + extent),
                                exp(c_c.value - c_c.slope * used_step + extent), exp(s + extent), FBR_UNSET};
        }
    }
    return (fbr_uptake){NAN, NAN, NAN, NAN};
}

fbr_bubble_logs fbr_bubble_logs_of(const fbr_reactor *r) {
    const fbr_reactor_result *out = r->out;
    if (r->order == 1) {
        return (fbr_bubble_logs){.r = r};
    }
    return (fbr_bubble_logs){r, log(out->K_bc), log(out->K_ce), log(out->gamma_c * r->k), log(out->gamma_e * r->k), 0,
                             0, INFINITY};
}

fbr_uptake fbr_uptake_at(fbr_bubble_logs *balances, double extent) {
    const fbr_reactor *r = balances->r;
    if (r->order == 1 || r->k == 0) {
        return fbr_first_order_uptake(fbr_solids_split_of(r->out), r->k, (fbr_exchange){r->out->K_bc, r->out->K_ce});
    }
    return r->order < AS_ORDER_ZERO ? zero_order_uptake(r->out, r->k, extent) : power_law_uptake(balances, extent);
}

/* Exchange alone only ever halves what is left; the solids in the bubble finish it.
 * From this extent on, the height that remains is below 1e-13 of the whole. */
double fbr_dry_extent(const fbr_reactor *r) {
    const double in_bubble = r->out->gamma_b * r->k;
    return r->order < 1 && in_bubble > 0 ? (30 + fmax(log(r->out->K_bc / in_bubble), 0)) / (1 - r->order) : INFINITY;
}

void fbr_bubble_point(fbr_profile_point *point, double extent, fbr_uptake uptake) {
    point->c_b = exp(-extent);
    point->c_c = point->c_b * uptake.cloud;
    point->c_e = point->c_b * uptake.emulsion;
    point->conversion = -expm1(-extent);
}
