/* The quantities and steps that several commands have in common. */
#ifndef FBR_COMMANDS_SHARED_H
#define FBR_COMMANDS_SHARED_H

#include "case/steps.h"
#include "commands/commands.h"
#include "core/bed/bed.h"

/* Quantities that live in different structs. Follow each with its place: {Q_D_P, IN(d_p)}. */
#define Q_G TAKES(g), "acceleration of gravity", ACCELERATION, .usual = {0, 200, "cm/s2"}
#define Q_U_0 TAKES(u_0), "superficial gas velocity", VELOCITY, .usual = {0, 25, "cm/s mm/s"}
#define Q_D_P TAKES(d_p), "particle diameter", LENGTH, .traits = OF_GRAIN, .usual = {1e-7, 0.075, "um mm"}
#define Q_SIEVE \
    "sieve", "size table: a CSV file from sieves or a laser sizer", .kind = SIEVE, .one_of = ONE_PARTICLE_SIZE
#define Q_SIZES \
    "sizes", "sizes and mass fractions: 100um:30%+200um:70%, or percentiles such as d10:30um+d50:70um", \
        .kind = SIZES, .one_of = ONE_PARTICLE_SIZE
#define Q_RHO_S TAKES(rho_s), "density of a particle", DENSITY, .usual = {25, 25000, "g/cm3"}
#define Q_SPHERICITY TAKES(sphericity), "shape factor: 1 for a sphere", PURE
#define Q_EPS_M TAKES(eps_m), "voidage of the settled bed", PURE
#define Q_D_B TAKES(d_b), "bubble diameter", LENGTH, .one_of = ONE_BUBBLE_SIZE, .usual = {0, 2.5, "cm mm"}
#define Q_GAMMA_B \
    TAKES(gamma_b), "bubble solids per bubble volume", PURE, .one_of = ONE_BUBBLE_SOLIDS, .usual = {0, 0.2, "%"}
#define Q_F_B TAKES(f_b), "bubble solids per bed volume", PURE, .one_of = ONE_BUBBLE_SOLIDS
#define Q_K_BC TAKES(K_bc), "exchange, bubble to cloud", FREQUENCY, .traits = PINNED
#define Q_K_S TAKES(K_s), "solids exchange, emulsion to wake", FREQUENCY
#define Q_D_SV TAKES(D_sv), "vertical dispersion of solids", DIFFUSIVITY
#define Q_HEIGHT_MF TAKES(height_mf), "height at minimum fluidization", LENGTH
#define Q_FEED_RATE TAKES(feed_rate), "feed of solids", MASS_FLOW
#define Q_RESIDENCE_TIME TAKES(residence_time), "mean residence time of solids", TIME
#define Q_SOLIDS_WEIGHT TAKES(weight), "solids held in the bed", MASS
#define Q_STAGES TAKES(stages), "equal mixed beds in series", PURE
#define Q_CP_G \
    TAKES(cp_g), "heat capacity of the gas", HEAT_CAPACITY, .usual = {100, 0, "kJ/kg.K"}, \
                                                            .supply = "--cp-g, or --gas with --temperature"
#define Q_CONDUCTIVITY \
    TAKES(conductivity), "thermal conductivity of the gas", CONDUCTIVITY, \
        .usual = {1e-3, 2, "cal/cm.s.K mW/m.K"}, .supply = "--conductivity, or --gas with --temperature"
#define Q_ORIFICE_DENSITY \
    TAKES(orifice_density), "distributor holes per area; leave out for a porous plate", PER_AREA, .one_of = ONE_SPACING
#define Q_PITCH TAKES(pitch), "distance between those holes", LENGTH, .one_of = ONE_SPACING, .usual = {0, 2, "cm mm"}
#define Q_LAYOUT "layout", "how the holes are set out", WORDS_OF(FBR_LAYOUT_LIST)
#define Q_D_SHELL \
    TAKES(d_shell), "diameter of the vessel with its tubes", LENGTH, .one_of = ONE_SECTION, .usual = {0, 25, "cm mm"}
#define Q_D_TUBE TAKES(d_tube), "outer diameter of a tube", LENGTH, .usual = {0, 1, "cm mm"}
#define Q_BOOK \
    "book", "whose conventions to follow", WORDS_OF(FBR_BOOK_LIST), \
        .traits = CONVENTION, \
        .hint = "For Kunii and Levenspiel's book of 1991 use --book levenspiel, and for their paper of 1968 kl1968"
