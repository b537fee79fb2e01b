#include "report/text_report.h"

#include "case/worksheet.h"
#include "report/columns.h"
#include "run/run.h"
#include "text/number.h"

#include <string.h>

enum { VALUE_ROOM = 5 }; /* beyond the digits: a point and an exponent */

typedef struct {
    job *j;
    output *o;
    int digits;
    size_t name_width, value_width, unit_width;
    const char *title; /* to print before the next line, or NULL */
} page;

typedef struct {
    numeral number;
    const char *text, *unit; /* text is NULL for a number */
} shown;

static shown show(const page *p, size_t slot, double number) {
    message unused;
    message_clear(&unused);
    column_heading h;
    unit u;
    (void)column_units(p->j, quantity_at(p->j, slot), NULL, &h, &u, &unused);
    const double converted = unit_from_si(&u, number);
    return (shown){isfinite(converted) ? numeral_for_reading(converted, p->digits) : (numeral){"-"},
                   case_text(&p->j->c, slot, number), h.unit};
}

static bool has_value(const job *j, size_t slot) {
    const double number = case_number(&j->c, slot);
    return !isnan(number) || case_text(&j->c, slot, number);
}

static page page_for(job *j, int digits) {
    page p = {j, &j->out, digits, 0, (size_t)digits + VALUE_ROOM, 0, NULL};
    for (size_t slot = 0; slot < j->schema.count; slot++) {
        const quantity *q = quantity_at(j, slot);
        if (!(q->traits & DETAIL) && has_value(j, slot)) {
            const size_t unit_width = strlen(show(&p, slot, NAN).unit);
            p.name_width = strlen(q->name) > p.name_width ? strlen(q->name) : p.name_width;
            p.unit_width = unit_width > p.unit_width ? unit_width : p.unit_width;
        }
    }
    return p;
}

static void put_line(page *p, size_t slot, const char *note) {
    const quantity *q = quantity_at(p->j, slot);
    const shown value = show(p, slot, case_number(&p->j->c, slot));
    const char *text = value.text ? value.text : value.number.text;
    if (p->title) {
        put_format(p->o, "\n%s\n", p->title);
        p->title = NULL;
    }
    const size_t width = text_width(text);
    const size_t margin = 2 + p->name_width + 1 + p->value_width + 1 + p->unit_width + 2;
    size_t column = 2 + p->name_width + 1 + (width > p->value_width ? width : p->value_width) + 1 + strlen(value.unit);
    put_format(p->o, "  %-*s ", (int)p->name_width, q->name);
    put_spaces(p->o, width < p->value_width ? p->value_width - width : 0);
    put_plain(p->o, text);
    if (column >= margin && value.text) {
        put_char(p->o, '\n');
        column = 0;
    } else {
        put_format(p->o, " %s", value.unit);
    }
    put_spaces(p->o, column < margin ? margin - column : 1);
    message meaning;
    message_clear(&meaning);
    say(&meaning, "%.*s", short_meaning_length(q), q->meaning);
    if (note) {
        say(&meaning, " (%s)", note);
    }
    put_wrapped(p->o, meaning.text, column < margin ? margin : column + 1, margin + 2);
}

static const char *note_for(const sheet *s, const job *j, size_t slot) {
    if (j->c.given[slot] && !s->step_of[slot]) {
        return job_finds(j, slot) ? "solved for" : "given";
    }
    return s->step_of[slot] ? s->step_of[slot]->source : NULL;
}

static void put_given_and_assumed(page *p, const sheet *s) {
    const job *j = p->j;
    p->title = "Given";
    for (size_t slot = 0; slot < j->schema.count; slot++) {
        if (j->c.given[slot] && (!s->step_of[slot] || j->c.values[slot].is_normal_flow)) {
            const char *note =
                job_finds(j, slot) ? "solved for" : (quantity_at(j, slot)->traits & PINNED ? "pinned" : NULL);
            put_line(p, slot, s->plan.used[slot] ? note : "unused");
        }
    }
    p->title = "Assumed";
    for (size_t slot = 0; slot < j->schema.count; slot++) {
        const quantity *q = quantity_at(j, slot);
        if (!j->c.given[slot] && !s->step_of[slot] && s->plan.used[slot] && q->kind != SWITCH && has_value(j, slot)) {
            put_line(p, slot, NULL);
        }
    }
}

void put_inputs(job *j, bool is_worked_solution) {
    sheet s;
    sheet_write(&s, &j->c, true);
    const unit_system units = j->units;
    j->units = is_worked_solution ? UNITS_SI : units;
    page p = page_for(j, digits_for(j, is_worked_solution ? FORMAT_CSV : FORMAT_TEXT));
    put_given_and_assumed(&p, &s);
    j->units = units;
}

