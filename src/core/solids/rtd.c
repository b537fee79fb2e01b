#include "core/solids/flow.h"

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

fbr_status fbr_rtd_solve(const fbr_rtd_input *in, fbr_rtd_result *out) {
    FBR_BEGIN_RESULT(out);
    fbr_diagnosis *d = &out->diagnosis;
    out->holdup = fbr_holdup_completed(in->holdup);
    const double mean = out->holdup.residence_time;
    if (!FBR_MUST(d, in, time) || !fbr_holdup_check(&in->holdup, d) || !FBR_MUST(d, in, stages) ||
        !FBR_MAY(d, in, peclet) || !fbr_not_both(d, in->stages != 1, fbr_is_set(in->peclet), "stages peclet") ||
        !fbr_need(d, mean, "residence_time")) {
        return d->status;
    }
    const double theta = in->time / mean;
    if (fbr_is_set(in->peclet)) {
        const fbr_distribution at = fbr_closed_dispersion(in->peclet, theta);
        out->E = at.E / mean;
        out->F = at.F;
        out->variance = mean * mean * 2 / in->peclet * (1 - fbr_mean_decay(in->peclet));
    } else {
        const fbr_gamma shape = fbr_gamma_of(in->stages);
        out->E = in->stages * fbr_gamma_density(shape, in->stages * theta) / mean;
        out->F = fbr_incomplete_gamma(shape, in->stages * theta).below;
        out->variance = mean * mean / in->stages;
    }
    (void)fbr_finite(d, out->E + out->F + out->variance, NULL, 0);
    return d->status;
}
