#include "fbr/packed.h"

#include "core/bed/hydrodynamics.h"
#include "core/properties/particle.h"

fbr_packed_input fbr_packed_defaults(void) {
    return (fbr_packed_input){.g = FBR_STANDARD_GRAVITY,
                              .gas = fbr_gas_defaults(),
                              .vessel = FBR_VESSEL_UNSET,
                              .d_p = FBR_UNSET,
                              .sphericity = 1,
                              .rho_s = FBR_UNSET,
                              .eps = FBR_UNSET,
                              .height = FBR_UNSET,
                              .pressure_drop = FBR_UNSET,
                              .blower_efficiency = 1,
                              .kappa = 1.4,
                              .inlet_pressure = FBR_UNSET,
                              .rho_bulk = FBR_UNSET};
}

static bool check(const fbr_packed_input *in, fbr_diagnosis *d) {
    return FBR_MUST(d, in, g) && fbr_gas_check(&in->gas, d) && fbr_vessel_check(&in->vessel, d) &&
           FBR_MAY(d, in, d_p) && FBR_MUST(d, in, sphericity) && FBR_MAY(d, in, rho_s) && FBR_MAY(d, in, eps) &&
           FBR_MAY(d, in, height) && FBR_MAY(d, in, pressure_drop) && FBR_MUST(d, in, blower_efficiency) &&
           FBR_MUST(d, in, kappa) && FBR_MAY(d, in, rho_bulk) && FBR_EITHER(d, in, eps, rho_bulk) &&
           FBR_MAY(d, in, inlet_pressure);
}

static void find_ergun_drops(const fbr_packed_input *in, fbr_packed_result *out) {
    const double u_0 = out->vessel.u_0;
    const fbr_ergun terms = fbr_ergun_terms(out->eps, in->sphericity);
    out->viscous_drop = terms.viscous * out->gas.mu * u_0 * in->height / (out->d_p * out->d_p);
    out->inertial_drop = terms.inertial * out->gas.rho_g * u_0 * u_0 * in->height / out->d_p;
    out->d_h = 2.0 / 3 * in->sphericity * out->d_p * out->eps / (1 - out->eps);
    out->Re_p = out->gas.rho_g * u_0 * out->d_p / out->gas.mu;
    if (out->Re_p < 10) {
        out->law = FBR_LAW_KOZENY_CARMAN;
    } else if (fbr_is_set(out->Re_p)) {
        out->law = out->Re_p > 1000 ? FBR_LAW_BURKE_PLUMMER : FBR_LAW_ERGUN;
    }
}

/* A compressible gas is ideal and isothermal in the bed. */
static bool find_drop(const fbr_packed_input *in, fbr_packed_result *out) {
    const bool is_from_inlet = fbr_is_set(in->inlet_pressure);
    const double ergun = out->viscous_drop + out->inertial_drop;
    const double growth =
        is_from_inlet ? -2 * ergun / in->inlet_pressure : (in->compressible ? 2 * ergun / in->gas.pressure : 0);
    const double drop = fbr_given_or(in->pressure_drop, 2 * ergun / (1 + sqrt(1 + growth)));
    if (is_from_inlet && !(drop < in->inlet_pressure)) {
        return fbr_fail(
            &out->diagnosis, FBR_UNREACHABLE,
            "the inlet pressure cannot drive this flow through the bed; raise it, or lower the flow or the height",
            "inlet_pressure u_0 height");
    }
    out->pressure_drop = drop;
    out->pressure = is_from_inlet ? in->inlet_pressure - drop : in->gas.pressure;
    out->inlet_pressure = is_from_inlet || !in->compressible ? in->inlet_pressure : out->pressure + drop;
    out->lifting_drop = in->height * (1 - out->eps) * (in->rho_s - out->gas.rho_g) * in->g;
    fbr_warn_if(&out->diagnosis,
                !fbr_is_set(out->inlet_pressure) && out->gas.rho_g < FBR_DENSEST_GAS && drop > out->pressure / 10,
                FBR_WARN_COMPRESSIBLE);
    fbr_warn_if(&out->diagnosis, drop > out->lifting_drop * (1 + 1e-12), FBR_WARN_FLUIDIZED);
    return true;
}

static void find_power(const fbr_packed_input *in, fbr_packed_result *out) {
    const double stated = fbr_given_or(in->inlet_pressure, out->pressure); /* where the flow holds */
    const double work = fbr_is_set(out->inlet_pressure)
                            ? stated * fbr_compression_work(out->pressure_drop / out->pressure, in->kappa)
                            : out->pressure_drop;
    out->power = out->vessel.flow * work / in->blower_efficiency;
}

fbr_status fbr_packed_solve(const fbr_packed_input *in, fbr_packed_result *out) {
    FBR_BEGIN_RESULT(out);
    out->law = FBR_LAW_UNKNOWN;
    fbr_diagnosis *d = &out->diagnosis;
    fbr_gas_input gas = in->gas;
    gas.pressure = fbr_given_or(in->inlet_pressure, gas.pressure);
    if (!check(in, d) || !fbr_gas_find(&gas, &out->gas, d) || !fbr_vessel_find(&in->vessel, &out->vessel, d) ||
        !fbr_mean_size(in->d_p, &in->sieve, &out->d_p, d) || !fbr_solid_sinks(in->rho_s, out->gas.rho_g, d) ||
        !fbr_bulk_voidage(in->rho_bulk, in->rho_s, &out->eps, d)) {
        return d->status;
    }
    out->eps = fbr_given_or(in->eps, out->eps);
    find_ergun_drops(in, out);
    if (fbr_need(d, fbr_given_or(in->pressure_drop, out->Re_p + out->eps + in->height),
                 "u_0 d_p eps height rho_g mu") &&
        find_drop(in, out)) {
        find_power(in, out);
        const double optional[] = {out->viscous_drop, out->inertial_drop, out->Re_p, out->power};
        (void)FBR_FINITE(d, out->pressure_drop, optional);
    }
    return d->status;
}
