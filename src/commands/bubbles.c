/* The vessel and the bubbles, as every bubbling-bed command declares them. */
#include "commands/shared.h"

#include "core/bed/bed.h"

#define INPUT fbr_vessel
#define RESULT fbr_vessel

const quantity vessel_quantities[] = {
    {TAKES(d_t), "diameter of the vessel", LENGTH, BOTH(d_t), .one_of = ONE_SECTION, .usual = {0, 25, "cm mm"}},
    {TAKES(area), "cross-section of the vessel", AREA, BOTH(area), .one_of = ONE_SECTION},
    {Q_U_0, BOTH(u_0), .one_of = ONE_FLOW},
    {TAKES(flow), "gas flow at bed conditions", VOLUME_FLOW, BOTH(flow), .one_of = ONE_FLOW},
    {0},
};

#undef INPUT
#undef RESULT
#define INPUT fbr_bubble_input
#define RESULT fbr_bubble_properties

const quantity bubble_quantities[] = {
    {"z_bubble", "height where d_b is taken", LENGTH, OUT(z_bubble)},
    {"d_b0", "bubble size at the distributor", LENGTH, OUT(d_b0)},
    {"d_bm", "largest bubble size", LENGTH, OUT(d_bm)},
    {Q_D_B, BOTH(d_b)},
    {"growth", "correlation for d_b", IN(growth), WORDS("", "mori-wen", "werther", "darton"),
     .one_of = ONE_BUBBLE_SIZE},
    {TAKES(orifice_density), "distributor holes per area; leave out for a porous plate", PER_AREA, IN(orifice_density)},
    {TAKES(alpha), "wake per bubble volume", PURE, IN(alpha), .usual = {0, 5, "%"}},
    {"ub_method", "correlation for u_b", IN(ub_method), WORDS("davidson", "geldart-a", "geldart-b")},
    {TAKES(d_te), "diameter between internals, if not d_t", LENGTH, IN(d_te), .usual = {0, 25, "cm mm"}},
    {"wall_effect", "walls slow large bubbles", .kind = SWITCH, IN(wall_effect)},
    {"delta_form", "formula for delta", BOTH(delta_form),
     WORDS("", "fast", "excess", "slow", "intermediate", "two-phase", "wake"),
     .traits = RESOLVED | CONVENTION | BY_BOOK},
    {"u_f", "gas velocity between particles", VELOCITY, OUT(u_f)},
    {"u_br", "rise velocity of a lone bubble", VELOCITY, OUT(u_br)},
    {TAKES(u_b), "rise velocity in the bed", VELOCITY, BOTH(u_b), .traits = PINNED, .usual = {0, 25, "cm/s"}},
    {TAKES(delta), "bubbles per bed volume", PURE, BOTH(delta), .traits = PINNED},
    {"f_total", "solids per bed volume", PURE, OUT(f_total)},
    {"eps_f", "voidage of the bubbling bed", PURE, OUT(eps_f)},
    {0},
};

void vessel_steps(worksheet *s) {
    if (given(s, "u_0") && given(s, "flow") && !given(s, "d_t")) {
        formula(s, "area", "flow/u_0");
    }
    if (known(s, "area")) {
        formula(s, "d_t", "sqrt(4*area/pi)");
    }
    formula(s, "area", "pi*d_t^2/4");
    if (given(s, "flow")) {
        formula(s, "u_0", "flow/area");
    }
    formula(s, "flow", "u_0*area");
}

void bed_steps(worksheet *s, const fbr_bed_input *in) {
    density_steps(s, &in->gas);
    viscosity_steps(s, &in->gas);
    diffusion_steps(s, &in->gas);
    powder_steps(s, &in->powder);
    vessel_steps(s);
}

static void mori_wen_steps(worksheet *s, const fbr_bed_input *in) {
    const double x = solved(s, "u_0") - solved(s, "u_mf");
    if (fbr_bubbles_leave_orifices(x, in->bubble.orifice_density, in->g)) {
        formula(s, "d_b0", "1.30*((u_0 - u_mf)/orifice_density)^0.4/g^0.2");
        cite(s, "separate orifices");
    } else {
        formula(s, "d_b0", "2.78*(u_0 - u_mf)^2/g");
        also_needs(s, given(s, "orifice_density") ? "orifice_density" : "");
        cite(s, "porous plate");
    }
    formula(s, "d_bm", "0.652*(1e4*area*100*(u_0 - u_mf))^0.4/100");
    cite(s, "Mori and Wen");
    formula(s, "d_b", "d_bm - (d_bm - d_b0)*exp(-0.3*z_bubble/d_t)");
    cite(s, "Mori and Wen");
}

