#include "drawing/map.h"

#include "base/number.h"
#include "base/words.h"
#include "drawing/surfaces.h"

#include <math.h>

enum { LEFT = 84, WIDTH = 520, HEIGHT = 360, TOP = 44, FOOT = 62, KEY = LEFT + WIDTH + 18, SWATCH = 18 };

typedef struct {
    const contour_map *m;
    chart_axis x, y;
    double top;
    double across[MAP_SIDE], down[MAP_SIDE]; /* where the nodes lie on the page */
} frame;

/* From pale yellow through green to dark blue, ever darker, so that it also reads in grey. */
static void put_fill(output *o, size_t band, size_t bands) {
    static const double stops[][3] = {{255, 253, 214}, {186, 226, 176}, {92, 190, 190}, {44, 132, 186}, {44, 70, 152}};
    const double place = bands > 1 ? 4 * (double)band / (double)(bands - 1) : 0;
    const int stop = (int)fmin(place, 3);
    put(o, " fill=\"#");
    for (int i = 0; i < 3; i++) {
        put_format(o, "%02x", (unsigned)round(stops[stop][i] + (place - stop) * (stops[stop + 1][i] - stops[stop][i])));
    }
    put(o, "\"/>\n");
}

static void put_box(output *o, fbr_point from, fbr_point to) {
    put_format(o, "M%.1f %.1fH%.1fV%.1fH%.1fZ", from.x, from.y, to.x, to.y, from.x);
}

typedef struct {
    fbr_point at[4];
    double excess[4];
} quad;

/* The cell whose first corner is node x, y, with its values less the level. Returns how many corners reach the level,
 * which is none if one has no value. */
static int cell_at(const frame *f, const map_layer *layer, size_t x, size_t y, double level, quad *q) {
    int reached = 0;
    for (size_t i = 0; i < 4; i++) {
        const size_t column = x + (i == 1 || i == 2);
        const size_t row = y + i / 2;
        q->at[i] = (fbr_point){f->across[column], f->down[row]};
        q->excess[i] = layer->values[row][column] - level;
        if (isnan(q->excess[i])) {
            return 0;
        }
        reached += q->excess[i] >= 0;
    }
    return reached;
}

/* The part of a cell that reaches the level, cut where its edges cross it. */
static void put_part(output *o, const quad *q) {
    char move = 'M';
    for (size_t i = 0; i < 4; i++) {
        const size_t next = (i + 1) % 4;
        if (q->excess[i] >= 0) {
            put_format(o, "%c%.1f %.1f", move, q->at[i].x, q->at[i].y);
            move = 'L';
        }
        if ((q->excess[i] >= 0) != (q->excess[next] >= 0)) {
            const double t = q->excess[i] / (q->excess[i] - q->excess[next]);
            put_format(o, "%c%.1f %.1f", move, q->at[i].x + t * (q->at[next].x - q->at[i].x),
                       q->at[i].y + t * (q->at[next].y - q->at[i].y));
            move = 'L';
        }
    }
    put_char(o, 'Z');
}

/* All that reaches the level; higher bands are painted over it. Whole cells of a row are joined. */
static void put_region(output *o, const frame *f, const map_layer *layer, double level) {
    put(o, "<path d=\"M0 0");
    for (size_t y = 0; y + 1 < f->m->y.count; y++) {
        for (size_t start = 0, x = 0; x < f->m->x.count; x++) {
            quad q;
            const int reached = x + 1 < f->m->x.count ? cell_at(f, layer, x, y, level, &q) : 0;
            if (reached < 4 && start < x) {
                put_box(o, (fbr_point){f->across[start], f->down[y]}, (fbr_point){f->across[x], f->down[y + 1]});
            }
            if (reached > 0 && reached < 4) {
                put_part(o, &q);
            }
            start = reached < 4 ? x + 1 : start;
        }
    }
    put_char(o, '"');
}

/* Half way to the node before, or the node itself at an end. */
static double border(const double *places, size_t count, size_t i) {
    return (places[i > 0 ? i - 1 : 0] + places[i < count ? i : count - 1]) / 2;
}

static void draw_warned(output *o, const frame *f) {
    const contour_map *m = f->m;
    put(o, "<path d=\"M0 0");
    for (size_t y = 0; y < m->y.count; y++) {
        for (size_t start = 0, x = 0; x <= m->x.count; x++) {
            const bool is_warned = x < m->x.count && m->state[y][x] == NODE_WARNED;
            if (!is_warned && start < x) {
                put_box(o, (fbr_point){border(f->across, m->x.count, start), border(f->down, m->y.count, y)},
                        (fbr_point){border(f->across, m->x.count, x), border(f->down, m->y.count, y + 1)});
            }
            start = is_warned ? start : x + 1;
        }
    }
    put(o, "\" fill=\"url(#warned)\"/>\n");
}

