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
    const size_t pure = slot_of(p, name_with("y", reactant));
    const bool has_flow = !isnan(n->molar_feed);
    const size_t flow = has_flow ? slot_of(p, name_with("flow", reactant)) : pure;
    const double feed = has_flow ? n->molar_feed : 1;
    int width = 0;
    for (size_t i = 0; i < n->species_count; i++) {
        const int own = isnan(n->species[i].y) ? 0 : (int)strlen(n->species[i].species->name);
        width = own > width ? own : width;
    }
    message heading;
    message_clear(&heading);
    say(&heading, "Species, %s%s; the yield is per mole of %s fed", has_flow ? "in " : "per mole of feed",
        page_show(p, flow, NAN).unit, reactant);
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

static void put_reactions(const page *p, const fbr_network_result *n) {
    const size_t rate_slot = slot_of(p, name_of_reaction("rate", 0));
    const size_t heat_slot = slot_of(p, name_of_reaction("heat", 0));
    const kinetics_file *file = p->c->schema->kinetics;
    page handy = *p;
    handy.has_handy_units = true;
    message heading;
    message_clear(&heading);
    say(&heading, "Reactions: the rate in the feed, in %s%s, and the heat", page_show(p, rate_slot, NAN).unit,
        file->network.basis == FBR_RATE_PER_VOLUME ? " of solid" : "");
    page_put_heading(p, heading.text);
    if (p->is_markdown) {
        put_markdown_row(p->o, (const char *const[]){"rate", "heat", "unit", "reaction"}, 4, "rrll");
    }
    for (size_t j = 0; j < n->reaction_count; j++) {
        const fbr_reaction_result *r = &n->reactions[j];
        const shown_value rate = page_show(p, rate_slot, r->rate);
        const shown_value heat = page_show(&handy, heat_slot, r->heat);
        const char *const texts[] = {isnan(r->rate) ? "no value" : rate.number.text, heat.number.text,
                                     isnan(r->heat) ? "" : heat.unit, file->lines[j].equation};
        const int width = (int)p->value_width + 1;
        if (p->is_markdown) {
            put_markdown_row(p->o, texts, COUNT(texts), NULL);
        } else {
            put_format(p->o, "  %2zu %*s %*s %-9s ", j + 1, width, texts[0], width, texts[1], texts[2]);
            put_wrapped(p->o, texts[3], 17 + 2 * (size_t)width, 19 + 2 * (size_t)width);
        }
    }
}

void put_network_tables(const page *p) {
    const fbr_network_result *network = case_network(p->c);
    if (network) {
        put_species(p, network);
        put_reactions(p, network);
    }
}
