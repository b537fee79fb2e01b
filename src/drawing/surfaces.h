/* What a chart is drawn on: characters, or SVG. */
#ifndef FBR_DRAWING_SURFACES_H
#define FBR_DRAWING_SURFACES_H

#include "base/output.h"
#include "drawing/chart.h"
#include "numeric/calculus.h"

/* A frame of characters with its axes, for drawing in the terminal. */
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

/* What every SVG drawing shares: its page, its text and its file. */
void svg_begin(output *o, fbr_point size, const char *title);

/* Each attribute starts with a space. */
void svg_text(output *o, fbr_point at, const char *attributes, const char *text);

/* A file that is replaced only by a whole drawing. A link or a device is written through. */
typedef struct {
    output o;
    const char *path;
    message draft; /* empty when writing through */
} svg_file;

bool svg_open(svg_file *f, const char *path, message *why);
bool svg_close(svg_file *f, message *why);

/* Checks that there could be such a file, and changes nothing. */
bool svg_can_be_saved(const char *path, message *why);

/* The label of an upright axis, centred on y. One that is longer than `room` breaks at its last comma. */
void svg_upright_label(output *o, double y, double room, const char *text);

#endif
