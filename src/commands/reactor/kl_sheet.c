/* The steps and the words of Kunii and Levenspiel's model. */
#include "commands/reactor/reactor.h"

#include "commands/shared.h"
#include "commands/words.h"
#include "core/reactor/reactor.h"

static const char *exchange_velocity(const fbr_reactor_input *in) {
    return fbr_reactor_kce_velocity(in) == FBR_KCE_UB ? "u_b" : "u_br";
}

void cloud_steps(worksheet *s, const fbr_reactor_input *in) {
    bubbling_steps(s, in);
    bubble_solids_steps(s);
    if (took(s, FBR_BRANCH_NO_EMULSION)) {
        formula(s, "cloud", "(f_total/delta - gamma_b)/(1 - eps_mf)");
        also_needs(s, "alpha");
        cite(s, "the clouds overlap");
        formula(s, "gamma_c", "(1 - eps_mf)*cloud");
        rule(s, "gamma_e", "gamma_c", "none are left");
    } else {
        formula(s, "cloud", "3*u_f/(u_br - u_f) + alpha");
        formula(s, "gamma_c", "(1 - eps_mf)*cloud");
        formula(s, "gamma_e", "f_total/delta - gamma_b - gamma_c");
    }
    formula(s, "f_c", "delta*gamma_c");
    formula(s, "f_e", "delta*gamma_e");
    cloud_exchange_step(s);
    formula(s, "K_ce", "kce_constant*sqrt(eps_mf*diffusivity*%s/d_b^3)", exchange_velocity(in));
    also_needs(s, "kce_velocity");
    formula(s, "K_be", "1/(1/K_bc + 1/K_ce)");
}

static void overall_rate_steps(worksheet *s, const fbr_reactor_input *in, const char *k) {
    if (took(s, FBR_BRANCH_NO_EMULSION)) {
        formula(s, "K_R", "gamma_b + 1/(%s/K_bc + 1/gamma_c)", k);
    } else {
        formula(s, "K_R", "gamma_b + 1/(%s/K_bc + 1/(gamma_c + 1/(%s/K_ce + 1/gamma_e)))", k, k);
    }
    formula(s, "K_f", "%s*K_R", k);
    formula(s, "K_o", "delta*K_f");
    if (in->freeboard_reaction) {
        formula(s, "efficiency", "delta*K_R/f_total");
    }
}

static void contact_steps(worksheet *s, const char *k) {
    formula(s, "efficiency", "delta*K_R/f_total");
    formula(s, "ratio_cloud", "K_bc/(K_bc + %s*(gamma_c + gamma_e*K_ce/(K_ce + %s*gamma_e)))", k, k);
    formula(s, "ratio_emulsion", "ratio_cloud*K_ce/(K_ce + %s*gamma_e)", k);
    formula(s, "share_bubble", "gamma_b/K_R");
    formula(s, "share_cloud", "gamma_c*ratio_cloud/K_R");
    formula(s, "share_emulsion", "gamma_e*ratio_emulsion/K_R");
    formula(s, "resistance_reaction", "share_bubble + share_cloud*ratio_cloud + share_emulsion*ratio_emulsion");
    formula(s, "resistance_bc", "K_f*(share_cloud + share_emulsion)^2/K_bc");
    formula(s, "resistance_ce", "K_f*share_emulsion^2/K_ce");
}

static void share_steps(worksheet *s) {
    static const char *const names[] = {"share_bubble",        "share_cloud",   "share_emulsion",
                                        "resistance_reaction", "resistance_bc", "resistance_ce"};
    for (size_t i = 0; i < COUNT(names); i++) {
        numerical(s, names[i], "conversion height", "its local value, averaged over all the reactant that is used");
    }
}

static void series_rate_steps(worksheet *s, const fbr_reactor_input *in, const char *made) {
    const char *const escaping = "K_ce_r/(K_ce_r + k2*gamma_e)";
    if (given(s, "diffusivity_r")) {
        formula(s, "K_bc_r", "4.5*u_mf/d_b + 5.85*sqrt(diffusivity_r)*g^0.25/d_b^1.25");
        formula(s, "K_ce_r", "kce_constant*sqrt(eps_mf*diffusivity_r*%s/d_b^3)", exchange_velocity(in));
        also_needs(s, "kce_velocity");
    } else {
        formula(s, "K_bc_r", "K_bc");
        formula(s, "K_ce_r", "K_ce");
    }
    formula(s, "ratio_cloud_r", "K_bc_r/(K_bc_r + k2*(gamma_c + gamma_e*%s))", escaping);
    formula(s, "K_f_r", "k2*(gamma_b + ratio_cloud_r*(gamma_c + gamma_e*%s))", escaping);
    formula(s, "K_f_ar", "%s*(gamma_b + ratio_cloud_r*(gamma_c*ratio_cloud + gamma_e*ratio_emulsion*%s))", made,
            escaping);
}

