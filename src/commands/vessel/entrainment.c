#include "commands/vessel/parts.h"
#include "commands/words.h"

#define INPUT fbr_elutriation
#define RESULT fbr_elutriation_result

const quantity elutriation_quantities[] = {
    {TAKES(d_surface), "bubble size at the bed's surface", LENGTH, BOTH(d_surface), .usual = {0, 5, "cm mm"}},
    {"tdh_method", "correlation for tdh: horio if the diameter is known, else chan-knowlton", BOTH(tdh_method),
     WORDS_OF(FBR_TDH_METHOD_LIST), .traits = RESOLVED | CONVENTION, .since = RELEASE_0_3},
    {"tdh", "height where the flux stops falling", LENGTH, OUT(tdh)},
    {Q_ELUTRIATION_METHOD, IN(elutriation_method)},
    {TAKES(flux), "solids carried above the tdh", MASS_FLUX, BOTH(flux), .traits = PINNED,
     .supply = "--flux, or the particle and the gas"},
    {"flux_low", "least flux of four correlations", MASS_FLUX, OUT(flux_low)},
    {"flux_high", "greatest of them", MASS_FLUX, OUT(flux_high)},
    {TAKES(flux_surface), "solids thrown up at the bed's surface", MASS_FLUX, IN(flux_surface)},
    {"flux_exit", "solids at the top of the freeboard", MASS_FLUX, OUT(flux_exit)},
    {"carryover", "solids that leave with the gas", MASS_FLOW, OUT(carryover)},
    {"carryover_low", "least carryover of four correlations", MASS_FLOW, OUT(carryover_low)},
    {"carryover_high", "greatest carryover of the four", MASS_FLOW, OUT(carryover_high)},
    {"loading", "solids per volume of that gas", DENSITY, OUT(loading)},
    {"d_carried", "mean size of those solids", LENGTH, OUT(d_carried), .traits = OF_GRAIN},

    {0},
};

#undef INPUT
#undef RESULT
#define INPUT fbr_entrainment_input
#define RESULT fbr_entrainment_result

static const quantity freeboard_table[] = {
    {Q_FREEBOARD, IN(freeboard)},
    {Q_DECAY, IN(decay), OUT(elutriation.decay)},
    {Q_G, IN(bed.g)},
    {0},
};

static fbr_sizes dust(const command_input *in, const command_result *out, fbr_size_class *room) {
    return fbr_entrained_dust(&in->entrainment.bed, &out->entrainment.bed,
                              in->entrainment.elutriation.elutriation_method, room);
}

static const quantity dust_table[] = {{Q_DUST, OUT(elutriation.d_carried), .distribution = dust, .traits = DETAIL},
                                      {0}};

static const section sections[] = {SETTING_SECTIONS,
                                   SECTION("Entrainment", freeboard_table),
                                   SECTION_AT("Entrainment", elutriation_quantities, elutriation),
                                   SECTION("Entrainment", dust_table),
                                   {0}};

void tdh_step(worksheet *s, fbr_tdh_method method) {
    static const char *const authors[] = {FBR_TDH_METHOD_LIST(FBR_CHOICE_AUTHORS)};
    if (method == FBR_TDH_DEFAULT) {
        method = available(s, "d_t") ? FBR_TDH_HORIO : FBR_TDH_CHAN_KNOWLTON;
    }
    const char *D = took(s, FBR_BRANCH_WIDEST_TDH) ? "10" : "d_t";
    if (took(s, FBR_BRANCH_TDH_OF_BUBBLES)) {
        formula(s, "tdh", "4.47*sqrt(d_surface)");
    } else if (method == FBR_TDH_HORIO) {
        formula(s, "tdh", "(2.7*%s^(-0.36) - 0.7)*%s*exp(0.74*u_0*%s^(-0.23))", D, D, D);
    } else {
        formula(s, "tdh", "0.85*u_0^1.2*(7.33 - 1.2*ln(u_0)/ln(10))");
    }
    also_needs(s, known(s, "d_surface") ? "tdh_method u_0 d_surface" : "tdh_method");
    also_needs(s, method == FBR_TDH_HORIO ? "d_t" : "");
    cite(s, took(s, FBR_BRANCH_TDH_OF_BUBBLES) ? "Horio and others" : authors[method]);
    requires_result(s, "tdh");
}

#define RE_T "(rho_g*u_t*d_p/mu)"
#define ZENZ_GROUP "(u_0^2/(g*d_p*rho_s^2))"

const char *elutriation_constant(const worksheet *s, fbr_elutriation_method method) {
    switch (method) {
    case FBR_ELUTRIATION_GELDART:
        return "23.7*rho_g*u_0*exp(-5.4*u_t/u_0)";
    case FBR_ELUTRIATION_WEN_HASHINGER:
        return "1.52e-5*rho_g*(u_0 - u_t)^2/sqrt(g*d_p)*" RE_T "^0.725*((rho_s - rho_g)/rho_g)^1.15";
    case FBR_ELUTRIATION_YAGI_AOCHI:
        return "mu*(u_0 - u_t)^2/(g*d_p^2)*(0.0015*" RE_T "^0.5 + 0.01*" RE_T "^1.2)";
    case FBR_ELUTRIATION_ZENZ_WEIL:
        break;
    }
    if (given(s, "sizes sieve") || !known(s, "tdh")) {
        return "rho_g*u_0 times 1.26e7*Y^1.88 below Y = 3e-4, else 4.31e4*Y^1.18, where Y = " ZENZ_GROUP;
    }
    return took(s, FBR_BRANCH_DILUTE_FLUX) ? "rho_g*u_0*1.26e7*" ZENZ_GROUP "^1.88"
                                           : "rho_g*u_0*4.31e4*" ZENZ_GROUP "^1.18";
}

