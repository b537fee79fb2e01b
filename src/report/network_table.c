#include "report/reports.h"

#include <math.h>
#include <string.h>

#include "commands/reactor/reactor.h"

static size_t slot_of(const page *p, joined_name name) {
    return schema_find_own(p->c->schema, name.text);
}

enum { SPECIES_COLUMNS = 6 };

static void put_species_row(const page *p, const char *const texts[SPECIES_COLUMNS], int name_width, bool is_header) {
    if (p->is_markdown) {
        put_markdown_row(p->o, texts, SPECIES_COLUMNS, is_header ? "lrrrrr" : NULL);
        return;
    }
    put_format(p->o, "  %-*s", name_width, texts[0]);
    for (size_t i = 1; i < SPECIES_COLUMNS; i++) {
        put_format(p->o, " %*s", (int)p->value_width + 1, texts[i]);
    }
    put_char(p->o, '\n');
}

static void put_species(const page *p, const fbr_network_result *n) {
    const char *reactant = n->species[n->reactant].species->name;
    const size_t pure = schema_find_own(p->c->schema, "mole_ratio");
    const bool has_flow = !isnan(n->molar_feed);
    const size_t flow = has_flow ? schema_find_own(p->c->schema, "feed_a") : pure;
    const double feed = has_flow ? n->molar_feed : 1;
    int width = 0;
    for (size_t i = 0; i < n->species_count; i++) {
        const int own = isnan(n->species[i].y) ? 0 : (int)strlen(n->species[i].species->name);
        width = own > width ? own : width;
    }
    message heading;
    message_clear(&heading);
    say(&heading, "%s, %s%s; the yield is per mole of %s fed", p->c->schema->kinetics->has_solids ? "Gases" : "Species",
        has_flow ? "in " : "per mole of feed", page_show(p, flow, NAN).unit, reactant);
    page_put_heading(p, heading.text);
    put_species_row(p, (const char *const[]){"", "in", "out", "y", "converted", "yield"}, width, true);
    for (const fbr_species_result *s = n->species; s < n->species + n->species_count; s++) {
        const shown_value v[] = {page_show(p, flow, feed * s->y_feed), page_show(p, flow, feed * s->y * n->mole_ratio),
                                 page_show(p, pure, s->y), page_show(p, pure, s->conversion),
                                 page_show(p, pure, s->yield)};
        if (!isnan(s->y)) {
            put_species_row(p,
                            (const char *const[]){s->species->name, v[0].number.text, v[1].number.text,
                                                  v[2].number.text, v[3].number.text, v[4].number.text},
                            width, false);
        }
    }
}

/* A process engineer's figures for solids are by the hour. */
static void put_solids(const page *p, const fbr_reactor_result *r, double fed) {
    const fbr_network_result *n = &r->network;
    const bool is_us = p->look->units == UNITS_US;
    const double per_hour = 3600 / (is_us ? 0.45359237 : 1);
    const size_t pure = schema_find_own(p->c->schema, "mole_ratio");
    double rest = fed;
    int width = (int)strlen("inert");
    for (size_t i = 0; i < n->species_count; i++) {
        const int own = n->species[i].species->is_solid ? (int)strlen(n->species[i].species->name) : 0;
        width = own > width ? own : width;
    }
    page_put_heading(p, is_us ? "Solids, in lb/h" : "Solids, in kg/h");
    put_species_row(p, (const char *const[]){"", "in", "out", "w", "converted", "yield"}, width, true);
    for (size_t i = 0; i < n->species_count + 2; i++) {
        const fbr_species_result *s = &n->species[i < n->species_count ? i : 0];
        const double mass = s->species->molar_mass;
        const char *name = s->species->name;
        double row[] = {s->feed * mass, s->flow * mass, s->w, s->conversion, s->yield};
        if (i >= n->species_count) {
            const bool is_total = i > n->species_count;
            name = is_total ? "total" : "inert";
            row[0] = is_total ? fed : rest;
            row[1] = is_total ? r->discharge : rest;
            row[2] = row[1] / r->discharge;
            row[3] = row[4] = NAN;
        }
        if (i < n->species_count ? s->species->is_solid : i > n->species_count || rest > 1e-9 * fed) {
            rest -= i < n->species_count ? row[0] : 0;
            const shown_value v[] = {page_show(p, pure, per_hour * row[0]), page_show(p, pure, per_hour * row[1]),
                                     page_show(p, pure, row[2]), page_show(p, pure, row[3]),
                                     page_show(p, pure, row[4])};
            put_species_row(p,
                            (const char *const[]){name, v[0].number.text, v[1].number.text, v[2].number.text,
                                                  v[3].number.text, v[4].number.text},
                            width, false);
        }
    }
}

