#include "commands/reactor/reactor.h"

void feed_steps(worksheet *s, const fbr_gas_input *gas) {
    if (given(s, "c_a0")) {
        return;
    }
    /* Before a batch's gases are loaded, the reactant may be part of any of them. */
    if (kinetics_of(s)) {
        rule(s, "y_a0", "gas kinetics", "the reactant's part of the gas");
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
void heat_steps(worksheet *s, const fbr_heat_input *in) {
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
        rule(s, "heat_to_gas", in->ua > 0 ? "ua" : source, "the feed enters at the bed's temperature");
    }
    formula(s, "duty", "heat_made - heat_to_gas");
    formula(s, "heat_removed", in->ua > 0 ? "heat_to_gas + ua*(temperature - t_coolant)" : "heat_to_gas");
    also_needs(s, given(s, "ua") ? "ua" : "");
    if (in->ua == 0) {
        as_detail(s);
    }
    uses(s, given(s, "ua") && in->ua == 0 ? "t_coolant" : "");
    formula(s, "heat_surplus", "heat_made - heat_removed");
    if (in->ua == 0) {
        as_detail(s);
    }
}
