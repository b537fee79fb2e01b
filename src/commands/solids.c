#include "commands/shared.h"

#define INPUT fbr_solids_input
#define RESULT fbr_solids_result

static const quantity kinetics_table[] = {
    {"control", "the one step that controls", IN(control), WORDS_OF(FBR_CONTROL_LIST)},
    {Q_TAU, BOTH(tau),
     .supply = "--tau with --control, a step's time or coefficient, or both --residence-time and --conversion"},
    {Q_TAU_FILM, BOTH(tau_film)},
    {Q_TAU_ASH, BOTH(tau_ash)},
    {Q_TAU_REACTION, BOTH(tau_reaction)},
    {Q_K_G, IN(k_g)},
    {Q_D_E, IN(D_e)},
    {Q_SURFACE_RATE, IN(k_s)},
    {Q_RHO_B, BOTH(rho_b), .one_of = ONE_REACTANT},
    {Q_MOLAR_MASS_B, IN(molar_mass_b), .since = RELEASE_0_4},
    {Q_B, IN(b)},
    {TAKES(c_a), "reactant in the gas", CONCENTRATION, BOTH(c_a), .one_of = ONE_FEED},
    {Q_Y_A0, IN(y_a0), .since = RELEASE_0_4},
    {TAKES(temperature), "temperature of that gas", TEMPERATURE, IN(temperature), USUAL_TEMPERATURE,
     .since = RELEASE_0_4},
    {TAKES(pressure), "its absolute pressure", PRESSURE, IN(pressure), USUAL_PRESSURE, .since = RELEASE_0_4},
    {0},
};

static const quantity particles_table[] = {
    {TAKES(d_p), "the particle diameter that tau belongs to", LENGTH, BOTH(d_p), .traits = OF_GRAIN,
     .usual = {0, 0.15, "um mm"}},
    {Q_SIZES, IN(sizes)},
    {Q_SIEVE, IN(sizes)},

    {Q_FILM_EXPONENT, IN(film_exponent)},
    {0},
};

static const quantity flow_of_solids_table[] = {
    {"contacting", "how the solids flow: batch if time is given, else mixed", BOTH(contacting),
     WORDS_OF(FBR_CONTACTING_LIST), .traits = RESOLVED},
    {Q_STAGES, .kind = WHOLE, IN(stages)},
    {TAKES(conversion), "mean fraction of solid converted", PURE, BOTH(conversion)},
    {"unconverted", "mean fraction left", PURE, OUT(unconverted)},
    {TAKES(time), "time of a batch", TIME, BOTH(time), .one_of = ONE_HOLDUP, .since = RELEASE_0_2},
    {Q_RESIDENCE_TIME, BOTH(holdup.residence_time), .one_of = ONE_HOLDUP,
     .supply = "--residence-time, --time, --weight with --feed-rate, or --conversion to find it"},
    {Q_SOLIDS_WEIGHT, BOTH(holdup.weight)},
    {Q_FEED_RATE, BOTH(holdup.feed_rate)},
    {0},
};

static const quantity vessel_table[] = {
    {Q_RHO_S, IN(rho_s)},
    {Q_EPS_M, BOTH(eps_m), .one_of = ONE_VOIDAGE},
    {Q_RHO_BULK, IN(rho_bulk), .one_of = ONE_VOIDAGE},
    {TAKES(height_ratio), "settled height over diameter", PURE, IN(height_ratio)},
    {TAKES(fill), "part of a kiln that solids fill", PURE, IN(fill)},
    {"d_t", "diameter of each stage", LENGTH, OUT(d_t)},
    {"height_settled", "settled height of each stage", LENGTH, OUT(height_settled)},
    {"kiln_volume", "volume of the kiln", VOLUME, OUT(kiln_volume)},
    {Q_G, .traits = IGNORED},
    {0},
};

static const section sections[] = {
    SECTION("Kinetics", kinetics_table), SECTION("Particles", particles_table),
    SECTION("Particles", sieve_options), SECTION("Flow of solids", flow_of_solids_table),
    SECTION("Vessel", vessel_table),     {0},
};

