#include "run/row_runner.h"

#include "report/columns.h"

enum { PROFILE_CHUNK = 4096 };

static size_t chunk_size(const cursor *at, size_t from) {
    return at->request->profile_points - from < PROFILE_CHUNK ? at->request->profile_points - from : PROFILE_CHUNK;
}

bool runner_prepare(runner *r, const style *look, pool *memory, message *why) {
    const cursor *at = &r->s->at;
    if (!columns_choose(r->s, look, COLUMNS_FOR_TABLE, &r->columns, memory, why) || !study_prepare(r->s, memory, why)) {
        return false;
    }

    return at->request->profile_points == 0 ||
           (r->points = pool_take(memory, chunk_size(at, 0), sizeof *r->points)) != NULL || NO_MEMORY(why);
}

static void emit(runner *r, const fbr_profile_point *point) {
    columns_fill(r->s, &r->columns, point);
    if (r->writer.out) {
        rows_write(&r->writer, r->columns.cells);
    }
    if (r->plot) {
        plot_add_row(r->plot, &r->s->at, &r->columns);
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
        say(&at->c->problem, "the profile could not be found: %s",
            status == FBR_UNSUPPORTED ? "it takes a bubbling bed with a reaction; sweep --weight instead"
                                      : fbr_status_meaning(status));
        (void)case_fail(at->c, status);
    }
    return status == FBR_OK;
}

bool runner_has_profile(runner *r) {
    return find_profile_chunk(r, 0, chunk_size(&r->s->at, 0));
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
    if (at->c->progress) {
        at->c->progress->rows.done = (double)r->summary.rows;
    }
}

void runner_run(runner *r, size_t count, const output *out, const message *fault) {
    cursor *at = &r->s->at;
    for (size_t i = 0; i < count && out->error == 0; i++) {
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

        (void)cursor_next_point(at);
    }
}
