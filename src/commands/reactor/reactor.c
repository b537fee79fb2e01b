#include "commands/reactor/reactor.h"

#include "core/models/model.h"
#include "core/reactor/reactor.h"

#define INPUT fbr_reactor_input
#define RESULT fbr_reactor_result

#define AS_WORD(constant, name, word) word,
static const char *const model_words[] = {FBR_MODEL_LIST(AS_WORD) NULL};

static const quantity model_table[] = {
    {"model",
     "model of the bed: transfer-units suits a fine catalyst, slug a narrow column; plug and mixed are the ideal "
     "reactors",
     IN(model), .kind = WORD, .words = model_words, .synonym = "turbulent transfer-units"},
    {Q_BOOK, IN(book)},
    {"kce_velocity", "velocity in K_ce", BOTH(kce_velocity), WORDS_OF(FBR_KCE_VELOCITY_LIST),
     .traits = RESOLVED | CONVENTION | BY_BOOK},
    {TAKES(kce_constant), "constant in K_ce", PURE, BOTH(kce_constant), .traits = RESOLVED | BY_BOOK},
    {"axial", "integrate with the local bubble", .kind = SWITCH, IN(axial)},
    {TAKES(stages), "mixed cells in the emulsion of davidson-mixed", PURE, .kind = WHOLE, IN(stages), .traits = SHAPES,
     .since = RELEASE_0_2},
    {TAKES(D_axial), "dispersion in the emulsion of davidson-plug", DIFFUSIVITY, IN(D_axial), .since = RELEASE_0_2},
    {Q_G, IN(bed.g)},
    {0},
};

static const quantity solids_table[] = {
    {"cloud", "cloud and wake per bubble volume", PURE, OUT(cloud)},
    {Q_GAMMA_B, BOTH(gamma_b)},
    {TAKES(gamma_c), "cloud solids per bubble volume", PURE, BOTH(gamma_c), .traits = PINNED, .since = RELEASE_0_2},
    {TAKES(gamma_e), "emulsion solids per bubble volume", PURE, BOTH(gamma_e), .traits = PINNED, .since = RELEASE_0_2},
    {Q_F_B, BOTH(f_b)},
    {"f_c", "cloud solids per bed volume", PURE, OUT(f_c)},
    {"f_e", "emulsion solids per bed volume", PURE, OUT(f_e)},
    {"bed_density", "solids per bed volume, by mass", DENSITY, OUT(bed_density)},
    {0},
};

static const quantity exchange_table[] = {
    {Q_K_BC, BOTH(K_bc)},
    {Q_K_CE, BOTH(K_ce), .traits = PINNED},
    {Q_K_BE, OUT(K_be)},
    {"q_b", "gas flow with the bubbles", VELOCITY, OUT(q_b)},
    {"q_c", "gas flow in the clouds", VELOCITY, OUT(q_c)},
    {"u_emulsion", "gas flow up the emulsion", VELOCITY, OUT(u_emulsion)},
    {"Sc", "Schmidt number of the gas", PURE, OUT(Sc)},
    {TAKES(htu_factor), "factor on the computed htu: what a pilot run fits", PURE, IN(htu_factor),
     .usual = {0.02, 50, "%"}, .since = RELEASE_0_4},
    {TAKES(htu), "height of a transfer unit", LENGTH, BOTH(htu), .traits = PINNED, .usual = {0, 30, "cm"},
     .since = RELEASE_0_4},
    {"transfer_units", "height over htu", PURE, OUT(transfer_units)},
    {"u_slug", "rise velocity of a slug", VELOCITY, OUT(u_slug)},
    {"slug_length", "length of a slug", LENGTH, OUT(slug_length)},
    {0},
};

static const quantity rate_table[] = {
    {Q_K, IN(kinetics.k), OUT(k), .one_of = ONE_RATE},
    {Q_K_MASS, IN(kinetics.k_mass)},
    {"kinetics", "file of reactions and rate laws", .kind = KINETICS, IN(network), .one_of = ONE_RATE,
     .since = RELEASE_0_3},
    {"product", "the species whose yield is meant; the file's first product if not given", .kind = SPECIES, IN(product),
     .since = RELEASE_0_3},
    {TAKES(order), "order of the reaction", PURE, IN(kinetics.order), .traits = SHAPES},
    {0},
};

