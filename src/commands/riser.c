#include "commands/shared.h"

#include "commands/words.h"

#define INPUT fbr_riser_input
#define RESULT fbr_riser_result

static const quantity solids_table[] = {
    {Q_VESSEL_HEIGHT, IN(vessel_height)},
    {TAKES(f_dense), "solids per volume in the dense zone: 0.06 to 0.2 in a fast bed, 0.2 to 0.4 in a turbulent one",
     PURE, IN(f_dense), .usual = {0, 0.7, "%"}},
    {TAKES(f_star), "solids per volume that the gas carries", PURE, IN(f_star)},
    {TAKES(decay), "how fast solids thin out above the dense zone: about 3 for group A, 5 to 7 for group B", FREQUENCY,
     IN(decay)},
    {TAKES(solids_flux), "solids that circulate, per area", MASS_FLUX, BOTH(size.solids_flux), .one_of = ONE_BED_SIZE},
    {Q_SOLIDS_WEIGHT, BOTH(size.weight), .one_of = ONE_BED_SIZE},
    {Q_HEIGHT_MF, BOTH(size.height_mf), .one_of = ONE_BED_SIZE},
    {"circulation", "solids that circulate", MASS_FLOW, OUT(circulation)},
    {"height_dense", "height of the dense zone", LENGTH, OUT(height_dense)},
    {"height_lean", "height of the lean zone", LENGTH, OUT(height_lean)},
    {"f_bottom", "solids per volume at the plate", PURE, OUT(f_bottom)},
    {"f_exit", "solids per volume at the exit", PURE, OUT(f_exit)},
    {"solids_lean", "solid volume in the lean zone, per area", LENGTH, OUT(solids_lean), .traits = DETAIL},
    {Q_SOLIDS, OUT(solids)},
    {Q_PRESSURE_DROP, OUT(pressure_drop)},
    {"solids_flux_low", "solids_flux where the dense zone vanishes", MASS_FLUX, OUT(low.solids_flux), .traits = DETAIL},
    {"solids_flux_high", "solids_flux with no lean zone", MASS_FLUX, OUT(high.solids_flux), .traits = DETAIL},
    {"weight_low", "weight where the dense zone vanishes", MASS, OUT(low.weight), .traits = DETAIL},
    {"weight_high", "weight with no lean zone", MASS, OUT(high.weight), .traits = DETAIL},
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
    {TAKES(efficiency), "rate in the dense zone over that of plug flow", PURE, BOTH(efficiency), .traits = PINNED},
    {"contact_lean", "as much of the lean zone's solids as the gas meets", LENGTH, OUT(contact_lean), .traits = DETAIL},
    {"conversion", "fraction of A converted", PURE, OUT(conversion)},
    {"unconverted", "fraction of A left", PURE, OUT(unconverted)},
    {"damkohler", "Damkohler number", PURE, OUT(damkohler)},
    {"conversion_plug", "conversion in plug flow", PURE, OUT(conversion_plug)},
    {0},
};

static const section sections[] = {
    SETTING_SECTIONS, SECTION("Solids", solids_table), SECTION("Reaction", reaction_table), {0}};

#undef RESULT
#define RESULT fbr_riser_point

static const quantity profile_columns[] = {
    {"z", "height above the distributor", LENGTH, OUT(z)},
    {"f", "solids per volume", PURE, OUT(f)},
    {"conversion", "fraction of A converted", PURE, OUT(conversion), .supply = "conversion"},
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

static void reaction_steps(worksheet *s) {
    if (given(s, "k_mass")) {
        formula(s, "k", "k_mass*rho_s");
        requires_result(s, "k");
    }
    if (took(s, FBR_BRANCH_EVEN_RISER)) {
        rule(s, "efficiency", "k", "the gas carries all the solids, and none gather at the wall");
    }
    formula(s, "efficiency", "(f_star + 1/(k/(core*K_cw) + 1/(f_dense - f_star)))/f_dense");
    formula(s, "contact_lean",
            "solids_lean - (1 - efficiency)*(f_star*(1 - exp(-6.62*height_lean))/6.62 + (f_dense - f_star)*(1 - "
            "exp(-(decay/u_0 + 6.62)*height_lean))/(decay/u_0 + 6.62))");
    also_needs(s, "k");
    formula(s, "unconverted", "exp(-k/u_0*(efficiency*f_dense*height_dense + contact_lean))");
    formula(s, "conversion", "1 - unconverted");
    cite(s, "unchecked");
    formula(s, "damkohler", "k*solids/u_0");
    formula(s, "conversion_plug", "1 - exp(-damkohler)");
}

static void steps(worksheet *s, const command_input *in) {
    setting_steps(s, &in->riser.bed);
    requires_result(s, available(s, "u_c") ? "u_c u_t" : "");
    range_steps(s);
    zone_steps(s);
    reaction_steps(s);
}

static void verdict(const command_input *in, const command_result *out, message *text) {
    const fbr_riser_result *r = &out->riser;
    if (fbr_took(&r->diagnosis, FBR_BRANCH_NO_DENSE_ZONE)) {
        say(text, "There is no dense zone: the solids fill %s of the volume at the plate, and %s at the exit.",
            as_percent(r->f_bottom).text, as_percent(r->f_exit).text);
    } else {
        say(text, "The dense zone fills %s of the %s. That rests on f_dense and decay, which are read from charts.",
            as_measure(LENGTH, r->height_dense).text, as_measure(LENGTH, in->riser.vessel_height).text);
    }
    if (fbr_is_set(r->conversion)) {
        say(text,
            " The riser converts %s by a model that is not checked against any published figure. Plug flow over the "
            "same solids would convert %s, and no riser does more.",
            as_percent(r->conversion).text, as_percent(r->conversion_plug).text);
    }
}

static fbr_status profile(const command_input *in, const command_result *out, profile_point *points, size_t count) {
    for (size_t i = 0; i < count; i++) {
        points[i].riser = fbr_riser_at(&in->riser, &out->riser, points[i].z);
    }
    return FBR_OK;
}

CALLS_LIBRARY(riser)

const command riser_command = {
    .name = "riser",
    .since = RELEASE_0_2,
    .title = "Solids and conversion in a turbulent or circulating bed",
    .headline = "conversion solids_flux weight",
    .essential = "vessel_height u_0 f_dense rho_s solids_flux weight height_mf d_t k",
    .example = "--vessel-height 10 --u0 4 --f-dense 0.16 --rho-s 1000 --dt 0.4 --solids-flux 100 --k 10",
    .sections = sections,
    .lacks = "height_settled",
    .defaults = defaults,
    .solve = solve,
    .steps = steps,
    .verdict = verdict,
    .profile = profile,
    .profile_top = "vessel_height",
    .profile_columns = profile_columns,
};
