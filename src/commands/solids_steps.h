/* The quantities and steps of the shrinking core, for `solids` and the commands that are made of it. */
#ifndef FBR_COMMANDS_SOLIDS_STEPS_H
#define FBR_COMMANDS_SOLIDS_STEPS_H

#include "commands/shared.h"

#define Q_TAU TAKES(tau), "time to convert a whole particle", TIME
#define Q_TAU_FILM TAKES(tau_film), "tau of the gas film alone", TIME
#define Q_TAU_ASH TAKES(tau_ash), "tau of the ash layer alone", TIME
#define Q_TAU_REACTION TAKES(tau_reaction), "tau of the reaction alone", TIME
#define Q_K_G TAKES(k_g), "film mass transfer coefficient", VELOCITY
#define Q_D_E TAKES(D_e), "diffusivity in the ash", DIFFUSIVITY, .usual = {0, 0.005, "cm2/s mm2/s"}
#define Q_SURFACE_RATE TAKES(k_s), "surface rate constant", VELOCITY
#define Q_RHO_B TAKES(rho_b), "reactant in the solid", CONCENTRATION, .usual = {100, 0, "kmol/m3 mol/cm3"}
#define Q_B TAKES(b), "moles of solid per mole of gas", PURE
#define Q_FILM_EXPONENT TAKES(film_exponent), "power of the size in tau_film", PURE

/* Each step's time from its coefficient, and their sum. */
void core_time_steps(worksheet *s, const fbr_solids_input *in);

/* The relation between the times and the mean conversion, solved for `name`. */
void core_integral_step(worksheet *s, const fbr_solids_input *in, const char *name, const char *needs);

#endif
