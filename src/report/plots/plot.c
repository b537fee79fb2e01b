#include "report/plots/plots.h"

#include "drawing/surfaces.h"

enum { MAX_DRAWN = MAP_LAYERS, NO_AXIS = MAX_SLOTS + 1 };

struct plot {
    const style *look;
    map_plot *map; /* if there is one, it takes the chart's place */
    chart chart;
    shown_quantity x, shown[MAX_DRAWN];
    size_t x_column, x_axis;
    size_t drawn_count, drawn[MAX_DRAWN]; /* the columns that are curves */
    /* The other sweeps make a family, of which at most MAX_COLOURS members, evenly spread, are drawn. */
    size_t family_size, members;
    bool is_labelled[MAX_COLOURS];
};

bool plot_deliver(output *terminal, const style *look, const chart *c, message *why) {
    if (plot_takes_terminal(look)) {
        chart_draw_text(c, terminal);
        return true;
    }
    svg_file file;
    if (!svg_open(&file, look->plot, why)) {
        return false;
    }
    chart_draw_svg(c, &file.o);
    return svg_close(&file, why);
}

static bool name_categories(plot *p, const cursor *at, const output_column *x, message *why) {
    const sweep *s = axis_sweep(at->request, p->x_axis);
    if (s->count > MAX_TICKS) {
        return REFUSE(why, "a plot has room for %d words on its axis; sweep fewer, or sweep a number too", MAX_TICKS);
    }
    for (size_t i = 0; i < s->count; i++) {
        p->chart.categories[p->chart.category_count++] =
            is_text(x->q) ? s->items[i].text : word_of(x->q, s->items[i].number);
    }
    return true;
}

/* x is the height in a profile, a batch's first numeric input, or else the longest numeric sweep. */
static bool choose_x(plot *p, const cursor *at, const column_set *columns, message *why) {
    p->x_axis = NO_AXIS;
    for (size_t i = 0; i < columns->count && (at->request->profile_points > 0 || at->batch); i++) {
        const output_column *c = &columns->at[i];
        const bool is_batch_input = (c->kind == COLUMN_INPUT || c->kind == COLUMN_TARGET) && is_numeric(c->q);
        if (at->request->profile_points > 0 ? c->q == at->request->schema->profile_columns : is_batch_input) {
            p->x_column = i;
            return !(at->batch && at->request->profile_points > 0) ||
                   REFUSE(why, "plot the profiles of a sweep, not of a batch");
        }
    }
    if (at->request->profile_points > 0 || at->batch) {
        return REFUSE(why, "there is nothing for the x axis; %s",
                      at->batch ? "the table needs a numeric input" : "add z to --get");
    }
    size_t best = 0;
    for (size_t axis = 0; axis < at->request->axis_count; axis++) {
        const size_t i = column_of_axis(at->request, columns, axis);
        const size_t rank = is_numeric(columns->at[i].q) ? axis_sweep(at->request, axis)->count + 1 : 1;
        if (rank > best) {
            best = rank;
            p->x_axis = axis;
            p->x_column = i;
        }
    }
    p->chart.x_is_log = axis_sweep(at->request, p->x_axis)->kind == SWEEP_LOG;
    return best > 1 || name_categories(p, at, &columns->at[p->x_column], why);
}

static bool is_median(const output_column *c) {
    return c->kind == COLUMN_PERCENTILE && c->index % PERCENTILES == 1;
}

/* Given inputs would be level lines, so they are drawn only if there is nothing else. */
static bool choose_drawn(plot *p, const cursor *at, const column_set *columns, message *why) {
    for (int with_given = 0; with_given < 2 && p->drawn_count == 0; with_given++) {
        for (size_t i = 0; i < columns->count; i++) {
            const output_column *c = &columns->at[i];
            const bool is_result = c->kind == COLUMN_RESULT || c->kind == COLUMN_PERCENTILE;
            const bool is_level = is_result && at->c->given[c->slot] && !request_finds(at->request, c->slot);
            if (i == p->x_column || !(is_result || c->kind == COLUMN_PROFILE) || !is_numeric(c->q) ||
                ((is_level || is_median(c)) && !with_given)) {
                continue;
            }
            if (p->drawn_count == MAX_DRAWN) {
                return REFUSE(why, "that is too many results for one plot; choose a few with --get");
            }
            p->shown[p->drawn_count] = shown_column(at, p->look, columns, i);
            p->drawn[p->drawn_count++] = i;
        }
    }
    return p->drawn_count > 0 || REFUSE(why, "there is no numeric result to draw; name one with --get");
}

