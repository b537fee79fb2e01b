#include "report/plots/plots.h"

enum { CURVE_POINTS = 101, SAMPLED_ROWS = 256, SCATTERED = MAX_COLOURS + 1 };

typedef struct {
    const fit_data *data;
    const cursor *at;
    const style *look;
    chart chart;
    size_t x_column; /* of the batch */
    shown_quantity x, y;
    size_t groups; /* SCATTERED if there are too many for a curve each */
    char group_label[MAX_COLOURS][LABEL_SIZE];
    size_t group_row[MAX_COLOURS];
} fit_plot;

static size_t distinct_values(const fit_data *data, size_t column_index) {
    double seen[SAMPLED_ROWS];
    size_t count = 0;
    for (size_t row = 0; row < data->rows; row += data->rows / SAMPLED_ROWS + 1) {
        fit_data_select(data, row);
        const double number = case_input(data->at->c, data->at->batch->columns[column_index].slot);
        size_t i = 0;
        while (i < count && seen[i] != number) {
            i++;
        }
        seen[i] = number;
        count += i == count && !isnan(number);
    }
    return count;
}

/* x is the numeric input with the most different values. */
static bool choose_axes(fit_plot *p, message *why) {
    size_t most = 0;
    for (size_t i = 0; i < p->at->batch->table.column_count; i++) {
        const batch_column *source = &p->at->batch->columns[i];
        const size_t count =
            source->is_input && is_numeric(quantity_at(p->at->request, source->slot)) ? distinct_values(p->data, i) : 0;
        p->x_column = count > most ? i : p->x_column;
        most = count > most ? count : most;
    }

    if (most == 0) {
        return REFUSE(why, "there is nothing for the x axis; the table needs a numeric input");
    }
    p->x = shown_as_typed(p->at, p->look, p->at->batch->columns[p->x_column].slot);
    p->y = shown_as_typed(p->at, p->look, p->at->request->measured[0]);
    label_add_axis(p->chart.x_label, p->at, &p->x);
    label_add_axis(p->chart.panel_label[p->chart.panel_count++], p->at, &p->y);
    return true;
}

static void label_input(const fit_plot *p, size_t slot, char label[LABEL_SIZE]) {
    const shown_quantity shown = shown_as_typed(p->at, p->look, slot);
    const double number = case_input(p->at->c, slot);
    label_add_value(label, &shown,
                    (cell){case_in_unit(p->at->c, &shown.unit, number), case_text(p->at->c, slot, number)});
}

/* The group of a row, by its other inputs; p->groups if it is new. */
static size_t group_of(fit_plot *p, size_t row, char label[LABEL_SIZE]) {
    fit_data_select(p->data, row);
    *label = '\0';
    for (size_t i = 0; i < p->at->batch->table.column_count; i++) {
        if (p->at->batch->columns[i].is_input && i != p->x_column) {
            label_input(p, p->at->batch->columns[i].slot, label);
        }
    }
    size_t group = 0;
    while (group < p->groups && strcmp(p->group_label[group], label) != 0) {
        group++;
    }
    return group;
}

static void find_groups(fit_plot *p) {
    char label[LABEL_SIZE];
    for (size_t row = 0; row < p->data->rows && p->groups != SCATTERED; row++) {
        if (group_of(p, row, label) == p->groups && p->groups++ < MAX_COLOURS) {
            memcpy(p->group_label[p->groups - 1], label, LABEL_SIZE);
            p->group_row[p->groups - 1] = row;
        }
    }
    p->groups = p->groups > 1 && 2 * p->groups > p->data->rows ? SCATTERED : p->groups;
}

static void add_point(const fit_plot *p, curve *c, double y) {
    const double x = case_input(p->at->c, p->at->batch->columns[p->x_column].slot);
    curve_add(c, (fbr_point){case_in_unit(p->at->c, &p->x.unit, x), case_in_unit(p->at->c, &p->y.unit, y)});
}

static void trace_model(fit_plot *p, size_t group, fbr_interval span) {
    fit_data_select(p->data, p->group_row[group]);
    for (int i = 0; i < CURVE_POINTS; i++) {
        case_set(p->at->c, p->at->batch->columns[p->x_column].slot,
                 value_of(span.low + (span.high - span.low) * i / (CURVE_POINTS - 1)));
        add_point(p, &p->chart.curves[2 * group + 1], fit_predicted(p->at, 0));
    }
}

static void draw(fit_plot *p) {
    const bool is_scattered = p->groups == SCATTERED;
    fbr_interval span = {NAN, NAN};
    char label[LABEL_SIZE];
    for (size_t row = 0; row < p->data->rows; row++) {
        fit_data_select(p->data, row);
        curve *pair = &p->chart.curves[is_scattered ? 0 : 2 * group_of(p, row, label)];
        add_point(p, &pair[0], fit_measured(p->at, 0));
        if (is_scattered) {
            add_point(p, &pair[1], fit_predicted(p->at, 0));
        }
        const double x = case_input(p->at->c, p->at->batch->columns[p->x_column].slot);
        span = (fbr_interval){fmin(span.low, x), fmax(span.high, x)};
    }
    for (size_t i = 0; i < p->chart.curve_count; i++) {
        curve *c = &p->chart.curves[i];
        const bool has_family = p->chart.curve_count > 2;
        c->style = i % 2 == 0 ? DRAW_DOTS : (is_scattered ? DRAW_CROSSES : DRAW_LINE);
        c->colour = has_family ? i / 2 : i;
        (void)snprintf(c->label, LABEL_SIZE, "%s%s%.100s", i % 2 == 0 ? "measured" : "fitted", has_family ? ", " : "",
                       has_family ? p->group_label[i / 2] : "");
        if (c->style == DRAW_LINE) {
            trace_model(p, i / 2, span);
        }
    }
}

bool plot_fit(const fit_data *data, const style *look, chart *drawn, pool *memory, message *why) {
    const request *r = data->at->request;
    fit_plot p = {.data = data, .at = data->at, .look = look};
    if (!choose_axes(&p, why)) {
        return false;
    }
    find_groups(&p);
    p.chart.curve_count = p.groups == SCATTERED ? 2 : 2 * p.groups;
    if (!(p.chart.curves = pool_take(memory, p.chart.curve_count, sizeof *p.chart.curves))) {
        return NO_MEMORY(why);
    }
    char fitted[LABEL_SIZE] = "";
    for (size_t i = 0; i < r->fitted_count; i++) {
        label_input(&p, r->fitted[i], fitted);
    }
    label_title(p.chart.title, p.at, &p.y.q, 1, &p.x.q, 1);
    (void)snprintf(p.chart.legend_title, LABEL_SIZE, "Fit: %.110s", fitted);
    draw(&p);
    *drawn = p.chart;
    return true;
}
