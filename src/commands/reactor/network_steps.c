/* The steps of a kinetics file. */
#include "commands/reactor/reactor.h"

#include "commands/shared.h"
#include "commands/words.h"
#include "core/reactor/reactor.h"

/* All that the file and its feed bring. */
static void needs_feed(worksheet *s, const kinetics_file *f) {
    also_needs(s, "kinetics gas temperature pressure");
    bool has_composition = false;
    for (size_t i = 0; i < f->constant_count; i++) {
        also_needs(s, f->constants[i].is_used ? name_with("kin", f->constants[i].name).text : "");
    }
    for (size_t i = 0; i < f->network.species_count; i++) {
        const joined_name share = name_with(f->species[i]->is_solid ? "w0" : "y0", f->symbols[i]);
        if (given(s, share.text)) {
            also_needs(s, share.text);
            has_composition = has_composition || f->species[i]->is_solid;
        }
    }
    if (f->has_solids && (has_composition || given(s, "feed_rate")) && !known(s, "solids_flux")) {
        also_needs(s, "feed_rate flow");
    }
}

void inlet_steps(worksheet *s) {
    static const substitution at_bottom[] = {{"u_0", "u_bottom"}, {0}};
    const kinetics_file *f = kinetics_of(s);
    if (f && fbr_has_kind(&f->network, FBR_AT_INLET)) {
        rule(s, "u_bottom", "u_0",
             "u_0 times the moles of gas after the reactions at the inlet, over those that are fed");
        needs_feed(s, f);
        substitute_names(s, at_bottom);
    }
}

void rate_steps(worksheet *s) {
    const kinetics_file *f = kinetics_of(s);
    uses(s, "reactant product");
    bool is_first = true;
    for (size_t j = 0; j < f->network.reaction_count; j++) {
        const fbr_rate_kind kind = fbr_kind_of(&f->network, j);
        if (kind != FBR_AT_INLET) {
            rule(s, name_of_reaction("rate", j).text,
                 kind == FBR_OF_GAS ? "kinetics gas temperature" : "kinetics gas temperature activity",
                 "%.300s, in the file's units", f->lines[j].law);
            if (is_first) {
                needs_feed(s, f);
            }
            is_first = false;
        }
    }
    for (size_t j = 0; j < f->network.reaction_count; j++) {
        if (f->lines[j].has_heat) {
            rule(s, name_of_reaction("heat", j).text, "kinetics temperature",
                 fbr_is_set(f->reactions[j].heat)
                     ? "as the file gives it"
                     : "the products' enthalpies less the reactants', at the bed's temperature");
            has_valid_range(s, FBR_RANGE_HEAT_CAPACITY);
        }
    }
}

void needs_rates(worksheet *s) {
    const kinetics_file *f = kinetics_of(s);
    needs_feed(s, f);
    for (size_t j = 0; j < f->network.reaction_count; j++) {
        also_needs(s, fbr_kind_of(&f->network, j) == FBR_AT_INLET ? "" : name_of_reaction("rate", j).text);
    }
}

static void ideal_size_steps(worksheet *s, const fbr_reactor_input *in, const fbr_network *network) {
    const bool by_volume = !fbr_has_catalyst(network) && !given(s, "weight");
    const char *size = by_volume ? "volume" : "weight";
    const bool has_gas_rates = !by_volume && fbr_has_kind(network, FBR_OF_GAS);
    solver_step(s, in, given(s, size) ? "conversion" : size, given(s, size) ? size : "conversion");
    needs_rates(s);
    also_needs(s, has_gas_rates ? "eps" : "");
    also_needs(s, has_gas_rates || fbr_has_kind(network, FBR_OF_SOLID) ? "rho_s" : "");
    requires_result(s, size);
}

