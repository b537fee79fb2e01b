#include "commands/shared.h"

#define INPUT fbr_column_input
#define RESULT fbr_column_result

static const quantity liquid_table[] = {
    {TAKES(rho_l), "density of the liquid", DENSITY, IN(rho_l), .usual = {25, 25000, "g/cm3"}},
    {TAKES(mu_l), "viscosity of the liquid", VISCOSITY, IN(mu_l)},
    {TAKES(sigma), "surface tension", TENSION, IN(sigma), .usual = {0, 3, "mN/m"}},
    {TAKES(diffusivity), "diffusivity in the liquid", DIFFUSIVITY, IN(diffusivity), .usual = {0, 1e-6, "cm2/s"}},
    {TAKES(height), "depth of the liquid", LENGTH, IN(height)},
    {Q_G, IN(g)},
    {0},
};

static const quantity formation_table[] = {
    {TAKES(d_orifice), "diameter of the orifice", LENGTH, IN(d_orifice), .usual = {0, 0.15, "mm"}},
    {TAKES(orifice_flow), "gas flow through it", VOLUME_FLOW, IN(orifice_flow), .one_of = ONE_BUBBLE_SIZE,
     .usual = {0, 0.05, "cm3/s"}},
    {"We", "Weber number in the orifice", PURE, OUT(We)},
    {"d_b_static", "bubble size at a vanishing flow", LENGTH, OUT(d_b_static)},
    {Q_D_B, BOTH(d_b), .supply = "--db, or --d-orifice with --orifice-flow"},
    {0},
};

static const quantity rise_table[] = {
    {"Eo", "Eotvos number", PURE, OUT(Eo)},
    {"Ar", "Archimedes number", PURE, OUT(Ar)},
    {"Re_b", "bubble Reynolds number", PURE, OUT(Re_b)},
    {"C_D", "drag coefficient", PURE, OUT(C_D)},
    {"u_rise", "rise velocity", VELOCITY, OUT(u_rise)},
    {"u_cap", "rise velocity of a spherical cap", VELOCITY, OUT(u_cap)},
    {"residence_time", "time to reach the surface", TIME, OUT(residence_time)},
    {"k_l", "liquid-side coefficient", VELOCITY, OUT(k_l)},
    {0},
};

static const quantity shape_table[] = {
    {"aspect", "height over width", PURE, OUT(aspect)},
    {"axis_major", "width of the bubble", LENGTH, OUT(axis_major)},
    {"axis_minor", "height of the bubble", LENGTH, OUT(axis_minor)},
    {"shape", "shape of the bubble", OUT(shape), WORDS_OF(FBR_SHAPE_LIST)},
    {0},
};

static const section sections[] = {
    SECTION_AT("Gas", gas_quantities, gas), SECTION("Liquid", liquid_table),
    SECTION("Formation", formation_table),  SECTION("Rise", rise_table),
    SECTION("Shape", shape_table),          {0},
};

static void steps(worksheet *s, const command_input *input) {
    density_steps(s, &input->column.gas);
    formula(s, "We", "rho_g*(4*orifice_flow/(pi*d_orifice^2))^2*d_orifice/sigma");
    formula(s, "d_b_static", "(6*d_orifice*sigma/((rho_l - rho_g)*g))^(1/3)");
    if (given(s, "d_orifice orifice_flow")) {
        numerical(
            s, "d_b", "We d_b_static mu_l",
            "d_b^3 = d_b_static^3*(1 - We/4) + 81*mu_l*Q/(pi*w*d_b) + (135/4*rho_l + 27*rho_g)*Q^2/(pi^2*w*d_b^2), "
            "where Q = orifice_flow and w = (rho_l - rho_g)*g");
        cite(s, "Gaddis and Vogelpohl");
    }
    formula(s, "Eo", "(rho_l - rho_g)*g*d_b^2/sigma");
    formula(s, "Ar", "(rho_l - rho_g)*g*rho_l*d_b^3/mu_l^2");
    numerical(s, "Re_b", "Ar Eo", "4/3*Ar/Re_b^2 = the larger of 24/Re_b*(1 + 0.15*Re_b^0.687) and 8/3*Eo/(Eo + 4)");
    cite(s, "Schiller and Naumann, Tomiyama");
    formula(s, "C_D", "4/3*Ar/Re_b^2");
    formula(s, "u_rise", "Re_b*mu_l/(rho_l*d_b)");
    formula(s, "u_cap", "0.711*sqrt(g*d_b)");
    formula(s, "residence_time", "height/u_rise");
    formula(s, "k_l", "2*sqrt(diffusivity*u_rise/(pi*d_b))");
    cite(s, "Higbie");
    if (took(s, FBR_BRANCH_ROUND_BUBBLE)) {
        rule(s, "aspect", "Re_b Eo", "below an Re_b of 1 a bubble stays round");
    } else {
        formula(s, "aspect", "1/(1 + 0.163*Eo^0.757)");
        also_needs(s, "Re_b");
        cite(s, "Wellek");
    }
    has_valid_range(s, FBR_RANGE_ASPECT);
    formula(s, "axis_major", "d_b/aspect^(1/3)");
    formula(s, "axis_minor", "aspect*axis_major");
    rule(s, "shape", "aspect Re_b",
         "spherical if aspect >= 0.9 or Re_b < 1, ellipsoidal if Eo < 40, ellipsoidal-cap if Re_b < 150, else "
         "spherical-cap");
    requires_result(s, "shape");
}

CALLS_LIBRARY(column)

const command column_command = {
    .name = "column",
    .title = "Size, shape and rise of a gas bubble in a liquid",
    .headline = "d_b u_rise shape",
    .essential = "rho_l mu_l sigma rho_g d_orifice orifice_flow d_b",
    .example = "--rho-l 998 --mu-l 1cP --sigma 72mN/m --rho-g 1.2 --d-orifice 2mm --orifice-flow 2cm3/s",
    .sections = sections,
    .defaults = defaults,
    .solve = solve,
    .steps = steps,
};
