/* A riser as one zone of plug flow, whose solids lag behind the gas. It leaves out the denser foot where they speed up.
 */
#include "core/contactors/riser.h"

#include "core/bed/inventory.h"
#include "core/properties/regime.h"

/* Patience and others (1992), from memory of the literature. */
double fbr_slip_at(const fbr_riser_input *in, const fbr_bed_properties *bed, double u) {
    const double froude_velocity = sqrt(in->bed.g * bed->vessel.d_t);
    return fbr_is_set(in->slip) ? in->slip
                                : 1 + 5.6 * froude_velocity / u + 0.47 * pow(bed->powder.u_t / froude_velocity, 0.41);
}

double fbr_slip_fraction(const fbr_riser_input *in, const fbr_bed_properties *bed, double flux, double u) {
    return 1 / (1 + in->bed.powder.rho_s * u / (flux * fbr_slip_at(in, bed, u)));
}

static bool run_at_flux(const fbr_riser_input *in, double flux, fbr_riser_result *out) {
    out->size.solids_flux = flux;
    out->circulation = fbr_given_or(in->circulation, flux * out->bed.vessel.area);
    out->f_bottom = out->f_exit = fbr_slip_fraction(in, &out->bed, flux, out->bed.vessel.u_0);
    out->solids = out->f_bottom * in->vessel_height;
    return fbr_riser_react(in, out);
}

typedef struct {
    const fbr_riser_input *in;
    fbr_riser_result *out;
    double solids;
    fbr_diagnosis start;
} flux_search;

static double flux_needed(double flux, void *context) {
    const flux_search *s = context;
    s->out->diagnosis = s->start;
    return run_at_flux(s->in, flux, s->out) ? flux * s->solids / s->out->solids : NAN;
}

/* The flux of a gas that does not change is the answer, or the first guess at it. */
static bool hold_solids(const fbr_riser_input *in, double solids, fbr_riser_result *out) {
    const double f = solids / in->vessel_height;
    fbr_diagnosis *d = &out->diagnosis;
    const double flux = in->bed.powder.rho_s * out->bed.vessel.u_0 / out->slip * f / (1 - f);
    flux_search s = {in, out, solids, *d};
    if (!fbr_need(d, solids, "rho_s d_t eps_mf")) {
        return false;
    }
    if (f >= 1) {
        return fbr_fail(d, FBR_UNREACHABLE,
                        "these solids would more than fill the riser; check their weight and its size",
                        "weight height_mf vessel_height");
    }
    if (fbr_riser_has_closed_form(in)) {
        return run_at_flux(in, flux, out);
    }
    return isfinite(fbr_fixed_point((fbr_function){flux_needed, &s}, flux, 1e6 * flux, 1e-8)) ||
           (d->status == FBR_OK &&
            fbr_fail(d, FBR_NOT_CONVERGED, "no flux holds this weight; give the flux", "weight"));
}

bool fbr_solve_by_slip(const fbr_riser_input *in, fbr_riser_result *out) {
    fbr_diagnosis *d = &out->diagnosis;
    const fbr_bed_properties *bed = &out->bed;
    const double u_0 = bed->vessel.u_0;
    const fbr_packing packing = fbr_packing_of(&in->bed, bed, FBR_UNSET);
    const fbr_inventory given = {in->size.weight, in->size.height_mf, FBR_UNSET, FBR_UNSET};
    const bool has_flux = !fbr_is_set(given.weight) && !fbr_is_set(given.height_mf);
    const double flux = fbr_given_or(in->size.solids_flux, in->circulation / bed->vessel.area);
    out->slip = fbr_slip_at(in, bed, u_0);
    if (!fbr_need(d, out->slip + in->bed.powder.rho_s, "d_t u_t rho_s") ||
        !(has_flux ? fbr_need(d, flux, "d_t") && run_at_flux(in, flux, out)
                   : hold_solids(in, fbr_solids_of(given, packing), out))) {
        return false;
    }
    const fbr_inventory held = fbr_inventory_of(given, out->solids, packing);
    out->size.weight = held.weight;
    out->size.height_mf = held.height_mf;
    out->residence_time = in->bed.powder.rho_s * out->solids / out->size.solids_flux;
    fbr_warn_if_outside(d, FBR_RANGE_SLIP, "f", fmax(out->f_bottom, out->f_exit), 0, 0.1);
    fbr_warn_if_outside(d, FBR_RANGE_SLIP, "u/u_se",
                        fmin(fbr_given_or(out->reaction.u_bottom, u_0), out->reaction.network.u_exit) /
                            fbr_u_se(&bed->gas, &bed->powder),
                        1, INFINITY);
    return fbr_finite(d, out->slip + out->residence_time, NULL, 0);
}
