#include "report/explain.h"

#include "case/describe.h"
#include "case/plan.h"
#include "report/page.h"
#include "text/arithmetic.h"

static void substitute(const worksheet *s, const char *formula_text, int digits, message *line) {
    message_clear(line);
    size_t length = 0;
    for (const char *name = next_name(formula_text, &length); name; name = next_name(formula_text, &length)) {
        const double number = case_number(s->c, worksheet_slot(s, name, length));
        const numeral shown = digits < 17 ? numeral_of(number, digits) : numeral_exact(number);
        say(line, number < 0 ? "%.*s(%s)" : "%.*s%s", (int)(name - formula_text), formula_text, shown.text);
        formula_text = name + length;
    }
    say(line, "%s", formula_text);
}

/* Substitutes with as many digits as the line needs to give the step's value. False if no number of them does. */
static bool write_numbers(const worksheet *s, const step *each, int digits, message *line) {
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

/* Why a formula does not give the step's value. `line` holds it with every digit of its numbers. */
static const char *why_it_differs(const char *line, double wanted) {
    const rounded found = arithmetic_rounded(line);
    const bool is_beyond_rounding = fabs(found.value - wanted) > 4 * found.rounding;
    return is_beyond_rounding
               ? "The formula %s does not give the value that fbr uses. That is a fault in fbr; please report it:"
               : "From %s, rearranged to keep its digits:";
}
static bool is_taken(const worksheet *s, const step *each) {
    return s->plan.available[each->slot] && case_has_value(s->c, each->slot);
}

static void put_result(output *o, const case_state *c, size_t slot, int digits) {
    const quantity *q = case_quantity(c, slot);
    const double number = case_number(c, slot);
    const bool is_of_other_order = dimension_follows_order(q->dimension) && case_order(c) != 1;
    const char *si = is_of_other_order ? "" : unit_label(q->dimension, UNITS_SI);
    put(o, is_numeric(q) ? numeral_of(number, digits).text : case_text(c, slot, number));
    put_format(o, "%s%s\n", *si ? " " : "", si);
}

static void put_step(output *o, const worksheet *s, const step *each, size_t number, int digits) {
    const case_state *c = s->c;
    const quantity *q = case_quantity(c, each->slot);
    const int indent = (int)strlen(q->name) + 5;
    message line;
    message_clear(&line);
    say_of_fluid(c, q->meaning, (size_t)short_meaning_length(q), &line);
    put_format(o, "\n%2zu. %s", number, line.text);
    put_format(o, each->source ? " (%s)\n" : "\n", each->source);
    if (each->kind == STEP_FORMULA && write_numbers(s, each, digits, &line)) {
        put_format(o, "    %s = %s\n%*s= %s\n%*s= ", q->name, each->text, indent, "", line.text, indent, "");
    } else {
        const char *words = each->kind == STEP_NUMERICAL ? "%s;" : "%s:";
        if (each->kind == STEP_FORMULA) {
            words = why_it_differs(line.text, case_number(c, each->slot));
        }
        message_clear(&line);
        say(&line, words, each->text);
        put(o, "    ");
        put_wrapped(o, line.text, 4, 4);
        put_format(o, "    %s%s is ", each->kind == STEP_NUMERICAL ? "solved numerically, " : "", q->name);
    }
    put_result(o, c, each->slot, digits);
}

void put_worked_solution(output *o, const cursor *at, const style *look) {
    const case_state *c = at->c;
    const int digits = digits_for(look, FORMAT_CSV);
    worksheet s;
    worksheet_write(&s, c, true);
    put_format(o, "%s\n", at->request->schema->command->title);
    const style in_si = {.units = UNITS_SI};
    page inputs = page_for(o, at, &in_si, digits);
    page_put_inputs(&inputs, &s);
    put(o, "\nSteps, in SI\n");
    if (at->request->goal.slot != NO_SLOT) {
        put_format(
            o, "\n    The steps below were solved numerically for the %s that meets the target\n    for %s: %s is ",
            case_quantity(c, at->request->goal.slot)->name, case_quantity(c, at->request->goal.target_slot)->name,
            case_quantity(c, at->request->goal.slot)->name);
        put_result(o, c, at->request->goal.slot, digits);
    }
    size_t number = 0;
    for (const step *each = s.steps; each < s.steps + s.count; each++) {
        if (is_taken(&s, each)) {
            put_step(o, &s, each, ++number, digits);
        }
    }
}

void put_steps_as_json(output *o, const case_state *c, int digits) {
    static const char *const kinds[] = {
        [STEP_FORMULA] = "formula", [STEP_NUMERICAL] = "solved_numerically", [STEP_RULE] = "rule"};
    worksheet s;
    worksheet_write(&s, c, true);
    const char *joint = "";
    put_char(o, '[');
    for (const step *each = s.steps; each < s.steps + s.count; each++) {
        message line;
        if (!is_taken(&s, each)) {
            continue;
        }
        put_format(o, "%s\n    {\"name\": \"%s\", \"%s\": ", joint, case_quantity(c, each->slot)->name,
                   kinds[each->kind]);
        put_json_string(o, each->text);
        if (each->kind == STEP_FORMULA && write_numbers(&s, each, digits, &line)) {
            put_format(o, ", \"numbers\": \"%s\"", line.text);
        }
        put_char(o, '}');
        joint = ",";
    }
    put(o, "\n  ]");
}
