#include "drawing/surfaces.h"

#include "base/number.h"
#include "base/words.h"

#include <math.h>
#include <string.h>

int canvas_nearest(double place, int count) {
    return (int)fmin(fmax(round(place * (count - 1)), 0), count - 1);
}

void canvas_put_rows(const canvas *page, output *o) {
    for (int row = page->rows - 1; row >= 0; row--) {
        numeral label = {""};
        for (size_t i = 0; i < page->y.tick_count; i++) {
            if (canvas_nearest(axis_place(&page->y, page->y.ticks[i]), page->rows) == row) {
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

void canvas_put_x_axis(const chart_axis *x, const char *const *categories, const char *title, output *o) {
    char rule[COLUMNS + 1] = "";
    memset(rule, '-', COLUMNS);
    for (size_t i = 0; i < x->tick_count; i++) {
        rule[canvas_nearest(axis_place(x, x->ticks[i]), COLUMNS)] = '+';
    }
    put_format(o, "%*s%s\n", MARGIN, "", rule);
    size_t column = 0;
    for (size_t i = 0; i < x->tick_count; i++) {
        const numeral number = categories ? (numeral){""} : numeral_for_reading(x->ticks[i], x->digits);
        const char *label = categories ? categories[i] : number.text;
        const size_t centre = MARGIN + (size_t)canvas_nearest(axis_place(x, x->ticks[i]), COLUMNS);
        const size_t half = text_width(label) / 2;
        const size_t gap = centre > column + half ? centre - half - column : 1;
        put_spaces(o, gap);
        put_plain(o, label);
        column += gap + text_width(label);
    }
    put_char(o, '\n');
    put_spaces(o, MARGIN + (text_width(title) < COLUMNS ? (COLUMNS - text_width(title)) / 2 : 0));
    put_plain(o, title);
    put_char(o, '\n');
}
