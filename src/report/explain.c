#include "report/explain.h"

#include "case/worksheet.h"
#include "report/text_report.h"
#include "run/run.h"
#include "text/arithmetic.h"
#include "text/number.h"

#include <string.h>

static void substitute(const sheet *s, const char *formula_text, int digits, message *line) {
    message_clear(line);
    size_t length = 0;
    for (const char *name = next_name(formula_text, &length); name; name = next_name(formula_text, &length)) {
        const double number = case_number(s->c, sheet_slot(s, name, length));
        const numeral shown = digits < 17 ? numeral_of(number, digits) : numeral_exact(number);
        say(line, number < 0 ? "%.*s(%s)" : "%.*s%s", (int)(name - formula_text), formula_text, shown.text);
        formula_text = name + length;
    }
    say(line, "%s", formula_text);
}

/* Substitutes with as many digits as the line needs to give the step's value. False if no number of them does. */
static bool write_numbers(const sheet *s, const step *each, int digits, message *line) {
    const double wanted = case_number(s->c, each->slot);
    const double allowed = fmax(pow(10, 1 - digits) / 2, 1e-14) * fabs(wanted);
    for (int used = digits; used <= 17; used++) {
        substitute(s, each->text, used, line);
        if (fabs(arithmetic_value(line->text) - wanted) <= allowed) {
            return true;
        }
    }
    return digits > 6 && fabs(arithmetic_value(line->text) - wanted) <= 1e-6 * fabs(wanted);
}

static bool is_taken(const sheet *s, const step *each) {
    return s->plan.available[each->slot] && !isnan(case_number(s->c, each->slot));
}

static void put_result(job *j, size_t slot, int digits) {
    const quantity *q = quantity_at(j, slot);
    const double number = case_number(&j->c, slot);
    const bool is_of_other_order = dimension_follows_order(q->dimension) && case_order(&j->c) != 1;
    const char *si = is_of_other_order ? "" : unit_label(q->dimension, UNITS_SI);
    put_format(&j->out, "%s%s%s\n", is_numeric(q) ? numeral_of(number, digits).text : word_of(q, number),
               *si ? " " : "", si);
}

static void put_step(job *j, const sheet *s, const step *each, size_t number) {
    output *o = &j->out;
    const quantity *q = quantity_at(j, each->slot);
    const int digits = digits_for(j, FORMAT_CSV);
    const int indent = (int)strlen(q->name) + 5;
    put_format(o, "\n%2zu. %.*s", number, short_meaning_length(q), q->meaning);
    put_format(o, each->source ? " (%s)\n" : "\n", each->source);
    message line;
    if (each->kind == STEP_FORMULA && write_numbers(s, each, digits, &line)) {
        put_format(o, "    %s = %s\n%*s= %s\n%*s= ", q->name, each->text, indent, "", line.text, indent, "");
    } else {
        message_clear(&line);
        say(&line, each->kind == STEP_FORMULA ? "From %s, rearranged to keep its digits:" : "%s%s", each->text,
            each->kind == STEP_NUMERICAL ? ";" : ":");
        put(o, "    ");
        put_wrapped(o, line.text, 4, 4);
        put_format(o, "    %s%s is ", each->kind == STEP_NUMERICAL ? "solved numerically, " : "", q->name);
    }
    put_result(j, each->slot, digits);
}

void put_worked_solution(job *j) {
    sheet s;
    sheet_write(&s, &j->c, true);
    put_format(&j->out, "%s\n", j->schema.command->title);
    put_inputs(j, true);
    put(&j->out, "\nSteps, in SI\n");
    if (j->goal.slot != NO_SLOT) {
        put_format(&j->out,
                   "\n    The steps below were solved numerically for the %s that meets the target\n    for %s: %s is ",
                   quantity_at(j, j->goal.slot)->name, quantity_at(j, j->goal.target_slot)->name,
                   quantity_at(j, j->goal.slot)->name);
        put_result(j, j->goal.slot, digits_for(j, FORMAT_CSV));
    }
    size_t number = 0;
    for (const step *each = s.steps; each < s.steps + s.count; each++) {
        if (is_taken(&s, each)) {
            put_step(j, &s, each, ++number);
        }
    }
}

void put_steps_as_json(job *j) {
    static const char *const kinds[] = {
        [STEP_FORMULA] = "formula", [STEP_NUMERICAL] = "solved_numerically", [STEP_RULE] = "rule"};
    output *o = &j->out;
    sheet s;
    sheet_write(&s, &j->c, true);
    const char *joint = "";
    put_char(o, '[');
    for (const step *each = s.steps; each < s.steps + s.count; each++) {
        message line;
        if (!is_taken(&s, each)) {
            continue;
        }
        put_format(o, "%s\n    {\"name\": \"%s\", \"%s\": ", joint, quantity_at(j, each->slot)->name,
                   kinds[each->kind]);
        put_json_string(o, each->text);
        if (each->kind == STEP_FORMULA && write_numbers(&s, each, digits_for(j, FORMAT_CSV), &line)) {
            put_format(o, ", \"numbers\": \"%s\"", line.text);
        }
        put_char(o, '}');
        joint = ",";
    }
    put(o, "\n  ]");
}
