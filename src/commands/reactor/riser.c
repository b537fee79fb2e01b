#include "commands/shared.h"

#include "commands/reactor/reactor.h"
#include "commands/words.h"
#include "core/contactors/riser.h"

#define INPUT fbr_riser_input
#define RESULT fbr_riser_result

static const quantity solids_table[] = {
    {Q_VESSEL_HEIGHT, IN(vessel_height)},
    {TAKES(f_dense),
     "solids per volume in a dense zone; leave out for the riser by its slip: 0.06 to 0.2 in a fast bed, 0.2 to 0.4 in "
     "a turbulent one",
     PURE, IN(f_dense), .usual = {0, 0.7, "%"}},
    {TAKES(f_star), "solids per volume that the gas carries", PURE, IN(f_star)},
    {TAKES(decay), "how fast solids thin out above the dense zone: about 3 for group A, 5 to 7 for group B", FREQUENCY,
     IN(decay)},
    {TAKES(solids_flux), "solids that circulate, per area", MASS_FLUX, BOTH(size.solids_flux), .one_of = ONE_BED_SIZE},
    {Q_SOLIDS_WEIGHT, BOTH(size.weight), .one_of = ONE_BED_SIZE},
    {Q_HEIGHT_MF, BOTH(size.height_mf), .one_of = ONE_BED_SIZE},
    {TAKES(circulation), "solids that circulate", MASS_FLOW, BOTH(circulation), .one_of = ONE_BED_SIZE,
     .since = RELEASE_0_4},
    {TAKES(slip), "the gas's velocity between the solids over theirs", PURE, BOTH(slip), .traits = PINNED,
     .since = RELEASE_0_4},
    {Q_RESIDENCE_TIME, OUT(residence_time)},
    {"height_dense", "height of the dense zone", LENGTH, OUT(height_dense)},
    {"height_lean", "height of the lean zone", LENGTH, OUT(height_lean)},
    {"f_bottom", "solids per volume at the plate", PURE, OUT(f_bottom)},
    {"f_exit", "solids per volume at the exit", PURE, OUT(f_exit)},
    {"solids_lean", "solid volume in the lean zone, per area", LENGTH, OUT(solids_lean), .traits = DETAIL},
    {Q_SOLIDS, OUT(solids)},
    {Q_PRESSURE_DROP, OUT(pressure_drop)},
    {"solids_flux_low", "solids_flux where the dense zone vanishes", MASS_FLUX, OUT(low.solids_flux), .traits = DETAIL},
    {"solids_flux_high", "solids_flux with no lean zone", MASS_FLUX, OUT(high.solids_flux), .traits = DETAIL},
    {"weight_low", "weight where the dense zone vanishes: here no range of correlations", MASS, OUT(low.weight),
     .traits = DETAIL},
    {"weight_high", "weight with no lean zone: here no range of correlations", MASS, OUT(high.weight),
     .traits = DETAIL},
    {"height_mf_low", "height_mf where the dense zone vanishes", LENGTH, OUT(low.height_mf), .traits = DETAIL},
    {"height_mf_high", "height_mf with no lean zone", LENGTH, OUT(high.height_mf), .traits = DETAIL},
    {Q_G, IN(bed.g)},
    {0},
};

static const quantity reaction_table[] = {
    {Q_K, BOTH(k), .one_of = ONE_RATE},
    {Q_K_MASS, IN(k_mass), .since = RELEASE_0_3},
    {TAKES(core), "lean core per volume of the dense zone", PURE, IN(core)},
    {TAKES(K_cw), "exchange, core to wall", FREQUENCY, IN(K_cw)},
    {TAKES(efficiency), "rate over that of plug flow, in any dense zone", PURE, BOTH(efficiency), .traits = PINNED},
    {"contact_lean", "as much of the lean zone's solids as the gas meets", LENGTH, OUT(contact_lean), .traits = DETAIL},
    {"conversion", "fraction of A converted", PURE, OUT(conversion)},
    {"unconverted", "fraction of A left", PURE, OUT(unconverted)},
    {"reactant", "the species whose conversion is meant", .kind = SPECIES, IN(bed.gas.reactant), .since = RELEASE_0_4},
    {TAKES(activity), "factor on every rate", PURE, BOTH(reaction.activity), .traits = SHAPES, .since = RELEASE_0_4},
    {"yield", "R made per A fed", PURE, OUT(reaction.yield)},
    {"selectivity", "R made per A converted", PURE, OUT(reaction.selectivity)},
    {"damkohler", "Damkohler number", PURE, OUT(damkohler)},
    {"conversion_plug", "conversion in plug flow", PURE, OUT(conversion_plug)},
    {0},
};

