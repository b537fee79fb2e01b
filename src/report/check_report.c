#include "report/reports.h"

#include "base/number.h"
#include "case/plan.h"

#include <string.h>

static void say_verdict(const case_state *c, const claim_list *all, message *text) {
    message_clear(text);
    if (!all->miss) {
        say(text, "All your values agree, to 1%% or to the digits that you gave.");
        return;
    }
    worksheet s;
    worksheet_write(&s, c, true);
    const step *found = s.step_of[all->miss->slot];
    const char *name = case_quantity(c, all->miss->slot)->name;
    say(text, "Your %s is the first to differ", name);
    if (found && found->kind == STEP_FORMULA) {
        say(text, "; here %s = %s", name, found->text);
    }
    if (all->conventions.length > 0) {
        say(text, ". Your values agree with %s.", all->conventions.text);
    } else {
        say(text, ". No other convention explains your values; --explain shows each step.");
    }
}

static void put_claim(output *o, const case_state *c, const claim *each, int digits) {
    const quantity *q = case_quantity(c, each->slot);
    const double own = claim_own_value(c, each);
    double number = 0;
    const char *typed_unit = is_numeric(q) ? each->typed + fraction_read(each->typed, &number) : "";
    char shown[NAME_SIZE];
    (void)snprintf(shown, sizeof shown, "%s%.20s",
                   is_numeric(q) ? numeral_for_reading(own, digits).text : word_of(q, own), typed_unit);
    put_format(o, "  %-18s %14.30s %14s  %s\n", q->name, each->typed, shown,
               claim_agrees(c, each) ? "agrees" : "differs");
}

void put_check(output *o, const case_state *c, const claim_list *all, int digits) {
    put_format(o, "  %-18s %14s %14s\n", "", "yours", "fbr");
    for (const claim *each = all->at; each < all->at + all->count; each++) {
        put_claim(o, c, each, digits);
    }
    put_char(o, '\n');
    /* A line for each sentence, so that a flag is not split from its value. */
    message sentences;
    say_verdict(c, all, &sentences);
    for (char *rest = sentences.text; rest;) {
        const char *sentence = rest;
        rest = strstr(rest, ". ");
        if (rest) {
            rest[1] = '\0';
            rest += 2;
        }
        put_wrapped(o, sentence, 0, 2);
    }
}

void put_check_as_json(output *o, const case_state *c, const claim_list *all) {
    message verdict;
    say_verdict(c, all, &verdict);
    put_format(o, "{\"agrees\": %s, \"verdict\": ", all->miss ? "false" : "true");
    put_json_string(o, verdict.text);
    put_char(o, '}');
}