static void bed_size_steps(worksheet *s, const fbr_reactor_input *in, const fbr_network *network) {
    const bool has_solids = solids_from_size_step(s);
    const char *size = has_solids ? "solids" : "height";
    const bool has_size = known(s, size);
    solver_step(s, in, has_size ? "conversion" : size, has_size ? size : "conversion");
    needs_rates(s);
    also_needs(s, "u_0");
    has_valid_range(s, FBR_RANGE_FEED_BUBBLES);
    also_needs(s, fbr_has_kind(network, FBR_OF_MASS) ? "rho_s" : "");
    also_needs(s, fbr_has_kind(network, FBR_OF_GAS) ? "eps_mf f_total" : "");
    numerical(s, has_solids ? "height" : "solids",
              has_solids ? "solids conversion f_total" : "height conversion f_total",
              "solids = the integral of f_total over the height");
    inventory_steps(s, "pressure_drop");
    if (in->freeboard_reaction) {
        numerical(s, "solids_freeboard", "solids freeboard decay",
                  "the integral of f_total*exp(-decay*z/u), with f_total and u those of the surface");
        has_valid_range(s, FBR_RANGE_FREEBOARD);
    } else if (fbr_has_kind(network, FBR_OF_GAS)) {
        remark(s, "the gas above the bed is not counted; to count it, add --freeboard-reaction with --freeboard");
    }
    numerical(s, "conversion_plug", "solids conversion", "the same rates in plug flow, over the same catalyst");
    numerical(s, "conversion_mixed", "solids conversion", "the same rates in mixed flow, over the same catalyst");
    requires_result(s, "height");
}

static void species_steps(worksheet *s, const kinetics_file *f, size_t i, const char *solved_from) {
    const char *own = f->symbols[i];
    const bool is_solid = f->species[i]->is_solid;
    const joined_name part = name_with(is_solid ? "w" : "y", own);
    const bool is_fed = is_solid || may_be_fed(s, f->species[i]);
    if (!f->reacts[i] && !is_fed) {
        return;
    }
    rule(s, part.text, solved_from, "from the balances, at the exit");
    if (is_solid) {
        rule(s, name_with("flow", own).text, part.text, "all that is fed and made of it");
        also_needs(s, "flow");
    } else {
        formula(s, name_with("flow", own).text, "%s*flow_exit*pressure/(%s8.314462618*%s)", part.text,
                compressibility_factor(s), known(s, "t_exit") ? "t_exit" : "temperature");
        rule(s, name_with("w", own).text, part.text, "its part of the gas by mass");
        rule(s, name_with("y_dry", own).text, part.text, "its part of the gas without the steam");
    }
    rule(s, name_with("feed", own).text, "flow gas", "its part of the feed");
    if (f->reacts[i] && is_fed) {
        rule(s, name_with("conversion", own).text, part.text, "(in - out)/in");
    }
    if (f->reacts[i]) {
        const joined_name yield = name_with("yield", own);
        rule(s, yield.text, part.text, "(out - in) over the reactant that is fed");
        formula(s, name_with("selectivity", own).text, "%s/conversion", yield.text);
        rule(s, name_with("mass_yield", own).text, yield.text, "the same, by mass");
    }
}

void exit_gas_steps(worksheet *s, const char *solved_from, const char *expansion) {
    const kinetics_file *f = kinetics_of(s);
    const substitution *pairs = substitute_names(s, NULL);
    rule(s, "unconverted", "conversion", "what is left of the reactant at the exit");
    rule(s, "mole_ratio", solved_from, "from the balances, at the exit");
    formula(s, "u_exit", "u_0*mole_ratio%s", expansion);
    formula(s, "flow_exit", "flow*mole_ratio%s", expansion);
    rule(s, "rho_exit", "mole_ratio rho_g", "the feed's mass of gas, with what it has gained, over flow_exit");
    for (size_t i = 0; i < f->network.species_count; i++) {
        species_steps(s, f, i, solved_from);
    }
    if (f->has_solids) {
        rule(s, "discharge", "mole_ratio flow", "the solids that are fed, with all that the reactions add and take");
    }
    rule(s, "yield", solved_from, "the product's (out - in) over the reactant that is fed");
    formula(s, "selectivity", "yield/conversion");
    substitute_names(s, pairs);
}

void network_steps(worksheet *s, const fbr_reactor_input *in) {
    const fbr_network *network = &kinetics_of(s)->network;
    const char *solved_from = "conversion";
    rate_steps(s);
    if (!fbr_has_rates(network)) {
        rule(s, "conversion", "flow", "each reaction converts its share at the inlet, in the file's order");
        needs_rates(s);
    } else if (fbr_is_ideal(in)) {
        takes_effort(s, kinetics_of(s)->has_solids ? EFFORT_MARCH : EFFORT_INTEGRAL);
        ideal_size_steps(s, in, network);
        solved_from = known(s, "volume") ? "conversion volume" : "conversion weight";
    } else {
        takes_effort(s, EFFORT_MARCH);
        bed_size_steps(s, in, network);
        solved_from = "conversion height";
    }
    requires_result(s, "conversion");
    exit_gas_steps(s, solved_from, "");
}
