#include "report/page.h"

#include "case/describe.h"

#include <stdlib.h>

enum { VALUE_ROOM = 5 }; /* beyond the digits: a point and an exponent */

/* The SI multiple in which a figure reads best; NULL for the plain unit. */
static const char *handy_unit(dimension d, double number) {
    static const struct {
        dimension d;
        double from, below;
        const char *unit;
    } units[] = {{LENGTH, 1e-8, 1e-3, "um"},         {LENGTH, 1e-3, 0.1, "mm"},        {MASS, 1e4, 1e10, "t"},
                 {PRESSURE, 1e4, 1e9, "kPa"},        {PRESSURE_DROP, 1e3, 1e9, "kPa"}, {POWER, 1e3, 1e6, "kW"},
                 {POWER, 1e6, 1e12, "MW"},           {HEAT_FLOW, 1e3, 1e6, "kW"},      {HEAT_FLOW, 1e6, 1e12, "MW"},
                 {MOLAR_ENERGY, 1e3, 1e9, "kJ/mol"}, {MASS_FLOW, 1e-30, 0.1, "kg/h"}};
    for (size_t i = 0; i < COUNT(units); i++) {
        if (units[i].d == d && fabs(number) >= units[i].from && fabs(number) < units[i].below) {
            return units[i].unit;
        }
    }
    return NULL;
}

shown_value page_show(const page *p, size_t slot, double number) {
    message unused;
    message_clear(&unused);
    column_heading h;
    unit u;
    const quantity *q = quantity_at(p->at->request, slot);
    (void)heading_of(p->at, p->look, q, p->has_handy_units ? handy_unit(q->dimension, number) : NULL, &h, &u, &unused);
    const double converted = unit_from_si(&u, number);
    return (shown_value){isfinite(converted) ? numeral_for_reading(converted, p->digits) : (numeral){"-"},
                         case_text(p->c, slot, number), h.unit};
}

void page_put_line(page *p, size_t slot, const char *remark) {
    const quantity *q = quantity_at(p->at->request, slot);
    const shown_value value = page_show(p, slot, case_number(p->c, slot));
    const char *text = value.text ? value.text : value.number.text;
    if (p->title) {
        message title;
        message_clear(&title);
        say_of_fluid(p->c, p->title, strlen(p->title), &title);
        put_format(p->o, "\n%s\n", title.text);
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
    say_of_fluid(p->c, q->meaning, (size_t)short_meaning_length(q), &meaning);
    if (remark) {
        say(&meaning, " (%s)", remark);
    }
    put_wrapped(p->o, meaning.text, column < margin ? margin : column + 1, margin + 2);
}

void page_put_range(const page *p, size_t slot, const char *label, double low, double high) {
    const shown_value from = page_show(p, slot, low);
    const shown_value to = page_show(p, slot, high);
    const bool is_one_unit = strcmp(from.unit, to.unit) == 0;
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

void page_put_inputs(page *p, const worksheet *s) {
    p->title = "Given";
    for (size_t slot = 0; slot < p->at->request->schema->count; slot++) {
        if (p->c->given[slot] && (!s->step_of[slot] || p->c->values[slot].basis != BASIS_SI)) {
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
            put(p->o, "  ");
            put_wrapped(p->o, case_material(p->c, slot)->reading, 2, 2);
        }
    }
    p->title = "Assumed";
    for (size_t slot = 0; slot < p->at->request->schema->count; slot++) {
        const quantity *q = quantity_at(p->at->request, slot);
        if (!p->c->given[slot] && !s->step_of[slot] && p->c->plan->used[slot] && q->kind != SWITCH &&
            case_has_value(p->c, slot)) {
            page_put_line(p, slot, NULL);
        }
    }
}

page page_for(output *o, const cursor *at, const style *look, int digits) {
    page p = {o, at, at->c, look, digits, 0, (size_t)digits + VALUE_ROOM, 0, NULL, false};
    for (size_t slot = 0; slot < p.c->schema->count; slot++) {
        const quantity *q = case_quantity(p.c, slot);
        if (!(q->traits & DETAIL) && case_has_value(p.c, slot) && (q->kind != SWITCH || p.c->given[slot])) {
            const size_t unit_width = strlen(page_show(&p, slot, NAN).unit);
            p.name_width = strlen(q->name) > p.name_width ? strlen(q->name) : p.name_width;
            p.unit_width = unit_width > p.unit_width ? unit_width : p.unit_width;
        }
    }
    return p;
}
