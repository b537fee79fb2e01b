#include "commands/phrases.h"
#include "commands/vessel/parts.h"

#define INPUT fbr_cyclone_train
#define RESULT fbr_cyclone_train_result

const quantity cyclone_quantities[] = {
    {Q_DUST, IN(dust), .one_of = ONE_DUST},
    {TAKES(d_dust), "size of the dust", LENGTH, BOTH(d_dust), .one_of = ONE_DUST, .usual = {0, 0.02, "um"}},
    {TAKES(solids_in), "dust that enters", MASS_FLOW, BOTH(solids_in)},
    {"cyclone_shape", "proportions of the cyclone", IN(cyclone_shape), WORDS_OF(FBR_CYCLONE_SHAPE_LIST)},
    {TAKES(cyclones), "cyclones side by side", PURE, .kind = WHOLE, BOTH(cyclones)},
    {TAKES(cyclone_stages), "alike cyclones in series", PURE, .kind = WHOLE, IN(cyclone_stages)},
    {TAKES(d_cyclone), "diameter of a cyclone's barrel", LENGTH, BOTH(d_cyclone), .one_of = ONE_CYCLONE_SIZE,
     .usual = {0, 12, "cm mm"}},
    {TAKES(u_inlet), "gas velocity at its inlet", VELOCITY, BOTH(u_inlet), .one_of = ONE_CYCLONE_SIZE,
     .usual = {0, 200, "cm/s"}},
    {"cyclone_height", "height of its barrel and cone", LENGTH, OUT(cyclone_height)},
    {TAKES(turns), "turns of the gas in it", PURE, BOTH(turns), .traits = PINNED},
    {TAKES(d_cut), "size of which a stage catches half", LENGTH, BOTH(d_cut), .traits = PINNED,
     .usual = {0, 0.01, "um"}},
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

void cyclone_steps(worksheet *s, const fbr_cyclone_train *in) {
    const fbr_cyclone_proportions *shape = fbr_cyclone_proportions_of(in->cyclone_shape);
    const double a = shape->inlet_height;
    const double b = shape->inlet_width;
    if (given(s, "d_cyclone")) {
        formula(s, "u_inlet", "flow/(cyclones*%g*%g*d_cyclone^2)", a, b);
    } else {
        formula(s, "d_cyclone", "sqrt(flow/(cyclones*%g*%g*u_inlet))", a, b);
    }
    also_needs(s, "cyclone_shape");
    formula(s, "cyclone_height", "(%g + %g)*d_cyclone", shape->barrel, shape->cone);
    formula(s, "turns", "(%g + %g/2)/%g", shape->barrel, shape->cone, a);
    formula(s, "d_cut", "sqrt(9*mu*%g*d_cyclone/(2*pi*turns*u_inlet*(rho_s - rho_g)))", b);
    cite(s, "Lapple");
    has_valid_range(s, FBR_RANGE_CYCLONE | FBR_RANGE_GAS_ALONE);
    collection_steps(s);
    formula(s, "cyclone_drop", "cyclone_stages*16*%g*%g/%g^2*rho_g*u_inlet^2/2", a, b, shape->outlet);
    also_needs(s, "d_cyclone flow");
    cite(s, "Shepherd and Lapple");
    requires_result(s, "d_cut");
}

static void steps(worksheet *s, const command_input *in) {
    setting_steps(s, &in->cyclone.bed);
    drop_unless_needed(s);
    cyclone_steps(s, &in->cyclone.train);
}

static void verdict(const command_input *in, const command_result *out, message *text) {
    (void)in;
    const fbr_cyclone_train_result *r = &out->cyclone.train;
    say(text, "A stage catches half of the dust of %s.", as_length(r->d_cut).text);
    if (fbr_is_set(r->solids_lost)) {
        say(text,
            " About %s is lost. That is an order of magnitude, and leaves out attrition, which often makes most of a "
            "plant's loss.",
            as_mass_flow(r->solids_lost).text);
    } else if (fbr_is_set(r->collection)) {
        say(text, " In all, %s is caught; a heavy load, given as --solids-in, is caught better.",
            as_percent(r->collection).text);
    }
}

CALLS_LIBRARY(cyclone)

const command cyclone_command = {
    .name = "cyclone",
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
