/* Curves gathered for a plot. A curve keeps the extremes of at most CURVE_BUCKETS runs of its points,
 * so any number of rows takes the same memory and loses no peak. */
#ifndef FBR_DRAWING_CHART_H
#define FBR_DRAWING_CHART_H

#include "base/output.h"
#include "base/pool.h"
#include "numeric/calculus.h"

enum {
    CURVE_BUCKETS = 512,
    MAX_PANELS = 12,
    MAX_COLOURS = 8,
    BLACK = 6,
    LABEL_SIZE = 140,
    MAX_TICKS = 16,
    MAX_CAPTIONS = 8
};

typedef enum { DRAW_LINE, DRAW_DASHES, DRAW_DOTS, DRAW_CROSSES } curve_style;

typedef struct {
    fbr_point low, high; /* y is NaN if no row had a value */
    bool has_gap;
    bool is_warned; /* one of its rows has a warning */
} bucket;

typedef struct {
    char label[LABEL_SIZE]; /* for the legend; empty to stay out of it */
    size_t panel, colour;
    curve_style style;
    size_t buckets, per_bucket, in_last;
    bucket bucket[CURVE_BUCKETS];
} curve;

typedef struct {
    char title[LABEL_SIZE], x_label[LABEL_SIZE];
    bool x_is_log;
    const char *categories[MAX_TICKS]; /* if there are any, x is an index into them */
    size_t category_count;
    char panel_label[MAX_PANELS][LABEL_SIZE];
    char legend_title[LABEL_SIZE]; /* may be empty */
    size_t panel_count;
    curve *curves;
    size_t curve_count;
    struct {
        double low, high;
    } y_range; /* of a log axis in every panel; all 0 to follow the curves */
    size_t caption_count;
    struct {
        fbr_point at; /* in the first panel's own units */
        const char *text;
    } captions[MAX_CAPTIONS];
} chart;

/* y is NaN for a failed row. */
void curve_add(curve *c, fbr_point point);
/* Marks the point that was added last. */
void curve_mark_warned(curve *c);

/* Has any curve in the panel such a mark? */
bool panel_has_warned(const chart *c, size_t panel);

#define WARNED_LABEL "has a warning"

/* The curve's points in order of x, with NaN where it breaks. Returns how many. */
size_t curve_points(const curve *c, fbr_point points[3 * CURVE_BUCKETS]);

typedef struct {
    double low, high;
    bool is_log;
    double ticks[MAX_TICKS];
    size_t tick_count;
    int digits; /* that tell the ticks apart */
} chart_axis;

/* With round ticks from at or below `low` to at or above `high`. */
chart_axis chart_axis_over(double low, double high, bool is_log);

chart_axis chart_x_axis(const chart *c);
chart_axis chart_y_axis(const chart *c, size_t panel);

/* 0 at the axis's low end, and 1 at its high end. */
double axis_place(const chart_axis *a, double value);

void chart_draw_svg(const chart *c, output *o);
void chart_draw_text(const chart *c, output *o);

#endif
