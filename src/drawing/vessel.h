/* A vessel in elevation, to scale, with its cyclones beside it. */
#ifndef FBR_DRAWING_VESSEL_H
#define FBR_DRAWING_VESSEL_H

#include "drawing/chart.h"

enum { NOTE_LINES = 4 };

/* From the top of the page down. */
typedef enum {
    NOTE_EXIT,
    NOTE_CYCLONES,
    NOTE_CARRYOVER,
    NOTE_BED,
    NOTE_TUBES,
    NOTE_PLATE,
    NOTE_FEED,
    NOTE_COUNT
} vessel_note;

/* Lengths in any one unit. A part that is absent has a count of 0, and a note with no lines is left out. */
typedef struct {
    double d_shell, height, freeboard;
    double d_b, d_surface; /* bubbles at mid-height and at the top */
    double tubes, d_tube, tube_pitch, tube_length;
    double cyclone_stages, d_cyclone, barrel, cone;
    char title[LABEL_SIZE];
    char width_label[LABEL_SIZE], bed_label[LABEL_SIZE], freeboard_label[LABEL_SIZE], height_label[LABEL_SIZE];
    char notes[NOTE_COUNT][NOTE_LINES][LABEL_SIZE]; /* the first line of each is its heading */
} vessel_drawing;

void vessel_draw_svg(const vessel_drawing *v, output *o);

/* A sketch for the terminal, which is not to scale. */
void vessel_draw_text(const vessel_drawing *v, output *o);

#endif
