/* A chart in plain characters, for the terminal. */
#include "drawing/chart.h"

#include "drawing/surfaces.h"

#include <math.h>
#include <string.h>

static char mark_of(const curve *c) {
    return (char)(c->style == DRAW_DASHES ? '.' : (c->style == DRAW_DOTS ? "@OX%&$SZ" : "*ox+#=~v")[c->colour]);
}

static void draw_curve(const curve *c, canvas *page) {
    fbr_point points[3 * CURVE_BUCKETS];
    const size_t count = curve_points(c, points);
    fbr_point last = {NAN, NAN};
    for (size_t i = 0; i < count; i++) {
        const fbr_point here = {axis_place(&page->x, points[i].x), axis_place(&page->y, points[i].y)};
        const fbr_point from = isnan(last.y) || c->style >= DRAW_DOTS ? here : last;
        const int steps = 1 + (int)fmax(fabs(here.x - from.x) * COLUMNS, fmax(fabs(here.y - from.y) * page->rows, 0));
        for (int step = 1; step <= steps && !isnan(here.y); step++) {
            const double t = (double)step / steps;
            page->at[canvas_nearest(from.y + t * (here.y - from.y), page->rows)]
                    [canvas_nearest(from.x + t * (here.x - from.x), COLUMNS)] = mark_of(c);
        }
        last = here;
    }
    for (const bucket *each = c->bucket; each < c->bucket + c->buckets; each++) {
        if (each->is_warned) {
            page->at[canvas_nearest(axis_place(&page->y, each->low.y), page->rows)]
                    [canvas_nearest(axis_place(&page->x, each->low.x), COLUMNS)] = '!';
        }
    }
}

void chart_draw_text(const chart *c, output *o) {
    put_wrapped(o, c->title, 0, 0);
    for (size_t panel = 0; panel < c->panel_count; panel++) {
        canvas page = {.x = chart_x_axis(c), .y = chart_y_axis(c, panel)};
        const int intervals = (int)page.y.tick_count - 1;
        page.rows = intervals * ((c->panel_count == 1 ? 18 : 12) / intervals + 1) + 1;
        page.rows = page.rows < MOST_ROWS ? page.rows : MOST_ROWS;
        memset(page.at, ' ', sizeof page.at);
        put_char(o, '\n');
        put_wrapped(o, c->panel_label[panel], 0, 0);
        for (const curve *each = c->curves; each < c->curves + c->curve_count; each++) {
            if (each->panel == panel) {
                draw_curve(each, &page);
            }
        }
        for (size_t i = 0; panel == 0 && i < c->caption_count; i++) {
            const int length = (int)strlen(c->captions[i].text);
            const int start = canvas_nearest(axis_place(&page.x, c->captions[i].at.x), COLUMNS - length);
            memcpy(&page.at[canvas_nearest(axis_place(&page.y, c->captions[i].at.y), page.rows)][start],
                   c->captions[i].text, (size_t)length);
        }
        canvas_put_rows(&page, o);
        canvas_put_x_axis(&page.x, c->category_count > 0 ? c->categories : NULL, c->x_label, o);
        if (panel_has_warned(c, panel)) {
            put_spaces(o, MARGIN);
            put(o, "!  " WARNED_LABEL "\n");
        }
        if (*c->legend_title) {
            put_spaces(o, MARGIN);
            put_wrapped(o, c->legend_title, MARGIN, MARGIN);
        }
        for (const curve *each = c->curves; each < c->curves + c->curve_count; each++) {
            if (each->panel == panel && *each->label) {
                put_format(o, "%*s%c ", MARGIN, "", mark_of(each));
                put_wrapped(o, each->label, MARGIN + 2, MARGIN + 2);
            }
        }
    }
}
