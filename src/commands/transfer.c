#include "commands/shared.h"

#define INPUT fbr_transfer_input
#define RESULT fbr_transfer_result

static const quantity solids_table[] = {
    {Q_GAMMA_B, BOTH(gamma_b)},
    {Q_F_B, IN(f_b)},
    {TAKES(height), "height of the bed, for growth", LENGTH, IN(height)},
    {"Re_t", "Reynolds number at u_t", PURE, OUT(Re_t)},
    {Q_G, IN(bed.g)},
    {Q_EPS_M, .traits = IGNORED},
    {0},
};

static const quantity mass_transfer_table[] = {
    {TAKES(y_inert), "mole fraction that does not diffuse", PURE, IN(y_inert)},
    {"Sc", "Schmidt number", PURE, OUT(Sc)},
    {"Sh_single", "Sherwood number of a lone particle", PURE, OUT(Sh_single)},
    {Q_K_BC, BOTH(K_bc)},
    {"Sh_bed", "Sherwood number of the bed", PURE, OUT(Sh_bed)},
    {"k_transfer", "mass transfer coefficient", VELOCITY, OUT(k_transfer)},
    {0},
};

static const quantity heat_transfer_table[] = {
    {Q_CONDUCTIVITY, IN(conductivity), OUT(bed.gas.conductivity)},
    {Q_CP_G, IN(cp_g), OUT(bed.gas.cp_g)},
    {"Pr", "Prandtl number", PURE, OUT(Pr)},
    {"Nu_single", "Nusselt number of a lone particle", PURE, OUT(Nu_single)},
    {"H_bc", "heat exchange, bubble to cloud", HEAT_EXCHANGE, OUT(H_bc)},
    {"Nu_bed", "Nusselt number of the bed", PURE, OUT(Nu_bed)},
    {"h_transfer", "heat transfer coefficient", HEAT_TRANSFER, OUT(h_transfer)},
    {0},
};

static const section sections[] = {
    BED_SECTIONS,
    SECTION("Solids", solids_table),
    SECTION("Mass transfer", mass_transfer_table),
    SECTION("Heat transfer", heat_transfer_table),
    {0},
};

static void steps(worksheet *s, const command_input *input) {
    const fbr_bed_input *bed = &input->transfer.bed;
    bed_steps(s, bed, FBR_PLAIN_BED);
    if (given(s, "growth")) {
        formula(s, "z_bubble", "height/2");
    }
    bubble_steps(s, bed, FBR_PLAIN_BED);
    if (given(s, "f_b")) {
        formula(s, "gamma_b", "f_b/delta");
    }
    formula(s, "Re_t", "rho_g*u_t*d_p/mu");
    formula(s, "Sc", "mu/(rho_g*diffusivity)");
    formula(s, "Sh_single", "2 + 0.6*sqrt(Re_t)*Sc^(1/3)");
    cite(s, "Ranz and Marshall");
    cloud_exchange_step(s);
    formula(s, "Sh_bed", "delta/f_total*(gamma_b*Sh_single + sphericity*d_p^2*y_inert*K_bc/(6*diffusivity))");
    formula(s, "k_transfer", "Sh_bed*diffusivity/(d_p*y_inert)");
    thermal_steps(s);
    formula(s, "Pr", "cp_g*mu/conductivity");
    formula(s, "Nu_single", "2 + 0.6*sqrt(Re_t)*Pr^(1/3)");
    cite(s, "Ranz and Marshall");
    formula(s, "H_bc", "4.5*u_mf*rho_g*cp_g/d_b + 5.85*sqrt(conductivity*rho_g*cp_g)*g^0.25/d_b^1.25");
    formula(s, "Nu_bed", "delta/f_total*(gamma_b*Nu_single + sphericity*d_p^2*H_bc/(6*conductivity))");
    formula(s, "h_transfer", "Nu_bed*conductivity/d_p");
    const bool is_for_mass = given(s, "diffusivity reactant");
    requires_result(s, given(s, "conductivity cp_g gas") && !is_for_mass ? "Nu_bed" : "Sh_bed");
    headline(s, is_for_mass && !given(s, "conductivity cp_g") ? "Sh_bed" : NULL);
}

CALLS_LIBRARY(transfer)

const command transfer_command = {
    .name = "transfer",
    .title = "Gas-solid mass and heat transfer in a bubbling bed",
    .headline = "Sh_bed Nu_bed",
    .essential = "u_0 d_b d_p rho_s gas temperature diffusivity conductivity cp_g",
    .example = "--u0 0.3 --db 2cm --dp 280um --rho-s 1500 --gas air --T 20C --reactant H2O",
    .sections = sections,
    .defaults = defaults,
    .solve = solve,
    .steps = steps,
};
