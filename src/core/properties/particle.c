#include "core/properties/particle.h"

/* Ergun (1952), for any Reynolds number. */
fbr_ergun fbr_ergun_terms(double eps, double sphericity) {
    const double packing = (1 - eps) / (eps * eps * eps * sphericity);
    return (fbr_ergun){150 * packing * (1 - eps) / sphericity, 1.75 * packing};
}

/* The list's constants, by method. */
fbr_umf_fit fbr_umf_fit_of(fbr_umf_method method) {
#define AS_FIT(constant, word, authors, a, b) {a, b},
    static const fbr_umf_fit fits[] = {FBR_UMF_METHOD_LIST(AS_FIT)};
    return fits[method];
}

fbr_umf_method fbr_umf_method_for(const fbr_powder_input *in, fbr_umf_method usual) {
    if (in->umf_method != FBR_UMF_DEFAULT || usual != FBR_UMF_DEFAULT) {
        return in->umf_method != FBR_UMF_DEFAULT ? in->umf_method : usual;
    }
    return fbr_is_set(in->eps_mf) || fbr_is_set(in->rho_bulk) ? FBR_UMF_ERGUN : FBR_UMF_WEN_YU;
}

/* Each root is written without a subtraction, which would cost a fine powder its digits. */
double fbr_minimum_reynolds(fbr_umf_method method, double Ar, double eps_mf, double sphericity) {
    if (method != FBR_UMF_ERGUN && method != FBR_UMF_LAMINAR) {
        const fbr_umf_fit fit = fbr_umf_fit_of(method);
        return fit.b * Ar / (sqrt(fit.a * fit.a + fit.b * Ar) + fit.a);
    }
    const fbr_ergun terms = fbr_ergun_terms(eps_mf, sphericity);
    const double load = (1 - eps_mf) * Ar;
    return method == FBR_UMF_LAMINAR
               ? load / terms.viscous
               : 2 * load / (terms.viscous + hypot(terms.viscous, 2 * sqrt(terms.inertial * load)));
}

/* Broadhurst and Becker (1975). Unset where the estimate is no voidage. */
static double estimate_eps_mf(double Ar, double log_Ar, double sphericity, double density_ratio, fbr_diagnosis *d) {
    const double eps = 0.586 * exp(-0.72 * log(sphericity) - 0.029 * log_Ar - 0.021 * log(density_ratio));
    fbr_warn_if_outside(d, FBR_RANGE_EPS_MF, "Ar", Ar, 1, 1e5);
    fbr_warn_if_outside(d, FBR_RANGE_EPS_MF, "rho_s/rho_g", density_ratio, 500, 50000);
    fbr_warn_if_outside(d, FBR_RANGE_EPS_MF, "eps_mf", eps, 0, 1);
    return eps < 1 ? eps : FBR_UNSET;
}

/* Geldart's (1973) boundaries, which take g/cm3 and um. */
static fbr_geldart geldart_group(double d_p, double buoyant_density) {
    const double r = buoyant_density / 1000;
    const double d = d_p * 1e6;
    if (r * d * d >= 1e6) {
        return FBR_GELDART_D;
    }
    if (r * d > 225) {
        return FBR_GELDART_B;
    }
    return d_p < 20e-6 ? FBR_GELDART_C : FBR_GELDART_A;
}

