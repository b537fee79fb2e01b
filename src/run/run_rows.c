/* Many rows: the grid of sweeps, for each row of a batch, with each point of a profile. */
#include "report/plot.h"
#include "report/row_summary.h"
#include "report/warning_text.h"
#include "run/quick_sweep.h"
#include "run/run.h"
#include "study/batch.h"
#include "study/study.h"
#include "text/platform.h"

#include <string.h>
#include <time.h>

enum { PROFILE_CHUNK = 4096 };

typedef struct {
    job *j;
    column_set columns;
    row_writer writer; /* its `out` is NULL if the plot takes the terminal */
    plot *plot;        /* NULL if there is none */
    fbr_profile_point *points;
    tally tally;
    stream *stream; /* NULL unless the sweep is long */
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
    const unsigned long long rows = r->tally.rows;
    if (!is_due || seconds_now() < r->next_progress) {
        return;
    }
    r->next_progress = seconds_now() + 0.25;
    r->has_shown_progress = true;
    (void)fprintf(r->j->errors, "fbr: %llu rows", rows);
    (void)fprintf(r->j->errors, r->j->batch ? "\r" : " (%.0f%%)\r", 100 * (double)rows / r->cases);
}

static void deliver_row(runner *r) {
    if (r->writer.out) {
        rows_write(&r->writer, r->columns.cells);
    }
    if (r->plot) {
        plot_add_row(r->plot, r->j, &r->columns);
    }
}

static void emit(runner *r, const fbr_profile_point *point) {
    columns_fill(r->j, &r->columns, point);
    deliver_row(r);
}

/* Goes on from the present row along the fastest axis, for as long as the quick way can. */
static void emit_stream(runner *r) {
    job *j = r->j;
    setting *axis = axis_setting(j, j->axis_count - 1);
    size_t count = STREAM_ROWS;
    while (count == STREAM_ROWS && j->out.error == 0) {
        count = stream_solve(r->stream, j);
        for (size_t row = 0; row < count; row++) {
            axis->index++;
            stream_fill(r->stream, row, &r->columns);
            deliver_row(r);
        }
        tally_more_rows(&r->tally, j->c.warnings, count);
        if (r->shows_progress && count > 0) {
            show_progress(r, true);
        }
    }
}

static bool find_profile_chunk(runner *r, size_t from, size_t count) {
    job *j = r->j;
    const double height = case_number(&j->c, j->schema.height);
    for (size_t i = 0; i < count; i++) {
        r->points[i].z = height * ((double)(from + i) / (double)(j->profile_points - 1));
    }
    const fbr_status status = j->schema.command->profile(&j->c.input, &j->c.result, r->points, count);
    if (status != FBR_OK) {
        message_clear(&j->c.problem);
        say(&j->c.problem, "the profile could not be found: %s", fbr_status_meaning(status));
        (void)case_fail(&j->c, status);
    }
    return status == FBR_OK;
}

static size_t chunk_size(const job *j, size_t from) {
    return j->profile_points - from < PROFILE_CHUNK ? j->profile_points - from : PROFILE_CHUNK;
}

static void emit_case(runner *r) {
    job *j = r->j;
    for (size_t from = 0;
         from < j->profile_points && j->c.is_solved && find_profile_chunk(r, from, chunk_size(j, from));
         from += PROFILE_CHUNK) {
        for (size_t i = 0; i < chunk_size(j, from); i++) {
            emit(r, &r->points[i]);
        }
    }
    if (j->profile_points == 0 || !j->c.is_solved) {
        emit(r, NULL);
    }
    tally_row(&r->tally, j);
    if (r->shows_progress) {
        show_progress(r, r->tally.rows < 4096 || r->tally.rows % 64 == 0);
    }
}

static void move_axis(job *j, size_t axis, size_t index) {
    setting *s = axis_setting(j, axis);
    const size_t slot = j->axes[axis];
    s->index = index;
    if (slot == NO_SLOT) {
        j->goal.wanted = sweep_value(&s->sweep, index);
    } else if (s->sweep.kind != SWEEP_LIST && !j->batch) {
        case_set_number(&j->c, slot, sweep_number(&s->sweep, index));
    } else {
        job_restore(j, slot);
    }
}

/* Steps like an odometer. False once it is back at the start. */
static bool next_grid_point(job *j) {
    for (size_t axis = j->axis_count; axis-- > 0;) {
        const setting *s = axis_setting(j, axis);
        const bool carries = s->index + 1 == s->sweep.count;
        move_axis(j, axis, carries ? 0 : s->index + 1);
        if (!carries) {
            return true;
        }
    }
    return false;
}

