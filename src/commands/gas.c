/* The gas, as every command with a fluid declares it. */
#include "commands/shared.h"

#define INPUT fbr_gas_input
#define RESULT fbr_gas_properties

const quantity gas_quantities[] = {
    {"gas", "the gas: a name, mole fractions as in N2:0.79+O2:0.21, or water", .kind = MIXTURE, IN(mixture)},
    {TAKES(temperature), "temperature in the bed", TEMPERATURE, IN(temperature), USUAL_TEMPERATURE},
    {TAKES(pressure), "absolute pressure in the bed", PRESSURE, IN(pressure), USUAL_PRESSURE},
    {"eos", "equation of state", IN(eos), WORDS_OF(FBR_EOS_LIST), .since = RELEASE_0_2},
    {"compressibility", "P V/(R T) of the gas", PURE, OUT(compressibility)},
    {"molar_mass", "molar mass of the gas", MOLAR_MASS, OUT(molar_mass)},
    {TAKES(rho_g), "density of the gas", DENSITY, BOTH(rho_g), .usual = {0.004, 25000, "g/cm3"}, .traits = SHAPES,
     .divide = FBR_LIGHTEST_LIQUID, .supply = "--rho-g, or --gas with --temperature"},
    {0},
};

const quantity viscosity_quantities[] = {
    {TAKES(mu), "viscosity of the gas", VISCOSITY, BOTH(mu), .traits = OF_GAS, .usual = {1e-6, 1.5e-4, "cP P uPa.s"},
     .supply = "--mu, or --gas with --temperature"},
    {0},
};

const quantity diffusion_quantities[] = {
    {"reactant", "the gas that diffuses: a name such as CH4", .kind = SPECIES, IN(reactant)},
    {TAKES(diffusivity), "diffusivity of the reactant", DIFFUSIVITY, BOTH(diffusivity),
     .usual = {0, 0.005, "cm2/s mm2/s"}, .supply = "--diffusivity, or --gas with --reactant and --temperature"},
    {0},
};

const quantity heat_capacity_quantities[] = {{Q_CP_G, BOTH(cp_g), .since = RELEASE_0_2}, {0}};
const quantity conductivity_quantities[] = {{Q_CONDUCTIVITY, BOTH(conductivity)}, {0}};

void density_steps(worksheet *s, const fbr_gas_input *in) {
    if (!given(s, "gas")) {
        return;
    }
    if (fbr_is_water(in)) {
        rule(s, "molar_mass", "gas", "that of water");
        rule(s, "rho_g", "gas temperature", "Kell's ratio of polynomials in the temperature");
        cite(s, "Kell");
        has_valid_range(s, FBR_RANGE_WATER);
        return;
    }
    message masses;
    message_clear(&masses);
    double total = 0;
    for (size_t i = 0; i < in->mixture.count; i++) {
        const fbr_gas_part part = in->mixture.parts[i];
        say(&masses, "%s%.10g*%.10g", i > 0 ? " + " : "", part.fraction, part.species->molar_mass);
        total += part.fraction;
    }
    if (in->mixture.count > 1) {
        formula(s, "molar_mass", "(%s)/%.10g", masses.text, total);
        also_needs(s, "gas");
    } else {
        rule(s, "molar_mass", "gas", "from the table of gases");
    }
    if (in->eos == FBR_EOS_PENG_ROBINSON) {
        numerical(s, "compressibility", "gas temperature",
                  "the largest root of Z^3 - (1 - B)*Z^2 + (A - 3*B^2 - 2*B)*Z = A*B - B^2 - B^3, with sqrt(A) and B "
                  "mixed by moles");
        also_needs(s, pressure_name(s));
        cite(s, "Peng and Robinson");
    }
    formula(s, "rho_g", "%s*molar_mass/(%s8.314462618*temperature)", pressure_name(s), compressibility_factor(s));
    also_needs(s, "eos");
    cite(s, in->eos == FBR_EOS_IDEAL ? "ideal gas" : NULL);
    uses(s, in->eos == FBR_EOS_IDEAL ? "" : "eos");
    has_valid_range(s, FBR_RANGE_IDEAL_GAS);
}

void viscosity_steps(worksheet *s, const fbr_gas_input *in) {
    if (!given(s, "gas") || !has_built_in_gas(s)) {
        return;
    }
    if (fbr_is_water(in)) {
        formula(s, "mu", "2.414e-5*10^(247.8/(temperature - 140))");
        also_needs(s, "gas");
        cite(s, "Vogel");
    } else if (in->mixture.count == 1) {
        const fbr_species *gas = in->mixture.parts[0].species;
        formula(s, "mu", "%g*temperature^%g/(1 %c %g/temperature + %g/temperature^2)", gas->c1, gas->c2,
                gas->c3 < 0 ? '-' : '+', fabs(gas->c3), gas->c4);
        also_needs(s, "gas");
        cite(s, "Perry's fit");
    } else {
        rule(s, "mu", "gas temperature", "the pure gases' viscosities, mixed by Wilke's rule");
        cite(s, "Perry's fits, Wilke's rule");
    }
    has_valid_range(s, FBR_RANGE_BUILT_IN | FBR_RANGE_WATER | FBR_RANGE_VISCOSITY | FBR_RANGE_IDEAL_GAS);
}

void diffusion_steps(worksheet *s, const fbr_gas_input *in) {
    const bool is_named = given(s, "reactant");
    if (in->reactant && in->reactant->diffusion_volume == 0) {
        if_missing(s, "diffusivity", "--diffusivity, since the reactant has no formula of a gas to work it out from");
        return;
    }
    if (!(is_named || in->reactant) || fbr_is_water(in)) {
        return;
    }
    if (in->mixture.count == 1 && in->reactant && in->mixture.parts[0].species->diffusion_volume > 0) {
        const fbr_species *a = in->reactant;
        const fbr_species *b = in->mixture.parts[0].species;
        formula(s, "diffusivity", "1e-7*temperature^1.75*sqrt(1/%g + 1/%g)/(pressure/101325*(%g^(1/3) + %g^(1/3))^2)",
                1000 * a->molar_mass, 1000 * b->molar_mass, a->diffusion_volume, b->diffusion_volume);
    } else {
        rule(s, "diffusivity", "temperature pressure",
             "the mole-weighted harmonic mean of the diffusivities in each other gas");
    }
    also_needs(s, is_named ? "gas reactant" : "gas kinetics");
    cite(s, "Fuller");
    has_valid_range(s, FBR_RANGE_IDEAL_GAS);
}

void heat_capacity_step(worksheet *s, const char *name, const char *needs, const char *words) {
    if (given(s, "gas") && has_built_in_gas(s)) {
        rule(s, name, needs, "%s", words);
        cite(s, "fit to NASA's data");
        has_valid_range(s, FBR_RANGE_BUILT_IN | FBR_RANGE_HEAT_CAPACITY);
    }
}

void thermal_steps(worksheet *s) {
    heat_capacity_step(s, "cp_g", "gas temperature", "the pure gases' heat capacities, mixed by moles");
    if (given(s, "gas") && has_built_in_gas(s)) {
        rule(s, "conductivity", "gas temperature", "the pure gases' conductivities, mixed by Wilke's weights");
        cite(s, "Perry's fit");
        has_valid_range(s, FBR_RANGE_BUILT_IN | FBR_RANGE_CONDUCTIVITY);
    }
}
