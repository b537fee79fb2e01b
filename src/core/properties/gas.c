#include "core/properties/gas.h"

/* Viscosity, Pa s (DIPPR equation 102). Holds from t_min to t_max. */
static double pure_viscosity(const fbr_species *s, double T) {
    return s->c1 * pow(T, s->c2) / (1 + s->c3 / T + s->c4 / (T * T));
}

/* Viscosity of a mixture at low pressure, Pa s (Wilke 1950). */
static double wilke_viscosity(fbr_mixture mixture, double T) {
    double mu = 0;
    for (size_t i = 0; i < mixture.count; i++) {
        const fbr_species *a = mixture.parts[i].species;
        const double mu_a = pure_viscosity(a, T);
        double weights = 0;
        for (size_t j = 0; j < mixture.count; j++) {
            const fbr_species *b = mixture.parts[j].species;
            const double masses = a->molar_mass / b->molar_mass;
            const double root = 1 + sqrt(mu_a / pure_viscosity(b, T) / sqrt(masses));
            weights += mixture.parts[j].fraction * root * root / sqrt(8 * (1 + masses));
        }
        mu += mixture.parts[i].fraction * mu_a / weights;
    }
    return mu;
}

/* Binary diffusivity at low pressure, m2/s (Fuller, Schettler and Giddings 1966). The fit takes g/mol and atm. */
static double fuller_diffusivity(const fbr_species *a, const fbr_species *b, double T, double P) {
    const double sizes = cbrt(a->diffusion_volume) + cbrt(b->diffusion_volume);
    return 1e-7 * pow(T, 1.75) * sqrt(1e-3 / a->molar_mass + 1e-3 / b->molar_mass) /
           (P / FBR_ATMOSPHERE * sizes * sizes);
}

/* The mole-weighted harmonic mean over the other gases; self-diffusion if there are none. */
static double mixture_diffusivity(const fbr_gas_input *in) {
    double others = 0;
    double resistance = 0;
    for (size_t i = 0; i < in->mixture.count; i++) {
        const fbr_gas_part part = in->mixture.parts[i];
        if (part.species != in->reactant) {
            others += part.fraction;
            resistance += part.fraction / fuller_diffusivity(in->reactant, part.species, in->temperature, in->pressure);
        }
    }
    return others > 0 ? others / resistance
                      : fuller_diffusivity(in->reactant, in->reactant, in->temperature, in->pressure);
}

static bool find_molar_mass(fbr_mixture mixture, double *molar_mass, fbr_diagnosis *d) {
    double total = 0;
    double mass = 0;
    for (size_t i = 0; i < mixture.count; i++) {
        if (!mixture.parts || !mixture.parts[i].species || !(mixture.parts[i].fraction >= 0)) {
            return fbr_fail(d, FBR_BAD_INPUT, "each gas of a mixture needs a mole fraction of 0 or more", "gas");
        }
        total += mixture.parts[i].fraction;
        mass += mixture.parts[i].fraction * mixture.parts[i].species->molar_mass;
    }
    *molar_mass = mass / total;
    return fbr_sums_to_one(total) || fbr_fail(d, FBR_BAD_INPUT, "the mole fractions must add up to 1", "gas");
}

static bool find_from_mixture(const fbr_gas_input *in, fbr_gas_properties *gas, fbr_diagnosis *d) {
    const double T = in->temperature;
    if (!find_molar_mass(in->mixture, &gas->molar_mass, d)) {
        return false;
    }
    if (!fbr_is_set(T)) {
        return true;
    }
    if (!fbr_is_set(in->rho_g)) {
        gas->rho_g = in->pressure * gas->molar_mass / (FBR_GAS_CONSTANT * T);
    }
    if (!fbr_is_set(in->mu)) {
        gas->mu = wilke_viscosity(in->mixture, T);
        for (size_t i = 0; i < in->mixture.count; i++) {
            const fbr_gas_part part = in->mixture.parts[i];
            if (part.fraction > 0) {
                fbr_hold_within(d, FBR_RANGE_VISCOSITY, "temperature, K", T, part.species->t_min, part.species->t_max);
            }
        }
    }
    if (!fbr_is_set(in->diffusivity) && in->reactant) {
        gas->diffusivity = mixture_diffusivity(in);
    }
    if (!fbr_is_set(in->rho_g + in->mu)) {
        fbr_hold_within(d, FBR_RANGE_IDEAL_GAS, "pressure, Pa", in->pressure, 0, 50e5);
    }
    return fbr_finite(d, gas->rho_g + gas->mu, &gas->diffusivity, 1);
}

bool fbr_gas_check(const fbr_gas_input *in, fbr_diagnosis *d) {
    return FBR_MAY(d, in, temperature) && FBR_MUST(d, in, pressure) && FBR_MAY(d, in, rho_g) && FBR_MAY(d, in, mu) &&
           FBR_MAY(d, in, diffusivity);
}

bool fbr_gas_find(const fbr_gas_input *in, fbr_gas_properties *gas, fbr_diagnosis *d) {
    *gas = (fbr_gas_properties){FBR_UNSET, in->rho_g, in->mu, in->diffusivity};
    if (in->rho_g < FBR_DENSEST_GAS) {
        /* P/RT typed as a density implies a molar mass of 1 or 1000 g/mol, which no gas has. */
        const double implied_molar_mass = in->rho_g * FBR_GAS_CONSTANT * in->temperature / in->pressure;
        fbr_warn_if(d, fbr_beyond(implied_molar_mass, 1.5e-3, 0.5), FBR_WARN_IMPLAUSIBLE);
    }
    return in->mixture.count == 0 || find_from_mixture(in, gas, d);
}

fbr_gas_input fbr_gas_defaults(void) {
    return (fbr_gas_input){.temperature = FBR_UNSET,
                           .pressure = FBR_ATMOSPHERE,
                           .rho_g = FBR_UNSET,
                           .mu = FBR_UNSET,
                           .diffusivity = FBR_UNSET};
}

fbr_status fbr_gas_solve(const fbr_gas_input *in, fbr_gas_result *out) {
    FBR_BEGIN_RESULT(out);
    fbr_diagnosis *d = &out->diagnosis;
    (void)(fbr_gas_check(in, d) && fbr_gas_find(in, &out->gas, d) &&
           fbr_need(d, out->gas.rho_g + out->gas.mu, "gas temperature"));
    return d->status;
}

double fbr_actual_flow(double normal_flow, double temperature, double pressure) {
    return normal_flow * (temperature / FBR_ZERO_CELSIUS) * (FBR_ATMOSPHERE / pressure);
}