static const quantity temperature_table[] = {
    {TAKES(temperature), "temperature in the riser, or at its foot if adiabatic", TEMPERATURE, IN(bed.gas.temperature),
     OUT(temperature), USUAL_TEMPERATURE},
    {0},
};

static const quantity heat_table[] = {
    {"adiabatic", "the temperature follows the reactions up the riser", .kind = SWITCH, IN(adiabatic),
     .since = RELEASE_0_4},
    {"t_exit", "temperature at the top", TEMPERATURE, OUT(t_exit)},
    {Q_CP_G, IN(bed.gas.cp_g), .since = RELEASE_0_4},
    {"production", "product that is made", MOLAR_FLOW, OUT(reaction.heat.production)},
    {0},
};

static const section sections[] = {
    SECTION("Gas", temperature_table),
    SETTING_SECTIONS,
    SECTION("Solids", solids_table),
    SECTION("Reaction", reaction_table),
    LATER_SECTIONS_OF(kinetics_sections, reaction, "diffusivity_r conversion_max", RELEASE_0_4),
    SECTION("Heat", heat_table),
    LATER_SECTIONS_OF(heat_sections, reaction, "feed_rate", RELEASE_0_4),
    {0}};

#undef RESULT
#define RESULT fbr_profile_point

static const quantity profile_columns[] = {
    {"z", "height above the distributor", LENGTH, OUT(z)},
    {"f", "solids per volume", PURE, OUT(f_total)},
    {"conversion", "fraction of A converted", PURE, OUT(conversion), .supply = "conversion"},
    {"u", "gas velocity", VELOCITY, OUT(u), .supply = "slip"},
    {"temperature", "local temperature", TEMPERATURE, OUT(temperature), .supply = "slip temperature"},
    {"age", "time that the solids have spent", TIME, OUT(age), .supply = "slip"},
    {0},
};

#define FRACTION_AT(z) "f_star + (f_dense - f_star)*exp(-decay*" z "/u_0)"
#define SOLIDS_TO(z) "f_star*" z " + (f_dense - f_star)*u_0/decay*(1 - exp(-decay*" z "/u_0))"

static void range_steps(worksheet *s) {
    formula(s, "solids_flux_low", "rho_s*u_0*(" FRACTION_AT("vessel_height") ")");
    formula(s, "solids_flux_high", "rho_s*u_0*f_dense");
    formula(s, "weight_low", "rho_s*area*(" SOLIDS_TO("vessel_height") ")");
    formula(s, "weight_high", "rho_s*area*f_dense*vessel_height");
    formula(s, "height_mf_low", "(" SOLIDS_TO("vessel_height") ")/(1 - eps_mf)");
    formula(s, "height_mf_high", "f_dense*vessel_height/(1 - eps_mf)");
}

/* Too few solids for a dense zone. From here on, f_bottom stands for f_dense, and for an f_star above it. */
static void lean_riser_steps(worksheet *s, bool has_solids) {
    static const substitution falling[] = {{"f_dense", "f_bottom"}, {0}};
    static const substitution even[] = {{"f_dense", "f_bottom"}, {"f_star", "f_bottom"}, {0}};
    const bool is_even = took(s, FBR_BRANCH_EVEN_RISER);
    rule(s, "height_lean", "vessel_height f_dense",
         "the solids are too few for a dense zone, so the lean one fills the vessel");
    if (is_even) {
        formula(s, "f_bottom", has_solids ? "solids/vessel_height" : "f_exit");
    } else if (has_solids) {
        formula(s, "f_bottom",
                "f_star + (solids - f_star*vessel_height)*decay/u_0/(1 - exp(-decay*vessel_height/u_0))");
    } else {
        formula(s, "f_bottom", "f_star + (f_exit - f_star)*exp(decay*vessel_height/u_0)");
    }
    substitute_names(s, is_even ? even : falling);
}

