#include "case/evaluate.h"

#include "case/plan.h"

#include <string.h>

void say_quantity(const case_state *c, size_t slot, double number, message *text) {
    const quantity *q = c->schema->at[slot].q;
    const char *word = case_text(c, slot, number);
    say(text, "%s = %.60s", q->name, word ? word : "");
    if (!word) {
        say_measure(q, number, text);
    }
}

bool say_named(const case_state *c, const char *name, const char *joint, message *text) {
    const size_t slot = schema_find(c->schema, name);
    if (slot == NO_SLOT) {
        return false;
    }
    const double number = case_number(c, slot);
    if (!isfinite(number) && !case_text(c, slot, number)) {
        return false;
    }
    say(text, "%s", joint);
    say_quantity(c, slot, number, text);
    return true;
}

void say_template(const case_state *c, const char *template, message *text) {
    while (*template) {
        const size_t length = *template == '{' ? strcspn(template, "}") + 1 : strcspn(template, "{");
        char name[NAME_SIZE];
        (void)copy_text(name, sizeof name, template + 1, length > 2 ? length - 2 : 0);
        if (*template != '{') {
            say(text, "%.*s", (int)length, template);
        } else if (!say_named(c, name, "", text)) {
            say(text, "%s", name);
        }
        template += length;
    }
}

bool describe_lack(const case_state *c, size_t slot, message *text) {
    worksheet s;
    worksheet_write(&s, c, slot != NO_SLOT && c->plan && case_is_solved(c) && c->result.diagnosis.reason);
    if (s.plan.fault) {
        return REFUSE(text, "fbr %s has a fault of its own: %s; please report it", c->schema->command->name,
                      s.plan.fault);
    }
    message inputs;
    message_clear(&inputs);
    const size_t count = say_missing(&s, slot, &inputs);
    if (slot == NO_SLOT) {
        return REFUSE(text, "%s needs %zu more input%s:%s", c->schema->command->name, count, count == 1 ? "" : "s",
                      inputs.text);
    }
    const quantity *q = c->schema->at[slot].q;
    if (s.plan.is_dropped[slot]) {
        return REFUSE(text, "%s plays no part in this case of %s; fbr bed gives it", q->name, c->schema->command->name);
    }
    if (count > 0) {
        return REFUSE(text, "%s cannot be found without:%s", q->name, inputs.text);
    }
    if (s.plan.available[slot]) {
        return FAIL(text, EXIT_NO_SOLUTION, "%s has no value for these inputs; leave it out", q->name);
    }
    if (is_input(q)) {
        return REFUSE(text, "%s is not given, and does not follow from the other inputs; give %s", q->name,
                      q->supply ? q->supply : flag_of(q->name).text);
    }
    return REFUSE(text, "%s does not apply with the chosen model and options; --get all lists what does", q->name);
}

void describe_unused(const case_state *c, size_t slot, message *text) {
    worksheet s;
    worksheet_write(&s, c, false);
    say_unused(&s, slot, text);
}

void say_of_fluid(const case_state *c, const char *words, size_t length, message *text) {
    const char *gas = starts_with(words, "Gas") ? words : strstr(words, " gas");
    gas = gas && *gas == ' ' ? gas + 1 : gas;
    if (gas && gas + 3 <= words + length && !is_letter(gas[3]) && case_is_liquid(c)) {
        say(text, "%.*s%s", (int)(gas - words), words, *gas == 'G' ? "Liquid" : "liquid");
        length -= (size_t)(gas + 3 - words);
        words = gas + 3;
    }
    say(text, "%.*s", (int)length, words);
}
