/* The reactor's worksheet, for any model. */
#include "commands/reactor/reactor.h"

#include "commands/shared.h"
#include "commands/words.h"
#include "core/reactor/reactor.h"

typedef struct {
    worksheet *s;
    const fbr_reactor_input *in;
    const model_sheet *model;
    bool by_solver;
    bool is_exponential; /* a closed form of first order, with one bubble size */
    message rate;        /* the model's, in that */
    const char *k;       /* the constant that consumes A, as a formula */
    const char *scale;   /* "x_eq*" for a reversible reaction */
} writer;

const char *const ZONE_BALANCES =
    "for each species, with R its net rate over the gas's concentration, a region of solids f behind one of y_0 obeys "
    "q*dy/dz = f*R(y) + (what the next sends it) - e*(y - y_0) - v*y_up, where v is the bulk flow of a change in moles";

const char *consuming_constant(const worksheet *s) {
    if (given(s, "k_side")) {
        return given(s, "ea") ? "(k_bed + k_side)" : "(k + k_side)";
    }
    return given(s, "ea") ? "k_bed" : "k";
}

void solver_step(worksheet *s, const fbr_reactor_input *in, const char *name, const char *from) {
    const model_sheet *model = sheet_of(in);
    message text;
    message_clear(&text);
    if (!fbr_is_ideal(in)) {
        say(&text, "%s. Here ", ZONE_BALANCES);
    }
    say(&text, "%s%s", model->zone,
        in->freeboard_reaction ? ". In the freeboard, those regions thin out as exp(-6.62*z)*f(z)/f_total" : "");
    numerical(s, name, from, kept_text(s, text.text));
    also_needs(s, model->needs);
    also_needs(s, in->freeboard_reaction ? "freeboard decay" : "");
}

/* The model's balances, as a step that finds `name` from `from`. */
static void balance_step(const writer *w, const char *name, const char *from) {
    worksheet *s = w->s;
    if (w->by_solver) {
        solver_step(s, w->in, name, from);
        also_needs(s, "u_0");
    } else {
        numerical(s, name, w->model->needs, w->model->balances ? w->model->balances : "");
        also_needs(s, from);
    }
    also_needs(s, w->k);
    also_needs(s, *w->scale ? "x_eq" : "");
    also_needs(s, w->in->kinetics.order == 1 ? "" : "c_a0");
}

static void freeboard_steps(const writer *w) {
    worksheet *s = w->s;
    formula(s, "solids_freeboard", "f_total*u_0/decay*(1 - exp(-decay*freeboard/u_0))");
    has_valid_range(s, FBR_RANGE_FREEBOARD);
    if (w->is_exponential) {
        formula(
            s, "contact_freeboard",
            "solids_freeboard - (1 - efficiency)*f_total*(1 - exp(-(decay/u_0 + 6.62)*freeboard))/(decay/u_0 + 6.62)");
    }
}

static void height_from_conversion(const writer *w) {
    worksheet *s = w->s;
    const char *part = *w->scale ? "/x_eq" : "";
    if (!w->is_exponential) {
        balance_step(w, "height", "conversion");
    } else if (known(s, "contact_freeboard")) {
        formula(s, "height", "(-ln(1 - conversion%s) - %s*contact_freeboard/u_0)*%s/%s", part, w->k, w->model->velocity,
                w->rate.text);
    } else {
        formula(s, "height", "-ln(1 - conversion%s)*%s/%s", part, w->model->velocity, w->rate.text);
    }
    formula(s, "unconverted", "1 - conversion");
}

static void conversion_from_height(const writer *w) {
    worksheet *s = w->s;
    const char *rest = *w->scale ? "1 - x_eq + x_eq*" : "";
    if (known(s, "contact_freeboard")) {
        formula(s, "unconverted", "%sexp(-%s*height/%s - %s*contact_freeboard/u_0)", rest, w->rate.text,
                w->model->velocity, w->k);
    } else if (w->is_exponential) {
        formula(s, "unconverted", "%sexp(-%s*height/%s)", rest, w->rate.text, w->model->velocity);
    } else if (!known(s, "unconverted")) {
        balance_step(w, "conversion", "height");
        rule(s, "unconverted", "conversion", "what is left in the gas at the top");
    }
    formula(s, "conversion", "1 - unconverted");
}

