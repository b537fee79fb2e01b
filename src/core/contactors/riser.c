/* A riser's inputs, and Kunii and Levenspiel's two zones of its solids. */
#include "core/contactors/riser.h"

#include "core/bed/bed.h"
#include "core/bed/inventory.h"
#include "numeric/calculus.h"
#include "numeric/special.h"

fbr_riser_input fbr_riser_defaults(void) {
    return (fbr_riser_input){.bed = fbr_bed_defaults(),
                             .vessel_height = FBR_UNSET,
                             .f_dense = FBR_UNSET,
                             .f_star = 0.01,
                             .decay = 3,
                             .size = {FBR_UNSET, FBR_UNSET, FBR_UNSET},
                             .k = FBR_UNSET,
                             .core = 0.7,
                             .K_cw = 10,
                             .efficiency = FBR_UNSET,
                             .k_mass = FBR_UNSET,
                             .circulation = FBR_UNSET,
                             .slip = FBR_UNSET,
                             .reaction = fbr_reactor_defaults()};
}

static bool check_reaction(const fbr_riser_input *in, fbr_diagnosis *d) {
    const fbr_reactor_input reactor = fbr_riser_reactor(in, FBR_UNSET);
    if (fbr_is_set(in->f_dense) && (in->adiabatic || (reactor.network && reactor.network->uses_age))) {
        return fbr_fail(
            d, FBR_UNSUPPORTED,
            "adiabatic, and a rate that names age, need solids in plug flow; drop f_dense, for the riser by its slip",
            "f_dense");
    }
    return fbr_kinetics_check_rules(&reactor, d);
}

static bool check(const fbr_riser_input *in, fbr_diagnosis *d) {
    const fbr_riser_size *size = &in->size;
    const int sizes = fbr_is_set(size->solids_flux) + fbr_is_set(size->weight) + fbr_is_set(size->height_mf) +
                      fbr_is_set(in->circulation);
    return fbr_bed_check(&in->bed, d) && FBR_MAY(d, in, vessel_height) && FBR_MAY(d, in, f_dense) &&
           FBR_MUST(d, in, f_star) && FBR_MUST(d, in, decay) && FBR_MAY(d, size, solids_flux) &&
           FBR_MAY(d, size, weight) && FBR_MAY(d, size, height_mf) && FBR_MAY(d, in, k) && FBR_MAY(d, in, k_mass) &&
           FBR_EITHER(d, in, k, k_mass) && FBR_MUST(d, in, core) && FBR_MUST(d, in, K_cw) &&
           FBR_MAY(d, in, efficiency) && FBR_MAY(d, in, circulation) && FBR_MAY(d, in, slip) &&
           fbr_reactor_check_ranges(&in->reaction, d) && check_reaction(in, d) &&
           fbr_need(d, in->vessel_height, "vessel_height") &&
           fbr_not_both(d, true, sizes > 1, "solids_flux circulation weight height_mf") &&
           (sizes > 0 || fbr_need(d, FBR_UNSET, "solids_flux circulation weight height_mf")) &&
           (!(in->f_dense <= in->f_star) ||
            fbr_fail(d, FBR_BAD_INPUT,
                     "the dense zone must hold more solids than the gas alone carries; raise f_dense or lower f_star",
                     "f_dense f_star"));
}

fbr_lean_zone fbr_riser_zone(const fbr_riser_input *in, const fbr_bed_properties *bed, double f_bottom) {
    return (fbr_lean_zone){f_bottom, fmin(in->f_star, f_bottom), in->decay / bed->vessel.u_0};
}

static double solids_at(const fbr_riser_input *in, fbr_lean_zone zone, double height_lean) {
    return zone.f_dense * (in->vessel_height - height_lean) + fbr_lean_solids(zone, height_lean);
}

static fbr_riser_size size_at(const fbr_riser_input *in, const fbr_bed_properties *bed, fbr_lean_zone zone,
                              double height_lean) {
    const fbr_inventory held = fbr_inventory_of((fbr_inventory)FBR_INVENTORY_UNSET, solids_at(in, zone, height_lean),
                                                fbr_packing_of(&in->bed, bed, FBR_UNSET));
    return (fbr_riser_size){in->bed.powder.rho_s * bed->vessel.u_0 * fbr_lean_fraction(zone, height_lean), held.weight,
                            held.height_mf};
}