static void zone_steps(worksheet *s) {
    const bool has_solids = solids_from_size_step(s);
    if (given(s, "circulation")) {
        formula(s, "solids_flux", "circulation/area");
    }
    if (!has_solids) {
        formula(s, "f_exit", "solids_flux/(rho_s*u_0)");
    }
    if (took(s, FBR_BRANCH_NO_DENSE_ZONE)) {
        lean_riser_steps(s, has_solids);
    } else if (has_solids) {
        numerical(s, "height_lean", "solids f_dense f_star vessel_height decay u_0",
                  "solids = f_dense*(vessel_height - height_lean) + " SOLIDS_TO("height_lean"));
    } else {
        formula(s, "height_lean", "u_0/decay*ln((f_dense - f_star)/(f_exit - f_star))");
    }
    formula(s, "f_bottom", "f_dense");
    as_detail(s);
    formula(s, "f_exit", FRACTION_AT("height_lean"));
    formula(s, "solids_flux", "rho_s*u_0*f_exit");
    formula(s, "height_dense", "vessel_height - height_lean");
    formula(s, "solids_lean", SOLIDS_TO("height_lean"));
    formula(s, "solids", "f_dense*height_dense + solids_lean");
    formula(s, "circulation", "solids_flux*area");
    inventory_steps(s, "pressure_drop");
    requires_result(s, "height_dense");
}

#define SLIP_FRACTION "1/(1 + rho_s*u_0/(solids_flux*slip))"

/* With the solver, the gas may change on its way, and its step finds what the solids' flux holds. */
static void slip_steps(worksheet *s, bool by_solver) {
    const bool has_solids = solids_from_size_step(s);
    formula(s, "slip", "1 + 5.6*sqrt(g*d_t)/u_0 + 0.47*(u_t/sqrt(g*d_t))^0.41");
    cite(s, "Patience and others");
    if_missing(s, "u_t", "--ut, or --dp with the gas; or pin --slip");
    if (given(s, "circulation")) {
        formula(s, "solids_flux", "circulation/area");
    } else if (has_solids && by_solver) {
        numerical(s, "solids_flux", "solids vessel_height rho_s u_0 slip",
                  "the flux at which the integral of f over the height is the solids");
    } else if (has_solids) {
        formula(s, "solids_flux", "rho_s*u_0/slip*solids/(vessel_height - solids)");
    }
    formula(s, "circulation", "solids_flux*area");
    formula(s, "f_bottom", SLIP_FRACTION);
    has_valid_range(s, FBR_FLAG(FBR_RANGE_SLIP));
    requires_result(s, "f_bottom vessel_height");
}

static void holdup_of_slip_steps(worksheet *s, bool by_solver) {
    if (by_solver) {
        numerical(s, "solids", "conversion",
                  "the integral over the height of f = " SLIP_FRACTION ", at the local velocity");
        rule(s, "f_exit", "conversion", "the same f, at the top");
    }
    formula(s, "solids", "f_bottom*vessel_height");
    formula(s, "f_exit", "f_bottom");
    inventory_steps(s, "pressure_drop");
    formula(s, "residence_time", "rho_s*solids/solids_flux");
}

static void first_order_steps(worksheet *s, const char *k) {
    const char *rest = given(s, "x_eq") ? "1 - x_eq + x_eq*" : "";
    if (!given(s, "f_dense")) {
        formula(s, "unconverted", "%sexp(-%s*efficiency*solids/u_0)", rest, k);
    } else {
        if (took(s, FBR_BRANCH_EVEN_RISER)) {
            rule(s, "efficiency", "k", "the gas carries all the solids, and none gather at the wall");
        }
        formula(s, "efficiency", "(f_star + 1/(%s/(core*K_cw) + 1/(f_dense - f_star)))/f_dense", k);
        formula(s, "contact_lean",
                "solids_lean - (1 - efficiency)*(f_star*(1 - exp(-6.62*height_lean))/6.62 + (f_dense - f_star)*(1 - "
                "exp(-(decay/u_0 + 6.62)*height_lean))/(decay/u_0 + 6.62))");
        also_needs(s, "k");
        formula(s, "unconverted", "%sexp(-%s/u_0*(efficiency*f_dense*height_dense + contact_lean))", rest, k);
    }
    formula(s, "conversion", "1 - unconverted");
    cite(s, "unchecked");
}

