#include "commands/reactor/reactor.h"

#include "commands/shared.h"
#include "core/models/conventions.h"

static void rate_steps(worksheet *s, const kinetics_file *f) {
    for (size_t j = 0; j < f->network.reaction_count; j++) {
        rule(s, name_of_reaction("rate", j).text, "kinetics gas temperature pressure activity",
             "%.300s, in the file's units", f->lines[j].law);
        for (size_t i = 0; j == 0 && i < f->constant_count; i++) {
            also_needs(s, f->constants[i].is_used ? name_with("kin", f->constants[i].name).text : "");
        }
    }
    for (size_t j = 0; j < f->network.reaction_count; j++) {
        const bool is_given = fbr_is_set(f->reactions[j].heat);
        if (f->lines[j].has_heat) {
            rule(s, name_of_reaction("heat", j).text, "kinetics temperature",
                 is_given ? "as the file gives it"
                          : "the products' enthalpies less the reactants', at the bed's temperature");
            has_valid_range(s, FBR_RANGE_HEAT_CAPACITY);
        }
    }
}

static const char *balances_of(const fbr_reactor_input *in) {
    if (in->model == FBR_MODEL_PLUG) {
        return "for each species, d(flow)/d(weight) = R, its net rate per kg";
    }
    if (in->model == FBR_MODEL_MIXED) {
        return "for each species, flow out = flow in + weight*R, where R is its net rate per kg in the exit gas";
    }
    return "for each species, with R its net rate and N its flux, dN/dz = u/u_b*(gamma_b*R(C_b) + S_c), where "
           "S_c = S_e + gamma_c*R(C_c) = K_bc*(C_c - C_b) + v_c*C_up and S_e = gamma_e*R(C_e) = K_ce*(C_e - C_c) + "
           "v_e*C_up. "
           "Each v is the bulk flow of a change in moles, and the bed follows the local velocity u";
}

static void size_steps(worksheet *s, const fbr_reactor_input *in, const kinetics_file *f) {
    const bool is_ideal = fbr_is_ideal(in);
    const bool has_solids = !is_ideal && solids_from_size_step(s);
    const char *size = is_ideal ? "weight" : (has_solids ? "solids" : "height");
    const bool has_size = known(s, size);
    numerical(s, has_size ? "conversion" : size, has_size ? size : "conversion", balances_of(in));
    also_needs(s, is_ideal ? "rate_1 flow" : "rate_1 u_0 u_b gamma_b gamma_c gamma_e K_be");
    also_needs(s, (f->network.basis == FBR_RATE_PER_MASS) != is_ideal ? "rho_s" : "");
    rule(s, "unconverted", "conversion", "what is left of the reactant at the exit");
    if (!is_ideal) {
        numerical(s, has_solids ? "height" : "solids",
                  has_solids ? "solids conversion f_total" : "height conversion f_total",
                  "solids = the integral of f_total over the height, at the local velocity");
        inventory_steps(s, "pressure_drop");
        numerical(s, "conversion_plug", "solids rate_1", "the same rates in plug flow, over the same catalyst");
        numerical(s, "conversion_mixed", "solids rate_1", "the same rates in mixed flow, over the same catalyst");
    }
    requires_result(s, is_ideal ? "conversion weight" : "conversion height");
}

static void species_steps(worksheet *s, const kinetics_file *f, const char *solved_from) {
    for (size_t i = 0; i < f->network.species_count; i++) {
        const char *gas = f->species[i]->name;
        const joined_name y = name_with("y", gas);
        if (!f->reacts[i] && !may_be_fed(s, f->species[i])) {
            continue;
        }
        rule(s, y.text, solved_from, "from the balances, at the exit");
        formula(s, name_with("flow", gas).text, "%s*flow_exit*pressure/(%s8.314462618*temperature)", y.text,
                compressibility_factor(s));
        if (f->reacts[i] && may_be_fed(s, f->species[i])) {
            rule(s, name_with("conversion", gas).text, y.text, "(in - out)/in");
        }
        if (f->reacts[i]) {
            rule(s, name_with("yield", gas).text, y.text, "(out - in) over the reactant that is fed");
            formula(s, name_with("selectivity", gas).text, "%s/conversion", name_with("yield", gas).text);
        }
    }
}

void network_steps(worksheet *s, const fbr_reactor_input *in) {
    const kinetics_file *f = kinetics_of(s);
    const char *solved_from = fbr_is_ideal(in) ? "conversion weight" : "conversion height";
    takes_effort(s, fbr_is_ideal(in) ? EFFORT_INTEGRAL : EFFORT_MARCH);
    uses(s, "reactant product");
    rate_steps(s, f);
    size_steps(s, in, f);
    rule(s, "mole_ratio", solved_from, "from the balances, at the exit");
    formula(s, "u_exit", "u_0*mole_ratio");
    formula(s, "flow_exit", "flow*mole_ratio");
    rule(s, "rho_exit", "mole_ratio rho_g", "rho_g times the exit's molar mass over the feed's");
    species_steps(s, f, solved_from);
    rule(s, "yield", solved_from, "the product's (out - in) over the reactant that is fed");
    formula(s, "selectivity", "yield/conversion");
}