static const struct {
    const char *time, *inputs, *from_coefficient, *part_at_conversion;
} resistances[] = {[FBR_CONTROL_FILM] = {"tau_film", "tau_film k_g", "rho_b*(d_p/2)/(3*b*k_g*c_a)", "conversion"},
                   [FBR_CONTROL_ASH] = {"tau_ash", "tau_ash D_e", "rho_b*(d_p/2)^2/(6*b*D_e*c_a)",
                                        "(1 - 3*(1 - conversion)^(2/3) + 2*(1 - conversion))"},
                   [FBR_CONTROL_REACTION] = {"tau_reaction", "tau_reaction k_s", "rho_b*(d_p/2)/(b*k_s*c_a)",
                                             "(1 - (1 - conversion)^(1/3))"}};

static bool is_mixed(const worksheet *s, const fbr_solids_input *in) {
    return in->contacting == FBR_CONTACTING_MIXED || (in->contacting == FBR_CONTACTING_BY_TIME && !given(s, "time"));
}

static bool counts(const worksheet *s, const fbr_solids_input *in, fbr_control step) {
    return in->control == step || given(s, resistances[step].inputs);
}

/* The sum, over the steps that count, of each one's time, or of its time to reach the conversion. */
static void sum_over_steps(const worksheet *s, const fbr_solids_input *in, bool at_conversion, message *sum) {
    message_clear(sum);
    for (fbr_control step = FBR_CONTROL_FILM; step <= FBR_CONTROL_REACTION; step++) {
        if (counts(s, in, step)) {
            say(sum, "%s%s%s%s", sum->length > 0 ? " + " : "", resistances[step].time, at_conversion ? "*" : "",
                at_conversion ? resistances[step].part_at_conversion : "");
        }
    }
}

void core_time_steps(worksheet *s, const fbr_solids_input *in) {
    if (given(s, "sizes sieve") && !given(s, "k_g tau_film tau_ash tau_reaction")) {
        rule(s, "d_p", given(s, "sieve") ? "sieve" : "sizes", "any size can be the reference; this is the Sauter mean");
    }
    for (fbr_control step = FBR_CONTROL_FILM; step <= FBR_CONTROL_REACTION; step++) {
        if (given(s, resistances[step].inputs)) {
            formula(s, resistances[step].time, "%s", resistances[step].from_coefficient);
        }
    }
    message sum;
    sum_over_steps(s, in, false, &sum);
    formula(s, "tau", "%s", sum.text);
}

static void controlling_time(worksheet *s, const fbr_solids_input *in) {
    if (in->control != FBR_CONTROL_NONE) {
        formula(s, resistances[in->control].time, "tau");
    }
    requires_result(s, "control");
}

void core_integral_step(worksheet *s, const fbr_solids_input *in, const char *name, const char *needs) {
    numerical(s, name, needs,
              !is_mixed(s, in)
                  ? "residence_time = tau_film*(1 - s^3) + tau_ash*(1 - 3*s^2 + 2*s^3) + tau_reaction*(1 - s) and "
                    "conversion = 1 - s^3, averaged by mass over the sizes"
                  : "the unconverted part is the integral of 3*s^2*F(t(s)) over s from 0 to 1, averaged by mass over "
                    "the sizes, "
                    "where t(s) = tau_film*(1 - s^3) + tau_ash*(1 - 3*s^2 + 2*s^3) + tau_reaction*(1 - s) and F is the "
                    "fraction of solids that stay less than t");
}

/* The books' closed forms, where there is one and it keeps its digits. */
static void conversion_step(worksheet *s, const fbr_solids_input *in) {
    const bool is_alone = !given(s, "sizes sieve") && !counts(s, in, FBR_CONTROL_ASH) &&
                          counts(s, in, FBR_CONTROL_FILM) != counts(s, in, FBR_CONTROL_REACTION);
    const bool is_film = counts(s, in, FBR_CONTROL_FILM);
    const double ratio = solved(s, "residence_time") / solved(s, "tau");
    if (took(s, FBR_BRANCH_ALL_CONVERTED)) {
        rule(s, "conversion", "tau residence_time", "every particle stays longer than it needs");
    } else if (is_alone && !is_mixed(s, in)) {
        formula(s, "conversion", is_film ? "residence_time/tau" : "1 - (1 - residence_time/tau)^3");
    } else if (is_alone && in->stages == 1 && ratio < (is_film ? 1e6 : 200)) {
        formula(s, "conversion",
                is_film ? "residence_time/tau*(1 - exp(-tau/residence_time))"
                        : "3*residence_time/tau - 6*(residence_time/tau)^2 + "
                          "6*(residence_time/tau)^3*(1 - exp(-tau/residence_time))");
    } else {
        core_integral_step(s, in, "conversion", "tau residence_time");
    }
}

