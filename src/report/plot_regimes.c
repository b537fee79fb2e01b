#include "report/plot_regimes.h"

#include "commands/phrases.h"

static const double MICRONS = 1e6;

/* Between two bounds at a part of the way along the sizes; with BOUND_COUNT for one, a little beyond the other. */
static void caption(chart *c, const regime_map *map, const char *text, double along, regime_bound below,
                    regime_bound above) {
    const size_t i = (size_t)(along * (MAP_POINTS - 1));
    const double low = below < BOUND_COUNT ? map->velocity[below][i] : map->velocity[above][i] / 300;
    const double high = above < BOUND_COUNT ? map->velocity[above][i] : 30 * low;
    if (high > 1.25 * low) {
        c->captions[c->caption_count].at = (fbr_point){
            MICRONS * map->size[i], fmin(fmax(sqrt(low * high) / 1.1, 1.5 * c->y_range.low), c->y_range.high / 1.6)};
        c->captions[c->caption_count++].text = text;
    }
}

static void name_regions(chart *c, const regime_map *map) {
    caption(c, map, "fixed", 0.72, BOUND_COUNT, BOUND_U_MF);
    if (isnan(map->velocity[BOUND_U_MB][MAP_POINTS / 2])) {
        caption(c, map, "smooth", 0.4, BOUND_U_MF, BOUND_U_T);
        caption(c, map, "washed out", 0.25, BOUND_U_T, BOUND_COUNT);
        return;
    }
    caption(c, map, "smooth", 0.08, BOUND_U_MF, BOUND_U_MB);
    caption(c, map, "bubbling", 0.55, BOUND_U_MB, BOUND_U_C);
    caption(c, map, "turbulent", 0.88, BOUND_U_C, BOUND_U_SE);
    caption(c, map, "fast", 0.3, BOUND_U_SE, BOUND_COUNT);
}

bool plot_regimes(const regime_map *map, chart *drawn, pool *memory, message *why) {
    static const char *const labels[BOUND_COUNT] = {"u_mf, fluidizes", "u_mb, bubbles", "u_t, lifts a particle",
                                                    "u_c, turns turbulent", "u_se, turns fast"};
    *drawn = (chart){.title = "Regimes of this solid and fluid: velocity against particle size",
                     .x_label = "particle diameter, d_p [um]",
                     .x_is_log = true,
                     .panel_label = {"superficial velocity, u_0 [m/s]"},
                     .panel_count = 1,
                     .y_range = {map->own.y / 2, map->own.y * 2}};
    if (!(drawn->curves = pool_take(memory, BOUND_COUNT + 1, sizeof(curve)))) {
        return NO_MEMORY(why);
    }
    for (size_t bound = 0; bound < BOUND_COUNT; bound++) {
        const double *velocity = map->velocity[bound];
        curve *c = &drawn->curves[drawn->curve_count];
        for (size_t i = 0; i < MAP_POINTS; i++) {
            /* From where it meets u_mf, u_mb is that curve. */
            const bool is_hidden = bound == BOUND_U_MB && i > 0 && velocity[i - 1] == map->velocity[BOUND_U_MF][i - 1];
            if (!is_hidden && velocity[i] > 0) {
                curve_add(c, (fbr_point){MICRONS * map->size[i], velocity[i]});
                drawn->y_range.low = fmin(drawn->y_range.low, velocity[i]);
                drawn->y_range.high = fmax(drawn->y_range.high, velocity[i]);
            }
        }
        (void)snprintf(c->label, LABEL_SIZE, "%s", labels[bound]);
        c->colour = bound;
        c->style = bound == BOUND_U_T ? DRAW_DASHES : DRAW_LINE;
        drawn->curve_count += c->buckets > 0;
    }
    curve *own = &drawn->curves[drawn->curve_count++];
    (void)snprintf(own->label, LABEL_SIZE, "this case: %.20s, %s%.20s", as_length(map->own.x).text,
                   map->is_at_minimum ? "at u_mf, " : "", as_velocity(map->own.y).text);
    own->colour = BLACK;
    own->style = DRAW_DOTS;
    curve_add(own, (fbr_point){MICRONS * map->own.x, map->own.y});
    name_regions(drawn, map);
    return true;
}
