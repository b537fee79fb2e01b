#include "core/bed/bed.h"
#include "core/solids/flow.h"

fbr_tracer_input fbr_tracer_defaults(void) {
    return (fbr_tracer_input){.height = FBR_UNSET,
                              .layer_from = FBR_UNSET,
                              .layer_to = FBR_UNSET,
                              .z = FBR_UNSET,
                              .time = FBR_UNSET,
                              .D_sv = FBR_UNSET,
                              .bed = fbr_bed_defaults(),
                              .K_s = FBR_UNSET};
}

static bool check(const fbr_tracer_input *in, fbr_diagnosis *d) {
    if (!FBR_CHOICE(d, in, model, FBR_TRACER_MODEL_LIST) || !FBR_MUST(d, in, height) || !FBR_MUST(d, in, layer_from) ||
        !FBR_MUST(d, in, layer_to) || !FBR_MUST(d, in, z) || !FBR_MUST(d, in, time) || !FBR_MAY(d, in, D_sv) ||
        !FBR_MAY(d, in, K_s) || !fbr_bed_check(&in->bed, d)) {
        return false;
    }
    const double top = in->height * (1 + 1e-12); /* the same length in two units may differ in its last bit */
    if (in->layer_to > top || in->layer_to - in->layer_from < 1e-9 * in->layer_to) {
        return fbr_fail(d, FBR_BAD_INPUT, "the layer must lie inside the bed, with layer_from below layer_to",
                        "layer_from layer_to height");
    }
    return in->z <= top || fbr_fail(d, FBR_BAD_INPUT, "z must lie inside the bed, from 0 to its height", "z height");
}

/* The layer itself, at 1 inside and 1/2 on an edge that is not an end of the bed. */
static double at_start(const fbr_tracer_input *in) {
    if (in->z < in->layer_from || in->z > in->layer_to) {
        return 0;
    }
    return (in->z == in->layer_from && in->z > 0) || (in->z == in->layer_to && in->z < in->height) ? 0.5 : 1;
}

/* The part of a Gaussian between two limits, by the tail that keeps its digits. */
static double gaussian_between(double low, double high) {
    return high < 0 ? (erfc(-high) - erfc(-low)) / 2 : (erfc(low) - erfc(high)) / 2;
}

/* Images early and cosines late; either way a few terms give all the digits (Crank 1975, chapters 2 and 4). */
static double by_dispersion(const fbr_tracer_input *in) {
    const double H = in->height;
    const double age = in->D_sv * in->time / (H * H);
    double sum = 0;
    if (age < 0.05) {
        const double width = 2 * sqrt(in->D_sv) * sqrt(in->time);
        for (int n = -2; n <= 2; n++) {
            const double z = in->z + 2 * n * H;
            sum += gaussian_between((z - in->layer_to) / width, (z - in->layer_from) / width) +
                   gaussian_between((z + in->layer_from) / width, (z + in->layer_to) / width);
        }
        return sum;
    }
    const double middle = (in->layer_from + in->layer_to) / (2 * H);
    const double half = (in->layer_to - in->layer_from) / (2 * H);
    for (int n = 10; n >= 1; n--) {
        const double wave = n * FBR_PI;
        sum += 4 / wave * cos(wave * middle) * sin(wave * half) * cos(wave * in->z / H) * exp(-wave * wave * age);
    }
    return 2 * half + sum;
}

static bool find_counterflow(const fbr_tracer_input *in, fbr_tracer_result *out, fbr_counterflow *flow) {
    fbr_diagnosis *d = &out->diagnosis;
    const fbr_bubble_properties *b = &out->bed.bubble;
    if (!fbr_bed_prepare(&in->bed, FBR_PLAIN_BED, &out->bed, d) ||
        !fbr_bed_bubbles(&in->bed, in->height / 2, !fbr_is_set(in->K_s), &out->bed, d) ||
        !fbr_bed_finish(&out->bed, d)) {
        return false;
    }
    out->f_u = in->bed.bubble.alpha * b->delta * (1 - out->bed.powder.eps_mf);
    out->f_d = b->f_total - out->f_u;
    out->K_s = fbr_given_or(in->K_s, fbr_wake_exchange(&out->bed));
    *flow = (fbr_counterflow){out->f_u, out->f_d, out->f_u * b->u_b, b->delta * out->K_s};
    out->D_sv = fbr_given_or(in->D_sv, flow->K > 0 ? flow->Q * flow->Q / (b->f_total * flow->K) : FBR_UNSET);
    return (out->f_d > 0 || fbr_fail(d, FBR_NO_EMULSION, "the wakes would hold all the solids", "f_u f_total alpha")) &&
           fbr_finite(d, out->K_s, &out->D_sv, 1);
}

fbr_status fbr_tracer_solve(const fbr_tracer_input *in, fbr_tracer_result *out) {
    FBR_BEGIN_RESULT(out);
    fbr_bed_begin(&out->bed);
    fbr_diagnosis *d = &out->diagnosis;
    fbr_counterflow flow = {0};
    const bool is_dispersion = in->model == FBR_TRACER_DISPERSION;
    if (!check(in, d) || !(is_dispersion ? fbr_need(d, in->D_sv, "D_sv") : find_counterflow(in, out, &flow))) {
        return d->status;
    }
    double marked = at_start(in);
    if (is_dispersion) {
        out->D_sv = in->D_sv;
        marked = in->time > 0 ? by_dispersion(in) : marked;
    } else if (flow.Q * in->time > 1e-14 * in->height * fmin(flow.f_u, flow.f_d)) {
        marked = fbr_counterflow_concentration(flow, in);
    }
    out->concentration = marked * in->height / (in->layer_to - in->layer_from);
    if (!isfinite(out->concentration)) {
        (void)fbr_fail(d, FBR_NOT_CONVERGED, "the tracer's spread did not converge; try a shorter time", "time K_s");
    }
    return d->status;
}
