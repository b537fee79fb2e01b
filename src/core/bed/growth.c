#include "core/bed/hydrodynamics.h"

#include "core/bed/formulas.h"
#include "numeric/calculus.h"
#include "numeric/decay.h"

/* d_b0, m (Kunii and Levenspiel 1991, chapter 5). Bubbles that would touch are like those of a porous plate. */
static double first_bubble(double x, double orifice_density, double g, fbr_diagnosis *d) {
    const double separate = 1.30 * pow(x / orifice_density, 0.4) / pow(g, 0.2);
    const bool has_room = separate <= 1 / sqrt(orifice_density);
    return fbr_branch_if(d, has_room, FBR_BRANCH_SEPARATE_ORIFICES) ? separate : 2.78 * x * x / g;
}

/* Geldart's rule: a bubble splits once it is faster than the fall of particles 2.7 times the mean size. The floor is
 * the largest bubble in Kunii and Levenspiel's commercial beds of fine catalyst, and the limit between tubes is that of
 * their Examples 13.1 and 17.1. None of the three is checked against a measurement. */
static void find_largest_bubble(const fbr_bed_input *in, fbr_bed_properties *bed, fbr_diagnosis *d) {
    fbr_bubble_properties *b = &bed->bubble;
    b->d_b_max = in->bubble.d_b_max;
    if (fbr_is_set(b->d_b_max)) {
        return;
    }
    if (fbr_is_set(bed->powder.Ar)) {
        b->u_t_coarse = fbr_terminal_velocity(&in->powder, &bed->gas, &bed->powder, 2.7 * bed->powder.d_p);
        const double splitting = 2 * b->u_t_coarse * b->u_t_coarse / in->g;
        b->d_b_max = fbr_branch_if(d, splitting <= 0.08, FBR_BRANCH_LEAST_D_B_MAX) ? 0.08 : splitting;
    }
    const double between_tubes = 1.25 * in->bubble.d_te;
    if (fbr_branch_if(d, fbr_is_set(between_tubes) && !(b->d_b_max <= between_tubes), FBR_BRANCH_HELD_BY_TUBES)) {
        b->d_b_max = between_tubes;
    }
}

/* Geldart's rule is trusted only for small bubbles. */
static bool is_stopped_by_sure_limit(const fbr_bubble_properties *b, const fbr_diagnosis *d) {
    const bool is_geldarts = fbr_is_set(b->u_t_coarse) && !fbr_took(d, FBR_BRANCH_HELD_BY_TUBES);
    return fbr_took(d, FBR_BRANCH_GROWTH_STOPPED) && !(is_geldarts && b->d_b_max > 0.2);
}

typedef struct {
    double x, g, area; /* u_0 - u_mf, gravity and the section */
    bool has_own_first_bubble;
    fbr_diagnosis *d;
} growth_start;

/* Mori and Wen (1975), in cm and s. */
static void prepare_mori_wen(const growth_start *at, fbr_bubble_properties *b) {
    b->d_b0 = isnan(b->orifice_density) && at->has_own_first_bubble
                  ? 0.376 * at->x * at->x
                  : first_bubble(at->x, b->orifice_density, at->g, at->d);
    b->d_bm = 0.652 * pow(1e6 * at->area * at->x, 0.4) / 100;
}

static double mori_wen(const fbr_bed_properties *bed, double z) {
    const double grown = fbr_one_less_exp(0.3 * z / bed->vessel.d_t);
    return bed->bubble.d_b0 * (1 - grown) + bed->bubble.d_bm * grown;
}

/* Werther (1978), in cm and s. */
static void prepare_werther(const growth_start *at, fbr_bubble_properties *b) {
    b->growth_scale = 0.853 * cbrt(1 + 0.272 * 100 * at->x) / 100;
    b->d_b0 = isnan(b->orifice_density) ? FBR_UNSET : first_bubble(at->x, b->orifice_density, at->g, at->d);
    const double shift = (pow(b->d_b0 / b->growth_scale, 1 / 1.21) - 1) / 6.84;
    b->z_origin = fbr_branch_if(at->d, shift <= 0, FBR_BRANCH_CURVE_NOT_SHIFTED) ? 0 : shift;
}

