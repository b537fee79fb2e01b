#include "report/plots/plots.h"

#include "commands/words.h"
#include "report/page.h"

static const double MICRONS = 1e6;

/* A label is about this many points wide, and a factor of this high. */
enum { LABEL_REACH = MAP_POINTS / 16 };
static const double LABEL_HEIGHT = 1.6;

/* The widest band of velocity, under a label at this size, that lies between two bounds and that no line crosses. With
 * BOUND_COUNT for a bound, the band reaches to the plot's edge. */
static fbr_interval clear_band(const chart *c, const regime_map *map, size_t i, regime_bound below,
                               regime_bound above) {
    const size_t left = i - LABEL_REACH;
    const size_t right = i + LABEL_REACH;
    fbr_interval band = {below < BOUND_COUNT ? map->velocity[below][right] : c->y_range.low,
                         above < BOUND_COUNT ? map->velocity[above][left] : c->y_range.high};
    const fbr_interval u_t = {map->velocity[BOUND_U_T][left], map->velocity[BOUND_U_T][right]};
    if (u_t.high > band.low && u_t.low < band.high) {
        band = u_t.low / band.low > band.high / u_t.high ? (fbr_interval){band.low, u_t.low}
                                                         : (fbr_interval){u_t.high, band.high};
    }
    return band;
}

/* It stands where there is most room. A region too narrow for it has only its lines in the legend. */
static void caption(chart *c, const regime_map *map, const char *text, regime_bound below, regime_bound above) {
    double most = 1;
    fbr_point at = {0, 0};
    for (size_t i = LABEL_REACH; i + LABEL_REACH < MAP_POINTS; i++) {
        const fbr_interval band = clear_band(c, map, i, below, above);
        const fbr_point middle = {MICRONS * map->size[i], sqrt(band.low * band.high) / 1.15};
        const bool hides_case = fabs(log(map->size[i] / map->own.x)) < log(map->size[i + LABEL_REACH] / map->size[i]) &&
                                fabs(log(middle.y / map->own.y)) < log(LABEL_HEIGHT);
        if (band.high / band.low > fmax(most, LABEL_HEIGHT) && !hides_case) {
            most = band.high / band.low;
            at = middle;
        }
    }
    if (most > 1) {
        c->captions[c->caption_count].at = at;
        c->captions[c->caption_count++].text = text;
    }
}

static void name_regions(chart *c, const regime_map *map) {
    caption(c, map, "fixed", BOUND_COUNT, BOUND_U_MF);
    if (isnan(map->velocity[BOUND_U_MB][MAP_POINTS / 2])) {
        caption(c, map, "smooth", BOUND_U_MF, BOUND_U_T);
        caption(c, map, "washed out", BOUND_U_T, BOUND_COUNT);
        return;
    }
    caption(c, map, "smooth", BOUND_U_MF, BOUND_U_MB);
    caption(c, map, "bubbling", BOUND_U_MB, BOUND_U_C);
    caption(c, map, "turbulent", BOUND_U_C, BOUND_U_SE);
    caption(c, map, "fast", BOUND_U_SE, BOUND_COUNT);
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
    for (size_t limit = 0; limit < BOUND_COUNT; limit++) {
        const double *velocity = map->velocity[limit];
        curve *c = &drawn->curves[drawn->curve_count];
        for (size_t i = 0; i < MAP_POINTS; i++) {
            /* From where it meets u_mf, u_mb is that curve. */
            const bool is_hidden = limit == BOUND_U_MB && i > 0 && velocity[i - 1] == map->velocity[BOUND_U_MF][i - 1];
            if (!is_hidden && velocity[i] > 0) {
                curve_add(c, (fbr_point){MICRONS * map->size[i], velocity[i]});
                drawn->y_range.low = fmin(drawn->y_range.low, velocity[i]);
                drawn->y_range.high = fmax(drawn->y_range.high, velocity[i]);
            }
        }
        (void)snprintf(c->label, LABEL_SIZE, "%s", labels[limit]);
        c->colour = limit;
        c->style = limit == BOUND_U_T ? DRAW_DASHES : DRAW_LINE;
        drawn->curve_count += c->buckets > 0;
    }
    curve *own = &drawn->curves[drawn->curve_count++];
    message marked;
    message label;
    message_clear(&marked);
    message_clear(&label);
    say(&marked, "this case: %s, %s%s", as_size(map->own.x).text, map->is_at_minimum ? "at u_mf, " : "",
        as_measure(VELOCITY, map->own.y).text);
    say_with_units(marked.text, UNITS_SI, &label);
    (void)copy_text(own->label, LABEL_SIZE, label.text, label.length);
    own->colour = BLACK;
    own->style = DRAW_DOTS;
    curve_add(own, (fbr_point){MICRONS * map->own.x, map->own.y});
    name_regions(drawn, map);
    return true;
}
