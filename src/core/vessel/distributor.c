#include "core/vessel/distributor.h"

#include "core/bed/bed.h"
#include "core/bed/fluidization.h"
#include "core/bed/hydrodynamics.h"
#include "core/bed/inventory.h"

static const double USUAL_DROP_RATIO = 0.3;

fbr_distributor_input fbr_distributor_defaults(void) {
    return (fbr_distributor_input){fbr_fluidization_defaults(), FBR_PLATE_DEFAULTS, FBR_UNSET};
}

/* Kunii and Levenspiel (1991), chapter 4, for an open area up to 0.1. */
fbr_orifice_span fbr_orifice_span_at(double Re_vessel) {
    static const fbr_point table[] = {{100, 0.68}, {300, 0.70}, {500, 0.68}, {1000, 0.64}, {2000, 0.61}, {3000, 0.60}};
    const size_t last = sizeof table / sizeof *table - 1;
    size_t i = 0;
    while (i < last && Re_vessel > table[i].x) {
        i++;
    }
    return (fbr_orifice_span){table[i == 0 || Re_vessel > table[i].x ? i : i - 1], table[i]};
}

static double orifice_coefficient(double Re_vessel) {
    const fbr_orifice_span s = fbr_orifice_span_at(Re_vessel);
    if (s.below.x == s.above.x) {
        return fbr_is_set(Re_vessel) ? s.below.y : FBR_UNSET;
    }
    return s.below.y + (s.above.y - s.below.y) * (Re_vessel - s.below.x) / (s.above.x - s.below.x);
}

static int drops_given(const fbr_plate *in) {
    return fbr_is_set(in->drop_ratio) + fbr_is_set(in->distributor_drop) + fbr_is_set(in->u_or);
}

bool fbr_plate_check(const fbr_plate *in, fbr_diagnosis *d) {
    return FBR_MAY(d, in, d_or) && FBR_MAY(d, in, drop_ratio) && FBR_MAY(d, in, distributor_drop) &&
           FBR_MAY(d, in, u_or) && FBR_MUST(d, in, holes) && FBR_WHOLE(d, in, holes) && FBR_MAY(d, in, c_d) &&
           FBR_MAY(d, in, orifices) && fbr_not_both(d, true, drops_given(in) > 1, "drop_ratio distributor_drop u_or");
}

bool fbr_space_orifices(const fbr_plate *in, fbr_bed_input *bed, fbr_diagnosis *d) {
    if (!fbr_is_set(in->orifices)) {
        return true;
    }
    fbr_vessel vessel;
    if (!fbr_not_both(d, true, fbr_has_spacing(&bed->bubble), "orifices orifice_density pitch") ||
        !fbr_bed_vessel_find(bed, &vessel, d)) {
        return false;
    }
    bed->bubble.orifice_density = in->orifices / vessel.area;
    return fbr_is_set(vessel.area) ||
           fbr_fail(d, FBR_MISSING_INPUT, "a count of orifices needs the vessel's diameter; give that, or the pitch",
                    "orifices");
}
/* u_or, the drop and the holes, from the two that are given. `u_plenum` is the gas's velocity under the plate. */
static void find_holes(const fbr_plate *in, double bed_drop, double u_plenum, fbr_plate_result *out) {
    const double hole_shape = in->holes * FBR_PI / 4;
    const double given_area = out->orifice_density * hole_shape * in->d_or * in->d_or;
    out->u_or = fbr_given_or(in->u_or, u_plenum / given_area);
    if (fbr_is_set(out->u_or)) {
        out->distributor_drop = out->rho_plenum / 2 * (out->u_or / out->c_d) * (out->u_or / out->c_d);
    } else {
        out->drop_ratio = fbr_is_set(in->distributor_drop) ? FBR_UNSET : fbr_given_or(in->drop_ratio, USUAL_DROP_RATIO);
        out->distributor_drop = fbr_given_or(in->distributor_drop, out->drop_ratio * bed_drop);
        out->u_or = out->c_d * sqrt(2 * out->distributor_drop / out->rho_plenum);
    }
    out->drop_ratio = fbr_given_or(out->drop_ratio, out->distributor_drop / bed_drop);
    out->open_area = u_plenum / out->u_or;
    out->d_or = fbr_given_or(in->d_or, sqrt(out->open_area / (out->orifice_density * hole_shape)));
    out->orifice_density = fbr_given_or(out->orifice_density, out->open_area / (hole_shape * in->d_or * in->d_or));
}