static const quantity feed_table[] = {
    {Q_Y_A0, IN(y_a0), OUT(heat.y_a0), .since = RELEASE_0_2},
    {Q_C_A0, IN(kinetics.c_a0), OUT(heat.c_a0)},
    {0},
};

static const quantity rate_law_table[] = {
    {TAKES(ea), "activation energy", MOLAR_ENERGY, IN(kinetics.ea), .usual = {1000, 1e6, "kJ/mol"}},
    {TAKES(t_ref), "temperature at which k holds", TEMPERATURE, IN(kinetics.t_ref), USUAL_TEMPERATURE},
    {TAKES(x_eq), "conversion at equilibrium", PURE, IN(kinetics.x_eq)},
    {TAKES(k2), "rate constant of R to S", FREQUENCY, IN(kinetics.k2)},
    {TAKES(k_side), "rate constant of A to T", FREQUENCY, IN(kinetics.k_side)},
    {TAKES(diffusivity_r), "diffusivity of R, if not that of A", DIFFUSIVITY, IN(kinetics.diffusivity_r),
     .usual = {0, 0.005, "cm2/s mm2/s"}},
    {"k_bed", "k at the bed's temperature", RATE_CONSTANT, OUT(k_bed)},
    {0},
};

static const quantity overall_table[] = {
    {"K_R", "active solids per bubble volume", PURE, OUT(K_R)},
    {"K_f", "overall rate per bubble volume", FREQUENCY, OUT(K_f)},
    {"K_o", "overall rate per bed volume", FREQUENCY, OUT(K_o)},
    {"ratio_cloud", "concentration in cloud over bubble", PURE, OUT(ratio_cloud), .traits = DETAIL},
    {"ratio_emulsion", "concentration in emulsion over bubble", PURE, OUT(ratio_emulsion), .traits = DETAIL},
    {"share_bubble", "part of the reaction in bubbles", PURE, OUT(share_bubble), .traits = COSTLY},
    {"share_cloud", "part of the reaction in clouds", PURE, OUT(share_cloud), .traits = COSTLY},
    {"share_emulsion", "part of the reaction in emulsion", PURE, OUT(share_emulsion), .traits = COSTLY},
    {"resistance_reaction", "part of the resistance in reaction", PURE, OUT(resistance_reaction),
     .traits = DETAIL | COSTLY},
    {"resistance_bc", "part of the resistance in K_bc", PURE, OUT(resistance_bc), .traits = DETAIL | COSTLY},
    {"resistance_ce", "part of the resistance in K_ce", PURE, OUT(resistance_ce), .traits = DETAIL | COSTLY},
    {"limiting_step", "step that limits the rate", OUT(limiting_step), WORDS_OF(FBR_LIMIT_LIST),
     .traits = DETAIL | COSTLY},
    {0},
};

static const quantity catalyst_table[] = {
    {TAKES(activity), "factor on every rate", PURE, BOTH(activity), .one_of = ONE_ACTIVITY, .traits = SHAPES,
     .since = RELEASE_0_3},
    {TAKES(k_decay), "rate at which the catalyst loses activity", FREQUENCY, IN(regeneration.k_decay),
     .one_of = ONE_ACTIVITY, .since = RELEASE_0_3},
    {TAKES(circulation), "catalyst that passes through the regenerator", MASS_FLOW, IN(regeneration.circulation),
     .since = RELEASE_0_3},
    {TAKES(k_regen), "rate of regeneration; leave out if that is complete", FREQUENCY, IN(regeneration.k_regen),
     .since = RELEASE_0_3},
    {TAKES(weight_regen), "catalyst in the regenerator", MASS, IN(regeneration.weight_regen), .since = RELEASE_0_3},
    {"circulation_min", "least circulation for the conversion, if less is given", MASS_FLOW, OUT(circulation_min),
     .traits = DETAIL},
    {0},
};

