#include "commands/reactor/reactor.h"

#include "core/models/conventions.h"
#include "core/reactor/heat.h"

typedef struct {
    worksheet *s;
    const fbr_reactor_input *in;
    fbr_regions regions;
    bool is_first_order;
    bool has_closed_form; /* first-order kl with one bubble size */
    const char *k;        /* the constant that consumes A, as a formula */
    const char *k_name;   /* the one that makes R */
    const char *scale;    /* "x_eq*" for a reversible reaction */
} writer;

static void kinetics_steps(writer *w) {
    worksheet *s = w->s;
    const bool is_scaled = given(s, "ea");
    w->k_name = is_scaled ? "k_bed" : "k";
    w->k = given(s, "k_side") ? (is_scaled ? "(k_bed + k_side)" : "(k + k_side)") : w->k_name;
    w->scale = given(s, "x_eq") ? "x_eq*" : "";
    uses(s, w->in->kinetics.order == 1 && given(s, "order") ? "order c_a0" : "order");
}

static const char *exchange_velocity(const writer *w) {
    return fbr_reactor_kce_velocity(w->in) == FBR_KCE_UB ? "u_b" : "u_br";
}

static void cloud_steps(const writer *w) {
    worksheet *s = w->s;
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
    formula(s, "K_ce", "kce_constant*sqrt(eps_mf*diffusivity*%s/d_b^3)", exchange_velocity(w));
    also_needs(s, "kce_velocity");
    formula(s, "K_be", "1/(1/K_bc + 1/K_ce)");
}

static void region_steps(const writer *w) {
    worksheet *s = w->s;
    if (w->regions == FBR_REGIONS_THREE || w->regions == FBR_REGIONS_SWEPT) {
        bubble_solids_steps(s);
    }
    if (w->regions == FBR_REGIONS_THREE) {
        cloud_steps(w);
    } else if (w->regions == FBR_REGIONS_TWO) {
        cloud_exchange_step(s);
    }
    if (w->in->model == FBR_MODEL_INTERMEDIATE) {
        formula(s, "q_b", "delta*(u_b + 3*u_mf)");
        formula(s, "u_emulsion", "(1 - delta)*u_mf");
    } else if (w->in->model == FBR_MODEL_BACKMIX) {
        formula(s, "q_b", "delta*u_b");
        formula(s, "q_c", "q_b*eps_mf*cloud");
        formula(s, "u_emulsion", "u_0 - q_b - q_c");
    }
}

static void overall_rate_steps(const writer *w) {
    worksheet *s = w->s;
    const char *k = w->k;
    if (took(s, FBR_BRANCH_NO_EMULSION)) {
        formula(s, "K_R", "gamma_b + 1/(%s/K_bc + 1/gamma_c)", k);
    } else {
        formula(s, "K_R", "gamma_b + 1/(%s/K_bc + 1/(gamma_c + 1/(%s/K_ce + 1/gamma_e)))", k, k);
    }
    formula(s, "K_f", "%s*K_R", k);
    formula(s, "K_o", "delta*K_f");
}

static void freeboard_steps(const writer *w) {
    worksheet *s = w->s;
    decay_step(s);
    formula(s, "efficiency", "delta*K_R/f_total");
    formula(s, "solids_freeboard", "f_total*u_0/decay*(1 - exp(-decay*freeboard/u_0))");
    has_valid_range(s, FBR_RANGE_FREEBOARD);
    formula(s, "contact_freeboard",
            "solids_freeboard - (1 - efficiency)*f_total*(1 - exp(-(decay/u_0 + 6.62)*freeboard))/(decay/u_0 + 6.62)");
}

static void contact_steps(const writer *w) {
    worksheet *s = w->s;
    const char *k = w->k;
    formula(s, "efficiency", "delta*K_R/f_total");
    formula(s, "ratio_cloud", "K_bc/(K_bc + %s*(gamma_c + gamma_e*K_ce/(K_ce + %s*gamma_e)))", k, k);
    formula(s, "ratio_emulsion", "ratio_cloud*K_ce/(K_ce + %s*gamma_e)", k);
    formula(s, "share_bubble", "gamma_b/K_R");
    formula(s, "share_cloud", "gamma_c*ratio_cloud/K_R");
    formula(s, "share_emulsion", "gamma_e*ratio_emulsion/K_R");
    formula(s, "resistance_reaction", "share_bubble + share_cloud*ratio_cloud + share_emulsion*ratio_emulsion");
    formula(s, "resistance_bc", "K_f*(share_cloud + share_emulsion)^2/K_bc");
    formula(s, "resistance_ce", "K_f*share_emulsion^2/K_ce");
    rule(s, "limiting_step", "resistance_reaction resistance_bc resistance_ce",
         "the reaction if it has half of the resistance or more, else the larger exchange step");
}

