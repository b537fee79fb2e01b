#include "drawing/surfaces.h"
#include "drawing/vessel.h"

#include <math.h>
#include <string.h>

/* On the page: the room for the plant, and the column of notes. */
enum {
    LEFT = 150,
    ROOM_WIDTH = 430,
    TOP = 84,
    ROOM_HEIGHT = 480,
    NOTES = 620,
    PAGE_RIGHT = 900,
    PAGE_FOOT = 680,
    LINE = 15,
    GAP = 26,
    DRAWN_STAGES = 3
};

/* The plenum and the head are not designed. These are their depths, over the diameter. */
static const double PLENUM = 0.25;
static const double HEAD = 0.15;
static const double DIPLEG_SLOPE = 1.7320508; /* tan 60 degrees, at which solids run */
static const double DIPLEG_DEPTH = 0.3;       /* of the bed, where the diplegs enter it */

#define STEEL " fill=\"none\" stroke=\"#222\" stroke-width=\"2\" stroke-linejoin=\"round\""
#define THIN " fill=\"none\" stroke=\"#666\" stroke-width=\"0.8\""
#define GAS " fill=\"none\" stroke=\"#0072b2\" stroke-width=\"2\""
#define SOLIDS " fill=\"none\" stroke=\"#a8702a\" stroke-width=\"2\""

/* Where things lie on the page; y grows downwards. */
typedef struct {
    double scale;
    double left, right, middle;
    double foot, plate, surface, top, crown;
    double cyclone_top, stages;
    fbr_point anchors[NOTE_COUNT];
} layout;

static layout lay_out(const vessel_drawing *v) {
    layout l = {.stages = fmin(v->cyclone_stages, DRAWN_STAGES)};
    const double crown = v->height + v->freeboard + HEAD * v->d_shell;
    /* The furthest cyclone's dipleg sets how high they stand. Part of its run is the gaps, which are not to scale. */
    const double gaps = l.stages > 0 ? DIPLEG_SLOPE * GAP * (l.stages + 0.5) : 0;
    const double drained = (1 - DIPLEG_DEPTH) * v->height + DIPLEG_SLOPE * fmax(l.stages - 0.5, 0) * v->d_cyclone +
                           1.1 * (v->barrel + v->cone);
    const double plenum = PLENUM * v->d_shell;
    l.scale = fmin(fmin(ROOM_HEIGHT / (crown + plenum), (ROOM_HEIGHT - gaps) / (drained + plenum)),
                   (ROOM_WIDTH - GAP * (l.stages + 1)) / (v->d_shell + l.stages * v->d_cyclone));
    const double cyclone_top = fmax(crown, drained + gaps / l.scale);
    const double width = l.scale * (v->d_shell + l.stages * v->d_cyclone) + GAP * (l.stages + 1);
    l.left = LEFT + (ROOM_WIDTH - width) / 2;
    l.right = l.left + l.scale * v->d_shell;
    l.middle = (l.left + l.right) / 2;
    l.foot = TOP + (ROOM_HEIGHT + l.scale * (cyclone_top + PLENUM * v->d_shell)) / 2;
    l.plate = l.foot - l.scale * PLENUM * v->d_shell;
    l.surface = l.plate - l.scale * v->height;
    l.top = l.surface - l.scale * v->freeboard;
    l.crown = l.plate - l.scale * crown;
    l.cyclone_top = l.plate - l.scale * cyclone_top;
    return l;
}

static void draw_line(output *o, fbr_point from, fbr_point to, const char *attributes) {
    put_format(o, "<path d=\"M%.1f %.1fL%.1f %.1f\"%s/>\n", from.x, from.y, to.x, to.y, attributes);
}

static void draw_arrow_up(output *o, fbr_point tip, double length) {
    put_format(o, "<path d=\"M%.1f %.1fv%.1fm-4 8l4 -8l4 8\"" GAS "/>\n", tip.x, tip.y + length, -length);
}

/* Rows of bubbles, as far as they can be seen and fit. */
static void draw_bubbles(const vessel_drawing *v, const layout *l, output *o) {
    for (int row = 0; row < 4; row++) {
        const double place = (row + 0.5) / 4;
        const double radius =
            fmax(l->scale * fmax(v->d_b + (2 * place - 1) * (v->d_surface - v->d_b), v->d_b / 4) / 2, 0.8);
        const int across = (int)fmin((l->right - l->left) / (4 * radius + 24), 7) + 1;
        for (int i = 0; i < across && 2 * radius < fmin(l->right - l->left, (l->plate - l->surface) / 4); i++) {
            const double free_width = (l->right - l->left - 2 * radius) / across;
            put_format(o, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"white\"/>\n",
                       l->left + radius + free_width * (i + 0.3 + 0.4 * (row % 2)),
                       l->plate + place * (l->surface - l->plate), radius);
        }
    }
}

