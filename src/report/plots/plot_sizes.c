#include "report/plots/plots.h"

#include <stdio.h>

enum { STREAMS = 3, POINTS = 100 };

static void add_stream(chart *drawn, const fbr_sizes *sizes, const char *label, curve_style stroke) {
    curve *c = &drawn->curves[drawn->curve_count];
    if (sizes->count == 0) {
        return;
    }
    (void)snprintf(c->label, LABEL_SIZE, "%s", label);
    c->colour = drawn->curve_count++;
    c->style = stroke;
    for (int i = 0; i <= POINTS; i++) {
        /* The ends leave out traces. Where one size holds many percent, the points must still follow each other. */
        const double size = fbr_size_passing(sizes, fmin(fmax(i / 100.0, 0.002), 0.998));
        curve_add(c, (fbr_point){1e6 * size * (1 + 1e-9 * i), i});
    }
}

bool plot_sizes(const case_state *c, chart *drawn, pool *memory, message *why) {
    const fbr_balance_input *in = &c->input.balance;
    const fbr_balance_result *solved = &c->result.balance;
    *drawn = (chart){.title = "Sizes of the solids: mass that is finer against particle size",
                     .x_label = "particle diameter [um]",
                     .x_is_log = true,
                     .panel_label = {"mass that is finer [%]"},
                     .panel_count = 1,
                     .curves = pool_take(memory, STREAMS, sizeof(curve))};
    fbr_size_class *room = pool_take(memory, FBR_MAX_SIZE_CLASSES, sizeof *room);
    if (!drawn->curves || !room) {
        return NO_MEMORY(why);
    }
    const fbr_size_class one = {in->bed.powder.d_p, 1};
    fbr_sizes sizes = in->bed.powder.sieve.count > 0 ? in->bed.powder.sieve : (fbr_sizes){&one, 1, false, NULL};
    add_stream(drawn, &sizes, fbr_is_set(in->time) ? "bed at the start" : "feed", DRAW_DASHES);
    sizes = fbr_balance_sizes(in, solved, FBR_STREAM_BED, room);
    add_stream(drawn, &sizes, "bed", DRAW_LINE);
    sizes = fbr_balance_sizes(in, solved, FBR_STREAM_LOST, room);
    add_stream(drawn, &sizes, "lost with the gas", DRAW_LINE);
    return true;
}