static const quantity exit_table[] = {
    {"u_bottom", "gas velocity after the inlet's reactions", VELOCITY, OUT(u_bottom)},
    {"mole_ratio", "moles that leave per mole fed", PURE, OUT(network.mole_ratio)},
    {"u_exit", "gas velocity at the exit", VELOCITY, OUT(network.u_exit)},
    {"flow_exit", "flow of gas at the exit", VOLUME_FLOW, OUT(network.flow_exit)},
    {"rho_exit", "density of the gas at the exit", DENSITY, OUT(network.rho_exit)},
    {"discharge", "solids that leave", MASS_FLOW, OUT(discharge)},
    {"residence_time", "mean residence time of solids", TIME, OUT(residence_time)},
    {"conversion_max", "most that any size converts, if more is asked for", PURE, OUT(network.conversion_max),
     .traits = DETAIL},
    {"z_stopped", "height at which the gas no longer fluidizes, if it comes to that", LENGTH, OUT(network.z_stopped),
     .traits = DETAIL},
    {0},
};
static const quantity products_table[] = {
    {"K_bc_r", "exchange of R, bubble to cloud", FREQUENCY, OUT(K_bc_r), .traits = DETAIL},
    {"K_ce_r", "exchange of R, cloud to emulsion", FREQUENCY, OUT(K_ce_r), .traits = DETAIL},
    {"ratio_cloud_r", "part of the cloud's R that escapes", PURE, OUT(ratio_cloud_r), .traits = DETAIL},
    {"K_f_ar", "overall rate of A to R", FREQUENCY, OUT(K_f_ar)},
    {"K_f_r", "overall rate of R to S", FREQUENCY, OUT(K_f_r)},
    {"yield", "R made per A fed", PURE, OUT(yield)},
    {"selectivity", "R made per A converted", PURE, OUT(selectivity)},
    {"yield_low", "least yield of the correlations", PURE, OUT(yield_low), .traits = OF_RANGE},
    {"yield_high", "greatest of them", PURE, OUT(yield_high), .traits = OF_RANGE},
    {"height_best", "height that gives the most R", LENGTH, OUT(height_best), .traits = COSTLY},
    {"yield_best", "yield at that height", PURE, OUT(yield_best), .traits = COSTLY},
    {0},
};

static const quantity size_table[] = {
    {TAKES_AS(conversion, gas_conversion), "fraction of A converted", PURE, BOTH(size.conversion),
     .one_of = ONE_BED_SIZE},
    {TAKES_AS(height, reactor_size), "height of the bubbling bed", LENGTH, BOTH(size.height), .one_of = ONE_BED_SIZE},
    {TAKES_AS(weight, reactor_size), "catalyst in the bed", MASS, BOTH(size.weight), .one_of = ONE_BED_SIZE},
    {"unconverted", "fraction of A left", PURE, OUT(unconverted)},
    {TAKES_AS(height_mf, reactor_size), "height at minimum fluidization", LENGTH, BOTH(size.height_mf),
     .one_of = ONE_BED_SIZE},
    {TAKES_AS(height_settled, reactor_size), "height of the settled bed", LENGTH, BOTH(size.height_settled),
     .one_of = ONE_BED_SIZE},
    {"conversion_low", "least conversion of the correlations", PURE, OUT(low.conversion), .traits = OF_RANGE},
    {"conversion_high", "greatest of them", PURE, OUT(high.conversion), .traits = OF_RANGE},
    {0},
};

static const quantity catalyst_size_table[] = {
    {"height_low", "least height of the correlations", LENGTH, OUT(low.height), .traits = OF_RANGE},
    {"height_high", "greatest of them", LENGTH, OUT(high.height), .traits = OF_RANGE},
    {"weight_low", "least catalyst of the correlations", MASS, OUT(low.weight), .traits = OF_RANGE},
    {"weight_high", "greatest of them", MASS, OUT(high.weight), .traits = OF_RANGE},
    {TAKES(volume), "gas in an ideal reactor that has no catalyst", VOLUME, BOTH(volume), .one_of = ONE_BED_SIZE,
     .since = RELEASE_0_4},
    {TAKES(eps), "voidage of an ideal reactor, for rates in its gas", PURE, IN(eps), .since = RELEASE_0_4},
    {0},
};

static const quantity holdup_table[] = {
    {Q_EPS_M, IN(eps_m), OUT(bed.powder.eps_m)},
    {Q_SOLIDS, OUT(solids)},
    {Q_PRESSURE_DROP, OUT(pressure_drop)},
    {0},
};

