#include "run/run_rows.h"

#include "commands/advice.h"
#include "report/plot.h"
#include "report/row_summary.h"
#include "report/row_values.h"
#include "run/quick_sweep.h"
#include "run/run_one.h"
#include "text/drawing/svg.h"
#include "text/platform.h"

#include <time.h>

enum { PROFILE_CHUNK = 4096 };

typedef struct {
    study *s;
    const style *look;
    console *io;
    column_set columns;
    row_writer writer; /* its `out` is NULL if the plot takes the terminal */
    plot *plot;        /* NULL if there is none */
    profile_point *points;
    row_summary summary;
    quick_sweep *quick; /* NULL unless the sweep is long */
    bool shows_progress, has_shown_progress;
    double next_progress; /* s */
    double cases;         /* in the grid */
} runner;

static double seconds_now(void) {
    struct timespec now = {0};
#ifdef TIME_UTC
    (void)timespec_get(&now, TIME_UTC);
#else
    now.tv_sec = time(NULL);
#endif
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static void show_progress(runner *r, bool is_due) {
    const unsigned long long rows = r->summary.rows;
    if (!is_due || seconds_now() < r->next_progress) {
        return;
    }
    r->next_progress = seconds_now() + 0.25;
    r->has_shown_progress = true;
    (void)fprintf(r->io->errors, "fbr: %llu rows", rows);
    (void)fprintf(r->io->errors, r->s->at.batch ? "\r" : " (%.0f%%)\r", 100 * (double)rows / r->cases);
}

static void deliver_row(runner *r) {
    if (r->writer.out) {
        rows_write(&r->writer, r->columns.cells);
    }
    if (r->plot) {
        plot_add_row(r->plot, &r->s->at, &r->columns);
    }
}

static void emit(runner *r, const profile_point *point) {
    columns_fill(r->s, &r->columns, point);
    deliver_row(r);
}

/* Goes on from the present row along the fastest axis, for as long as the quick way can. */
static void emit_quickly(runner *r) {
    cursor *at = &r->s->at;
    size_t count = QUICK_ROWS;
    while (count == QUICK_ROWS && r->io->out.error == 0) {
        count = quick_sweep_solve(r->quick, at);
        for (size_t row = 0; row < count; row++) {
            at->index[at->request->axes[at->request->axis_count - 1]]++;
            quick_sweep_fill(r->quick, row, &r->columns);
            deliver_row(r);
        }
        summary_repeat_row(&r->summary, at->c->warnings, count);
        if (r->shows_progress && count > 0) {
            show_progress(r, true);
        }
    }
}

static bool find_profile_chunk(runner *r, size_t from, size_t count) {
    cursor *at = &r->s->at;
    const double height = case_number(at->c, at->request->schema->profile_top);
    for (size_t i = 0; i < count; i++) {
        r->points[i].z = height * ((double)(from + i) / (double)(at->request->profile_points - 1));
    }
    const fbr_status status = at->request->schema->command->profile(&at->c->input, &at->c->result, r->points, count);
    if (status != FBR_OK) {
        message_clear(&at->c->problem);
        say(&at->c->problem, "the profile could not be found: %s", fbr_status_meaning(status));
        (void)case_fail(at->c, status);
    }
    return status == FBR_OK;
}

static size_t chunk_size(const cursor *at, size_t from) {
    return at->request->profile_points - from < PROFILE_CHUNK ? at->request->profile_points - from : PROFILE_CHUNK;
}

static void emit_case(runner *r) {
    cursor *at = &r->s->at;
    for (size_t from = 0; from < at->request->profile_points && case_is_solved(at->c) &&
                          find_profile_chunk(r, from, chunk_size(at, from));
         from += PROFILE_CHUNK) {
        for (size_t i = 0; i < chunk_size(at, from); i++) {
            emit(r, &r->points[i]);
        }
    }
    if (at->request->profile_points == 0 || !case_is_solved(at->c)) {
        emit(r, NULL);
    }
    summary_add_row(&r->summary, r->s);
    if (r->shows_progress) {
        show_progress(r, r->summary.rows < 4096 || r->summary.rows % 64 == 0);
    }
}

/* fault: why the batch's row cannot be run, or NULL. */
static void run_grid(runner *r, const message *fault) {
    cursor *at = &r->s->at;
    do {
        if (at->batch) {
            cursor_apply_row(at);
        }
        if (fault) {
            at->c->problem = *fault;
            (void)case_fail(at->c, FBR_BAD_INPUT);
        } else {
            (void)study_answer(r->s);
        }
        emit_case(r);
        if (r->quick && r->quick->is_possible) {
            emit_quickly(r);
        }
    } while (cursor_next_point(at) && r->io->out.error == 0);
}

static bool read_row_target(cursor *at, message *fault) {
    const batch_column *column = &at->batch->columns[at->batch->measured_column];
    at->wanted = column->is_filled ? column->value : value_of(NAN);
    if (column->is_filled || fault->length > 0) {
        return true;
    }
    say(fault, "the target is empty; fill it in");
    return table_blame_cell(&at->batch->table, at->batch->measured_column, fault);
}

static bool run_batch(runner *r, message *why) {
    cursor *at = &r->s->at;
    read_outcome outcome = READ_DONE;
    message fault;
    while (r->io->out.error == 0 && (outcome = table_read_row(&at->batch->table, why)) == READ_DONE) {
        message_clear(&fault);
        bool is_sound = batch_read_cells(at->batch, at->c, &fault);
        is_sound = (at->request->measured_slot == NO_SLOT || read_row_target(at, &fault)) && is_sound;
        run_grid(r, is_sound ? NULL : &fault);
    }
    return outcome != READ_FAILED;
}

static bool prepare(runner *r, message *why) {
    cursor *at = &r->s->at;
    if (at->request->profile_points > 0 && at->request->uncertain_count > 0) {
        return REFUSE(why, "a profile has no percentiles; give each input one value, or sweep it");
    }
    if (!columns_choose(r->s, r->look, COLUMNS_FOR_TABLE, &r->columns, &r->io->memory, why) ||
        !study_prepare(r->s, &r->io->memory, why) ||
        (r->look->plot && !(r->plot = plot_for_rows(at, &r->columns, &r->io->memory, why))) ||
        (r->plot && !plot_takes_terminal(r->look) && !svg_can_be_saved(r->look->plot, why))) {
        return false;
    }
    if (at->request->profile_points > 0 &&
        !(r->points = pool_take(&r->io->memory, chunk_size(at, 0), sizeof *r->points))) {
        return NO_MEMORY(why);
    }
    /* A lone case that fails prints nothing. */
    if (!has_many_cases(at->request) &&
        (!answer_lone_case(r->s, r->io, why) || !find_profile_chunk(r, 0, chunk_size(at, 0)))) {
        if (why->length == 0) {
            describe_error(at->c, why);
        }
        return false;
    }
    for (size_t axis = 0; axis < at->request->axis_count; axis++) {
        r->cases *= (double)axis_sweep(at->request, axis)->count;
    }
    if (r->cases > QUICK_ROWS && (r->quick = pool_take(&r->io->memory, 1, sizeof *r->quick))) {
        quick_sweep_prepare(r->quick, at, &r->columns);
    }
    r->shows_progress = platform_is_terminal(r->io->errors);
    r->next_progress = seconds_now() + 1;
    if (plot_takes_terminal(r->look)) {
        return true;
    }
    const output_format format = r->look->format == FORMAT_DEFAULT ? FORMAT_CSV : r->look->format;
    r->writer = (row_writer){.out = &r->io->out,
                             .format = format,
                             .digits = digits_for(r->look, format),
                             .headings = r->columns.headings,
                             .count = r->columns.count};
    return rows_begin(&r->writer, why);
}

static exit_status conclude(runner *r) {
    const request *asked = r->s->at.request;
    if (r->s->at.batch) {
        batch_note(r->s->at.batch, &r->io->notes);
    }
    if (!has_many_cases(asked) && case_is_solved(r->s->at.c)) {
        return conclude_lone_case(r->s, r->io);
    }
    warning_list warnings = {0};
    summary_list_warnings(&r->summary, &warnings);
    warning_list_describe(&warnings, r->s, unused_warning(asked), &r->io->memory);
    notes_print(&r->io->notes, r->io->errors);
    summary_complain_of_errors(&r->summary, r->io->errors);
    const exit_status status = console_conclude(r->io, &warnings, asked->is_strict);
    return r->summary.status == EXIT_DONE ? status : r->summary.status;
}

exit_status run_rows(study *s, const style *look, console *io, message *why) {
    runner r = {.s = s, .look = look, .io = io, .cases = 1};
    if (!prepare(&r, why)) {
        return why->status;
    }
    bool is_whole = true;
    if (s->at.batch) {
        is_whole = run_batch(&r, why);
    } else {
        run_grid(&r, NULL);
    }
    if (r.writer.out) {
        rows_end(&r.writer);
    }
    if (r.has_shown_progress) {
        (void)fprintf(io->errors, "%40s\r", "");
    }
    is_whole = is_whole &&
               (!r.plot || io->out.error != 0 || plot_deliver(&io->out, look, plot_finish(r.plot, &io->notes), why));
    const exit_status status = output_flush(&io->out) ? conclude(&r) : EXIT_FILE;
    pool_free(&r.summary.memory);
    return is_whole ? status : why->status;
}
