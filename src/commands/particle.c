#include "core/properties/particle.h"
#include "commands/shared.h"
#include "core/properties/regime.h"

#define INPUT fbr_particle_input
#define RESULT fbr_particle_result

static const quantity flow_table[] = {
    {Q_U_0, IN(u_0)},
    {Q_FINES, IN(fines), OUT(bounds.fines), .since = RELEASE_0_2},
    {Q_REGIME, OUT(regime)},
    {Q_BOOK, IN(book), .since = RELEASE_0_4},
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
    powder_steps(s, &in->powder, fbr_book_umf(in->book));
    uses(s, given(s, "book") ? "book" : "");
    regime_steps(s);
    requires_result(s, is_asked_by_name(s) ? "" : "Ar");
}

static void verdict(const command_input *in, const command_result *out, message *text) {
    const fbr_particle_result *r = &out->particle;
    say_regime(&in->particle.powder, &r->powder, &r->bounds, r->regime, in->particle.u_0, text);
    if (in->particle.book == FBR_BOOK_FOGLER) {
        say(text, " Fogler takes u_t from another formula, so his differs.");
    }
}

/* The worksheet has found all that the results need, so what else is missing does no harm. */
static fbr_status with_what_is_known(command_result *out) {
    fbr_diagnosis *d = &out->particle.diagnosis;
    return d->status = d->status == FBR_MISSING_INPUT ? FBR_OK : d->status;
}

static fbr_status solve_essentials(const command_input *in, command_result *out) {
    (void)fbr_particle_solve_essentials(&in->particle, &out->particle);
    return with_what_is_known(out);
}

static fbr_status solve(const command_input *in, command_result *out) {
    (void)fbr_particle_solve(&in->particle, &out->particle);
    return with_what_is_known(out);
}

static void defaults(command_input *in) {
    in->particle = fbr_particle_defaults();
}

static fbr_umf_method umf_method(const command_input *in) {
    return fbr_book_umf(in->particle.book);
}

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
    .umf_method = umf_method,
    .verdict = verdict,
    .picture = PICTURE_OF_REGIMES,
};
