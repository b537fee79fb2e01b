#include "core/properties/particle.h"

/* Ergun (1952), for any Reynolds number. */
fbr_ergun fbr_ergun_terms(double eps, double sphericity) {
    const double packing = (1 - eps) / (eps * eps * eps * sphericity);
    return (fbr_ergun){150 * packing * (1 - eps) / sphericity, 1.75 * packing};
}

/* As tabulated by Kunii and Levenspiel (1991), chapter 3. */
fbr_umf_fit fbr_umf_fit_of(fbr_umf_method method) {
    static const fbr_umf_fit fits[] = {
        [FBR_UMF_WEN_YU] = {33.7, 0.0408}, [FBR_UMF_RICHARDSON] = {25.7, 0.0365}, [FBR_UMF_SAXENA] = {25.3, 0.0571},
        [FBR_UMF_BABU] = {25.3, 0.0651},   [FBR_UMF_GRACE] = {27.2, 0.0408},      [FBR_UMF_CHITESTER] = {28.7, 0.0494}};
    return fits[method];
}

fbr_umf_method fbr_umf_method_for(const fbr_powder_input *in, fbr_umf_method usual) {
    if (in->umf_method != FBR_UMF_DEFAULT || usual != FBR_UMF_DEFAULT) {
        return in->umf_method != FBR_UMF_DEFAULT ? in->umf_method : usual;
    }
    return fbr_is_set(in->eps_mf) ? FBR_UMF_ERGUN : FBR_UMF_WEN_YU;
}

/* Each root is written without a subtraction, which would cost a fine powder its digits. */
static double reynolds_at_minimum(const fbr_powder_properties *p, double sphericity, fbr_diagnosis *d) {
    if (p->umf_method != FBR_UMF_ERGUN && p->umf_method != FBR_UMF_LAMINAR) {
        const fbr_umf_fit fit = fbr_umf_fit_of(p->umf_method);
        const double Re = fit.b * p->Ar / (sqrt(fit.a * fit.a + fit.b * p->Ar) + fit.a);
        fbr_hold_within(d, FBR_RANGE_U_MF, "Re_mf", Re, 0.001, 4000);
        return Re;
    }
    const fbr_ergun terms = fbr_ergun_terms(p->eps_mf, sphericity);
    const double load = (1 - p->eps_mf) * p->Ar;
    if (p->umf_method == FBR_UMF_LAMINAR) {
        fbr_hold_within(d, FBR_RANGE_LAMINAR, "Re_mf", load / terms.viscous, 0, 20);
        return load / terms.viscous;
    }
    return 2 * load / (terms.viscous + hypot(terms.viscous, 2 * sqrt(terms.inertial * load)));
}

/* Broadhurst and Becker (1975). Unset where the estimate is no voidage. */
static double estimate_eps_mf(double Ar, double sphericity, double density_ratio, fbr_diagnosis *d) {
    const double eps = 0.586 * pow(sphericity, -0.72) * pow(Ar, -0.029) * pow(density_ratio, -0.021);
    fbr_hold_within(d, FBR_RANGE_EPS_MF, "Ar", Ar, 1, 1e5);
    fbr_hold_within(d, FBR_RANGE_EPS_MF, "rho_s/rho_g", density_ratio, 500, 50000);
    fbr_hold_within(d, FBR_RANGE_EPS_MF, "eps_mf", eps, 0, 1);
    return eps < 1 ? eps : FBR_UNSET;
}

/* Re at the terminal velocity (Haider and Levenspiel 1989). Holds for a sphericity from 0.5 to 1. */
static double terminal_reynolds(double d_p_star, double sphericity) {
    return d_p_star / (18 / (d_p_star * d_p_star) + (2.335 - 1.744 * sphericity) / sqrt(d_p_star));
}