static void put_headline(page *p, const sheet *s, bool is_shown[MAX_SLOTS]) {
    const job *j = p->j;
    const char *headline = j->schema.command->headline;
    char name[NAME_SIZE];
    put_format(p->o, "%s\n\n", j->schema.command->title);
    size_t slot = j->goal.slot;
    do {
        if (slot != NO_SLOT && !is_shown[slot] && has_value(j, slot)) {
            put_line(p, slot, note_for(s, j, slot));
            is_shown[slot] = true;
        } else if (slot != NO_SLOT && !is_shown[slot] && s->step_of[slot] && !s->plan.available[slot]) {
            message lack;
            message_clear(&lack);
            say_missing_flags(s, slot, &lack);
            put_format(p->o, "  %-*s ", (int)p->name_width, quantity_at(j, slot)->name);
            put_wrapped(p->o, lack.text, p->name_width + 3, p->name_width + 3);
        }
        slot = next_word(&headline, name) ? schema_find(&j->schema, name) : NO_SLOT;
    } while (slot != NO_SLOT);
}

void put_report(job *j) {
    sheet s;
    sheet_write(&s, &j->c, true);
    page p = page_for(j, digits_for(j, FORMAT_TEXT));
    bool is_shown[MAX_SLOTS] = {false};
    put_headline(&p, &s, is_shown);
    const char *group = "";
    for (size_t slot = 0; slot < j->schema.count; slot++) {
        const slot_entry *e = &j->schema.at[slot];
        if (s.step_of[slot] && !j->c.given[slot] && !is_shown[slot] && !(e->q->traits & DETAIL) && has_value(j, slot)) {
            p.title = strcmp(group, e->group) != 0 ? e->group : NULL;
            group = e->group;
            put_line(&p, slot, s.step_of[slot]->source);
        }
    }
    message verdict;
    message_clear(&verdict);
    if (j->schema.command->verdict) {
        j->schema.command->verdict(&j->c.result, &verdict);
    }
    if (verdict.length > 0) {
        put_char(p.o, '\n');
        put_wrapped(p.o, verdict.text, 0, 0);
    }
    put_given_and_assumed(&p, &s);
}

static bool is_fixed_input(const job *j, size_t slot) {
    return j->c.given[slot] && !job_finds(j, slot) && j->study.count > 1 && j->settings[slot] &&
           !j->settings[slot]->sweep.is_uncertain;
}

static void put_percentiles(const page *p) {
    const study *s = &p->j->study;
    const int width = (int)p->value_width + 1;
    put_format(p->o, "\nPercentiles, from %zu draws\n  %-*s %*s %*s %*s\n", s->samples - s->failed_samples,
               (int)p->name_width, "", width, "5%", width, "50%", width, "95%");
    for (size_t i = 0; i < s->count; i++) {
        if (is_fixed_input(p->j, s->slots[i])) {
            continue;
        }
        put_format(p->o, "  %-*s", (int)p->name_width, quantity_at(p->j, s->slots[i])->name);
        shown value;
        for (size_t level = 0; level < PERCENTILES; level++) {
            value = show(p, s->slots[i], s->percentile[i][level]);
            put_format(p->o, " %*s", width, value.number.text);
        }
        put_format(p->o, "%s%s\n", *value.unit ? " " : "", value.unit);
    }
}

static void put_ranking(const page *p, size_t watched) {
    const study *s = &p->j->study;
    const double *slopes = s->sensitivity + watched * s->lever_count;
    bool is_listed[MAX_SLOTS] = {false};
    put_format(p->o, "\nSensitivity of %s: its change in %% for 1%% more of each input\n",
               quantity_at(p->j, s->slots[watched])->name);
    for (double largest = 0;;) {
        size_t next = s->lever_count;
        for (size_t i = 0; i < s->lever_count; i++) {
            if (!is_listed[i] && isfinite(slopes[i]) && slopes[i] != 0 &&
                (next == s->lever_count || fabs(slopes[i]) > fabs(slopes[next]))) {
                next = i;
            }
        }
        if (next == s->lever_count) {
            return;
        }
        is_listed[next] = true;
        largest = fmax(largest, fabs(slopes[next]));
        const int bar = (int)round(20 * fabs(slopes[next]) / largest);
        put_format(p->o, "  %-*s %*s%s%.*s\n", (int)p->name_width, quantity_at(p->j, s->levers[next])->name,
                   (int)p->value_width + 1, numeral_of(slopes[next], p->digits < 7 ? p->digits : 7).text,
                   bar > 0 ? "  " : "", bar, slopes[next] > 0 ? "++++++++++++++++++++" : "--------------------");
    }
}

void put_study(job *j) {
    if (j->study.uncertain_count == 0 && j->study.lever_count == 0) {
        return;
    }
    const page p = page_for(j, digits_for(j, FORMAT_TEXT));
    if (j->study.uncertain_count > 0) {
        put_percentiles(&p);
    }
    for (size_t i = 0; j->study.lever_count > 0 && i < j->study.count; i++) {
        if (!j->c.given[j->study.slots[i]] || j->study.count == 1) {
            put_ranking(&p, i);
        }
    }
}