static void third_steps(worksheet *s, const fbr_solids_input *in, bool has_steps) {
    const bool is_explicit = !is_mixed(s, in) && !given(s, "sizes sieve");
    if (!has_steps && !given(s, "tau") && known(s, "residence_time") && given(s, "conversion")) {
        if (is_explicit && in->control != FBR_CONTROL_NONE) {
            formula(s, "tau", "residence_time/%s", resistances[in->control].part_at_conversion);
        } else {
            core_integral_step(s, in, "tau", "residence_time conversion");
        }
    }
    if (!has_steps) {
        controlling_time(s, in);
    }
    if (!given(s, "conversion")) {
        conversion_step(s, in);
    } else if (!known(s, "residence_time")) {
        message sum;
        sum_over_steps(s, in, true, &sum);
        if (is_explicit && sum.length > 0) {
            formula(s, "residence_time", "%s", sum.text);
        } else {
            core_integral_step(s, in, "residence_time", "tau conversion");
        }
        holdup_steps(s);
    }
    if (solved(s, "unconverted") < 1e-8 && !given(s, "conversion")) {
        rule(s, "unconverted", "conversion", "1 - conversion, with its own digits");
    } else {
        formula(s, "unconverted", "1 - conversion");
    }
}

static void steps(worksheet *s, const command_input *input) {
    const fbr_solids_input *in = &input->solids;
    const bool has_steps = given(s, "tau_film tau_ash tau_reaction k_g D_e k_s");

    uses(s, is_mixed(s, in) ? "contacting stages" : "contacting");
    takes_effort(s, EFFORT_INTEGRAL);
    if (given(s, "molar_mass_b")) {
        formula(s, "rho_b", "rho_s/molar_mass_b");
    }
    if (given(s, "y_a0")) {
        formula(s, "c_a", "y_a0*pressure/(%.10g*temperature)", FBR_GAS_CONSTANT);
    }
    if_missing(s, "rho_b", "--rho-b, or --molar-mass-b with --rho-s");
    if_missing(s, "c_a", "--ca, or --ya0 with --temperature");
    if_unused(s, "d_p", "is the size that tau belongs to, and counts only with --sizes or a coefficient");
    if (has_steps) {
        core_time_steps(s, in);
    }
    if (given(s, "sizes sieve")) {
        uses(s, "sizes sieve");
        uses(s, counts(s, in, FBR_CONTROL_FILM) ? "film_exponent" : "");
        requires_result(s, "d_p");
    }
    if (given(s, "time")) {
        formula(s, "residence_time", "time");
    }
    holdup_steps(s);
    third_steps(s, in, has_steps);
    bulk_voidage_step(s, "eps_m");
    if (is_mixed(s, in)) {
        formula(s, "d_t", "(4*weight/(stages*rho_s*(1 - eps_m)*pi*height_ratio))^(1/3)");
        formula(s, "height_settled", "height_ratio*d_t");
    } else if (in->contacting == FBR_CONTACTING_PLUG) {
        formula(s, "kiln_volume", "weight/(rho_s*(1 - eps_m)*fill)");
    }
    if (in->contacting == FBR_CONTACTING_BATCH) {
        formula(s, "time", "residence_time");
    }
    const bool is_kinetics_alone =
        !given(s, "conversion") && !known(s, "residence_time") && (has_steps || given(s, "tau"));
    requires_result(s, is_kinetics_alone ? "tau" : "conversion residence_time tau");
    headline(s, is_kinetics_alone ? "tau conversion residence_time" : NULL);
}

static void defaults(command_input *in) {
    in->solids = fbr_solids_defaults();
    in->solids.contacting = FBR_CONTACTING_BY_TIME;
}

static fbr_status solve(const command_input *in, command_result *out) {
    return fbr_solids_solve(&in->solids, &out->solids);
}

const command solids_command = {
    .name = "solids",
    .title = "Conversion of solids with a shrinking core",
    .headline = "conversion residence_time weight",

    .essential = "control tau residence_time conversion feed_rate weight",
    .example = "--control reaction --tau 20min --feed-rate 4t/h --conversion 99%",
    .sections = sections,
    .defaults = defaults,
    .solve = solve,
    .steps = steps,
};