/* Merry (1975), m, for upward jets. Unset where the formula gives none. */
static double jet_length(const fbr_plate_setting *at, const fbr_plate_result *p) {
    const double length = 5.2 * p->d_or *
                          pow(p->rho_plenum * p->d_or / (at->in->powder.rho_s * at->bed->powder.d_p), 0.3) *
                          (1.3 * pow(p->u_or * p->u_or / (at->in->g * p->d_or), 0.2) - 1);
    return length > 0 ? length : FBR_UNSET;
}

static bool has_plate_inputs(const fbr_plate *in, const fbr_plate_setting *at, const fbr_plate_result *out,
                             fbr_diagnosis *d) {
    const bool is_built = fbr_is_set(in->d_or + out->orifice_density);
    const bool needs_bed = !is_built && !fbr_is_set(in->distributor_drop) && !fbr_is_set(in->u_or);
    return (!is_built || drops_given(in) == 0 ||
            fbr_fail(d, FBR_CONFLICT, "the holes' size and spacing fix the drop; leave out one of the three",
                     "d_or orifices orifice_density drop_ratio distributor_drop u_or")) &&
           fbr_need(d, fbr_given_or(in->d_or, out->orifice_density), "d_or orifice_density") &&
           fbr_need(d, at->bed->vessel.u_0, "u_0") && fbr_need(d, out->rho_plenum, "rho_g temperature") &&
           fbr_need(d, out->c_d, "c_d") && (!needs_bed || fbr_need(d, at->bed_drop, "bed_drop")) &&
           (at->bed_drop != 0 ||
            fbr_fail(d, FBR_UNREACHABLE, "an empty bed has no drop to size a plate for; give it some solids",
                     "bed_drop"));
}

/* The least drop in a large vessel is PSRI's. */
static void warn_of_plate(const fbr_plate_setting *at, const fbr_plate_result *p, fbr_diagnosis *d) {
    const bool is_low_ratio = fbr_branch_if(d, p->drop_ratio < 0.2 * (1 - FBR_ROUNDING), FBR_BRANCH_LOW_DROP_RATIO);
    const bool is_low_for_size = at->bed->vessel.d_t >= 1 && p->distributor_drop < 2500 * (1 - FBR_ROUNDING);
    fbr_warn_if(d, is_low_ratio || is_low_for_size, FBR_WARN_LOW_DROP);
    fbr_warn_if(d, p->u_or > 90 * (1 + FBR_ROUNDING), FBR_WARN_FAST_JETS);
    fbr_warn_if(d, p->jet_length > at->height / 2, FBR_WARN_LONG_JETS);
    fbr_warn_if_outside(d, FBR_RANGE_ORIFICE, "open_area", p->open_area, 0, 0.1);
    fbr_warn_if_outside(d, FBR_RANGE_ORIFICE, "orifices", p->orifices, 1, INFINITY);
    /* A fixed bed does not weigh on the gas, so its weight is no measure for the plate. */
    fbr_warn_if_outside(d, FBR_RANGE_FLUIDIZED, "u_0/u_mf", at->bed->vessel.u_0 / at->bed->powder.u_mf, 1, INFINITY);
}
bool fbr_plate_find(const fbr_plate *in, const fbr_plate_setting *at, fbr_plate_result *out, fbr_diagnosis *d) {
    const fbr_bubble_input *spacing = &at->in->bubble;
    const fbr_vessel *vessel = &at->bed->vessel;
    const double rho_g = at->bed->gas.rho_g;
    memset(out, 0xff, sizeof *out);
    out->rho_plenum = fbr_is_set(at->t_feed) ? rho_g * at->in->gas.temperature / at->t_feed : rho_g;
    out->rho_plenum *= 1 + at->rise / at->in->gas.pressure;
    out->Re_vessel = rho_g * vessel->u_0 * vessel->d_t / at->bed->gas.mu;
    out->c_d = fbr_given_or(in->c_d, orifice_coefficient(out->Re_vessel));
    out->orifice_density = fbr_orifice_density(spacing->orifice_density, spacing->pitch, spacing->layout);
    if (!has_plate_inputs(in, at, out, d)) {
        return false;
    }
    find_holes(in, at->bed_drop, vessel->u_0 * rho_g / out->rho_plenum, out);
    out->pitch =
        fbr_given_or(spacing->pitch, sqrt(fbr_orifice_density(FBR_UNSET, 1, spacing->layout) / out->orifice_density));
    out->orifices = fbr_given_or(in->orifices, out->orifice_density * vessel->area);
    out->jet_length = jet_length(at, out);
    warn_of_plate(at, out, d);
    const double optional[] = {out->Re_vessel, out->drop_ratio, out->orifices, out->jet_length};
    return (out->open_area < 1 ||
            fbr_fail(d, FBR_UNREACHABLE,
                     "the holes would cover the whole plate; raise the drop, or use fewer or smaller holes",
                     "open_area u_or u_0")) &&
           FBR_FINITE(d, out->distributor_drop + out->u_or + out->d_or + out->orifice_density + out->pitch, optional);
}

