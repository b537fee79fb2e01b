/* An exact solution, with no grid to smear the fronts.
 *
 * In the tilted time tau = t - tilt (z - z0), both streams move at one speed and swap at one rate. That is the
 * telegraph process, whose Green's function is a spike on each front and Bessel functions between (Goldstein 1951).
 * Each end turns one stream into the other, as a mirror does, so the bed is a row of images of the layer. */
#include "core/solids/flow.h"

#include "numeric/calculus.h"
#include "numeric/special.h"

enum { MAX_IMAGES = 4000 };
static const double NEGLIGIBLE = 40; /* exp(-40) of the largest part */

typedef struct {
    const fbr_tracer_input *in;
    double rising, sinking; /* parts of the solids */
    double speed, swap_rate, tilt;
    /* The present image: a source at z0 appears at offset + z0, or at offset - z0 in a mirrored one. */
    double offset;
    bool is_mirrored;
} telegraph;

/* How far the fronts that leave z0 are beyond the point of interest, upwards and downwards. Both are linear in z0. */
typedef struct {
    double up, down;
} lead;

static lead lead_from(const telegraph *t, double z0) {
    const double reach = t->speed * (t->in->time - t->tilt * (t->in->z - z0));
    const double distance = t->in->z - t->offset - (t->is_mirrored ? -z0 : z0);
    return (lead){reach - distance, reach + distance};
}

/* The Green's function falls off as exp(-remoteness). */
static double remoteness(const telegraph *t, double z0) {
    const lead l = lead_from(t, z0);
    const double distance = t->in->z - t->offset - (t->is_mirrored ? -z0 : z0);
    const double gap = distance == 0 ? 0 : 2 * distance / (sqrt(fmax(l.up, 0)) + sqrt(fmax(l.down, 0)));
    return t->swap_rate / t->speed * gap * gap / 2;
}

static double between_fronts(double z0, void *context) {
    const telegraph *t = context;
    const lead l = lead_from(t, z0);
    const double swaps = t->swap_rate / t->speed; /* per m */
    const fbr_bessel bessel = fbr_scaled_bessel(swaps * sqrt(fmax(l.up * l.down, 0)));
    const double starts_up = t->is_mirrored ? t->sinking : t->rising;
    const double starts_down = t->is_mirrored ? t->rising : t->sinking;
    const double same_way = t->rising * starts_up * l.down + t->sinking * starts_down * l.up;
    const double other_way = t->rising * starts_down + t->sinking * starts_up;
    return swaps * exp(-remoteness(t, z0)) * (swaps * same_way * bessel.i1_over_x + other_way * bessel.i0);
}

/* Narrows [from, to] to where a lead, given at both, is positive. Returns the spike on that front. */
static double clip_to_front(const telegraph *t, double at_from, double at_to, double part, double *from, double *to) {
    const fbr_tracer_input *in = t->in;
    if (at_from > 0 && at_to > 0) {
        return 0;
    }
    if (at_from < 0 && at_to < 0) {
        *to = -INFINITY;
        return 0;
    }
    const double z0 = in->layer_from + (in->layer_to - in->layer_from) * at_from / (at_from - at_to);
    if (at_from < at_to) {
        *from = fmax(*from, z0);
    } else {
        *to = fmin(*to, z0);
    }
    const double on_edge = at_from == 0 || at_to == 0 ? 0.5 : 1;
    return on_edge * part * exp(-t->swap_rate * (in->time - t->tilt * (in->z - z0)));
}

/* Integrates from the nearest source outwards, as far as it matters. */
static double integrate_outwards(telegraph *t, double nearest, double end) {
    const double cutoff = remoteness(t, nearest) + NEGLIGIBLE;
    for (int i = 0; i < 1000 && remoteness(t, (nearest + end) / 2) > cutoff; i++) {
        end = (nearest + end) / 2;
    }
    return fbr_integrate((fbr_function){between_fronts, t}, fmin(nearest, end), fmax(nearest, end), 1e-7);
}

static double from_image(telegraph *t) {
    const lead low = lead_from(t, t->in->layer_from);
    const lead high = lead_from(t, t->in->layer_to);
    double from = t->in->layer_from;
    double to = t->in->layer_to;
    const double spikes = clip_to_front(t, low.up, high.up, t->rising, &from, &to) +
                          clip_to_front(t, low.down, high.down, t->sinking, &from, &to);
    if (from >= to) {
        return spikes;
    }
    const double level = t->is_mirrored ? t->offset - t->in->z : t->in->z - t->offset;
    const double nearest = fmin(fmax(level, from), to);
    if (remoteness(t, nearest) > 650) {
        return spikes;
    }
    return spikes + integrate_outwards(t, nearest, from) + integrate_outwards(t, nearest, to);
}

/* True once the slowest mode of the bed has died away. */
static bool is_fully_mixed(const telegraph *t) {
    const double height = t->in->height;
    const double frequency = FBR_PI * t->speed / height;
    const double a = t->swap_rate;
    const double decay = frequency < a ? frequency * frequency / (a + sqrt((a - frequency) * (a + frequency))) : a;
    return decay * (t->in->time - fabs(t->tilt) * height) > NEGLIGIBLE;
}

double fbr_counterflow_concentration(fbr_counterflow flow, const fbr_tracer_input *in) {
    const double f_total = flow.f_u + flow.f_d;
    telegraph t = {.in = in,
                   .rising = flow.f_u / f_total,
                   .sinking = flow.f_d / f_total,
                   .speed = 2 * flow.Q / f_total,
                   .swap_rate = 2 * flow.K / f_total,
                   .tilt = (flow.f_u - flow.f_d) / (2 * flow.Q)};
    if (is_fully_mixed(&t)) {
        return (in->layer_to - in->layer_from) / in->height;
    }
    const double travel = t.speed * (in->time + fabs(t.tilt) * in->height);
    const double spread = sqrt(4 * NEGLIGIBLE * travel * t.speed / t.swap_rate);
    const double images = ceil(fmin(travel, spread) / (2 * in->height)) + 1;
    if (!(images <= MAX_IMAGES)) {
        return NAN;
    }
    double sum = 0;
    for (int n = -(int)images; n <= (int)images; n++) {
        t.offset = 2 * n * in->height;
        for (int mirrored = 0; mirrored < 2; mirrored++) {
            t.is_mirrored = mirrored == 1;
            sum += from_image(&t);
        }
    }
    return sum;
}
