/* --fit: least squares of a few inputs on a measured column. */
#include "numeric/least_squares.h"
#include "report/case_writer.h"
#include "report/plot.h"
#include "report/row_summary.h"
#include "report/warning_text.h"
#include "run/run.h"
#include "study/fit_data.h"
#include "text/number.h"

#include <string.h>

enum { MAX_FIGURES = 2 * MAX_FITTED + 2, MAX_ASKED = 4 * MAX_FIGURES };

/* The results of a fit: each input and its standard error, the rms, and the number of points. */
typedef struct {
    size_t count;
    column_heading headings[MAX_ASKED];
    cell cells[MAX_ASKED];
    char names[MAX_FITTED][NAME_SIZE];
} figures;

typedef struct {
    fit_data data;
    fbr_fit fit;
    figures figures;
    tally tally;
    message doubt; /* why the fit is ill-determined; empty if it is not */
} fitting;

static void set_parameters(job *j, const double *parameter) {
    for (size_t i = 0; i < j->fitted_count; i++) {
        case_set_number(&j->c, j->fitted[i], parameter[i]);
    }
}

static double residual(const double *parameter, size_t point, void *context) {
    const fit_data *data = context;
    fit_data_select(data, point);
    set_parameters(data->j, parameter);
    return fit_predicted(data->j) - fit_measured(data->j);
}

/* Names the first row that fails at the values that suit the most rows. */
static bool refuse_fit(fit_data *data, const fbr_fit_problem *problem, message *why) {
    job *j = data->j;
    size_t furthest = 0;
    for (int trial = 0; trial <= 16; trial++) {
        double parameter[MAX_FITTED] = {0};
        for (size_t i = 0; i < j->fitted_count; i++) {
            parameter[i] =
                problem->likely[i].high * pow(problem->likely[i].low / problem->likely[i].high, trial / 16.0);
        }
        size_t row = 0;
        while (row + 1 < data->rows && !isnan(residual(parameter, row, data))) {
            row++;
        }
        if (isnan(residual(parameter, row, data)) && (why->length == 0 || row > furthest)) {
            furthest = row;
            message_clear(why);
            say(why, "no values of the fitted inputs give every row a solution; on line %lu, ",
                j->batch->table.row.line);
            if (j->c.is_solved) {
                (void)describe_lack(&j->c, j->measured_slot, why);
            } else {
                describe_error(&j->c, why);
            }
        }
    }
    return why->length == 0 && FAIL(why, EXIT_NO_SOLUTION, "the fit did not converge; check the measured values");
}

static bool find_fit(fitting *f, message *why) {
    job *j = f->data.j;
    fbr_fit_problem problem = {
        .parameters = j->fitted_count, .points = f->data.rows, .residual = residual, .context = &f->data};
    for (size_t i = 0; i < j->fitted_count; i++) {
        problem.bounds[i] = valid_interval(quantity_at(j, j->fitted[i]));
        problem.likely[i] = likely_interval(quantity_at(j, j->fitted[i]));
    }
    if (!fbr_least_squares(&problem, &f->fit)) {
        return refuse_fit(&f->data, &problem, why);
    }
    for (size_t row = 0; row < f->data.rows; row++) {
        (void)residual(f->fit.parameter, row, &f->data);
        tally_row(&f->tally, j);
    }
    if (f->data.rows == j->fitted_count) {
        say(&f->doubt, "there are no more points than fitted inputs, so nothing shows how good the fit is; add rows");
    } else if (f->fit.is_at_edge) {
        say(&f->doubt,
            "the best fit lies at the edge of what the inputs may be, so the model may not describe these data");
    } else if (!f->fit.is_determined) {
        say(&f->doubt,
            "other values would fit these data about as well; fit fewer inputs, or add rows at other conditions");
    }
    return true;
}

/* Figure 2i is input i and 2i + 1 its standard error; then come the rms and the points. */
static bool add_figure(fitting *f, size_t which, const char *unit_text, message *why) {
    static const quantity points = {"points", "", .dimension = PURE};
    const job *j = f->data.j;
    figures *all = &f->figures;
    const size_t input = which / 2;
    const bool is_fitted = input < j->fitted_count;
    const bool is_points = which == 2 * j->fitted_count + 1;
    const quantity *q = is_points ? &points : quantity_at(j, is_fitted ? j->fitted[input] : j->measured_slot);
    column_heading *h = &all->headings[all->count];
    unit u;
    if (all->count == MAX_ASKED || !column_units(j, q, unit_text, h, &u, why)) {
        return why->length == 0 && REFUSE(why, "--get names too many figures");
    }
    double number = (double)f->data.rows;
    if (is_fitted && which % 2 == 0) {
        number = f->fit.parameter[input];
    } else if (!is_points) {
        u.offset = 0;
        number = is_fitted ? f->fit.standard_error[input] : sqrt(f->fit.sum_of_squares / number);
        h->name = is_fitted ? all->names[input] : "rms";
    }
    all->cells[all->count++] = (cell){case_in_unit(&j->c, &u, number), NULL};
    return true;
}

static size_t figure_named(const fitting *f, const char *name) {
    const job *j = f->data.j;
    for (size_t i = 0; i < j->fitted_count; i++) {
        if (schema_find(&j->schema, name) == j->fitted[i] || same_name(name, f->figures.names[i])) {
            return 2 * i + same_name(name, f->figures.names[i]);
        }
    }
    return list_has("rms points", name) ? 2 * j->fitted_count + same_name(name, "points") : MAX_FIGURES;
}

