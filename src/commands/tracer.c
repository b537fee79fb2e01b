#include "commands/shared.h"

#define INPUT fbr_tracer_input
#define RESULT fbr_tracer_result

static const quantity tracer_table[] = {
    {"model", "how the solids move", IN(model), WORDS_OF(FBR_TRACER_MODEL_LIST)},
    {TAKES(height), "height of the bed", LENGTH, IN(height)},
    {TAKES(layer_from), "bottom of the marked layer", LENGTH, IN(layer_from)},
    {TAKES(layer_to), "top of the marked layer", LENGTH, IN(layer_to)},
    {TAKES(z), "height of the sample", LENGTH, IN(z)},
    {Q_TIME, IN(time)},
    {"concentration", "tracer there; 1 is fully mixed", PURE, OUT(concentration)},
    {0},
};

static const quantity movement_of_solids_table[] = {
    {"f_u", "rising solids per bed volume", PURE, OUT(f_u)},
    {"f_d", "sinking solids per bed volume", PURE, OUT(f_d)},
    {Q_K_S, BOTH(K_s), .traits = PINNED},
    {Q_D_SV, BOTH(D_sv), .supply = "--Dsv, or --model counterflow with the bubbles"},
    {Q_G, IN(bed.g)},
    IGNORED_REACTOR_INPUTS,
    {0},
};

static const section sections[] = {
    SECTION("Tracer", tracer_table),
    BED_SECTIONS,
    SECTION("Movement of solids", movement_of_solids_table),
    {0},
};

static void steps(worksheet *s, const command_input *input) {
    const fbr_tracer_input *in = &input->tracer;
    uses(s, "model");
    if (in->model == FBR_TRACER_DISPERSION) {
        numerical(s, "concentration", "D_sv", "dC/dt = D_sv*d2C/dz2, with no flux through either end");
    } else {
        takes_effort(s, EFFORT_INTEGRAL);
        bed_steps(s, &in->bed, FBR_PLAIN_BED);
        if (given(s, "growth")) {
            formula(s, "z_bubble", "height/2");
        }
        bubble_steps(s, &in->bed, FBR_PLAIN_BED);
        formula(s, "f_u", "alpha*delta*(1 - eps_mf)");
        formula(s, "f_d", "f_total - f_u");
        wake_exchange_step(s);
        formula(s, "D_sv", "(f_u*u_b)^2/(f_total*delta*K_s)");
        cite(s, "the limit in a tall bed");
        numerical(s, "concentration", "f_d u_b K_s",
                  "f_u*dC_u/dt + Q*dC_u/dz = K*(C_d - C_u) and f_d*dC_d/dt - Q*dC_d/dz = K*(C_u - C_d), where "
                  "Q = f_u*u_b and K = delta*K_s; each stream feeds the other at its end");
    }
    also_needs(s, "height layer_from layer_to z time");
    requires_result(s, "concentration");
}

CALLS_LIBRARY(tracer)

const command tracer_command = {
    .name = "tracer",
    .title = "Spread of a marked layer of solids",
    .headline = "concentration",
    .essential = "height layer_from layer_to z time D_sv",
    .example = "--height 1 --layer-from 0.8 --layer-to 1 --Dsv 0.02 --z 0.2 --time 0:5:30",
    .sections = sections,
    .defaults = defaults,
    .solve = solve,
    .steps = steps,
};