/* One row of the bank, or as many as can be told apart. */
static fbr_point draw_tubes(const vessel_drawing *v, const layout *l, output *o) {
    const double width = l->right - l->left;
    const int count = (int)fmax(1, fmin(fmin(round(v->d_shell / v->tube_pitch), v->tubes), width / 5));
    const double top = fmax(l->plate - l->scale * v->tube_length, l->top);
    const double stroke = fmax(1, fmin(l->scale * v->d_tube, 0.8 * width / count));
    for (int i = 0; i < count; i++) {
        put_format(o, "<path d=\"M%.1f %.1fV%.1f\" stroke=\"#009e73\" stroke-width=\"%.1f\"/>\n",
                   l->left + width * (i + 0.5) / count, l->plate - 2, top, stroke);
    }
    return (fbr_point){l->right - width / count / 2, l->plate + 0.3 * (top - l->plate)};
}

static void draw_vessel(const vessel_drawing *v, layout *l, output *o) {
    const double width = l->right - l->left;
    put_format(o, "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"#fbf3e4\"/>\n", l->left, l->top,
               width, l->surface - l->top);
    put_format(o, "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"#e3bf83\"/>\n", l->left,
               l->surface, width, l->plate - l->surface);
    draw_bubbles(v, l, o);
    if (v->tubes > 0) {
        l->anchors[NOTE_TUBES] = draw_tubes(v, l, o);
    }
    put_format(o, "<path d=\"M%.1f %.1fL%.1f %.1fV%.1fA%.1f %.1f 0 0 1 %.1f %.1fV%.1fZ\"" STEEL "/>\n", l->middle,
               l->foot, l->left, l->plate, l->top, width / 2, l->top - l->crown, l->right, l->top, l->plate);
    draw_line(o, (fbr_point){l->left, l->plate}, (fbr_point){l->right, l->plate},
              " stroke=\"#222\" stroke-width=\"3\" stroke-dasharray=\"5 2\"");
    draw_arrow_up(o, (fbr_point){l->middle, l->foot + 3}, 26);
    l->anchors[NOTE_BED] = (fbr_point){l->right - fmin(width / 2, 5), l->surface + 0.25 * (l->plate - l->surface)};
    l->anchors[NOTE_PLATE] = (fbr_point){l->right, l->plate};
    l->anchors[NOTE_FEED] = (fbr_point){l->middle, l->foot + 22};
    l->anchors[NOTE_CARRYOVER] = (fbr_point){l->right - fmin(width / 2, 5), l->surface + 0.25 * (l->top - l->surface)};
}

/* The gas leaves each stage at its top and enters the next at its side. The solids run back to the bed. */
static void draw_cyclones(const vessel_drawing *v, layout *l, output *o) {
    const double width = l->scale * v->d_cyclone;
    const double waist = l->cyclone_top + l->scale * v->barrel;
    const double tip = waist + l->scale * v->cone;
    fbr_point outlet = {l->middle, l->crown};
    for (int stage = 0; stage < (int)l->stages; stage++) {
        const double left = l->right + GAP * (stage + 1.5) + width * stage;
        put_format(o, "<path d=\"M%.1f %.1fV%.1fH%.1fV%.1fH%.1f\"" GAS "/>\n", outlet.x, outlet.y, l->cyclone_top - 14,
                   left - GAP / 2.0, l->cyclone_top + width / 4, left);
        put_format(o, "<path d=\"M%.1f %.1fh%.1fV%.1fL%.1f %.1fh%.1fL%.1f %.1fZ\"" STEEL "/>\n", left, l->cyclone_top,
                   width, waist, left + 0.69 * width, tip, -0.38 * width, left, waist);
        outlet = (fbr_point){left + width / 2, l->cyclone_top};
        const double entry = l->surface + DIPLEG_DEPTH * (l->plate - l->surface);
        put_format(o, "<path d=\"M%.1f %.1fV%.1fL%.1f %.1f\"" SOLIDS "/>\n", outlet.x, tip,
                   entry - DIPLEG_SLOPE * (outlet.x - l->right), l->right, entry);
        l->anchors[NOTE_CYCLONES] = (fbr_point){left + width, (l->cyclone_top + waist) / 2};
    }
    draw_arrow_up(o, (fbr_point){outlet.x, outlet.y - 32}, 32);
    l->anchors[NOTE_EXIT] = (fbr_point){outlet.x, outlet.y - 18};
}

