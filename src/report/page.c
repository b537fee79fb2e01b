#include "report/page.h"

#include "case/evaluate.h"

#include <stdlib.h>

enum { VALUE_ROOM = 5 }; /* beyond the digits: a point and an exponent */

shown_value page_show(const page *p, size_t slot, double number) {
    return page_show_like(p, slot, number, number);
}

shown_value page_show_like(const page *p, size_t slot, double number, double like) {
    message unused;
    message_clear(&unused);
    column_heading h;
    unit u;
    const quantity *q = quantity_at(p->at->request, slot);
    const char *handy = handy_unit(p->look->units, ON_SHEET, q->dimension, q->traits & OF_GRAIN, like);
    (void)heading_of(p->at, p->look, q, p->has_handy_units ? handy : NULL, &h, &u, &unused);
    const double converted = unit_from_si(&u, number);
    const bool is_count = (q->kind == WHOLE || (q->traits & COUNTED)) && number >= 1 && number < 1e9;
    const numeral shown = is_count ? numeral_for_reading(round(number), 9) : numeral_for_reading(converted, p->digits);
    return (shown_value){isfinite(converted) ? shown : (numeral){"-"}, case_text(p->c, slot, number), h.unit};
}

void page_put_heading(const page *p, const char *heading) {
    message words;
    message_clear(&words);
    say_of_fluid(p->c, heading, strlen(heading), &words);
    put_format(p->o, p->is_markdown ? "\n## %s\n\n" : "\n%s\n", words.text);
}

void page_put_words(const page *p, const char *words) {
    if (p->is_markdown) {
        put_markdown_text(p->o, words);
        put_char(p->o, '\n');
    } else {
        put_wrapped(p->o, words, 0, *words == '-' ? 2 : 0);
    }
}

void page_start_table(const page *p) {
    if (p->is_markdown) {
        put_markdown_row(p->o, (const char *const[]){"name", "value", "unit", "meaning"}, 4, "lrll");
    }
}

static void put_title(page *p) {
    if (p->title) {
        page_put_heading(p, p->title);
        page_start_table(p);
    }
    p->title = NULL;
}

/* A brief report leaves out a remark that would take another line. */
static void say_meaning(const page *p, const quantity *q, const char *remark, size_t room, message *meaning) {
    message_clear(meaning);
    say_of_fluid(p->c, q->meaning, (size_t)short_meaning_length(q), meaning);
    if (remark && !(p->is_brief && meaning->length + strlen(remark) + 3 > room)) {
        say(meaning, " (%s)", remark);
    }
}