/* The model's balances, as a step that finds `name` from `from`. */
static void balance_step(const writer *w, const char *name, const char *from) {
    const fbr_reactor_model *model = fbr_model_of(w->in->model);
    numerical(w->s, name, model->needs, model->balances);
    also_needs(w->s, from);
    also_needs(w->s, w->regions == FBR_REGIONS_THREE ? "gamma_b gamma_c" : "u_0 u_mf");
    also_needs(w->s, w->k_name);
    also_needs(w->s, *w->scale ? "x_eq" : "");
    also_needs(w->s, w->is_first_order || w->regions != FBR_REGIONS_THREE ? "" : "c_a0");
}

static void height_from_conversion(const writer *w) {
    worksheet *s = w->s;
    if (w->has_closed_form) {
        if (known(s, "contact_freeboard")) {
            formula(s, "height", "(-ln(1 - conversion%s) - %s*contact_freeboard/u_0)*u_b/K_f", *w->scale ? "/x_eq" : "",
                    w->k);
        } else {
            formula(s, "height", "-ln(1 - conversion%s)*u_b/K_f", *w->scale ? "/x_eq" : "");
        }
    } else if (w->in->model == FBR_MODEL_SLOW) {
        formula(s, "height", "-ln(1 - conversion)*u_0^2/(%s*f_total*(1 - delta)*u_mf)", w->k);
    } else {
        balance_step(w, "height", "conversion");
    }
    formula(s, "unconverted", "1 - conversion");
}

static void conversion_from_height(const writer *w) {
    worksheet *s = w->s;
    const char *const bypass = "(1 - u_mf/u_0)*exp(-delta*K_bc*height/(u_0 - u_mf))";
    if (known(s, "contact_freeboard")) {
        formula(s, "unconverted", "%sexp(-K_f*height/u_b - %s*contact_freeboard/u_0)",
                *w->scale ? "1 - x_eq + x_eq*" : "", w->k);
    } else if (w->has_closed_form) {
        formula(s, "unconverted", "%sexp(-K_f*height/u_b)", *w->scale ? "1 - x_eq + x_eq*" : "");
    } else if (w->in->model == FBR_MODEL_SLOW) {
        formula(s, "unconverted", "exp(-damkohler*(1 - delta)*u_mf/u_0)");
    } else if (w->in->model == FBR_MODEL_DAVIDSON_MIXED && w->in->stages == 1) {
        formula(s, "unconverted", "1 - 1/(1/damkohler + 1/(1 - %s))", bypass);
        also_needs(s, "stages");
    } else {
        balance_step(w, "conversion", "height");
        rule(s, "unconverted", "conversion", "what is left in the gas at the top");
        return;
    }
    formula(s, "conversion", "1 - unconverted");
}

static void size_steps(const writer *w) {
    worksheet *s = w->s;
    const bool has_solids = solids_from_size_step(s);
    const char *const along_bed = "solids = the integral of f_total over the height, with the local bubble";
    if (!has_solids && !given(s, "height")) {
        height_from_conversion(w);
    }
    if (w->in->axial) {
        numerical(s, has_solids ? "height" : "solids", has_solids ? "solids f_total" : "height f_total", along_bed);
    } else {
        formula(s, has_solids ? "height" : "solids", has_solids ? "solids/f_total" : "height*f_total");
    }
    formula(s, "damkohler", "%s%s*%s/u_0", w->k,
            w->is_first_order || w->regions != FBR_REGIONS_THREE ? "" : "*c_a0^(order - 1)",
            known(s, "solids_freeboard") ? "(solids + solids_freeboard)" : "solids");
    if (has_solids || given(s, "height")) {
        conversion_from_height(w);
    }
    inventory_steps(s, "pressure_drop");
    if (known(s, "solids_freeboard")) {
        formula(s, "conversion_bed", "%s(1 - exp(-K_f*height/u_b))", w->scale);
        formula(s, "weight_freeboard", "solids_freeboard*rho_s*area");
    }

    requires_result(s, "conversion height");
}

