#include "core/bed/bed.h"

#include "core/properties/particle.h"
#include "core/properties/regime.h"

fbr_bed_input fbr_bed_defaults(void) {
    return (fbr_bed_input){.g = FBR_STANDARD_GRAVITY,
                           .gas = fbr_gas_defaults(),
                           .powder = fbr_powder_defaults(),
                           .vessel = FBR_VESSEL_UNSET,
                           .shell = {FBR_UNSET, FBR_UNSET, FBR_USUAL_TUBE},
                           .bubble = {.d_b = FBR_UNSET,
                                      .orifice_density = FBR_UNSET,
                                      .alpha = 0.33,
                                      .d_te = FBR_UNSET,
                                      .u_b = FBR_UNSET,
                                      .delta = FBR_UNSET,
                                      .u_br = FBR_UNSET,
                                      .d_b_max = FBR_UNSET,
                                      .pitch = FBR_UNSET}};
}

double fbr_bubble_rise_velocity(double d_b, double g) {
    return fbr_u_br(d_b, g);
}

double fbr_bubble_cloud_exchange(double d_b, double u_mf, double diffusivity, double g) {
    return fbr_K_bc(d_b, u_mf, diffusivity, g);
}

static bool check_bubble(const fbr_bubble_input *in, fbr_diagnosis *d) {
    return FBR_MAY(d, in, d_b) && FBR_CHOICE(d, in, growth, FBR_GROWTH_LIST) && FBR_MAY(d, in, orifice_density) &&
           FBR_MUST(d, in, alpha) && FBR_CHOICE(d, in, ub_method, FBR_UB_METHOD_LIST) && FBR_MAY(d, in, d_te) &&
           FBR_CHOICE(d, in, delta_form, FBR_DELTA_FORM_LIST) && FBR_MAY(d, in, u_b) && FBR_MAY(d, in, delta) &&
           FBR_MAY(d, in, u_br) && FBR_MAY(d, in, d_b_max) && FBR_MAY(d, in, pitch) &&
           FBR_CHOICE(d, in, layout, FBR_LAYOUT_LIST) && FBR_EITHER(d, in, orifice_density, pitch);
}

/* A program that fills its input by position leaves the shell at 0, which is none. */
static bool check_shell(const fbr_vessel_shell *in, fbr_diagnosis *d) {
    return (in->d_shell == 0 && in->d_tube == 0) ||
           (FBR_MAY(d, in, d_shell) && FBR_MAY(d, in, tube_count) && FBR_MUST(d, in, d_tube));
}

bool fbr_bed_check(const fbr_bed_input *in, fbr_diagnosis *d) {
    return FBR_MUST(d, in, g) && fbr_gas_check(&in->gas, d) && fbr_powder_check(&in->powder, d) &&
           fbr_vessel_check(&in->vessel, d) && check_shell(&in->shell, d) && check_bubble(&in->bubble, d);
}

static bool uses_large_bed_velocity(const fbr_bubble_input *in) {
    return in->ub_method != FBR_UB_DAVIDSON && !fbr_is_set(in->u_b);
}

static bool has_bubble_inputs(const fbr_bubble_input *in, const fbr_bed_properties *bed,
                              const fbr_bed_conventions *usual, fbr_diagnosis *d) {
    const bool is_lenient = usual->is_lenient;
    const bool grows = in->growth != FBR_GROWTH_NONE;
    const bool needs_d_t = in->growth == FBR_GROWTH_MORI_WEN || (in->wall_effect && !fbr_is_set(in->u_br)) ||
                           (uses_large_bed_velocity(in) && !fbr_is_set(in->d_te));
    return ((is_lenient && !grows) || (fbr_need(d, bed->vessel.u_0, "u_0") && fbr_need(d, bed->powder.u_mf, "u_mf"))) &&
           (is_lenient || fbr_need(d, bed->powder.eps_mf, "eps_mf")) &&
           (grows ? fbr_not_both(d, true, fbr_is_set(in->d_b), "d_b growth")
                  : is_lenient || usual->d_b > 0 || fbr_need(d, in->d_b, "d_b")) &&
           (!needs_d_t || fbr_need(d, bed->vessel.d_t, "d_t"));
}

bool fbr_bed_find_setting(const fbr_bed_input *in, fbr_umf_method usual, fbr_bed_properties *bed, fbr_diagnosis *d) {
    return fbr_gas_find(&in->gas, &bed->gas, d) &&
           fbr_powder_find(&in->powder, &bed->gas, in->g, usual, &bed->powder, d) &&
           fbr_bed_vessel_find(in, &bed->vessel, d);
}

