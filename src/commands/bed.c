#include "commands/shared.h"
#include "commands/words.h"
#include "core/bed/fluidization.h"
#include "core/properties/particle.h"

#define INPUT fbr_fluidization_input
#define RESULT fbr_fluidization_result

/* These may be 0 here, so they stand before the vessel's own rows. */
static const quantity flow_table[] = {
    {TAKES_AS(u_0, bed_flow), "superficial gas velocity; without it the bed is at u_mf", VELOCITY, BOTH(bed.vessel.u_0),
     .traits = IN_EACH_ROW, .one_of = ONE_FLOW, .usual = {0, 25, "cm/s mm/s"}},
    {TAKES_AS(flow, bed_flow), "flow of gas at bed conditions", VOLUME_FLOW, BOTH(bed.vessel.flow),
     .traits = IN_EACH_ROW, .one_of = ONE_FLOW},
    {"velocity_ratio", "u_0 over u_mf", PURE, OUT(velocity_ratio)},
    {"flow_mf", "flow that just fluidizes the bed", VOLUME_FLOW, OUT(flow_mf)},
    {"mass_flow", "flow by mass", MASS_FLOW, OUT(mass_flow)},
    {Q_FINES, IN(fines), OUT(bounds.fines)},
    {Q_REGIME, OUT(regime)},
    {0},
};

static const quantity bed_table[] = {
    {Q_EPS_M, IN(eps_m), OUT(bed.powder.eps_m)},
    {Q_SOLIDS, OUT(solids)},
    {Q_BED_DROP, BOTH(bed_drop), .traits = PINNED},
    {"inertia", "inertial over viscous drop, per unit of velocity", SLOWNESS, OUT(inertia), .traits = DETAIL},
    {Q_PRESSURE_DROP, OUT(pressure_drop)},
    {"expansion", "how the bed expands: bubbling in a gas, richardson-zaki in a liquid", BOTH(expansion),
     WORDS_OF(FBR_EXPANSION_LIST), .traits = RESOLVED | CONVENTION},
    {TAKES(expansion_index), "Richardson and Zaki's n", PURE, BOTH(expansion_index), .traits = PINNED},
    {"u_loose", "velocity at which their curve has a voidage of 0.7", VELOCITY, OUT(u_loose), .traits = DETAIL},
    {"f_total", "solids per bed volume", PURE, OUT(bed.bubble.f_total)},
    {"eps_f", "voidage of the bed at u_0", PURE, OUT(bed.bubble.eps_f)},
    {Q_BOOK, IN(book), .since = RELEASE_0_4},
    {Q_G, IN(bed.g)},
    {0},
};

static const quantity around_bubbles_table[] = {
    {TAKES(z), "height at which to take the bubbles; mid-height if not given", LENGTH, IN(z)},
    {"cloud_thickness", "thickness of a bubble's cloud", LENGTH, OUT(cloud_thickness)},
    {"K_bc", "exchange, bubble to cloud", FREQUENCY, OUT(K_bc)},
    {Q_K_CE, OUT(K_ce)},
    {Q_K_BE, OUT(K_be)},
    {"u_slug", "rise velocity of a slug", VELOCITY, OUT(u_slug)},
    {"z_slug", "height where slugs are fully formed", LENGTH, OUT(z_slug)},
    {0},
};

const section bed_sections[] = {
    FLUID_SECTIONS(bed.gas),
    SECTION_AT("Gas", diffusion_quantities, bed.gas),
    POWDER_SECTIONS(bed.powder),
    RESULTS_AT("Particles", spread_quantities, spread),
    SECTION("Flow", flow_table),
    RESULTS_AT("Flow", regime_quantities, bounds),
    VESSEL_SECTIONS("Bed", bed.vessel, bed.shell),
    SECTION_AT("Bed", inventory_quantities, size),
    SECTION("Bed", bed_table),
    SECTION_AT("Bubbles", bubble_quantities, bed.bubble),
    SECTION("Bubbles", around_bubbles_table),
    {0},
};

static bool asks_for_flow(const worksheet *s) {
    return !given(s, "u_0 flow") && given(s, "height") && given(s, "weight height_mf height_settled");
}

static bool has_flow(const worksheet *s) {
    return given(s, "u_0 flow") || asks_for_flow(s);
}

static void rest_steps(worksheet *s) {
    formula(s, "eps_f", "eps_mf");
    formula(s, "f_total", "1 - eps_f");
}

