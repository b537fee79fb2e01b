#include "core/properties/regime.h"

#include "core/properties/powder.h"

static void find_spread(const fbr_powder_input *in, const fbr_powder_properties *powder, double unit_reynolds,
                        fbr_regime_bounds *out) {
    static const fbr_umf_method methods[] = {FBR_UMF_WEN_YU, FBR_UMF_GRACE, FBR_UMF_CHITESTER, FBR_UMF_ERGUN};
    for (size_t i = 0; i < sizeof methods / sizeof *methods; i++) {
        const double u_mf =
            fbr_minimum_reynolds(methods[i], powder->Ar, powder->eps_mf, in->sphericity) * unit_reynolds;
        out->u_mf_low = fmin(out->u_mf_low, u_mf);
        out->u_mf_high = fmax(out->u_mf_high, u_mf);
    }
}

static void weigh_classes(const fbr_particle_input *in, const fbr_gas_properties *gas,
                          const fbr_powder_properties *powder, fbr_regime_bounds *out) {
    const fbr_sizes *sizes = &in->powder.sieve;
    double total = 0;
    double fines = 0;
    double carried = 0;
    for (size_t i = 0; i < sizes->count; i++) {
        const fbr_size_class each = sizes->classes[i];
        total += each.fraction;
        fines += each.size < FBR_FINE_SIZE ? each.fraction : 0;
        carried += fbr_is_set(in->u_0) && fbr_terminal_velocity(&in->powder, gas, powder, each.size) < in->u_0
                       ? each.fraction
                       : 0;
    }
    out->fines = fbr_given_or(in->fines, sizes->count > 0 ? fines / total : 0);
    if (fbr_is_set(in->u_0)) {
        out->entrainable = sizes->count > 0 ? carried / total : (double)(powder->u_t < in->u_0);
    }
}

static fbr_regime regime_at(double u_0, const fbr_powder_properties *powder, const fbr_regime_bounds *b) {
    if (!(u_0 >= powder->u_mf)) {
        return fbr_is_set(u_0) ? FBR_REGIME_FIXED : FBR_REGIME_UNKNOWN;
    }
    if (!fbr_is_set(b->u_mb)) {
        return u_0 < powder->u_t ? FBR_REGIME_SMOOTH : FBR_REGIME_WASHED_OUT;
    }
    if (u_0 < b->u_mb || u_0 <= powder->u_c) {
        return u_0 < b->u_mb ? FBR_REGIME_SMOOTH : FBR_REGIME_BUBBLING;
    }
    return u_0 <= b->u_se ? FBR_REGIME_TURBULENT : FBR_REGIME_FAST;
}

fbr_regime fbr_regime_find(const fbr_particle_input *in, const fbr_gas_properties *gas,
                           const fbr_powder_properties *powder, fbr_regime_bounds *out, fbr_diagnosis *d) {
    if (!fbr_is_set(powder->Ar)) {
        return FBR_REGIME_UNKNOWN;
    }
    const double unit_reynolds = gas->mu / (gas->rho_g * powder->d_p); /* m/s */
    find_spread(&in->powder, powder, unit_reynolds, out);
    weigh_classes(in, gas, powder, out);
    out->u_star = in->u_0 / (unit_reynolds * powder->d_p_star);
    if (gas->rho_g < FBR_LIGHTEST_LIQUID) {
        /* Abrahamsen and Geldart (1980), in SI, for fine powders. */
        const double u_mb = 2.07 * exp(0.716 * out->fines) * powder->d_p * pow(gas->rho_g, 0.06) / pow(gas->mu, 0.347);
        out->u_mb = fbr_branch_if(d, u_mb <= powder->u_mf, FBR_BRANCH_BUBBLES_AT_ONCE) ? powder->u_mf : u_mb;
        out->u_se = fbr_u_se(gas, powder);
    } else {
        out->fines = FBR_UNSET;
    }
    return regime_at(in->u_0, powder, out);
}

fbr_particle_input fbr_particle_defaults(void) {
    return (fbr_particle_input){FBR_STANDARD_GRAVITY, fbr_gas_defaults(), fbr_powder_defaults(), FBR_UNSET, FBR_UNSET,
                                FBR_BOOK_LEVENSPIEL};
}

fbr_status fbr_particle_solve_essentials(const fbr_particle_input *in, fbr_particle_result *out) {
    FBR_BEGIN_RESULT(out);
    fbr_powder_begin(&out->powder);
    out->regime = FBR_REGIME_UNKNOWN;
    fbr_diagnosis *d = &out->diagnosis;
    if (FBR_MUST(d, in, g) && FBR_MAY(d, in, u_0) && FBR_MAY(d, in, fines) && FBR_CHOICE(d, in, book, FBR_BOOK_LIST) &&
        fbr_gas_check(&in->gas, d) && fbr_powder_check(&in->powder, d) && fbr_gas_find(&in->gas, &out->gas, d) &&
        fbr_powder_find(&in->powder, &out->gas, in->g, fbr_book_umf(in->book), &out->powder, d) &&
        fbr_need(d, out->powder.Ar, "d_p rho_s rho_g mu")) {
        out->regime = fbr_regime_find(in, &out->gas, &out->powder, &out->bounds, d);
        fbr_warn_if(d, in->u_0 > out->powder.u_t, FBR_WARN_CARRYOVER);
        (void)fbr_finite(d, out->bounds.u_mf_high, &out->bounds.u_star, 1);
    }
    return d->status;
}

fbr_status fbr_particle_solve(const fbr_particle_input *in, fbr_particle_result *out) {
    const fbr_status status = fbr_particle_solve_essentials(in, out);
    if (status == FBR_OK || (status == FBR_MISSING_INPUT && fbr_is_set(out->powder.d_p))) {
        out->spread = fbr_spread_of(&in->powder.sieve);
    }
    return out->diagnosis.status;
}
