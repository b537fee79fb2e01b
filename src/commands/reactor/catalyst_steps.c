#include "commands/reactor/reactor.h"
#include "core/models/model.h"

#include <math.h>

#define ARRHENIUS "*exp(-ea/8.314462618*(1/temperature - 1/t_ref))"
#define ACTIVITY(regenerator) "1/(1 + k_decay*weight/circulation" regenerator ")"
#define IN_REGENERATOR " + k_decay*weight/(k_regen*weight_regen)"

void rate_constant_steps(worksheet *s) {
    if (given(s, "k_mass")) {
        formula(s, "k", "k_mass*rho_s");
    }
    if (given(s, "ea")) {
        formula(s, "k_bed", "k" ARRHENIUS);
        cite(s, "Arrhenius");
    }
}

void activity_steps(worksheet *s, const fbr_reactor_input *in) {
    static const substitution scaled[] = {{"k", "(activity*k)"},           {"k_bed", "(activity*k_bed)"},
                                          {"k_mass", "(activity*k_mass)"}, {"k2", "(activity*k2)"},
                                          {"k_side", "(activity*k_side)"}, {0}};
    const bool is_partial = given(s, "k_regen weight_regen");
    if (given(s, "k_decay")) {
        if (given(s, "weight")) {
            formula(s, "activity", is_partial ? ACTIVITY(IN_REGENERATOR) : ACTIVITY(""));
        } else {
            numerical(s, "activity", is_partial ? "k_decay circulation k_regen weight_regen" : "k_decay circulation",
                      is_partial ? "activity = " ACTIVITY(IN_REGENERATOR) ", with the weight as below"
                                 : "activity = " ACTIVITY("") ", with the weight as below");
            coupled_with(s, "weight");
        }
        cite(s, "Kunii and Levenspiel");
        requires_result(s, "activity weight");
    }
    uses(s, given(s, "activity") ? "activity" : "");
    if (!in->network && (in->activity != 1 || given(s, "k_decay"))) {
        substitute_names(s, scaled);
    }
}

static bool is_mixed(const fbr_reactor_input *in) {
    return fbr_model_of(in->model)->mixing == FBR_IN_MIXED_FLOW;
}

static void conversion_steps(worksheet *s, const fbr_reactor_input *in) {
    const char *scale = given(s, "x_eq") ? "x_eq*" : "";
    if (in->kinetics.order == 1) {
        formula(s, "conversion", !is_mixed(in) ? "%s(1 - exp(-damkohler))" : "%sdamkohler/(1 + damkohler)", scale);
    } else if (is_mixed(in)) {
        numerical(s, "conversion", "damkohler order", "conversion = damkohler*(1 - conversion)^order");
    } else if (took(s, FBR_BRANCH_PLUG_RUNS_DRY)) {
        rule(s, "conversion", "damkohler order", "the gas runs dry within the reactor");
    } else {
        formula(s, "conversion", "1 - (1 + (order - 1)*damkohler)^(1/(1 - order))");
    }
}

static void damkohler_step(worksheet *s, const fbr_reactor_input *in) {
    const char *part = given(s, "x_eq") ? "conversion/x_eq" : "conversion";
    if (is_mixed(in)) {
        formula(s, "damkohler", "%s/(1 - %s)%s", part, part, in->kinetics.order == 1 ? "" : "^order");
    } else {
        formula(s, "damkohler", in->kinetics.order == 1 ? "-ln(1 - %s)" : "((1 - %s)^(1 - order) - 1)/(order - 1)",
                part);
    }
}

static void yield_steps(worksheet *s, const fbr_reactor_input *in, const char *k) {
    const char *time = "weight/(rho_s*flow)";
    if (!given(s, "k2")) {
        formula(s, "yield", "conversion*%s/(%s + k_side)", k, k);
    } else if (is_mixed(in)) {
        formula(s, "yield", "%s*%s/((1 + damkohler)*(1 + k2*%s))", k, time, time);
    } else if (fabs(solved(s, "k2") / (solved(s, k) + fmax(solved(s, "k_side"), 0)) - 1) < 1e-9) {
        formula(s, "yield", "%s*%s*exp(-damkohler)", k, time);
    } else {
        formula(s, "yield", "%s*%s*(exp(-damkohler) - exp(-k2*%s))/(k2*%s - damkohler)", k, time, time, time);
    }
    formula(s, "selectivity", "yield/conversion");
}

void ideal_reactor_steps(worksheet *s, const fbr_reactor_input *in) {
    const char *k = given(s, "ea") ? "k_bed" : "k";
    message per_mass;
    message_clear(&per_mass);
    if (given(s, "k_mass") && !given(s, "k2 k_side")) {
        say(&per_mass, "k_mass%s", given(s, "ea") ? ARRHENIUS : "");
    } else {
        say(&per_mass, given(s, "k_side") ? "(%s + k_side)/rho_s" : "%s/rho_s", k);
    }
    say(&per_mass, "%s", in->kinetics.order == 1 ? "" : "*c_a0^(order - 1)");
    if (given(s, "weight")) {
        formula(s, "damkohler", "%s*weight/flow", per_mass.text);
        conversion_steps(s, in);
    } else {
        damkohler_step(s, in);
        formula(s, "weight", "damkohler*flow/(%s)", per_mass.text);
    }
    formula(s, "unconverted", "1 - conversion");
    if (in->kinetics.order == 1) {
        formula(s, "c_mean", "%sconversion/damkohler", given(s, "x_eq") ? "1 - x_eq + " : "");
    }
    if (given(s, "k2 k_side")) {
        yield_steps(s, in, k);
    }
    uses(s, "order");
    requires_result(s, "conversion weight");
}
