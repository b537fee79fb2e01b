#include "report/reports.h"

#include "case/evaluate.h"
#include "case/plan.h"
#include "commands/words.h"
#include "report/page.h"
#include "units/arithmetic.h"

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
/* With --get, only the steps that lead to those results. */
static void find_wanted(const worksheet *s, bool is_wanted[MAX_SLOTS + 1]) {
    for (size_t slot = 0; slot < MAX_SLOTS; slot++) {
        is_wanted[slot] = s->c->asked_count == 0 || s->c->is_asked[slot];
    }
    is_wanted[NO_SLOT] = false;
    worksheet_trace(s, is_wanted);
}

static bool is_taken(const worksheet *s, const bool *is_wanted, const step *each) {
    return is_wanted[each->slot] && s->plan.available[each->slot] && case_has_value(s->c, each->slot);
}

static void put_result(output *o, const case_state *c, size_t slot, int digits) {
    const quantity *q = case_quantity(c, slot);
    const double number = case_number(c, slot);
    const bool is_of_other_order = dimension_follows_order(q->dimension) && case_order(c) != 1;
    const char *si = is_of_other_order ? "" : unit_label(q->dimension, UNITS_SI);
    const char *text = case_text(c, slot, number);
    if (text && strlen(text) > PAGE_WIDTH / 2) {
        put_format(o, "a list, which --get %s prints\n", q->name);
        return;
    }
    put_plain(o, text ? text : numeral_of(number, digits).text);
    put_format(o, "%s%s\n", *si ? " " : "", si);
}

static void put_step(output *o, const worksheet *s, const step *each, size_t number, int digits) {
    const case_state *c = s->c;
    const quantity *q = case_quantity(c, each->slot);
    const int indent = (int)strlen(q->name) + 5;
    message line;
    message_clear(&line);
    say_of_fluid(c, q->meaning, (size_t)short_meaning_length(q), &line);
    say(&line, " (%s)", source_of(q->name, each->source));
    put_format(o, "\n%2zu. ", number);
    put_wrapped(o, line.text, 4, 4);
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

static void put_answer(output *o, const case_state *c, size_t slot, int digits) {
    if (case_has_value(c, slot)) {
        put_format(o, "  %s is ", case_quantity(c, slot)->name);
        put_result(o, c, slot, digits);
    }
}

static void put_answers(output *o, const cursor *at, int digits) {
    const case_state *c = at->c;
    const char *names = c->asked_count > 0 ? "" : request_headline(at->request);
    put(o, "\nAnswers\n");
    for (size_t slot = 0; slot < c->schema->count; slot++) {
        if (c->is_asked[slot] || (request_finds(at->request, slot) && !list_has(names, case_quantity(c, slot)->name))) {
            put_answer(o, c, slot, digits);
        }
    }
    for (char name[NAME_SIZE]; next_word(&names, name);) {
        put_answer(o, c, schema_find(c->schema, name), digits);
    }
}
void put_worked_solution(output *o, const cursor *at, const style *look) {
    const case_state *c = at->c;
    const int digits = digits_for(look, FORMAT_CSV);
    worksheet s;
    worksheet_write(&s, c, true);
    bool is_wanted[MAX_SLOTS + 1];
    find_wanted(&s, is_wanted);
    put_format(o, "%s\n", at->request->schema->command->title);
    page inputs = page_in_si(o, at, digits);
    page_put_inputs(&inputs, &s, c->asked_count > 0 ? is_wanted : NULL);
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
        if (is_taken(&s, is_wanted, each)) {
            put_step(o, &s, each, ++number, digits);
        }
    }
    put_answers(o, at, digits);
}

void put_steps_as_json(output *o, const case_state *c, int digits) {
    static const char *const kinds[] = {
        [STEP_FORMULA] = "formula", [STEP_NUMERICAL] = "solved_numerically", [STEP_RULE] = "rule"};
    worksheet s;
    worksheet_write(&s, c, true);
    bool is_wanted[MAX_SLOTS + 1];
    find_wanted(&s, is_wanted);
    const char *joint = "";
    put_char(o, '[');
    for (const step *each = s.steps; each < s.steps + s.count; each++) {
        message line;
        if (!is_taken(&s, is_wanted, each)) {
            continue;
        }
        put_format(o, "%s\n    {\"name\": \"%s\", \"%s\": ", joint, case_quantity(c, each->slot)->name,
                   kinds[each->kind]);
        put_json_string(o, each->text);
        if (each->kind == STEP_FORMULA && write_numbers(&s, each, digits, &line)) {
            put_format(o, ", \"numbers\": \"%s\"", line.text);
        }
        put(o, ", \"source\": ");
        put_json_string(o, source_of(case_quantity(c, each->slot)->name, each->source));
        put_char(o, '}');
        joint = ",";
    }
    put(o, "\n  ]");
}