void size_and_damkohler_steps(worksheet *s, const fbr_reactor_input *in, const char *k) {
    const bool has_solids = solids_from_size_step(s);
    if (in->axial) {
        numerical(s, has_solids ? "height" : "solids", has_solids ? "solids f_total" : "height f_total",
                  "solids = the integral of f_total over the height, with the local bubble");
    } else {
        formula(s, has_solids ? "height" : "solids", has_solids ? "solids/f_total" : "height*f_total");
    }
    if (in->freeboard_reaction && in->axial) {
        numerical(s, "solids_freeboard", "height decay freeboard",
                  "the integral of f_total*exp(-decay*z/u_0), with f_total that of the surface");
        has_valid_range(s, FBR_RANGE_FREEBOARD);
    }
    formula(s, "damkohler", "%s%s*%s/u_0", k, in->kinetics.order == 1 ? "" : "*c_a0^(order - 1)",
            known(s, "solids_freeboard") ? "(solids + solids_freeboard)" : "solids");
}

static void size_steps(const writer *w) {
    worksheet *s = w->s;
    const bool has_size = given(s, "height weight height_mf height_settled");
    if (!has_size) {
        height_from_conversion(w);
    }
    size_and_damkohler_steps(s, w->in, w->k);
    if (has_size) {
        conversion_from_height(w);
    }
    if (known(s, "contact_freeboard")) {
        formula(s, "conversion_bed", "%s(1 - exp(-%s*height/%s))", w->scale, w->rate.text, w->model->velocity);
    }
    requires_result(s, "conversion height");
}

void plug_conversion_step(worksheet *s, double order) {
    if (order == 1) {
        formula(s, "conversion_plug", given(s, "x_eq") ? "x_eq*(1 - exp(-damkohler))" : "1 - exp(-damkohler)");
    } else if (took(s, FBR_BRANCH_PLUG_RUNS_DRY)) {
        rule(s, "conversion_plug", "damkohler", "the gas runs dry within the bed");
    } else {
        formula(s, "conversion_plug", "1 - (1 + (order - 1)*damkohler)^(1/(1 - order))");
    }
}

static void ideal_steps(const writer *w) {
    worksheet *s = w->s;
    plug_conversion_step(s, w->in->kinetics.order);
    if (w->in->kinetics.order == 1) {
        formula(s, "conversion_mixed", "%sdamkohler/(1 + damkohler)", w->scale);
        formula(s, "c_mean", "%sconversion/damkohler", *w->scale ? "1 - x_eq + " : "");
    } else {
        numerical(s, "conversion_mixed", "damkohler", "conversion_mixed = damkohler*(1 - conversion_mixed)^order");
    }
}

static void solved_product_steps(worksheet *s) {
    numerical(s, "yield", given(s, "k2") ? "conversion height k2" : "conversion height", "the same balances, for R");
    formula(s, "selectivity", "yield/conversion");
    if (given(s, "k2")) {
        numerical(s, "height_best", "yield", "d(yield)/d(height) = 0");
        numerical(s, "yield_best", "height_best", "the same balances, at height_best");
    }
}

static void range_steps(worksheet *s, const fbr_reactor_input *in) {
    static const char *const ends[][3] = {{"conversion", "conversion_low", "conversion_high"},
                                          {"height", "height_low", "height_high"},
                                          {"weight", "weight_low", "weight_high"},
                                          {"yield", "yield_low", "yield_high"}};
    const fbr_flow_model *model = fbr_model_of(in->model);
    if (model->has_htu
            ? given(s, "htu")
            : model->has_no_bubbles || in->bed.bubble.growth == FBR_GROWTH_NONE || given(s, "u_br u_b delta")) {
        return;
    }
    for (size_t i = 0; i < COUNT(ends); i++) {
        if (i == 3 ? known(s, "yield") : given(s, "conversion") == (i > 0)) {
            rule(s, ends[i][1], ends[i][0],
                 model->has_htu ? "the least from half to twice the htu"
                                : "the least over each growth correlation and each u_b for this powder; a fine one "
                                  "adds a d_b_max of 3 cm, and under kl its transfer units");
            also_needs(s, given(s, "d_te") ? "d_te" : "");
            also_needs(s,
                       model->has_rivals && available(s, "mu") && available(s, "rho_g") && available(s, "diffusivity")
                           ? "mu rho_g diffusivity"
                           : "");
            rule(s, ends[i][2], ends[i][1], "the greatest over the same");
            has_valid_range(s, i == 1 || i == 2 ? FBR_FLAG(FBR_RANGE_TALLEST) : 0);
        }
    }
}

