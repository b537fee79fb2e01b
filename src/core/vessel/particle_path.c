#include "core/vessel/particle_path.h"

#include "core/properties/powder.h"
#include "core/vessel/entrainment.h"

#include <math.h>
#include <stdlib.h>

/* A leg is at most this wide among the feed's sizes, and its loss changes by at most this factor. Results are then good
 * to about 1e-6. Halving closes in on each jump of the loss. */
static const double WIDEST = 0.04;
static const double STEEPEST = 1.1;
static const double NARROWEST = 1e-8;

typedef struct {
    const fbr_balance_input *in;
    const fbr_bed_properties *bed;
    fbr_path *path;
    double finest; /* d - d_min of the finest feed that shrinks, m */
    double width;  /* to try for the next leg */
} layer;

static double nearest_rate(fbr_loss_rates list, double size) {
    const fbr_loss_rate *nearest = list.rates;
    for (const fbr_loss_rate *each = list.rates; each < list.rates + list.count; each++) {
        nearest = fabs(each->size - size) < fabs(nearest->size - size) ? each : nearest;
    }
    return nearest->rate;
}

double fbr_path_passes(const fbr_balance_input *in, double size) {
    return fbr_is_set(in->d_cut) ? pow(1 + (size / in->d_cut) * (size / in->d_cut), -in->cyclone_stages)
                                 : 1 - fbr_given_or(in->collection, 0);
}

static double loss_at(const layer *l, double size) {
    const fbr_balance_input *in = l->in;
    if (in->loss_rates.count > 0) {
        return nearest_rate(in->loss_rates, size);
    }
    const double u_t =
        fbr_given_or(in->bed.powder.u_t, fbr_terminal_velocity(&in->bed.powder, &l->bed->gas, &l->bed->powder, size));

    return l->bed->vessel.area * fbr_elutriation_constant(in->elutriation_method, &in->bed, l->bed, size, u_t) *
           fbr_path_passes(in, size);
}

/* x is d - d_min. */
static fbr_path_point point_at(const layer *l, double x) {
    const double size = l->in->d_min + x;
    const double shrinking = l->in->shrink_rate + l->in->attrition * x / 3;
    return (fbr_path_point){size, loss_at(l, size), 3 * shrinking / size, x / shrinking};
}

static bool add_leg(fbr_path *path, fbr_leg leg) {
    if (path->count == path->room) {
        fbr_leg *more = realloc(path->legs, (2 * path->room + 64) * sizeof *more);
        if (!more) {
            return false;
        }
        path->legs = more;
        path->room = 2 * path->room + 64;
    }
    path->legs[path->count++] = leg;
    return true;
}

static bool is_steep(const fbr_leg *leg) {
    const double losses[] = {leg->at[0].loss, leg->at[1].loss, leg->at[2].loss};
    return fmax(losses[0], fmax(losses[1], losses[2])) > STEEPEST * fmin(losses[0], fmin(losses[1], losses[2]));
}

/* From x down to `end`. Below the feed's sizes little mass is left, and the legs grow. */
static bool lay_down_to(layer *l, double x, double end, double feed) {
    fbr_leg leg = {.feed = feed, .at = {point_at(l, x)}};
    while (x > end) {
        const double left = log(x / end);
        leg.width = fmin(left, fmin(l->width, WIDEST * (1 + fmax(log(l->finest / x), 0) / 2)));
        const double next = leg.width == left ? end : x * exp(-leg.width);
        leg.at[1] = point_at(l, sqrt(x * next));
        leg.at[2] = point_at(l, next);
        if (is_steep(&leg) && leg.width > NARROWEST) {
            l->width = leg.width / 2;
            continue;
        }
        if (is_steep(&leg)) {
            leg.at[1].loss = leg.at[2].loss = leg.at[0].loss;
            l->width = WIDEST;
        }
        if (!add_leg(l->path, leg)) {
            return false;
        }
        l->width = leg.width < left ? 1.3 * l->width : l->width;
        leg = (fbr_leg){.at = {leg.width > NARROWEST ? leg.at[2] : point_at(l, next)}};
        x = next;
    }
    return true;
}

/* The fines' limit is the end of a leg too. */
static bool lay_across(layer *l, double x, double end, double feed) {
    const double fine = FBR_FINE_SIZE - l->in->d_min;
    return fine < x && fine > end ? lay_down_to(l, x, fine, feed) && lay_down_to(l, fine, end, 0)
                                  : lay_down_to(l, x, end, feed);
}

static bool add_rest(const layer *l, double size, double wear, double feed) {
    return add_leg(l->path, (fbr_leg){.feed = feed, .at = {{size, loss_at(l, size), wear, 0}}});
}

static bool lay_sorted(layer *l, const fbr_size_class *feed, size_t count) {
    const fbr_balance_input *in = l->in;
    size_t moving = 0;
    while (moving < count && feed[moving].size > in->d_min * (1 + 1e-9) && in->shrink_rate + in->attrition > 0) {
        moving++;
    }
    l->finest = moving > 0 ? feed[moving - 1].size - in->d_min : 0;
    const double last = in->d_min > 0 ? 1e-8 * fmin(in->d_min, l->finest) : 1e-4 * l->finest;
    bool is_laid = true;
    for (size_t i = 0; is_laid && i < moving; i++) {
        is_laid = lay_across(l, feed[i].size - in->d_min, i + 1 < moving ? feed[i + 1].size - in->d_min : last,
                             feed[i].fraction);
    }
    if (is_laid && moving > 0) {
        is_laid = in->d_min > 0 ? add_rest(l, in->d_min, 0, 0) : add_rest(l, last, point_at(l, last).wear, 0);
    }
    for (size_t i = moving; is_laid && i < count; i++) {
        is_laid = add_rest(l, feed[i].size, 0, feed[i].fraction);
    }
    return is_laid;
}