static void bubbling_steps(worksheet *s, const fbr_fluidization_input *in) {
    fbr_bed_input bed = in->bed;
    if (bed.bubble.growth == FBR_GROWTH_NONE && !given(s, "d_b") && available(s, "d_t")) {
        bed.bubble.growth = FBR_GROWTH_MORI_WEN;
    }
    /* With nothing known of its bubbles, a bed still has a height while it is fixed. */
    if (bed.bubble.growth == FBR_GROWTH_NONE && !given(s, "d_b u_b u_br delta") && isnan(solved(s, "u_mf"))) {
        rest_steps(s);
    }
    if (bed.bubble.growth != FBR_GROWTH_NONE && given(s, "z height")) {
        formula(s, "z_bubble", given(s, "z") ? "z" : "height/2");
    } else if (bed.bubble.growth != FBR_GROWTH_NONE) {
        numerical(s, "z_bubble", "solids eps_mf",
                  "2*z_bubble*f_total = solids, where f_total depends on the bubbles as below");
        coupled_with(s, "f_total");
    }
    const fbr_bed_conventions usual = fbr_book_conventions(in->book, FBR_DELTA_EXCESS, 0, true);
    const fbr_book_row book = fbr_book_row_of(in->book);
    bubble_steps(s, &bed, &usual);
    formula(s, "cloud_thickness", "d_b/2*(((u_br + 2*u_f)/(u_br - u_f))^(1/3) - 1)");
    cloud_exchange_step(s);
    formula(s, "K_ce", "%g*sqrt(eps_mf*diffusivity*%s/d_b^3)", book.kce_constant,
            book.kce_velocity == FBR_KCE_UB ? "u_b" : "u_br");
    formula(s, "K_be", "1/(1/K_bc + 1/K_ce)");
    formula(s, "u_slug", "u_0 - u_mf + 0.35*sqrt(g*d_t)");
    formula(s, "z_slug", "1.343*d_t^0.175");
}

static void expansion_steps(worksheet *s, const fbr_fluidization_input *in) {
    const bool is_liquid_like =
        in->expansion == FBR_EXPANSION_RICHARDSON_ZAKI || (in->expansion == FBR_EXPANSION_DEFAULT && in_liquid(s));
    if (is_liquid_like) {
        formula(s, "expansion_index", "(4.8 + 2.4*0.043*Ar^0.57)/(1 + 0.043*Ar^0.57)");
        cite(s, "Khan and Richardson");
    }
    uses(s, has_flow(s) || is_liquid_like ? "expansion" : "");
    if (!has_flow(s) || took(s, FBR_BRANCH_AT_REST)) {
        rest_steps(s);
        return;
    }

    if (in->expansion == FBR_EXPANSION_SLUG) {
        slug_steps(s);
        return;
    }
    if (!is_liquid_like && in->expansion != FBR_EXPANSION_ERGUN) {
        bubbling_steps(s, in);
        return;
    }
    if (took(s, FBR_BRANCH_NOT_EXPANDED)) {
        rule(s, "eps_f", "u_0 eps_mf",
             "the correlation gives less than eps_mf so near u_mf, so the bed has not yet expanded");
    } else if (took(s, FBR_BRANCH_EARLY_EXPANSION)) {
        formula(s, "u_loose", "u_t*0.7^expansion_index");
        formula(s, "eps_f", "eps_mf*(0.7/eps_mf)^(ln(u_0/u_mf)/ln(u_loose/u_mf))");
        cite(s, "from u_mf to Richardson and Zaki's curve");
    } else if (is_liquid_like) {
        formula(s, "eps_f", "(u_0/u_t)^(1/expansion_index)");
        cite(s, "Richardson and Zaki");
    } else {
        numerical(s, "eps_f", "Ar u_0 sphericity",
                  "1.75*Re^2/(eps_f^3*sphericity) + 150*(1 - eps_f)*Re/(eps_f^3*sphericity^2) = Ar, where Re = "
                  "rho_g*u_0*d_p/mu");
        cite(s, "Ergun");
    }
    also_needs(s, is_liquid_like ? "u_mf eps_mf u_t expansion_index" : "u_mf eps_mf Ar");
    formula(s, "f_total", "1 - eps_f");
}

static void drop_steps(worksheet *s) {
    if (!took(s, FBR_BRANCH_FIXED_BED)) {
        formula(s, "pressure_drop", "bed_drop");
        also_needs(s, has_flow(s) ? "u_0 u_mf" : "");
        return;
    }
    formula(s, "inertia", "1.75*rho_g*sphericity*d_p/(150*mu*(1 - eps_mf))");
    formula(s, "pressure_drop",
            available(s, "inertia") ? "bed_drop*u_0*(1 + inertia*u_0)/(u_mf*(1 + inertia*u_mf))" : "bed_drop*u_0/u_mf");
    cite(s, "fixed bed");
}

/* A voidage that is measured so counts as given. */
static void measured_voidage_steps(worksheet *s, fbr_bed_input *bed) {
    density_steps(s, &bed->gas);
    formula(s, "area", given(s, "u_0") && given(s, "flow") ? "flow/u_0" : "pi*d_t^2/4");
    formula(s, "eps_mf", "1 - weight/(rho_s*area*height_mf)");
    requires_result(s, "eps_mf");
    bed->powder.umf_method = bed->powder.umf_method == FBR_UMF_DEFAULT ? FBR_UMF_ERGUN : bed->powder.umf_method;
}