static double werther(const fbr_bed_properties *bed, double z) {
    return bed->bubble.growth_scale * pow(1 + 6.84 * (z + fbr_given_or(bed->bubble.z_origin, 0)), 1.21);
}

/* Darton and others (1977). */
static void prepare_darton(const growth_start *at, fbr_bubble_properties *b) {
    b->growth_scale = 0.54 * pow(at->x, 0.4) / pow(at->g, 0.2);
    b->z_origin = 4 / sqrt(b->orifice_density);
}

static double darton(const fbr_bed_properties *bed, double z) {
    return bed->bubble.growth_scale * pow(z + fbr_given_or(bed->bubble.z_origin, 0), 0.8);
}

#define AS_ROW(constant, word, authors, name, ...) {prepare_##name, name, __VA_ARGS__},
static const struct {
    void (*prepare)(const growth_start *at, fbr_bubble_properties *b);
    double (*size)(const fbr_bed_properties *bed, double z);
    int correlation;
    double d_t_low, d_t_high, u_mf_low, u_mf_high, d_p_low, d_p_high, x_low, x_high;
} correlations[] = {FBR_GROWTH_ROWS(AS_ROW)};

void fbr_growth_prepare(const fbr_bed_input *in, bool has_own_first_bubble, fbr_bed_properties *bed, fbr_diagnosis *d) {
    const growth_start at = {bed->vessel.u_0 - bed->powder.u_mf, in->g, bed->vessel.area, has_own_first_bubble, d};
    bed->bubble.orifice_density = fbr_orifice_density(in->bubble.orifice_density, in->bubble.pitch, in->bubble.layout);
    find_largest_bubble(in, bed, d);
    correlations[in->bubble.growth - 1].prepare(&at, &bed->bubble);
}

double fbr_grown_size(const fbr_bed_properties *bed, double z) {
    return correlations[bed->bubble.growth - 1].size(bed, z);
}

typedef struct {
    const fbr_bed_properties *bed;
    double size;
} least_bubble;

static double size_over_least(double z, void *context) {
    const least_bubble *l = context;
    return fbr_grown_size(l->bed, z) / l->size - 1;
}

/* The balances have no meaning for a bubble of no size. So the first is 1 mm across, or as large as it must be to
 * outrun the gas. */
double fbr_lowest_bubble(const fbr_bed_properties *bed, double g) {
    least_bubble least = {bed, fmax(1e-3, pow(bed->bubble.u_f / fbr_u_br(1, g), 2))};
    return fbr_grown_size(bed, 0) == 0 ? fbr_root_of_rising((fbr_function){size_over_least, &least}, 0.01, 4, 0) : 0;
}

void fbr_growth_warn_if_outside(const fbr_bed_properties *bed, fbr_diagnosis *d) {
    const size_t i = bed->bubble.growth - 1;
    const fbr_correlation own = (fbr_correlation)correlations[i].correlation;
    const double u_mf = bed->powder.u_mf;
    fbr_warn_if_outside(d, FBR_RANGE_GROWTH, "d_b, m", bed->bubble.d_b, 0, 2);
    if (!fbr_is_set(bed->bubble.d_b) || is_stopped_by_sure_limit(&bed->bubble, d)) {
        return;
    }
    fbr_warn_if_outside(d, own, "d_t, m", bed->vessel.d_t, correlations[i].d_t_low, correlations[i].d_t_high);
    fbr_warn_if_outside(d, own, "u_mf, m/s", u_mf, correlations[i].u_mf_low, correlations[i].u_mf_high);
    fbr_warn_if_outside(d, own, "d_p, m", bed->powder.d_p, correlations[i].d_p_low, correlations[i].d_p_high);
    fbr_warn_if_outside(d, own, "u_0 - u_mf, m/s", bed->vessel.u_0 - u_mf, correlations[i].x_low,
                        correlations[i].x_high);
}
