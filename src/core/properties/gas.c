#include "core/properties/gas.h"

#include "core/properties/thermodynamics.h"

/* DIPPR equation 102. */
static double dippr(double T, double c1, double c2, double c3, double c4) {
    return c1 * pow(T, c2) * (T * T) / (T * T + c3 * T + c4);
}

static double pure_viscosity(const fbr_species *s, double T) {
    return dippr(T, s->c1, s->c2, s->c3, s->c4);
}

static double pure_conductivity(const fbr_species *s, double T) {
    return s->k1 != 0 ? dippr(T, s->k1, s->k2, s->k3, s->k4) : FBR_UNSET;
}

/* A property of a mixture at low pressure, by the weights of Wilke's (1950) rule for viscosity. */
static double wilke_mean(fbr_mixture mixture, double T, double (*pure)(const fbr_species *, double)) {
    enum { KEPT = 32 };
    double viscosities[KEPT];
    if (mixture.count == 1) {
        return fbr_has_viscosity(mixture.parts[0].species) ? pure(mixture.parts[0].species, T) : FBR_UNSET;
    }
    for (size_t i = 0; i < mixture.count && i < KEPT; i++) {
        viscosities[i] = pure_viscosity(mixture.parts[i].species, T);
    }
    double mean = 0;
    for (size_t i = 0; i < mixture.count; i++) {
        const fbr_species *a = mixture.parts[i].species;
        if (!fbr_has_viscosity(a) || mixture.parts[i].fraction == 0) {
            continue;
        }
        const double mu_a = i < KEPT ? viscosities[i] : pure_viscosity(a, T);
        double weights = 0;
        for (size_t j = 0; j < mixture.count; j++) {
            const fbr_species *b = mixture.parts[j].species;
            if (fbr_has_viscosity(b)) {
                const double masses = a->molar_mass / b->molar_mass;
                const double root = 1 + sqrt(mu_a / (j < KEPT ? viscosities[j] : pure_viscosity(b, T)) / sqrt(masses));
                weights += mixture.parts[j].fraction * root * root / sqrt(8 * (1 + masses));
            }
        }
        mean += mixture.parts[i].fraction * (pure == pure_viscosity ? mu_a : pure(a, T)) / weights;
    }
    return mean != 0 ? mean : FBR_UNSET;
}

/* A gas that is known only by its formula or its mass takes no part in the mixture's properties. */
static void warn_of_other_gases(fbr_mixture mixture, fbr_diagnosis *d) {
    double others = 0;
    for (size_t i = 0; i < mixture.count; i++) {
        others += fbr_has_viscosity(mixture.parts[i].species) ? 0 : mixture.parts[i].fraction;
    }
    fbr_warn_if_outside(d, FBR_RANGE_BUILT_IN, "their mole fraction", others, 0, 0.1);
}

/* Binary diffusivity at low pressure, m2/s (Fuller, Schettler and Giddings 1966). The fit takes g/mol and atm. */
static double fuller_diffusivity(const fbr_species *a, const fbr_species *b, double T, double P) {
    const double sizes = cbrt(a->diffusion_volume) + cbrt(b->diffusion_volume);
    return 1e-7 * T * sqrt(T * sqrt(T)) * sqrt(1e-3 / a->molar_mass + 1e-3 / b->molar_mass) /
           (P / FBR_ATMOSPHERE * sizes * sizes);
}

/* The mole-weighted harmonic mean over the other gases; self-diffusion if there are none. */
static double mixture_diffusivity(const fbr_gas_input *in) {
    double others = 0;
    double resistance = 0;
    for (size_t i = 0; i < in->mixture.count; i++) {
        const fbr_gas_part part = in->mixture.parts[i];
        if (part.species != in->reactant && part.species->diffusion_volume > 0) {
            others += part.fraction;
            resistance += part.fraction / fuller_diffusivity(in->reactant, part.species, in->temperature, in->pressure);
        }
    }
    return others > 0 ? others / resistance
                      : fuller_diffusivity(in->reactant, in->reactant, in->temperature, in->pressure);
}

static bool find_molar_mass(fbr_mixture mixture, double *molar_mass, double *sum, fbr_diagnosis *d) {
    double total = 0;
    double mass = 0;
    for (size_t i = 0; i < mixture.count; i++) {
        if (!mixture.parts || !mixture.parts[i].species || !(mixture.parts[i].fraction >= 0)) {
            return fbr_fail(d, FBR_BAD_INPUT, "each gas of a mixture needs a mole fraction of 0 or more", "gas");
        }
        if (mixture.parts[i].species->is_liquid && mixture.count > 1) {
            return fbr_fail(d, FBR_BAD_INPUT, "water is the liquid, which mixes with no gas; its vapour is H2O", "gas");
        }
        total += mixture.parts[i].fraction;
        mass += mixture.parts[i].fraction * mixture.parts[i].species->molar_mass;
    }
    *molar_mass = mass / total;
    *sum = total;
    return fbr_sums_to_one(total) || fbr_fail(d, FBR_BAD_INPUT, "the mole fractions must add up to 1", "gas");
}

