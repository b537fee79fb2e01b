#include "core/properties/thermodynamics.h"

/* Of Z^3 + a Z^2 + b Z + c, by Cardano's or Viete's formula. */
static double largest_root(double a, double b, double c) {
    const double p = b / 3 - a * a / 9;
    const double q = a * b / 6 - a * a * a / 27 - c / 2;
    const double discriminant = q * q + p * p * p;
    if (discriminant <= 0) {
        return 2 * sqrt(-p) * cos(acos(fmax(fmin(q / (-p * sqrt(-p)), 1), -1)) / 3) - a / 3;
    }
    const double u = cbrt(q + copysign(sqrt(discriminant), q));
    return u - p / u - a / 3;
}

/* Peng and Robinson (1976), with sqrt(a) and b mixed by moles and no interaction constants. */
double fbr_compressibility(const fbr_gas_input *in, double total, fbr_diagnosis *d) {
    const double T = in->temperature;
    double root_A = 0;
    double B = 0;
    for (const fbr_gas_part *part = in->mixture.parts; part < in->mixture.parts + in->mixture.count; part++) {
        const fbr_species *s = part->species;
        const double w = s->acentric;
        if (s->t_critical > 0) {
            const double kappa = 0.37464 + 1.54226 * w - 0.26992 * w * w;
            const double cold = s->t_critical / T;
            const double squeezed = in->pressure / s->p_critical;
            root_A += part->fraction * sqrt(0.45724 * squeezed) * fabs((1 + kappa) * cold - kappa * sqrt(cold));
            B += part->fraction * 0.07780 * squeezed * cold;
        }
    }
    const double A = root_A * root_A / (total * total);
    B /= total;
    if (in->eos == FBR_EOS_IDEAL && A < 0.04 && B < 0.04) {
        return FBR_UNSET; /* Z - 1 is about B - A */
    }
    const double Z = largest_root(B - 1, A - B * (3 * B + 2), B * (B * (B + 1) - A));
    fbr_warn_if(d, in->eos == FBR_EOS_IDEAL && fabs(Z - 1) > 0.05, FBR_WARN_NON_IDEAL);
    return in->eos == FBR_EOS_IDEAL ? FBR_UNSET : fmax(Z, B);
}

/* Pa. Water has the fit of Perry's Handbook. The rest have Wilson's (1968) estimate, which is good to about a factor of
 * 2 near room temperature. */
static double vapour_pressure(const fbr_species *s, double T) {
    if (strcmp(s->name, "H2O") == 0) {
        return exp(73.649 - 7258.2 / T - 7.3037 * log(T) + 4.1653e-6 * T * T);
    }
    return s->p_critical * exp(5.373 * (1 + s->acentric) * (1 - s->t_critical / T));
}

double fbr_saturation(const fbr_gas_input *in, double total) {
    double sum = 0;
    for (const fbr_gas_part *part = in->mixture.parts; part < in->mixture.parts + in->mixture.count; part++) {
        if (in->temperature < part->species->t_critical && part->fraction > 0) {
            sum += part->fraction * in->pressure / vapour_pressure(part->species, in->temperature);
        }
    }
    return sum / total;
}
