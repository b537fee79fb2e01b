/* The steps and the words of each flow model but kl. */
#include "commands/reactor/reactor.h"

#include "commands/shared.h"
#include "commands/words.h"
#include "core/reactor/reactor.h"

void bubbling_steps(worksheet *s, const fbr_reactor_input *in) {
    const fbr_bed_conventions usual = fbr_reactor_conventions(in);
    const bool grows = in->bed.bubble.growth != FBR_GROWTH_NONE;
    if (grows && given(s, "height")) {
        formula(s, "z_bubble", "height/2");
    } else if (grows) {
        numerical(s, "z_bubble", "", "z_bubble = height/2, where the height depends on the bubbles as below");
        coupled_with(s, "height");
    }
    uses(s, "book");
    if_missing(s, "d_b", "--db or --growth; a fine powder needs neither with --model transfer-units");
    bubble_steps(s, &in->bed, &usual);
}

static void say_poor_contact(const fbr_reactor_input *in, const fbr_reactor_result *r, message *text) {
    (void)in;
    if (r->size.conversion < 0.9 * r->conversion_plug) {
        say(text, " Poor contact between gas and solids, more than the reaction, limits the rate.");
    }
}

static void intermediate_steps(worksheet *s, const fbr_reactor_input *in) {
    bubbling_steps(s, in);
    bubble_solids_steps(s);
    formula(s, "q_b", "delta*(u_b + 3*u_mf)");
    formula(s, "u_emulsion", "(1 - delta)*u_mf");
}

static void intermediate_verdict(const fbr_reactor_input *in, const fbr_reactor_result *r, message *text) {
    say_poor_contact(in, r, text);
    if (r->bed.bubble.u_b > 5 * r->bed.bubble.u_f) {
        say(text, " These bubbles are over 5 times as fast as the emulsion gas, so --model kl suits them better.");
    }
}

static const model_sheet intermediate_sheet = {
    .steps = intermediate_steps,
    .needs = "q_b u_emulsion f_b f_total d_b u_0 u_mf",
    .zone = "the stream q_b holds f_b, and behind it the rest of f_total has the flow u_emulsion and e = "
            "4.5*delta*u_mf/d_b",
    .balances = "q_b*dC_b/dz = -e*(C_b - C_e) - f_b*k*C_b and u_emulsion*dC_e/dz = e*(C_b - C_e) - "
                "(f_total - f_b)*k*C_e, where e = 4.5*delta*u_mf/d_b",
    .verdict = intermediate_verdict};

static const model_sheet slow_sheet = {
    .steps = bubbling_steps,
    .needs = "f_total delta u_mf u_0",
    .zone = "the stream meets the solids f_total*(1 - delta)*u_mf/u_0, and nothing lies behind it",
    .rate = "(%s*f_total*(1 - delta)*u_mf/u_0)",
    .velocity = "u_0",
    .verdict = say_poor_contact};

static void davidson_steps(worksheet *s, const fbr_reactor_input *in) {
    bubbling_steps(s, in);
    cloud_exchange_step(s);
}

static const model_sheet davidson_plug_sheet = {
    .steps = davidson_steps,
    .needs = "K_bc f_total D_axial u_0 u_mf",
    .zone = "the stream holds no solids, and behind it f_total has the flow u_mf and e = delta*K_bc",
    .balances =
        "(u_0 - u_mf)*dC_b/dz = -delta*K_bc*(C_b - C_e) and u_mf*dC_e/dz = delta*K_bc*(C_b - C_e) - f_total*k*C_e + "
        "D_axial*eps_mf*(1 - delta)*d2C_e/dz2",
    .verdict = say_poor_contact};

static void one_cell_steps(worksheet *s, const fbr_reactor_input *in, const char *k) {
    if (in->stages == 1 && given(s, "height weight height_mf height_settled") && !given(s, "x_eq")) {
        size_and_damkohler_steps(s, in, k);
        formula(s, "unconverted", "1 - 1/(1/damkohler + 1/(1 - (1 - u_mf/u_0)*exp(-delta*K_bc*height/(u_0 - u_mf))))");
        also_needs(s, "stages");
    }
}

