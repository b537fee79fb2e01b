#include "drawing/chart.h"

#include <math.h>
#include <stdlib.h>

static void merge(bucket *into, bucket other) {
    into->has_gap = into->has_gap || other.has_gap;
    into->is_warned = into->is_warned || other.is_warned;
    if (other.low.y < into->low.y || (isnan(into->low.y) && !isnan(other.low.y))) {
        into->low = other.low;
    }
    if (other.high.y >= into->high.y || (isnan(into->high.y) && !isnan(other.high.y))) {
        into->high = other.high;
    }
}

void curve_add(curve *c, fbr_point point) {
    if (!isfinite(point.x)) {
        return;
    }
    point.y = isfinite(point.y) ? point.y : NAN;
    const bucket single = {point, point, isnan(point.y), false};
    if (c->buckets > 0 && c->in_last < c->per_bucket) {
        merge(&c->bucket[c->buckets - 1], single);
        c->in_last++;
        return;
    }
    if (c->buckets == CURVE_BUCKETS) {
        c->buckets /= 2;
        c->per_bucket *= 2;
        for (size_t i = 0; i < c->buckets; i++) {
            c->bucket[i] = c->bucket[2 * i];
            merge(&c->bucket[i], c->bucket[2 * i + 1]);
        }
    }
    c->per_bucket += c->per_bucket == 0;
    c->bucket[c->buckets++] = single;
    c->in_last = 1;
}

void curve_mark_warned(curve *c) {
    if (c->buckets > 0 && !isnan(c->bucket[c->buckets - 1].low.y)) {
        c->bucket[c->buckets - 1].is_warned = true;
    }
}

bool panel_has_warned(const chart *c, size_t panel) {
    for (const curve *each = c->curves; each < c->curves + c->curve_count; each++) {
        for (size_t i = 0; each->panel == panel && i < each->buckets; i++) {
            if (each->bucket[i].is_warned) {
                return true;
            }
        }
    }
    return false;
}
static int by_x(const void *a, const void *b) {
    const double first = ((const bucket *)a)->low.x;
    const double second = ((const bucket *)b)->low.x;
    return (first > second) - (first < second);
}

size_t curve_points(const curve *c, fbr_point points[3 * CURVE_BUCKETS]) {
    curve sorted = *c;
    qsort(sorted.bucket, sorted.buckets, sizeof *sorted.bucket, by_x);
    size_t count = 0;
    for (size_t i = 0; i < sorted.buckets; i++) {
        const bucket *b = &sorted.bucket[i];
        /* A run that starts a curve is joined to what follows; any other with a failed row ends one. */
        const bool starts_curve = count == 0 || isnan(points[count - 1].y);
        if (!isnan(b->low.y)) {
            points[count++] = b->low.x <= b->high.x ? b->low : b->high;
            if (b->low.x != b->high.x || b->low.y != b->high.y) {
                points[count++] = b->low.x <= b->high.x ? b->high : b->low;
            }
        }
        if (b->has_gap && !starts_curve) {
            points[count++] = (fbr_point){b->low.x, NAN};
        }
    }
    return count;
}

static chart_axis log_axis(double low, double high) {
    const double first = floor(log10(low) + 1e-9);
    const double decades = fmax(ceil(log10(high) - 1e-9) - first, 1);
    const double stride = ceil(decades / 8);
    chart_axis a = {.is_log = true, .digits = 4, .low = pow(10, first)};
    for (int i = 0; i <= (int)ceil(decades / stride); i++) {
        a.high = pow(10, fmin(first + i * stride, 308));
        if (decades <= 2 && i > 0) {
            a.ticks[a.tick_count++] = a.high / 5;
            a.ticks[a.tick_count++] = a.high / 2;
        }
        a.ticks[a.tick_count++] = a.high;
    }
    return a;
}

static chart_axis linear_axis(double low, double high) {
    const double size = fmax(fabs(low), fabs(high));
    if (high - low <= 1e-9 * size) {
        const double margin = size > 0 ? size / 10 : 1;
        low -= margin;
        high += margin;
    }
    const double rough = fmax((high - low) / 7, 1e-300);
    const double decade = pow(10, floor(log10(rough)));
    static const double multiples[] = {1, 2, 5, 10};
    size_t choice = 0;
    while (choice < 3 && multiples[choice] * decade < rough * (1 - 1e-9)) {
        choice++;
    }
    const double step = multiples[choice] * decade;
    const double first = floor(low / step + 1e-6);
    chart_axis a = {.low = first * step, .digits = (int)fmin(fmax(log10(size / decade + 1) + 2, 4), 15)};
    do {
        a.high = a.ticks[a.tick_count] = (first + (double)a.tick_count) * step;
    } while (++a.tick_count < MAX_TICKS && (a.high < high - 1e-6 * step || a.tick_count < 2));
    return a;
}

chart_axis chart_axis_over(double low, double high, bool is_log) {
    return is_log ? log_axis(low, high) : linear_axis(low, high);
}

typedef struct {
    double low, high;
} extent;

static void widen(extent *e, double value) {
    e->low = fmin(e->low, value);
    e->high = fmax(e->high, value);
}

chart_axis chart_x_axis(const chart *c) {
    if (c->category_count > 0) {
        chart_axis a = {.low = -0.5, .high = (double)c->category_count - 0.5, .tick_count = c->category_count};
        for (size_t i = 0; i < c->category_count; i++) {
            a.ticks[i] = (double)i;
        }
        return a;
    }
    extent e = {NAN, NAN};
    for (const curve *each = c->curves; each < c->curves + c->curve_count; each++) {
        for (size_t i = 0; i < each->buckets; i++) {
            widen(&e, each->bucket[i].low.x);
            widen(&e, each->bucket[i].high.x);
        }
    }
    if (isnan(e.low)) {
        return linear_axis(0, 1);
    }
    return c->x_is_log && e.low > 0 ? log_axis(e.low, e.high) : linear_axis(e.low, e.high);
}

chart_axis chart_y_axis(const chart *c, size_t panel) {
    if (c->y_range.high > 0) {
        return log_axis(c->y_range.low, c->y_range.high);
    }
    extent e = {NAN, NAN};
    for (const curve *each = c->curves; each < c->curves + c->curve_count; each++) {
        for (size_t i = 0; each->panel == panel && i < each->buckets; i++) {
            widen(&e, each->bucket[i].low.y);
            widen(&e, each->bucket[i].high.y);
        }
    }
    if (isnan(e.low)) {
        return linear_axis(0, 1);
    }
    const bool spans_decades = c->x_is_log && e.low > 1e-30 * e.high && e.high > 100 * e.low;
    return spans_decades && e.low > 1e-300 ? log_axis(e.low, e.high) : linear_axis(e.low, e.high);
}

double axis_place(const chart_axis *a, double value) {
    return a->is_log ? (log(value) - log(a->low)) / (log(a->high) - log(a->low))
                     : (value - a->low) / (a->high - a->low);
}