/* A dimension beside the vessel. A label that is longer than its line is set level, and further out. */
static void draw_height(output *o, const layout *l, double out, fbr_point span, const char *label) {
    const double x = l->left - out;
    const double middle = (span.x + span.y) / 2;
    put_format(o, "<path d=\"M%.1f %.1fH%.1fM%.1f %.1fH%.1fM%.1f %.1fV%.1f\"" THIN "/>\n", x - 4, span.x, l->left - 4,
               x - 4, span.y, l->left - 4, x, span.x, span.y);
    if (span.x - span.y > 7 * (double)strlen(label)) {
        svg_text(o, (fbr_point){-middle, x - 6}, " transform=\"rotate(-90)\" text-anchor=\"middle\"", label);
    } else {
        svg_text(o, (fbr_point){x - 7, middle + 4}, " text-anchor=\"end\"", label);
    }
}

static void draw_dimensions(const vessel_drawing *v, const layout *l, output *o) {
    const double y = l->foot + 44;
    const bool is_roomy = fmin(l->plate - l->surface, l->surface - l->top) > 7 * (double)strlen(v->freeboard_label);
    draw_height(o, l, 18, (fbr_point){l->plate, l->surface}, v->bed_label);
    draw_height(o, l, 18, (fbr_point){l->surface, l->top}, v->freeboard_label);
    if (is_roomy) {
        draw_height(o, l, 52, (fbr_point){l->plate, l->top}, v->height_label);
    }
    put_format(o, "<path d=\"M%.1f %.1fV%.1fM%.1f %.1fV%.1fM%.1f %.1fH%.1f\"" THIN "/>\n", l->left, l->plate + 6, y + 4,
               l->right, l->plate + 6, y + 4, l->left, y, l->right);
    svg_text(o, (fbr_point){l->middle, y + 18}, " text-anchor=\"middle\"", v->width_label);
    if (!is_roomy) {
        svg_text(o, (fbr_point){l->middle, y + 18 + LINE}, " text-anchor=\"middle\"", v->height_label);
    }
}

static double note_height(const vessel_drawing *v, size_t note) {
    size_t lines = 0;
    while (lines < NOTE_LINES && *v->notes[note][lines]) {
        lines++;
    }
    return lines > 0 ? LINE * ((double)lines + 0.8) : 0;
}

/* Each note stands level with what it names, as far as the others leave room. */
static void draw_notes(const vessel_drawing *v, const layout *l, output *o) {
    double y[NOTE_COUNT];
    double free_from = TOP - 2 * LINE;
    for (size_t i = 0; i < NOTE_COUNT; i++) {
        y[i] = note_height(v, i) > 0 ? fmax(l->anchors[i].y - LINE, free_from) : free_from;
        free_from = y[i] + note_height(v, i);
    }
    double free_to = PAGE_FOOT - LINE;
    for (size_t i = NOTE_COUNT; i-- > 0;) {
        free_to = y[i] = fmin(y[i], free_to - note_height(v, i));
        if (note_height(v, i) > 0) {
            draw_line(o, l->anchors[i], (fbr_point){NOTES - 8, y[i] + LINE - 4},
                      " stroke=\"#999\" stroke-width=\"0.6\"");
            put_format(o, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"2\" fill=\"#444\"/>\n", l->anchors[i].x,
                       l->anchors[i].y);
        }
        for (size_t line = 0; line < NOTE_LINES && *v->notes[i][line]; line++) {
            svg_text(o, (fbr_point){NOTES, y[i] + LINE * ((double)line + 1)}, line == 0 ? " font-weight=\"bold\"" : "",
                     v->notes[i][line]);
        }
    }
}

void vessel_draw_svg(const vessel_drawing *v, output *o) {
    layout l = lay_out(v);
    svg_begin(o, (fbr_point){PAGE_RIGHT, PAGE_FOOT}, v->title);
    svg_text(o, (fbr_point){24, 28}, " font-size=\"15\"", v->title);
    draw_vessel(v, &l, o);
    draw_cyclones(v, &l, o);
    draw_dimensions(v, &l, o);
    draw_notes(v, &l, o);
    svg_text(o, (fbr_point){24, PAGE_FOOT - 12}, " font-size=\"11\" fill=\"#666\"",
             "To scale, but for the plenum, the head and the ducts. One row of tubes and of cyclones is shown.");
    put(o, "</svg>\n");
}
