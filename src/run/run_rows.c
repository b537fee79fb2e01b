#include "run/runs.h"

#include "commands/words.h"
#include "drawing/surfaces.h"
#include "run/thread_pool.h"
#include "study/derived.h"

static bool read_row_target(cursor *at, message *fault) {
    const batch_column *column = &at->batch->columns[at->batch->measured_columns[0]];
    at->wanted = column->is_filled ? column->value : value_of(NAN);
    if (column->is_filled || fault->length > 0) {
        return true;
    }
    say(fault, "the target is empty; fill it in");
    return table_blame_cell(&at->batch->table, at->batch->measured_columns[0], fault);
}

static bool run_batch(runner *r, const output *out, message *why) {
    cursor *at = &r->s->at;
    read_outcome outcome = READ_DONE;
    message fault;
    const size_t points = grid_size(at->request);
    while (out->error == 0 && (outcome = table_read_row(&at->batch->table, why)) == READ_DONE) {
        message_clear(&fault);
        bool is_sound = batch_read_cells(at->batch, at->c, &fault);
        is_sound = (at->request->measured_count == 0 || read_row_target(at, &fault)) && is_sound;
        runner_run(r, points, out, is_sound ? NULL : &fault);
    }
    return outcome != READ_FAILED;
}

static bool prepare(runner *r, const style *look, console *io, message *why) {
    cursor *at = &r->s->at;
    if (at->request->profile_points > 0 && at->request->uncertain_count > 0) {
        return REFUSE(why, "a profile has no percentiles; give each input one value, or sweep it");
    }
    if (!runner_prepare(r, look, &io->memory, why) ||
        (look->plot && !(r->plot = plot_for_rows(at, look, &r->columns, &io->memory, why))) ||
        (r->plot && !plot_takes_terminal(look) && !svg_can_be_saved(look->plot, why))) {
        return false;
    }
    /* A lone case that fails prints nothing. */
    if (!has_many_cases(at->request) && (!answer_lone_case(r->s, io, why) || !runner_has_profile(r))) {
        if (why->length == 0) {
            describe_error(at->c, why);
        }
        return false;
    }
    io->progress.rows.all = at->batch ? 0 : (double)grid_size(at->request);
    if (plot_takes_terminal(look)) {
        return true;
    }
    const output_format format = look->format == FORMAT_DEFAULT ? FORMAT_CSV : look->format;
    r->writer = writer_for(look, format, &io->out, r->columns.headings, r->columns.count);
    return rows_begin(&r->writer, why);
}

static exit_status conclude(runner *r, console *io) {
    const request *asked = r->s->at.request;
    if (r->s->at.batch) {
        batch_note(r->s->at.batch, &io->notes);
    }
    if (!has_many_cases(asked) && case_is_solved(r->s->at.c)) {
        return conclude_lone_case(r->s, io);
    }
    note_resized_hardware(&r->s->at, &io->notes);
    warning_list warnings = {0};
    summary_list_warnings(&r->summary, &warnings);
    warning_list_describe(&warnings, r->s, unused_warning(asked), &io->memory);
    notes_print(&io->notes, io->errors);
    summary_complain_of_errors(&r->summary, io->errors);
    const exit_status status = console_conclude(io, &warnings, asked->is_strict);
    return r->summary.status == EXIT_DONE ? status : r->summary.status;
}

exit_status run_rows(study *s, const style *look, console *io, message *why) {
    runner r = {.s = s};
    if (!prepare(&r, look, io, why)) {
        return why->status;
    }
    bool is_whole = true;
    if (s->at.batch) {
        is_whole = run_batch(&r, &io->out, why);
    } else if (!run_in_threads(&r, look, &io->out)) {
        runner_run(&r, grid_size(s->at.request), &io->out, NULL);
    }
    progress_clear(&io->progress);
    if (r.writer.out) {
        rows_end(&r.writer);
    }
    is_whole = is_whole && (!r.plot || io->out.error != 0 || plot_finish(r.plot, &io->out, &io->notes, why));
    const exit_status status = output_flush(&io->out) ? conclude(&r, io) : EXIT_FILE;
    pool_free(&r.summary.memory);
    return is_whole ? status : why->status;
}
