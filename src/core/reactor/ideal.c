#include "core/reactor/reactor.h"

#include "core/bed/hydrodynamics.h"
#include "core/common/check.h"
#include "core/models/model.h"
#include "core/properties/gas.h"
#include "numeric/calculus.h"
#include "numeric/decay.h"
#include "numeric/special.h"

#include <math.h>

double fbr_plug_conversion(double damkohler, double order) {
    if (order == 1) {
        return fbr_one_less_exp(damkohler);
    }
    const double growth = (order - 1) * damkohler;
    return growth <= -1 ? 1 : -expm1(-log1p(growth) / (order - 1));
}

typedef struct {
    double damkohler, order;
} mixed_reactor;

static double mixed_balance(double conversion, void *context) {
    const mixed_reactor *m = context;
    return conversion - m->damkohler * pow(1 - conversion, m->order);
}

double fbr_mixed_conversion(double damkohler, double order) {
    if (order == 1) {
        return damkohler / (1 + damkohler);
    }
    const double most = fmin(damkohler, 1);
    if (order == 0 || !(damkohler > 0)) {
        return isnan(damkohler) ? damkohler : most;
    }
    mixed_reactor m = {damkohler, order};
    const fbr_function balance = {mixed_balance, &m};
    return fbr_root_between(balance, fbr_sample(balance, 0), fbr_sample(balance, most), 0).x;
}

/* Pinning the viscosity and the diffusivity keeps their ranges from being warned of. */
bool fbr_find_ideal_feed(const fbr_reactor_input *in, fbr_reactor_result *out) {
    fbr_diagnosis *d = &out->diagnosis;
    fbr_gas_input gas = in->bed.gas;
    gas.mu = gas.diffusivity = 1;
    if (!fbr_gas_find(&gas, &out->bed.gas, d) || !fbr_bed_vessel_find(&in->bed, &out->bed.vessel, d)) {
        return false;
    }
    out->bed.gas.mu = in->bed.gas.mu;
    out->bed.gas.diffusivity = in->bed.gas.diffusivity;
    fbr_feed_find(in, &out->bed, &out->heat, d);
    return fbr_need(d, out->bed.vessel.flow, "flow");
}

/* Infinite if no reactor converts that much. */
static double damkohler_for(fbr_mixing mixing, double conversion, double order) {
    if (mixing == FBR_IN_MIXED_FLOW) {
        return conversion / pow(1 - conversion, order);
    }
    return order == 1 ? -log1p(-conversion) : expm1((1 - order) * log1p(-conversion)) / (order - 1);
}

/* Of R, from the Damkohler numbers of making it and of using it up. */
static double yield_of(fbr_mixing mixing, double damkohler, double making, double using) {
    if (mixing == FBR_IN_MIXED_FLOW) {
        return making / ((1 + damkohler) * (1 + using));
    }
    return making * fbr_mean_decay(fabs(using - damkohler)) * exp(-fmin(using, damkohler));
}

static double unconverted_in(fbr_mixing mixing, double damkohler, double order, double conversion) {
    if (mixing == FBR_IN_MIXED_FLOW) {
        return order > 0 && conversion > 0.5 ? pow(conversion / damkohler, 1 / order) : 1 - conversion;
    }
    return order == 1 ? exp(-damkohler) : exp(log1p(fmax((order - 1) * damkohler, -1)) / (1 - order));
}

/* per_mass: the Damkohler number of 1 kg. */
static bool size_ideal(const fbr_reactor_input *in, double per_mass, fbr_reactor_result *out) {
    const double order = in->kinetics.order;
    const double x_eq = fbr_given_or(in->kinetics.x_eq, 1);
    out->size = in->size;
    if (fbr_is_set(in->size.conversion)) {
        out->damkohler = damkohler_for(fbr_model_of(in->model)->mixing, in->size.conversion / x_eq, order);
        out->size.weight = out->damkohler == 0 ? 0 : out->damkohler / per_mass;
        out->unconverted = 1 - in->size.conversion;
        return (in->size.conversion <= x_eq && isfinite(out->size.weight)) ||
               fbr_fail(&out->diagnosis, FBR_UNREACHABLE, "no amount of catalyst gives this conversion",
                        "conversion x_eq k");
    }
    out->damkohler = per_mass * in->size.weight;
    const bool is_mixed = fbr_model_of(in->model)->mixing == FBR_IN_MIXED_FLOW;
    const double part =
        is_mixed ? fbr_mixed_conversion(out->damkohler, order) : fbr_plug_conversion(out->damkohler, order);
    (void)fbr_branch_if(&out->diagnosis, (1 - order) * out->damkohler >= 1, FBR_BRANCH_PLUG_RUNS_DRY);
    out->size.conversion = x_eq * part;
    out->unconverted = 1 - x_eq + x_eq * unconverted_in(fbr_model_of(in->model)->mixing, out->damkohler, order, part);
    return fbr_finite(&out->diagnosis, out->damkohler, NULL, 0);
}

bool fbr_solve_ideal(const fbr_reactor_input *in, fbr_reactor_result *out) {
    const fbr_kinetics *kinetics = &in->kinetics;
    fbr_diagnosis *d = &out->diagnosis;
    /* For a rate per mass the density cancels. */
    const bool is_per_mass = fbr_is_set(kinetics->k_mass) && !fbr_has_products(kinetics);
    const double rho_s = fbr_given_or(in->bed.powder.rho_s, is_per_mass ? 1 : FBR_UNSET);
    if (!fbr_find_rate_constant(in, rho_s, out) || !fbr_need(d, rho_s, "rho_s") || !fbr_find_ideal_feed(in, out) ||
        (kinetics->order != 1 && !fbr_need(d, out->heat.c_a0, "c_a0"))) {
        return false;
    }
    const double per_mass = 1 / (rho_s * out->bed.vessel.flow);
    const double k = fbr_k_in_bed(out) * pow(out->heat.c_a0, kinetics->order - 1);
    if (!fbr_is_set(in->bed.powder.rho_s)) {
        out->k = out->k_bed = FBR_UNSET;
    }
    if (!size_ideal(in, per_mass * (k + fbr_activity(out) * fbr_given_or(kinetics->k_side, 0)), out)) {
        return false;
    }
    if (kinetics->order == 1 && out->damkohler > 0) {
        out->c_mean = 1 - fbr_given_or(kinetics->x_eq, 1) + out->size.conversion / out->damkohler;
    }
    if (fbr_has_products(kinetics)) {
        const double time = per_mass * out->size.weight;
        out->yield = yield_of(fbr_model_of(in->model)->mixing, out->damkohler, k * time,
                              fbr_activity(out) * fbr_given_or(kinetics->k2, 0) * time);
        out->selectivity = out->size.conversion > 0 ? out->yield / out->size.conversion : FBR_UNSET;
    }
    return fbr_heat_find(in, fbr_heat_of_one_reaction(in, out), out);
}
