#include "commands/shared.h"
#include "core/properties/regime.h"

#define INPUT fbr_particle_input
#define RESULT fbr_particle_result

static const quantity flow_table[] = {
    {Q_U_0, IN(u_0)},
    {Q_FINES, IN(fines), OUT(bounds.fines), .since = RELEASE_0_2},
    {Q_REGIME, OUT(regime)},
    {Q_G, IN(g)},
    {0},
};

static const section sections[] = {
    FLUID_SECTIONS(gas),
    SECTION_AT("Gas", diffusion_quantities, gas),
    POWDER_SECTIONS(powder),
    RESULTS_AT("Particles", spread_quantities, spread),
    RESULTS_AT("Regimes", regime_quantities, bounds),
    SECTION("Regimes", flow_table),
    {0},
};

static void steps(worksheet *s, const command_input *input) {
    const fbr_particle_input *in = &input->particle;
    density_steps(s, &in->gas);
    viscosity_steps(s, &in->gas);
    diffusion_steps(s, &in->gas);
    powder_steps(s, &in->powder, FBR_UMF_DEFAULT);
    regime_steps(s);
    requires_result(s, "Ar");
}

static void verdict(const command_input *in, const command_result *out, message *text) {
    const fbr_particle_result *r = &out->particle;
    say_regime(&in->particle.powder, &r->powder, &r->bounds, r->regime, in->particle.u_0, text);
}

static fbr_status solve_essentials(const command_input *in, command_result *out) {
    return fbr_particle_solve_essentials(&in->particle, &out->particle);
}

CALLS_LIBRARY(particle)

const command particle_command = {
    .name = "particle",
    .title = "Minimum fluidization and terminal velocity of a powder",
    .headline = "u_mf u_t geldart",
    .essential = "d_p sieve rho_s gas temperature rho_g mu",
    .example = "--dp 160um --rho-s 2600 --gas air --T 20C",
    .sections = sections,
    .defaults = defaults,
    .solve = solve,
    .solve_essentials = solve_essentials,
    .steps = steps,
    .verdict = verdict,
    .picture = PICTURE_OF_REGIMES,
};