/* m3 per m2; unset for a given flux. */
static double given_solids(const fbr_riser_input *in, const fbr_bed_properties *bed) {
    return fbr_solids_of((fbr_inventory){in->size.weight, in->size.height_mf, FBR_UNSET, FBR_UNSET},
                         fbr_packing_of(&in->bed, bed, FBR_UNSET));
}

/* Of a lean zone that fills the vessel. The part of f above f_star falls by a known factor on average, or at the exit.
 */
static double bottom_fraction(const fbr_riser_input *in, const fbr_bed_properties *bed) {
    const double fall = in->decay / bed->vessel.u_0 * in->vessel_height;
    const bool has_flux = fbr_is_set(in->size.solids_flux);
    const double f = has_flux ? in->size.solids_flux / (in->bed.powder.rho_s * bed->vessel.u_0)
                              : given_solids(in, bed) / in->vessel_height;
    if (f <= in->f_star) {
        return f;
    }
    return in->f_star + (f - in->f_star) / (has_flux ? exp(-fall) : fbr_mean_decay(fall));
}

typedef struct {
    double fall, lacking; /* 1/m; and the solids short of a dense vessel, over f_dense - f_star, in m */
} thinning;

/* What a lean zone lacks starts as the square of its height, so the roots are compared. */
static double excess_thinning(double height_lean, void *context) {
    const thinning *t = context;
    return sqrt(height_lean * fmax(1 - fbr_mean_decay(t->fall * height_lean), 0)) - sqrt(t->lacking);
}

/* For a size within its range, to rounding. */
static double lean_height(const fbr_riser_input *in, const fbr_bed_properties *bed) {
    const fbr_lean_zone zone = fbr_riser_zone(in, bed, in->f_dense);
    const double span = in->f_dense - in->f_star;
    if (fbr_is_set(in->size.solids_flux)) {
        const double f_exit = in->size.solids_flux / (in->bed.powder.rho_s * bed->vessel.u_0);
        return fmax(0, fmin(in->vessel_height, log(span / (f_exit - in->f_star)) / zone.fall));
    }
    thinning t = {zone.fall, fmax(in->f_dense * in->vessel_height - given_solids(in, bed), 0) / span};
    const fbr_function f = {excess_thinning, &t};
    const fbr_point top = fbr_sample(f, in->vessel_height);
    if (t.lacking == 0 || top.y <= 0) {
        return t.lacking == 0 ? 0 : in->vessel_height;
    }
    return fbr_root_between(f, fbr_sample(f, 0), top, 0).x;
}

static bool fits(double size, double high, const char *names, fbr_diagnosis *d) {
    return !fbr_is_set(size) ||
           (fbr_need(d, high, "u_0 rho_s eps_mf d_t") &&
            (!fbr_beyond(size, 0, high) ||
             fbr_fail(
                 d, FBR_UNREACHABLE,
                 "that is more than a vessel full of dense zone has; give at most the high value, or raise f_dense",
                 names)));
}

static bool find_zones(const fbr_riser_input *in, fbr_riser_result *out) {
    fbr_diagnosis *d = &out->diagnosis;
    const fbr_bed_properties *bed = &out->bed;
    const fbr_riser_size *size = &in->size;
    out->low = size_at(in, bed, fbr_riser_zone(in, bed, in->f_dense), in->vessel_height);
    out->high = size_at(in, bed, fbr_riser_zone(in, bed, in->f_dense), 0);
    if (!fits(size->solids_flux, out->high.solids_flux, "solids_flux solids_flux_high", d) ||
        !fits(size->weight, out->high.weight, "weight weight_high", d) ||
        !fits(size->height_mf, out->high.height_mf, "height_mf height_mf_high", d)) {
        return false;
    }
    const bool is_lean = fbr_beyond(size->solids_flux, out->low.solids_flux, INFINITY) ||
                         fbr_beyond(size->weight, out->low.weight, INFINITY) ||
                         fbr_beyond(size->height_mf, out->low.height_mf, INFINITY);
    fbr_warn_if(d, fbr_branch_if(d, is_lean, FBR_BRANCH_NO_DENSE_ZONE), FBR_WARN_NO_DENSE_ZONE);
    out->f_bottom = is_lean ? bottom_fraction(in, bed) : in->f_dense;
    (void)fbr_branch_if(d, out->f_bottom <= in->f_star, FBR_BRANCH_EVEN_RISER);
    out->height_lean = is_lean ? in->vessel_height : lean_height(in, bed);
    out->height_dense = in->vessel_height - out->height_lean;
    return true;
}

