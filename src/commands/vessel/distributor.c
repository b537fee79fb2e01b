#include "core/vessel/distributor.h"
#include "commands/shared.h"
#include "commands/vessel/parts.h"
#include "commands/words.h"

#define INPUT fbr_plate
#define RESULT fbr_plate_result

const quantity plate_quantities[] = {
    {"rho_plenum", "density of the gas under the plate", DENSITY, OUT(rho_plenum)},
    {"Re_vessel", "Reynolds number of the empty vessel", PURE, OUT(Re_vessel)},
    {TAKES(c_d), "orifice coefficient", PURE, BOTH(c_d), .traits = PINNED,
     .supply = "--c-d, or the vessel with the gas's viscosity"},
    {TAKES(drop_ratio), "plate's drop over the bed's; 0.3 unless the holes fix it", PURE, BOTH(drop_ratio),
     .one_of = ONE_DROP, .usual = {0, 10, "%"}},
    {TAKES(distributor_drop), "pressure drop across the plate", PRESSURE_DROP, BOTH(distributor_drop),
     .one_of = ONE_DROP},
    {TAKES(u_or), "gas velocity in a hole", VELOCITY, BOTH(u_or), .one_of = ONE_DROP, .usual = {0, 400, "cm/s"}},
    {"open_area", "part of the plate that is open", PURE, OUT(open_area)},
    {TAKES(d_or), "diameter of a hole", LENGTH, BOTH(d_or), .usual = {0, 0.2, "mm"},
     .supply = "--d-or, --pitch or --orifice-density"},
    {TAKES(holes), "holes on each tuyere", PURE, .kind = WHOLE, IN(holes)},
    {TAKES(orifices), "holes or tuyeres in the plate", PURE, BOTH(orifices), .one_of = ONE_SPACING,
     .since = RELEASE_0_3, .traits = COUNTED},
    {"jet_length", "how far a jet reaches into the bed", LENGTH, OUT(jet_length)},
    {0},
};

#undef INPUT
#define INPUT fbr_bubble_input

const quantity spacing_quantities[] = {
    {Q_ORIFICE_DENSITY, BOTH(orifice_density)},
    {Q_PITCH, BOTH(pitch)},
    {Q_LAYOUT, IN(layout)},
    {0},
};

#undef INPUT
#undef RESULT
#define INPUT fbr_distributor_input
#define RESULT fbr_distributor_result

static const quantity feed_table[] = {{Q_T_FEED, IN(t_feed)}, {0}};

static const section sections[] = {
    SECTION("Distributor", feed_table),
    SECTION_AT("Distributor", plate_quantities, plate),
    SECTION_BETWEEN("Distributor", spacing_quantities, bed.bed.bubble, plate),
    VESSEL_SECTIONS("Vessel", bed.bed.vessel, bed.bed.shell),
    SECTIONS_OF(bed_sections, bed, NULL),
    {0},
};

static void coefficient_step(worksheet *s) {
    const fbr_orifice_span span = fbr_orifice_span_at(solved(s, "Re_vessel"));
    if (span.below.x == span.above.x) {
        rule(s, "c_d", "Re_vessel", "the coefficient is level below an Re_vessel of 100, and above 3000");
    } else {
        formula(s, "c_d", "%g + (%g - %g)*(Re_vessel - %g)/%g", span.below.y, span.above.y, span.below.y, span.below.x,
                span.above.x - span.below.x);
    }
    cite(s, "Kunii and Levenspiel");
}