static int coarsest_first(const void *a, const void *b) {
    const double difference = ((const fbr_size_class *)b)->size - ((const fbr_size_class *)a)->size;
    return (difference > 0) - (difference < 0);
}

/* Leaves out empty classes, joins those of one size, and scales the rest to 1. Returns how many there are. */
static size_t tidy(fbr_size_class *feed, size_t count) {
    double total = 0;
    size_t kept = 0;
    qsort(feed, count, sizeof *feed, coarsest_first);
    for (size_t i = 0; i < count; i++) {
        total += feed[i].fraction;
        if (kept > 0 && feed[i].size > feed[kept - 1].size * (1 - 1e-12)) {
            feed[kept - 1].fraction += feed[i].fraction;
        } else if (feed[i].fraction > 0) {
            feed[kept++] = feed[i];
        }
    }
    for (size_t i = 0; i < kept; i++) {
        feed[i].fraction /= total;
    }
    return kept;
}

bool fbr_path_lay(const fbr_balance_input *in, const fbr_bed_properties *bed, fbr_path *path) {
    const fbr_sizes *sizes = &in->bed.powder.sieve;
    const size_t count = sizes->count > 0 ? sizes->count : 1;
    fbr_size_class *feed = malloc(count * sizeof *feed);
    *path = (fbr_path){0};
    for (size_t i = 0; feed && i < count; i++) {
        feed[i] = sizes->count > 0 ? sizes->classes[i] : (fbr_size_class){in->bed.powder.d_p, 1};
    }
    const bool is_laid = feed && lay_sorted(&(layer){in, bed, path, 0, WIDEST}, feed, tidy(feed, count));
    free(feed);
    return is_laid;
}

/* The integrals of E exp(-E u) u^k over u from 0 to 1. For a small E the recurrence would lose its digits. */
static void find_moments(double E, double left, double moments[FBR_LEG_POINTS]) {
    if (E > 0.05) {
        moments[0] = 1 - left;
        moments[1] = moments[0] / E - left;
        moments[2] = 2 * moments[1] / E - left;
        return;
    }
    moments[2] = left * E / 3 * (1 + E / 4 * (1 + E / 5 * (1 + E / 6 * (1 + E / 7 * (1 + E / 8 * (1 + E / 9))))));
    moments[1] = E * (moments[2] + left) / 2;
    moments[0] = E * (moments[1] + left);
}

static void add_stay(fbr_fate *fate, const fbr_path_point *at, double held, double loss_scale) {
    const double lost = at->loss > 0 ? held * at->loss * loss_scale : 0;
    fate->held += held;
    fate->lost += lost;
    fate->worn += at->wear > 0 ? held * at->wear : 0;
    fate->held_surface += held / at->size;
    fate->lost_surface += lost / at->size;
}

/* The mass falls as exp(-E), where E adds up all the rates over time. What leaves is shared among the three points as a
 * parabola in E has it, so no mass is lost however fast it goes. Returns the mass that is left. */
static double walk_leg(fbr_leg *leg, double mass, double draw, double loss_scale) {
    double rates[FBR_LEG_POINTS];
    double slopes[FBR_LEG_POINTS];
    for (size_t i = 0; i < FBR_LEG_POINTS; i++) {
        rates[i] = draw + leg->at[i].loss * loss_scale + leg->at[i].wear;
        slopes[i] = rates[i] * leg->at[i].pace * leg->width;
    }
    leg->fate = (fbr_fate){0};
    if (leg->width == 0 || mass == 0) {
        add_stay(&leg->fate, leg->at, mass > 0 ? mass / rates[0] : 0, loss_scale);
        return 0;
    }
    const double E = (slopes[0] + 4 * slopes[1] + slopes[2]) / 6;
    const double middle = (5 * slopes[0] + 8 * slopes[1] - slopes[2]) / (24 * E);
    const double left = exp(-E);
    double m[FBR_LEG_POINTS];
    find_moments(E, left, m);
    const double shares[] = {(m[2] - (1 + middle) * m[1] + middle * m[0]) / middle,
                             (m[1] - m[2]) / (middle * (1 - middle)), (m[2] - middle * m[1]) / (1 - middle)};
    for (size_t i = 0; i < FBR_LEG_POINTS; i++) {
        add_stay(&leg->fate, &leg->at[i], mass * shares[i] / rates[i], loss_scale);
    }
    return mass * left;
}

fbr_fate fbr_path_total(const fbr_path *path) {
    fbr_fate all = {0};
    for (const fbr_leg *leg = path->legs; leg < path->legs + path->count; leg++) {
        all.held += leg->fate.held;
        all.lost += leg->fate.lost;
        all.worn += leg->fate.worn;
        all.held_surface += leg->fate.held_surface;
        all.lost_surface += leg->fate.lost_surface;
    }
    return all;
}

fbr_fate fbr_path_walk(fbr_path *path, double draw, double loss_scale) {
    double mass = 0;
    for (fbr_leg *leg = path->legs; leg < path->legs + path->count; leg++) {
        mass = walk_leg(leg, mass + leg->feed, draw, loss_scale);
    }
    return fbr_path_total(path);
}
