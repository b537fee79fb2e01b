#include "fbr/column.h"

#include "core/bed/bed.h"
#include "numeric/calculus.h"

fbr_column_input fbr_column_defaults(void) {
    return (fbr_column_input){.g = FBR_STANDARD_GRAVITY,
                              .gas = fbr_gas_defaults(),
                              .rho_l = FBR_UNSET,
                              .mu_l = FBR_UNSET,
                              .sigma = FBR_UNSET,
                              .d_orifice = FBR_UNSET,
                              .orifice_flow = FBR_UNSET,
                              .d_b = FBR_UNSET,
                              .height = FBR_UNSET,
                              .diffusivity = FBR_UNSET};
}

static bool check(const fbr_column_input *in, fbr_diagnosis *d) {
    return FBR_MUST(d, in, g) && fbr_gas_check(&in->gas, d) && FBR_MUST(d, in, rho_l) && FBR_MUST(d, in, mu_l) &&
           FBR_MUST(d, in, sigma) && FBR_MAY(d, in, d_orifice) && FBR_MAY(d, in, orifice_flow) && FBR_MAY(d, in, d_b) &&
           FBR_MAY(d, in, height) && FBR_MAY(d, in, diffusivity) && FBR_EITHER(d, in, d_b, orifice_flow) &&
           fbr_need(d, fbr_given_or(in->d_b, in->d_orifice + in->orifice_flow), "d_b d_orifice orifice_flow");
}

/* The forces that hold a bubble on its orifice, each over the buoyancy per d_b^3. */
typedef struct {
    double surface, viscous, inertial;
} holding;

static double net_lift(double d_b, void *context) {
    const holding *h = context;
    return d_b * d_b * d_b - h->surface - h->viscous / d_b - h->inertial / (d_b * d_b);
}

/* Gaddis and Vogelpohl's (1986) force balance. Holds for We below 4. */
static double size_at_detachment(const fbr_column_input *in, double w, fbr_column_result *out) {
    const double Q = in->orifice_flow;
    const double rho_g = out->gas.rho_g;
    const double u = Q / (FBR_PI / 4 * in->d_orifice * in->d_orifice);
    out->We = rho_g * u * u * in->d_orifice / in->sigma;
    fbr_warn_if(&out->diagnosis, out->We >= 4, FBR_WARN_JETTING);
    holding h = {pow(out->d_b_static, 3) * (1 - out->We / 4), 81 * in->mu_l * Q / (FBR_PI * w),
                 (135.0 / 4 * in->rho_l + 27 * rho_g) * Q * Q / (FBR_PI * FBR_PI * w)};
    return fbr_root_of_rising((fbr_function){net_lift, &h}, out->d_b_static, 2, 0);
}

/* Schiller and Naumann (1933): C_D Re^2 over the (4/3) Ar that it must carry. */
static double excess_drag(double Re, void *context) {
    const double *Ar = context;
    return 18 * Re * (1 + 0.15 * pow(Re, 0.687)) / *Ar - 1;
}

/* The larger drag rules, and so the smaller Re. The bound for deformed bubbles is Tomiyama's (1998). */
static void find_rise(const fbr_column_input *in, double w, fbr_column_result *out) {
    const double d_b = out->d_b;
    out->Eo = w * d_b * d_b / in->sigma;
    out->Ar = w * d_b * d_b * d_b * (in->rho_l / in->mu_l) / in->mu_l;
    const double deformed = sqrt(out->Ar / out->Eo * (out->Eo + 4) / 2);
    const double rigid =
        fbr_root_of_rising((fbr_function){excess_drag, &out->Ar}, fmin(out->Ar / 18, sqrt(out->Ar)), 2, 0);
    out->Re_b = rigid > deformed ? deformed : rigid;
    out->C_D = 4.0 / 3 * out->Ar / out->Re_b / out->Re_b;
    out->u_rise = out->Re_b * in->mu_l / (in->rho_l * d_b);
    out->u_cap = fbr_bubble_rise_velocity(d_b, in->g);
    out->residence_time = in->height / out->u_rise;
    out->k_l = 2 * sqrt(in->diffusivity * out->u_rise / (FBR_PI * d_b)); /* Higbie (1935) */
}

/* The aspect is Wellek, Agrawal and Skelland's (1966), for Eo below 40. In creeping flow a bubble stays round. */
static void find_shape(fbr_column_result *out) {
    /* Wellek, Agrawal and Skelland (1966), for Eo below 40. */
    out->aspect = fbr_branch_if(&out->diagnosis, out->Re_b < 1, FBR_BRANCH_ROUND_BUBBLE)
                      ? 1
                      : 1 / (1 + 0.163 * pow(out->Eo, 0.757));
    out->axis_major = out->d_b / cbrt(out->aspect);
    out->axis_minor = out->aspect * out->axis_major;
    if (out->Re_b >= 1) {
        fbr_warn_if_outside(&out->diagnosis, FBR_RANGE_ASPECT, "Eo", out->Eo, 0, 40);
    }
    if (out->aspect >= 0.9) {
        out->shape = FBR_SHAPE_SPHERICAL;
    } else if (out->Eo < 40) {
        out->shape = FBR_SHAPE_ELLIPSOIDAL;
    } else {
        out->shape = out->Re_b < 150 ? FBR_SHAPE_ELLIPSOIDAL_CAP : FBR_SHAPE_SPHERICAL_CAP;
    }
}

fbr_status fbr_column_solve(const fbr_column_input *in, fbr_column_result *out) {
    FBR_BEGIN_RESULT(out);
    out->shape = FBR_SHAPE_UNKNOWN;
    fbr_diagnosis *d = &out->diagnosis;
    if (!check(in, d) || !fbr_gas_find(&in->gas, &out->gas, d) || !fbr_need(d, out->gas.rho_g, "rho_g")) {
        return d->status;
    }
    if (in->rho_l <= out->gas.rho_g) {
        (void)fbr_fail(d, FBR_BAD_INPUT, "the liquid must be denser than the gas; check the units of both",
                       "rho_l rho_g");
        return d->status;
    }
    const double w = (in->rho_l - out->gas.rho_g) * in->g;
    out->d_b_static = cbrt(6 * in->d_orifice * in->sigma / w);
    out->d_b = fbr_is_set(in->d_b) ? in->d_b : size_at_detachment(in, w, out);
    find_rise(in, w, out);
    find_shape(out);
    const double optional[] = {out->We, out->residence_time, out->k_l};
    (void)FBR_FINITE(d, out->d_b + out->Eo + out->Ar + out->C_D + out->u_rise + out->axis_major, optional);
    return d->status;
}
