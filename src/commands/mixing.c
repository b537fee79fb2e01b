#include "commands/shared.h"

#define INPUT fbr_mixing_input
#define RESULT fbr_mixing_result

static const quantity vertical_dispersion_table[] = {
    {Q_K_S, OUT(K_s)},
    {Q_D_SV, OUT(D_sv)},
    {"D_sv_small", "D_sv as fitted to small beds", DIFFUSIVITY, OUT(D_sv_small)},
    {"D_sv_large", "D_sv as fitted to large beds", DIFFUSIVITY, OUT(D_sv_large)},
    {"D_sv_miyauchi", "D_sv of fine powders", DIFFUSIVITY, OUT(D_sv_miyauchi)},
    {0},
};

static const quantity horizontal_dispersion_table[] = {
    {TAKES(wake_width), "wake over bubble width; 0.77 for coarse sand", PURE, IN(wake_width)},
    {"D_sh", "horizontal dispersion of solids", DIFFUSIVITY, OUT(D_sh)},
    {"D_sh_fast", "D_sh with thin clouds", DIFFUSIVITY, OUT(D_sh_fast)},
    {"D_sr", "radial dispersion", DIFFUSIVITY, OUT(D_sr)},
    {0},
};

static const quantity circulation_table[] = {
    {Q_HEIGHT_MF, IN(height_mf)},
    {TAKES(y), "visible bubble flow over u_0 - u_mf", PURE, IN(y), .usual = {0, 2, "%"}},
    {TAKES(beta_w), "wake solids per bubble volume", PURE, IN(beta_w), .usual = {0, 5, "%"}},
    {TAKES(beta_d), "drift solids per bubble volume", PURE, IN(beta_d), .usual = {0, 5, "%"}},
    {Q_FEED_RATE, IN(feed_rate)},
    {Q_G, IN(bed.g)},
    IGNORED_REACTOR_INPUTS,
    {"J_geldart", "upward flux of solids", MASS_FLUX, OUT(J_geldart)},
    {"J_werther", "upward flux of solids", MASS_FLUX, OUT(J_werther)},
    {"turnover_time", "time to turn the bed over", TIME, OUT(turnover_time)},
    {Q_RESIDENCE_TIME, OUT(residence_time)},
    {"turnover_ratio", "turnovers in a residence time", PURE, OUT(turnover_ratio)},
    {0},
};

static const section sections[] = {
    BED_SECTIONS,
    SECTION("Vertical dispersion", vertical_dispersion_table),
    SECTION("Horizontal dispersion", horizontal_dispersion_table),
    SECTION("Circulation", circulation_table),
    {0},
};

static void steps(worksheet *s, const command_input *input) {
    const fbr_bed_input *bed = &input->mixing.bed;
    bed_steps(s, bed, FBR_PLAIN_BED);
    if (given(s, "growth")) {
        numerical(s, "z_bubble", "height_mf",
                  "2*z_bubble*(1 - delta) = height_mf, where delta depends on the bubbles as below");
        coupled_with(s, "delta");
    }
    bubble_steps(s, bed, FBR_PLAIN_BED);
    wake_exchange_step(s);
    formula(s, "D_sv", "alpha^2*eps_mf*delta*d_b*u_b^2/(3*u_mf)");
    formula(s, "D_sv_small", "0.06 + 0.1*u_0");
    formula(s, "D_sv_large", "0.30*d_t^0.65");
    formula(s, "D_sv_miyauchi", "12*sqrt(100*u_0)*(100*d_t)^0.9/1e4");
    cite(s, "Miyauchi");
    has_valid_range(s, FBR_RANGE_MIYAUCHI);
    formula(s, "D_sh", "3/16*delta/(1 - delta)*wake_width^2*d_b*u_br*(((u_br + 2*u_f)/(u_br - u_f))^(1/3) - 1)");
    formula(s, "D_sh_fast", "3/16*delta/(1 - delta)*wake_width^2*d_b*u_f");
    formula(s, "D_sr",
            "0.46*(u_0 - u_mf)*height_mf*((u_0 - u_mf)*d_p*rho_g/mu)^(-0.21)*(height_mf/d_p)^0.24*"
            "((rho_s - rho_g)/rho_g)^(-0.43)");
    cite(s, "Shi and Fan");
    formula(s, "J_geldart", "rho_s*(1 - eps_mf)*(u_0 - u_mf)*y*(beta_w + 0.38*beta_d)");
    cite(s, "Geldart");
    formula(s, "J_werther",
            "0.67*(1 - eps_mf)*rho_s*(u_0 - u_mf)*(exp(7.2*(u_0 - u_mf)*exp(-4.1*(u_0 - u_mf))*"
            "height_mf/2)/(1 - 0.3*exp(-8*(u_0 - u_mf))) - 1)");
    cite(s, "Werther");
    has_valid_range(s, FBR_RANGE_J_WERTHER);
    formula(s, "turnover_time", "height_mf*rho_s*(1 - eps_mf)/%s",
            available(s, "J_geldart") ? "J_geldart" : "J_werther");
    formula(s, "residence_time", "height_mf*rho_s*(1 - eps_mf)*area/feed_rate");
    formula(s, "turnover_ratio", "residence_time/turnover_time");
}

CALLS_LIBRARY(mixing)

const command mixing_command = {
    .name = "mixing",
    .title = "Dispersion and turnover of solids in a bubbling bed",
    .headline = "D_sv D_sh turnover_time",
    .essential = "u_0 u_mf eps_mf d_b height_mf rho_s",
    .example = "--u0 0.37 --umf 0.17 --eps-mf 0.42 --db 10cm --height-mf 0.83 --rho-s 2600",
    .sections = sections,
    .defaults = defaults,
    .solve = solve,
    .steps = steps,
};
