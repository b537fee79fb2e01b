#include "run/runs.h"

#include "report/fit_report.h"
#include "report/plots/plots.h"
#include "report/row_summary.h"

static void list_warnings(const study *s, const fit_data *data, row_summary *rows, warning_list *warnings) {
    for (size_t row = 0; row < data->rows; row++) {
        fit_data_select(data, row);
        (void)case_evaluate(s->at.c);
        summary_add_row(rows, s);
    }
    summary_list_warnings(rows, warnings);
    warning_list_describe(warnings, s, unused_warning(s->at.request), &rows->memory);
}

static bool draw(const fit_data *data, const style *look, console *io, message *why) {
    chart drawn;
    if (data->at->request->measured_count > 1) {
        note(&io->notes, "the plot shows the first of the measured columns");
    }
    return plot_fit(data, look, &drawn, &io->memory, why) && plot_deliver(&io->out, look, &drawn, why);
}

exit_status run_fit(study *s, const style *look, console *io, message *why) {
    fit_data data;
    fit_outcome fit;
    fit_report report = {.data = &data, .fit = &fit.best, .look = look};
    row_summary rows = {0};
    warning_list warnings = {0};
    bool is_done = fit_data_read(&data, &s->at, &io->notes, why) && fit_find(&data, &fit, why);
    if (is_done) {
        list_warnings(s, &data, &rows, &warnings);
        if (fit.why_ill_determined) {
            warning_list_add(&warnings, WARN_ILL_DETERMINED, fit.why_ill_determined);
        }
        table_note(&s->at.batch->table, &io->notes);
        is_done = fit_report_choose(&report, &io->memory, why) && (!look->plot || draw(&data, look, io, why)) &&
                  (plot_takes_terminal(look) || put_fit(&io->out, &report, &warnings, why));
    }
    const exit_status status = is_done ? console_conclude(io, &warnings, s->at.request->is_strict) : why->status;
    pool_free(&rows.memory);
    fit_data_free(&data);
    return status;
}
