#include "report/study_report.h"

#include "report/page.h"

static bool is_fixed_input(const page *p, const study *s, size_t slot) {
    return p->c->given[slot] && !request_finds(p->at->request, slot) && s->watched.count > 1 &&
           p->at->request->settings[slot] && !p->at->request->settings[slot]->sweep.is_uncertain;
}

static void put_percentiles(const page *p, const study *s) {
    const int width = (int)p->value_width + 1;
    put_format(p->o, "\nPercentiles, from %zu draws\n  %-*s %*s %*s %*s\n",
               p->at->request->samples - s->percentiles.failed, (int)p->name_width, "", width, "5%", width, "50%",
               width, "95%");
    for (size_t i = 0; i < s->watched.count; i++) {
        if (is_fixed_input(p, s, s->watched.slots[i])) {
            continue;
        }
        put_format(p->o, "  %-*s", (int)p->name_width, quantity_at(p->at->request, s->watched.slots[i])->name);
        shown_value value;
        for (size_t level = 0; level < PERCENTILES; level++) {
            value = page_show(p, s->watched.slots[i], s->percentiles.levels[i][level]);
            if (s->watched.bases[i] != BASIS_SI) {
                value.number = numeral_for_reading(s->percentiles.levels[i][level], p->digits);
                value.unit = basis_label(s->watched.bases[i], case_quantity(p->c, s->watched.slots[i])->dimension);
            }
            put_format(p->o, " %*s", width, value.number.text);
        }
        put_format(p->o, "%s%s\n", *value.unit ? " " : "", value.unit);
    }
}

static void put_ranking(const page *p, const study *s, size_t watched) {
    const double *slopes = s->sensitivities.slopes + watched * s->sensitivities.count;
    bool is_listed[MAX_SLOTS] = {false};
    put_format(p->o, "\nSensitivity of %s: its change in %% for 1%% more of each input\n",
               quantity_at(p->at->request, s->watched.slots[watched])->name);
    for (double largest = 0;;) {
        size_t next = s->sensitivities.count;
        for (size_t i = 0; i < s->sensitivities.count; i++) {
            if (!is_listed[i] && isfinite(slopes[i]) && slopes[i] != 0 &&
                (next == s->sensitivities.count || fabs(slopes[i]) > fabs(slopes[next]))) {
                next = i;
            }
        }
        if (next == s->sensitivities.count) {
            return;
        }
        is_listed[next] = true;
        largest = fmax(largest, fabs(slopes[next]));
        const int bar = (int)round(20 * fabs(slopes[next]) / largest);
        put_format(p->o, "  %-*s %*s%s%.*s\n", (int)p->name_width,
                   quantity_at(p->at->request, s->sensitivities.inputs[next])->name, (int)p->value_width + 1,
                   numeral_of(slopes[next], p->digits < 7 ? p->digits : 7).text, bar > 0 ? "  " : "", bar,
                   slopes[next] > 0 ? "++++++++++++++++++++" : "--------------------");
    }
}

static void say_shown(const page *p, size_t slot, double number, message *text) {
    const shown_value value = page_show(p, slot, number);
    say(text, "%s%s%s", value.number.text, *value.unit ? " " : "", value.unit);
}

static void put_assumptions(output *o, const study *s, const style *look) {
    page p = page_for(o, &s->at, look, 3);
    p.has_handy_units = look->units == UNITS_SI;
    put(o, "\nThe assumptions that matter most\n");
    for (const assumption_finding *f = s->assumptions.at; f < s->assumptions.at + s->assumptions.count; f++) {
        message text;
        message_clear(&text);
        say(&text, "- The %s, %s = ", f->tried->what, case_quantity(p.c, f->input)->name);
        say_shown(&p, f->input, f->value, &text);
        say(&text, ". With %s, %s", f->tried->change,
            f->status == FBR_OK ? case_quantity(p.c, f->figure)->name : fbr_status_meaning(f->status));
        if (f->status == FBR_OK) {
            say(&text, " goes from ");
            say_shown(&p, f->figure, f->was, &text);
            say(&text, " to ");
            say_shown(&p, f->figure, f->becomes, &text);
        }
        say(&text, ".");
        put_wrapped(o, text.text, 0, 2);
    }
}

void put_assumptions_as_json(output *o, const study *s) {
    for (size_t i = 0; i < s->assumptions.count; i++) {
        const assumption_finding *f = &s->assumptions.at[i];
        put_format(o, "%s\n    {\"input\": \"%s\", \"factor\": %s, \"status\": \"%s\"",
                   i == 0 ? ",\n  \"assumptions\": [" : ",", case_quantity(s->at.c, f->input)->name,
                   numeral_exact(f->tried->factor).text, fbr_status_code(f->status));
        if (f->status == FBR_OK) {
            put_format(o, ", \"result\": \"%s\", \"from\": %s, \"to\": %s", case_quantity(s->at.c, f->figure)->name,
                       numeral_exact(f->was).text, numeral_exact(f->becomes).text);
        }
        put(o, i + 1 == s->assumptions.count ? "}\n  ]" : "}");
    }
}
void put_study(output *o, const study *s, const style *look) {
    if (s->assumptions.count > 0 && !look->explains && !s->at.request->claims) {
        put_assumptions(o, s, look);
    }
    const bool is_uncertain = s->at.request->uncertain_count > 0;
    if (!is_uncertain && s->sensitivities.count == 0) {
        return;
    }
    const page p = page_for(o, &s->at, look, digits_for(look, FORMAT_TEXT));
    if (is_uncertain) {
        put_percentiles(&p, s);
    }
    for (size_t i = 0; s->sensitivities.count > 0 && i < s->watched.count; i++) {
        if (!p.c->given[s->watched.slots[i]] || s->watched.count == 1) {
            put_ranking(&p, s, i);
        }
    }
}
