#include "report/reports.h"

#include "report/page.h"

enum { BRIEF_RANKS = 4 };
static bool is_fixed_input(const page *p, const study *s, size_t slot) {
    return p->c->given[slot] && !request_finds(p->at->request, slot) && s->watched.count > 1 &&
           p->at->request->settings[slot] && !p->at->request->settings[slot]->sweep.is_uncertain;
}

static void put_percentile_row(const page *p, const char *const texts[PERCENTILES + 2], bool is_header) {
    const int width = (int)p->value_width + 1;
    if (p->is_markdown) {
        put_markdown_row(p->o, texts, PERCENTILES + 2, is_header ? "lrrrl" : NULL);
    } else {
        put_format(p->o, "  %-*s %*s %*s %*s%s%s\n", (int)p->name_width, texts[0], width, texts[1], width, texts[2],
                   width, texts[3], *texts[4] ? " " : "", texts[4]);
    }
}

static void put_percentiles(const page *p, const study *s) {
    char heading[NAME_SIZE];
    (void)snprintf(heading, sizeof heading, "Percentiles, from %zu draws",
                   p->at->request->samples - s->percentiles.failed);
    page_put_heading(p, heading);
    put_percentile_row(p, (const char *const[]){"", "5%", "50%", "95%", ""}, true);
    for (size_t i = 0; i < s->watched.count; i++) {
        const size_t slot = s->watched.slots[i];
        const double *levels = s->percentiles.levels[i];
        shown_value v[PERCENTILES];
        for (size_t level = 0; level < PERCENTILES; level++) {
            v[level] = page_show_like(p, slot, levels[level], levels[1]);
            if (s->watched.bases[i] != BASIS_SI) {
                v[level].number = numeral_for_reading(levels[level], p->digits);
                v[level].unit = basis_label(s->watched.bases[i], case_quantity(p->c, slot)->dimension);
            }
        }
        if (!is_fixed_input(p, s, slot)) {
            put_percentile_row(p,
                               (const char *const[]){case_quantity(p->c, slot)->name, v[0].number.text,
                                                     v[1].number.text, v[2].number.text, v[0].unit},
                               false);
        }
    }
}

static void put_ranking(const page *p, const study *s, size_t watched) {
    const double *slopes = s->sensitivities.slopes + watched * s->sensitivities.count;
    bool is_listed[MAX_SLOTS] = {false};
    message heading;
    message_clear(&heading);
    say(&heading, "Sensitivity of %s: its change in %% for 1%% more of each input",
        quantity_at(p->at->request, s->watched.slots[watched])->name);
    page_put_heading(p, heading.text);
    if (p->is_markdown) {
        put_markdown_row(p->o, (const char *const[]){"input", "sensitivity"}, 2, "lr");
    }
    double largest = 0;
    for (size_t rank = 0; !p->is_brief || rank < BRIEF_RANKS; rank++) {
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
        const char *name = quantity_at(p->at->request, s->sensitivities.inputs[next])->name;
        const numeral slope = numeral_of(slopes[next], p->digits < 7 ? p->digits : 7);
        if (p->is_markdown) {
            put_markdown_row(p->o, (const char *const[]){name, slope.text}, 2, NULL);
        } else {
            put_format(p->o, "  %-*s %*s%s%.*s\n", (int)p->name_width, name, (int)p->value_width + 1, slope.text,
                       bar > 0 ? " " : "", bar, slopes[next] > 0 ? "++++++++++++++++++++" : "--------------------");
        }
    }
}

static void say_shown(const page *p, size_t slot, double number, message *text) {
    const shown_value value = page_show(p, slot, number);
    say(text, "%s%s%s", value.number.text, *value.unit ? " " : "", value.unit);
}

static void put_assumptions(output *o, const study *s, const style *look) {
    page p = page_for(o, &s->at, look, 3);
    page_put_heading(&p, "The assumptions that matter most");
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
        page_put_words(&p, text.text);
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
    const bool is_brief = look->is_brief && !look->get && !look->explains && !s->at.request->claims;
    if (s->assumptions.count > 0 && !look->explains && !s->at.request->claims && !is_brief) {
        put_assumptions(o, s, look);
    }
    const bool is_uncertain = s->at.request->uncertain_count > 0;
    if (!is_uncertain && s->sensitivities.count == 0) {
        return;
    }
    page p = page_for(o, &s->at, look, digits_for(look, FORMAT_TEXT));
    p.is_brief = is_brief;
    if (is_uncertain && !is_brief) {
        put_percentiles(&p, s);
    }
    for (size_t i = 0; s->sensitivities.count > 0 && i < s->watched.count; i++) {
        if (!p.c->given[s->watched.slots[i]] || s->watched.count == 1) {
            put_ranking(&p, s, i);
        }
    }
}
