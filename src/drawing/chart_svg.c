/* A chart as SVG: panels stacked over one x axis, with the legends to their right. */
#include "drawing/chart.h"

#include "base/number.h"
#include "base/words.h"
#include "drawing/surfaces.h"

#include <math.h>
#include <string.h>

enum { LEFT = 84, WIDTH = 520, TOP = 44, GAP = 26, BOTTOM = 56, LEGEND_LINE = 20, FEW_POINTS = 12 };

/* Okabe and Ito's colours, which colour-blind readers can tell apart; grey stands in for their yellow. */
static const char *const colours[MAX_COLOURS] = {"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                                                 "#e69f00", "#56b4e9", "#000000", "#999999"};

typedef struct {
    chart_axis x, y;
    double top, height;
} frame;

static fbr_point to_page(const frame *f, fbr_point p) {
    return (fbr_point){LEFT + WIDTH * axis_place(&f->x, p.x), f->top + f->height * (1 - axis_place(&f->y, p.y))};
}

static void draw_axes(const chart *c, const frame *f, size_t panel, output *o) {
    const double bottom = f->top + f->height;
    for (size_t i = 0; i < f->x.tick_count; i++) {
        const double x = LEFT + WIDTH * axis_place(&f->x, f->x.ticks[i]);
        put_format(o, "<path d=\"M%.1f %.1fV%.1f\" stroke=\"#e4e4e4\"/>\n", x, f->top, bottom);
        if (panel + 1 == c->panel_count) {
            svg_text(o, (fbr_point){x, bottom + 18}, " text-anchor=\"middle\"",
                     c->category_count > 0 ? c->categories[i] : numeral_for_reading(f->x.ticks[i], f->x.digits).text);
        }
    }
    for (size_t i = 0; i < f->y.tick_count; i++) {
        const double y = bottom - f->height * axis_place(&f->y, f->y.ticks[i]);
        put_format(o, "<path d=\"M%d %.1fh%d\" stroke=\"#e4e4e4\"/>\n", LEFT, y, WIDTH);
        svg_text(o, (fbr_point){LEFT - 7, y + 4}, " text-anchor=\"end\"",
                 numeral_for_reading(f->y.ticks[i], f->y.digits).text);
    }
    put_format(o, "<rect x=\"%d\" y=\"%.1f\" width=\"%d\" height=\"%.1f\" fill=\"none\" stroke=\"#444\"/>\n", LEFT,
               f->top, WIDTH, f->height);
    svg_upright_label(o, f->top + f->height / 2, f->height + GAP, c->panel_label[panel]);
}

static void draw_marker(const curve *c, fbr_point at, double radius, output *o) {
    if (c->style == DRAW_CROSSES) {
        put_format(o, "<path d=\"M%.1f %.1fl8 8m0 -8l-8 8\" stroke=\"%s\" stroke-width=\"1.5\"/>\n", at.x - 4, at.y - 4,
                   colours[c->colour]);
    } else {
        put_format(o, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%g\" fill=\"%s\"/>\n", at.x, at.y, radius,
                   colours[c->colour]);
    }
}

static void end_line(const curve *c, output *o) {
    put_format(o, "\" fill=\"none\" stroke=\"%s\" stroke-linejoin=\"round\" %s/>\n", colours[c->colour],
               c->style == DRAW_DASHES ? "stroke-width=\"1.2\" stroke-dasharray=\"5 4\"" : "stroke-width=\"2\"");
}

/* Would a straight line from points[from] to points[to] pass for those between? */
static bool is_straight(const fbr_point *points, size_t from, size_t to) {
    const double dx = points[to].x - points[from].x;
    const double dy = points[to].y - points[from].y;
    for (size_t i = from + 1; i < to; i++) {
        const double x = points[i].x - points[from].x;
        const double y = points[i].y - points[from].y;
        if (!(fabs(dx * y - dy * x) <= 0.1 * hypot(dx, dy) && hypot(x, y) <= hypot(dx, dy))) {
            return false;
        }
    }
    return true;
}

static void draw_curve(const curve *c, const frame *f, output *o) {
    fbr_point points[3 * CURVE_BUCKETS];
    const size_t count = curve_points(c, points);
    const bool has_line = c->style == DRAW_LINE || c->style == DRAW_DASHES;
    for (size_t i = 0; i < count; i++) {
        points[i] = to_page(f, points[i]);
    }
    for (size_t i = 0; i < count; i++) {
        const bool is_alone = (i == 0 || isnan(points[i - 1].y)) && (i + 1 == count || isnan(points[i + 1].y));
        if (!isnan(points[i].y) && (!has_line || is_alone || (count <= FEW_POINTS && c->style == DRAW_LINE))) {
            draw_marker(c, points[i], has_line || count > 100 ? 2.5 : 4, o);
        }
    }
    if (!has_line || count == 0) {
        return;
    }
    put(o, "<path d=\"");
    size_t last = 0;
    for (size_t i = 0; i < count; i++) {
        const bool starts = i == 0 || isnan(points[i - 1].y);
        if (!isnan(points[i].y) && (starts || i + 1 == count || !is_straight(points, last, i + 1))) {
            put_format(o, "%c%.1f %.1f", starts ? 'M' : 'L', points[i].x, points[i].y);
            last = i;
        }
    }
    end_line(c, o);
}

static void draw_warning_mark(fbr_point at, const char *colour, output *o) {
    put_format(o, "<path d=\"M%.1f %.1fl5 9h-10z\" fill=\"white\" stroke=\"%s\" stroke-width=\"1.2\"/>\n", at.x,
               at.y - 5.5, colour);
}

/* As many as stand apart. */
static void mark_warned(const curve *c, const frame *f, output *o) {
    fbr_point last = {INFINITY, INFINITY};
    for (const bucket *each = c->bucket; each < c->bucket + c->buckets; each++) {
        const fbr_point at = to_page(f, each->low);
        if (each->is_warned && hypot(at.x - last.x, at.y - last.y) > 12) {
            draw_warning_mark(at, colours[c->colour], o);
            last = at;
        }
    }
}
static void draw_legend_entry(const curve *c, double y, output *o) {
    const double x = LEFT + WIDTH + 16;
    if (c->style == DRAW_LINE || c->style == DRAW_DASHES) {
        put_format(o, "<path d=\"M%.1f %.1fh24", x, y);
        end_line(c, o);
    } else {
        draw_marker(c, (fbr_point){x + 12, y}, 4, o);
    }
    svg_text(o, (fbr_point){x + 31, y + 4}, "", c->label);
}

static void draw_panel(const chart *c, const frame *f, size_t panel, output *o) {
    double legend_y = f->top + 10;
    draw_axes(c, f, panel, o);
    if (*c->legend_title) {
        svg_text(o, (fbr_point){LEFT + WIDTH + 16, legend_y + 4}, " fill=\"#555\"", c->legend_title);
        legend_y += LEGEND_LINE;
    }
    for (const curve *each = c->curves; each < c->curves + c->curve_count; each++) {
        if (each->panel == panel) {
            draw_curve(each, f, o);
            mark_warned(each, f, o);
        }
        if (each->panel == panel && *each->label) {
            draw_legend_entry(each, legend_y, o);
            legend_y += LEGEND_LINE;
        }
    }
    if (panel_has_warned(c, panel)) {
        draw_warning_mark((fbr_point){LEFT + WIDTH + 28, legend_y}, "#444", o);
        svg_text(o, (fbr_point){LEFT + WIDTH + 47, legend_y + 4}, "", WARNED_LABEL);
    }
    for (size_t i = 0; panel == 0 && i < c->caption_count; i++) {
        svg_text(o, to_page(f, c->captions[i].at),
                 " text-anchor=\"middle\" font-size=\"13\" font-style=\"italic\" fill=\"#555\"", c->captions[i].text);
    }
}

void chart_draw_svg(const chart *c, output *o) {
    size_t longest = text_width(c->legend_title) > 4 ? text_width(c->legend_title) - 4 : 0;
    size_t entries[MAX_PANELS] = {0};
    double height = c->panel_count == 1 ? 340 : 220;
    for (const curve *each = c->curves; each < c->curves + c->curve_count; each++) {
        longest = text_width(each->label) > longest ? text_width(each->label) : longest;
        entries[each->panel] += *each->label != '\0';
        height = fmax(height, (double)((entries[each->panel] + (*c->legend_title != '\0')) * LEGEND_LINE));
    }
    for (size_t panel = 0; panel < c->panel_count; panel++) {
        longest = panel_has_warned(c, panel) && longest < strlen(WARNED_LABEL) ? strlen(WARNED_LABEL) : longest;
    }
    const double page_width =
        LEFT + fmax(WIDTH + (longest > 0 ? 60 + 7 * (double)longest : 32), 8.2 * (double)text_width(c->title));
    const double page_height = TOP + (double)c->panel_count * (height + GAP) - GAP + BOTTOM;
    svg_begin(o, (fbr_point){page_width, page_height}, c->title);
    svg_text(o, (fbr_point){LEFT, 26}, " font-size=\"15\"", c->title);
    for (size_t panel = 0; panel < c->panel_count; panel++) {
        const frame f = {chart_x_axis(c), chart_y_axis(c, panel), TOP + (double)panel * (height + GAP), height};
        draw_panel(c, &f, panel, o);
    }
    svg_text(o, (fbr_point){LEFT + WIDTH / 2.0, page_height - 14}, " text-anchor=\"middle\" font-size=\"13\"",
             c->x_label);
    put(o, "</svg>\n");
}
