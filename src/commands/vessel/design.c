#include "commands/reactor/reactor.h"
#include "commands/vessel/parts.h"
#include "core/models/model.h"

#include "core/vessel/design_bed.h"

#define INPUT fbr_design_input
#define RESULT fbr_design_result

static const quantity blower_table[] = {
    {"total_drop", "pressure drop from plenum to exit", PRESSURE_DROP, OUT(total_drop)},
    {TAKES(supply_pressure), "absolute pressure at the blower's intake; that of the bed if not given", PRESSURE,
     IN(supply_pressure), USUAL_PRESSURE},
    {Q_KAPPA, IN(kappa)},
    {Q_BLOWER_EFFICIENCY, IN(blower_efficiency)},
    {Q_POWER, OUT(power)},
    {0},
};

static const quantity bed_drop_link[] = {{Q_BED_DROP, BOTH(bed_drop), .traits = PINNED}, {0}};
static const quantity tubes_link[] = {
    {"covered_length", "part of a tube that the bed covers", LENGTH, OUT(bank.covered_length)},
    {Q_D_TE, IN(reactor.bed.bubble.d_te), OUT(bank.d_te)},
    {0},
};

static fbr_sizes dust(const command_input *in, const command_result *out, fbr_size_class *room) {
    return fbr_entrained_dust(&in->design.reactor.bed, &out->design.above_bed,
                              in->design.elutriation.elutriation_method, room);
}
static const quantity freeboard_links[] = {
    {Q_FREEBOARD, IN(reactor.freeboard), OUT(elutriation.freeboard), .one_of = ONE_TOP},
    {Q_DECAY, IN(reactor.decay), OUT(elutriation.decay)},
    {Q_VESSEL_HEIGHT, BOTH(vessel_height), .one_of = ONE_TOP, .since = RELEASE_0_3},
    {"u_t_exit", "terminal velocity in the exit gas", VELOCITY, OUT(u_t_exit), .traits = DETAIL},
    {Q_DUST, IN(train.dust), OUT(elutriation.d_carried), .distribution = dust, .one_of = ONE_DUST,
     .traits = DETAIL | MAY_BE_FILE},
    {0},
};

static const quantity limits_table[] = {
    {"flow_min", "least flow of the widest stretch with no warning", VOLUME_FLOW, OUT(below[0].flow),
     .traits = OF_RANGE},
    {"flow_max", "its greatest flow", VOLUME_FLOW, OUT(above[0].flow), .traits = OF_RANGE},
    {0},
};
/* In the order in which the gas meets them. */
static const section sections[] = {
    FLUID_SECTIONS(reactor.bed.gas),
    SECTION_AT("Gas", diffusion_quantities, reactor.bed.gas),
    SECTION_AT("Gas", heat_capacity_quantities, reactor.bed.gas),
    SECTION_AT("Gas", conductivity_quantities, reactor.bed.gas),
    POWDER_SECTIONS(reactor.bed.powder),
    SECTION_AT("Vessel", vessel_quantities, reactor.bed.vessel),
    SECTION("Blower", blower_table),
    SECTION("Distributor", bed_drop_link),
    SECTION_AT("Distributor", plate_quantities, plate),
    SECTION_BETWEEN("Distributor", spacing_quantities, reactor.bed.bubble, plate),
    SECTIONS_OF(reactor_sections, reactor, "duty d_te freeboard decay cp_s d_shell tube_count d_tube"),
    SECTION_AT("Tubes", tube_quantities, bank),
    SECTION("Tubes", tubes_link),
    SECTION("Entrainment", freeboard_links),
    SECTION_AT("Entrainment", elutriation_quantities, elutriation),
    SECTION_AT("Cyclones", cyclone_quantities, train),
    SECTION("Limits", limits_table),
    {0},
};

