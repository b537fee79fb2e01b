#include "report/plots/plots.h"

enum { FEW_POINTS = 8, NOT_KEPT = MAP_SIDE };

/* A sweep of more points than a map has is thinned evenly. */
typedef struct {
    size_t axis, column;
    shown_quantity shown;
    size_t place[MAP_SIDE]; /* of each kept point, in ascending order of its value */
} thinned_axis;

struct map_plot {
    contour_map map;
    thinned_axis x, y;
    size_t drawn[MAP_LAYERS];
    shown_quantity shown[MAP_LAYERS];
    unsigned statuses;
    warning_set warnings;
};

bool suits_a_map(const request *r) {
    bool suits = r->axis_count == 2 && !r->has_batch && r->profile_points == 0;
    for (size_t axis = 0; suits && axis < 2; axis++) {
        suits = is_numeric(quantity_at(r, axis_slot(r, axis))) && axis_sweep(r, axis)->count > FEW_POINTS;
    }
    return suits;
}

static size_t kept_index(const sweep *s, const map_side *side, size_t kept) {
    return (size_t)round((double)kept * (double)(s->count - 1) / (double)(side->count - 1));
}

static void lay_side(const cursor *at, const style *look, const column_set *columns, thinned_axis *a, map_side *side) {
    const sweep *s = axis_sweep(at->request, a->axis);
    a->column = column_of_axis(at->request, columns, a->axis);
    a->shown = shown_column(at, look, columns, a->column);
    side->count = s->count < MAP_SIDE ? s->count : MAP_SIDE;
    side->is_log = s->kind == SWEEP_LOG;
    label_add_axis(side->label, at, &a->shown);
    double values[MAP_SIDE];
    for (size_t i = 0; i < side->count; i++) {
        const input_value v = sweep_value(s, kept_index(s, side, i));
        values[i] = v.basis == a->shown.unit.basis ? unit_from_si(&a->shown.unit, v.number)
                                                   : case_in_unit(at->c, &a->shown.unit, case_actual(at->c, v));
        values[i] = isfinite(values[i]) ? values[i] : v.number;
    }
    for (size_t i = 0; i < side->count; i++) {
        for (size_t other = 0; other < side->count; other++) {
            a->place[i] += values[other] < values[i] || (values[other] == values[i] && other < i);
        }
        side->at[a->place[i]] = values[i];
    }
}

map_plot *map_plot_for(const cursor *at, const style *look, const column_set *columns, const size_t *drawn,
                       size_t count, pool *memory) {
    map_plot *p = pool_take(memory, 1, sizeof *p);
    if (!p) {
        return NULL;
    }
    p->x.axis = axis_sweep(at->request, 1)->count > axis_sweep(at->request, 0)->count;
    p->y.axis = 1 - p->x.axis;
    lay_side(at, look, columns, &p->x, &p->map.x);
    lay_side(at, look, columns, &p->y, &p->map.y);
    const quantity *mapped[MAP_LAYERS];
    p->map.layer_count = count;
    for (size_t i = 0; i < count; i++) {
        p->drawn[i] = drawn[i];
        p->shown[i] = shown_column(at, look, columns, drawn[i]);
        p->shown[i].name = columns->headings[drawn[i]].name;
        mapped[i] = p->shown[i].q;
        label_add_axis(p->map.layers[i].label, at, &p->shown[i]);
    }
    label_title(p->map.title, at, mapped, count, (const quantity *const[]){p->x.shown.q, p->y.shown.q}, 2);
    return p;
}

static size_t place_of(const cursor *at, const thinned_axis *a, const map_side *side) {
    const sweep *s = axis_sweep(at->request, a->axis);
    const size_t index = cursor_index(at, a->axis);
    const size_t kept = (size_t)round((double)index * (double)(side->count - 1) / (double)(s->count - 1));
    return kept_index(s, side, kept) == index ? a->place[kept] : NOT_KEPT;
}

void map_plot_add_row(map_plot *p, const cursor *at, const column_set *columns) {
    const size_t x = place_of(at, &p->x, &p->map.x);
    const size_t y = place_of(at, &p->y, &p->map.y);
    if (x == NOT_KEPT || y == NOT_KEPT) {
        return;
    }
    const bool is_solved = case_is_solved(at->c);
    p->statuses |= is_solved ? 0 : 1U << at->c->status;
    p->warnings |= is_solved ? at->c->warnings : 0;
    p->map.state[y][x] = (unsigned char)(is_solved ? (at->c->warnings ? NODE_WARNED : NODE_SOLVED) : NODE_FAILED);
    for (size_t i = 0; i < p->map.layer_count; i++) {
        const double value = shown_number(at, columns, p->drawn[i], &p->shown[i]);
        p->map.layers[i].values[y][x] = isfinite(value) ? value : NAN;
    }
}

const contour_map *map_plot_finish(map_plot *p) {
    for (unsigned status = 0; p->statuses >> status != 0; status++) {
        if (p->statuses >> status & 1) {
            label_add(p->map.failures, *p->map.failures ? ", " : "no solution: ");
            label_add(p->map.failures, fbr_status_code((fbr_status)status));
        }
    }
    for (warning_set rest = p->warnings; rest; rest &= rest - 1) {
        label_add(p->map.warnings, *p->map.warnings ? ", " : "warning: ");
        label_add(p->map.warnings, warning_code(first_warning(rest)));
    }
    return &p->map;
}
