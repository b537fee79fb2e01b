/* The particles, as `particle` and every bubbling-bed command declare them. */
#include "commands/shared.h"

#include "base/words.h"
#include "core/properties/particle.h"

#include <stdio.h>

#define INPUT fbr_powder_input
#define RESULT fbr_powder_properties

const quantity powder_quantities[] = {
    {Q_D_P, BOTH(d_p), .one_of = ONE_PARTICLE_SIZE},
    {Q_SIEVE, IN(sieve)},
    {Q_SIZES, IN(sieve), .since = RELEASE_0_2},
    {Q_RHO_S, IN(rho_s)},
    {Q_RHO_BULK, IN(rho_bulk)},
    {Q_SPHERICITY, IN(sphericity)},
    {"Ar", "Archimedes number", PURE, OUT(Ar)},
    {"d_p_star", "dimensionless particle size", PURE, OUT(d_p_star)},
    {TAKES(eps_mf), "voidage at minimum fluidization", PURE, BOTH(eps_mf),
     .supply = "--eps-mf, or --dp or --sieve with --rho-s and the gas"},
    {"umf_method", "correlation for u_mf: ergun if eps_mf or rho_bulk is given, else wen-yu", BOTH(umf_method),
     WORDS_OF(FBR_UMF_METHOD_LIST), .traits = RESOLVED | CONVENTION},
    {"Re_mf", "Reynolds number at u_mf", PURE, OUT(Re_mf)},
    {TAKES(u_mf), "minimum fluidization velocity", VELOCITY, BOTH(u_mf), .usual = {0, 2.5, "cm/s mm/s"},
     .supply = "--umf, or --dp or --sieve with --rho-s and the gas"},
    {"ut_method", "formula for u_t: explicit in a gas, drag in a liquid", BOTH(ut_method), WORDS_OF(FBR_UT_METHOD_LIST),
     .traits = RESOLVED | CONVENTION, .since = RELEASE_0_2},
    {TAKES(u_t), "terminal velocity", VELOCITY, BOTH(u_t), .traits = PINNED, .usual = {0, 35, "cm/s"}},
    {"u_c", "velocity where turbulence starts", VELOCITY, OUT(u_c)},
    {"geldart", "Geldart group", OUT(geldart), WORDS_OF(FBR_GELDART_LIST)},
    {0},
};

const quantity sieve_options[] = {
    {"sieve_column", "which of the size table's columns, or samples, to read", .kind = LABEL,
     .traits = IGNORED | OF_SIEVE},
    {"sieve_amounts", "what its amounts are, if the header leaves doubt",
     WORDS("", "retained", "passing", "oversize", "number"), .traits = IGNORED | OF_SIEVE, .since = RELEASE_0_2},
    {"sieve_sizes", "what its sizes are, if the header leaves doubt", WORDS("", "aperture", "mean", "upper"),
     .traits = IGNORED | OF_SIEVE, .since = RELEASE_0_2},
    {"sieve_size_column", "its column of sizes, or both edges' (from,to), by heading or as col2", .kind = LABEL,
     .traits = IGNORED | OF_SIEVE | ONE_TEXT, .since = RELEASE_0_4},
    {"sieve_unit", "unit of those sizes", .kind = LABEL, .traits = IGNORED | OF_SIEVE, .since = RELEASE_0_4},
    {0},
};

void bulk_voidage_step(worksheet *s, const char *name) {
    if (given(s, "rho_bulk")) {
        formula(s, name, "1 - rho_bulk/rho_s");
        cite(s, "as poured");
    }
}

void mean_size_steps(worksheet *s) {
    if (given(s, "sieve sizes")) {
        rule(s, "d_p", given(s, "sieve") ? "sieve" : "sizes", "1/sum(fraction/size), over the size classes");
        cite(s, "Sauter mean");
    }
}

