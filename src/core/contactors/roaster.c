#include "fbr/roaster.h"

#include "core/common/check.h"
#include "core/models/model.h"
#include "core/reactor/reactor.h"
#include "numeric/calculus.h"

fbr_roaster_input fbr_roaster_defaults(void) {
    return (fbr_roaster_input){fbr_reactor_defaults(),
                               FBR_UNSET,
                               FBR_UNSET,
                               FBR_UNSET,
                               FBR_UNSET,
                               FBR_UNSET,
                               FBR_UNSET,
                               FBR_UNSET,
                               fbr_solids_defaults().film_exponent};
}

static bool is_plain(const fbr_reactor_input *in) {
    const fbr_kinetics *k = &in->kinetics;
    const double others[] = {k->k,
                             k->k_mass,
                             k->ea,
                             k->x_eq,
                             k->k2,
                             k->k_side,
                             in->size.conversion,

                             in->regeneration.k_decay,
                             in->production};
    bool is_unset = true;
    for (size_t i = 0; i < sizeof others / sizeof *others; i++) {
        is_unset = is_unset && !fbr_is_set(others[i]);
    }
    return is_unset && k->order == 1 && in->stages == 1 && !in->freeboard_reaction && !in->network && in->activity == 1;
}

static bool check(const fbr_roaster_input *in, fbr_diagnosis *d) {
    return fbr_reactor_check_ranges(&in->reactor, d) && FBR_MAY(d, &in->reactor.size, weight) &&
           FBR_MAY(d, in, feed_rate) && FBR_MAY(d, in, rho_b) && FBR_MAY(d, in, molar_mass_b) && FBR_MAY(d, in, b) &&
           FBR_MAY(d, in, k_g) && FBR_MAY(d, in, D_e) && FBR_MAY(d, in, k_s) && FBR_MUST(d, in, film_exponent) &&
           FBR_EITHER(d, in, rho_b, molar_mass_b) && fbr_need(d, in->feed_rate + in->b, "feed_rate b") &&
           fbr_need(d, fmax(in->k_g, fmax(in->D_e, in->k_s)), "k_g D_e k_s") &&
           (is_plain(&in->reactor) || fbr_fail(d, FBR_UNSUPPORTED,
                                               "a roaster finds its own first-order k and conversion, in one bed; for "
                                               "other kinetics use fbr reactor with a kinetics file",
                                               "k order conversion stages"));
}

typedef struct {
    fbr_reactor_input gas;
    fbr_solids_input solids;
    fbr_roaster_result *out;
} roaster;

static bool convert_gas(roaster *r, double k) {
    r->gas.kinetics.k = k;
    const bool is_solved = fbr_reactor_solve_in_range(&r->gas, &r->out->reactor) == FBR_OK;
    r->out->diagnosis = r->out->reactor.diagnosis;
    r->out->c_a = r->out->reactor.heat.c_a0 * r->out->reactor.c_mean;
    return is_solved;
}

/* The logarithm of the gas that is converted over what the converted solids have used. It rises with k. */
static double surplus_of_gas(double k, void *context) {
    roaster *r = context;
    fbr_roaster_result *out = r->out;
    if (!convert_gas(r, k)) {
        return NAN;
    }
    r->solids.c_a = out->c_a;
    return fbr_solids_solve(&r->solids, &out->solids) == FBR_OK
               ? log(out->gas_ratio * out->reactor.size.conversion / out->solids.conversion)
               : NAN;
}

/* The bed's weight, and with it the solids' stay, do not depend on k. */
static bool prepare(const fbr_roaster_input *in, roaster *r) {
    fbr_roaster_result *out = r->out;
    fbr_diagnosis *d = &out->diagnosis;
    const fbr_powder_input *powder = &in->reactor.bed.powder;
    if (!convert_gas(r, 1)) {
        return false;
    }
    out->rho_b = fbr_given_or(in->rho_b, powder->rho_s / in->molar_mass_b);
    out->feed_b = in->feed_rate * out->rho_b / powder->rho_s;
    out->gas_ratio = in->b * out->reactor.heat.feed_a / out->feed_b;
    fbr_solids_input *solids = &r->solids;
    solids->k_g = in->k_g;
    solids->D_e = in->D_e;
    solids->k_s = in->k_s;
    solids->rho_b = out->rho_b;
    solids->b = in->b;
    solids->d_p = out->reactor.bed.powder.d_p = fbr_given_or(
        out->reactor.bed.powder.d_p, powder->sieve.count > 0 ? fbr_sauter_mean(&powder->sieve) : powder->d_p);
    solids->film_exponent = in->film_exponent;
    solids->holdup.residence_time = out->reactor.size.weight / in->feed_rate;
    return fbr_need(d, out->gas_ratio, "c_a0 flow rho_b rho_s") && fbr_need(d, solids->d_p, "d_p") &&
           (out->reactor.size.weight > 0 ||
            fbr_fail(d, FBR_BAD_INPUT, "an empty bed converts nothing; give it a size above 0", "weight"));
}

