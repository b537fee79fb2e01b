#include "report/network_table.h"

#include <math.h>
#include <string.h>

#include "commands/reactor/network_names.h"

static size_t slot_of(const page *p, joined_name name) {
    return schema_find_own(p->c->schema, name.text);
}

static void put_number(const page *p, size_t slot, double number) {
    put_format(p->o, " %*s", (int)p->value_width + 1, page_show(p, slot, number).number.text);
}

static void put_species(const page *p, const fbr_network_result *n) {
    static const char *const headings[] = {"in", "out", "y", "converted", "yield"};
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
    put_format(p->o, "\nSpecies, %s%s; the yield is per mole of %s fed\n  %*s", has_flow ? "in " : "per mole of feed",
               page_show(p, flow, NAN).unit, reactant, width, "");
    for (size_t i = 0; i < COUNT(headings); i++) {
        put_format(p->o, " %*s", (int)p->value_width + 1, headings[i]);
    }
    put_char(p->o, '\n');
    for (const fbr_species_result *s = n->species; s < n->species + n->species_count; s++) {
        if (!isnan(s->y)) {
            put_format(p->o, "  %-*s", width, s->species->name);
            put_number(p, flow, feed * s->y_feed);
            put_number(p, flow, feed * s->y * n->mole_ratio);
            put_number(p, pure, s->y);
            put_number(p, pure, s->conversion);
            put_number(p, pure, s->yield);
            put_char(p->o, '\n');
        }
    }
}

static void put_reactions(const page *p, const fbr_network_result *n) {
    const size_t rate = slot_of(p, name_of_reaction("rate", 0));
    const size_t heat = slot_of(p, name_of_reaction("heat", 0));
    page handy = *p;
    handy.has_handy_units = p->look->units == UNITS_SI;
    put_format(p->o, "\nReactions: the rate in the feed, in %s%s, and the heat\n", page_show(p, rate, NAN).unit,
               p->c->schema->kinetics->network.basis == FBR_RATE_PER_VOLUME ? " of solid" : "");
    for (size_t j = 0; j < n->reaction_count; j++) {
        const fbr_reaction_result *r = &n->reactions[j];
        const shown_value shown = page_show(&handy, heat, r->heat);
        const int width = (int)p->value_width + 1;
        put_format(p->o, "  %2zu %*s %*s %-9s ", j + 1, width,
                   isnan(r->rate) ? "no value" : page_show(p, rate, r->rate).number.text, width, shown.number.text,
                   isnan(r->heat) ? "" : shown.unit);
        put_wrapped(p->o, p->c->schema->kinetics->lines[j].equation, 17 + 2 * (size_t)width, 19 + 2 * (size_t)width);
    }
}

void put_network_tables(const page *p) {
    const fbr_network_result *network = case_network(p->c);
    if (network) {
        put_species(p, network);
        put_reactions(p, network);
    }
}