static bool solve_in_zones(const fbr_riser_input *given, fbr_riser_result *out) {
    fbr_diagnosis *d = &out->diagnosis;
    const fbr_bed_properties *bed = &out->bed;
    fbr_riser_input own = *given;
    const fbr_riser_input *in = &own;
    const fbr_riser_size *size = &in->size;
    own.size.solids_flux = fbr_given_or(size->solids_flux, in->circulation / bed->vessel.area);
    if ((fbr_is_set(in->circulation) && !fbr_need(d, size->solids_flux, "d_t")) || !find_zones(in, out)) {
        return false;
    }
    const fbr_lean_zone zone = fbr_riser_zone(in, bed, out->f_bottom);
    const fbr_riser_size found = size_at(in, bed, zone, out->height_lean);
    if (fabs(found.weight / size->weight - 1) > 1e-6 || fabs(found.height_mf / size->height_mf - 1) > 1e-6) {
        return fbr_fail(d, FBR_OVERFLOW, "the dense zone is lost in the rounding of so tall a vessel; check the units",
                        "vessel_height");
    }
    out->size =
        (fbr_riser_size){fbr_given_or(size->solids_flux, found.solids_flux), fbr_given_or(size->weight, found.weight),
                         fbr_given_or(size->height_mf, found.height_mf)};
    out->f_exit = fbr_lean_fraction(zone, out->height_lean);
    out->circulation = out->size.solids_flux * bed->vessel.area;
    out->solids_lean = fbr_lean_solids(zone, out->height_lean);
    out->solids = solids_at(in, zone, out->height_lean);
    own.slip = FBR_UNSET;
    out->weight_by_slip = in->bed.powder.rho_s * bed->vessel.area * in->vessel_height *
                          fbr_slip_fraction(in, bed, out->size.solids_flux, bed->vessel.u_0);
    fbr_warn_if_outside(d, FBR_RANGE_RISER, "u_0 over the larger",
                        bed->vessel.u_0 / fmax(bed->powder.u_c, bed->powder.u_t), 1, INFINITY);
    fbr_warn_if_outside(d, FBR_RANGE_NO_SLIP, "u_t/u_0", bed->powder.u_t / bed->vessel.u_0, 0, 0.5);
    return fbr_riser_react(in, out);
}

static bool solve(const fbr_riser_input *in, fbr_riser_result *out) {
    fbr_diagnosis *d = &out->diagnosis;
    const fbr_bed_properties *bed = &out->bed;
    fbr_bed_input setting = in->bed;
    setting.gas.reactant = NULL; /* nothing diffuses here */
    if (!check(in, d) || !fbr_bed_find_setting(&setting, FBR_UMF_DEFAULT, &out->bed, d) ||
        !fbr_need(d, bed->vessel.u_0, "u_0") ||
        !(fbr_is_set(in->f_dense) ? solve_in_zones(in, out) : fbr_solve_by_slip(in, out))) {
        return false;
    }
    out->pressure_drop = out->solids * fbr_specific_weight(&in->bed, bed);
    fbr_warn_if_liquid(&bed->gas, d);
    const double optional[] = {out->high.weight, out->high.solids_flux, out->high.height_mf, out->size.weight,
                               out->circulation, out->pressure_drop,    out->damkohler};
    return FBR_FINITE(d, out->solids, optional);
}

fbr_status fbr_riser_solve(const fbr_riser_input *in, fbr_riser_result *out) {
    FBR_BEGIN_RESULT(out);
    fbr_bed_begin(&out->bed);
    fbr_reactor_begin(&out->reaction);
    (void)solve(in, out);
    return out->diagnosis.status;
}