/* Results in one unit share a panel, unless colour is needed for a family. A percentile joins its result. */
static bool place_curve(plot *p, const cursor *at, const column_set *columns, size_t n, message *why) {
    const output_column *c = &columns->at[p->drawn[n]];

    curve *made = &p->chart.curves[n];
    made->panel = p->chart.panel_count;
    for (size_t i = 0; i < n; i++) {
        const curve *earlier = &p->chart.curves[i];
        if (columns->at[p->drawn[i]].q == c->q && c->kind == COLUMN_PERCENTILE) {
            *made = (curve){.panel = earlier->panel, .colour = earlier->colour, .style = DRAW_DASHES};
            label_add(made->label, c->index % PERCENTILES == PERCENTILES - 1 && p->members == 1 ? "5% and 95%" : "");
            return true;
        }
        if (p->members == 1 && strcmp(p->shown[i].unit_text, p->shown[n].unit_text) == 0 &&
            earlier->colour + 1 < MAX_COLOURS) {
            made->panel = earlier->panel;
            made->colour = earlier->colour + 1;
        }
    }
    if (made->panel == MAX_PANELS) {
        return REFUSE(why, "that is too many results for one plot; choose a few with --get");
    }
    p->chart.panel_count += made->panel == p->chart.panel_count;
    p->shown[n].name = columns->headings[p->drawn[n]].name;
    if (p->members == 1) {
        label_add_axis(made->label, at, &(shown_quantity){c->q, p->shown[n].name, "", unit_si()});
    }
    return true;
}

static void label_panel(plot *p, const cursor *at, size_t panel) {
    char names[LABEL_SIZE] = "";
    size_t named = 0;
    size_t count = 0;
    size_t last = 0;
    for (size_t n = 0; n < p->drawn_count; n++) {
        const curve *c = &p->chart.curves[n];
        count += c->panel == panel;
        if (c->panel == panel && c->style != DRAW_DASHES) {
            label_add(names, named++ > 0 ? " and " : "");
            label_add(names, p->shown[n].name);
            last = n;
        }
    }
    const char *unit_text = p->shown[last].unit_text;
    if (named == 1) {
        label_add_axis(p->chart.panel_label[panel], at, &p->shown[last]);
    } else {
        const bool fits = strlen(names) <= (p->chart.panel_count == 1 ? 48U : 28U);
        (void)snprintf(p->chart.panel_label[panel], LABEL_SIZE, *unit_text ? "%.60s [%.40s]" : "%.60s%s",
                       fits ? names : (*unit_text ? "value" : "dimensionless"), unit_text);
    }
    if (count == 1) {
        *p->chart.curves[last].label = '\0';
    }
}

static void label_chart(plot *p, const cursor *at, const column_set *columns) {
    chart *c = &p->chart;
    const quantity *drawn[MAX_DRAWN];
    size_t count = 0;
    for (size_t n = 0; n < p->drawn_count; n++) {
        drawn[count] = p->shown[n].q;
        count += count == 0 || drawn[count - 1] != drawn[count];
    }
    p->x = shown_column(at, p->look, columns, p->x_column);
    label_add_axis(c->x_label, at, &p->x);
    label_title(c->title, at, drawn, count, &p->x.q, 1);
    for (size_t axis = 0; p->members > 1 && axis < at->request->axis_count; axis++) {
        if (axis != p->x_axis) {
            label_add(c->legend_title, *c->legend_title ? "; " : "");
            label_add_words(c->legend_title, at, quantity_at(at->request, axis_slot(at->request, axis)));
        }
    }
}

static bool lay_out(plot *p, const cursor *at, const column_set *columns, pool *memory, message *why) {
    chart *c = &p->chart;
    p->family_size = 1;
    for (size_t axis = 0; axis < at->request->axis_count; axis++) {
        p->family_size *= axis == p->x_axis ? 1 : axis_sweep(at->request, axis)->count;
    }
    p->members = p->family_size < MAX_COLOURS ? p->family_size : MAX_COLOURS;
    c->curve_count = p->members * p->drawn_count;
    if (!(c->curves = pool_take(memory, c->curve_count, sizeof *c->curves))) {
        return NO_MEMORY(why);
    }
    for (size_t n = 0; n < p->drawn_count; n++) {
        if (!place_curve(p, at, columns, n, why)) {
            return false;
        }
    }
    for (size_t panel = 0; panel < c->panel_count; panel++) {
        label_panel(p, at, panel);
    }
    for (size_t i = 0; i < c->curve_count; i++) {
        const curve *first = &c->curves[i % p->drawn_count];
        const bool is_scatter = at->batch || c->category_count > 0;
        c->curves[i].panel = first->panel;
        c->curves[i].colour = p->members > 1 ? i / p->drawn_count : first->colour;
        c->curves[i].style =
            is_scatter ? (first->style == DRAW_DASHES || first->style == DRAW_CROSSES ? DRAW_CROSSES : DRAW_DOTS)
                       : first->style;
    }
    label_chart(p, at, columns);
    return true;
}

