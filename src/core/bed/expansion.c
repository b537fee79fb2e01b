#include "core/bed/hydrodynamics.h"

#include "numeric/calculus.h"

double fbr_expansion_index(double Ar) {
    const double Y = 0.043 * pow(Ar, 0.57);
    return (4.8 + 2.4 * Y) / (1 + Y);
}

static bool wash_out(fbr_diagnosis *d) {
    return fbr_fail(d, FBR_WASHED_OUT, "the fluid carries the bed away; lower the velocity, or use larger particles",
                    "u_0 u_t");
}

/* Their curve comes from loose beds, and alone can leave a bed at rest at 1.5 u_mf. So below a voidage of 0.7 the bed
 * is at least as open as on a straight line, in ln eps_f against ln u_0, from minimum fluidization to the curve. */
bool fbr_expand_by_richardson_zaki(const fbr_bed_properties *bed, double n, double *eps_f, double *u_loose,
                                   fbr_diagnosis *d) {
    const double loose = 0.7;
    const fbr_powder_properties *p = &bed->powder;
    const double u_0 = bed->vessel.u_0;
    const double on_curve = pow(u_0 / p->u_t, 1 / n);
    const double u_end = p->u_t * pow(loose, n);
    const double on_line = p->eps_mf * pow(loose / p->eps_mf, log(u_0 / p->u_mf) / log(u_end / p->u_mf));
    if (fbr_branch_if(d, u_0 < u_end && p->eps_mf < loose && on_line > on_curve, FBR_BRANCH_EARLY_EXPANSION)) {
        *eps_f = on_line;
        *u_loose = u_end;
        return true;
    }
    const bool is_packed = fbr_branch_if(d, on_curve <= p->eps_mf, FBR_BRANCH_NOT_EXPANDED);
    *eps_f = is_packed || isnan(p->eps_mf) ? p->eps_mf : on_curve;
    return !(u_0 >= p->u_t || *eps_f >= 1) || wash_out(d);
}

/* Ergun's two terms over Ar, without their powers of the voidage. */
typedef struct {
    double inertial, viscous;
} ergun_load;

static double excess_weight(double eps, void *context) {
    const ergun_load *load = context;
    return eps * eps * eps - load->inertial - load->viscous * (1 - eps);
}

bool fbr_expand_by_ergun(const fbr_bed_properties *bed, double sphericity, double *eps_f, fbr_diagnosis *d) {
    const double Re = bed->gas.rho_g * bed->vessel.u_0 * bed->powder.d_p / bed->gas.mu;
    ergun_load load = {1.75 * Re * Re / (sphericity * bed->powder.Ar),
                       150 * Re / (sphericity * sphericity * bed->powder.Ar)};
    const fbr_function f = {excess_weight, &load};
    const fbr_point packed = fbr_sample(f, bed->powder.eps_mf);
    *eps_f = isnan(packed.y) ? FBR_UNSET : packed.x;
    (void)fbr_branch_if(d, packed.y >= 0, FBR_BRANCH_NOT_EXPANDED);
    if (packed.y < 0) {
        *eps_f = load.inertial < 1 ? fbr_root_between(f, packed, fbr_sample(f, 1), 0).x : 1;
    }
    return !(*eps_f >= 1) || wash_out(d);
}

void fbr_warn_unless_slugs_form(double g, const fbr_bed_properties *bed, double solids, fbr_diagnosis *d) {
    const double d_t = bed->vessel.d_t;
    fbr_warn_if_outside(d, FBR_RANGE_SLUG, "(u_0 - u_mf)/sqrt(g d_t)",
                        (bed->vessel.u_0 - bed->powder.u_mf) / sqrt(g * d_t), 0.07, INFINITY);
    fbr_warn_if_outside(d, FBR_RANGE_SLUG, "height_mf/d_t", solids / (1 - bed->powder.eps_mf) / d_t, 2, INFINITY);
    if (fbr_is_fine(&bed->powder)) {
        fbr_note_outlier(d, FBR_RANGE_SLUG, "the powder is fine", FBR_UNSET);
    }
}
