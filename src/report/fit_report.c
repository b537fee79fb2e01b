#include "report/fit_report.h"

#include "base/number.h"
#include "report/reports.h"

/* Figure 2i is input i and 2i + 1 its standard error; then come the rms and the points. */
static bool add_figure(fit_report *f, size_t which, const char *unit_text, message *why) {
    static const quantity points = {"points", "", .dimension = PURE};
    const cursor *at = f->data->at;
    const size_t input = which / 2;
    const bool is_fitted = input < at->request->fitted_count;
    const bool is_points = which == 2 * at->request->fitted_count + 1;
    const quantity *q = &points; /* several columns' residuals are scaled to pure numbers too */
    if (is_fitted || (!is_points && at->request->measured_count == 1)) {
        q = quantity_at(at->request, is_fitted ? at->request->fitted[input] : at->request->measured[0]);
    }
    column_heading *h = &f->headings[f->count];
    unit u;
    if (f->count == MAX_ASKED || !heading_of(at, f->look, q, unit_text, h, &u, why)) {
        return why->length == 0 && REFUSE(why, "--get names too many figures");
    }
    double number = (double)f->data->points;
    if (is_fitted && which % 2 == 0) {
        number = f->fit->parameter[input];
    } else if (!is_points) {
        u.offset = 0;
        number = is_fitted ? f->fit->standard_error[input] : sqrt(f->fit->sum_of_squares / number);
        h->name = is_fitted ? f->names[input] : "rms";
    }
    f->cells[f->count++] = (cell){case_in_unit(at->c, &u, number), NULL};
    return true;
}

static size_t figure_named(const fit_report *f, const char *name) {
    const cursor *at = f->data->at;
    for (size_t i = 0; i < at->request->fitted_count; i++) {
        if (schema_find(at->request->schema, name) == at->request->fitted[i] || same_name(name, f->names[i])) {
            return 2 * i + same_name(name, f->names[i]);
        }
    }
    return list_has("rms points", name) ? 2 * at->request->fitted_count + same_name(name, "points") : MAX_FIGURES;
}

bool fit_report_choose(fit_report *f, pool *memory, message *why) {
    const cursor *at = f->data->at;
    for (size_t i = 0; i < at->request->fitted_count; i++) {
        (void)snprintf(f->names[i], NAME_SIZE, "%s_stderr", quantity_at(at->request, at->request->fitted[i])->name);
    }
    for (size_t which = 0; !asks_by_name(f->look) && which < 2 * at->request->fitted_count + 2; which++) {
        if (!add_figure(f, which, NULL, why)) {
            return false;
        }
    }
    const size_t rms = 2 * at->request->fitted_count;
    bool has_rms = !asks_by_name(f->look);
    for (char *names = asks_by_name(f->look) ? pool_copy(memory, f->look->get) : NULL; names;) {
        char *name = next_item(&names, ',');
        const char *unit_text = split_unit(name);
        const size_t which = figure_named(f, name);
        if (which == MAX_FIGURES) {
            return REFUSE(why, "a fit has no \"%.40s\"; it gives each fitted NAME, NAME_stderr, rms and points", name);
        }
        if (!add_figure(f, which, unit_text, why)) {
            return false;
        }
        has_rms = has_rms || which == rms;
        if (!f->is_row && !isfinite(f->cells[f->count - 1].number)) {
            return FAIL(why, EXIT_NO_SOLUTION, "these data give no %.40s; add rows, or fit fewer inputs", name);
        }
    }
    return !f->is_row || has_rms || add_figure(f, rms, NULL, why);
}

static bool put_residuals(output *o, const fit_report *f, size_t n, message *why) {
    const cursor *at = f->data->at;
    column_heading headings[4] = {{.name = "line", .unit = "", .is_text = true}};
    unit u;
    if (!heading_of(at, f->look, quantity_at(at->request, at->request->measured[n]), NULL, &headings[1], &u, why)) {
        return false;
    }
    headings[2] = headings[3] = headings[1];
    headings[1].name = "measured";
    headings[2].name = "fitted";
    headings[3].name = "residual";
    const bool is_markdown = f->look->format == FORMAT_MARKDOWN;
    row_writer w = writer_for(f->look, is_markdown ? FORMAT_MARKDOWN : FORMAT_TEXT, o, headings, COUNT(headings));
    put(o, is_markdown ? "\n" : "");
    if (!rows_begin(&w, why)) {
        return false;
    }
    for (size_t row = 0; row < f->data->rows && o->error == 0; row++) {
        fit_data_select(f->data, row);
        const double fitted = unit_from_si(&u, fit_predicted(at, n));
        const double measured = unit_from_si(&u, fit_measured(at, n));
        if (isnan(measured)) {
            continue;
        }
        const numeral line = numeral_of((double)at->batch->table.row.line, 12);
        rows_write(&w, (cell[]){{NAN, line.text}, {measured, NULL}, {fitted, NULL}, {measured - fitted, NULL}});
    }
    rows_end(&w);
    return true;
}

static bool put_text(output *o, const fit_report *f, message *why) {
    const cursor *at = f->data->at;
    const request *r = at->request;
    put(o, "Least-squares fit to ");
    for (size_t n = 0; n < r->measured_count; n++) {
        put_format(o, "%s%s", list_joint(n, r->measured_count, " and "), quantity_at(r, r->measured[n])->name);
    }
    put(o, r->measured_count > 1 ? "\nEach residual counts as a part of its column's root mean square.\n\n" : "\n\n");
    if (f->look->format == FORMAT_MARKDOWN) {
        put_one_row(writer_for(f->look, FORMAT_MARKDOWN, o, f->headings, f->count), f->cells);
    }
    for (size_t i = 0; f->look->format != FORMAT_MARKDOWN && i < f->count; i++) {
        const double number = f->cells[i].number;
        const numeral shown =
            isfinite(number) ? numeral_for_reading(number, i + 1 == f->count ? 9 : digits_for(f->look, FORMAT_TEXT))
                             : (numeral){"unknown"};
        put_format(o, "  %-24s %10s%s%s\n", f->headings[i].name, shown.text, *f->headings[i].unit ? " " : "",
                   f->headings[i].unit);
    }
    if (f->look->is_brief && f->count + f->data->points + 3 * r->measured_count + 4 > BRIEF_LINES) {
        put(o, "\n--full lists the residuals.\n");
        return true;
    }
    for (size_t n = 0; n < r->measured_count; n++) {
        put_format(o, "\nResiduals%s%s, measured less fitted\n", r->measured_count > 1 ? " of " : "",
                   r->measured_count > 1 ? quantity_at(r, r->measured[n])->name : "");
        if (!put_residuals(o, f, n, why)) {
            return false;
        }
    }
    return true;
}

bool put_fit(output *o, const fit_report *f, const warning_list *warnings, message *why) {
    const style *look = f->look;
    if (look->format == FORMAT_JSON) {
        put(o, "{\n  ");
        put_json_members(o, f->headings, f->cells, f->count);
        put_json_warnings(o, warnings);
    } else if (look->format == FORMAT_CASE) {
        put_case_file(o, f->data->at->request, f->data->at->c);
    } else if (is_delimited(look->format) || (look->format == FORMAT_MARKDOWN && asks_by_name(look))) {
        put_one_row(writer_for(look, look->format, o, f->headings, f->count), f->cells);
    } else if (asks_by_name(look)) {
        put_value_line(o, f->cells, f->count, digits_for(look, FORMAT_CSV));
    } else {
        return put_text(o, f, why);
    }
    return true;
}