/* Kell's (1975) density at 1 atm, and Vogel's form for the viscosity. */
static bool find_water(const fbr_gas_input *in, fbr_gas_properties *gas, fbr_diagnosis *d) {
    const fbr_species *water = in->mixture.parts[0].species;
    const double T = in->temperature;
    const double t = T - FBR_ZERO_CELSIUS;
    const double rho =
        (999.83952 +
         t * (16.945176 + t * (-7.9870401e-3 + t * (-46.170461e-6 + t * (105.56302e-9 - t * 280.54253e-12))))) /
        (1 + 16.87985e-3 * t);
    gas->rho_g = fbr_given_or(in->rho_g, rho);
    gas->mu = fbr_given_or(in->mu, 2.414e-5 * pow(10, 247.8 / (T - 140)));
    fbr_warn_if_outside(d, FBR_RANGE_WATER, "temperature, K", T, water->t_min, water->t_max);
    return !fbr_beyond(T, 243, 647) ||
           fbr_fail(d, FBR_BAD_INPUT,
                    "water is not liquid at this temperature; check its unit, or for steam use the gas H2O",
                    "temperature");
}

static bool find_from_mixture(const fbr_gas_input *in, fbr_gas_properties *gas, fbr_diagnosis *d) {
    const double T = in->temperature;
    double total = 0;
    if (!find_molar_mass(in->mixture, &gas->molar_mass, &total, d)) {
        return false;
    }
    if (!fbr_is_set(T)) {
        return true;
    }
    if (fbr_is_water(in)) {
        return find_water(in, gas, d);
    }
    if (!fbr_is_set(in->rho_g) || in->eos != FBR_EOS_IDEAL) {
        gas->compressibility = fbr_compressibility(in, total, d);
    }
    gas->rho_g = fbr_given_or(in->rho_g, gas->molar_mass / fbr_molar_volume(in, gas));
    fbr_warn_if(d, fbr_saturation(in, total) > 1, FBR_WARN_CONDENSES);
    if (!fbr_is_set(in->mu)) {
        gas->mu = wilke_mean(in->mixture, T, pure_viscosity);
        if (fbr_is_set(gas->mu)) {
            warn_of_other_gases(in->mixture, d);
        }
        for (size_t i = 0; i < in->mixture.count; i++) {
            const fbr_gas_part part = in->mixture.parts[i];
            if (part.fraction > 0 && fbr_has_viscosity(part.species)) {
                fbr_warn_if_outside(d, FBR_RANGE_VISCOSITY, "temperature, K", T, part.species->t_min,
                                    part.species->t_max);
            }
        }
    }
    if (!fbr_is_set(in->diffusivity) && in->reactant && in->reactant->diffusion_volume > 0) {
        gas->diffusivity = mixture_diffusivity(in);
    }
    if (!fbr_is_set(in->rho_g + in->mu)) {
        fbr_warn_if_outside(d, FBR_RANGE_IDEAL_GAS, "pressure, Pa", in->pressure, 0, 50e5);
    }
    const double optional[] = {gas->mu, gas->diffusivity};
    return FBR_FINITE(d, gas->rho_g, optional);
}

bool fbr_gas_check(const fbr_gas_input *in, fbr_diagnosis *d) {
    if (in->reactant && in->reactant->is_liquid) {
        return fbr_fail(d, FBR_BAD_INPUT, "water is the liquid; its vapour is H2O", "reactant");
    }
    return FBR_MAY(d, in, temperature) && FBR_MUST(d, in, pressure) && FBR_MAY(d, in, rho_g) && FBR_MAY(d, in, mu) &&
           FBR_MAY(d, in, diffusivity) && FBR_CHOICE(d, in, eos, FBR_EOS_LIST) && FBR_MAY(d, in, conductivity) &&
           FBR_MAY(d, in, cp_g);
}

bool fbr_gas_find(const fbr_gas_input *in, fbr_gas_properties *gas, fbr_diagnosis *d) {
    *gas = (fbr_gas_properties){FBR_UNSET, in->rho_g, in->mu, in->diffusivity, FBR_UNSET, in->conductivity, in->cp_g};
    if (in->rho_g < FBR_DENSEST_GAS) {
        /* P/RT typed as a density implies a molar mass of 1 or 1000 g/mol, which no gas has. */
        const double implied_molar_mass = in->rho_g * FBR_GAS_CONSTANT * in->temperature / in->pressure;
        fbr_warn_if(d, fbr_beyond(implied_molar_mass, 1.5e-3, 0.5), FBR_WARN_IMPLAUSIBLE);
    }
    return in->mixture.count == 0 || find_from_mixture(in, gas, d);
}