static const quantity freeboard_table[] = {
    {"freeboard_reaction", "the solids above the bed react too", .kind = SWITCH, IN(freeboard_reaction),
     .since = RELEASE_0_2},
    {Q_FREEBOARD, IN(freeboard), .since = RELEASE_0_2},
    {Q_DECAY, BOTH(decay), .since = RELEASE_0_2},
    {"solids_freeboard", "solid volume above the bed, per area", LENGTH, OUT(solids_freeboard), .traits = DETAIL},
    {"contact_freeboard", "as much of that as the gas meets", LENGTH, OUT(contact_freeboard), .traits = DETAIL},
    {"conversion_bed", "conversion at the bed's surface", PURE, OUT(conversion_bed)},
    {"weight_freeboard", "catalyst above the bed", MASS, OUT(weight_freeboard)},
    {0},
};

static const quantity heat_table[] = {
    {TAKES(heat_of_reaction), "heat per mole of A converted; negative gives off heat", MOLAR_ENERGY,
     IN(heat.heat_of_reaction), .since = RELEASE_0_2, .usual = {1e3, 2e7, "kJ/mol"}},
    {Q_T_FEED, IN(heat.t_feed), .since = RELEASE_0_2},
    {TAKES(ua), "cooling surface times its coefficient", CONDUCTANCE, IN(heat.ua), .traits = SHAPES,
     .since = RELEASE_0_2},
    {Q_T_COOLANT, IN(heat.t_coolant), .since = RELEASE_0_2},
    {Q_FEED_RATE, IN(solids.feed_rate), .since = RELEASE_0_4},
    {TAKES(t_solids), "temperature at which the solids enter; that of the bed if not given", TEMPERATURE,
     IN(solids.t_solids), USUAL_TEMPERATURE, .since = RELEASE_0_4},
    {TAKES(cp_s), "heat capacity of the solids", HEAT_CAPACITY, IN(solids.cp_s), .usual = {100, 0, "kJ/kg.K"},
     .since = RELEASE_0_4},
    {TAKES(heat_loss), "heat that is lost through the walls", HEAT_FLOW, IN(heat_loss), .traits = SHAPES,
     .since = RELEASE_0_4},
    {"feed_a", "A that is fed", MOLAR_FLOW, OUT(heat.feed_a)},
    {TAKES(production), "product that is made; give it in place of the flow", MOLAR_FLOW, IN(production),
     OUT(heat.production), .one_of = ONE_FLOW, .since = RELEASE_0_3},
    {"cp_mean", "heat capacity from feed to bed", HEAT_CAPACITY, OUT(heat.cp_mean)},
    {"heat_made", "heat that the reaction gives off", HEAT_FLOW, OUT(heat.heat_made)},
    {"heat_to_gas", "heat that warms the feed", HEAT_FLOW, OUT(heat.heat_to_gas)},
    {"heat_to_solids", "heat that warms the solids", HEAT_FLOW, OUT(heat.heat_to_solids)},
    {"duty", "heat to take out of the bed", HEAT_FLOW, OUT(heat.duty)},
    {"heat_removed", "heat that feeds, walls and coolant take", HEAT_FLOW, OUT(heat.heat_removed)},
    {"heat_surplus", "heat made less heat removed", HEAT_FLOW, OUT(heat.heat_surplus)},
    {0},
};

static const quantity against_ideal_reactors_table[] = {
    {"damkohler", "Damkohler number", PURE, OUT(damkohler)},
    {"conversion_plug", "conversion in plug flow", PURE, OUT(conversion_plug), .traits = COSTLY},
    {"conversion_mixed", "conversion in mixed flow", PURE, OUT(conversion_mixed), .traits = COSTLY},
    {"conversion_limit", "most that exchange alone allows", PURE, OUT(conversion_limit), .traits = COSTLY},
    {"efficiency", "rate over that of plug flow", PURE, OUT(efficiency), .traits = COSTLY},
    {"c_mean", "concentration at solids over feed", PURE, OUT(c_mean), .traits = COSTLY},
    {0},
};

const section reactor_sections[] = {
    SECTION("Model", model_table),
    BED_SECTIONS,
    SECTION("Solids", solids_table),
    SECTION("Exchange", exchange_table),
    SECTION("Rate", rate_table),
    SECTION("Rate", feed_table),
    SECTION("Rate", rate_law_table),
    SECTION("Rate", overall_table),
    SECTION("Catalyst", catalyst_table),
    SECTION("Products", products_table),
    SECTION("Exit", exit_table),
    SECTION("Size", size_table),
    SECTION("Size", catalyst_size_table),
    SECTION("Size", holdup_table),
    SECTION("Freeboard", freeboard_table),
    SECTION_AT("Heat", heat_capacity_quantities, bed.gas),
    SECTION("Heat", heat_table),
    SECTION("Against ideal reactors", against_ideal_reactors_table),
    {0},
};

