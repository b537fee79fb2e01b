#include "commands/shared.h"

#define INPUT fbr_particle_input
#define RESULT fbr_particle_result

static const quantity flow_table[] = {
    {Q_U_0, IN(u_0)},
    {"regime", "state of the bed at u_0", OUT(regime), WORDS("", "fixed", "bubbling", "turbulent")},
    {Q_G, IN(g)},
    {0},
};

static const section sections[] = {
    FLUID_SECTIONS(gas),
    SECTION_AT("Gas", diffusion_quantities, gas),
    POWDER_SECTIONS(powder),
    SECTION("Flow", flow_table),
    {0},
};

static void steps(worksheet *s, const command_input *input) {
    const fbr_particle_input *in = &input->particle;
    density_steps(s, &in->gas);
    viscosity_steps(s, &in->gas);
    diffusion_steps(s, &in->gas);
    powder_steps(s, &in->powder, FBR_UMF_DEFAULT);
    rule(s, "regime", "u_0 u_mf u_c", "fixed below u_mf, bubbling up to u_c, and turbulent beyond");
    requires_result(s, "Ar");
}

static void verdict(const command_result *out, message *text) {
    static const char *const behaviour[] = {
        [FBR_GELDART_UNKNOWN] = "",
        [FBR_GELDART_A] = "A group A powder expands before it bubbles, and its bubbles stay small.",
        [FBR_GELDART_B] = "A group B powder bubbles as soon as it fluidizes, and its bubbles grow with height.",
        [FBR_GELDART_C] = "A group C powder is cohesive: it tends to channel, and u_mf is no guide to fluidizing it.",
        [FBR_GELDART_D] = "A group D powder is coarse: its bubbles are slower than the gas, and deep beds spout."};
    say(text, "%s", behaviour[out->particle.powder.geldart]);
}

CALLS_LIBRARY(particle)

const command particle_command = {
    .name = "particle",
    .title = "Minimum fluidization and terminal velocity of a powder",
    .headline = "u_mf u_t geldart",
    .essential = "d_p sieve rho_s gas temperature rho_g mu",
    .example = "--dp 160um --rho-s 2600 --gas air --T 20C",
    .sections = sections,
    .has_added_inputs = true,
    .defaults = defaults,
    .solve = solve,
    .steps = steps,
    .verdict = verdict,
};