static void put_reactions(const page *p, const fbr_network_result *n) {
    static const char *const bases[] = {[FBR_OF_MASS] = "", [FBR_OF_SOLID] = " of solid", [FBR_OF_GAS] = " of gas"};
    const kinetics_file *file = p->c->schema->kinetics;
    page handy = *p;
    handy.has_handy_units = true;
    page_put_heading(p, "Reactions: the rate in the feed, and the heat");
    if (p->is_markdown) {
        put_markdown_row(p->o, (const char *const[]){"reaction", "rate", "heat"}, 3, "lrr");
    }
    for (size_t j = 0; j < n->reaction_count; j++) {
        const fbr_reaction_result *r = &n->reactions[j];
        const fbr_rate_kind kind = file->reactions[j].kind;
        const shown_value rate = page_show(p, slot_of(p, name_of_reaction("rate", j)), r->rate);
        const shown_value heat = page_show(&handy, slot_of(p, name_of_reaction("heat", j)), r->heat);
        char texts[2][3 * NAME_SIZE] = {"no value", ""};
        if (kind == FBR_AT_INLET) {
            (void)snprintf(texts[0], sizeof *texts, "%.60s, at the inlet", file->lines[j].law);
        } else if (!isnan(r->rate)) {
            (void)snprintf(texts[0], sizeof *texts, "%s %.20s%s", rate.number.text, rate.unit, bases[kind]);
        }
        if (!isnan(r->heat)) {
            (void)snprintf(texts[1], sizeof *texts, "%s %.20s", heat.number.text, heat.unit);
        }
        if (p->is_markdown) {
            put_markdown_row(p->o, (const char *const[]){file->lines[j].equation, texts[0], texts[1]}, 3, NULL);
        } else {
            put_format(p->o, "  %2zu  ", j + 1);
            put_wrapped(p->o, file->lines[j].equation, 6, 8);
            put_format(p->o, "        %s%s%s\n", texts[0], *texts[1] ? "; " : "", texts[1]);
        }
    }
}

/* What comes in on the left, and what goes out on the right, so that the two add up alike. */
static void put_heat(const page *p, const fbr_reactor_input *in, const fbr_heat_balance *h) {
    const size_t slot = schema_find_own(p->c->schema, "heat_made");
    page handy = *p;
    handy.has_handy_units = true;
    const struct {
        const char *name;
        double given_off;
    } terms[] = {{"reactions", h->heat_made},
                 {"warming the gas", -h->heat_to_gas},
                 {"warming the solids", -h->heat_to_solids},
                 {"loss", -in->heat_loss},
                 {h->duty > 0 ? "cooling" : "heating", -h->duty}};
    double total = 0;
    char heading[NAME_SIZE];
    for (size_t i = 0; i < COUNT(terms); i++) {
        total += terms[i].given_off > 0 ? terms[i].given_off : 0;
    }
    (void)snprintf(heading, sizeof heading, "Heat balance, in %.20s", page_show(&handy, slot, total).unit);
    page_put_heading(p, heading);
    for (size_t i = 0; i < COUNT(terms) + 2; i++) {
        const bool is_term = i > 0 && i <= COUNT(terms);
        const double heat = is_term ? terms[i - 1].given_off : total;
        const shown_value v = page_show_like(&handy, slot, fabs(heat), total);
        const char *const header[] = {"", "in", "out"};
        const char *const row[] = {is_term ? terms[i - 1].name : "total", heat > 0 ? v.number.text : "",
                                   heat < 0 || !is_term ? v.number.text : ""};
        const char *const *texts = i == 0 ? header : row;
        if (is_term && !(fabs(heat) > 1e-9 * total)) {
            continue;
        }
        if (p->is_markdown) {
            put_markdown_row(p->o, texts, 3, i == 0 ? "lrr" : NULL);
        } else {
            put_format(p->o, *texts[2] ? "  %-18s %10s %10s\n" : "  %-18s %10s%s\n", texts[0], texts[1], texts[2]);
        }
    }
}

void put_network_tables(const page *p) {
    const fbr_reactor_result *r = case_network(p->c);
    if (!r) {
        return;
    }
    const size_t circulation = schema_find_own(p->c->schema, "circulation");
    const bool has_own_feed = schema_find_own(p->c->schema, "feed_rate") != NO_SLOT;
    put_species(p, &r->network);
    if (!isnan(r->discharge)) {
        put_solids(p, r, has_own_feed ? fmax(case_reactor(p->c)->solids.feed_rate, 0) : case_number(p->c, circulation));
    }

    if (!isnan(r->heat.duty) && (!isnan(r->discharge) || !isnan(r->heat.heat_to_solids))) {
        put_heat(p, case_reactor(p->c), &r->heat);
    }
}

void put_kinetics(const page *p) {
    const fbr_reactor_result *r = case_network(p->c);
    if (!r) {
        return;
    }
    put_reactions(p, &r->network);
    if (p->is_markdown && !p->is_brief) {
        page_put_heading(p, "The kinetics file, as typed");
        for (const typed_line *line = p->c->schema->kinetics->typed; line; line = line->next) {
            put_spaces(p->o, 4); /* a block of code, which no text can close */
            put_plain(p->o, line->text);
            put_char(p->o, '\n');
        }
    }
}
