#include "core/bed/fluidization.h"

#include "core/bed/bed.h"
#include "core/bed/hydrodynamics.h"
#include "core/bed/inventory.h"
#include "core/properties/particle.h"
#include "core/properties/powder.h"
#include "core/properties/regime.h"
#include "numeric/calculus.h"

fbr_fluidization_input fbr_fluidization_defaults(void) {
    return (fbr_fluidization_input){.bed = fbr_bed_defaults(),
                                    .size = FBR_INVENTORY_UNSET,
                                    .eps_m = FBR_UNSET,
                                    .fines = FBR_UNSET,
                                    .z = FBR_UNSET,
                                    .bed_drop = FBR_UNSET,
                                    .expansion_index = FBR_UNSET};
}

static bool has_flow(const fbr_fluidization_input *in) {
    return fbr_is_set(in->bed.vessel.u_0) || fbr_is_set(in->bed.vessel.flow);
}

/* A height beside another size, with no flow, gives the flow. */
static bool asks_for_flow(const fbr_fluidization_input *in) {
    const fbr_inventory *size = &in->size;
    return !has_flow(in) && fbr_is_set(size->height) &&
           (fbr_is_set(size->weight) || fbr_is_set(size->height_mf) || fbr_is_set(size->height_settled));
}

bool fbr_fluidization_check(const fbr_fluidization_input *in, fbr_diagnosis *d) {
    fbr_bed_input still = in->bed;
    still.vessel.u_0 = still.vessel.flow = FBR_UNSET;
    fbr_inventory size = in->size;
    if (fbr_is_set(size.weight) && !fbr_is_set(still.powder.eps_mf) && !fbr_is_set(still.powder.rho_bulk)) {
        size.height_mf = FBR_UNSET;
    }
    size.height = asks_for_flow(in) ? FBR_UNSET : size.height;
    return FBR_CHOICE(d, in, book, FBR_BOOK_LIST) && FBR_MAY(d, &in->size, height) && fbr_bed_check(&still, d) &&
           FBR_MAY_AS(d, &in->bed.vessel, u_0, bed_flow) && FBR_MAY_AS(d, &in->bed.vessel, flow, bed_flow) &&
           fbr_inventory_check(&size, d) && FBR_MAY(d, &in->size, height_mf) && FBR_MAY(d, in, eps_m) &&
           FBR_MAY(d, in, fines) && FBR_CHOICE(d, in, expansion, FBR_EXPANSION_LIST) && FBR_MAY(d, in, z) &&
           FBR_MAY(d, in, bed_drop) && FBR_MAY(d, in, expansion_index);
}

double fbr_measured_voidage(const fbr_fluidization_input *in) {
    fbr_diagnosis ignored;
    fbr_vessel vessel;
    (void)fbr_bed_vessel_find(&in->bed, &vessel, &ignored);
    return 1 - in->size.weight / (in->bed.powder.rho_s * vessel.area * in->size.height_mf);
}

static bool take_voidage(fbr_fluidization_input *in, fbr_diagnosis *d) {
    if (!fbr_is_set(in->size.weight + in->size.height_mf)) {
        return true;
    }
    in->bed.powder.eps_mf = fbr_measured_voidage(in);
    return fbr_need(d, in->bed.powder.eps_mf, "rho_s d_t") &&
           (!fbr_is_outside(in->bed.powder.eps_mf, FBR_VALID(eps_mf)) ||
            fbr_fail(d, FBR_BAD_INPUT,
                     "no voidage between 0 and 1 gives this weight such a height; check their units and the diameter",
                     "weight height_mf rho_s"));
}

static void describe_bubbles(const fbr_bed_input *in, fbr_book_row book, fbr_fluidization_result *out) {
    const fbr_bed_properties *bed = &out->bed;
    const fbr_bubble_properties *b = &bed->bubble;
    const double D = bed->gas.diffusivity;
    out->K_bc = fbr_K_bc(b->d_b, bed->powder.u_mf, D, in->g);
    out->K_ce =
        fbr_K_ce(book.kce_constant, bed->powder.eps_mf, D, book.kce_velocity == FBR_KCE_UB ? b->u_b : b->u_br, b->d_b);
    out->K_be = fbr_K_be(out->K_bc, out->K_ce);
    out->cloud_thickness = b->u_br > b->u_f ? b->d_b / 2 * fbr_cloud_reach(b->u_br, b->u_f) : FBR_UNSET;
    /* Stewart and Davidson (1967); Baeyens and Geldart (1974), in m. */
    out->u_slug = bed->vessel.u_0 - bed->powder.u_mf + fbr_lone_slug_velocity(bed->vessel.d_t, in->g);
    out->z_slug = 1.343 * pow(bed->vessel.d_t, 0.175);
}