void page_put_line(page *p, size_t slot, const char *remark) {
    const quantity *q = quantity_at(p->at->request, slot);
    const shown_value value = page_show(p, slot, case_number(p->c, slot));
    const char *text = value.text ? value.text : value.number.text;
    message meaning;
    put_title(p);
    if (p->is_markdown) {
        say_meaning(p, q, remark, sizeof meaning.text, &meaning);
        put_markdown_row(p->o, (const char *const[]){q->name, text, value.unit, meaning.text}, 4, NULL);
        return;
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
    say_meaning(p, q, remark, margin < PAGE_WIDTH ? PAGE_WIDTH - margin : 0, &meaning);
    put_wrapped(p->o, meaning.text, column < margin ? margin : column + 1, margin + 2);
}

void page_put_range(const page *p, size_t slot, const char *label, double low, double high) {
    const shown_value from = page_show(p, slot, low);
    const shown_value to = page_show(p, slot, high);
    const bool is_one_unit = strcmp(from.unit, to.unit) == 0;
    if (p->is_markdown) {
        char span[3 * NUMBER_SIZE];
        const double own = case_number(p->c, slot); /* the row above sets the unit */
        const shown_value end = page_show_like(p, slot, high, own);
        (void)snprintf(span, sizeof span, "%s to %s", page_show_like(p, slot, low, own).number.text, end.number.text);
        put_markdown_row(p->o, (const char *const[]){"", span, end.unit, label}, 4, NULL);
        return;
    }
    put_format(p->o, "      %s: %s%s%s to %s%s%s\n", label, from.number.text, is_one_unit ? "" : " ",
               is_one_unit ? "" : from.unit, to.number.text, *to.unit ? " " : "", to.unit);
}
/* A number as it was typed, if the line would not show that anyway; else NULL. */
static const char *typed_form(const page *p, size_t slot, char typed[NAME_SIZE]) {
    const setting *s = p->at->request->settings[slot];
    if (!s || !is_numeric(case_quantity(p->c, slot))) {
        return NULL;
    }
    double number = NAN;
    (void)number_read(s->typed, &number);
    const shown_value own = page_show(p, slot, case_number(p->c, slot));
    const bool is_shown = strtod(own.number.text, NULL) == number && !s->sweep.is_uncertain;
    const bool has_usual_unit = *s->usual_unit && !*s->sweep.unit_text;
    (void)snprintf(typed, NAME_SIZE, "%.40s%s%.20s", s->typed, has_usual_unit ? " " : "",
                   has_usual_unit ? s->usual_unit : "");
    return is_shown ? NULL : typed;
}

const char *page_how_found(const page *p, size_t slot) {
    return slot == p->at->request->goal.slot ? "solved for" : "at the optimum";
}

void page_put_inputs(page *p, const worksheet *s, const bool *is_wanted) {
    p->title = "Given";
    for (size_t slot = 0; slot < p->at->request->schema->count; slot++) {
        if (p->c->given[slot] && (!is_wanted || is_wanted[slot]) &&
            (!s->step_of[slot] || p->c->values[slot].basis != BASIS_SI)) {
            const char *remark = request_finds(p->at->request, slot)
                                     ? page_how_found(p, slot)
                                     : (quantity_at(p->at->request, slot)->traits & PINNED ? "pinned" : NULL);
            char typed[NAME_SIZE];
            remark = remark ? remark : typed_form(p, slot, typed);
            page_put_line(p, slot, s->plan.used[slot] || s->step_of[slot] ? remark : "unused");
        }
    }
    for (size_t slot = 0; slot < p->c->schema->count; slot++) {
        if (p->c->given[slot] && is_text(case_quantity(p->c, slot)) && case_material(p->c, slot)->reading) {
            if (p->is_markdown) {
                put_char(p->o, '\n');
                page_put_words(p, case_material(p->c, slot)->reading);
            } else {
                put_spaces(p->o, 2);
                put_wrapped(p->o, case_material(p->c, slot)->reading, 2, 2);
            }
        }
    }
    p->title = "Assumed";
    for (size_t slot = 0; slot < p->at->request->schema->count; slot++) {
        const quantity *q = quantity_at(p->at->request, slot);
        if (!p->c->given[slot] && !s->step_of[slot] && p->c->plan->used[slot] && q->kind != SWITCH &&
            case_has_value(p->c, slot) && (!is_wanted || is_wanted[slot])) {
            page_put_line(p, slot, NULL);
        }
    }
}

static page measured(page p) {
    for (size_t slot = 0; slot < p.c->schema->count; slot++) {
        const quantity *q = case_quantity(p.c, slot);
        if (!(q->traits & DETAIL) && case_has_value(p.c, slot) && (q->kind != SWITCH || p.c->given[slot])) {
            const size_t unit_width = strlen(page_show(&p, slot, case_number(p.c, slot)).unit);
            p.name_width = strlen(q->name) > p.name_width ? strlen(q->name) : p.name_width;
            p.unit_width = unit_width > p.unit_width ? unit_width : p.unit_width;
        }
    }
    return p;
}

page page_for(output *o, const cursor *at, const style *look, int digits) {
    const bool is_handy = look->units == UNITS_US || at->c->schema->command->summary;
    return measured((page){o, at, at->c, look, digits, 0, (size_t)digits + VALUE_ROOM, 0, NULL, is_handy,
                           look->format == FORMAT_MARKDOWN, false});
}

page page_in_si(output *o, const cursor *at, int digits) {
    static const style in_si = {.units = UNITS_SI};
    return measured((page){o, at, at->c, &in_si, digits, 0, (size_t)digits + VALUE_ROOM, 0, NULL, false, false, false});
}
