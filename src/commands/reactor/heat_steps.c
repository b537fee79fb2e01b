#include "commands/reactor/reactor.h"
#include "core/reactor/reactor.h"

void feed_steps(worksheet *s, const fbr_gas_input *gas) {
    const fbr_species *named = gas->reactant;
    if (given(s, "c_a0")) {
        return;
    }
    /* Before a batch's gases are loaded, the reactant may be part of any of them. */
    if (kinetics_of(s)) {
        const kinetics_file *f = kinetics_of(s);
        const fbr_species *reactant = named ? named : f->species[f->network.reactant];
        if (!reactant->is_solid) {
            rule(s, "y_a0", "gas kinetics", "the reactant's part of the gas");
        }
    } else if (fbr_is_set(fbr_reactant_fraction(gas)) ||
               (given(s, "gas") && given(s, "reactant") && (gas->mixture.count == 0 || !gas->reactant))) {
        rule(s, "y_a0", "gas reactant", "the reactant's part of the gas");
    }
    if (known(s, "y_a0")) {
        formula(s, "c_a0", "y_a0*pressure/(%s8.314462618*temperature)", compressibility_factor(s));
    }
}

static void heat_made_step(worksheet *s) {
    const kinetics_file *f = kinetics_of(s);
    if (!f) {
        formula(s, "heat_made", "-heat_of_reaction*feed_a*conversion");
    } else if (first_without_heat(f) == f->network.reaction_count) {
        rule(s, "heat_made", "conversion mole_ratio feed_a heat_1",
             "minus the sum, over the reactions, of the moles that react times the heat");
    }
}
static void solids_heat_step(worksheet *s) {
    const char *flow = given(s, "feed_rate") ? "feed_rate" : "circulation";
    const kinetics_file *f = kinetics_of(s);
    bool has_tables = false;
    if (given(s, "feed_rate") && given(s, "t_feed")) {
        requires_result(s, "t_solids");
    }
    for (size_t i = 0; f && i < f->own_species_count; i++) {
        has_tables = has_tables || (f->species[i]->heat_content && given(s, name_with("w0", f->symbols[i]).text));
    }
    if (!given(s, "t_solids") || !known(s, flow)) {
        return;
    }
    if (has_tables) {
        rule(s, "heat_to_solids", "temperature t_solids",
             "each part of the solids' feed, warmed from t_solids by its own table, or else by cp_s");
        also_needs(s, flow);
        also_needs(s, given(s, "cp_s") ? "cp_s" : "");
    } else {
        formula(s, "heat_to_solids", "%s*cp_s*(temperature - t_solids)", flow);
        requires_result(s, given(s, "temperature") ? "cp_s" : "");
    }
}

void heat_steps(worksheet *s, const fbr_reactor_input *in) {
    const double ua = in->heat.ua;
    if (kinetics_of(s) && fbr_reactant_of(in)->is_solid) {
        rule(s, "feed_a", "conversion flow", "the moles of the reactant among the solids that are fed");
    }
    formula(s, "feed_a", "flow*c_a0");
    formula(s, "production", "feed_a*%s", known(s, "yield") ? "yield" : "conversion");
    heat_made_step(s);
    if (given(s, "t_feed")) {
        if (!given(s, "cp_g")) {
            heat_capacity_step(s, "cp_mean", "gas temperature t_feed",
                               "the mean of the gas's heat capacity from t_feed to the bed's temperature");
        }
        formula(s, "heat_to_gas", "flow*rho_g*%s*(temperature - t_feed)", known(s, "cp_mean") ? "cp_mean" : "cp_g");
    } else {
        const char *source = kinetics_of(s) ? "heat_made" : "heat_of_reaction";
        rule(s, "heat_to_gas", ua > 0 ? "ua" : source, "the feed enters at the bed's temperature");
    }
    solids_heat_step(s);
    if (given(s, "adiabatic") && available(s, "adiabatic")) {
        return;
    }
    const bool warms_solids = available(s, "heat_to_solids");
    const bool loses = in->heat_loss != 0;
    formula(s, "duty", "heat_made - heat_to_gas%s%s", warms_solids ? " - heat_to_solids" : "",
            loses ? " - heat_loss" : "");
    also_needs(s, given(s, "heat_loss") ? "heat_loss" : "");
    formula(s, "heat_removed", "heat_to_gas%s%s%s", warms_solids ? " + heat_to_solids" : "",
            loses ? " + heat_loss" : "", ua > 0 ? " + ua*(temperature - t_coolant)" : "");
    also_needs(s, given(s, "ua") ? "ua" : "");
    uses(s, given(s, "ua") && ua == 0 ? "t_coolant" : "");
    formula(s, "heat_surplus", "heat_made - heat_removed");
    as_details(s, ua == 0 ? "heat_removed heat_surplus" : "");
}
