/* What every SVG drawing shares: its page, its text and its file. */
#ifndef FBR_DRAWING_SVG_H
#define FBR_DRAWING_SVG_H

#include "base/output.h"
#include "numeric/function.h"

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
