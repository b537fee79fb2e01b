/* Percentiles of a size distribution, and distributions from percentiles. */
#include "core/properties/powder.h"

#include "numeric/calculus.h"

#include <math.h>

/* A class, with the mass that lies below it and in it. */
typedef struct {
    size_t index;
    double size, below, own;
} ranked_class;

/* The middle one, in the list's order, of the classes strictly between two sizes. False if there is none. */
static bool class_between(const fbr_sizes *sizes, double low, double high, ranked_class *found) {
    size_t count = 0;
    for (size_t i = 0; i < sizes->count; i++) {
        const fbr_size_class *each = &sizes->classes[i];
        count += each->size > low && each->size < high && each->fraction > 0;
    }
    size_t index = 0;
    for (size_t seen = 0; count > 0 && seen <= count / 2; index++) {
        const fbr_size_class *each = &sizes->classes[index];
        seen += each->size > low && each->size < high && each->fraction > 0;
    }
    if (count == 0) {
        return false;
    }
    *found = (ranked_class){index - 1, sizes->classes[index - 1].size, 0, 0};
    for (size_t i = 0; i < sizes->count; i++) {
        found->below += sizes->classes[i].size < found->size ? sizes->classes[i].fraction : 0;
        found->own += sizes->classes[i].size == found->size ? sizes->classes[i].fraction : 0;
    }
    return true;
}

static double between(double low, double high, double part) {
    return low > 0 ? low * pow(high / low, part) : high * part;
}

/* The classes need not be in order, so the two around the wanted mass are found by halving. */
double fbr_size_passing(const fbr_sizes *sizes, double part) {
    double mass = 0;
    for (size_t i = 0; i < sizes->count; i++) {
        mass += part * sizes->classes[i].fraction;
    }
    const double own_part = sizes->edges ? 1 : 0.5; /* where in its own mass a class is compared */
    ranked_class finer = {.size = 0};
    ranked_class coarser = {.size = INFINITY};
    for (ranked_class next; class_between(sizes, finer.size, coarser.size, &next);) {
        *(next.below + own_part * next.own < mass * (1 - 1e-12) ? &finer : &coarser) = next;
    }
    if (sizes->edges && isfinite(coarser.size)) {
        const fbr_size_edges edges = sizes->edges[coarser.index];
        return between(edges.low, edges.high, (mass - coarser.below) / coarser.own);
    }
    if (finer.size == 0 || isinf(coarser.size)) {
        return finer.size > 0 ? finer.size : coarser.size;
    }
    const double start = finer.below + finer.own / 2;
    return between(finer.size, coarser.size, (mass - start) / (coarser.below + coarser.own / 2 - start));
}

fbr_size_spread fbr_spread_of(const fbr_sizes *sizes) {
    if (sizes->count == 0) {
        return (fbr_size_spread){FBR_UNSET, FBR_UNSET, FBR_UNSET, FBR_UNSET, FBR_UNSET};
    }
    const double d_10 = fbr_size_passing(sizes, 0.1);
    const double d_60 = fbr_size_passing(sizes, 0.6);
    return (fbr_size_spread){d_10, fbr_size_passing(sizes, 0.5), d_60, fbr_size_passing(sizes, 0.9), d_60 / d_10};
}

/* The part of a normal distribution between two quantiles, taken from the nearer tail to keep its digits. */
static double normal_part(double low, double high) {
    return (low > 0 ? erfc(low / sqrt(2)) - erfc(high / sqrt(2)) : erfc(-high / sqrt(2)) - erfc(-low / sqrt(2))) / 2;
}

static double excess_passing(double z, void *context) {
    return normal_part(-INFINITY, z) - *(const double *)context;
}

static double quantile_of(double passing) {
    const fbr_function f = {excess_passing, &passing};
    return passing == 0.5 ? 0 : fbr_root_between(f, fbr_sample(f, -9), fbr_sample(f, 9), 1e-14).x;
}

/* ln d = intercept + slope z, up to the quantile `end`. */
typedef struct {
    double intercept, slope, end;
} stretch;

static stretch stretch_of(const fbr_percentile *from, bool is_last) {
    const double z[] = {quantile_of(from[0].passing), quantile_of(from[1].passing)};
    const double slope = log(from[1].size / from[0].size) / (z[1] - z[0]);
    return (stretch){log(from->size) - slope * z[0], slope, is_last ? INFINITY : z[1]};
}

enum { MARKS = 4 };

/* Classes are a fifth of a quantile wide. They also end at the marks. */
static double next_edge(double z, stretch s, const double marks[MARKS]) {
    const double tail = 4;
    double next = z >= tail ? INFINITY : fmax(-tail, (floor(5 * z + 1e-6) + 1) / 5);
    for (size_t i = 0; i < MARKS; i++) {
        next = marks[i] > z + 1e-9 && fabs(marks[i]) < tail ? fmin(next, marks[i]) : next;
    }
    return next > s.end - 1e-9 ? s.end : next;
}

static bool are_rising(const fbr_percentile *points, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const fbr_percentile before = i > 0 ? points[i - 1] : (fbr_percentile){1e-9, 0};
        if (!(points[i].passing > before.passing * (1 + 1e-6) && points[i].passing < 1 - 1e-9 &&
              points[i].size > before.size)) {
            return false;
        }
    }
    return count >= 2;
}

/* Each class has the exact Sauter mean of its part of the curve, so the whole has too. */
fbr_status fbr_sizes_from_percentiles(const fbr_percentile *points, size_t count, fbr_size_class *classes,
                                      fbr_size_edges *edges, fbr_sizes *sizes) {
    *sizes = (fbr_sizes){classes, 0, false, edges};
    if (!are_rising(points, count)) {
        return FBR_BAD_INPUT;
    }
    double z = -INFINITY;
    for (size_t i = 0; i + 1 < count; i++) {
        const stretch s = stretch_of(&points[i], i + 2 == count);
        /* The reported percentiles, and where the fines end. */
        const double marks[MARKS] = {quantile_of(0.1), quantile_of(0.6), quantile_of(0.9),
                                     (log(FBR_FINE_SIZE) - s.intercept) / s.slope};
        while (z < s.end) {
            const double next = next_edge(z, s, marks);
            const double mass = normal_part(z, next);
            const double surface = exp(s.slope * s.slope / 2 - s.intercept) * normal_part(z + s.slope, next + s.slope);
            const double size = mass / surface;
            const double low = exp(s.intercept + s.slope * z);
            if (!(size > 0 && isfinite(size))) {
                return FBR_OVERFLOW;
            }
            edges[sizes->count] =
                (fbr_size_edges){low, isfinite(next) ? exp(s.intercept + s.slope * next) : size * size / low};
            classes[sizes->count++] = (fbr_size_class){size, mass};
            z = next;
        }
    }
    return FBR_OK;
}