static void draw_axes(output *o, const frame *f) {
    const double bottom = f->top + HEIGHT;
    for (size_t i = 0; i < f->x.tick_count; i++) {
        const double x = LEFT + WIDTH * axis_place(&f->x, f->x.ticks[i]);
        put_format(o, "<path d=\"M%.1f %.1fv5\" stroke=\"#444\"/>\n", x, bottom);
        svg_text(o, (fbr_point){x, bottom + 19}, " text-anchor=\"middle\"",
                 numeral_for_reading(f->x.ticks[i], f->x.digits).text);
    }
    for (size_t i = 0; i < f->y.tick_count; i++) {
        const double y = bottom - HEIGHT * axis_place(&f->y, f->y.ticks[i]);
        put_format(o, "<path d=\"M%d %.1fh-5\" stroke=\"#444\"/>\n", LEFT, y);
        svg_text(o, (fbr_point){LEFT - 8, y + 4}, " text-anchor=\"end\"",
                 numeral_for_reading(f->y.ticks[i], f->y.digits).text);
    }
    put_format(o, "<rect x=\"%d\" y=\"%.1f\" width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#444\"/>\n", LEFT,
               f->top, WIDTH, HEIGHT);
    svg_text(o, (fbr_point){LEFT + WIDTH / 2.0, bottom + 40}, " text-anchor=\"middle\" font-size=\"13\"",
             f->m->x.label);
    svg_upright_label(o, f->top + HEIGHT / 2.0, HEIGHT, f->m->y.label);
}

static void draw_key_entry(output *o, double y, const char *fill, const char *words) {
    put_format(o, "<rect x=\"%d\" y=\"%.1f\" width=\"%d\" height=\"%d\" fill=\"%s\" stroke=\"#888\"/>\n", KEY, y,
               SWATCH, SWATCH, fill);
    svg_text(o, (fbr_point){KEY + SWATCH + 8, y + 13}, "", words);
}

static void draw_layer(output *o, const frame *f, const map_layer *layer) {
    const chart_axis levels = map_levels(f->m, layer);
    const size_t bands = levels.tick_count - 1;
    const double foot = f->top + 28 + SWATCH * (double)bands;
    put_format(o, "<rect x=\"%d\" y=\"%.1f\" width=\"%d\" height=\"%d\" fill=\"#bbb\"/>\n", LEFT, f->top, WIDTH,
               HEIGHT);
    svg_text(o, (fbr_point){KEY, f->top + 10}, "", layer->label);
    for (size_t band = 0; band <= bands; band++) {
        svg_text(o, (fbr_point){KEY + SWATCH + 8, foot - SWATCH * (double)band + 4}, "",
                 numeral_for_reading(levels.ticks[band], levels.digits).text);
        if (band < bands) {
            put_region(o, f, layer, band == 0 ? -1e300 : levels.ticks[band]);
            put_fill(o, band, bands);
            put_format(o, "<rect x=\"%d\" y=\"%.1f\" width=\"%d\" height=\"%d\"", KEY,
                       foot - SWATCH * (double)(band + 1), SWATCH, SWATCH);
            put_fill(o, band, bands);
        }
    }
    draw_warned(o, f);
    draw_axes(o, f);
    if (*f->m->failures) {
        draw_key_entry(o, f->top + HEIGHT - 2 * SWATCH - 6, "#bbb", f->m->failures);
    }
    if (*f->m->warnings) {
        draw_key_entry(o, f->top + HEIGHT - SWATCH, "url(#warned)", f->m->warnings);
    }
}

void map_draw_svg(const contour_map *m, output *o) {
    frame f = {.m = m, .x = map_axis(&m->x), .y = map_axis(&m->y)};
    double longest = 4 + fmax((double)text_width(m->failures), (double)text_width(m->warnings));
    for (size_t i = 0; i < m->layer_count; i++) {
        longest = fmax(longest, (double)text_width(m->layers[i].label));
    }
    svg_begin(o,
              (fbr_point){fmax(KEY + 10 + 6.8 * longest, LEFT + 8.2 * (double)text_width(m->title)),
                          TOP + (double)m->layer_count * (HEIGHT + FOOT)},
              m->title);
    put(o, "<defs><pattern id=\"warned\" width=\"8\" height=\"8\" patternUnits=\"userSpaceOnUse\"><path d=\"M-1 9L9 "
           "-1M-1 1L1 -1M7 9L9 7\" stroke=\"#d55e00\"/></pattern></defs>\n");
    svg_text(o, (fbr_point){LEFT, 26}, " font-size=\"15\"", m->title);
    for (size_t x = 0; x < m->x.count; x++) {
        f.across[x] = LEFT + WIDTH * axis_place(&f.x, m->x.at[x]);
    }
    for (size_t i = 0; i < m->layer_count; i++) {
        f.top = TOP + (double)i * (HEIGHT + FOOT);
        for (size_t y = 0; y < m->y.count; y++) {
            f.down[y] = f.top + HEIGHT * (1 - axis_place(&f.y, m->y.at[y]));
        }
        draw_layer(o, &f, &m->layers[i]);
    }
    put(o, "</svg>\n");
}