static void minimum_fluidization_steps(worksheet *s, fbr_umf_method method) {
    static const char *const authors[] = {FBR_UMF_METHOD_LIST(FBR_CHOICE_AUTHORS)};
    if (method == FBR_UMF_ERGUN) {
        formula(
            s, "Re_mf",
            "2*Ar*eps_mf^3*sphericity^2/(150*(1 - eps_mf) + sqrt((150*(1 - eps_mf))^2 + 7*Ar*eps_mf^3*sphericity^3))");
    } else if (method == FBR_UMF_LAMINAR) {
        formula(s, "Re_mf", "Ar*eps_mf^3*sphericity^2/(150*(1 - eps_mf))");
    } else {
        const fbr_umf_fit fit = fbr_umf_fit_of(method);
        if (solved(s, "Ar") < 0.01) { /* the books' form would lose its digits */
            formula(s, "Re_mf", "%g*Ar/(sqrt(%g^2 + %g*Ar) + %g)", fit.b, fit.a, fit.b, fit.a);
        } else {
            formula(s, "Re_mf", "sqrt(%g^2 + %g*Ar) - %g", fit.a, fit.b, fit.a);
        }
    }
    also_needs(s, "umf_method");
    has_valid_range(s, FBR_RANGE_U_MF | FBR_RANGE_LAMINAR);
    cite(s, authors[method]);
    formula(s, "u_mf", "Re_mf*mu/(rho_g*d_p)");
    cite(s, authors[method]);
}

void terminal_velocity_step(worksheet *s, const fbr_powder_input *in, const char *name, double times) {
    if (took(s, FBR_BRANCH_DRAG_CURVE) || in->ut_method == FBR_UT_DRAG ||
        (in->ut_method == FBR_UT_DEFAULT && in_liquid(s))) {
        numerical(s, name, "d_p_star sphericity ut_method",
                  "C_D*Re^2 = 4/3*Ar at the particle's own size, where C_D = 24/Re*(1 + A*Re^B) + C/(1 + D/Re) and A "
                  "to D follow from the sphericity");
        cite(s, "Haider and Levenspiel's drag");
        return;
    }
    char size[NAME_SIZE] = "d_p_star";
    if (times != 1) {
        (void)snprintf(size, sizeof size, "(%g*d_p_star)", times);
    }
    formula(s, name, "d_p_star*mu/(rho_g*d_p)/(18/%s^2 + (2.335 - 1.744*sphericity)/sqrt(%s))", size, size);
    also_needs(s, "ut_method");
    cite(s, "Haider and Levenspiel");
}

void powder_steps(worksheet *s, const fbr_powder_input *in, fbr_umf_method usual) {
    mean_size_steps(s);
    formula(s, "Ar", "d_p^3*rho_g*(rho_s - rho_g)*g/mu^2");
    formula(s, "d_p_star", "Ar^(1/3)");
    bulk_voidage_step(s, "eps_mf");
    if (given(s, "d_p sieve sizes")) {
        formula(s, "eps_mf", "0.586*sphericity^(-0.72)*Ar^(-0.029)*(rho_g/rho_s)^0.021");
        cite(s, "Broadhurst and Becker");
        has_valid_range(s, FBR_RANGE_EPS_MF);
    }
    if (given(s, "u_mf")) {
        formula(s, "Re_mf", "rho_g*u_mf*d_p/mu");
        also_needs(s, "Ar");
    } else if (given(s, "d_p sieve sizes")) {
        minimum_fluidization_steps(s, fbr_umf_method_for(in, usual));
    }
    terminal_velocity_step(s, in, "u_t", 1);
    has_valid_range(s, FBR_RANGE_U_T);
    uses(s, "u_t");
    if (in_liquid(s)) {
        return;
    }
    formula(s, "u_c", "1.24*Ar^0.45*mu/(rho_g*d_p)");
    cite(s, "Bi and Grace");
    has_valid_range(s, FBR_RANGE_U_C);
    rule(s, "geldart", "d_p rho_s rho_g",
         "with r = rho_s - rho_g in g/cm3 and d = d_p in um: D if r*d^2 >= 1e6, B if r*d > 225, C if d < 20, else A");
}

void decay_step(worksheet *s) {
    if (known(s, "d_p")) {
        formula(s, "decay", "0.03918*(1e6*d_p)^0.65883");
        cite(s, "fit to a chart");
        has_valid_range(s, FBR_RANGE_DECAY);
    }
}
