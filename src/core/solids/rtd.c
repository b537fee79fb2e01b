#include "core/solids/flow.h"

#include "numeric/calculus.h"
#include "numeric/special.h"

bool fbr_holdup_check(const fbr_holdup *in, fbr_diagnosis *d) {
    return FBR_MAY(d, in, residence_time) && FBR_MAY(d, in, weight) && FBR_MAY(d, in, feed_rate) &&
           (!fbr_is_set(in->residence_time + in->weight + in->feed_rate) ||
            fbr_fail(d, FBR_CONFLICT, "too many givens: residence_time is weight/feed_rate, so drop one of the three",
                     "residence_time weight feed_rate"));
}

fbr_holdup fbr_holdup_completed(fbr_holdup h) {
    return (fbr_holdup){fbr_given_or(h.residence_time, h.weight / h.feed_rate),
                        fbr_given_or(h.weight, h.residence_time * h.feed_rate),
                        fbr_given_or(h.feed_rate, h.weight / h.residence_time)};
}

fbr_rtd_input fbr_rtd_defaults(void) {
    return (fbr_rtd_input){.time = FBR_UNSET, .holdup = FBR_HOLDUP_UNSET, .stages = 1, .peclet = FBR_UNSET};
}

/* The variance over the squared mean, between closed ends. */
static double closed_spread(double peclet) {
    return 2 / peclet * (1 - fbr_mean_decay(peclet));
}

static double spread_to_spare(double peclet, void *context) {
    return *(const double *)context - closed_spread(peclet);
}

/* The integral of (time - centre)^power times the reading, by trapezoids. */
static double moment(fbr_pulse curve, double centre, int power) {
    double sum = 0;
    for (const fbr_reading *at = curve.readings + 1; at < curve.readings + curve.count; at++) {
        sum += (at->time - at[-1].time) / 2 *
               (pow(at->time - centre, power) * at->reading + pow(at[-1].time - centre, power) * at[-1].reading);
    }
    return sum;
}

static bool take_moments(const fbr_rtd_input *in, fbr_rtd_result *out) {
    const fbr_pulse curve = in->curve;
    fbr_diagnosis *d = &out->diagnosis;
    double peak = 0;
    bool is_sound = curve.readings && curve.count >= 3 && curve.readings[0].time >= 0;
    for (size_t i = 0; is_sound && i < curve.count; i++) {
        is_sound = i == 0 || curve.readings[i].time > curve.readings[i - 1].time;
        peak = fmax(peak, curve.readings[i].reading);
    }
    if (!fbr_valid_if(d, is_sound, "curve") ||
        !fbr_not_both(d, true, in->stages != 1 || fbr_is_set(in->peclet) || fbr_is_set(out->holdup.residence_time),
                      "curve residence_time stages peclet")) {
        return false;
    }
    out->curve_area = moment(curve, 0, 0);
    const double mean = moment(curve, 0, 1) / out->curve_area;
    out->variance = moment(curve, mean, 2) / out->curve_area;
    if (!(out->curve_area > 0 && mean > 0 && out->variance > 0)) {
        return fbr_fail(d, FBR_BAD_INPUT, "the curve has no spread; it needs two or more readings above 0", "curve");
    }
    double spread = out->variance / (mean * mean);
    out->holdup = fbr_holdup_completed((fbr_holdup){mean, in->holdup.weight, in->holdup.feed_rate});
    out->stages = 1 / spread;
    out->peclet = spread < 1 - 1e-9 ? fbr_root_of_rising((fbr_function){spread_to_spare, &spread}, 2 / spread, 2, 1e-13)
                                    : FBR_UNSET;
    fbr_warn_if_outside(d, FBR_RANGE_PULSE, "the last over the peak", curve.readings[curve.count - 1].reading / peak,
                        -INFINITY, 0.05);
    return true;
}

fbr_status fbr_rtd_solve(const fbr_rtd_input *in, fbr_rtd_result *out) {
    FBR_BEGIN_RESULT(out);
    fbr_diagnosis *d = &out->diagnosis;
    const bool has_curve = in->curve.count > 0;
    out->holdup = fbr_holdup_completed(in->holdup);
    out->stages = fbr_is_set(in->peclet) ? FBR_UNSET : in->stages;
    out->peclet = in->peclet;
    if (!(has_curve ? FBR_MAY(d, in, time) : FBR_MUST(d, in, time)) || !fbr_holdup_check(&in->holdup, d) ||
        !FBR_MUST(d, in, stages) || !FBR_MAY(d, in, peclet) ||
        !fbr_not_both(d, in->stages != 1, fbr_is_set(in->peclet), "stages peclet") ||
        (has_curve && !take_moments(in, out)) || !fbr_need(d, out->holdup.residence_time, "residence_time") ||
        !fbr_is_set(in->time)) {
        return d->status;
    }
    if (fbr_is_outside(out->stages, FBR_VALID(stages))) {
        (void)fbr_fail(d, FBR_UNREACHABLE,
                       "the curve's spread is not that of 1 to 1000 stages, so they give no E; drop the time",
                       "stages");
        return d->status;
    }
    const double mean = out->holdup.residence_time;
    const double theta = in->time / mean;
    if (fbr_is_set(in->peclet)) {
        const fbr_distribution at = fbr_closed_dispersion(in->peclet, theta);
        out->E = at.E / mean;
        out->F = at.F;
        out->variance = mean * mean * closed_spread(in->peclet);
    } else {
        const fbr_gamma shape = fbr_gamma_of(out->stages);
        out->E = out->stages * fbr_gamma_density(shape, out->stages * theta) / mean;
        out->F = fbr_incomplete_gamma(shape, out->stages * theta).below;
        out->variance = mean * mean / out->stages;
    }
    (void)fbr_finite(d, out->E + out->F + out->variance, NULL, 0);
    return d->status;
}