static void solver_steps(worksheet *s, const fbr_riser_input *in) {
    message text;
    message_clear(&text);
    takes_effort(s, EFFORT_MARCH);
    if (kinetics_of(s)) {
        rate_steps(s);
    }
    if (given(s, "f_dense")) {
        say(&text,
            "%s. Here the core holds f_star, and behind it the rest of f_dense has e = core*K_cw; in the lean zone "
            "that region thins out as exp(-6.62*z)*f(z)/f_dense",
            ZONE_BALANCES);
    } else {
        say(&text, "for each species, d(flow)/dz = area*efficiency*f*R, where R is its net rate per volume of solid, "
                   "and f and the solids' age follow the local velocity");
    }
    numerical(s, "conversion",
              given(s, "f_dense") ? "height_dense f_bottom decay" : "f_bottom vessel_height efficiency",
              kept_text(s, text.text));
    also_needs(s, !given(s, "f_dense") || given(s, "efficiency") ? "efficiency" : "core K_cw");
    if (kinetics_of(s)) {
        needs_rates(s);
    } else {
        also_needs(s, consuming_constant(s));
        also_needs(s, in->reaction.kinetics.order == 1 ? "" : "c_a0");
        also_needs(s, given(s, "x_eq") ? "x_eq" : "");
    }
    if (in->adiabatic) {
        also_needs(s, given(s, "cp_g") ? "cp_g" : "gas");
        also_needs(s, kinetics_of(s) ? "cp_s circulation" : "cp_s circulation heat_of_reaction c_a0 temperature");
        numerical(s, "t_exit", "conversion",
                  "(flow*rho_g*cp_g + circulation*cp_s)*dT/dz = the heat that the reactions give off");
    }
    if (kinetics_of(s)) {
        exit_gas_steps(s, "conversion", in->adiabatic ? "*t_exit/temperature" : "");
    }
    rule(s, "unconverted", "conversion", "what is left at the top");
    requires_result(s, "conversion");
    if (given(s, "k2 k_side")) {
        numerical(s, "yield", given(s, "k2") ? "conversion k2" : "conversion", "the same balances, for R");
        formula(s, "selectivity", "yield/conversion");
    }
}

static void reaction_steps(worksheet *s, const fbr_riser_input *in, bool by_solver) {
    const bool reacts = given(s, "k k_mass kinetics");
    const double order = in->reaction.kinetics.order;
    const char *constant = consuming_constant(s);
    message k;
    message_clear(&k);
    say(&k, in->reaction.activity == 1 ? "%s" : "(activity*%s)", constant);
    uses(s, reacts ? "activity order adiabatic" : "");
    rate_constant_steps(s);
    requires_result(s, given(s, "k_mass") ? "k" : "");
    if (!given(s, "f_dense")) {
        rule(s, "efficiency", kinetics_of(s) ? "kinetics" : "k", "all the solids meet the gas");
        cite(s, "assumed");
    }
    if (by_solver) {
        solver_steps(s, in);
    }
    if (!given(s, "f_dense")) {
        holdup_of_slip_steps(s, by_solver);
    }
    if (!by_solver) {
        first_order_steps(s, k.text);
    }
    if (kinetics_of(s) && given(s, "f_dense")) {
        numerical(s, "conversion_plug", "solids conversion", "the same rates in plug flow, over the same solids");
    } else if (!kinetics_of(s) && !in->adiabatic) {
        formula(s, "damkohler", "%s%s*solids/u_0", k.text, order == 1 ? "" : "*c_a0^(order - 1)");
        plug_conversion_step(s, order);
    }
}

static void steps(worksheet *s, const command_input *input) {
    const fbr_riser_input *in = &input->riser;
    const fbr_reactor_input reactor = fbr_riser_reactor(in, FBR_UNSET);
    const bool reacts = given(s, "k k_mass kinetics");
    const bool by_solver = reacts && (kinetics_of(s) || !fbr_is_linear(&reactor) || in->adiabatic);
    if (in->adiabatic && given(s, "t_solids t_feed")) {
        numerical(s, "temperature", "t_solids t_feed heat_loss", "heat_to_gas + heat_to_solids + heat_loss = 0");
    }
    setting_steps(s, &in->bed);
    requires_result(s, available(s, "u_c") ? "u_c u_t" : "");
    if (reacts) {
        feed_steps(s, &in->bed.gas);
    }
    if (given(s, "f_dense")) {
        range_steps(s);
        zone_steps(s);
    } else {
        inlet_steps(s);
        slip_steps(s, by_solver);
    }
    if (given(s, "f_dense") && kinetics_of(s)) {
        const substitution *pairs = substitute_names(s, NULL);
        inlet_steps(s);
        substitute_names(s, pairs);
    }
    reaction_steps(s, in, by_solver);
    substitute_names(s, NULL);
    if (reacts) {
        heat_steps(s, &reactor);
    }
}