static bool find_velocities(const fbr_powder_input *in, const fbr_gas_properties *gas, fbr_umf_method usual,
                            fbr_powder_properties *out, fbr_diagnosis *d) {
    const double unit_reynolds = gas->mu / (gas->rho_g * out->d_p); /* m/s */
    const double log_Ar = log(out->Ar);
    out->d_p_star = cbrt(out->Ar);
    if (!fbr_is_set(out->eps_mf)) {
        out->eps_mf = estimate_eps_mf(out->Ar, log_Ar, in->sphericity, in->rho_s / gas->rho_g, d);
    }
    if (fbr_is_set(in->u_mf)) {
        out->Re_mf = in->u_mf / unit_reynolds;
    } else {
        out->umf_method = fbr_umf_method_for(in, usual);
        out->Re_mf = fbr_minimum_reynolds(out->umf_method, out->Ar, out->eps_mf, in->sphericity);
        if (out->umf_method == FBR_UMF_LAMINAR) {
            fbr_warn_if_outside(d, FBR_RANGE_LAMINAR, "Re_mf", out->Re_mf, 0, 20);
        } else if (out->umf_method != FBR_UMF_ERGUN) {
            fbr_warn_if_outside(d, FBR_RANGE_U_MF, "Re_mf", out->Re_mf, 0.001, 4000);
        }
        out->u_mf = out->Re_mf * unit_reynolds;
    }
    const bool is_liquid = gas->rho_g >= FBR_LIGHTEST_LIQUID;
    out->ut_method = in->ut_method != FBR_UT_DEFAULT ? in->ut_method : (is_liquid ? FBR_UT_DRAG : FBR_UT_EXPLICIT);
    (void)fbr_branch_if(d, out->ut_method == FBR_UT_DRAG, FBR_BRANCH_DRAG_CURVE);
    if (!fbr_is_set(in->u_t)) {
        const double Re_t = fbr_terminal_reynolds(out->ut_method, out->d_p_star, in->sphericity);
        out->u_t = Re_t * unit_reynolds;
        fbr_warn_if_outside(d, FBR_RANGE_U_T, "sphericity", in->sphericity, 0.5, 1);
        fbr_warn_if_outside(d, FBR_RANGE_U_T, "Re_t", Re_t, 0, 2e5);
    }
    if (!is_liquid) { /* Bi and Grace (1995) */
        out->u_c = 1.24 * exp(0.45 * log_Ar) * unit_reynolds;
        fbr_warn_if_outside(d, FBR_RANGE_U_C, "Ar", out->Ar, 2, 1e8);
    }
    if (!fbr_is_set(out->u_mf) && !fbr_is_set(out->eps_mf)) {
        return fbr_fail(d, FBR_MISSING_INPUT, "eps_mf cannot be estimated for this powder; give it", "sphericity Ar");
    }
    return fbr_finite(d, out->Ar + 1 / out->Ar + out->Re_mf + out->u_mf + out->u_t, &out->u_c, 1);
}

bool fbr_solid_sinks(double rho_s, double rho_g, fbr_diagnosis *d) {
    return !(rho_s <= rho_g) ||
           fbr_fail(d, FBR_BAD_INPUT, "the solid must be denser than the fluid; check the units of both",
                    "rho_s rho_g");
}

bool fbr_bulk_voidage(double rho_bulk, double rho_s, double *eps, fbr_diagnosis *d) {
    *eps = 1 - rho_bulk / rho_s;
    return !(*eps <= 0 || *eps >= 1) ||
           fbr_fail(d, FBR_BAD_INPUT, "a poured powder is lighter than its particles; check the units of both",
                    "rho_bulk rho_s");
}

fbr_powder_input fbr_powder_defaults(void) {
    return (fbr_powder_input){.d_p = FBR_UNSET,
                              .rho_s = FBR_UNSET,
                              .sphericity = 1,
                              .eps_mf = FBR_UNSET,
                              .u_mf = FBR_UNSET,
                              .u_t = FBR_UNSET,
                              .rho_bulk = FBR_UNSET};
}

bool fbr_powder_check(const fbr_powder_input *in, fbr_diagnosis *d) {
    return FBR_MAY(d, in, d_p) && FBR_MAY(d, in, rho_s) && FBR_MUST(d, in, sphericity) && FBR_MAY(d, in, eps_mf) &&
           FBR_MAY(d, in, u_mf) && FBR_MAY(d, in, u_t) && FBR_CHOICE(d, in, umf_method, FBR_UMF_METHOD_LIST) &&
           FBR_MAY(d, in, rho_bulk) && FBR_CHOICE(d, in, ut_method, FBR_UT_METHOD_LIST);
}

bool fbr_powder_find(const fbr_powder_input *in, const fbr_gas_properties *gas, double g, fbr_umf_method usual,
                     fbr_powder_properties *out, fbr_diagnosis *d) {
    out->u_mf = in->u_mf;
    out->u_t = in->u_t;
    if (!fbr_mean_size(in->d_p, &in->sieve, &out->d_p, d) || !fbr_solid_sinks(in->rho_s, gas->rho_g, d) ||
        !fbr_bulk_voidage(in->rho_bulk, in->rho_s, &out->eps_m, d)) {
        return false;
    }
    out->eps_mf = fbr_given_or(in->eps_mf, out->eps_m);
    const double buoyant_density = in->rho_s - gas->rho_g;
    if (!fbr_is_set(out->d_p + buoyant_density)) {
        return true;
    }
    out->geldart = gas->rho_g >= FBR_LIGHTEST_LIQUID ? FBR_GELDART_UNKNOWN : geldart_group(out->d_p, buoyant_density);
    out->Ar = out->d_p * out->d_p * out->d_p * (gas->rho_g / gas->mu) * (buoyant_density / gas->mu) * g;
    return !fbr_is_set(gas->mu) || find_velocities(in, gas, usual, out, d);
}