static void growth_steps(worksheet *s, const fbr_bed_input *in) {
    if (in->bubble.growth == FBR_GROWTH_NONE) {
        return;
    }
    if (in->bubble.growth == FBR_GROWTH_MORI_WEN) {
        mori_wen_steps(s, in);
    } else if (in->bubble.growth == FBR_GROWTH_WERTHER) {
        formula(s, "d_b", "0.853*(1 + 0.272*100*(u_0 - u_mf))^(1/3)*(1 + 0.0684*100*z_bubble)^1.21/100");
        cite(s, "Werther");
    } else if (in->bubble.growth == FBR_GROWTH_DARTON) {
        formula(s, "d_b", "0.54*(u_0 - u_mf)^0.4*(z_bubble + 4/sqrt(orifice_density))^0.8/g^0.2");
        cite(s, "Darton");
    }
    holds_within(s, FBR_RANGE_MORI_WEN | FBR_RANGE_WERTHER | FBR_RANGE_GROWTH);
    uses(s, "growth");
}

static void velocity_steps(worksheet *s, const fbr_bubble_input *in) {
    formula(s, "u_f", "u_mf/eps_mf");
    const bool is_slowed = in->wall_effect && solved(s, "d_b") > 0.125 * solved(s, "d_t");
    formula(s, "u_br", "0.711*sqrt(g*d_b)%s", is_slowed ? "*1.2*exp(-1.49*d_b/d_t)" : "");
    also_needs(s, in->wall_effect ? "d_t" : "");
    cite(s, is_slowed ? "with the wall effect" : NULL);
    uses(s, "wall_effect");
    const char *const diameter = given(s, "d_te") ? "d_te" : "d_t";
    if (in->ub_method == FBR_UB_GELDART_A) {
        formula(s, "u_b", "1.55*(u_0 - u_mf + 14.1*(d_b + 0.005))*%s^0.32 + u_br", diameter);
        cite(s, "large bed, Geldart A");
    } else if (in->ub_method == FBR_UB_GELDART_B) {
        formula(s, "u_b", "1.6*(u_0 - u_mf + 1.13*sqrt(d_b))*%s^1.35 + u_br", diameter);
        cite(s, "large bed, Geldart B");
    } else {
        formula(s, "u_b", "u_0 - u_mf + u_br");
    }
    also_needs(s, "ub_method");
    holds_within(s, FBR_RANGE_LARGE_BED);
}

void bubble_steps(worksheet *s, const fbr_bed_input *in, fbr_delta_form usual_form) {
    static const char *const fractions[] = {[FBR_DELTA_FAST] = "u_0/u_b",
                                            [FBR_DELTA_EXCESS] = "(u_0 - u_mf)/u_b",
                                            [FBR_DELTA_SLOW] = "(u_0 - u_mf)/(u_b + 2*u_mf)",
                                            [FBR_DELTA_INTERMEDIATE] = "(u_0 - u_mf)/(u_b + u_mf)",
                                            [FBR_DELTA_TWO_PHASE] = "(u_0 - u_mf)/(u_b - u_mf)",
                                            [FBR_DELTA_WAKE] = "(u_0 - u_mf)/(u_b - (1 + alpha)*u_mf)"};
    growth_steps(s, in);
    velocity_steps(s, &in->bubble);
    formula(s, "delta", "%s",
            fractions[in->bubble.delta_form == FBR_DELTA_DEFAULT ? usual_form : in->bubble.delta_form]);
    also_needs(s, "delta_form");
    formula(s, "f_total", "(1 - eps_mf)*(1 - delta)");
    formula(s, "eps_f", "1 - f_total");
    requires_result(s, "u_0 u_f u_br u_b f_total");
}

void bubble_solids_steps(worksheet *s) {
    if (given(s, "f_b")) {
        formula(s, "gamma_b", "f_b/delta");
    }
    formula(s, "f_b", "delta*gamma_b");
}

void cloud_exchange_step(worksheet *s) {
    formula(s, "K_bc", "4.5*u_mf/d_b + 5.85*sqrt(diffusivity)*g^0.25/d_b^1.25");
}

void wake_exchange_step(worksheet *s) {
    formula(s, "K_s", "3*(1 - eps_mf)*u_mf/((1 - delta)*eps_mf*d_b)");
}