double fbr_gas_mean_cp(const fbr_gas_input *in, double from, double to, fbr_diagnosis *d) {
    if (fbr_is_set(in->cp_g) || in->mixture.count == 0 || fbr_is_water(in) || !fbr_is_set(from + to)) {
        return in->cp_g;
    }
    const double a = from / 1000;
    const double b = to / 1000;
    double cp = 0;
    double mass = 0;
    for (const fbr_gas_part *part = in->mixture.parts; part < in->mixture.parts + in->mixture.count; part++) {
        const double *c = part->species->cp;
        cp += part->fraction * (c[0] + c[1] * (a + b) / 2 + c[2] * (a * a + a * b + b * b) / 3 +
                                c[3] * (a + b) * (a * a + b * b) / 4 + c[4] / (a * b));
        mass += c[0] != 0 ? part->fraction * part->species->molar_mass : 0;
    }
    warn_of_other_gases(in->mixture, d);
    fbr_warn_if_outside(d, FBR_RANGE_HEAT_CAPACITY, "temperature, K", to, 250, 1500);
    fbr_warn_if_outside(d, FBR_RANGE_HEAT_CAPACITY, "t_feed, K", from == to ? FBR_UNSET : from, 250, 1500);
    return cp > 0 ? FBR_GAS_CONSTANT * cp / mass : FBR_UNSET;
}

void fbr_gas_find_thermal(const fbr_gas_input *in, fbr_gas_properties *gas, fbr_diagnosis *d) {
    const double T = in->temperature;
    gas->cp_g = fbr_gas_mean_cp(in, T, T, d);
    if (fbr_is_set(in->conductivity) || in->mixture.count == 0 || fbr_is_water(in) || !fbr_is_set(T)) {
        return;
    }
    const double conductivity = wilke_mean(in->mixture, T, pure_conductivity);
    gas->conductivity = conductivity > 0 && isfinite(conductivity) ? conductivity : FBR_UNSET;
    warn_of_other_gases(in->mixture, d);
    for (const fbr_gas_part *part = in->mixture.parts; part < in->mixture.parts + in->mixture.count; part++) {
        if (part->fraction > 0 && fbr_has_viscosity(part->species)) {
            fbr_warn_if_outside(d, FBR_RANGE_CONDUCTIVITY, "temperature, K", T, part->species->k_min,
                                part->species->k_max);
        }
    }
}

double fbr_part_of(const fbr_species *gas, const fbr_species *wanted) {
    static const struct {
        const char *name;
        double fraction;
    } air[] = {{"N2", 0.7809}, {"O2", 0.2095}, {"Ar", 0.0096}};
    for (size_t i = 0; wanted && strcmp(gas->name, "air") == 0 && i < sizeof air / sizeof *air; i++) {
        if (strcmp(wanted->name, air[i].name) == 0) {
            return air[i].fraction;
        }
    }
    return gas == wanted ? 1 : 0;
}
double fbr_reactant_fraction(const fbr_gas_input *in) {
    double total = 0;
    double own = 0;
    for (size_t i = 0; i < in->mixture.count; i++) {
        total += in->mixture.parts[i].fraction;
        own += in->mixture.parts[i].fraction * fbr_part_of(in->mixture.parts[i].species, in->reactant);
    }
    return own > 0 ? own / total : FBR_UNSET;
}

fbr_gas_input fbr_gas_defaults(void) {
    return (fbr_gas_input){.temperature = FBR_UNSET,
                           .pressure = FBR_ATMOSPHERE,
                           .rho_g = FBR_UNSET,
                           .mu = FBR_UNSET,
                           .diffusivity = FBR_UNSET,
                           .conductivity = FBR_UNSET,
                           .cp_g = FBR_UNSET};
}

fbr_status fbr_gas_solve(const fbr_gas_input *in, fbr_gas_result *out) {
    FBR_BEGIN_RESULT(out);
    fbr_diagnosis *d = &out->diagnosis;
    if (fbr_gas_check(in, d) && fbr_gas_find(in, &out->gas, d) &&
        fbr_need(d, out->gas.rho_g + out->gas.mu, "gas temperature")) {
        /* A caller who wants the density alone is not warned of the range of these. */
        fbr_diagnosis thermal = *d;
        fbr_gas_find_thermal(in, &out->gas, &thermal);
    }
    return d->status;
}

double fbr_actual_flow(double normal_flow, double temperature, double pressure) {
    return normal_flow * (temperature / FBR_ZERO_CELSIUS) * (FBR_ATMOSPHERE / pressure);
}