static void verdict(const command_input *in, const command_result *out, message *text) {
    const fbr_riser_result *r = &out->riser;
    const bool has_zones = fbr_is_set(in->riser.f_dense);
    if (!has_zones) {
        say(text,
            "The solids fill %s of the riser at its foot, and stay %s. The denser foot where they speed up is left "
            "out.",
            as_percent(r->f_bottom).text, as_measure(TIME, r->residence_time).text);
    } else if (fbr_took(&r->diagnosis, FBR_BRANCH_NO_DENSE_ZONE)) {
        say(text, "There is no dense zone: the solids fill %s of the volume at the plate, and %s at the exit.",
            as_percent(r->f_bottom).text, as_percent(r->f_exit).text);
    } else {
        say(text, "The dense zone fills %s of the %s. That rests on f_dense and decay, which are read from charts.",
            as_measure(LENGTH, r->height_dense).text, as_measure(LENGTH, in->riser.vessel_height).text);
    }
    if (fabs(log(r->weight_by_slip / r->size.weight)) > log(2)) {
        say(text,
            " Without --f-dense, the riser by its slip holds %s at this flux, not %s, and has been closer to "
            "measurements.",
            as_measure(MASS, r->weight_by_slip).text, as_measure(MASS, r->size.weight).text);
    }
    if (fbr_is_set(r->conversion) && has_zones) {
        say(text,
            " The riser converts %s by a model that is not checked against any published figure. Plug flow over the "
            "same solids would convert %s.",
            as_percent(r->conversion).text, as_percent(r->conversion_plug).text);
    } else if (fbr_is_set(r->conversion)) {
        say(text, " It converts %s in plug flow. That is an upper bound, which no measurement has checked.",
            as_percent(r->conversion).text);
    }
    if (fbr_is_set(r->t_exit)) {
        say(text, " It runs from %s at the foot to %s at the top.", as_measure(TEMPERATURE, r->temperature).text,
            as_measure(TEMPERATURE, r->t_exit).text);
    }
    say_chemistry(&in->riser.reaction, &r->reaction, text);
}

static fbr_status profile(const command_input *in, const command_result *out, fbr_profile_point *points, size_t count) {
    return fbr_riser_profile(&in->riser, &out->riser, points, count);
}

static double temperature(const command_input *in, bool has_mass_flow, const char **why) {
    const fbr_riser_input *own = &in->riser;
    if (!own->adiabatic || !fbr_is_set(own->reaction.solids.t_solids + own->reaction.heat.t_feed)) {
        return NAN;
    }
    const double T = fbr_riser_foot_temperature(own);
    if (!has_mass_flow || fbr_is_set(own->bed.gas.rho_g)) {
        *why = "the foot's temperature is yet to be found, so give the flow by mass or moles, as in --flow 20kg/s, "
               "with --gas and no --rho-g";
    } else if (!fbr_is_set(T)) {
        *why = "no temperature at the foot balances the heat; it needs --circulation or --solids-flux, and a heat_loss "
               "that the solids can cover";
    }
    return T;
}

static void name_parts(const command_result *out, unsigned warning, message *text) {
    name_reaction(&out->riser.reaction, warning, text);
}

CALLS_LIBRARY(riser)

const command riser_command = {
    .name = "riser",
    .since = RELEASE_0_2,
    .title = "Solids, conversion and heat in a riser or circulating bed",
    .headline = "conversion solids_flux weight",
    .essential = "vessel_height d_t u_0 rho_s u_t solids_flux circulation weight k kinetics f_dense",
    .example = "--vessel-height 10 --u0 4 --ut 0.2 --rho-s 1000 --dt 0.4 --solids-flux 100 --k 10",
    .sections = sections,
    .lender = reactor_sections,
    REACTOR_AT(offsetof(INPUT, reaction), offsetof(fbr_riser_result, reaction)),
    .temperature = temperature,
    .name_parts = name_parts,
    .defaults = defaults,
    .solve = solve,
    .steps = steps,
    .verdict = verdict,
    .profile = profile,
    .profile_top = "vessel_height",
    .profile_columns = profile_columns,
};
