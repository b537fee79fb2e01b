#include "report/row_summary.h"

#include "commands/words.h"

enum { BAD_ROWS_TOLD = 10 };

static const char *placed(row_summary *t, const batch *b, message *text) {
    if (!b) {
        say_first(text, "row %llu: ", t->rows);
    } else if (!starts_with(text->text, b->table.file.name)) {
        say_first(text, "line %lu: ", b->table.row.line);
    }
    return text->text;
}

/* Of the failures, the lowest exit code stands. */
static void merge_status(row_summary *t, exit_status status) {
    if (t->status == EXIT_DONE || (status != EXIT_DONE && status < t->status)) {
        t->status = status;
    }
}

/* A batch's bad cells each need their own correction, so the first few are told one by one. */
static void add_error(row_summary *t, const case_state *c, const batch *b) {
    code_count *code = &t->errors[c->status];
    const bool is_own_fault = b && c->fault == FAULT_DESCRIBED && c->status == FBR_BAD_INPUT;
    if (code->rows++ >= (is_own_fault ? BAD_ROWS_TOLD : 1)) {
        return;
    }
    message text;
    message_clear(&text);
    describe_error(c, &text);
    merge_status(t, text.status);
    if (code->first) {
        say(&t->more, "\nfbr: error: %s", placed(t, b, &text));
    } else {
        code->first_row = t->rows;
        code->first = pool_copy(&t->memory, placed(t, b, &text));
    }
}

void summary_add_flagged_row(row_summary *t, const study *s) {
    const case_state *c = s->at.c;
    if (c->status != FBR_OK) {
        add_error(t, c, s->at.batch);
    }
    t->warnings |= c->warnings;
    for (warning_set rest = c->warnings; rest; rest &= rest - 1) {
        code_count *code = &t->flags[warning_index(rest)];
        if (code->rows++ == 0) {
            message text;
            message_clear(&text);
            describe_warning(s, first_warning(rest), &text);
            code->first_row = t->rows;
            code->first = pool_copy(&t->memory, placed(t, s->at.batch, &text));
        }
    }
}

static void merge_count(code_count *code, const code_count *other, pool *memory) {
    if (other->first && (code->rows == 0 || other->first_row < code->first_row)) {
        code->first = pool_copy(memory, other->first);
        code->first_row = other->first_row;
    }
    code->rows += other->rows;
}

void summary_merge(row_summary *t, const row_summary *other) {
    t->warnings |= other->warnings;
    merge_status(t, other->status);
    for (size_t i = 0; i < STATUS_CODES; i++) {
        merge_count(&t->errors[i], &other->errors[i], &t->memory);
    }
    for (size_t i = 0; i < WARNING_BITS; i++) {
        merge_count(&t->flags[i], &other->flags[i], &t->memory);
    }
}

static void say_count(const row_summary *t, code_count code, message *text) {
    message_clear(text);
    say(text, "%llu of %llu rows; %s%s", code.rows, t->rows, code.rows > 1 ? "the first is " : "",
        code.first ? code.first : "");
}

void summary_complain_of_errors(const row_summary *t, FILE *errors) {
    for (size_t status = 0; status < STATUS_CODES; status++) {
        if (t->errors[status].rows > 0) {
            message text;
            say_count(t, t->errors[status], &text);
            say_first(&text, "[%s] ", fbr_status_code((fbr_status)status));
            say(&text, "%s", status == FBR_BAD_INPUT ? t->more.text : "");
            complain(errors, "error", text.text);
        }
    }
}

void summary_list_warnings(row_summary *t, warning_list *list) {
    for (warning_set rest = t->warnings; rest; rest &= rest - 1) {
        message text;
        say_count(t, t->flags[warning_index(rest)], &text);
        warning_list_add(list, first_warning(rest), pool_copy(&t->memory, text.text));
    }
}