double fbr_terminal_velocity(const fbr_powder_input *in, const fbr_gas_properties *gas,
                             const fbr_powder_properties *powder, double size) {
    return terminal_reynolds(powder->d_p_star * (size / powder->d_p), in->sphericity) * gas->mu / (gas->rho_g * size);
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
    out->d_p_star = cbrt(out->Ar);
    if (!fbr_is_set(in->eps_mf)) {
        out->eps_mf = estimate_eps_mf(out->Ar, in->sphericity, in->rho_s / gas->rho_g, d);
    }
    if (fbr_is_set(in->u_mf)) {
        out->Re_mf = in->u_mf / unit_reynolds;
    } else {
        out->umf_method = fbr_umf_method_for(in, usual);
        out->Re_mf = reynolds_at_minimum(out, in->sphericity, d);
        out->u_mf = out->Re_mf * unit_reynolds;
    }
    if (!fbr_is_set(in->u_t)) {
        const double Re_t = terminal_reynolds(out->d_p_star, in->sphericity);
        out->u_t = Re_t * unit_reynolds;
        fbr_hold_within(d, FBR_RANGE_U_T, "sphericity", in->sphericity, 0.5, 1);
        fbr_hold_within(d, FBR_RANGE_U_T, "Re_t", Re_t, 0, 2e5);
    }
    /* Bi and Grace (1995). */
    out->u_c = 1.24 * pow(out->Ar, 0.45) * unit_reynolds;
    fbr_hold_within(d, FBR_RANGE_U_C, "Ar", out->Ar, 2, 1e8);
    if (!fbr_is_set(out->u_mf) && !fbr_is_set(out->eps_mf)) {
        return fbr_fail(d, FBR_MISSING_INPUT, "eps_mf cannot be estimated for this powder; give it", "sphericity Ar");
    }
    return fbr_finite(d, out->Ar + 1 / out->Ar + out->Re_mf + out->u_mf + out->u_t + out->u_c, NULL, 0);
}

bool fbr_solid_sinks(double rho_s, double rho_g, fbr_diagnosis *d) {
    return !(rho_s <= rho_g) ||
           fbr_fail(d, FBR_BAD_INPUT, "the solid must be denser than the fluid; check the units of both",
                    "rho_s rho_g");
}

bool fbr_powder_check(const fbr_powder_input *in, fbr_diagnosis *d) {
    return FBR_MAY(d, in, d_p) && FBR_MAY(d, in, rho_s) && FBR_MUST(d, in, sphericity) && FBR_MAY(d, in, eps_mf) &&
           FBR_MAY(d, in, u_mf) && FBR_MAY(d, in, u_t) && FBR_CHOICE(d, in, umf_method, FBR_UMF_CHITESTER);
}

bool fbr_powder_find(const fbr_powder_input *in, const fbr_gas_properties *gas, double g, fbr_umf_method usual,
                     fbr_powder_properties *out, fbr_diagnosis *d) {
    out->eps_mf = in->eps_mf;
    out->u_mf = in->u_mf;
    out->u_t = in->u_t;
    if (!fbr_mean_size(in->d_p, &in->sieve, &out->d_p, d) || !fbr_solid_sinks(in->rho_s, gas->rho_g, d)) {
        return false;
    }
    const double buoyant_density = in->rho_s - gas->rho_g;
    if (!fbr_is_set(out->d_p + buoyant_density)) {
        return true;
    }
    out->geldart = geldart_group(out->d_p, buoyant_density);
    out->Ar = out->d_p * out->d_p * out->d_p * (gas->rho_g / gas->mu) * (buoyant_density / gas->mu) * g;
    return !fbr_is_set(gas->mu) || find_velocities(in, gas, usual, out, d);
}

fbr_particle_input fbr_particle_defaults(void) {
    return (fbr_particle_input){.g = FBR_STANDARD_GRAVITY,
                                .gas = fbr_gas_defaults(),
                                .powder = {.d_p = FBR_UNSET,
                                           .rho_s = FBR_UNSET,
                                           .sphericity = 1,
                                           .eps_mf = FBR_UNSET,
                                           .u_mf = FBR_UNSET,
                                           .u_t = FBR_UNSET},
                                .u_0 = FBR_UNSET};
}

static void find_regime(double u_0, fbr_particle_result *out) {
    if (u_0 < out->powder.u_mf) {
        out->regime = FBR_REGIME_FIXED;
    } else if (fbr_is_set(u_0)) {
        out->regime = u_0 <= out->powder.u_c ? FBR_REGIME_BUBBLING : FBR_REGIME_TURBULENT;
    }
    fbr_warn_if(&out->diagnosis, u_0 > out->powder.u_t, FBR_WARN_CARRYOVER);
}

fbr_status fbr_particle_solve(const fbr_particle_input *in, fbr_particle_result *out) {
    FBR_BEGIN_RESULT(out);
    fbr_powder_begin(&out->powder);
    out->regime = FBR_REGIME_UNKNOWN;
    fbr_diagnosis *d = &out->diagnosis;
    if (FBR_MUST(d, in, g) && FBR_MAY(d, in, u_0) && fbr_gas_check(&in->gas, d) && fbr_powder_check(&in->powder, d) &&
        fbr_gas_find(&in->gas, &out->gas, d) &&
        fbr_powder_find(&in->powder, &out->gas, in->g, FBR_UMF_DEFAULT, &out->powder, d) &&
        fbr_need(d, out->powder.Ar, "d_p rho_s rho_g mu")) {
        find_regime(in->u_0, out);
    }
    return d->status;
}
