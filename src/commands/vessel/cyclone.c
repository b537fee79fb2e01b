#include "commands/vessel/parts.h"
#include "commands/words.h"

#define INPUT fbr_cyclone_train
#define RESULT fbr_cyclone_train_result

#define OWN_DIMENSION .traits = PINNED, .since = RELEASE_0_3, .usual = {0, 30, "cm mm"}
const quantity cyclone_quantities[] = {
    {Q_DUST, IN(dust), .one_of = ONE_DUST, .traits = MAY_BE_FILE},
    {TAKES(d_dust), "size of the dust", LENGTH, BOTH(d_dust), .traits = OF_GRAIN, .one_of = ONE_DUST,
     .usual = {0, 0.02, "um"}},
    {TAKES(solids_in), "dust that enters", MASS_FLOW, BOTH(solids_in)},
    {"cyclone_shape", "proportions of the cyclone", IN(cyclone_shape), WORDS_OF(FBR_CYCLONE_SHAPE_LIST)},
    {TAKES(cyclones), "cyclones side by side", PURE, .kind = WHOLE, BOTH(cyclones)},
    {Q_CYCLONE_STAGES, IN(cyclone_stages)},
    {"cyclone_count", "cyclones in all stages", PURE, .kind = WHOLE, OUT(cyclone_count)},
    {TAKES(d_cyclone), "diameter of a cyclone's barrel", LENGTH, BOTH(d_cyclone), .one_of = ONE_CYCLONE_SIZE,
     .usual = {0, 12, "cm mm"}},
    {TAKES(u_inlet), "gas velocity at its inlet", VELOCITY, BOTH(u_inlet), .one_of = ONE_CYCLONE_SIZE,
     .usual = {0, 200, "cm/s"}},
    {TAKES(inlet_height), "height of its inlet", LENGTH, BOTH(dimensions.inlet_height), OWN_DIMENSION},
    {TAKES(inlet_width), "width of its inlet", LENGTH, BOTH(dimensions.inlet_width), OWN_DIMENSION},
    {TAKES(d_outlet), "diameter of its gas outlet", LENGTH, BOTH(dimensions.outlet), OWN_DIMENSION},
    {TAKES(barrel_height), "height of its barrel", LENGTH, BOTH(dimensions.barrel), OWN_DIMENSION},
    {TAKES(cone_height), "height of its cone", LENGTH, BOTH(dimensions.cone), OWN_DIMENSION},
    {"cyclone_height", "height of its barrel and cone", LENGTH, OUT(cyclone_height)},
    {TAKES(turns), "turns of the gas in it", PURE, BOTH(turns), .traits = PINNED},
    {TAKES(euler), "Euler number: a stage's drop over rho_g*u_barrel^2/2, as a maker gives it", PURE, IN(euler),
     .since = RELEASE_0_3},
    {TAKES(stokes_50), "Stokes number of the cut size, as a maker gives it", PURE, IN(stokes_50), .since = RELEASE_0_3},
    {"u_barrel", "flow over a barrel's cross-section", VELOCITY, OUT(u_barrel)},
    {Q_D_CUT, BOTH(d_cut), .traits = PINNED | OF_GRAIN},
    {"d_cut_own", "the cyclone's own cut size, beside a pinned one", LENGTH, OUT(d_cut_own), .traits = OF_GRAIN},
    {"dust_load", "dust per mass of gas", PURE, OUT(dust_load)},
    {"load_limit", "most of that which the vortex carries", PURE, OUT(load_limit)},
    {"penetration", "part of the dust that passes", PURE, OUT(penetration)},
    {"collection", "part of the dust that is caught", PURE, OUT(collection)},
    {"solids_lost", "dust that passes", MASS_FLOW, OUT(solids_lost)},
    {"cyclone_drop", "pressure drop across the cyclones", PRESSURE_DROP, OUT(cyclone_drop)},
    {0},
};

#undef INPUT
#undef RESULT
#define INPUT fbr_cyclone_input
#define RESULT fbr_cyclone_result

static const quantity gravity_table[] = {{Q_G, IN(bed.g)}, {0}};
static const section sections[] = {
    SETTING_SECTIONS, SECTION("Vessel", gravity_table), SECTION_AT("Cyclones", cyclone_quantities, train), {0}};

static void collection_steps(worksheet *s) {
    const bool is_loaded = known(s, "solids_in");
    if (known(s, "dust")) {
        rule(s, "d_dust", "dust", "1/sum(fraction/size), over the dust");
    }
    formula(s, "dust_load", "solids_in/(rho_g*flow)");
    formula(s, "load_limit", "0.025*d_cut/d_dust*(10*dust_load)^%s", took(s, FBR_BRANCH_HEAVY_LOAD) ? "0.15" : "0.4");
    cite(s, "Muschelknautz");
    if (is_loaded) {
        rule(s, "penetration", "load_limit cyclone_stages",
             "in each stage, the load above that stage's limit drops out at the inlet, and of the rest each size d "
             "passes 1/(1 + (d/d_cut)^2)");
    } else if (given(s, "dust")) {
        rule(s, "penetration", "dust d_cut cyclone_stages",
             "the sum over the dust of fraction/(1 + (size/d_cut)^2)^cyclone_stages");
    } else {
        formula(s, "penetration", "1/(1 + (d_dust/d_cut)^2)^cyclone_stages");
    }
    formula(s, "collection", "1 - penetration");
    formula(s, "solids_lost", "solids_in*penetration");
    cite(s, "order of magnitude");
    requires_result(s, is_loaded ? "dust_load" : "");
}

