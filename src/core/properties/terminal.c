#include "core/properties/powder.h"

#include "numeric/calculus.h"

/* C_D = 24/Re (1 + A Re^B) + C/(1 + D/Re), against the (4/3) Ar that C_D Re^2 must carry. */
typedef struct {
    double A, B, C, D, load;
} drag_curve;

static double excess_drag(double Re, void *context) {
    const drag_curve *c = context;
    return Re * (24 * (1 + c->A * pow(Re, c->B)) + c->C * Re * Re / (Re + c->D)) / c->load - 1;
}

double fbr_terminal_reynolds(fbr_ut_method method, double d_p_star, double sphericity) {
    const double s = sphericity;
    const double Re = d_p_star / (18 / (d_p_star * d_p_star) + (2.335 - 1.744 * s) / sqrt(d_p_star));
    if (method != FBR_UT_DRAG || !(Re > 0 && isfinite(Re))) {
        return Re;
    }
    drag_curve curve = {exp(2.3288 + s * (-6.4581 + s * 2.4486)), 0.0964 + 0.5565 * s,
                        exp(4.905 + s * (-13.8944 + s * (18.4222 - s * 10.2599))),
                        exp(1.4681 + s * (12.2584 + s * (-20.7322 + s * 15.8855))),
                        4.0 / 3 * d_p_star * d_p_star * d_p_star};
    return fbr_root_of_rising((fbr_function){excess_drag, &curve}, Re, 1.3, 0);
}

double fbr_terminal_velocity(const fbr_powder_input *in, const fbr_gas_properties *gas,
                             const fbr_powder_properties *powder, double size) {
    return fbr_terminal_reynolds(powder->ut_method, powder->d_p_star * (size / powder->d_p), in->sphericity) * gas->mu /
           (gas->rho_g * size);
}