/* The gas, the powder and the vessel; for an ideal reactor, only the gas's density and flow. */
static void feed_and_catalyst_steps(worksheet *s, const fbr_reactor_input *in, bool has_bed) {
    const fbr_bed_conventions usual = fbr_reactor_conventions(in);
    fbr_bed_input bed = in->bed;
    bed.gas = fbr_feed_gas(in);
    if (given(s, "production")) {
        numerical(s, "flow", "production",
                  "production = flow*c_a0 times the product made per A fed, which is found below");
        coupled_with(s, "conversion");
        requires_result(s, "c_a0");
    }
    if (!has_bed) {
        density_steps(s, &bed.gas);
        vessel_steps(s);
    } else {
        bed_steps(s, &bed, &usual);
        bulk_voidage_step(s, "eps_m");
    }
    feed_steps(s, &in->bed.gas);
    rate_constant_steps(s);
    activity_steps(s, in);
}

static void one_reaction_steps(worksheet *s, const fbr_reactor_input *in) {
    const bool by_solver = !fbr_model_of(in->model)->closed_form(in);
    const bool is_first_order = !by_solver && in->kinetics.order == 1;
    writer w = {s,
                in,
                sheet_of(in),
                by_solver,
                is_first_order && sheet_of(in)->rate && !in->axial,
                .k = consuming_constant(s),
                .scale = given(s, "x_eq") ? "x_eq*" : ""};
    message_clear(&w.rate);
    say(&w.rate, w.is_exponential ? w.model->rate : "%.0s", w.k);
    if (!is_first_order || in->axial || (in->bed.bubble.growth != FBR_GROWTH_NONE && given(s, "k2"))) {
        takes_effort(s, by_solver || (!is_first_order && in->axial) ? EFFORT_MARCH : EFFORT_INTEGRAL);
    }
    uses(s, in->kinetics.order == 1 && given(s, "order") ? "order c_a0" : "order");
    if (is_first_order && w.model->rate_steps) {
        w.model->rate_steps(s, in, w.k);
    }
    if (in->freeboard_reaction && !in->axial) {
        freeboard_steps(&w);
    }
    size_steps(&w);
    ideal_steps(&w);
    if (by_solver && given(s, "k2 k_side")) {
        solved_product_steps(s);
    }
    if (w.model->last_steps) {
        w.model->last_steps(s, in, is_first_order ? w.k : NULL);
    }
}

static void bed_reactor_steps(worksheet *s, const fbr_reactor_input *in) {
    const model_sheet *model = sheet_of(in);
    model->steps(s, in);
    formula(s, "bed_density", "rho_s*f_total");
    if (in->freeboard_reaction) {
        decay_step(s);
    }
    if (!kinetics_of(s)) {
        one_reaction_steps(s, in);
    } else {
        network_steps(s, in);
    }
    if (kinetics_of(s) && model->last_steps) {
        model->last_steps(s, in, NULL);
    }
    if (in->freeboard_reaction) {
        numerical(s, "conversion_bed", "conversion height", "the same balances, at the surface");
        formula(s, "weight_freeboard", "solids_freeboard*rho_s*area");
    }
    inventory_steps(s, "pressure_drop");
}

void reactor_steps(worksheet *s, const fbr_reactor_input *in) {
    fbr_reactor_input room;
    in = fbr_with_book_growth(in, &room);
    const bool is_balance = kinetics_of(s) && !fbr_has_rates(&kinetics_of(s)->network);
    const bool has_bed = !fbr_is_ideal(in) && !is_balance;
    uses(s, is_balance ? "" : "model axial freeboard_reaction");
    feed_and_catalyst_steps(s, in, has_bed);
    inlet_steps(s);
    if (has_bed) {
        bed_reactor_steps(s, in);
    } else if (kinetics_of(s)) {
        network_steps(s, in);
    } else {
        ideal_reactor_steps(s, in);
    }
    substitute_names(s, NULL);
    if (has_bed) {
        range_steps(s, in);
    }
    if (known(s, "discharge") && known(s, "weight")) {
        formula(s, "residence_time", "weight/discharge");
    }
    heat_steps(s, in);
    if (is_balance) {
        headline(s, available(s, "duty") ? "conversion duty" : "conversion");
    } else if (!has_bed) {
        headline(s, known(s, "volume") ? "conversion volume" : "conversion weight");
    }
}
