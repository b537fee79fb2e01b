#include "run/thread_pool.h"

#ifndef FBR_HAS_THREADS

bool run_in_threads(runner *r, const style *look, output *out) {
    (void)r;
    (void)look;
    (void)out;
    return false;
}

#else

#include "base/platform.h"
#include "base/threads.h"
#include "case/evaluate.h"
#include "case/steps.h"

#include <stdlib.h>
#include <threads.h>

/* A block's text should fit one buffer, and a run should be long enough to repay starting a thread. */
enum { CELL_BYTES = 14, LEAST_WORK = 20000, MAX_SPINS = 2000 };

static const double ALLOWED_WAIT = 0.015; /* s */

/* Workers take blocks of rows in order, and each writes when the blocks before its own are written. */
typedef struct {
    mtx_t lock;
    cnd_t turn_has_passed;
    size_t cases, block;
    size_t taken, written;      /* rows */
    int error;                  /* of writing */
    const struct worker *alone; /* if there is one, the others stop */
} thread_pool;

typedef struct worker {
    output out; /* first, so that it leads back to its worker */
    thread_pool *threads;
    size_t start; /* of its block */

    double began, waited; /* s */
    runner runner;
    study study;
    case_state c;
    pool memory;
} worker;

static void await_turn(output *o) {
    worker *w = (worker *)o;
    const double arrived = platform_seconds();
    (void)mtx_lock(&w->threads->lock);
    /* Threads that keep waking each other end up on one processor, so a short wait is spent awake. */
    for (int tries = 0; w->threads->written != w->start && tries < MAX_SPINS; tries++) {
        (void)mtx_unlock(&w->threads->lock);
        thrd_yield();
        (void)mtx_lock(&w->threads->lock);
    }
    while (w->threads->written != w->start) {
        (void)cnd_wait(&w->threads->turn_has_passed, &w->threads->lock);
    }
    o->error = o->error != 0 ? o->error : w->threads->error;
    const double now = platform_seconds();
    w->waited += now - arrived;
    /* On a busy machine, waiting for the others can cost more than they give. */
    if (!w->threads->alone && w->waited > (now - w->began) / 2 + ALLOWED_WAIT) {
        w->threads->alone = w;
    }
    (void)mtx_unlock(&w->threads->lock);
}

/* Passes the turn on from the block just written, and gives the rows of the next; 0 at the end. */
static size_t next_block(worker *w, size_t written) {
    thread_pool *all = w->threads;
    (void)mtx_lock(&all->lock);
    all->written += written;
    all->error = all->error != 0 ? all->error : w->out.error;
    const size_t left = all->error == 0 && (!all->alone || all->alone == w) ? all->cases - all->taken : 0;
    const size_t count = left < all->block ? left : all->block;
    w->start = all->taken;
    all->taken += count;
    (void)mtx_unlock(&all->lock);
    (void)cnd_broadcast(&all->turn_has_passed);
    return count;
}

static int work(void *context) {
    worker *w = context;
    w->began = platform_seconds();
    for (size_t count = next_block(w, 0); count > 0; count = next_block(w, count)) {
        cursor_seek(&w->study.at, w->start);
        w->runner.summary.rows = w->runner.writer.written = w->start;
        runner_run(&w->runner, count, &w->out, NULL);
        (void)output_flush(&w->out);
    }
    return 0;
}

static bool prepare_worker(worker *w, thread_pool *all, const runner *model, const style *look) {
    message ignored;
    message_clear(&ignored);
    output_start(&w->out, model->writer.out->file);
    w->out.before_write = await_turn;
    w->threads = all;
    case_copy(&w->c, model->s->at.c);
    w->study.at = model->s->at;
    w->study.at.c = &w->c;
    w->study.percentiles.is_in_a_thread = true;
    w->study.sensitivities = model->s->sensitivities;
    w->runner.s = &w->study;
    w->runner.writer = model->writer;
    w->runner.writer.out = &w->out;
    return runner_prepare(&w->runner, look, &w->memory, &ignored);
}

static bool varies_a_file(const request *r) {
    for (size_t slot = 0; slot < r->schema->count; slot++) {
        const quantity *q = quantity_at(r, slot);
        if ((is_file(q->kind) || (q->traits & MAY_BE_FILE)) && request_varies(r, slot)) {
            return true;
        }
    }
    return false;
}
/* The rows of a solve learn from each other, and a plot, a profile, an aligned table or a file is taken in order. */
static bool can_be_shared(const runner *r) {
    static const double weights[] = {[EFFORT_FORMULAS] = 1, [EFFORT_INTEGRAL] = 50, [EFFORT_MARCH] = 2000};
    const request *asked = r->s->at.request;
    const double each = weights[case_plan(r->s->at.c)->effort] *
                        (asked->uncertain_count > 0 ? (double)asked->samples : 1) * (seeks_optimum(asked) ? 1000 : 1);
    return !asked->has_batch && !r->plot && asked->goal.slot == NO_SLOT && asked->profile_points == 0 &&
           r->writer.format != FORMAT_TEXT && !varies_a_file(asked) && grid_size(asked) > 1 &&
           each * (double)grid_size(asked) >= LEAST_WORK;
}

static size_t block_rows(const runner *r, size_t workers) {
    const size_t fitting = OUTPUT_SIZE / (r->columns.count * CELL_BYTES * (r->writer.format == FORMAT_JSON ? 3 : 1));
    const size_t fair = grid_size(r->s->at.request) / (16 * workers);
    const size_t rows = fitting < fair ? fitting : fair;
    return rows > 0 ? rows : 1;
}

bool run_in_threads(runner *r, const style *look, output *out) {
    const size_t count = can_be_shared(r) ? worker_count() : 1;
    worker *workers = count > 1 ? calloc(count, sizeof *workers) : NULL;
    if (!workers) {
        return false;
    }
    thread_pool all = {.cases = grid_size(r->s->at.request), .block = block_rows(r, count)};
    const bool has_lock = mtx_init(&all.lock, mtx_plain) == thrd_success;
    const bool has_signal = has_lock && cnd_init(&all.turn_has_passed) == thrd_success;
    bool is_ready = has_signal && output_flush(out);
    for (size_t i = 0; i < count; i++) {
        is_ready = is_ready && prepare_worker(&workers[i], &all, r, look);
    }
    if (is_ready) {
        workers->c.progress = r->s->at.c->progress;
        run_workers(work, workers, sizeof *workers, count);
        r->summary.rows = r->writer.written = all.written;
        out->error = all.error;
    }
    for (worker *w = workers; w < workers + count; w++) {
        summary_merge(&r->summary, &w->runner.summary);
        pool_free(&w->runner.summary.memory);
        pool_free(&w->memory);
        case_free(&w->c);
    }
    if (has_signal) {
        cnd_destroy(&all.turn_has_passed);
    }
    if (has_lock) {
        mtx_destroy(&all.lock);
    }
    free(workers);
    return is_ready;
}

#endif