static void flux_step(worksheet *s, fbr_elutriation_method method) {
    static const char *const authors[] = {FBR_ELUTRIATION_METHOD_LIST(FBR_CHOICE_AUTHORS)};
    if (given(s, "sizes sieve")) {
        rule(s, "flux", "",
             "the sum over the size classes of fraction*%s, with each class's own d_p and u_t, and 0 where u_t > u_0",
             elutriation_constant(s, method));
    } else if (took(s, FBR_BRANCH_NOTHING_LIFTED)) {
        rule(s, "flux", "", "u_t is above u_0, so the gas lifts nothing");
    } else {
        formula(s, "flux", "%s", elutriation_constant(s, method));
    }
    also_needs(s, "elutriation_method u_0 u_t Ar");
    cite(s, authors[method]);
    has_valid_range(s, FBR_RANGE_GAS_ALONE | FBR_RANGE_FLUIDIZED | FBR_RANGE_LOADING);
}

static void carryover_step(worksheet *s, const char *name, const char *flux) {
    if (given(s, "flux_surface")) {
        formula(s, name, "area*(%s + (flux_surface - %s)*exp(-decay*freeboard/u_0))", flux, flux);
    } else {
        formula(s, name, "area*%s", flux);
    }
}

void elutriation_steps(worksheet *s, const fbr_elutriation *in) {
    const char *const leaving = given(s, "flux_surface") ? "flux_exit" : "flux";
    flux_step(s, in->elutriation_method);
    rule(s, "flux_low", "u_0 u_t Ar", "the least of the geldart, wen-hashinger, yagi-aochi and zenz-weil fluxes");
    rule(s, "flux_high", "u_0 u_t Ar", "the greatest of them");
    rule(s, "dust", "flux_low elutriation_method", "each size class's part of the flux");
    rule(s, "d_carried", "flux_low elutriation_method", "1/sum(fraction/size), over the dust");
    if (given(s, "flux_surface")) {
        decay_step(s);
        formula(s, "flux_exit", "flux + (flux_surface - flux)*exp(-decay*freeboard/u_0)");
        requires_result(s, "flux_exit");
    }
    uses(s, "freeboard");
    formula(s, "carryover", "area*%s", leaving);
    carryover_step(s, "carryover_low", "flux_low");
    carryover_step(s, "carryover_high", "flux_high");
    formula(s, "loading", "%s/u_0", leaving);
}

static void steps(worksheet *s, const command_input *in) {
    setting_steps(s, &in->entrainment.bed);
    tdh_step(s, in->entrainment.elutriation.tdh_method);
    elutriation_steps(s, &in->entrainment.elutriation);
}

void say_carryover(const fbr_elutriation_result *r, message *text) {
    if (r->carryover_high > 0) {
        say(text, " Four correlations put the carryover between %s and %s.",
            as_measure(MASS_FLOW, r->carryover_low).text, as_measure(MASS_FLOW, r->carryover_high).text);
    } else if (r->flux_high > 0) {
        say(text, " Four correlations put the flux between %s and %s.", as_measure(MASS_FLUX, r->flux_low).text,
            as_measure(MASS_FLUX, r->flux_high).text);
    }
}

static void verdict(const command_input *in, const command_result *out, message *text) {
    (void)in;
    const fbr_elutriation_result *r = &out->entrainment.elutriation;
    say(text, "The freeboard should be about %s. %s", as_measure(LENGTH, r->tdh).text,
        r->tdh_method == FBR_TDH_HORIO
            ? "Horio's figure was fitted to group A powders."
            : "Chan and Knowlton's figure is from a narrow column, and ignores the diameter.");
    say_carryover(r, text);
    if (r->flux_high > 0) {
        say(text, " Take any one figure as an order of magnitude. --get dust gives the sizes that leave.");
    } else if (r->loading == 0) {
        say(text, " Above that the gas carries nothing, unless wear makes finer particles.");
    }
}

CALLS_LIBRARY(entrainment)

const command entrainment_command = {
    .name = "entrainment",
    .since = RELEASE_0_2,
    .title = "Freeboard height, and the solids that the gas carries out",
    .headline = "tdh carryover loading",
    .essential = "sizes sieve rho_s gas temperature u_0 d_t d_surface freeboard",
    .example = "--sizes 40um:25%+60um:35%+100um:40% --rho-s 1500 --gas air --T 20C --u0 0.4 --dt 2",
    .sections = sections,
    .defaults = defaults,
    .solve = solve,
    .steps = steps,
    .verdict = verdict,

};