static bool choose_figures(fitting *f, message *why) {
    job *j = f->data.j;
    for (size_t i = 0; i < j->fitted_count; i++) {
        (void)snprintf(f->figures.names[i], NAME_SIZE, "%s_stderr", quantity_at(j, j->fitted[i])->name);
    }
    for (size_t which = 0; !asks_by_name(j) && which < 2 * j->fitted_count + 2; which++) {
        if (!add_figure(f, which, NULL, why)) {
            return false;
        }
    }
    for (char *names = asks_by_name(j) ? pool_copy(&j->memory, j->arguments.option[OPT_GET]) : NULL; names;) {
        char *name = next_item(&names, ',');
        const char *unit_text = split_unit(name);
        const size_t which = figure_named(f, name);
        if (which == MAX_FIGURES) {
            return REFUSE(why, "a fit has no \"%.40s\"; it gives each fitted NAME, NAME_stderr, rms and points", name);
        }
        if (!add_figure(f, which, unit_text, why)) {
            return false;
        }
        if (!isfinite(f->figures.cells[f->figures.count - 1].number)) {
            return FAIL(why, EXIT_NO_SOLUTION, "these data give no %.40s; add rows, or fit fewer inputs", name);
        }
    }
    return true;
}

static void put_json(fitting *f, unsigned warnings) {
    job *j = f->data.j;
    put(&j->out, "{\n  ");
    put_json_members(&j->out, f->figures.headings, f->figures.cells, f->figures.count, ",\n  ", false);
    put(&j->out, ",\n  \"warnings\": [");
    for (unsigned bit = 1; bit != 0 && bit <= warnings; bit <<= 1) {
        message text;
        message_clear(&text);
        if (f->tally.warnings & bit) {
            tally_say_warning(&f->tally, bit, &text);
        } else if (warnings & bit & WARN_UNUSED) {
            describe_warning(j, bit, &text);
        }
        if (warnings & bit) {
            put_json_warning(&j->out, bit, bit == WARN_ILL_DETERMINED ? f->doubt.text : text.text,
                             (warnings & (bit - 1)) == 0);
        }
    }
    put(&j->out, warnings ? "\n  ]\n}\n" : "]\n}\n");
}

static bool put_residuals(fitting *f, message *why) {
    job *j = f->data.j;
    column_heading headings[4] = {{.name = "line", .unit = "", .is_text = true}};
    unit u;
    if (!column_units(j, quantity_at(j, j->measured_slot), NULL, &headings[1], &u, why)) {
        return false;
    }
    headings[2] = headings[3] = headings[1];
    headings[1].name = "measured";
    headings[2].name = "fitted";
    headings[3].name = "residual";
    row_writer w = {
        .out = &j->out, .format = FORMAT_TEXT, .digits = digits_for(j, FORMAT_TEXT), .headings = headings, .count = 4};
    if (!rows_begin(&w, why)) {
        return false;
    }
    for (size_t row = 0; row < f->data.rows && j->out.error == 0; row++) {
        fit_data_select(&f->data, row);
        const double fitted = unit_from_si(&u, fit_predicted(j));
        const double measured = unit_from_si(&u, fit_measured(j));
        const numeral line = numeral_of((double)j->batch->table.row.line, 12);
        rows_write(&w, (cell[]){{NAN, line.text}, {measured, NULL}, {fitted, NULL}, {measured - fitted, NULL}});
    }
    rows_end(&w);
    return true;
}

static bool put_text(fitting *f, message *why) {
    job *j = f->data.j;
    const figures *all = &f->figures;
    put_format(&j->out, "Least-squares fit to %s\n\n", quantity_at(j, j->measured_slot)->name);
    for (size_t i = 0; i < all->count; i++) {
        const double number = all->cells[i].number;
        const numeral shown = isfinite(number)
                                  ? numeral_for_reading(number, i + 1 == all->count ? 9 : digits_for(j, FORMAT_TEXT))
                                  : (numeral){"unknown"};
        put_format(&j->out, "  %-24s %10s%s%s\n", all->headings[i].name, shown.text, *all->headings[i].unit ? " " : "",
                   all->headings[i].unit);
    }
    put(&j->out, "\nResiduals, measured less fitted\n");
    return put_residuals(f, why);
}

static bool put_fit(fitting *f, unsigned warnings, message *why) {
    job *j = f->data.j;
    const figures *all = &f->figures;
    if (plot_takes_terminal(j)) {
        return true;
    }
    if (j->format == FORMAT_JSON) {
        put_json(f, warnings);
    } else if (j->format == FORMAT_CASE) {
        put_case_file(j);
    } else if (j->format == FORMAT_CSV) {
        put_csv_with_header(&j->out, all->headings, all->cells, all->count, digits_for(j, FORMAT_CSV));
    } else if (asks_by_name(j)) {
        put_value_line(&j->out, all->cells, all->count, digits_for(j, FORMAT_CSV));
    } else {
        return put_text(f, why);
    }
    return true;
}

static exit_status fit_and_report(fitting *f, job *j, message *why) {
    if (!fit_data_read(&f->data, j, why) || !find_fit(f, why) || !choose_figures(f, why) ||
        (has_option(j, OPT_PLOT) && !plot_fit(&f->data, why))) {
        return why->status;
    }
    const unsigned warnings = f->tally.warnings | unused_warning(j) | (f->doubt.length > 0 ? WARN_ILL_DETERMINED : 0);
    if (!put_fit(f, warnings, why)) {
        return why->status;
    }
    (void)output_flush(&j->out);
    batch_note(j);
    (void)tally_report(&f->tally, j);
    if (f->doubt.length > 0) {
        complain_of_warning(j, WARN_ILL_DETERMINED, f->doubt.text);
    }
    return status_after_warnings(j, warnings);
}

exit_status run_fit(job *j, message *why) {
    fitting f = {0};
    const exit_status status = fit_and_report(&f, j, why);
    fit_data_free(&f.data);
    return status;
}