#define Q_MOLAR_MASS_B \
    TAKES(molar_mass_b), "molar mass of a solid that is all B", MOLAR_MASS, .one_of = ONE_REACTANT, \
                                                                            .usual = {0, 2, "g/mol"}
#define Q_T_FEED TAKES(t_feed), "temperature of the feed; that of the bed if not given", TEMPERATURE, USUAL_TEMPERATURE
#define Q_T_COOLANT TAKES(t_coolant), "temperature of the coolant", TEMPERATURE, USUAL_TEMPERATURE
#define Q_FREEBOARD TAKES(freeboard), "height of the vessel above the bed", LENGTH
#define Q_DECAY TAKES(decay), "how fast solids thin out above the bed", FREQUENCY, .supply = "--decay, or --dp"
#define Q_C_A0 \
    TAKES(c_a0), "concentration of A in the feed", CONCENTRATION, \
        .one_of = ONE_FEED, .supply = "--ca0, --ya0 with --temperature, or a --reactant that is part of --gas"
#define Q_Y_A0 TAKES(y_a0), "mole fraction of A in the feed", PURE, .one_of = ONE_FEED
#define Q_RHO_BULK \
    TAKES(rho_bulk), "density of the poured powder", DENSITY, .since = RELEASE_0_2, .usual = {10, 20000, "g/cm3"}
#define Q_BED_DROP \
    TAKES(bed_drop), "weight of the bed less buoyancy, per area", PRESSURE_DROP, \
        .supply = "--bed-drop, or the bed's size with --rho-s"
#define Q_K_CE TAKES(K_ce), "exchange, cloud to emulsion", FREQUENCY
#define Q_K_BE "K_be", "exchange, bubble to emulsion", FREQUENCY
#define Q_SOLIDS "solids", "solid volume per bed area", LENGTH, .traits = DETAIL
#define Q_PRESSURE_DROP "pressure_drop", "pressure drop across the bed", PRESSURE_DROP
#define Q_KAPPA TAKES(kappa), "cp/cv of the gas", PURE
#define Q_BLOWER_EFFICIENCY TAKES(blower_efficiency), "efficiency of the blower", PURE
#define Q_POWER "power", "shaft power of the blower", POWER
#define Q_VESSEL_HEIGHT TAKES(vessel_height), "height of the vessel above the plate", LENGTH
#define Q_K TAKES(k), "rate constant per solid volume", RATE_CONSTANT
#define Q_K_MASS TAKES(k_mass), "rate constant per solid mass", RATE_PER_MASS, .one_of = ONE_RATE
#define Q_TIME TAKES(time), "time since the start", TIME
#define Q_D_TE TAKES(d_te), "diameter between internals, if not d_t", LENGTH, .usual = {0, 25, "cm mm"}
/* The reactor's bed and bubble inputs that moving solids do not depend on, so that one set of flags serves all. */
#define IGNORED_REACTOR_INPUTS \
    {Q_EPS_M, .traits = IGNORED}, {Q_GAMMA_B, .traits = IGNORED}, { \
        Q_F_B, .traits = IGNORED \
    }
#define USUAL_PRESSURE .usual = {1200, 1e9, "bar kPa"}
#define USUAL_TEMPERATURE .usual = {150, 4000, "C"}

extern const quantity sieve_options[], gas_quantities[], viscosity_quantities[], diffusion_quantities[],
    powder_quantities[], heat_capacity_quantities[], conductivity_quantities[], inventory_quantities[],
    vessel_quantities[], shell_quantities[], bubble_quantities[];

/* A table of the command's own, and a shared one for the member `part` of INPUT and RESULT. */
#define SECTION(title, table) \
    { title, table, 0, 0, NULL, NULL, RELEASE_0_1 }
#define SECTION_BETWEEN(title, table, in, out) \
    { title, table, offsetof(INPUT, in), offsetof(RESULT, out), NULL, NULL, RELEASE_0_1 }
#define SECTION_AT(title, table, part) SECTION_BETWEEN(title, table, part, part)
#define RESULTS_AT(title, table, part) \
    { title, table, 0, offsetof(RESULT, part), NULL, NULL, RELEASE_0_1 }
/* The sections of another command, whose structs are the member `part`. */
#define SECTIONS_OF(sections, part, except) \
    { "", NULL, offsetof(INPUT, part), offsetof(RESULT, part), sections, except, RELEASE_0_1 }