static void plain_bed_steps(worksheet *s, const fbr_reactor_input *reactor) {
    const fbr_bed_input *bed = &reactor->bed;
    const bool grows = bed->bubble.growth != FBR_GROWTH_NONE;
    bed_steps(s, bed, FBR_PLAIN_BED);
    bulk_voidage_step(s, "eps_m");
    if (kinetics_of(s)) {
        reactor_steps(s, reactor);
        headline(s, NULL);
        inlet_steps(s);
    }
    (void)solids_from_size_step(s);
    if (grows && given(s, "height")) {
        formula(s, "z_bubble", "height/2");
    } else if (grows) {
        numerical(s, "z_bubble", "eps_mf",
                  "2*z_bubble*f_total = solids, where f_total depends on the bubbles as below");
        coupled_with(s, "f_total");
    }
    bubble_steps(s, bed, FBR_PLAIN_BED);
    formula(s, "solids", "height*f_total");
    formula(s, "height", "solids/f_total");
    inventory_steps(s, "pressure_drop");
    formula(s, "bed_density", "rho_s*f_total");
    substitute_names(s, NULL);
    if (known(s, "discharge")) {
        formula(s, "residence_time", "weight/discharge");
    }
    requires_result(s, "height");
}
static void bed_and_plate_steps(worksheet *s, const fbr_reactor_input *reactor) {
    const bool has_spacing = given(s, "orifice_density pitch orifices") || !given(s, "d_or");
    open_area_step(s);
    if (given(s, "vessel_height") && reactor->freeboard_reaction) {
        numerical(s, "freeboard", "vessel_height", "freeboard = vessel_height - height, with the height found below");
    }
    if (has_spacing && !given(s, "orifice_density orifices")) {
        rule(s, "pitch", "", "a usual spacing");
        cite(s, "assumed");
    } else if (!has_spacing && reactor->bed.bubble.growth != FBR_GROWTH_NONE) {
        numerical(s, "orifice_density", "d_or holes",
                  "orifice_density = 4*open_area/(holes*pi*d_or^2), where open_area depends on the bed as below");
        coupled_with(s, "open_area");
    }
    const bool is_balance = kinetics_of(s) && !fbr_has_rates(&kinetics_of(s)->network);
    if (!is_balance &&
        (given(s, "k k_mass kinetics conversion production") || !given(s, "weight height height_mf height_settled"))) {
        reactor_steps(s, reactor);
    } else {
        plain_bed_steps(s, reactor);
    }
    formula(s, "bed_drop", "pressure_drop");
    plate_steps(s, reactor->bed.bubble.layout, has_spacing, true);
}

/* With a kinetics file, the parts above the bed take the gas as it leaves it. */
static void exit_steps(worksheet *s, const fbr_powder_input *powder) {
    static const substitution at_exit[] = {
        {"u_0", "u_exit"}, {"flow", "flow_exit"}, {"rho_g", "rho_exit"}, {"u_t", "u_t_exit"}, {0}};
    if (kinetics_of(s)) {
        rule(s, "u_t_exit", "u_t rho_exit",
             fbr_is_set(powder->u_t) ? "as it is pinned" : "as u_t, at the exit's density");
        substitute_names(s, at_exit);
    }
}
static void freeboard_steps(worksheet *s, const fbr_design_input *in, const fbr_reactor_input *reactor) {
    const fbr_growth growth = reactor->bed.bubble.growth;
    message grown;
    say_grown_size(s, growth, "height", &grown);
    const bool splits = took(s, FBR_BRANCH_STOPPED_AT_SURFACE);
    if (!fbr_has_reaction(reactor) || !fbr_model_of(reactor->model)->has_no_bubbles) {
        inlet_steps(s);
        formula(s, "d_surface", "%s", growth == FBR_GROWTH_NONE ? "d_b" : (splits ? "d_b_max" : grown.text));
        also_needs(s, "height d_b");
    }
    exit_steps(s, &reactor->bed.powder);
    tdh_step(s, in->elutriation.tdh_method);
    if (!reactor->freeboard_reaction || !known(s, "conversion")) {
        formula(s, "freeboard", given(s, "vessel_height") ? "vessel_height - height" : "tdh");
    }
    formula(s, "vessel_height", "height + freeboard");
    elutriation_steps(s, &in->elutriation);
    requires_result(s, "Ar carryover");
}

static void cyclone_links(worksheet *s, const fbr_design_input *in) {
    formula(s, "solids_in", "carryover");
    if (took(s, FBR_BRANCH_NO_CYCLONES)) {
        rule(s, "cyclones", "solids_in", "nothing is carried over");
        rule(s, "cyclone_count", "solids_in", "nothing is carried over");
        formula(s, "solids_lost", "solids_in");
        return;
    }
    rule(s, "cyclones", "flow cyclone_shape",
         given(s, "d_cyclone") ? "the fewest that keep u_inlet at 18 m/s or below"
                               : "the fewest that keep d_cyclone at 1.5 m or below");
    cyclone_steps(s, &in->train);
}