const section contact_sections[] = {
    SECTION("Model", model_table),
    BED_SECTIONS,
    SECTION("Solids", solids_table),
    SECTION("Exchange", exchange_table),
    SECTION("Rate", feed_table),
    SECTION("Rate", overall_table),
    SECTION("Size", size_table),
    SECTION("Size", holdup_table),
    SECTION("Against ideal reactors", against_ideal_reactors_table),
    {0},
};

const section kinetics_sections[] = {
    SECTION("Reaction", rate_table),
    SECTION("Reaction", feed_table),
    SECTION("Reaction", rate_law_table),
    SECTION("Exit", exit_table),
    {0},
};

const section heat_sections[] = {SECTION("Heat", heat_table), {0}};

#undef RESULT
#define RESULT fbr_profile_point

const quantity reactor_profile_columns[] = {
    {"z", "height above the distributor", LENGTH, OUT(z)},
    {"c_b", "A in the bubbles over that in the feed", PURE, OUT(c_b)},
    {"c_c", "A in the clouds over that in the feed", PURE, OUT(c_c), .supply = "gamma_c"},
    {"c_e", "A in the emulsion over that in the feed", PURE, OUT(c_e)},
    {"conversion", "fraction of A converted", PURE, OUT(conversion)},
    {"d_b", "bubble diameter", LENGTH, OUT(d_b), .supply = "axial"},
    {"yield", "R made per A fed", PURE, OUT(yield), .supply = "yield"},
    {"u", "gas velocity", VELOCITY, OUT(u), .supply = "kinetics", .traits = LAST_COLUMN},
    {"f_total", "solids per bed volume", PURE, OUT(f_total), .supply = "kinetics", .traits = LAST_COLUMN},
    {0},
};

static void defaults(command_input *in) {
    in->reactor = fbr_reactor_defaults();
}

/* The engine holds each value against the table's range as it is set, so a sweep need not do that on every row. */
static fbr_status solve(const command_input *in, command_result *out) {
    return fbr_reactor_solve_in_range(&in->reactor, &out->reactor);
}

static fbr_status solve_essentials(const command_input *in, command_result *out) {
    return fbr_reactor_solve_essentials(&in->reactor, &out->reactor);
}

static void find_range(const command_input *in, command_result *out) {
    fbr_reactor_find_range(&in->reactor, &out->reactor);
}
static fbr_status profile(const command_input *in, const command_result *out, fbr_profile_point *points, size_t count) {
    return fbr_reactor_profile(&in->reactor, &out->reactor, points, count);
}

static void steps(worksheet *s, const command_input *in) {
    reactor_steps(s, &in->reactor);
}

static fbr_umf_method umf_method(const command_input *in) {
    return fbr_reactor_conventions(&in->reactor).umf_method;
}

static void verdict(const command_input *in, const command_result *out, message *text) {
    reactor_verdict(&in->reactor, &out->reactor, text);
    say_range(&in->reactor, &out->reactor, text);
}

static void name_parts(const command_result *out, unsigned warning, message *text) {
    name_reaction(&out->reactor, warning, text);
}

static const char *advice(const command_result *out) {
    return reactor_advice(&out->reactor);
}

const command reactor_command = {
    .name = "reactor",
    .title = "Conversion, height and catalyst weight of a bubbling bed",
    .headline = "conversion height weight",
    .essential = "u_0 u_mf eps_mf d_b diffusivity k conversion height weight d_t rho_s",
    .example = "--u0 0.3 --umf 3cm/s --eps-mf 0.5 --db 32cm --diffusivity 2e-5 --k 0.8 --fb 0.001 --dt 2m "
               "--rho-s 2000 --weight 7t",
    .sections = reactor_sections,
    REACTOR_AT(0, 0),
    .defaults = defaults,
    .solve = solve,
    .solve_essentials = solve_essentials,
    .find_range = find_range,

    .steps = steps,
    .umf_method = umf_method,
    .verdict = verdict,
    .advice = advice,
    .name_parts = name_parts,
    .profile = profile,
    .profile_top = "height",
    .profile_columns = reactor_profile_columns,
};