/* A percentile's range has no place on a map, unless nothing else is asked for. */
static bool lay_out_map(plot *p, const cursor *at, const column_set *columns, pool *memory, message *why) {
    size_t count = 0;
    for (size_t n = 0; n < p->drawn_count; n++) {
        p->drawn[count] = p->drawn[n];
        count +=
            columns->at[p->drawn[n]].kind != COLUMN_PERCENTILE || columns->at[p->drawn[0]].kind == COLUMN_PERCENTILE;
    }

    p->map = map_plot_for(at, p->look, columns, p->drawn, count, memory);
    return p->map || NO_MEMORY(why);
}

plot *plot_for_rows(const cursor *at, const style *look, const column_set *columns, pool *memory, message *why) {
    plot *p = pool_take(memory, 1, sizeof *p);
    if (!p) {
        (void)NO_MEMORY(why);
        return NULL;
    }
    p->look = look;
    const bool is_ready = choose_x(p, at, columns, why) && choose_drawn(p, at, columns, why) &&
                          (suits_a_map(at->request) ? lay_out_map : lay_out)(p, at, columns, memory, why);
    return is_ready ? p : NULL;
}

static void label_member(const plot *p, const cursor *at, const column_set *columns, curve *curves) {
    for (size_t n = 0; n < p->drawn_count; n++) {
        for (size_t axis = 0; columns->at[p->drawn[n]].kind != COLUMN_PERCENTILE && axis < at->request->axis_count;
             axis++) {
            const size_t i = column_of_axis(at->request, columns, axis);
            if (axis != p->x_axis) {
                const shown_quantity shown = shown_column(at, p->look, columns, i);
                label_add_value(curves[n].label, &shown,
                                (cell){shown_number(at, columns, i, &shown), columns->cells[i].text});
            }
        }
    }
}

void plot_add_row(plot *p, const cursor *at, const column_set *columns) {
    if (p->map) {
        map_plot_add_row(p->map, at, columns);
        return;
    }
    size_t place = 0;
    for (size_t axis = 0; axis < at->request->axis_count; axis++) {
        place = axis == p->x_axis ? place : place * axis_sweep(at->request, axis)->count + cursor_index(at, axis);
    }
    const double spacing = p->members > 1 ? (double)(p->family_size - 1) / (double)(p->members - 1) : 1;
    const size_t member = (size_t)round((double)place / spacing);
    if ((size_t)round((double)member * spacing) != place) {
        return;
    }
    curve *curves = &p->chart.curves[member * p->drawn_count];
    if (p->members > 1 && !p->is_labelled[member]) {
        p->is_labelled[member] = true;
        label_member(p, at, columns, curves);
    }
    const double x = p->chart.category_count > 0 ? (double)cursor_index(at, p->x_axis)
                                                 : shown_number(at, columns, p->x_column, &p->x);
    for (size_t n = 0; n < p->drawn_count; n++) {
        curve_add(&curves[n], (fbr_point){x, shown_number(at, columns, p->drawn[n], &p->shown[n])});
        if (at->c->warnings != 0 && at->request->profile_points == 0 && isfinite(x) && curves[n].style != DRAW_DASHES) {
            curve_mark_warned(&curves[n]);
        }
    }
}

bool plot_finish(const plot *p, output *terminal, note_list *notes, message *why) {
    if (!p->map) {
        if (p->members < p->family_size) {
            note(notes, "the plot shows %zu of the %zu curves, evenly spread", p->members, p->family_size);
        }
        return plot_deliver(terminal, p->look, &p->chart, why);
    }
    if (plot_takes_terminal(p->look)) {
        map_draw_text(map_plot_finish(p->map), terminal);
        return true;
    }
    svg_file file;
    if (!svg_open(&file, p->look->plot, why)) {
        return false;
    }
    map_draw_svg(map_plot_finish(p->map), &file.o);
    return svg_close(&file, why);
}