static void tube_links(worksheet *s, const fbr_tube_bank *in) {
    if (!given(s, "h_bed")) {
        if (given(s, "cp_s") || in->h_method == FBR_H_ZABRODSKY) {
            thermal_steps(s);
        }
        bed_coefficient_steps(s, in->h_method);
    }
    formula(s, "tube_length", "height");
    formula(s, "covered_length", took(s, FBR_BRANCH_TUBES_STAND_OUT) ? "height" : "tube_length");
    also_needs(s, "height tube_length");
    if (!took(s, FBR_BRANCH_TUBES_STAND_OUT)) {
        as_detail(s);
    }
    const bool can_size =
        available(s, "duty") && available(s, "h_bed") && given(s, "t_coolant") && given(s, "temperature");
    if (!can_size && !given(s, "tube_count")) {
        formula(s, "d_shell", "d_t");
    }
    tube_steps(s);
}

static void blower_steps(worksheet *s) {
    formula(s, "total_drop", "distributor_drop + pressure_drop%s",
            took(s, FBR_BRANCH_NO_CYCLONES) ? "" : " + cyclone_drop");
    if (took(s, FBR_BRANCH_NO_BLOWER)) {
        rule(s, "power", "supply_pressure total_drop", "the supply's own pressure drives the gas through");
    } else {
        formula(s, "power",
                "kappa/(kappa - 1)*pressure*flow%s*(((pressure + total_drop)/%s)^((kappa - 1)/kappa) - "
                "1)/blower_efficiency",
                given(s, "t_feed") ? "*t_feed/temperature" : "",
                given(s, "supply_pressure") ? "supply_pressure" : "pressure");
    }
}

static void steps(worksheet *s, const command_input *input) {
    const fbr_design_input *in = &input->design;
    const fbr_reactor_input reactor = fbr_design_reactor(in, NULL);
    bed_and_plate_steps(s, &reactor);
    freeboard_steps(s, in, &reactor);
    cyclone_links(s, in);
    substitute_names(s, NULL);
    tube_links(s, &in->bank);
    blower_steps(s);
    if (given(s, "d_shell vessel_height orifices tube_count") && !given(s, "conversion")) {
        rule(s, "flow_min", "flow",
             "the start of the widest stretch of flows with no warning that depends on the flow");
        rule(s, "flow_max", "flow", "the end of that stretch");
    }
}

static void name_parts(const command_result *out, unsigned warning, message *text) {
    static const char *const names[FBR_PARTS] = {"reactor", "distributor", "entrainment", "cyclone", "tubes", "blower"};
    const char *joint = "";
    for (size_t part = 0; part < FBR_PARTS; part++) {
        if (warning ? (out->design.warnings_of[part] & FBR_FLAG(warning)) != 0 : part == out->design.failed_part) {
            say(text, "%s%s", joint, names[part]);
            joint = ", ";
        }
    }
    say(text, "%s", *joint ? ": " : "");
    name_reaction(&out->design.reactor, warning, text);
}

static fbr_status profile(const command_input *in, const command_result *out, fbr_profile_point *points, size_t count) {
    const fbr_reactor_input reactor = fbr_design_reactor(&in->design, &out->design);
    return fbr_has_reaction(&reactor) ? fbr_reactor_profile(&reactor, &out->design.reactor, points, count)
                                      : FBR_UNSUPPORTED;
}

static void find_range(const command_input *in, command_result *out) {
    const fbr_reactor_input reactor = fbr_design_reactor(&in->design, &out->design);
    if (fbr_has_reaction(&reactor)) {
        fbr_reactor_find_range(&reactor, &out->design.reactor);
    }
    if (fbr_is_rated(&in->design)) {
        fbr_design_find_limits(&in->design, &out->design);
    }
}

static void as_built(const command_input *in, const command_result *out, command_input *built) {
    built->design = fbr_design_as_built(&in->design, &out->design);
}