bool fbr_bed_prepare_bubbles(const fbr_bed_input *in, const fbr_bed_conventions *usual, fbr_bed_properties *bed,
                             fbr_diagnosis *d) {
    const fbr_powder_properties *powder = &bed->powder;
    if (!has_bubble_inputs(&in->bubble, bed, usual, d)) {
        return false;
    }
    if (bed->vessel.u_0 <= powder->u_mf) {
        return fbr_fail_unfluidized(d);
    }
    bed->bubble.growth = in->bubble.growth;
    bed->bubble.d_b = fbr_given_or(in->bubble.d_b, usual->d_b > 0 ? usual->d_b : FBR_UNSET);
    bed->bubble.u_f = powder->u_mf / powder->eps_mf;
    bed->bubble.delta_form = in->bubble.delta_form == FBR_DELTA_DEFAULT ? usual->delta_form : in->bubble.delta_form;
    if (in->bubble.growth != FBR_GROWTH_NONE) {
        fbr_growth_prepare(in, usual->has_own_first_bubble, bed, d);
    }
    if (uses_large_bed_velocity(&in->bubble)) {
        const fbr_geldart group = in->bubble.ub_method == FBR_UB_GELDART_A ? FBR_GELDART_A : FBR_GELDART_B;

        fbr_warn_unless_group(d, FBR_RANGE_LARGE_BED, powder->geldart, group);
        fbr_warn_if_outside(d, FBR_RANGE_LARGE_BED, "d_te, m", fbr_given_or(in->bubble.d_te, bed->vessel.d_t), 0, 1);
    }
    return true;
}

/* u_b, m/s. The large-bed fits are Kunii and Levenspiel's (1991) to Werther's data, for d_te up to 1 m. */
static double swarm_velocity(const fbr_bubble_input *in, const fbr_bed_properties *bed) {
    const double x = bed->vessel.u_0 - bed->powder.u_mf;
    const double d_b = bed->bubble.d_b;
    if (in->ub_method == FBR_UB_DAVIDSON) {
        return x + bed->bubble.u_br;
    }
    const double d_te = fbr_given_or(in->d_te, bed->vessel.d_t);
    return bed->bubble.u_br + (in->ub_method == FBR_UB_GELDART_A ? 1.55 * (x + 14.1 * (d_b + 0.005)) * pow(d_te, 0.32)
                                                                 : 1.6 * (x + 1.13 * sqrt(d_b)) * pow(d_te, 1.35));
}

/* u_br by Wallis (1969), from 0.125 to 0.6 d_t. From there it goes in a straight line to a slug's, at 0.7 d_t. */
static double slowed_by_wall(double d_b, double d_t, double g, fbr_diagnosis *d) {
    const double size = fmin(d_b, 0.6 * d_t);
    const double slug = (d_b / d_t - 0.6) / 0.1; /* how far it has become one */
    const double slowed = fbr_u_br(size, g) * 1.2 * exp(-1.49 * size / d_t);
    (void)fbr_branch_if(d, slug > 0, FBR_BRANCH_WIDE_BUBBLE);
    (void)fbr_branch_if(d, slug >= 1, FBR_BRANCH_SLUG_SPEED);
    if (!fbr_branch_if(d, d_b > 0.125 * d_t, FBR_BRANCH_SLOWED_BY_WALL)) {
        return fbr_u_br(d_b, g);
    }
    return slowed + fmin(fmax(slug, 0), 1) * (fbr_lone_slug_velocity(d_t, g) - slowed);
}

bool fbr_bed_bubbles(const fbr_bed_input *in, double z, bool needs_cloud, fbr_bed_properties *bed, fbr_diagnosis *d) {
    fbr_bubble_properties *b = &bed->bubble;

    if (in->bubble.growth != FBR_GROWTH_NONE) {
        b->z_bubble = z;
        const double grown = fbr_grown_size(bed, z);
        b->d_b = fbr_branch_if(d, grown >= b->d_b_max, FBR_BRANCH_GROWTH_STOPPED) ? b->d_b_max : grown;
        b->d_b_growth = fbr_is_set(b->d_b_max) ? grown : FBR_UNSET;
    }
    b->u_br = fbr_given_or(in->bubble.u_br, fbr_u_br(b->d_b, in->g));
    if (in->bubble.wall_effect && !fbr_is_set(in->bubble.u_br)) {
        b->u_br = slowed_by_wall(b->d_b, bed->vessel.d_t, in->g, d);
    }
    if (needs_cloud && b->u_br <= b->u_f) {
        return fbr_fail(d, FBR_NO_EMULSION,
                        "the bubbles are no faster than the gas around them, so they have no clouds", "u_br u_f");
    }
    b->u_b = fbr_is_set(in->bubble.u_b) ? in->bubble.u_b : swarm_velocity(&in->bubble, bed);
    b->delta = fbr_given_or(in->bubble.delta,
                            fbr_delta(b->delta_form, bed->vessel.u_0, bed->powder.u_mf, b->u_b, in->bubble.alpha));
    if (b->delta <= 0 || b->delta >= 1) {
        return fbr_fail(d, FBR_BUBBLE_FRACTION, "the bubble fraction is not between 0 and 1", "delta u_0 u_b d_b");
    }
    b->f_total = (1 - bed->powder.eps_mf) * (1 - b->delta);
    b->eps_f = 1 - b->f_total;
    return true;
}

