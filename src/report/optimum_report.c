#include "report/reports.h"

void say_active_limits(const study *s, message *text) {
    const request *r = s->at.request;
    const active_limits *held = &s->found.held;
    const size_t start = text->length;
    for (size_t i = 0; i < r->objective.bound_count; i++) {
        if (held->is_binding[i]) {
            say(text, "%s%.60s", text->length > start ? "; " : "", r->objective.bounds[i].typed);
        }
    }
    for (size_t i = 0; i < r->objective.freed_count; i++) {
        if (held->end[i] != 0) {
            say(text, "%s%s at its %s end", text->length > start ? "; " : "",
                quantity_at(r, r->objective.freed[i])->name, held->end[i] < 0 ? "low" : "high");
        }
    }
    for (warning_set rest = held->warnings; rest; rest &= rest - 1) {
        say(text, "%sthe warning %s", text->length > start ? "; " : "", warning_code(first_warning(rest)));
    }
    if (held->failure != FBR_OK) {
        say(text, "%sthe error %s", text->length > start ? "; " : "", fbr_status_code(held->failure));
    }
}

void put_optimum(output *o, const study *s) {
    const request *r = s->at.request;
    message text;
    message_clear(&text);
    say(&text, "This case has the %s %s over the range of ", r->objective.sign > 0 ? "least" : "greatest",
        quantity_at(r, r->objective.slot)->name);
    for (size_t i = 0; i < r->objective.freed_count; i++) {
        say(&text, "%s%s", list_joint(i, r->objective.freed_count, " and "),
            quantity_at(r, r->objective.freed[i])->name);
    }
    message holding;
    message_clear(&holding);
    say_active_limits(s, &holding);
    say(&text, holding.length > 0 ? ". It is held by: %s." : ". No bound holds it.%s", holding.text);
    put_wrapped(o, text.text, 0, 0);
    put_char(o, '\n');
}
