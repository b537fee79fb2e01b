#include "report/row_summary.h"

#include "report/warning_text.h"
#include "run/run.h"
#include "study/batch.h"

enum { FIRST_WARNING = TALLY_CODES / 2, BAD_ROWS_TOLD = 10 };

static void say_place(const tally *t, const job *j, message *text) {
    if (j->batch) {
        say(text, "line %lu: ", j->batch->table.row.line);
    } else {
        say(text, "row %llu: ", t->rows);
    }
}

/* A batch's bad cells each need their own correction, so the first few are told one by one. */
static void tally_error(tally *t, job *j) {
    const size_t code = j->c.status;
    const bool is_own_fault = j->batch && j->c.fault == FAULT_DESCRIBED && j->c.status == FBR_BAD_INPUT;
    if (t->count[code]++ >= (is_own_fault ? BAD_ROWS_TOLD : 1)) {
        return;
    }
    message text;
    message_clear(&text);
    describe_error(&j->c, &text);
    t->status = t->status == EXIT_DONE || text.status < t->status ? text.status : t->status;
    if (!starts_with(text.text, j->batch ? j->batch->table.file.name : "\n")) {
        message place;
        message_clear(&place);
        say_place(t, j, &place);
        say_first(&text, "%s", place.text);
    }
    if (t->first[code]) {
        say(&t->more, "\nfbr: error: %s", text.text);
    } else {
        t->first[code] = pool_copy(&j->memory, text.text);
    }
}

void tally_flagged_row(tally *t, job *j) {
    if (j->c.status != FBR_OK) {
        tally_error(t, j);
    }
    t->warnings |= j->c.warnings;
    for (size_t bit = 0; bit < FIRST_WARNING && j->c.warnings >> bit != 0; bit++) {
        if ((j->c.warnings >> bit & 1) && t->count[FIRST_WARNING + bit]++ == 0) {
            message text;
            message_clear(&text);
            say_place(t, j, &text);
            describe_warning(j, 1U << bit, &text);
            t->first[FIRST_WARNING + bit] = pool_copy(&j->memory, text.text);
        }
    }
}

void tally_more_rows(tally *t, unsigned warnings, size_t count) {
    t->rows += count;
    for (size_t bit = 0; bit < FIRST_WARNING && warnings >> bit != 0; bit++) {
        t->count[FIRST_WARNING + bit] += warnings >> bit & 1 ? count : 0;
    }
}

static void say_count(const tally *t, size_t code, message *text) {
    say(text, "%llu of %llu rows; %s%s", t->count[code], t->rows, t->count[code] > 1 ? "the first is " : "",
        t->first[code] ? t->first[code] : "");
}

void tally_say_warning(const tally *t, unsigned warning, message *text) {
    size_t bit = 0;
    while (warning >> bit != 1) {
        bit++;
    }
    say_count(t, FIRST_WARNING + bit, text);
}

exit_status tally_report(const tally *t, job *j) {
    for (size_t code = 0; code < TALLY_CODES; code++) {
        message text;
        if (t->count[code] == 0) {
            continue;
        }
        message_clear(&text);
        say_count(t, code, &text);
        if (code < FIRST_WARNING) {
            say_first(&text, "[%s] ", fbr_status_code((fbr_status)code));
            say(&text, "%s", code == FBR_BAD_INPUT ? t->more.text : "");
            complain(j->errors, "error", text.text);
        } else {
            complain_of_warning(j, 1U << (code - FIRST_WARNING), text.text);
        }
    }
    const unsigned unused = unused_warning(j);
    complain_of_warnings(j, unused);
    return t->status == EXIT_DONE ? status_after_warnings(j, t->warnings | unused) : t->status;
}
