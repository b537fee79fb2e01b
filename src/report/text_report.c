#include "report/text_report.h"

#include "case/missing.h"
#include "case/plan.h"
#include "report/page.h"

static const char *remark_for(const page *p, const worksheet *s, size_t slot) {
    if (request_finds(p->at->request, slot)) {
        return page_how_found(p, slot);
    }
    if (p->c->given[slot] && !s->step_of[slot]) {
        return "given";
    }
    return s->step_of[slot] ? s->step_of[slot]->source : NULL;
}

static void put_leading(page *p, const worksheet *s, size_t slot, bool is_shown[MAX_SLOTS]) {
    if (is_shown[slot]) {
        return;
    }
    if (case_has_value(p->c, slot)) {
        page_put_line(p, slot, remark_for(p, s, slot));
        is_shown[slot] = true;
    } else if (!p->c->schema->command->summary && s->step_of[slot] && !s->plan.available[slot]) {
        message lack;
        message_clear(&lack);
        say_missing_flags(s, slot, &lack);
        put_format(p->o, "  %-*s ", (int)p->name_width, case_quantity(p->c, slot)->name);
        put_wrapped(p->o, lack.text, p->name_width + 3, p->name_width + 3);
    }
}

static void put_headline(page *p, const worksheet *s, bool is_shown[MAX_SLOTS]) {
    const request *r = p->at->request;
    const char *names = r->schema->command->summary ? r->schema->command->summary : request_headline(r);
    char name[NAME_SIZE];
    put_format(p->o, "%s\n\n", r->schema->command->title);
    for (const char *rest = names; next_word(&rest, name);) {
        p->name_width = strlen(name) > p->name_width ? strlen(name) : p->name_width;
    }
    for (size_t i = 0; request_unknown(r, i) != NO_SLOT; i++) {
        put_leading(p, s, request_unknown(r, i), is_shown);
    }
    for (size_t i = 0; request_criterion(r, i) != NO_SLOT; i++) {
        put_leading(p, s, request_criterion(r, i), is_shown);
    }
    while (next_word(&names, name)) {
        put_leading(p, s, schema_find(r->schema, name), is_shown);
    }
}

/* A verdict may have several lines, and those that start with a dash are the items of a list. */
static void put_verdict(output *o, const case_state *c) {
    message verdict;
    message_clear(&verdict);
    if (c->schema->command->verdict) {
        c->schema->command->verdict(&c->input, &c->result, &verdict);
    }
    put(o, verdict.length > 0 ? "\n" : "");
    for (char *rest = verdict.length > 0 ? verdict.text : NULL; rest;) {
        const char *line = next_item(&rest, '\n');
        put_wrapped(o, line, 0, *line == '-' ? 2 : 0);
    }
}

void put_report(output *o, const cursor *at, const style *look) {
    page whole = page_for(o, at, look, digits_for(look, FORMAT_TEXT));
    page *p = &whole;
    const bool is_datasheet = p->c->schema->command->summary != NULL;
    p->has_handy_units = is_datasheet && look->units == UNITS_SI;
    worksheet s;
    worksheet_write(&s, p->c, true);
    bool is_shown[MAX_SLOTS] = {false};
    put_headline(p, &s, is_shown);
    const char *group = "";
    for (size_t slot = 0; slot < p->at->request->schema->count; slot++) {
        const slot_entry *e = &p->at->request->schema->at[slot];
        if (s.step_of[slot] && !p->c->given[slot] && (is_datasheet || !is_shown[slot]) && !(e->q->traits & DETAIL) &&
            !s.step_of[slot]->is_detail && case_has_value(p->c, slot)) {
            p->title = strcmp(group, e->group) != 0 ? e->group : NULL;
            group = e->group;
            page_put_line(p, slot, s.step_of[slot]->source);
        }
    }
    if (!is_datasheet) {
        put_verdict(o, p->c);
    }
    page_put_inputs(p, &s);
    if (is_datasheet) {
        put_verdict(o, p->c);
    }
}
