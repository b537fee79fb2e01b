#include "run/runs.h"

#include "report/fit_report.h"
#include "report/plots/plots.h"
#include "report/row_summary.h"

static void list_warnings(const study *s, const fit_data *data, const fit_outcome *fit, row_summary *rows,
                          warning_list *warnings) {
    for (size_t row = 0; row < data->rows; row++) {
        fit_data_select(data, row);
        (void)case_evaluate(s->at.c);
        summary_add_row(rows, s);
    }
    summary_list_warnings(rows, warnings);
    warning_list_describe(warnings, s, unused_warning(s->at.request), &rows->memory);
    if (fit->why_ill_determined) {
        warning_list_add(warnings, WARN_ILL_DETERMINED, fit->why_ill_determined);
    }
}

/* Keeps one fit's warnings for the run's end. */
static void take_warnings(const warning_list *own, warning_list *all, pool *memory) {
    for (warning_set rest = own->set; rest; rest &= rest - 1) {
        warning_list_add(all, first_warning(rest), pool_copy(memory, own->text[warning_index(rest)]));
    }
}

static bool draw(const fit_data *data, const style *look, console *io, message *why) {
    chart drawn;
    if (data->at->request->measured_count > 1) {
        note(&io->notes, "the plot shows the first of the measured columns");
    }
    return plot_fit(data, look, &drawn, &io->memory, why) && plot_deliver(&io->out, look, &drawn, why);
}

/* The swept words, the fit's figures, and its status. A fit that fails keeps its row. */
static exit_status fit_each_word(study *s, fit_data *data, style look, console *io, message *why) {
    const request *r = s->at.request;
    column_heading headings[MAX_SLOTS + MAX_ASKED + 1];
    cell cells[MAX_SLOTS + MAX_ASKED + 1];
    row_writer w = writer_for(&look, look.format == FORMAT_DEFAULT ? FORMAT_CSV : look.format, &io->out, headings, 0);
    warning_list warnings = {0};
    exit_status status = EXIT_DONE;
    do {
        fit_outcome fit = {0};
        fit_report report = {.data = data, .fit = &fit.best, .look = &look, .is_row = true};
        row_summary rows = {0};
        warning_list own = {0};
        message fault;
        message_clear(&fault);
        const bool is_found = fit_find(data, &fit, &fault);
        if (is_found) {
            list_warnings(s, data, &fit, &rows, &own);
        } else {
            complain(io->errors, "error", fault.text);
            status = fault.status;
        }
        take_warnings(&own, &warnings, &io->memory);
        pool_free(&rows.memory);
        if (!fit_report_choose(&report, &io->memory, why)) {
            return why->status;
        }
        for (w.count = 0; w.count < r->axis_count; w.count++) {
            const size_t slot = axis_slot(r, w.count);
            headings[w.count] = (column_heading){.name = quantity_at(r, slot)->name, .unit = "", .is_text = true};
            cells[w.count] = (cell){NAN, word_of(quantity_at(r, slot), s->at.c->values[slot].number)};
        }
        for (size_t i = 0; i < report.count; i++, w.count++) {
            headings[w.count] = report.headings[i];
            headings[w.count].name = pool_copy(&io->memory, report.headings[i].name);
            cells[w.count] = is_found ? report.cells[i] : (cell){NAN, NULL};
        }
        headings[w.count] = (column_heading){.name = "status", .unit = "", .is_text = true};
        message codes;
        cells[w.count++] = (cell){NAN, is_found ? warning_codes(own.set, codes.text, sizeof codes.text)
                                                : fbr_status_code(FBR_NOT_CONVERGED)};
        if (w.written == 0 && !rows_begin(&w, why)) {
            return why->status;
        }
        rows_write(&w, cells);
    } while (cursor_next_point(&s->at));
    rows_end(&w);
    const exit_status concluded = console_conclude(io, &warnings, r->is_strict);
    return status != EXIT_DONE ? status : concluded;
}

exit_status run_fit(study *s, const style *look, console *io, message *why) {
    fit_data data;
    fit_outcome fit;
    fit_report report = {.data = &data, .fit = &fit.best, .look = look};
    row_summary rows = {0};
    warning_list warnings = {0};
    bool is_done = fit_data_read(&data, &s->at, &io->notes, why);
    if (is_done && s->at.request->axis_count > 0) {
        table_note(&s->at.batch->table, &io->notes);
        const exit_status status = fit_each_word(s, &data, *look, io, why);
        fit_data_free(&data);
        return status;
    }
    is_done = is_done && fit_find(&data, &fit, why);
    if (is_done) {
        list_warnings(s, &data, &fit, &rows, &warnings);
        table_note(&s->at.batch->table, &io->notes);
        is_done = fit_report_choose(&report, &io->memory, why) && (!look->plot || draw(&data, look, io, why)) &&
                  (plot_takes_terminal(look) || put_fit(&io->out, &report, &warnings, why));
    }
    const exit_status status = is_done ? console_conclude(io, &warnings, s->at.request->is_strict) : why->status;
    pool_free(&rows.memory);
    fit_data_free(&data);
    return status;
}