/* fault: why the batch's row cannot be run, or NULL. */
static void run_grid(runner *r, const message *fault) {
    job *j = r->j;
    do {
        if (j->batch) {
            batch_apply(j);
        }
        if (fault) {
            j->c.problem = *fault;
            (void)case_fail(&j->c, FBR_BAD_INPUT);
        } else {
            (void)answer_case(j);
        }
        emit_case(r);
        if (r->stream && r->stream->is_possible) {
            emit_stream(r);
        }
    } while (next_grid_point(j) && j->out.error == 0);
}

static bool read_row_target(job *j, message *fault) {
    const batch_column *column = &j->batch->columns[j->batch->measured_column];
    j->goal.wanted = column->is_filled ? column->value : value_of(NAN);
    if (column->is_filled || fault->length > 0) {
        return true;
    }
    say(fault, "the target is empty; fill it in");
    return table_blame_cell(&j->batch->table, j->batch->measured_column, fault);
}

static bool run_batch(runner *r, message *why) {
    job *j = r->j;
    read_outcome outcome = READ_DONE;
    message fault;
    while (j->out.error == 0 && (outcome = table_read_row(&j->batch->table, why)) == READ_DONE) {
        message_clear(&fault);
        bool is_sound = batch_read_cells(j, &fault);
        is_sound = (j->measured_slot == NO_SLOT || read_row_target(j, &fault)) && is_sound;
        run_grid(r, is_sound ? NULL : &fault);
    }
    return outcome != READ_FAILED;
}

static bool prepare(runner *r, message *why) {
    job *j = r->j;
    if (j->profile_points > 0 && j->study.uncertain_count > 0) {
        return REFUSE(why, "a profile has no percentiles; give each input one value, or sweep it");
    }
    if (!columns_choose(j, COLUMNS_FOR_TABLE, &r->columns, why) ||
        (has_option(j, OPT_PLOT) && !(r->plot = plot_for_rows(j, &r->columns, why)))) {
        return false;
    }
    if (j->profile_points > 0 && !(r->points = pool_take(&j->memory, chunk_size(j, 0), sizeof *r->points))) {
        return NO_MEMORY(why);
    }
    /* A lone case that fails prints nothing. */
    if (!has_many_cases(j) && (!answer_lone_case(j, why) || !find_profile_chunk(r, 0, chunk_size(j, 0)))) {
        if (why->length == 0) {
            describe_error(&j->c, why);
        }
        return false;
    }
    for (size_t axis = 0; axis < j->axis_count; axis++) {
        r->cases *= (double)axis_setting(j, axis)->sweep.count;
    }
    if (r->cases > STREAM_ROWS && (r->stream = pool_take(&j->memory, 1, sizeof *r->stream))) {
        stream_prepare(r->stream, j, &r->columns);
    }
    r->shows_progress = platform_is_terminal(j->errors);
    r->next_progress = seconds_now() + 1;
    if (plot_takes_terminal(j)) {
        return true;
    }
    const output_format format = j->format == FORMAT_DEFAULT ? FORMAT_CSV : j->format;
    r->writer = (row_writer){.out = &j->out,
                             .format = format,
                             .digits = digits_for(j, format),
                             .headings = r->columns.headings,
                             .count = r->columns.count};
    return rows_begin(&r->writer, why);
}

exit_status run_rows(job *j, message *why) {
    runner r = {.j = j, .cases = 1};
    if (!prepare(&r, why)) {
        return why->status;
    }
    bool is_whole = true;
    if (j->batch) {
        is_whole = run_batch(&r, why);
    } else {
        run_grid(&r, NULL);
    }
    if (r.writer.out) {
        rows_end(&r.writer);
    }
    if (r.has_shown_progress) {
        (void)fprintf(j->errors, "%40s\r", "");
    }
    is_whole = is_whole && (!r.plot || j->out.error != 0 || plot_finish(r.plot, j, why));
    if (!output_flush(&j->out)) {
        return EXIT_FILE;
    }
    if (j->batch) {
        batch_note(j);
    }
    if (!has_many_cases(j) && j->c.is_solved) {
        const unsigned warnings = j->c.warnings | unused_warning(j);
        complain_of_warnings(j, warnings);
        return is_whole ? status_after_warnings(j, warnings) : why->status;
    }
    const exit_status status = tally_report(&r.tally, j);
    return is_whole ? status : why->status;
}