/* The same, for names that a later release brought to this command. */
#define LATER_SECTIONS_OF(sections, part, except, since) \
    { "", NULL, offsetof(INPUT, part), offsetof(RESULT, part), sections, except, since }

#define FLUID_SECTIONS(part) SECTION_AT("Gas", gas_quantities, part), SECTION_AT("Gas", viscosity_quantities, part)
#define POWDER_SECTIONS(part) SECTION_AT("Particles", powder_quantities, part), SECTION("Particles", sieve_options)
#define VESSEL_SECTIONS(title, vessel, shell) \
    SECTION_AT(title, vessel_quantities, vessel), { \
        title, shell_quantities, offsetof(INPUT, shell), 0, NULL, NULL, RELEASE_0_4 \
    }
#define SETTING_SECTIONS \
    FLUID_SECTIONS(bed.gas), POWDER_SECTIONS(bed.powder), VESSEL_SECTIONS("Vessel", bed.vessel, bed.shell)
#define BED_SECTIONS \
    FLUID_SECTIONS(bed.gas), SECTION_AT("Gas", diffusion_quantities, bed.gas), POWDER_SECTIONS(bed.powder), \
        VESSEL_SECTIONS("Vessel", bed.vessel, bed.shell), SECTION_AT("Bubbles", bubble_quantities, bed.bubble)

void density_steps(worksheet *s, const fbr_gas_input *in);
void viscosity_steps(worksheet *s, const fbr_gas_input *in);
void diffusion_steps(worksheet *s, const fbr_gas_input *in);
void thermal_steps(worksheet *s);
void heat_capacity_step(worksheet *s, const char *name, const char *needs, const char *words);
void bulk_voidage_step(worksheet *s, const char *name);
void mean_size_steps(worksheet *s);
void powder_steps(worksheet *s, const fbr_powder_input *in, fbr_umf_method usual);

/* The terminal velocity of particles `times` the size of d_p. */
void terminal_velocity_step(worksheet *s, const fbr_powder_input *in, const char *name, double times);

void open_area_step(worksheet *s); /* from a given d_shell */
void vessel_steps(worksheet *s);

/* The steps of SETTING_SECTIONS. Of the gas and the powder, only what later steps need is shown. */
void setting_steps(worksheet *s, const fbr_bed_input *in);

/* The gas, the powder and the vessel; then, once z_bubble has its step, the bubbles. */
void bed_steps(worksheet *s, const fbr_bed_input *in, const fbr_bed_conventions *usual);
void bubble_steps(worksheet *s, const fbr_bed_input *in, const fbr_bed_conventions *usual);

/* u_slug, and the bed that slugs expand. */
void slug_steps(worksheet *s);

/* decay from the particle. */
void decay_step(worksheet *s);

/* `solids` from a given weight or height at rest; false if none is given. */
bool solids_from_size_step(worksheet *s);

/* The weight and the heights at rest from `solids`, and the drop of that weight. */
void inventory_steps(worksheet *s, const char *drop);

/* orifice_density from the pitch. */
void spacing_step(worksheet *s, fbr_layout layout);

/* The bubble of the growth correlation at a height, as a formula . */
void say_grown_size(const worksheet *s, fbr_growth growth, const char *height, message *text);

/* gamma_b and f_b, one from the other; K_bc; and K_s. */
void bubble_solids_steps(worksheet *s);
void cloud_exchange_step(worksheet *s);
void wake_exchange_step(worksheet *s);

/* The unknown one of residence_time, weight and feed_rate, if the other two are known. */
void holdup_steps(worksheet *s);

/* The tables and worksheet of `bed`, for the commands that are made of it. */
extern const section bed_sections[];

void fluidization_steps(worksheet *s, const fbr_fluidization_input *in);

/* The regimes, as `particle` and `bed` declare and describe them. */
#define Q_FINES TAKES(fines), "mass fraction under 45 um", PURE
#define Q_REGIME "regime", "state of the bed at u_0", WORDS_OF(FBR_REGIME_LIST)

extern const quantity regime_quantities[], spread_quantities[];

void regime_steps(worksheet *s);

/* Places a bed among the regimes, and says how sure u_mf is. */
void say_regime(const fbr_powder_input *in, const fbr_powder_properties *powder, const fbr_regime_bounds *bounds,
                fbr_regime regime, double u_0, message *text);

/* The quantities and steps of the shrinking core, for `solids` and the commands that are made of it. */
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