typedef struct {
    const fbr_bed_input *in;
    double solids;
    bool needs_cloud;
    fbr_bed_properties *bed;
    fbr_diagnosis *d;
} filling;

static double height_for_solids(double height, void *context) {
    const filling *f = context;
    return fbr_bed_bubbles(f->in, height / 2, f->needs_cloud, f->bed, f->d) ? f->solids / f->bed->bubble.f_total : NAN;
}

bool fbr_bed_bubbles_for_solids(const fbr_bed_input *in, double solids, bool needs_cloud, fbr_bed_properties *bed,
                                fbr_diagnosis *d) {
    filling f = {in, solids, needs_cloud, bed, d};
    const double at_rest = solids / (1 - bed->powder.eps_mf);
    if (in->bubble.growth == FBR_GROWTH_NONE || solids == 0) {
        return fbr_bed_bubbles(in, 0, needs_cloud, bed, d);
    }
    const fbr_height_search search = {{height_for_solids, &f}, at_rest, fmin(fmax(1e9 * at_rest, 1e3), 1e100), 1e-14};
    const double height = fbr_least_height(&search, d);
    return fbr_is_set(height) && fbr_bed_bubbles(in, height / 2, needs_cloud, bed, d);
}

void fbr_warn_of_regime(const fbr_bed_properties *bed, double u, fbr_diagnosis *d) {
    fbr_warn_if(d, u > bed->powder.u_t, FBR_WARN_CARRYOVER);
    fbr_warn_if(d, u > bed->powder.u_c, FBR_WARN_TURBULENT);
}

bool fbr_bed_finish(const fbr_bed_properties *bed, fbr_diagnosis *d) {
    const fbr_bubble_properties *b = &bed->bubble;
    if (b->growth != FBR_GROWTH_NONE) {
        fbr_growth_warn_if_outside(bed, d);
    }
    fbr_warn_if(d, b->d_b > 0.6 * bed->vessel.d_t, FBR_WARN_SLUGGING);
    (void)fbr_branch_if(d, fbr_is_fine(&bed->powder), FBR_BRANCH_FINE_POWDER);
    fbr_warn_of_regime(bed, bed->vessel.u_0, d);
    const double optional[] = {b->u_f, b->u_br, b->u_b, b->d_b0, b->d_b_growth, b->d_b_max};
    return FBR_FINITE(d, 0, optional);
}

void fbr_warn_unless_fluidized(const fbr_bed_properties *bed, fbr_diagnosis *d) {
    const double u_0 = bed->vessel.u_0;
    fbr_warn_if_outside(d, FBR_RANGE_FLUIDIZED, "u_0/u_mf", u_0 / bed->powder.u_mf, 1, INFINITY);
    fbr_warn_if_outside(d, FBR_RANGE_FLUIDIZED, "u_0/u_se", u_0 / fbr_u_se(&bed->gas, &bed->powder), 0, 1);
}

fbr_book_row fbr_book_row_of(fbr_book book) {
#define AS_BOOK(constant, word, ...) {__VA_ARGS__},
    static const fbr_book_row books[] = {FBR_BOOK_LIST(AS_BOOK)};
    return books[book];
}

fbr_bed_conventions fbr_book_conventions(fbr_book book, fbr_delta_form usual, double d_b, bool is_lenient) {
    const fbr_delta_form form = fbr_book_row_of(book).delta_form;
    return (fbr_bed_conventions){.delta_form = form == FBR_DELTA_DEFAULT ? usual : form,
                                 .umf_method = fbr_book_umf(book),
                                 .has_own_first_bubble = book == FBR_BOOK_FOGLER,
                                 .is_lenient = is_lenient,
                                 .d_b = d_b};
}