static bool expand_by_bubbles(const fbr_fluidization_input *in, fbr_fluidization_result *out) {
    fbr_diagnosis *d = &out->diagnosis;
    fbr_bed_input bed = in->bed;
    if (bed.bubble.growth == FBR_GROWTH_NONE && !fbr_is_set(bed.bubble.d_b) && fbr_is_set(out->bed.vessel.d_t)) {
        bed.bubble.growth = FBR_GROWTH_MORI_WEN;
    }
    const fbr_bed_conventions usual = fbr_book_conventions(in->book, FBR_DELTA_EXCESS, 0, true);
    const double z = fbr_given_or(in->z, in->size.height / 2);
    const bool is_placed = fbr_is_set(z) || !fbr_is_set(out->solids + out->bed.powder.eps_mf);
    if (!fbr_bed_prepare_bubbles(&bed, &usual, &out->bed, d) ||
        !(is_placed ? fbr_bed_bubbles(&bed, z, false, &out->bed, d)
                    : fbr_bed_bubbles_for_solids(&bed, out->solids, false, &out->bed, d))) {
        return false;
    }
    describe_bubbles(&bed, fbr_book_row_of(in->book), out);
    return fbr_bed_finish(&out->bed, d);
}

static bool expand(const fbr_fluidization_input *in, fbr_fluidization_result *out) {
    fbr_diagnosis *d = &out->diagnosis;
    const fbr_bed_properties *bed = &out->bed;
    fbr_bubble_properties *b = &out->bed.bubble;

    const bool is_liquid = bed->gas.rho_g >= FBR_LIGHTEST_LIQUID;
    out->expansion = in->expansion != FBR_EXPANSION_DEFAULT
                         ? in->expansion
                         : (is_liquid ? FBR_EXPANSION_RICHARDSON_ZAKI : FBR_EXPANSION_BUBBLING);
    if (out->expansion == FBR_EXPANSION_RICHARDSON_ZAKI) {
        out->expansion_index = fbr_given_or(in->expansion_index, fbr_expansion_index(bed->powder.Ar));
    }
    if (fbr_branch_if(d, !has_flow(in) || bed->vessel.u_0 <= bed->powder.u_mf, FBR_BRANCH_AT_REST)) {
        b->eps_f = bed->powder.eps_mf;
    } else if (!fbr_is_set(bed->vessel.u_0 + bed->powder.u_mf)) {
        return true;
    } else if (out->expansion == FBR_EXPANSION_BUBBLING) {
        return expand_by_bubbles(in, out);
    } else if (out->expansion == FBR_EXPANSION_SLUG) {
        out->u_slug = fbr_place_slugs(&in->bed, &out->bed);
        fbr_warn_unless_slugs_form(in->bed.g, bed, fbr_given_or(out->solids, in->size.height * b->f_total), d);
    } else if (!(out->expansion == FBR_EXPANSION_ERGUN
                     ? fbr_expand_by_ergun(bed, in->bed.powder.sphericity, &b->eps_f, d)
                     : fbr_expand_by_richardson_zaki(bed, out->expansion_index, &b->eps_f, &out->u_loose, d))) {
        return false;
    }
    b->f_total = 1 - b->eps_f;
    fbr_warn_if(d, bed->vessel.u_0 > bed->powder.u_t, FBR_WARN_CARRYOVER);
    return true;
}

/* A fixed bed follows Ergun's curve, scaled to carry the bed's weight at u_mf. */
static void find_drop(const fbr_fluidization_input *in, fbr_fluidization_result *out) {
    const fbr_bed_properties *bed = &out->bed;
    const double u_0 = bed->vessel.u_0;
    const double u_mf = bed->powder.u_mf;
    out->bed_drop = fbr_given_or(in->bed_drop, out->solids * fbr_specific_weight(&in->bed, bed));
    if (!has_flow(in) || u_0 >= u_mf) {
        out->pressure_drop = out->bed_drop;
    } else if (fbr_branch_if(&out->diagnosis, u_0 < u_mf, FBR_BRANCH_FIXED_BED)) {
        out->inertia = 1.75 * bed->gas.rho_g * in->bed.powder.sphericity * bed->powder.d_p /
                       (150 * bed->gas.mu * (1 - bed->powder.eps_mf));
        const double c = fbr_given_or(out->inertia, 0);
        out->pressure_drop = out->bed_drop * u_0 / u_mf * ((1 + c * u_0) / (1 + c * u_mf));
    }
}