static void name_resized(const command_input *in, const command_result *out, message *text) {
    const fbr_design_input *own = &in->design;
    const bool has_spacing = fbr_has_spacing(&own->reactor.bed.bubble) || fbr_is_set(own->plate.orifices);
    const char *parts[3];
    size_t count = 0;
    if (!has_spacing || !fbr_is_set(own->plate.d_or)) {
        parts[count++] = "plate";
    }
    if (!fbr_is_set(own->bank.tube_count) && fbr_is_set(own->reactor.heat.t_coolant)) {
        parts[count++] = "tubes";
    }
    if (!fbr_is_set(own->train.cyclones + own->train.d_cyclone) && out->design.train.cyclones != 0) {
        parts[count++] = "cyclones";
    }
    for (size_t i = 0; i < count; i++) {
        say(text, "%s%s", list_joint(i, count, " and "), parts[i]);
    }
}
static fbr_umf_method umf_method(const command_input *in) {
    return fbr_has_reaction(&in->design.reactor) ? fbr_reactor_conventions(&in->design.reactor).umf_method
                                                 : FBR_UMF_DEFAULT;
}

static const char *advice(const command_result *out) {
    return reactor_advice(&out->design.reactor);
}

static void verdict(const command_input *in, const command_result *out, message *text) {
    say_design(&in->design, &out->design, text);
}

static bool growth_has_stopped(const command_result *out) {
    return fbr_took(&out->diagnosis, FBR_BRANCH_GROWTH_STOPPED);
}

static bool growth_has_not_stopped(const command_result *out) {
    return !growth_has_stopped(out);
}

static bool has_network(const command_result *out) {
    return out->design.reactor.network.species_count > 0;
}
static bool has_tubes(const command_result *out) {
    return out->design.bank.tube_count > 0;
}

static const assumption assumptions[] = {
    {"largest bubble", "40% more", "d_b_max", 1.4, .applies = growth_has_stopped},
    {"bubble size", "40% more", "d_b d_surface", 1.4, .dropped = "growth axial", .applies = growth_has_not_stopped},
    {"rate constant", "30% less", "k", 0.7, .dropped = "k_mass"},
    {"catalyst's activity", "30% less", "activity", 0.7, .dropped = "k_decay", .applies = has_network},
    {"estimate of the least velocity", "40% more", "u_mf", 1.4, .unless_given = "u_mf"},
    {"estimate of the voidage", "10% less", "eps_mf", 0.9, .held = "u_mf", .unless_given = "eps_mf"},
    {"catalyst in the bubbles", "half", "gamma_b", 0.5, .unless_given = "f_b"},
    {"heat transfer to the tubes", "30% less", "h_bed", 0.7, .unless_given = "h_bed", .applies = has_tubes},
    {"height above the bed", "50% more", "freeboard", 1.5, .unless_given = "freeboard vessel_height"},
    {0},
};
static fbr_status solve_essentials(const command_input *in, command_result *out) {
    return fbr_design_solve_essentials(&in->design, &out->design);
}

CALLS_LIBRARY(design)

const command design_command = {
    .name = "design",
    .since = RELEASE_0_2,
    .title = "The whole vessel: bed, plate, tubes, cyclones and blower",
    .headline = "conversion weight d_shell vessel_height",
    .summary = "conversion selectivity d_shell height vessel_height weight production duty tube_count tube_surface "
               "cooling_margin orifices d_or carryover cyclone_count d_cyclone total_drop power flow_min flow_max",
    .essential =
        "sizes rho_s gas reactant temperature pressure flow u_0 k conversion heat_of_reaction t_feed t_coolant cp_s",
    .example = "--sizes 40um:25%+60um:35%+100um:40% --rho-s 1500 --gas C3H6:0.08+air:0.92 --reactant C3H6 --T 400C --P "
               "2bar --flow 5000Nm3/h --u0 0.4 --k 2 --conversion 90%",
    .sections = sections,
    REACTOR_AT(offsetof(INPUT, reactor), offsetof(RESULT, reactor)),
    .defaults = defaults,
    .solve = solve,
    .solve_essentials = solve_essentials,
    .find_range = find_range,
    .steps = steps,
    .umf_method = umf_method,
    .verdict = verdict,
    .advice = advice,
    .profile_top = "height",
    .profile = profile,
    .name_parts = name_parts,
    .assumptions = assumptions,
    .assumption_figures = "weight conversion unconverted vessel_height tube_surface duty_max",
    .as_built = as_built,
    .name_resized = name_resized,
    .picture = PICTURE_OF_VESSEL,
    .profile_columns = reactor_profile_columns,
};