/* Only a given height makes the bed's weight depend on its bubbles. */
static bool find_bed(const fbr_fluidization_input *in, fbr_fluidization_result *out, fbr_diagnosis *d) {
    if (fbr_is_set(in->size.height) && !fbr_is_set(in->bed_drop)) {
        const fbr_status status = fbr_fluidization_solve(in, out);
        *d = out->diagnosis;
        return status == FBR_OK;
    }
    if (!fbr_bed_find_setting(&in->bed, FBR_UMF_DEFAULT, &out->bed, d)) {
        return false;
    }
    out->solids = fbr_solids_of(in->size, fbr_packing_of(&in->bed, &out->bed, in->eps_m));
    out->bed_drop = fbr_given_or(in->bed_drop, out->solids * fbr_specific_weight(&in->bed, &out->bed));
    return true;
}

/* For the jets alone: expanded if the bubbles can be found, else at rest. */
static double bed_height(const fbr_fluidization_input *in, const fbr_fluidization_result *found) {
    fbr_fluidization_result whole;
    const bool is_solved = fbr_fluidization_solve_essentials(in, &whole) == FBR_OK;
    return is_solved ? fbr_given_or(whole.size.height, whole.size.height_mf)
                     : found->solids / (1 - found->bed.powder.eps_mf);
}
fbr_status fbr_distributor_solve(const fbr_distributor_input *in, fbr_distributor_result *out) {
    FBR_BEGIN_RESULT(out);
    fbr_fluidization_begin(&out->bed);
    fbr_diagnosis *d = &out->diagnosis;
    fbr_fluidization_input bed = in->bed;
    if (fbr_fluidization_check(&in->bed, d) && fbr_inventory_check(&in->bed.size, d) &&
        fbr_vessel_check(&in->bed.bed.vessel, d) && fbr_plate_check(&in->plate, d) && FBR_MAY(d, in, t_feed) &&
        fbr_space_orifices(&in->plate, &bed.bed, d) && find_bed(&bed, &out->bed, d)) {
        const fbr_plate_setting at = {
            &bed.bed, &out->bed.bed, out->bed.bed_drop, in->t_feed, bed_height(&bed, &out->bed), 0};
        (void)fbr_plate_find(&in->plate, &at, &out->plate, d);
    }
    return d->status;
}