static void series_rate_steps(const writer *w) {
    worksheet *s = w->s;
    const char *const escaping = "K_ce_r/(K_ce_r + k2*gamma_e)";
    if (given(s, "diffusivity_r")) {
        formula(s, "K_bc_r", "4.5*u_mf/d_b + 5.85*sqrt(diffusivity_r)*g^0.25/d_b^1.25");
        formula(s, "K_ce_r", "kce_constant*sqrt(eps_mf*diffusivity_r*%s/d_b^3)", exchange_velocity(w));
        also_needs(s, "kce_velocity");
    } else {
        formula(s, "K_bc_r", "K_bc");
        formula(s, "K_ce_r", "K_ce");
    }
    formula(s, "ratio_cloud_r", "K_bc_r/(K_bc_r + k2*(gamma_c + gamma_e*%s))", escaping);
    formula(s, "K_f_r", "k2*(gamma_b + ratio_cloud_r*(gamma_c + gamma_e*%s))", escaping);
    formula(s, "K_f_ar", "%s*(gamma_b + ratio_cloud_r*(gamma_c*ratio_cloud + gamma_e*ratio_emulsion*%s))", w->k_name,
            escaping);
}

static void series_steps(const writer *w) {
    worksheet *s = w->s;
    const bool are_equal = fabs(solved(s, "K_f_r") / solved(s, "K_f") - 1) < 1e-9;
    series_rate_steps(w);
    if (w->in->axial) {
        numerical(s, "yield", "K_f_ar K_f_r height", "u_b*dC_R/dz = K_f_ar*C_A - K_f_r*C_R, with the local bubble");
    } else {
        formula(s, "yield",
                are_equal ? "K_f_ar*height/u_b*exp(-K_f*height/u_b)"
                          : "K_f_ar/(K_f_r - K_f)*(exp(-K_f*height/u_b) - exp(-K_f_r*height/u_b))");
    }
    if (w->in->bed.bubble.growth != FBR_GROWTH_NONE) {
        numerical(s, "height_best", "yield", "d(yield)/d(height) = 0, where each height has its own bubbles");
        numerical(s, "yield_best", "height_best", "the same balances, at height_best");
    } else {
        formula(s, "height_best", are_equal ? "u_b/K_f" : "u_b*ln(K_f_r/K_f)/(K_f_r - K_f)");
        formula(s, "yield_best", "K_f_ar/K_f_r*exp(-K_f*height_best/u_b)");
    }
}

static void product_steps(const writer *w) {
    worksheet *s = w->s;
    if (given(s, "k2")) {
        series_steps(w);
    } else {
        rule(s, "K_f_r", "", "R does not react further");
        formula(s, "K_f_ar", "%s*K_R", w->k_name);
        formula(s, "yield", "conversion*%s/%s", w->k_name, w->k);
    }
    formula(s, "selectivity", "yield/conversion");
}

static void ideal_steps(const writer *w) {
    worksheet *s = w->s;
    if (w->is_first_order) {
        formula(s, "conversion_plug", *w->scale ? "x_eq*(1 - exp(-damkohler))" : "1 - exp(-damkohler)");
        formula(s, "conversion_mixed", "%sdamkohler/(1 + damkohler)", w->scale);
        formula(s, "c_mean", "%sconversion/damkohler", *w->scale ? "1 - x_eq + " : "");
    } else {
        if (took(s, FBR_BRANCH_PLUG_RUNS_DRY)) {
            rule(s, "conversion_plug", "damkohler", "the gas runs dry within the bed");
        } else {
            formula(s, "conversion_plug", "1 - (1 + (order - 1)*damkohler)^(1/(1 - order))");
        }
        numerical(s, "conversion_mixed", "damkohler", "conversion_mixed = damkohler*(1 - conversion_mixed)^order");
    }
    if (w->in->axial) {
        numerical(s, "conversion_limit", "height K_bc", "u_b*dC_b/dz = -K_bc*C_b, with the local bubble");
    } else if (w->in->model == FBR_MODEL_KL) {
        formula(s, "conversion_limit", *w->scale ? "x_eq*(1 - exp(-K_bc*height/u_b))" : "1 - exp(-K_bc*height/u_b)");
    }
}

