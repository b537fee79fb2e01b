/* Results over a grid of two inputs, as filled contours. */
#ifndef FBR_DRAWING_MAP_H
#define FBR_DRAWING_MAP_H

#include "drawing/chart.h"

enum { MAP_SIDE = 81, MAP_LAYERS = 3 * MAX_PANELS };

typedef enum { NODE_FAILED, NODE_SOLVED, NODE_WARNED } node_state;

typedef struct {
    char label[LABEL_SIZE];
    bool is_log;
    size_t count;
    double at[MAP_SIDE]; /* ascending */
} map_side;

typedef struct {
    char label[LABEL_SIZE];
    double values[MAP_SIDE][MAP_SIDE]; /* by y, then x; NaN where there is none */
} map_layer;

typedef struct {
    char title[LABEL_SIZE];
    char failures[LABEL_SIZE], warnings[LABEL_SIZE]; /* their codes; empty if there are none */
    map_side x, y;
    unsigned char state[MAP_SIDE][MAP_SIDE];
    size_t layer_count;
    map_layer layers[MAP_LAYERS];
} contour_map;

/* From the side's first point to its last, with the round ticks between. */
chart_axis map_axis(const map_side *side);

/* Its ticks are the levels between the bands: logarithmic, if the values span decades. */
chart_axis map_levels(const contour_map *m, const map_layer *layer);

void map_draw_svg(const contour_map *m, output *o);
void map_draw_text(const contour_map *m, output *o);

#endif
