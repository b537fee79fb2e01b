#include "drawing/vessel.h"

void vessel_draw_text(const vessel_drawing *v, output *o) {
    static const char *const rows[NOTE_COUNT] = {
        [NOTE_EXIT] = "     ^     ", [NOTE_CYCLONES] = "   \\ | /   ", [NOTE_CARRYOVER] = "| .   .   |",
        [NOTE_BED] = "|:::o:::o:|",  [NOTE_TUBES] = "|:H::H::H:|",     [NOTE_PLATE] = "|= = = = =|",
        [NOTE_FEED] = "     ^     "};
    put_format(o, "%s\n\n", v->title);
    for (size_t i = 0; i < NOTE_COUNT; i++) {
        put(o, i == NOTE_CARRYOVER ? "   .---+---.\n" : (i == NOTE_FEED ? "   \\___ ___/\n" : ""));
        for (size_t line = 0; line < NOTE_LINES && *v->notes[i][line]; line++) {
            put_format(o, "  %s   %s%s\n", rows[i], line > 0 ? "  " : "", v->notes[i][line]);
        }
    }
    put_format(o, "\n%s; %s; %s; %s\n", v->width_label, v->bed_label, v->freeboard_label, v->height_label);
}