void plate_steps(worksheet *s, fbr_layout layout, bool has_spacing, bool is_under_bed) {
    const bool is_built = has_spacing && given(s, "d_or");
    formula(s, "rho_plenum", "rho_g%s%s", given(s, "t_feed") ? "*temperature/t_feed" : "",
            is_under_bed ? "*(1 + pressure_drop/pressure)" : "");
    formula(s, "Re_vessel", "rho_g*u_0*d_t/mu");
    coefficient_step(s);
    spacing_step(s, layout);
    if (is_built) {
        formula(s, "open_area", "orifice_density*holes*pi*d_or^2/4");
        formula(s, "u_or", "u_0*rho_g/(rho_plenum*open_area)");
    } else if (!given(s, "distributor_drop u_or")) {
        rule(s, "drop_ratio", "", "the drop that usually spreads the gas evenly");
        cite(s, "rule of thumb");
    }
    formula(s, "distributor_drop", known(s, "u_or") ? "rho_plenum/2*(u_or/c_d)^2" : "drop_ratio*bed_drop");
    formula(s, "drop_ratio", "distributor_drop/bed_drop");
    formula(s, "u_or", "c_d*sqrt(2*distributor_drop/rho_plenum)");
    formula(s, "open_area", "u_0*rho_g/(rho_plenum*u_or)");
    has_valid_range(s, FBR_RANGE_ORIFICE | FBR_RANGE_FLUIDIZED);
    if (has_spacing) {
        formula(s, "d_or", "sqrt(4*open_area/(orifice_density*holes*pi))");
    }
    formula(s, "orifice_density", "4*open_area/(holes*pi*d_or^2)");
    formula(s, "pitch", layout == FBR_LAYOUT_SQUARE ? "1/sqrt(orifice_density)" : "sqrt(2/(sqrt(3)*orifice_density))");
    also_needs(s, "layout");
    formula(s, "orifices", "orifice_density*area");
    formula(s, "jet_length", "5.2*d_or*(rho_plenum*d_or/(rho_s*d_p))^0.3*(1.3*(u_or^2/(g*d_or))^0.2 - 1)");
    cite(s, "Merry");
    requires_result(s, "distributor_drop d_or orifice_density open_area");
}

static void steps(worksheet *s, const command_input *input) {
    const fbr_fluidization_input *in = &input->distributor.bed;
    if (given(s, "height") && !given(s, "bed_drop")) {
        fluidization_steps(s, in);
        drop_unless_needed(s);
    } else {
        density_steps(s, &in->bed.gas);
        viscosity_steps(s, &in->bed.gas);
        diffusion_steps(s, &in->bed.gas);
        powder_steps(s, &in->bed.powder, FBR_UMF_DEFAULT);
        bulk_voidage_step(s, "eps_m");
        vessel_steps(s);
        const bool has_size = solids_from_size_step(s);
        drop_unless_needed(s);
        if (has_size) {
            formula(s, "bed_drop", "solids*(rho_s - rho_g)*g");
        }
    }
    plate_steps(s, in->bed.bubble.layout, given(s, "orifice_density pitch orifices"), false);
}

void say_jets(const fbr_plate_result *r, message *text) {
    if (r->u_or >= 40) {
        say(text, " Jets of %s wear the particles; %s is a usual limit.", as_measure(VELOCITY, r->u_or).text,
            as_measure(VELOCITY, 40).text);
    }
}

static void verdict(const command_input *in, const command_result *out, message *text) {
    const fbr_plate_result *r = &out->distributor.plate;
    const double holes = in->distributor.plate.holes;
    say(text, "The plate has ");
    if (fbr_is_set(r->orifices)) {
        say(text, "%s%s ", r->orifices < 0.5 ? "under " : "", as_count(fmax(r->orifices, 1)).text);
    }
    if (holes > 1) {
        say(text, "tuyeres, each with %s ", as_count(holes).text);
    }
    say(text, "holes of %s, on a pitch of %s, and takes %s", as_measure(LENGTH, r->d_or).text,
        as_measure(LENGTH, r->pitch).text, as_measure(PRESSURE_DROP, r->distributor_drop).text);
    say(text, fbr_is_set(r->drop_ratio) ? ", which is %s of the bed's drop." : ".", as_percent(r->drop_ratio).text);
    say_jets(r, text);
}

CALLS_LIBRARY(distributor)

const command distributor_command = {
    .name = "distributor",
    .since = RELEASE_0_2,
    .title = "Holes and pressure drop of the plate under a bed",
    .headline = "distributor_drop d_or orifice_density",
    .essential = "d_or pitch drop_ratio bed_drop weight d_t u_0 gas temperature t_feed",
    .example = "--dt 4 --u0 0.4 --bed-drop 15kPa --gas air --T 20C --P 3bar --d-or 2mm",
    .sections = sections,
    .defaults = defaults,
    .solve = solve,
    .steps = steps,
    .verdict = verdict,
};
