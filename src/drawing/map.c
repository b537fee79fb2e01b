#include "drawing/map.h"

#include <math.h>

chart_axis map_axis(const map_side *side) {
    const double low = side->at[0];
    const double high = side->at[side->count - 1];
    chart_axis a = chart_axis_over(low, high, side->is_log && low > 0 && high > 8 * low);
    if (!(high > low)) {
        return a;
    }
    a.low = low;
    a.high = high;
    size_t kept = 0;
    for (size_t i = 0; i < a.tick_count; i++) {
        a.ticks[kept] = a.ticks[i];
        kept += fabs(axis_place(&a, a.ticks[i]) - 0.5) < 0.5 + 1e-6;
    }
    a.tick_count = kept;
    return a;
}

static chart_axis in_halves(chart_axis a) {
    if (a.tick_count > 6) {
        return a;
    }
    a.tick_count = 2 * a.tick_count - 1;
    for (size_t i = a.tick_count - 1; i > 0; i--) {
        a.ticks[i] = (a.ticks[i / 2] + a.ticks[(i + 1) / 2]) / 2;
    }
    a.digits++;
    return a;
}

chart_axis map_levels(const contour_map *m, const map_layer *layer) {
    double low = NAN;
    double high = NAN;
    for (size_t y = 0; y < m->y.count; y++) {
        for (size_t x = 0; x < m->x.count; x++) {
            low = fmin(low, layer->values[y][x]);
            high = fmax(high, layer->values[y][x]);
        }
    }
    if (isnan(low)) {
        return chart_axis_over(0, 1, false);
    }
    if (!(low > 1e-300 && high > 30 * low && high > 1)) {
        return in_halves(chart_axis_over(low, high, false));
    }
    chart_axis a = chart_axis_over(low, high, true);
    if (high > 1e4 * low) {
        return a;
    }
    static const double steps[] = {1, 2, 5};
    const double first = a.low;
    a.tick_count = 0;
    for (int n = 0; a.tick_count == 0 || a.high < high; n++) {
        const int decade = n / 3;
        a.high = first * steps[n % 3] * pow(10, decade);
        a.tick_count = a.high <= low ? 0 : a.tick_count;
        a.ticks[a.tick_count++] = a.high;
    }
    a.low = a.ticks[0];
    return a;
}
