#include "commands/shared.h"

#include "commands/words.h"

#define RESULT fbr_regime_bounds

const quantity regime_quantities[] = {
    {"u_mf_low", "least u_mf of four correlations", VELOCITY, OUT(u_mf_low)},
    {"u_mf_high", "greatest of them", VELOCITY, OUT(u_mf_high)},
    {"u_mb", "velocity where bubbles start", VELOCITY, OUT(u_mb)},
    {"u_se", "velocity where a fast bed starts", VELOCITY, OUT(u_se)},
    {"u_star", "dimensionless velocity", PURE, OUT(u_star)},
    {"entrainable", "mass fraction that u_0 can lift", PURE, OUT(entrainable)},
    {0},
};

#undef RESULT
#define RESULT fbr_size_spread

const quantity spread_quantities[] = {
    {"d_10", "size below which 10% of the mass lies", LENGTH, OUT(d_10), .traits = OF_GRAIN | COSTLY},
    {"d_50", "median size", LENGTH, OUT(d_50), .traits = OF_GRAIN | COSTLY},
    {"d_60", "size below which 60% of the mass lies", LENGTH, OUT(d_60), .traits = OF_GRAIN | COSTLY},
    {"d_90", "size below which 90% of the mass lies", LENGTH, OUT(d_90), .traits = OF_GRAIN | COSTLY},
    {"uniformity", "uniformity coefficient", PURE, OUT(uniformity), .traits = COSTLY},
    {0},
};

static void spread_steps(worksheet *s) {
    static const char *const names[] = {"d_10", "d_50", "d_60", "d_90"};
    for (size_t i = 0; i < COUNT(names); i++) {
        rule(s, names[i], given(s, "sieve") ? "sieve" : "sizes", "where %s%% of the mass passes, interpolated in ln d",
             names[i] + 2);
    }
    formula(s, "uniformity", "d_60/d_10");
}
static void bubbling_steps(worksheet *s) {
    rule(s, "fines", "Ar", given(s, "sieve sizes") ? "the mass in the classes under 45 um" : "none, for one size");
    if (took(s, FBR_BRANCH_BUBBLES_AT_ONCE)) {
        rule(s, "u_mb", "u_mf fines d_p rho_g mu",
             "2.07*exp(0.716*fines)*d_p*rho_g^0.06/mu^0.347 is below u_mf, so bubbles start at once");
    } else {
        formula(s, "u_mb", "2.07*exp(0.716*fines)*d_p*rho_g^0.06/mu^0.347");
        also_needs(s, "u_mf Ar");
    }
    cite(s, "Abrahamsen and Geldart");
    formula(s, "u_se", "1.53*sqrt(Ar)*mu/(rho_g*d_p)");
    cite(s, "Bi and others");
    rule(s, "regime", "u_0 u_mb u_c u_se",
         "fixed below u_mf, smooth below u_mb, bubbling up to u_c, turbulent up to u_se, then fast");
}

void regime_steps(worksheet *s) {
    spread_steps(s);
    rule(s, "u_mf_low", "Ar sphericity", "the least by wen-yu, grace, chitester and ergun");
    also_needs(s, available(s, "eps_mf") ? "eps_mf" : "");
    rule(s, "u_mf_high", "Ar", "the greatest by the same");
    if (in_liquid(s)) {
        rule(s, "regime", "u_0 u_mf u_t Ar", "fixed below u_mf, smooth below u_t, then washed-out");
    } else {
        bubbling_steps(s);
    }
    formula(s, "u_star", "rho_g*u_0*d_p/(mu*d_p_star)");
    rule(s, "entrainable", "u_0 u_t Ar", "the mass in the classes whose u_t is below u_0");
}

static void say_place(const fbr_powder_properties *powder, const fbr_regime_bounds *b, fbr_regime regime, double u_0,
                      message *text) {
    const bool has_smooth = !(b->u_mb <= powder->u_mf);
    static const char *const states[] = {"fixed", "smoothly fluidized", "bubbling", "turbulent", "fast", "washed out"};
    const double ladder[] = {0,       has_smooth ? powder->u_mf : NAN,        b->u_mb, powder->u_c,
                             b->u_se, fbr_is_set(b->u_mb) ? NAN : powder->u_t};
    static const fbr_regime rungs[] = {FBR_REGIME_FIXED,     FBR_REGIME_SMOOTH, FBR_REGIME_BUBBLING,
                                       FBR_REGIME_TURBULENT, FBR_REGIME_FAST,   FBR_REGIME_WASHED_OUT};
    size_t own = 0;
    while (own + 1 < COUNT(rungs) && rungs[own] != regime) {
        own++;
    }

    size_t above = own + 1;

    while (above < COUNT(ladder) && isnan(ladder[above])) {
        above++;
    }
    say(text, "At %s the bed is %s.", as_measure(VELOCITY, u_0).text, states[own]);
    const bool has_end = above < COUNT(ladder);
    say(text, " That holds");
    if (own > 0) {
        say(text, " from %s%s", as_measure(VELOCITY, ladder[own]).text, has_end ? "" : " up. ");
    }
    if (has_end) {
        say(text, " %s %s, and then it is %s. ", own > 0 ? "to" : "up to", as_measure(VELOCITY, ladder[above]).text,
            states[above]);
    }
}

void say_regime(const fbr_powder_input *in, const fbr_powder_properties *powder, const fbr_regime_bounds *bounds,
                fbr_regime regime, double u_0, message *text) {
    static const char *const behaviour[] = {
        [FBR_GELDART_UNKNOWN] = "",
        [FBR_GELDART_A] = "A group A powder expands before it bubbles, and its bubbles stay small. ",
        [FBR_GELDART_B] = "A group B powder bubbles as soon as it fluidizes, and its bubbles grow with height. ",
        [FBR_GELDART_C] = "A group C powder is cohesive: it tends to channel, and u_mf is no guide to fluidizing it. ",
        [FBR_GELDART_D] = "A group D powder is coarse: its bubbles are slower than the gas, and deep beds spout. "};
    if (regime != FBR_REGIME_UNKNOWN) {
        say_place(powder, bounds, regime, u_0, text);
    } else if (u_0 > 0 && fbr_is_set(powder->u_mf)) {
        say(text, "The velocity is %s times u_mf. Give the particle and the fluid to place it among the regimes. ",
            numeral_for_reading(u_0 / powder->u_mf, 3).text);
    }
    say(text, "%s", behaviour[powder->geldart]);
    if (fbr_is_set(bounds->u_mf_low)) {
        say(text, "Four correlations put u_mf between %s and %s, a factor of %s apart.",
            as_measure(VELOCITY, bounds->u_mf_low).text, as_measure(VELOCITY, bounds->u_mf_high).text,
            numeral_for_reading(bounds->u_mf_high / bounds->u_mf_low, 3).text);
    }
    if (in->sphericity < 1 && powder->umf_method >= FBR_UMF_WEN_YU) {
        say(text, " The one in use takes no account of the sphericity; --umf-method ergun does.");
    }
}