static bool solve(const fbr_fluidization_input *in, fbr_fluidization_result *out) {
    fbr_diagnosis *d = &out->diagnosis;
    const fbr_bed_properties *bed = &out->bed;
    if (!fbr_bed_find_setting(&in->bed, fbr_book_umf(in->book), &out->bed, d)) {
        return false;
    }
    const fbr_particle_input particle = {in->bed.g, in->bed.gas, in->bed.powder, bed->vessel.u_0, in->fines, in->book};
    const fbr_packing packing = fbr_packing_of(&in->bed, bed, in->eps_m);
    const fbr_inventory *size = &in->size;
    const bool has_size = fbr_is_set(size->weight) || fbr_is_set(size->height_mf) || fbr_is_set(size->height_settled) ||
                          fbr_is_set(size->height);
    out->regime = fbr_regime_find(&particle, &bed->gas, &bed->powder, &out->bounds, d);
    out->solids = has_size ? fbr_solids_of(*size, packing) : in->bed_drop / fbr_specific_weight(&in->bed, bed);
    if (!expand(in, out)) {
        return false;
    }
    out->solids = fbr_is_set(size->height) ? size->height * bed->bubble.f_total : out->solids;
    out->size = fbr_inventory_of(*size, out->solids, packing);
    out->size.height = fbr_given_or(size->height, fbr_took(d, FBR_BRANCH_AT_REST) ? out->size.height_mf
                                                                                  : out->solids / bed->bubble.f_total);
    out->flow_mf = bed->powder.u_mf * bed->vessel.area;
    out->mass_flow = bed->gas.rho_g * bed->vessel.flow;
    out->velocity_ratio = bed->vessel.u_0 / bed->powder.u_mf;
    find_drop(in, out);
    const double optional[] = {bed->vessel.area,   out->solids,  out->size.weight,      out->size.height,
                               out->bed_drop,      out->inertia, out->K_bc + out->K_ce, out->bounds.u_mf_high,
                               out->bounds.u_star, out->flow_mf, out->velocity_ratio};
    return fbr_need(d, fbr_given_or(bed->powder.u_mf, out->bed_drop), "u_mf") && FBR_FINITE(d, 0, optional);
}

void fbr_fluidization_begin(fbr_fluidization_result *out) {
    FBR_BEGIN_RESULT(out);
    fbr_bed_begin(&out->bed);
    out->regime = FBR_REGIME_UNKNOWN;
    out->expansion = FBR_EXPANSION_DEFAULT;
}

typedef struct {
    fbr_fluidization_input *in;
    fbr_fluidization_result *out;
    double u_mf, height;
} expansion_search;

/* At u_0 = u_mf (1 + excess). A bed that is blown out is too tall. */
static double excess_height(double excess, void *context) {
    const expansion_search *s = context;
    s->in->bed.vessel.u_0 = s->u_mf * (1 + excess);
    fbr_fluidization_begin(s->out);
    return solve(s->in, s->out) ? s->out->size.height / s->height - 1 : 1e3;
}

static bool solve_for_flow(fbr_fluidization_input *in, fbr_fluidization_result *out) {
    fbr_diagnosis *d = &out->diagnosis;
    expansion_search s = {in, out, FBR_UNSET, in->size.height};
    in->size.height = FBR_UNSET;
    if (!solve(in, out) || !fbr_need(d, out->bed.powder.u_mf + out->size.height_mf, "u_mf eps_mf height_mf")) {
        return false;
    }
    if (s.height < out->size.height_mf) {
        return fbr_fail(d, FBR_UNREACHABLE,
                        "no flow makes a bed lower than it is at minimum fluidization; check the two sizes",
                        "height height_mf");
    }
    s.u_mf = out->bed.powder.u_mf;
    const double excess =
        s.height == out->size.height_mf ? 0 : fbr_root_of_rising((fbr_function){excess_height, &s}, 1, 2, 1e-14);
    if (isnan(excess)) {
        return fbr_need(d, FBR_UNSET, "d_b d_t");
    }
    return fabs(excess_height(fmin(excess, 1e9), &s)) < 1e-7 ||
           fbr_fail(d, FBR_UNREACHABLE, "no flow expands the bed so far; give a lower height", "height height_mf");
}

fbr_status fbr_fluidization_solve_essentials(const fbr_fluidization_input *in, fbr_fluidization_result *out) {
    fbr_fluidization_begin(out);
    fbr_fluidization_input whole = *in;
    (void)(fbr_fluidization_check(in, &out->diagnosis) && take_voidage(&whole, &out->diagnosis) &&
           (asks_for_flow(in) ? solve_for_flow(&whole, out) : solve(&whole, out)));
    return out->diagnosis.status;
}

fbr_status fbr_fluidization_solve(const fbr_fluidization_input *in, fbr_fluidization_result *out) {
    if (fbr_fluidization_solve_essentials(in, out) == FBR_OK) {
        out->spread = fbr_spread_of(&in->bed.powder.sieve);
    }
    return out->diagnosis.status;
}