static void range_steps(worksheet *s) {
    static const char *const ends[][3] = {{"conversion", "conversion_low", "conversion_high"},
                                          {"height", "height_low", "height_high"},
                                          {"weight", "weight_low", "weight_high"}};
    for (size_t i = 0; i < COUNT(ends); i++) {
        if (given(s, "conversion") == (i > 0)) {
            rule(s, ends[i][1], ends[i][0],
                 "the least over each growth correlation, each u_b for this powder, and for a fine one a d_b_max of 3 "
                 "cm too");
            also_needs(s, given(s, "d_te") ? "d_te" : "");
            rule(s, ends[i][2], ends[i][1], "the greatest over the same");
        }
    }
}
/* The gas, the powder and the vessel; for an ideal reactor, only the gas's density and flow. */
static void feed_and_catalyst_steps(worksheet *s, const fbr_reactor_input *in) {
    const fbr_bed_conventions usual = fbr_reactor_conventions(in);
    fbr_bed_input bed = in->bed;
    bed.gas = fbr_feed_gas(in);
    if (given(s, "production")) {
        numerical(s, "flow", "production",
                  "production = flow*c_a0 times the product made per A fed, which is found below");
        coupled_with(s, "conversion");
        requires_result(s, "c_a0");
    }
    if (fbr_is_ideal(in)) {
        density_steps(s, &bed.gas);
        vessel_steps(s);
    } else {
        bed_steps(s, &bed, &usual);
        bulk_voidage_step(s, "eps_m");
    }
    feed_steps(s, &bed.gas);
    rate_constant_steps(s);
    activity_steps(s, in);
}

static void bubbling_steps(const writer *w) {
    worksheet *s = w->s;
    const fbr_bed_conventions usual = fbr_reactor_conventions(w->in);
    const bool grows = w->in->bed.bubble.growth != FBR_GROWTH_NONE;
    if (grows && given(s, "height")) {
        formula(s, "z_bubble", "height/2");
    } else if (grows) {
        numerical(s, "z_bubble", "", "z_bubble = height/2, where the height depends on the bubbles as below");
        coupled_with(s, "height");
    }
    uses(s, "book");
    bubble_steps(s, &w->in->bed, &usual);
    region_steps(w);
}

static void one_reaction_steps(writer *w) {
    worksheet *s = w->s;
    const fbr_reactor_input *in = w->in;
    const bool has_overall_rate = in->model == FBR_MODEL_KL && w->is_first_order;
    w->has_closed_form = has_overall_rate && !in->axial;
    if (!w->is_first_order || in->axial || (in->bed.bubble.growth != FBR_GROWTH_NONE && given(s, "k2"))) {
        takes_effort(s, !w->is_first_order && (in->model == FBR_MODEL_BACKMIX || in->axial) ? EFFORT_MARCH
                                                                                            : EFFORT_INTEGRAL);
    }
    kinetics_steps(w);
    if (has_overall_rate) {
        overall_rate_steps(w);
    }
    if (in->freeboard_reaction && w->has_closed_form) {
        freeboard_steps(w);
    }
    size_steps(w);
    ideal_steps(w);
    if (has_overall_rate) {
        contact_steps(w);
    }
    if (has_overall_rate && given(s, "k2 k_side")) {
        product_steps(w);
    }
}

void reactor_steps(worksheet *s, const fbr_reactor_input *in) {
    writer w = {.s = s,
                .in = in,
                .regions = fbr_model_of(kinetics_of(s) ? FBR_MODEL_KL : in->model)->regions,
                .is_first_order = in->kinetics.order == 1};
    const bool is_ideal = fbr_is_ideal(in);
    uses(s, "model axial freeboard_reaction");
    feed_and_catalyst_steps(s, in);
    if (!is_ideal) {
        bubbling_steps(&w);
    }
    if (kinetics_of(s)) {
        network_steps(s, in);
    } else if (is_ideal) {
        ideal_reactor_steps(s, in);
    } else {
        one_reaction_steps(&w);
    }
    substitute_names(s, NULL);
    if (!is_ideal && in->bed.bubble.growth != FBR_GROWTH_NONE && !given(s, "u_br u_b delta")) {
        range_steps(s);
    }
    headline(s, is_ideal ? "conversion weight" : NULL);
    heat_steps(s, &in->heat);
}
