#include "report/plots/plots.h"

#include <stdio.h>

enum { CURVES = 3, POINTS = 200 };

static curve *start_curve(chart *drawn, curve_style stroke) {
    curve *c = &drawn->curves[drawn->curve_count];
    c->colour = drawn->curve_count++;
    c->style = stroke;
    return c;
}

/* A model that cannot have the curve's spread is left out. */
static void add_model(chart *drawn, fbr_rtd_input model, double end, const char *name, double figure) {
    fbr_rtd_result at;
    model.time = end;
    if (isnan(figure) || fbr_rtd_solve(&model, &at) != FBR_OK) {
        return;
    }
    curve *c = start_curve(drawn, fbr_is_set(model.peclet) ? DRAW_DASHES : DRAW_LINE);
    (void)snprintf(c->label, LABEL_SIZE, "%s %.3g", name, figure);
    for (int i = 0; i <= POINTS; i++) {
        model.time = end * i / POINTS;
        curve_add(c, (fbr_point){model.time, fbr_rtd_solve(&model, &at) == FBR_OK ? at.E : NAN});
    }
}

bool plot_pulse(const case_state *c, chart *drawn, pool *memory, message *why) {
    const fbr_pulse pulse = c->input.rtd.curve;
    const fbr_rtd_result *solved = &c->result.rtd;
    if (pulse.count == 0) {
        return REFUSE(why, "one case gives nothing to draw; sweep --time, or give a --curve");
    }
    *drawn = (chart){.title = "Residence times: the measured pulse and two models against time",
                     .x_label = "time since the pulse [s]",
                     .panel_label = {"density of residence times, E [1/s]"},
                     .panel_count = 1,
                     .curves = pool_take(memory, CURVES, sizeof(curve))};
    if (!drawn->curves) {
        return NO_MEMORY(why);
    }
    curve *measured = start_curve(drawn, DRAW_DOTS);
    (void)snprintf(measured->label, LABEL_SIZE, "measured");
    for (const fbr_reading *at = pulse.readings; at < pulse.readings + pulse.count; at++) {
        curve_add(measured, (fbr_point){at->time, at->reading / solved->curve_area});
    }
    const double end = pulse.readings[pulse.count - 1].time;
    fbr_rtd_input model = fbr_rtd_defaults();
    model.holdup.residence_time = solved->holdup.residence_time;
    model.stages = solved->stages;
    add_model(drawn, model, end, "mixed stages:", solved->stages);
    model.stages = 1;
    model.peclet = solved->peclet;
    add_model(drawn, model, end, "dispersion: Peclet", solved->peclet);
    return true;
}