static void dimension_steps(worksheet *s, fbr_cyclone_shape chosen) {
    const fbr_cyclone_proportions *shape = fbr_cyclone_proportions_of(chosen);
    const struct {
        const char *name;
        double part;
    } dimensions[] = {{"inlet_height", shape->inlet_height},
                      {"inlet_width", shape->inlet_width},
                      {"d_outlet", shape->outlet},
                      {"barrel_height", shape->barrel},
                      {"cone_height", shape->cone}};
    if (given(s, "inlet_height inlet_width d_outlet barrel_height cone_height")) {
        requires_result(s, "d_cyclone");
    } else {
        formula(s, "d_cyclone", "sqrt(flow/(cyclones*%g*%g*u_inlet))", shape->inlet_height, shape->inlet_width);
    }
    for (size_t i = 0; i < COUNT(dimensions); i++) {
        formula(s, dimensions[i].name, "%g*d_cyclone", dimensions[i].part);
        also_needs(s, "cyclone_shape");
    }
}

static void cut_step(worksheet *s) {
    const char *name = given(s, "d_cut") ? "d_cut_own" : "d_cut";
    if (given(s, "stokes_50")) {
        formula(s, name, "sqrt(18*stokes_50*mu*d_cyclone/(rho_s*u_barrel))");
    } else {
        formula(s, name, "sqrt(9*mu*inlet_width/(2*pi*turns*u_inlet*(rho_s - rho_g)))");
        cite(s, "Lapple");
    }
    has_valid_range(s, FBR_RANGE_CYCLONE | FBR_RANGE_GAS_ALONE);
    requires_result(s, "d_cut");
}

void cyclone_size_steps(worksheet *s, const fbr_cyclone_train *in) {
    dimension_steps(s, in->cyclone_shape);
    if (given(s, "d_cyclone") && !rests_on(s, "flow", "u_inlet")) {
        formula(s, "u_inlet", "flow/(cyclones*inlet_height*inlet_width)");
    }
    formula(s, "cyclone_count", "cyclones*cyclone_stages");
    formula(s, "cyclone_height", "barrel_height + cone_height");
    formula(s, "turns", "(barrel_height + cone_height/2)/inlet_height");
    if (given(s, "euler stokes_50")) {
        formula(s, "u_barrel", "4*flow/(cyclones*pi*d_cyclone^2)");
    }
    cut_step(s);
    if (given(s, "euler")) {
        formula(s, "cyclone_drop", "cyclone_stages*euler*rho_g*u_barrel^2/2");
    } else {
        formula(s, "cyclone_drop", "cyclone_stages*16*inlet_height*inlet_width/d_outlet^2*rho_g*u_inlet^2/2");
        cite(s, "Shepherd and Lapple");
        has_valid_range(s, FBR_RANGE_CYCLONE | FBR_RANGE_GAS_ALONE);
    }
}

void cyclone_steps(worksheet *s, const fbr_cyclone_train *in) {
    cyclone_size_steps(s, in);
    collection_steps(s);
}

static void steps(worksheet *s, const command_input *in) {
    const fbr_bed_input *bed = &in->cyclone.bed;
    const bool has_flow = given(s, "flow") || (given(s, "u_0") && given(s, "d_t area"));
    density_steps(s, &bed->gas);
    viscosity_steps(s, &bed->gas);
    powder_steps(s, &bed->powder, FBR_UMF_DEFAULT);
    if (!has_flow && given(s, "d_cyclone") && given(s, "u_inlet d_cut")) {
        dimension_steps(s, in->cyclone.train.cyclone_shape);
        formula(s, "flow", "cyclones*inlet_height*inlet_width*u_inlet");
        requires_result(s, "flow inlet_height inlet_width d_outlet barrel_height cone_height");
        headline(s, given(s, "u_inlet") ? "flow d_cut collection cyclone_drop" : NULL);
    }
    vessel_steps(s);
    drop_unless_needed(s);
    if_unused(s, "sieve sizes d_p", "is the bed's own; give the dust with --dust or --d-dust");
    cyclone_steps(s, &in->cyclone.train);
}

static void verdict(const command_input *in, const command_result *out, message *text) {
    (void)in;
    const fbr_cyclone_train_result *r = &out->cyclone.train;
    say(text, "A stage catches half of the dust of %s.", as_size(r->d_cut).text);
    if (fbr_is_set(r->d_cut_own)) {
        say(text,
            " That is pinned; these cyclones would cut at %s. To find how many give a cut size, use --solve cyclones "
            "--target d_cut=SIZE.",
            as_size(r->d_cut_own).text);
    }
    if (fbr_is_set(r->solids_lost)) {
        say(text,
            " About %s is lost. That is an order of magnitude, and leaves out attrition, which often makes most of a "
            "plant's loss.",
            as_measure(MASS_FLOW, r->solids_lost).text);
    } else if (fbr_is_set(r->collection)) {
        say(text, " In all, %s is caught; a heavy load, given as --solids-in, is caught better.",
            as_percent(r->collection).text);
    }
}

CALLS_LIBRARY(cyclone)

const command cyclone_command = {
    .name = "cyclone",
    .since = RELEASE_0_2,
    .title = "Size, collection and pressure drop of cyclones",
    .headline = "d_cut collection cyclone_drop",
    .essential = "flow dust d_dust rho_s gas temperature d_cyclone solids_in cyclones cyclone_stages",
    .example = "--flow 2 --dust 10um:20%+40um:80% --rho-s 1500 --gas air --T 20C",
    .sections = sections,
    .defaults = defaults,
    .solve = solve,
    .steps = steps,
    .verdict = verdict,
};
