#include "drawing/map.h"

#include "base/number.h"
#include "drawing/surfaces.h"

#include <math.h>

enum { ROWS = 21 };

static size_t node_near(const map_side *side, const chart_axis *axis, double place) {
    size_t best = 0;
    for (size_t i = 1; i < side->count; i++) {
        best = fabs(axis_place(axis, side->at[i]) - place) < fabs(axis_place(axis, side->at[best]) - place) ? i : best;
    }
    return best;
}

/* A letter for each band: small where there is a warning. */
static char mark_of(double value, node_state state, const chart_axis *levels) {
    size_t band = 0;
    while (band + 2 < levels->tick_count && value >= levels->ticks[band + 1]) {
        band++;
    }
    return (char)(isnan(value) ? '.' : (state == NODE_WARNED ? "abcdefghijklmnop" : "ABCDEFGHIJKLMNOP")[band]);
}

static void put_key(const contour_map *m, const map_layer *layer, const chart_axis *levels, output *o) {
    message key;
    message_clear(&key);
    say(&key, "%s: %s", layer->label, numeral_for_reading(levels->ticks[0], levels->digits).text);
    for (size_t i = 1; i < levels->tick_count; i++) {
        say(&key, " < %c < %s", (char)('A' + i - 1), numeral_for_reading(levels->ticks[i], levels->digits).text);
    }
    say(&key, *m->warnings ? ". Small letters have a %s" : "%s", m->warnings);
    say(&key, *m->failures ? ". Dots have %s" : "%s", m->failures);
    put_wrapped(o, key.text, 0, 0);
}

void map_draw_text(const contour_map *m, output *o) {
    put_wrapped(o, m->title, 0, 0);
    for (const map_layer *layer = m->layers; layer < m->layers + m->layer_count; layer++) {
        const chart_axis levels = map_levels(m, layer);
        canvas page = {.x = map_axis(&m->x), .y = map_axis(&m->y), .rows = ROWS};
        for (int row = 0; row < ROWS; row++) {
            const size_t y = node_near(&m->y, &page.y, row / (ROWS - 1.0));
            for (int column = 0; column < COLUMNS; column++) {
                const size_t x = node_near(&m->x, &page.x, column / (COLUMNS - 1.0));
                page.at[row][column] = mark_of(layer->values[y][x], (node_state)m->state[y][x], &levels);
            }
        }
        put_char(o, '\n');
        put_wrapped(o, m->y.label, 0, 0);
        canvas_put_rows(&page, o);
        canvas_put_x_axis(&page.x, NULL, m->x.label, o);
        put_key(m, layer, &levels, o);
    }
}