static void series_steps(worksheet *s, const fbr_reactor_input *in, const char *made) {
    const bool are_equal = fabs(solved(s, "K_f_r") / solved(s, "K_f") - 1) < 1e-9;
    series_rate_steps(s, in, made);
    if (in->axial) {
        numerical(s, "yield", "K_f_ar K_f_r height", "u_b*dC_R/dz = K_f_ar*C_A - K_f_r*C_R, with the local bubble");
    } else {
        formula(s, "yield",
                are_equal ? "K_f_ar*height/u_b*exp(-K_f*height/u_b)"
                          : "K_f_ar/(K_f_r - K_f)*(exp(-K_f*height/u_b) - exp(-K_f_r*height/u_b))");
    }
    if (in->bed.bubble.growth != FBR_GROWTH_NONE) {
        numerical(s, "height_best", "yield", "d(yield)/d(height) = 0, where each height has its own bubbles");
        numerical(s, "yield_best", "height_best", "the same balances, at height_best");
    } else {
        formula(s, "height_best", are_equal ? "u_b/K_f" : "u_b*ln(K_f_r/K_f)/(K_f_r - K_f)");
        formula(s, "yield_best", "K_f_ar/K_f_r*exp(-K_f*height_best/u_b)");
    }
}

static void product_steps(worksheet *s, const fbr_reactor_input *in, const char *k) {
    const char *made = given(s, "ea") ? "k_bed" : "k";
    if (given(s, "k2")) {
        series_steps(s, in, made);
    } else {
        rule(s, "K_f_r", "", "R does not react further");
        formula(s, "K_f_ar", "%s*K_R", made);
        formula(s, "yield", "conversion*%s/%s", made, k);
    }
    formula(s, "selectivity", "yield/conversion");
}

static void last_steps(worksheet *s, const fbr_reactor_input *in, const char *k) {
    const bool has_closed_form = fbr_model_kl.closed_form(in) != NULL;
    if (has_closed_form && in->axial) {
        numerical(s, "conversion_limit", "height K_bc", "u_b*dC_b/dz = -K_bc*C_b, with the local bubble");
    } else if (has_closed_form) {
        formula(s, "conversion_limit",
                given(s, "x_eq") ? "x_eq*(1 - exp(-K_bc*height/u_b))" : "1 - exp(-K_bc*height/u_b)");
    }
    if (k) {
        contact_steps(s, k);
    } else {
        share_steps(s);
    }
    rule(s, "limiting_step", "resistance_reaction resistance_bc resistance_ce",
         "the reaction if it has half of the resistance or more, else the larger exchange step");
    if (k && given(s, "k2 k_side")) {
        product_steps(s, in, k);
    }
    if (given(s, "gamma_b")) {
        never_warns(s, FBR_WARN_ASSUMED_GAMMA_B);
    }
}

static void verdict(const fbr_reactor_input *in, const fbr_reactor_result *r, message *text) {
    (void)in;
    if (r->share_bubble > 0.5 && r->limiting_step == FBR_LIMIT_REACTION) {
        say(text,
            " The gas bypasses the bed: %s of the reaction is on the few solids inside the bubbles, so smaller bubbles "
            "help most.",
            as_percent(r->share_bubble).text);
    } else if (r->limiting_step == FBR_LIMIT_REACTION) {
        say(text, " The reaction itself limits the rate (%s of the resistance), so a more active catalyst helps most.",
            as_percent(r->resistance_reaction).text);
    } else if (r->limiting_step != FBR_LIMIT_UNKNOWN) {
        say(text, " Gas exchange limits the rate (%s of the resistance, mostly from %s), so smaller bubbles help most.",
            as_percent(r->resistance_bc + r->resistance_ce).text,
            r->limiting_step == FBR_LIMIT_BUBBLE_CLOUD ? "bubble to cloud" : "cloud to emulsion");
    }
}

const model_sheet kl_sheet = {
    .steps = cloud_steps,
    .needs = "u_b gamma_b gamma_c gamma_e K_be",
    .zone = "the bubbles hold gamma_b, and behind them lie the cloud (gamma_c, K_bc) and the emulsion (gamma_e, K_ce), "
            "each times u/u_b at the local velocity u",
    .balances = "-u_b*dC_b/dz = gamma_b*r(C_b) + K_bc*(C_b - C_c), where K_bc*(C_b - C_c) = gamma_c*r(C_c) + "
                "K_ce*(C_c - C_e), K_ce*(C_c - C_e) = gamma_e*r(C_e) and r(C) = k*C^order",
    .rate = "K_f%.0s",
    .velocity = "u_b",
    .rate_steps = overall_rate_steps,
    .last_steps = last_steps,
    .verdict = verdict};
