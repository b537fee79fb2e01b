/* A chart in plain characters, for the terminal. */
#include "text/drawing/chart.h"

#include "text/number.h"
#include "text/words.h"

#include <math.h>
#include <string.h>

enum { MARGIN = 11, COLUMNS = 61, MOST_ROWS = 2 * MAX_TICKS };

typedef struct {
    chart_axis x, y;
    int rows;
    char at[MOST_ROWS][COLUMNS + 1];
} canvas;

static char mark_of(const curve *c) {
    return (char)(c->style == DRAW_DASHES ? '.' : (c->style == DRAW_DOTS ? "@OX%&$SZ" : "*ox+#=~v")[c->colour]);
}

static int nearest(double place, int count) {
    return (int)fmin(fmax(round(place * (count - 1)), 0), count - 1);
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
            page->at[nearest(from.y + t * (here.y - from.y), page->rows)]
                    [nearest(from.x + t * (here.x - from.x), COLUMNS)] = mark_of(c);
        }
        last = here;
    }
}

static void put_rows(const canvas *page, output *o) {
    for (int row = page->rows - 1; row >= 0; row--) {
        numeral label = {""};
        for (size_t i = 0; i < page->y.tick_count; i++) {
            if (nearest(axis_place(&page->y, page->y.ticks[i]), page->rows) == row) {
                label = numeral_for_reading(page->y.ticks[i], page->y.digits);
            }
        }
        int length = COLUMNS;
        while (length > 0 && page->at[row][length - 1] == ' ') {
            length--;
        }
        put_format(o, "%*s %c%.*s\n", MARGIN - 2, label.text, *label.text ? '+' : '|', length, page->at[row]);
    }
}

static void put_x_axis(const chart *c, const chart_axis *x, output *o) {
    char rule[COLUMNS + 1] = "";
    memset(rule, '-', COLUMNS);
    for (size_t i = 0; i < x->tick_count; i++) {
        rule[nearest(axis_place(x, x->ticks[i]), COLUMNS)] = '+';
    }
    put_format(o, "%*s%s\n", MARGIN, "", rule);
    size_t column = 0;
    for (size_t i = 0; i < x->tick_count; i++) {
        const numeral number = c->category_count > 0 ? (numeral){""} : numeral_for_reading(x->ticks[i], x->digits);
        const char *label = c->category_count > 0 ? c->categories[i] : number.text;
        const size_t centre = MARGIN + (size_t)nearest(axis_place(x, x->ticks[i]), COLUMNS);
        const size_t half = text_width(label) / 2;
        const size_t gap = centre > column + half ? centre - half - column : 1;
        put_spaces(o, gap);
        put_plain(o, label);
        column += gap + text_width(label);
    }
    put_char(o, '\n');
    put_spaces(o, MARGIN + (text_width(c->x_label) < COLUMNS ? (COLUMNS - text_width(c->x_label)) / 2 : 0));
    put_plain(o, c->x_label);
    put_char(o, '\n');
}

void chart_draw_text(const chart *c, output *o) {
    for (size_t panel = 0; panel < c->panel_count; panel++) {
        canvas page = {.x = chart_x_axis(c), .y = chart_y_axis(c, panel)};
        const int intervals = (int)page.y.tick_count - 1;
        page.rows = intervals * ((c->panel_count == 1 ? 18 : 12) / intervals + 1) + 1;
        page.rows = page.rows < MOST_ROWS ? page.rows : MOST_ROWS;
        memset(page.at, ' ', sizeof page.at);
        put(o, panel > 0 ? "\n" : "");
        put_wrapped(o, c->panel_label[panel], 0, 0);
        for (const curve *each = c->curves; each < c->curves + c->curve_count; each++) {
            if (each->panel == panel) {
                draw_curve(each, &page);
            }
        }
        for (size_t i = 0; panel == 0 && i < c->caption_count; i++) {
            const int length = (int)strlen(c->captions[i].text);
            const int start = nearest(axis_place(&page.x, c->captions[i].at.x), COLUMNS - length);
            memcpy(&page.at[nearest(axis_place(&page.y, c->captions[i].at.y), page.rows)][start], c->captions[i].text,
                   (size_t)length);
        }
        put_rows(&page, o);
        put_x_axis(c, &page.x, o);
        for (const curve *each = c->curves; each < c->curves + c->curve_count; each++) {
            if (each->panel == panel && *each->label) {
                put_format(o, "%*s%c ", MARGIN, "", mark_of(each));
                put_wrapped(o, each->label, MARGIN + 2, MARGIN + 2);
            }
        }
    }
}