static const model_sheet davidson_mixed_sheet = {
    .steps = davidson_steps,
    .needs = "K_bc f_total stages u_0 u_mf",
    .zone = "the stream holds no solids, and behind it f_total is mixed in each stage, with the flow u_mf and e = "
            "delta*K_bc",
    .balances =
        "in each stage of height h, with m = exp(-delta*K_bc*h/(u_0 - u_mf)) and q = (u_0 - u_mf)*(1 - m), C_e becomes "
        "(u_mf*C_e + q*C_b)/(u_mf + q + f_total*k*h), and then C_b becomes C_e + (C_b - C_e)*m",
    .rate_steps = one_cell_steps,
    .verdict = say_poor_contact};

static void backmix_steps(worksheet *s, const fbr_reactor_input *in) {
    cloud_steps(s, in);
    formula(s, "q_b", "delta*u_b");
    formula(s, "q_c", "q_b*eps_mf*cloud");
    formula(s, "u_emulsion", "u_0 - q_b - q_c");
    takes_effort(s, in->kinetics.order == 1 ? EFFORT_FORMULAS : EFFORT_MARCH);
}

static const model_sheet backmix_sheet = {
    .steps = backmix_steps,
    .needs = "u_emulsion f_b f_e K_be gamma_b gamma_c",
    .zone = "",
    .balances = "q*dC/dz = gain by exchange - f*k*C^order in each of bubble, cloud and emulsion, with "
                "the flows q_b, q_c and u_emulsion; gas that flows down the emulsion re-enters the clouds",
    .verdict = say_poor_contact};

static const model_sheet plug_sheet = {
    .needs = "flow",
    .zone = "for each species, d(flow)/d(size) = R, its net rate per kg of catalyst or per m3 of gas",
    .subject = "Ideal plug flow"};

static const model_sheet mixed_sheet = {
    .needs = "flow",
    .zone = "for each species, flow out = flow in + size*R, where R is its net rate in the exit gas",
    .subject = "Ideal mixed flow"};

static void htu_step(worksheet *s, const fbr_reactor_input *in) {
    const bool is_between_tubes = given(s, "d_te") && !(in->bed.bubble.d_te >= solved(s, "d_t"));
    message wide;
    message_clear(&wide);
    say(&wide, "htu_factor*(1.8 - 1.06/%s^(1/3))*(3.5 - 2.5/%s^0.25)", is_between_tubes ? "d_te" : "d_t",
        took(s, FBR_BRANCH_SHALLOW_BED) ? "1" : "height");
    formula(s, "Sc", "mu/(rho_g*diffusivity)");
    if (took(s, FBR_BRANCH_LEAST_HTU)) {
        formula(s, "htu", available(s, "Sc") ? "htu_factor*0.613/Sc^0.37" : "htu_factor*0.613/0.75^0.37");
    } else if (given(s, "height") || took(s, FBR_BRANCH_SHALLOW_BED)) {
        formula(s, "htu", "%s", wide.text);
    } else {
        say(&wide, ", with the height found below");
        numerical(s, "htu", "htu_factor", kept_text(s, wide.text));
        coupled_with(s, "height");
    }
    cite(s, took(s, FBR_BRANCH_LEAST_HTU) ? "Foka and others" : "Van Swaaij and Zuiderweg");
    also_needs(s, available(s, "Sc") ? "Sc" : "");
    also_needs(s, given(s, "d_te") ? "d_te" : "d_t");
    also_needs(s, available(s, "d_t") ? "d_t" : "");
}

