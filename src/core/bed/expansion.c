#include "core/bed/expansion.h"

#include "numeric/roots.h"

double fbr_expansion_index(double Ar) {
    const double Y = 0.043 * pow(Ar, 0.57);
    return (4.8 + 2.4 * Y) / (1 + Y);
}

static bool wash_out(fbr_diagnosis *d) {
    return fbr_fail(d, FBR_WASHED_OUT, "the fluid carries the bed away; lower the velocity, or use larger particles",
                    "u_0 u_t");
}

bool fbr_expand_by_richardson_zaki(const fbr_bed_properties *bed, double n, double *eps_f, fbr_diagnosis *d) {
    const double loose = pow(bed->vessel.u_0 / bed->powder.u_t, 1 / n);
    const bool is_packed = fbr_branch_if(d, loose <= bed->powder.eps_mf, FBR_BRANCH_NOT_EXPANDED);
    *eps_f = is_packed || isnan(bed->powder.eps_mf) ? bed->powder.eps_mf : loose;
    return !(bed->vessel.u_0 >= bed->powder.u_t || *eps_f >= 1) || wash_out(d);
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