/* The root for the mean size alone is cheap, and lies close to that for the whole distribution. */
static bool balance(const fbr_roaster_input *in, roaster *r) {
    const fbr_function f = {surplus_of_gas, r};
    const fbr_sizes *sizes = &in->reactor.bed.powder.sieve;
    double k = fbr_root_of_rising(f, r->out->reactor.k / r->out->reactor.damkohler, 8, sizes->count > 0 ? 1e-3 : 1e-13);
    if (sizes->count > 0 && k > 0 && isfinite(k)) {
        r->solids.sizes = *sizes;
        k = fbr_root_of_rising(f, k, 1.3, 1e-13);
    }
    if (k > 0 && isfinite(k) && fabs(surplus_of_gas(k, r)) < 1e-9) {
        return true;
    }
    return r->out->diagnosis.status == FBR_OK &&
           fbr_fail(&r->out->diagnosis, FBR_NOT_CONVERGED,
                    "no rate constant balances the gas and the solids; check the units of the feeds and coefficients",
                    "gas_ratio");
}

static void find_limit(fbr_roaster_result *out) {
    const fbr_reactor_result *gas = &out->reactor;
    const double extent = fbr_extent_of(gas->size.conversion, gas->unconverted);
    const double c_plug = fmax(gas->size.conversion / extent, gas->c_mean);
    out->share_supply = 1 - c_plug;
    out->share_bubbles = c_plug - gas->c_mean;
    out->share_particles = gas->c_mean;
    out->limited_by = out->share_supply > out->share_bubbles ? FBR_LIMITED_BY_GAS_SUPPLY : FBR_LIMITED_BY_BUBBLES;
    if (out->share_particles > fmax(out->share_supply, out->share_bubbles)) {
        out->limited_by = FBR_LIMITED_BY_PARTICLES;
    }
}

fbr_status fbr_roaster_solve(const fbr_roaster_input *in, fbr_roaster_result *out) {
    FBR_BEGIN_RESULT(out);
    fbr_reactor_begin(&out->reactor);
    fbr_diagnosis_begin(&out->solids.diagnosis);
    out->solids.contacting = FBR_CONTACTING_MIXED;
    out->limited_by = FBR_LIMITED_BY_UNKNOWN;
    roaster r = {in->reactor, fbr_solids_defaults(), out};
    r.gas.solids.feed_rate = in->feed_rate;
    if (check(in, &out->diagnosis) && prepare(in, &r) && balance(in, &r)) {
        out->reactor.bed.powder.d_p = r.solids.d_p;
        find_limit(out);
    }
    return out->diagnosis.status;
}

void fbr_roaster_find_range(const fbr_roaster_input *in, fbr_roaster_result *solved) {
    fbr_roaster_input trial = *in;
    fbr_roaster_result found;
    fbr_reactor_result *gas = &solved->reactor;
    for (size_t i = 0; solved->diagnosis.status == FBR_OK && fbr_alternative(&in->reactor, gas, i, &trial.reactor);
         i++) {
        const fbr_roaster_result *other = fbr_roaster_solve(&trial, &found) == FBR_OK ? &found : solved;
        gas->low.conversion = fmin(gas->low.conversion, fmin(gas->size.conversion, other->reactor.size.conversion));
        gas->high.conversion = fmax(gas->high.conversion, fmax(gas->size.conversion, other->reactor.size.conversion));
        solved->solids_conversion_low =
            fmin(solved->solids_conversion_low, fmin(solved->solids.conversion, other->solids.conversion));
        solved->solids_conversion_high =
            fmax(solved->solids_conversion_high, fmax(solved->solids.conversion, other->solids.conversion));
    }
}