static void transfer_units_steps(worksheet *s, const fbr_reactor_input *in) {
    bubbling_steps(s, in);
    as_details(s, "u_f u_br u_b");
    bubble_solids_steps(s);
    has_valid_range(s, FBR_RANGE_TRANSFER_UNITS);
    if (!given(s, "htu")) {
        htu_step(s, in);
    }
}

static void transfer_rate_steps(worksheet *s, const fbr_reactor_input *in, const char *k) {
    (void)in;
    formula(s, "K_o", "%s*(f_b + 1/(%s*htu/u_0 + 1/(f_total - f_b)))", k, k);
    cite(s, "Van Swaaij and Zuiderweg");
    formula(s, "efficiency", "(f_b + 1/(%s*htu/u_0 + 1/(f_total - f_b)))/f_total", k);
}

static void transfer_last_steps(worksheet *s, const fbr_reactor_input *in, const char *k) {
    (void)in;
    (void)k;
    formula(s, "transfer_units", "height/htu");
}

static void transfer_units_verdict(const fbr_reactor_input *in, const fbr_reactor_result *r, message *text) {
    say(text, " It has %s transfer units of %s.", numeral_for_reading(r->transfer_units, 3).text,
        as_measure(LENGTH, r->htu).text);
    say_poor_contact(in, r, text);
    if (!fbr_is_set(in->htu) && !fbr_is_set(r->Sc)) {
        say(text, " The gas's Schmidt number is not known, and is taken as 0.75.");
    }
    if (!fbr_is_set(in->htu) && fmin(in->bed.bubble.d_te, r->bed.vessel.d_t) > 3) {
        say(text, " The htu is fitted to vessels of up to %s, and this one is wider.", as_measure(LENGTH, 3).text);
    }
}

static const model_sheet transfer_units_sheet = {
    .steps = transfer_units_steps,
    .needs = "f_b f_total htu u_0",
    .zone = "the stream holds f_b, and behind it the rest of f_total has e = u/htu, at the local velocity u",
    .rate = "K_o%.0s",
    .velocity = "u_0",
    .rate_steps = transfer_rate_steps,
    .last_steps = transfer_last_steps,
    .verdict = transfer_units_verdict};

static void slug_model_steps(worksheet *s, const fbr_reactor_input *in) {
    (void)in;
    slug_steps(s);
    uses(s, given(s, "book") ? "book" : "");
    formula(s, "slug_length", "d_t*((0.495 + sqrt(0.495^2 - 4*(1 - delta)*(0.061 - 2*delta)))/(2*(1 - delta)))^2");
    cite(s, "Hovmand and Davidson");
    formula(s, "K_be",
            "(u_mf + 16*eps_mf/(1 + "
            "eps_mf)*0.39*(slug_length/d_t)^0.84*sqrt(diffusivity/pi)*(g/d_t)^0.25)/(delta*(slug_length + 2*d_t))");
    cite(s, "Hovmand and Davidson");
}

static void slug_verdict(const fbr_reactor_input *in, const fbr_reactor_result *r, message *text) {
    say_poor_contact(in, r, text);
    say(text,
        " Its slugs are %s long, and the height is the highest that its surface rises. No measurement has checked this "
        "model.",
        as_measure(LENGTH, r->slug_length).text);
}

static const model_sheet slug_sheet = {
    .steps = slug_model_steps,
    .needs = "K_be f_total u_0 u_mf",
    .zone = "the slugs hold no solids, and behind them f_total has the flow u_mf and e = delta*K_be",
    .balances =
        "(u_0 - u_mf)*dC_b/dz = -delta*K_be*(C_b - C_e) and u_mf*dC_e/dz = delta*K_be*(C_b - C_e) - f_total*k*C_e",
    .subject = "This slugging bed",
    .verdict = slug_verdict};

const model_sheet *sheet_of(const fbr_reactor_input *in) {
#define AS_SHEET(constant, name, word) &name##_sheet,
    static const model_sheet *const sheets[] = {FBR_MODEL_LIST(AS_SHEET)};
    return sheets[in->model];
}