static void flow_from_height_steps(worksheet *s, const fbr_bed_input *bed, fbr_umf_method umf_method) {
    density_steps(s, &bed->gas);
    viscosity_steps(s, &bed->gas);
    powder_steps(s, &bed->powder, umf_method);
    open_area_step(s);
    if (given(s, "d_t")) {
        formula(s, "area", "pi*d_t^2/4");
    }
    bulk_voidage_step(s, "eps_m");
    (void)solids_from_size_step(s);
    numerical(s, "u_0", "u_mf solids height", "height*f_total = solids, where f_total depends on u_0 as below");
    coupled_with(s, "f_total");
    headline(s, "u_0 u_mf pressure_drop height");
    requires_result(s, "u_0 f_total");
}

void fluidization_steps(worksheet *s, const fbr_fluidization_input *in) {
    fbr_bed_input bed = in->bed;
    if (given(s, "weight") && given(s, "height_mf")) {
        measured_voidage_steps(s, &bed);
    }
    fbr_bed_conventions usual = *FBR_PLAIN_BED;
    usual.umf_method = fbr_book_umf(in->book);
    uses(s, given(s, "book") ? "book" : "");
    if (asks_for_flow(s)) {
        flow_from_height_steps(s, &bed, usual.umf_method);
    }
    bed_steps(s, &bed, &usual);
    bulk_voidage_step(s, "eps_m");

    regime_steps(s);
    formula(s, "velocity_ratio", "u_0/u_mf");
    formula(s, "flow_mf", "u_mf*area");
    formula(s, "mass_flow", "rho_g*flow");
    if (!solids_from_size_step(s) && !given(s, "height") && given(s, "bed_drop")) {
        formula(s, "solids", "bed_drop/(%s*g)", available(s, "rho_g") ? "(rho_s - rho_g)" : "rho_s");
    } else if (!given(s, "height")) {
        formula(s, "solids", "weight/(rho_s*area)");
    }
    expansion_steps(s, in);
    formula(s, "solids", "height*f_total");
    if (given(s, "height_mf") && !available(s, "eps_mf") && (!has_flow(s) || took(s, FBR_BRANCH_AT_REST))) {
        formula(s, "height", "height_mf");
    }
    formula(s, "height", "solids/f_total");
    if (known(s, "solids") && (available(s, "solids") || given(s, "weight height height_mf height_settled"))) {
        inventory_steps(s, "bed_drop");
    } else {
        formula(s, "bed_drop", "solids*rho_s*g");
    }
    drop_steps(s);
}

static void steps(worksheet *s, const command_input *in) {
    fluidization_steps(s, &in->fluidization);
    /* Only the numbers tell whether the bed is at rest, where these count even if nothing is known of its expansion. */
    uses(s, has_flow(s) ? "u_0 flow d_t area weight height height_mf height_settled eps_mf eps_m rho_s" : "");
    requires_result(s, available(s, "bed_drop") ? "" : "u_mf");
}

static void verdict(const command_input *in, const command_result *out, message *text) {
    const fbr_fluidization_result *r = &out->fluidization;
    if (!fbr_is_set(r->bed.vessel.u_0) && fbr_is_set(r->bed.powder.u_mf)) {
        say(text, "With no --u0 or --flow, the bed is shown at minimum fluidization, %s. ",
            as_measure(VELOCITY, r->bed.powder.u_mf).text);
    }
    say_regime(&in->fluidization.bed.powder, &r->bed.powder, &r->bounds, r->regime, r->bed.vessel.u_0, text);
}

static fbr_umf_method umf_method(const command_input *in) {
    return fbr_book_umf(in->fluidization.book);
}

static double voidage(const command_input *in) {
    return fbr_measured_voidage(&in->fluidization);
}

static fbr_status solve_essentials(const command_input *in, command_result *out) {
    return fbr_fluidization_solve_essentials(&in->fluidization, &out->fluidization);
}

CALLS_LIBRARY(fluidization)

const command bed_command = {
    .name = "bed",
    .since = RELEASE_0_2,
    .title = "Height and pressure drop of a fluidized bed, in gas or liquid",
    .headline = "u_mf pressure_drop height",
    .essential = "d_p rho_s gas temperature d_t weight height_mf u_0 flow",
    .example = "--dp 200um --rho-s 2600 --gas air --T 20C --dt 0.5 --weight 150kg --u0 0.2",
    .sections = bed_sections,
    .defaults = defaults,
    .solve = solve,
    .solve_essentials = solve_essentials,
    .steps = steps,
    .voidage = voidage,
    .umf_method = umf_method,
    .verdict = verdict,
    .picture = PICTURE_OF_REGIMES,
};
