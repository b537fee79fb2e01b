/* A frame of characters with its axes, for drawing in the terminal. */
#ifndef FBR_DRAWING_CANVAS_H
#define FBR_DRAWING_CANVAS_H

#include "drawing/chart.h"

enum { MARGIN = 11, COLUMNS = 61, MOST_ROWS = 2 * MAX_TICKS };

typedef struct {
    chart_axis x, y;
    int rows;
    char at[MOST_ROWS][COLUMNS + 1];
} canvas;

/* Which of `count` characters stands for a place from 0 to 1. */
int canvas_nearest(double place, int count);

void canvas_put_rows(const canvas *page, output *o);

/* `categories` stand in place of the ticks' numbers, unless NULL. */
void canvas_put_x_axis(const chart_axis *x, const char *const *categories, const char *title, output *o);

#endif
